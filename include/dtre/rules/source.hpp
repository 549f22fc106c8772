// A list of rules, as the engines for sets see it: the patterns of a `regex_set`, or the alternatives of one pattern.
// Most rules never get past the first pass, so each form of each rule is built only when a text calls for it.
#pragma once

#include <dtre/lazy/pattern.hpp>
#include <dtre/rewrite/assembly.hpp>
#include <dtre/rewrite/cores.hpp>
#include <dtre/rewrite/rewritten.hpp>
#include <dtre/runtime/settings.hpp>
#include <dtre/sharing/once.hpp>
#include <dtre/support/hints.hpp>
#include <dtre/syntax/parsed_pattern.hpp>
#include <dtre/text/subject.hpp>
#include <dtre/values/ranges.hpp>

#include <cstddef>
#include <cstdint>
#include <memory>
#include <utility>

namespace DTRE_NAMESPACE::detail {

using rule_id = std::uint32_t;

/// All but the last have no groups. See rewrite/cores.hpp.
enum class rule_form : std::uint8_t { core, plain, starts, starts_of_letters, with_groups };

/// The first place from `position` on at which a rule with such letters can start.
template <class Unit>
DTRE_INLINE std::size_t start_for(letter_kind letters, subject<Unit> text, std::size_t position) {
    return first_place(text, from{position}, letters != letter_kind::bytes, true);
}

class rule_source {
public:
    const rule_id size;
    const program_settings settings;

    rule_source(std::size_t count, program_settings how)
        : size(static_cast<rule_id>(count)), settings(how), forms_(std::make_unique<forms[]>(count)) {}

    rule_source(const rule_source&) = delete;
    rule_source& operator=(const rule_source&) = delete;
    virtual ~rule_source() = default;

    /// As `read_expression` gives it, and never at fault.
    [[nodiscard]] virtual parsed_pattern<on_heap> read(rule_id rule, pattern_use use) const = 0;

    [[nodiscard]] DTRE_INLINE const lazy_pattern& pattern(rule_id rule, rule_form form) const {
        return forms_[rule].at[static_cast<std::size_t>(form)].get_from(
            [=, this] { return lazy_pattern(make(rule, form), settings); });
    }

    [[nodiscard]] virtual const lazy_pattern& with_groups(rule_id rule) const {
        return pattern(rule, rule_form::with_groups);
    }

private:
    struct forms {
        made_once<lazy_pattern> at[static_cast<std::size_t>(rule_form::with_groups) + 1];
    };

    std::unique_ptr<forms[]> forms_;

    // Only the plain form is known to get through the rewriting, and it can stand in for the core.
    [[nodiscard]] DTRE_OUTLINE parsed_pattern<on_heap> make(rule_id rule, rule_form form) const {
        if (form == rule_form::starts) return starts_of(make(rule, rule_form::plain));
        if (form == rule_form::starts_of_letters) return starts_of_letters(make(rule, rule_form::plain));
        parsed_pattern<on_heap> made = read(rule, form == rule_form::core    ? pattern_use::language
                                                  : form == rule_form::plain ? pattern_use::spans
                                                                             : pattern_use::captures);
        if (form == rule_form::core) narrow_to_core(made);
        made = rewritten(with_classes(std::move(made)));
        return made.problem.code == errc::none || form == rule_form::plain ? std::move(made)
                                                                           : make(rule, rule_form::plain);
    }
};

} // namespace DTRE_NAMESPACE::detail
