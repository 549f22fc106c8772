// Makes a new term out of others, which may come from different stores.
#pragma once

#include <dtre/algebra/alphabet.hpp>
#include <dtre/algebra/expansion.hpp>
#include <dtre/algebra/expression_store.hpp>
#include <dtre/algebra/measure.hpp>
#include <dtre/algebra/transfer.hpp>
#include <dtre/support/error.hpp>
#include <dtre/syntax/pattern_parser.hpp>
#include <dtre/syntax/series_reader.hpp>
#include <dtre/syntax/shared_term.hpp>
#include <dtre/weights/semiring.hpp>

#include <cstdint>
#include <memory>
#include <utility>
#include <vector>

namespace DTRE_NAMESPACE::detail {

/// A long sum must nest to the right, however it was put together.
template <semiring K>
node_id flat_sum(expression_store<K, on_heap>& store, node_id e, node_id f) {
    std::vector<node_id> summands;
    while (e != zero_node) summands.push_back(take_operand(store.nodes, op::sum, e, zero_node));
    for (; !summands.empty(); summands.pop_back()) f = store.sum(summands.back(), f);
    return f;
}

template <semiring K>
class term_builder {
public:
    expression_store<K, on_heap> store;

    /// The alphabet is that of all the `parts`, or every byte if there is none.
    explicit term_builder(const std::vector<const shared_term<K>*>& parts) {
        if (parts.empty()) store.sets.ranges.push({0, 0xFF});
        for (const shared_term<K>* part : parts) {
            add_set(part->algebra->store.sets, alphabet_set, store.sets);
            made_.letters = wider_letters(made_.letters, part->letters);
            made_.symbols = made_.symbols || part->symbols;
        }
        store.sets.intern(0);
    }

    node_id copy_of(const shared_term<K>& part) {
        if (!can_be_read_as(part.algebra->store, part.root, part.letters, made_.letters))
            raise(error(errc::mixed_letters));
        return imported(part.algebra->store, part.root, store);
    }

    node_id letters(const std::vector<letter_range>& ranges) {
        const std::uint32_t draft = store.sets.ranges.size;
        for (const letter_range range : ranges) store.sets.ranges.push(range);
        return store.letters(store.sets.intern(draft));
    }

    /// Uses up the store.
    shared_term<K> finish(node_id e) {
        if (const errc excess = excess_of(measures<on_heap>().take(store.nodes, e)); excess != errc::none)
            raise(error(excess));
        letter_classes<on_heap> classes = classes_of(store.sets);
        return made_.sibling(std::make_shared<expander<K, on_heap>>(std::move(store), std::move(classes)), e);
    }

private:
    shared_term<K> made_;
};

} // namespace DTRE_NAMESPACE::detail
