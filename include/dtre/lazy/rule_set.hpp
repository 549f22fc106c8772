// What the copies of a `dtre::regex_set` and its ranges share, and the walk through its matches.
//
// Each rule must match just as it would alone. So rules that read bytes and rules that read code points are in two
// bundles, and one that looks far ahead, whose tag an automaton would lose while it waits, is in a bundle by itself. So
// is one with \K.
#pragma once

#include <dtre/engine/search/search.hpp>
#include <dtre/lazy/cache.hpp>
#include <dtre/lazy/program.hpp>
#include <dtre/lazy/reader.hpp>
#include <dtre/lazy/rule_bundle.hpp>
#include <dtre/rewrite/rewritten.hpp>
#include <dtre/support/error.hpp>
#include <dtre/support/fault.hpp>
#include <dtre/support/once.hpp>
#include <dtre/syntax/parsed_pattern.hpp>
#include <dtre/text/subject.hpp>
#include <dtre/values/set_match.hpp>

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
            parsed_pattern<on_heap> rule(&text, 1, letters, pattern_use::spans);
            if (text.size() > limits::pattern_bytes) rule.problem = {errc::length_limit, limits::pattern_bytes};
            while (rule.problem.code == errc::none && (rule.is_raw ? !rule.done : rule.roots.size == 0)) rule.step();
            was_raw[i] = rule.is_raw;
            if (rule.is_raw) rule = rewritten(std::move(rule));
            if (rule.problem.code != errc::none) {
                problem.emplace(rule.problem.code, rule.problem.offset, text, "pattern " + std::to_string(i));
                return;
            }
            if (rule.parser.looks_far_ahead || rule.is_amended())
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

class shared_rules {
public:
    std::vector<std::string> texts;
    bundled_rules narrow;

    shared_rules(std::vector<std::string> patterns, program_settings settings)
        : texts(std::move(patterns)), narrow(texts, letter_kind::bytes, settings), settings_(settings) {}

    /// A pattern with bytes that are not UTF-8 is found to be at fault only when it meets wide text.
    template <class Unit>
    [[nodiscard]] const bundled_rules& for_unit() const {
        if constexpr (sizeof(Unit) == 1) return narrow;
        const bundled_rules& wide = wide_.get(texts, letter_kind::wide, settings_);
        if (wide.problem) raise(*wide.problem);
        return wide;
    }

private:
    program_settings settings_;
    made_once<bundled_rules> wide_;
};

template <class Unit>
struct rule_origin {
    std::shared_ptr<const shared_rules> rules;
    subject<Unit> text;
};

/// Each bundle searches on its own, and again only once the walk has passed the start of its match.
template <class Unit>
class rule_walk {
public:
    rule_walk() = default;
    explicit rule_walk(const rule_origin<Unit>& origin) : origin_(origin) {
        for (const auto& bundle : origin.rules->template for_unit<Unit>().bundles) lanes_.emplace_back(bundle.get());
    }

    bool advance() {
        const scan_request request{last_.end, last_.start == last_.end, false};
        last_ = {};
        for (lane& l : lanes_) {
            if (!l.has_begun || l.next.start < request.from || (request.not_empty && l.next.end == request.from))
                search(l, request);
            if (l.next.start > last_.start || (l.next.start == last_.start && l.rule >= rule_)) continue;
            last_ = l.next;
            rule_ = l.rule;
        }
        return last_.end != nowhere;
    }

    [[nodiscard]] set_match<Unit> value() const { return {origin_.text.data, last_, rule_}; }
    [[nodiscard]] span place() const { return last_; }

private:
    struct lane {
        explicit lane(const rule_bundle* searched) : bundle(searched) {}

        const rule_bundle* bundle;
        search_progress progress;
        kept_cache kept;
        span next;
        std::size_t rule = nowhere;
        bool has_begun = false;
    };

    rule_origin<Unit> origin_;
    std::vector<lane> lanes_;
    span last_{nowhere, 0};
    std::size_t rule_ = nowhere;

    void search(lane& l, scan_request request) const {
        if (l.next.end > request.from && l.kept.cache) l.kept.cache->forget_text();
        const auto text = as_plain(origin_.text);
        l.next = l.bundle->as_pattern().find(question::search, text, request, l.progress, &l.kept, nullptr);
        l.rule = l.next.end != nowhere ? l.bundle->rule_of(text, l.next) : nowhere;
        l.has_begun = true;
    }
};

} // namespace DTRE_NAMESPACE::detail
