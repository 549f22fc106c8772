// Whether two series are equal: a search for a word that their difference gives a weight.
#pragma once

#include <dtre/algebra/alphabet.hpp>
#include <dtre/algebra/transfer.hpp>
#include <dtre/automaton/budget.hpp>
#include <dtre/automaton/least_word.hpp>
#include <dtre/automaton/series_terms.hpp>
#include <dtre/automaton/whole_nfa.hpp>
#include <dtre/engine/weighted/nonzero_word.hpp>
#include <dtre/proofs/compiled.hpp>
#include <dtre/proofs/inquiry.hpp>
#include <dtre/proofs/run_time.hpp>
#include <dtre/series/reading.hpp>
#include <dtre/support/diagnostic.hpp>
#include <dtre/support/stages.hpp>
#include <dtre/syntax/expression.hpp>
#include <dtre/weights/fields.hpp>

#include <concepts>
#include <cstddef>
#include <cstdint>
#include <optional>
#include <string>
#include <utility>

namespace DTRE_NAMESPACE::detail {

/// Both series are in one automaton, so the terms that they share cancel at once.
template <within_a_field K, std::size_t Capacity>
class difference_search {
public:
    series_terms<K, Capacity> graph;
    nonzero_word_search<K, Capacity> search;

    constexpr explicit difference_search(const joined_terms<K, Capacity>& both)
        : graph({both.store, classes_of(both.store.sets)}, both.first, false, false) {
        graph.for_each_initial([&](state_id s, const auto& k) { search.start.push({s, k, false}); });
        if (both.second != zero_node) search.start.push({graph.terms.state_of(both.second), K::one(), true});
    }

    constexpr void step() {
        search.step(graph);
        graph.terms.algebra.store.work += search.work() - std::exchange(counted_, search.work());
    }

    [[nodiscard]] constexpr text_builder word(bool utf8) const {
        return spelled_word(graph.classes(), search.word, utf8);
    }

private:
    std::uint64_t counted_ = 0;
};

template <within_a_field K>
std::optional<std::string> least_difference(const shared_term<K>& e, const shared_term<K>& f, proof_options options) {
    const letter_kind letters = wider_letters(e.letters, f.letters);
    if (!can_be_read_as(e.algebra->store, e.root, e.letters, letters) ||
        !can_be_read_as(f.algebra->store, f.root, f.letters, letters))
        raise(error(errc::mixed_letters));
    difference_search<K, on_heap> difference({e.algebra->store, e.root, f.algebra->store, f.root});
    const state_limit limit(difference.graph.terms.algebra, options.max_states, 40'000);
    for (; !difference.search.done; limit.check(difference.graph.terms, "the proof")) difference.step();
    return difference.search.found ? std::optional(difference.word(letters != letter_kind::bytes).str()) : std::nullopt;
}

template <within_a_field K>
struct staged_difference {
    difference_search<K, series_capacity<K>> difference;
    bool done = false;
    bool gave_up = false;

    constexpr void step() {
        auto& algebra = difference.graph.terms.algebra;
        algebra.allowed.grant(algebra.store.work, work_per_step);
        difference.step();
        gave_up = algebra.exhausted() || work() > per_job(40'000'000);
        done = difference.search.done || gave_up;
    }

    [[nodiscard]] constexpr std::uint64_t work() const { return difference.graph.terms.algebra.store.work * 2; }
    [[nodiscard]] constexpr bool found() const { return difference.search.found; }
    [[nodiscard]] constexpr text_builder word(bool utf8) const { return difference.word(utf8); }
};

struct undecidable_weights {
    static constexpr sentence say() {
        return sentence() << "equivalence needs a field, or whole numbers, it is undecidable over min-plus, and not "
                             "exact with rounding";
    }
};

template <words... Sentence>
struct refused_series {
    template <weighted_semiring K>
        requires(!within_a_field<K>)
    refused_series(const expression<K>&) = delete; // NOLINT(google-explicit-constructor)
};

using undecidable_series =
    refused_series<words<26>{"equivalence needs a field"}, words<17>{"or whole numbers"},
                   words<32>{"it is undecidable over min-plus"}, words<26>{"and inexact with rounding"}>;

struct mixed_readings {
    static constexpr sentence say() { return sentence() << describe(errc::mixed_letters); }
};

template <semiring K, fixed_string First, fixed_string Second, series_options Options>
struct static_difference {
    using first = series_reading<K, First, Options>;
    using second = series_reading<K, Second, Options>;

    static constexpr auto job() {
        const auto& e = finished<first>::job.parser;
        const auto& f = finished<second>::job.parser;
        const joined_terms both(e.atoms.store, e.root, f.atoms.store, f.root);
        if constexpr (std::same_as<K, boolean>)
            return staged_search<series_capacity<K>>{search_among(sought::just_one, both)};
        else
            return staged_difference<K>{difference_search(both)};
    }

    static constexpr sentence say() {
        return sentence()
               << "too many states, or weights that overflow, for a proof at compile time, use dtre::prove at run time";
    }

    /// Stops the build if that cannot be decided.
    static consteval bool found() {
        if constexpr (!insist<(within_a_field<K> || std::same_as<K, boolean>), undecidable_weights>::value)
            return false;
        else if constexpr (!insist < is_constant_reading<K, first>() && is_constant_reading<K, second>(),
                           static_difference > ::value)
            return false;
        else if constexpr (!is_well_formed<first> || !is_well_formed<second>)
            return false;
        else if constexpr (!insist < keeps_meaning<first>() && keeps_meaning<second>(), mixed_readings > ::value)
            return false;
        else if constexpr (!insist<is_constant_job<static_difference>(), static_difference>::value)
            return false;
        else
            return insist<!finished<static_difference>::job.gave_up, static_difference>::value &&
                   finished<static_difference>::job.found();
    }

    static constexpr text_builder word() {
        return finished<static_difference>::job.word(letters() != letter_kind::bytes);
    }

private:
    static constexpr letter_kind letters() {
        return wider_letters(finished<first>::job.letters(), finished<second>::job.letters());
    }

    template <class Reading>
    static constexpr bool keeps_meaning() {
        const auto& reader = finished<Reading>::job;
        return can_be_read_as(reader.parser.atoms.store, reader.parser.root, reader.letters(), letters());
    }
};

} // namespace DTRE_NAMESPACE::detail
