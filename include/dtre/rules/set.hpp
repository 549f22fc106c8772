// What the copies of a `dtre::regex_set` and its ranges share.
#pragma once

#include <dtre/rewrite/assembly.hpp>
#include <dtre/rewrite/rewritten.hpp>
#include <dtre/rules/list.hpp>
#include <dtre/rules/shared_regex.hpp>
#include <dtre/runtime/regex.hpp>
#include <dtre/runtime/rules.hpp>
#include <dtre/runtime/settings.hpp>
#include <dtre/sharing/once.hpp>
#include <dtre/support/error.hpp>
#include <dtre/support/fault.hpp>
#include <dtre/syntax/parsed_pattern.hpp>

#include <cstddef>
#include <memory>
#include <optional>
#include <string>
#include <utility>
#include <vector>

namespace DTRE_NAMESPACE::detail {

/// The texts of a set, and each as a regex.
class rule_texts {
public:
    const std::vector<std::string> texts;
    const program_settings settings;

    rule_texts(std::vector<std::string> patterns, program_settings how)
        : texts(std::move(patterns)), settings(how),
          regexes_(std::make_unique<made_once<regex_owners>[]>(texts.size())) {}

    [[nodiscard]] const regex_owners& regex(std::size_t rule) const {
        return regexes_[rule].get_from([=, this] { return read(texts[rule]); });
    }

    /// As `read_expression` gives it, with its groups unless those are at fault.
    [[nodiscard]] parsed_pattern<on_heap> read_with_groups(std::size_t rule) const {
        const flag_set flags = settings.flags | flag::shared_names;
        parsed_pattern<on_heap> made = read_expression(texts[rule], letter_kind::bytes, pattern_use::captures, flags);
        if (made.problem.code == errc::none) return made;
        return read_expression(texts[rule], letter_kind::bytes, pattern_use::spans, flags);
    }

private:
    std::unique_ptr<made_once<regex_owners>[]> regexes_;

    // A set takes some groups that a regex refuses: they may share a name, and where they cannot be found they only
    // group.
    [[nodiscard]] regex_owners read(const std::string& text) const {
        program_settings lenient = settings;
        lenient.flags |= flag::shared_names;
        auto made = shared<regex_base>::make<shared_regex>(text, letter_kind::bytes, lenient);
        if (static_cast<const shared_regex&>(*made).problem().code != errc::none)
            made = shared<regex_base>::make<shared_regex>(text, letter_kind::bytes, lenient, pattern_use::spans);
        return {made, make_proxies(made)};
    }
};

/// The rules, for narrow or for wide text.
class written_rules final : public indexed_rules {
public:
    std::optional<error> problem;

    written_rules(const rule_texts& all, letter_kind letters)
        : indexed_rules(all.texts.size(), all.settings), all_(all), letters_(letters) {
        for (rule_id rule = 0; rule < size && !problem; ++rule)
            if (const fault found = fault_of(rule); found.code != errc::none)
                problem.emplace(found.code, found.offset, all.texts[rule], "pattern " + std::to_string(rule));
    }

    [[nodiscard]] parsed_pattern<on_heap> read(rule_id rule, pattern_use use) const override {
        return read_expression(all_.texts[rule], letters_, use, settings.flags);
    }

    [[nodiscard]] const lazy_pattern& with_groups(rule_id rule) const override {
        const auto& regex = static_cast<const shared_regex&>(*all_.regex(rule).regex);
        return letters_ == letter_kind::wide ? regex.for_unit<char32_t>() : regex.for_unit<char>();
    }

private:
    const rule_texts& all_;
    letter_kind letters_;

    [[nodiscard]] fault fault_of(rule_id rule) const {
        if (all_.texts[rule].size() > limits::pattern_bytes) return {errc::length_limit, limits::pattern_bytes};
        parsed_pattern<on_heap> pattern = read(rule, pattern_use::spans);
        if (pattern.problem.code != errc::none || !pattern.is_raw) return pattern.problem;
        return rewritten(with_classes(std::move(pattern))).problem;
    }
};

class shared_rules : public rules_base {
public:
    const rule_texts all;
    made_once<shared<counted>> for_chunks; ///< As for a regex.

    /// If the `letters` are wide, it can read no narrow text.
    shared_rules(std::vector<std::string> patterns, letter_kind letters, program_settings settings)
        : all(std::move(patterns), settings), narrow_(all, letters) {
        texts = all.texts.data();
        size = all.texts.size();
    }

    [[nodiscard]] const std::optional<error>& problem() const { return narrow_.problem; }

    /// A pattern with bytes that are not UTF-8 is found to be at fault only when it meets wide text.
    template <class Unit>
    [[nodiscard]] const indexed_rules& for_unit() const {
        if constexpr (sizeof(Unit) == 1) return narrow_;
        const written_rules& wide = wide_.get(all, letter_kind::wide);
        if (wide.problem) raise(*wide.problem);
        return wide;
    }

private:
    written_rules narrow_;
    made_once<written_rules> wide_;
};

} // namespace DTRE_NAMESPACE::detail
