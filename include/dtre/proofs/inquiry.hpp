// Puts a question about two languages as a search for a word that would answer it.
#pragma once

#include <dtre/algebra/expression_store.hpp>
#include <dtre/algebra/letter_classes.hpp>
#include <dtre/algebra/node.hpp>
#include <dtre/algebra/transfer.hpp>
#include <dtre/automaton/least_word.hpp>
#include <dtre/support/utf.hpp>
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

/// `patterns` holds two.
template <std::size_t Capacity>
constexpr least_word_search<Capacity> search_for(sought kind, parsed_pattern<Capacity> patterns) {
    auto& store = patterns.parser.atoms.store;
    patterns.keep_letters_up_to(ill_formed);
    const node_id goal = words_sought(store, kind, patterns.roots.at[0], patterns.roots.at[1]);
    return {{std::move(store), std::move(patterns.classes)}, goal};
}

template <std::size_t Capacity>
constexpr least_word_search<Capacity> search_among(sought kind, joined_terms<boolean, Capacity> both) {
    const node_id goal = words_sought(both.store, kind, both.first, both.second);
    letter_classes<Capacity> classes = classes_of(both.store.sets);
    return {{std::move(both.store), std::move(classes)}, goal};
}

} // namespace DTRE_NAMESPACE::detail
