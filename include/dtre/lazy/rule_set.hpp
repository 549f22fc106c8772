// What the copies of a `dtre::regex_set` and its ranges share.
//
// Each rule must match just as it would alone. So rules that read bytes and rules that read code points are in two
// bundles, and one that looks far ahead, whose tag an automaton would lose while it waits, is in a bundle by itself. So
// is one with \K.
#pragma once

#include <dtre/lazy/rule_bundle.hpp>
#include <dtre/rewrite/rewritten.hpp>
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
#include <string_view>
#include <utility>
#include <vector>

namespace DTRE_NAMESPACE::detail {

/// The rules, made ready for narrow or for wide text.
class bundled_rules {
public:
    std::vector<std::unique_ptr<const rule_bundle>> bundles;
    std::optional<error> problem;

    bundled_rules(const std::vector<std::string>& texts, letter_kind letters, program_settings settings) {
        std::vector<std::size_t> shared[2];
        std::vector<bool> was_raw(texts.size());
        for (std::size_t i = 0; i < texts.size(); ++i) {
            const std::string_view text = texts[i];
            parsed_pattern<on_heap> rule(&text, 1, letters, pattern_use::spans, settings.flags);
            if (text.size() > limits::pattern_bytes) rule.problem = {errc::length_limit, limits::pattern_bytes};
            while (rule.problem.code == errc::none && (rule.is_raw ? !rule.done : rule.roots.size == 0)) rule.step();
            was_raw[i] = rule.is_raw;
            if (rule.is_raw) rule = rewritten(std::move(rule));
            if (rule.problem.code != errc::none) {
                problem.emplace(rule.problem.code, rule.problem.offset, text, "pattern " + std::to_string(i));
                return;
            }
            if (rule.parser.looks_far_ahead || rule.has_markers())
                add(texts, {i}, letters, settings);
            else
                shared[rule.letters() == letters ? 0 : 1].push_back(i);
        }
        for (const std::vector<std::size_t>& numbers : shared)
            if (!numbers.empty()) add_together(texts, numbers, was_raw, letters, settings);
    }

private:
    // Among many classes of letters, rewriting can need guards that it did not need for each rule alone.
    void add_together(const std::vector<std::string>& texts, const std::vector<std::size_t>& numbers,
                      const std::vector<bool>& was_raw, letter_kind letters, program_settings settings) {
        add(texts, numbers, letters, settings);
        if (bundles.back()->is_sound()) return;
        bundles.pop_back();
        std::vector<std::size_t> plain;
        for (const std::size_t number : numbers)
            if (was_raw[number])
                add(texts, {number}, letters, settings);
            else
                plain.push_back(number);
        if (!plain.empty()) add(texts, std::move(plain), letters, settings);
    }

    void add(const std::vector<std::string>& texts, std::vector<std::size_t> numbers, letter_kind letters,
             program_settings settings) {
        std::vector<std::string_view> chosen;
        chosen.reserve(numbers.size());
        for (const std::size_t number : numbers) chosen.emplace_back(texts[number]);
        bundles.push_back(std::make_unique<const rule_bundle>(chosen, std::move(numbers), letters, settings));
    }
};

class shared_rules : public rules_base {
public:
    shared_rules(std::vector<std::string> patterns, program_settings settings)
        : texts_(std::move(patterns)), narrow_(texts_, letter_kind::bytes, settings), settings_(settings) {
        texts = texts_.data();
        size = texts_.size();
    }

    [[nodiscard]] const std::optional<error>& problem() const { return narrow_.problem; }

    /// A pattern with bytes that are not UTF-8 is found to be at fault only when it meets wide text.
    template <class Unit>
    [[nodiscard]] const bundled_rules& for_unit() const {
        if constexpr (sizeof(Unit) == 1) return narrow_;
        const bundled_rules& wide = wide_.get(texts_, letter_kind::wide, settings_);
        if (wide.problem) raise(*wide.problem);
        return wide;
    }

private:
    std::vector<std::string> texts_;
    bundled_rules narrow_;
    program_settings settings_;
    made_once<bundled_rules> wide_;
};

} // namespace DTRE_NAMESPACE::detail
