// Schuetzenberger's reduction, as a search for the least word whose weight is not zero.
//
// Each word leads to a vector of weights, one for each state. If that is a combination of the vectors of lesser words,
// then so is that of any word that goes on from it, and none of those can be the first to weigh something. So only
// independent vectors are kept, and there are no more of them than states. Here that is done in one field;
// nonzero_word.hpp chooses the fields.
#pragma once

#include <dtre/support/buffer.hpp>
#include <dtre/support/sort.hpp>
#include <dtre/weights/fields.hpp>
#include <dtre/weights/semiring.hpp>

#include <cstddef>
#include <cstdint>

namespace DTRE_NAMESPACE::detail {

/// A weighted automaton, perhaps one that is built as it is walked. Class 0 is no letter.
template <class Graph>
concept explorable = requires(Graph& graph, std::uint32_t s) {
    graph.explore(s);
    graph.class_count();
    graph.final_weight(s);
};

template <semiring K>
struct weighted_state {
    std::uint32_t state;
    typename K::value_type weight;
    bool is_subtracted;
};

template <within_a_field K, std::size_t Capacity>
class reduction {
public:
    field_of<K> field;
    bool done = false;
    bool found = false;
    bool is_void = false; ///< Some weight does not exist in this field.
    std::uint64_t work = 0;

    /// Starts afresh.
    template <explorable Graph, std::size_t Starts>
    constexpr void begin(Graph& graph, const buffer<weighted_state<K>, Starts>& start) {
        for (std::uint32_t i = 0; i < basis_.size; ++i) led_by_.at[leader(basis_.at[i].entries).state] = 0;
        basis_.size = entries_.size = row_ = class_ = 0;
        done = found = is_void = false;
        for (std::uint32_t i = 0; i < start.size; ++i)
            entries_.push({start.at[i].state,
                           start.at[i].is_subtracted ? field.negate(of(start.at[i].weight)) : of(start.at[i].weight)});
        offer(graph, 0);
    }

    /// Tries one word, in the order of their lengths and then of their letters.
    template <explorable Graph>
    constexpr void step(Graph& graph) {
        if (++class_ >= graph.class_count()) {
            class_ = 0;
            done = ++row_ == basis_.size;
            return;
        }
        const std::uint32_t first = entries_.size;
        for (std::uint32_t i = basis_.at[row_].entries.first; i < basis_.at[row_].entries.last; ++i) {
            const entry from = entries_.at[i];
            graph.explore(from.state);
            graph.for_each_arc(from.state, class_, [&](std::uint32_t to, const typename K::value_type& k) {
                if (to != 0) entries_.push({to, field.multiply(from.value, of(k))});
            });
            work += 60;
        }
        offer(graph, first);
    }

    /// The classes of the word that was found, from the last to the first.
    template <std::size_t Letters>
    constexpr void spell(buffer<std::uint32_t, Letters>& reversed) const {
        reversed.size = 0;
        for (std::uint32_t at = basis_.size - 1; at != 0; at = basis_.at[at].parent)
            reversed.push(basis_.at[at].last_class);
    }

    [[nodiscard]] constexpr std::uint32_t size() const { return entries_.size; }

private:
    using number = typename field_of<K>::number;

    struct entry {
        std::uint32_t state;
        number value;

        friend constexpr bool operator<(const entry& a, const entry& b) { return a.state < b.state; }
    };

    // A vector is its entries that are not zero, in the order of their states. The last *leads* it, and has the value
    // one. No two are led by the same state, which is what makes them independent.
    struct row {
        slice entries;
        std::uint32_t parent;
        std::uint32_t last_class;
    };

    buffer<entry, Capacity> entries_;
    buffer<entry, Capacity> merged_;
    buffer<row, Capacity> basis_;
    buffer<std::uint32_t, Capacity> led_by_; // For each state, one more than the row that it leads.
    std::uint32_t row_ = 0;
    std::uint32_t class_ = 0;

    [[nodiscard]] constexpr const entry& leader(slice vector) const { return entries_.at[vector.last - 1]; }

    constexpr number of(const typename K::value_type& k) {
        is_void = is_void || !field.has(k);
        work += k == K::one() ? 80U : 200U;
        return field.of(k);
    }

    // Takes the entries from `first` on, which may be in any order.
    template <explorable Graph>
    constexpr void offer(Graph& graph, std::uint32_t first) {
        work += 40 + 12 * sort_from(entries_, first);
        merged_.size = 0;
        for (std::uint32_t i = first; i < entries_.size; ++i) merge(entries_.at[i]);
        for (replace_from(first); entries_.size != first; replace_from(first)) {
            const entry top = leader({first, entries_.size});
            led_by_.extend(top.state + 1);
            if (led_by_.at[top.state] == 0) {
                keep(graph, first);
                break;
            }
            add_multiple({first, entries_.size}, basis_.at[led_by_.at[top.state] - 1].entries, field.negate(top.value));
        }
        done = found || is_void || basis_.size == 0;
    }

    // Leaves the sum in `merged_`.
    constexpr void add_multiple(slice vector, slice other, const number& factor) {
        work += 50 * (vector.last - vector.first + other.last - other.first);
        for (std::uint32_t i = other.first; i < other.last; ++i) {
            for (; vector.first < vector.last && entries_.at[vector.first].state <= entries_.at[i].state;
                 ++vector.first)
                merge(entries_.at[vector.first]);
            merge({entries_.at[i].state, field.multiply(factor, entries_.at[i].value)});
        }
    }

    constexpr void merge(const entry& next) {
        if (merged_.size == 0 || merged_.at[merged_.size - 1].state != next.state) return merged_.push(next);
        merged_.at[merged_.size - 1].value = field.add(merged_.at[merged_.size - 1].value, next.value);
    }

    constexpr void replace_from(std::uint32_t first) {
        entries_.size = first;
        for (std::uint32_t i = 0; i < merged_.size; ++i)
            if (merged_.at[i].value != field.zero()) entries_.push(merged_.at[i]);
        merged_.size = 0;
    }

    // All that was subtracted from the word's vector weighs zero, so what is left weighs something if the word does.
    template <explorable Graph>
    constexpr void keep(Graph& graph, std::uint32_t first) {
        const slice vector{first, entries_.size};
        const number scale = field.inverse(leader(vector).value);
        number total = field.zero();
        for (std::uint32_t i = first; i < vector.last; ++i) {
            entries_.at[i].value = field.multiply(scale, entries_.at[i].value);
            total =
                field.add(total, field.multiply(entries_.at[i].value, of(graph.final_weight(entries_.at[i].state))));
        }
        found = total != field.zero();
        basis_.push({vector, row_, class_});
        led_by_.at[leader(vector).state] = basis_.size;
        work += 200;
    }
};

} // namespace DTRE_NAMESPACE::detail
