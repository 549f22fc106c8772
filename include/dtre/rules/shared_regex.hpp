// What the copies of a `dtre::regex`, its results and its ranges share.
#pragma once

#include <dtre/lazy/cursor_table.hpp>
#include <dtre/lazy/pattern.hpp>
#include <dtre/plan/chooser.hpp>
#include <dtre/rewrite/assembly.hpp>
#include <dtre/rules/alternation.hpp>
#include <dtre/runtime/regex.hpp>
#include <dtre/runtime/settings.hpp>
#include <dtre/runtime/units.hpp>
#include <dtre/sharing/once.hpp>
#include <dtre/support/error.hpp>
#include <dtre/support/hints.hpp>
#include <dtre/syntax/items/flags.hpp>

#include <memory>
#include <string>
#include <string_view>

namespace DTRE_NAMESPACE::detail {

class shared_regex : public regex_base {
public:
    made_once<shared<counted>> for_chunks; ///< What its searchers share, of a type that only they need to know.

    /// Check `problem()` before any other use. If the `letters` are wide, it can read no narrow text.
    shared_regex(std::string_view pattern, letter_kind letters, program_settings settings,
                 pattern_use use = pattern_use::captures)
        : source_(pattern), first_(source_, letters, settings, use) {
        text = source_;
        names = first_.names();
        groups = first_.groups();
        reads_bytes = first_.program().pattern().letters() == letter_kind::bytes;
        is_anchored = first_.is_anchored();
        may_split_ = problem().code == errc::none && may_split(first_.program().pattern(), settings.allowed);
    }

    /// As it was before any rewriting.
    [[nodiscard]] parsed_pattern<on_heap> read_again() const {
        const parsed_pattern<on_heap>& kept = first_.program().pattern();
        return read_expression(source_, kept.letters(), kept.parser.use, first_.program().settings.flags);
    }

    [[nodiscard]] const program_settings& settings() const { return first_.program().settings; }
    [[nodiscard]] fault problem() const { return first_.problem(); }

    /// The pattern for wide text is read when it is first needed, and only then can be found to be at fault.
    template <plain_unit Unit>
    [[nodiscard]] DTRE_INLINE const lazy_pattern& for_unit() const {
        if (sizeof(Unit) == 1 || first_.program().pattern().letters() == letter_kind::wide) return first_;
        const lazy_pattern& wide =
            wide_.get(source_, letter_kind::wide, first_.program().settings, first_.program().pattern().parser.use);
        if (wide.problem().code != errc::none) raise(error(wide.problem().code, wide.problem().offset, source_));
        return wide;
    }

    /// Null unless a search through narrow text runs them as the rules of a set.
    [[nodiscard]] DTRE_INLINE const indexed_rules* alternatives() const {
        if (!may_split_) [[likely]]
            return nullptr;
        return alternatives_.get_from([this] { return alternative_list::of(first_.program()); }).get();
    }

    [[nodiscard]] const cursor_home& cursors() const { return cursors_.get(source_, first_.program().settings); }

private:
    bool may_split_;
    std::string source_;
    lazy_pattern first_;
    made_once<lazy_pattern> wide_;
    made_once<std::unique_ptr<const alternative_list>> alternatives_;
    made_once<cursor_home> cursors_;
};

} // namespace DTRE_NAMESPACE::detail
