// Puts a question about two languages as a search for a word that would answer it.
#pragma once

#include <dtre/algebra/expression_store.hpp>
#include <dtre/algebra/letter_classes.hpp>
#include <dtre/algebra/node.hpp>
#include <dtre/automaton/least_word.hpp>
#include <dtre/support/utf.hpp>
#include <dtre/syntax/items/flags.hpp>
#include <dtre/syntax/parsed_pattern.hpp>
#include <dtre/weights/semiring.hpp>

#include <cstddef>
#include <cstdint>
#include <utility>

namespace DTRE_NAMESPACE::detail {

/// Which of two expressions the word must match.
enum class sought : std::uint8_t { first, both, first_only, just_one };

template <std::size_t Capacity>
constexpr node_id words_sought(expression_store<boolean, Capacity>& store, sought kind, node_id e, node_id f) {
    if (kind == sought::first) return e;
    if (kind == sought::both) return store.conjunction(e, f);
    if (e == f) return zero_node;
    if (kind == sought::first_only) return store.conjunction(e, store.complement(f));
    // The complements determinise both anyway, and pairs of deterministic terms are the fewest.
    return store.sum(store.conjunction(store.determinised(e), store.complement(f)),
                     store.conjunction(store.determinised(f), store.complement(e)));
}

template <std::size_t Capacity>
constexpr letter_classes<Capacity> classes_of(const letter_sets<Capacity>& sets) {
    letter_classes<Capacity> classes;
    while (classes.step(sets)) {
    }
    return classes;
}

/// `patterns` holds two. No text has a surrogate in it, so those leave the alphabet, lest one be offered as an example.
template <std::size_t Capacity>
constexpr least_word_search<Capacity> search_for(sought kind, parsed_pattern<Capacity> patterns) {
    auto& store = patterns.parser.atoms.store;
    if (patterns.letters() == letter_kind::utf8) {
        store.sets.ranges.push({0, 0xD7FF});
        store.sets.ranges.push({0xE000, ill_formed});
        store.sets.sets.at[alphabet_set] = {store.sets.ranges.size - 2, store.sets.ranges.size};
        patterns.classes = classes_of(store.sets);
    }
    const node_id goal = words_sought(store, kind, patterns.roots.at[0], patterns.roots.at[1]);
    return {{std::move(store), std::move(patterns.classes)}, goal};
}

} // namespace DTRE_NAMESPACE::detail
