// Explores the automaton of a series in constant evaluation, and freezes it into a weighted table.
#pragma once

#include <dtre/algebra/alphabet.hpp>
#include <dtre/automaton/series_terms.hpp>
#include <dtre/engine/weighted/weighted_table.hpp>
#include <dtre/support/buffer.hpp>
#include <dtre/support/stages.hpp>
#include <dtre/weights/semiring.hpp>

#include <cstddef>
#include <cstdint>
#include <type_traits>
#include <utility>

namespace DTRE_NAMESPACE::detail {

/// An unwritten scalar costs a compiler nothing, but it constructs each element of an array of classes.
/// EDG pays for all of either.
template <semiring K>
#if defined(DTRE_EDG)
inline constexpr std::size_t series_capacity = 1024;
#else
inline constexpr std::size_t series_capacity = std::is_scalar_v<typename K::value_type> ? staged_capacity : 4096;
#endif

/// Work is counted for Boolean weights, and others take about this many times as long.
template <semiring K>
inline constexpr std::uint64_t weight_cost = !weighted_semiring<K>                        ? 1
                                             : std::is_integral_v<typename K::value_type> ? 2
                                                                                          : 6;

template <semiring K>
class tabulation {
public:
    static constexpr std::size_t capacity = series_capacity<K>;
    using weight = typename K::value_type;

    bool done = false;
    bool complete = false; ///< Once done: whether the automaton was within budget.

    constexpr tabulation(series_terms<K, capacity> graph, std::size_t max_states, bool utf8)
        : graph_(std::move(graph)), max_states_(max_states), utf8_(utf8), spent_(work()) {}

    /// Fills one cell: the arcs of one class from one state.
    constexpr void step() {
        const state_id s = cells_.size / graph_.classes().count;
        const class_id c = cells_.size % graph_.classes().count;
        const auto add = [this](state_id target, const weight& k) { arcs_.push({0, target, one_node, k}); };
        const std::uint32_t first = arcs_.size;
        cells_.push(first);
        if (s == 0 && c == 0) graph_.for_each_initial(add);
        if (s != 0 && c != no_letter) {
            const slice row = graph_.terms.edges_of(s, c / classes_per_block);
            graph_.for_each_arc(s, c, add);
            graph_.terms.algebra.store.work += 2 * (row.last - row.first);
        }
        if (s != 0 && c == no_letter) is_trim_ = is_trim_ && graph_.is_trim(s);
        graph_.terms.algebra.store.work += 20;
        deterministic_ = deterministic_ && arcs_.size - first <= 1;
        const bool within_budget = graph_.state_count() <= max_states_ && cells_.size + arcs_.size <= most_entries &&
                                   work() - spent_ <= most_work;
        complete = within_budget && cells_.size == graph_.terms.states.size * graph_.classes().count;
        done = complete || !within_budget;
    }

    [[nodiscard]] constexpr std::uint64_t work() const { return weight_cost<K> * graph_.terms.algebra.store.work; }

    [[nodiscard]] constexpr weighted_shape shape() const {
        return {graph_.terms.states.size,
                graph_.classes().count,
                graph_.classes().starts.size,
                arcs_.size,
                deterministic_,
                utf8_,
                !graph_.is_positive && !(deterministic_ && entire_semiring<K>),
                is_trim_};
    }

    template <weighted_shape Shape>
    [[nodiscard]] constexpr weighted_table<K, Shape> freeze() const {
        weighted_table<K, Shape> table{};
        freeze_letters(table);
        for (state_id s = 0; s < Shape.states; ++s) table.finals[s] = graph_.final_weight(s);
        for (std::uint32_t cell = 0; cell < cells_.size; ++cell) {
            const std::uint32_t end = cell + 1 < cells_.size ? cells_.at[cell + 1] : arcs_.size;
            if constexpr (Shape.deterministic)
                table.weights[cell] = K::one();
            else
                narrow(table.first_arc[cell + 1], end);
            for (std::uint32_t i = cells_.at[cell]; i < end; ++i) {
                narrow(table.targets[Shape.deterministic ? cell : i], arcs_.at[i].target);
                table.weights[Shape.deterministic ? cell : i] = arcs_.at[i].weight;
            }
        }
        return table;
    }

private:
    static constexpr std::uint32_t most_entries = per_evaluation(40'000); // As many as one evaluation can freeze.
    static constexpr std::uint64_t most_work = per_job(4'000'000);

    series_terms<K, capacity> graph_;
    buffer<std::uint32_t, capacity> cells_; // The first arc of each.
    buffer<term_edge<weight>, capacity> arcs_;
    std::size_t max_states_;
    bool utf8_;
    bool deterministic_ = true;
    bool is_trim_ = true;
    std::uint64_t spent_; // On parsing.

    template <std::unsigned_integral Index>
    static constexpr void narrow(Index& place, std::uint32_t number) {
        place = static_cast<Index>(number);
    }

    template <weighted_shape Shape>
    constexpr void freeze_letters(weighted_table<K, Shape>& table) const {
        const letter_classes<capacity>& classes = graph_.classes();
        table.ceiling = letter_ceiling(classes);
        for (std::uint32_t i = 0; i < Shape.segments; ++i) {
            table.segment_starts[i] = classes.starts.at[i];
            narrow(table.of_segment[i], classes.of_segment.at[i]);
        }
        for (std::uint32_t a = 0, i = 0; a < 256; ++a) {
            if (i + 1 < Shape.segments && classes.starts.at[i + 1] == a) ++i;
            table.of_byte[a] = table.of_segment[i];
        }
    }
};

} // namespace DTRE_NAMESPACE::detail
