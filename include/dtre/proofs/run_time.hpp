// Runs the search for a word at run time, on two patterns or two Boolean expressions.
#pragma once

#include <dtre/algebra/alphabet.hpp>
#include <dtre/algebra/transfer.hpp>
#include <dtre/automaton/least_word.hpp>
#include <dtre/proofs/inquiry.hpp>
#include <dtre/rewrite/rewritten.hpp>
#include <dtre/support/error.hpp>
#include <dtre/syntax/expression.hpp>

#include <concepts>
#include <cstddef>
#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <utility>

namespace DTRE_NAMESPACE {

struct proof_options {
    std::size_t max_states = 1'000'000;
};

/// True if the claim holds. Otherwise it has the shortest text that refutes the claim, and of those the least.
struct proof_result {
    std::optional<std::string> counter_example;

    explicit operator bool() const { return !counter_example; }
};

namespace detail {

template <class T>
concept language = std::convertible_to<const T&, std::string_view> || std::same_as<T, expression<boolean>>;

// States alone do not bound the time: each may be a large sum. So the work has a bound in proportion.
inline std::optional<std::string> run_search(least_word_search<on_heap> search, bool utf8, proof_options options) {
    constexpr std::uint64_t work_per_state = 4000;
    auto& algebra = search.terms.algebra;
    algebra.allowed.grant(algebra.store.work,
                          (smaller<std::uint64_t>(options.max_states, unbounded) + 1000) * work_per_state);
    while (!search.done) {
        search.step();
        if (search.terms.states.size - 1 > options.max_states || algebra.exhausted())
            raise(error(errc::too_many_states,
                        "the proof needs more than max_states = " + std::to_string(options.max_states)));
    }
    return search.found ? std::optional(search.word(utf8).str()) : std::nullopt;
}

inline std::optional<std::string> least_word(sought kind, std::string_view first, std::string_view second,
                                             proof_options options) {
    const std::string_view texts[]{first, second};
    parsed_pattern<on_heap> patterns = read_patterns(texts, 2, letter_kind::bytes, pattern_use::language);
    if (patterns.problem.code != errc::none)
        raise(error(patterns.problem.code, patterns.problem.offset, texts[patterns.roots.size]));
    const bool utf8 = patterns.letters() == letter_kind::utf8;
    return run_search(search_for(kind, std::move(patterns)), utf8, options);
}

/// The alphabet of `store` may be larger, so the copy is held to words over its own.
inline node_id import_language(const shared_term<boolean>& term, expression_store<boolean, on_heap>& store) {
    const std::uint32_t draft = store.sets.ranges.size;
    add_set(term.algebra->store.sets, alphabet_set, store.sets);
    const set_id own = store.sets.intern(draft);
    const node_id e = transfer(term.algebra->store, {term.root}, store)[0];
    return own == alphabet_set ? e : store.conjunction(e, store.star(store.letters(own)));
}

inline std::optional<std::string> least_word(sought kind, const expression<boolean>& first,
                                             const expression<boolean>& second, proof_options options) {
    const shared_term<boolean>& e = first.term();
    const shared_term<boolean>& f = second.term();
    expression_store<boolean, on_heap> store;
    add_set(e.algebra->store.sets, alphabet_set, store.sets);
    add_set(f.algebra->store.sets, alphabet_set, store.sets);
    store.sets.intern(0);
    const node_id left = import_language(e, store);
    const node_id goal = words_sought(store, kind, left, import_language(f, store));
    letter_classes<on_heap> classes = classes_of(store.sets);
    const bool utf8 = e.letters != letter_kind::bytes || f.letters != letter_kind::bytes;
    return run_search({{std::move(store), std::move(classes)}, goal}, utf8, options);
}

} // namespace detail
} // namespace DTRE_NAMESPACE
