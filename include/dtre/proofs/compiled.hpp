// Runs the search for a word in constant evaluation, in stages, and keeps the word.
#pragma once

#include <dtre/automaton/budget.hpp>
#include <dtre/automaton/capacity.hpp>
#include <dtre/automaton/least_word.hpp>
#include <dtre/proofs/inquiry.hpp>
#include <dtre/rewrite/resolution.hpp>
#include <dtre/rewrite/rewritten.hpp>
#include <dtre/support/diagnostic.hpp>
#include <dtre/support/fixed_string.hpp>
#include <dtre/support/stages.hpp>

#include <cstdint>
#include <optional>
#include <string_view>
#include <type_traits>

namespace DTRE_NAMESPACE::detail {

template <fixed_string First, fixed_string Second>
struct raw_pair {
    static constexpr std::string_view texts[]{First.view(), Second.view()};

    static constexpr std::size_t capacity = capacity_for(texts, 2, letter_kind::bytes, pattern_use::language, 4);

    static constexpr parsed_pattern<capacity> job() { return {texts, 2, letter_kind::bytes, pattern_use::language}; }
};

template <class Pair>
struct resolved_pair : Pair {
    static constexpr auto job() { return resolved(finished<Pair>::job); }
};

template <fixed_string First, fixed_string Second>
struct pattern_pair {
    using read = raw_pair<First, Second>;
    using raw = std::conditional_t<finished<read>::job.awaits_resolution(), resolved_pair<read>, read>;

    static constexpr auto job() {
        if constexpr (finished<raw>::job.is_raw)
            return rewritten(finished<raw>::job);
        else
            return finished<raw>::job;
    }

    static constexpr sentence say() {
        const auto& patterns = finished<pattern_pair>::job;
        const std::string_view faulty = raw::texts[patterns.roots.size];
        return sentence().blame(faulty, patterns.problem) << ", in " << faulty;
    }
};

/// Stops the build unless both patterns are valid.
template <fixed_string First, fixed_string Second>
inline constexpr bool are_patterns =
    insist<finished<pattern_pair<First, Second>>::job.problem.code == errc::none, pattern_pair<First, Second>>::value;

template <std::size_t Capacity>
struct staged_search {
    least_word_search<Capacity> search;
    bool done = false;
    bool gave_up = false;

    constexpr void step() {
        search.terms.algebra.allowed.grant(work(), work_per_step);
        search.step();
        gave_up = is_spent(search.terms, {crowded<Capacity>, per_job(15'000'000)});
        done = search.done || gave_up;
    }

    [[nodiscard]] constexpr std::uint64_t work() const { return search.terms.algebra.store.work; }
    [[nodiscard]] constexpr bool found() const { return search.found; }
    [[nodiscard]] constexpr text_builder word(bool utf8) const { return search.word(utf8); }
};

template <sought Kind, fixed_string First, fixed_string Second>
struct static_inquiry {
    using patterns = pattern_pair<First, Second>;

    static constexpr staged_search<patterns::read::capacity> job() {
        constexpr bool is_too_large = finished<patterns>::job.is_raw;
        return {search_for(Kind, finished<patterns>::job), is_too_large, is_too_large};
    }

    static constexpr sentence say() {
        return sentence() << "too many states, for a proof at compile time, use dtre::prove at run time";
    }

    static consteval bool found() {
        if constexpr (are_patterns<First, Second>)
            return insist<!finished<static_inquiry>::job.gave_up, static_inquiry>::value &&
                   finished<static_inquiry>::job.found();
        return false;
    }

    static constexpr text_builder word() {
        return finished<static_inquiry>::job.word(finished<patterns>::job.letters() == letter_kind::utf8);
    }
};

template <class Search>
inline constexpr auto word_found = text_made_by<Search::word>();

template <sought Kind, fixed_string First, fixed_string Second>
constexpr std::optional<std::string_view> least_word() {
    if constexpr (static_inquiry<Kind, First, Second>::found())
        return word_found<static_inquiry<Kind, First, Second>>.view();
    return std::nullopt;
}

struct no_example {
    static constexpr sentence say() { return sentence() << "no example, the pattern matches nothing"; }
};

} // namespace DTRE_NAMESPACE::detail
