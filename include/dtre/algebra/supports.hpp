// Keeps the values of signed weights out of a complement, where they cannot cancel.
//
// The *support* of a series is the words that it does not weigh zero. If those of E and F are apart, then (E + F)^c is
// E^c & F^c. Each side is then normalised by itself, so in (a* + (<-2>a)*b)^c no ratio is left to grow without end.
#pragma once

#include <dtre/algebra/expression_store.hpp>
#include <dtre/algebra/node.hpp>
#include <dtre/algebra/polynomial.hpp>
#include <dtre/support/buffer.hpp>
#include <dtre/weights/semiring.hpp>

#include <cstddef>
#include <cstdint>
#include <utility>

namespace DTRE_NAMESPACE::detail {

template <semiring K, std::size_t Capacity>
class expander;

template <semiring K, std::size_t Capacity>
class supports {};

template <semiring K, std::size_t Capacity>
    requires ordered_semiring<K>
class supports<K, Capacity> {
public:
    /// The complement of `e` as a conjunction, or null if its summands do not fall into two such parts.
    constexpr node_id complement_in_parts(expander<K, Capacity>& x, node_id e) {
        const node sum = x.store.nodes.at[e];
        if (sum.kind != op::sum || (sum.traits & (trait::negative | trait::extended)) != trait::negative)
            return zero_node;
        node_id summands[most_summands]{};
        std::uint32_t count = 0;
        while (e != zero_node && count < most_summands)
            summands[count++] = take_operand(x.store.nodes, op::sum, e, zero_node);
        if (e != zero_node) return zero_node;

        std::uint32_t linked = 1; // Those that share a word with the first, if only by way of others, come first.
        for (std::uint32_t i = 0; i < linked; ++i)
            for (std::uint32_t j = linked; j < count; ++j)
                if (may_meet(x, summands[i], summands[j])) std::swap(summands[j], summands[linked++]);
        if (linked == count) return zero_node;

        node_id parts[2]{};
        while (count-- > 0) parts[count < linked ? 0 : 1] = x.store.sum(summands[count], parts[count < linked ? 0 : 1]);
        const node_id first = x.store.complement(parts[0]);
        return x.store.conjunction(first, x.store.complement(parts[1]));
    }

private:
    enum class status : std::uint8_t { unknown, empty, may_match };

    static constexpr std::uint32_t most_summands = 16;
    static constexpr std::uint32_t most_terms = 200;

    buffer<status, Capacity> statuses_; // Of conjunctions, and their derived terms.
    buffer<node_id, Capacity> met_;

    constexpr bool may_meet(expander<K, Capacity>& x, node_id e, node_id f) {
        const node_id both = x.store.conjunction(x.store.without_left_weight(e), x.store.without_left_weight(f));
        met_.size = 0;
        const std::uint32_t block = x.block_;
        const bool ignored_values = std::exchange(x.result.ignores_values, true);
        bool found = reach(both);
        for (std::uint32_t i = 0; i < met_.size && !found; ++i) found = i == most_terms || reach_from(x, met_.at[i]);
        x.result.ignores_values = ignored_values;
        x.block_ = block;
        for (std::uint32_t i = 0; i < met_.size; ++i)
            statuses_.at[met_.at[i]] = found ? status::unknown : status::empty;
        if (found) statuses_.at[both] = status::may_match;
        return found;
    }

    // These say whether a path may have come to an end.

    constexpr bool reach_from(expander<K, Capacity>& x, node_id term) {
        bool found = false;
        const std::uint32_t mark = x.result.items.size;
        for (x.block_ = 0; x.block_ < x.classes.blocks; ++x.block_) x.d_now(term, x.classes.all(x.block_));
        for (; x.result.items.size > mark; --x.result.items.size)
            if (const auto& m = x.result.items.at[x.result.items.size - 1]; m.weight != K::zero())
                found = found || m.term == no_term || reach(m.term);
        return found || x.exhausted();
    }

    constexpr bool reach(node_id term) {
        statuses_.extend(term + 1);
        for (std::uint32_t i = 0; i < met_.size; ++i)
            if (met_.at[i] == term) return false;
        if (statuses_.at[term] == status::unknown) met_.push(term);
        return statuses_.at[term] == status::may_match;
    }
};

} // namespace DTRE_NAMESPACE::detail
