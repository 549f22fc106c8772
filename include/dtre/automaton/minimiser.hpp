// Hopcroft's minimisation, on sets of letters: a splitter sorts states by the whole set of letters that lead into it,
// so the work goes with the number of arcs, not with states times classes.
//
// States from which no mark can be reached are merged with the dead state first. So in the result, a state that is
// not dead can still lead to a match, which is what lets a stream tell "no" from "not yet".
#pragma once

#include <dtre/algebra/letter_classes.hpp>
#include <dtre/algebra/node.hpp>
#include <dtre/automaton/derived_terms.hpp>
#include <dtre/automaton/dfa_graph.hpp>
#include <dtre/support/buffer.hpp>

#include <cstddef>
#include <cstdint>
#include <utility>

namespace DTRE_NAMESPACE::detail {

/// Groups of states that can be split in time proportional to the smaller half, after Valmari and Lehtinen.
template <std::size_t Capacity>
struct partition {
    buffer<state_id, Capacity> order;      ///< Each group is a slice of this.
    buffer<std::uint32_t, Capacity> place; ///< Of each state in `order`.
    buffer<std::uint32_t, Capacity> group; ///< Of each state. Group 0 is the dead one.
    buffer<slice, Capacity> groups;

    constexpr void choose(state_id s) {
        const std::uint32_t g = group.at[s];
        if (groups.at[g].last - groups.at[g].first == 1) return;
        if (chosen_.size <= g) chosen_.extend(groups.size);
        if (chosen_.at[g] == 0) touched_.push(g);
        const std::uint32_t front = groups.at[g].first + chosen_.at[g]++;
        place.at[order.at[place.at[s]] = order.at[front]] = place.at[s];
        order.at[place.at[s] = front] = s;
    }

    /// Parts the chosen states from the others. The smaller half of a group is the one that gets a new number.
    constexpr void split() {
        while (touched_.size != 0) {
            const std::uint32_t g = touched_.at[--touched_.size];
            const slice whole = groups.at[g];
            const std::uint32_t middle = whole.first + chosen_.at[g];
            chosen_.at[g] = 0;
            if (middle == whole.last) continue;
            const bool front = middle - whole.first <= whole.last - middle;
            const slice half = front ? slice{whole.first, middle} : slice{middle, whole.last};
            (front ? groups.at[g].first : groups.at[g].last) = middle;
            for (std::uint32_t i = half.first; i < half.last; ++i) group.at[order.at[i]] = groups.size;
            groups.push(half);
        }
    }

private:
    buffer<std::uint32_t, Capacity> chosen_; // How many of each group, which are moved to its front.
    buffer<std::uint32_t, Capacity> touched_;
};

/// A resumable job.
template <std::size_t Capacity>
class minimiser {
public:
    dfa_graph<Capacity> result;
    bool done = false;

    constexpr explicit minimiser(dfa_graph<Capacity> graph) : graph_(std::move(graph)) {
        latest_.extend(graph_.rows.size);
        incoming_.push({});
        into_.extend(graph_.colours.size);
        groups_.group.extend(graph_.colours.size);
        groups_.place.extend(graph_.colours.size);
        groups_.groups.push({0, 0});
        result.blocks = graph_.blocks;
    }

    [[nodiscard]] constexpr std::uint64_t work() const { return work_; }

    constexpr void step() {
        const std::uint64_t pause = work_ + 20'000;
        while (phase_ == phase::index && work_ < pause)
            next_ < graph_.colours.size ? index(next_++) : enter(phase::trim);
        while (phase_ == phase::trim && work_ < pause) next_ < groups_.order.size ? revive(next_++) : colour();
        while (phase_ == phase::refine && work_ < pause) {
            if (sources_.size != 0 && gathered_ == 0)
                separate_sources(pause);
            else if (next_ < groups_.groups.size)
                gather_sources(pause);
            else
                enter(phase::merge);
        }
        while (phase_ == phase::merge && work_ < pause && !done)
            next_ < groups_.groups.size ? merge(next_++) : conclude();
    }

private:
    enum class phase : std::uint8_t { index, trim, refine, merge };

    struct incoming_arc {
        label_set labels;
        state_id source;
        std::uint32_t earlier; // The arcs into one state in one block form a chain.
    };

    dfa_graph<Capacity> graph_;
    partition<Capacity> groups_;
    buffer<incoming_arc, Capacity> incoming_;
    buffer<std::uint32_t, Capacity> latest_;
    buffer<label_set, Capacity> into_; // The letters that lead from each state into the splitter.
    buffer<state_id, Capacity> sources_;
    phase phase_ = phase::index;
    std::uint32_t next_ = 1;
    std::uint64_t work_ = 0;

    // A splitter can have nearly all the states, so the work on one must be able to pause.
    std::uint32_t block_ = 0;
    std::uint32_t gathered_ = 0;  // Of its states.
    std::uint32_t separated_ = 0; // Of the sources, in the pass for `value_`.
    std::uint32_t kept_ = 0;
    label_set value_ = 0;

    constexpr void enter(phase next) {
        phase_ = next;
        next_ = 0;
    }

    constexpr void keep(state_id s) {
        groups_.group.at[s] = 1;
        groups_.place.at[s] = groups_.order.size;
        groups_.order.push(s);
    }

    constexpr void index(state_id s) {
        const std::uint32_t blocks = graph_.blocks;
        for (std::uint32_t block = 0; block < blocks; ++block)
            for (std::uint32_t i = graph_.rows.at[s * blocks + block]; i < graph_.rows.at[s * blocks + block + 1];
                 ++i) {
                const std::uint32_t chain = graph_.arcs.at[i].target * blocks + block;
                incoming_.push({graph_.arcs.at[i].labels, s, latest_.at[chain]});
                latest_.at[chain] = incoming_.size - 1;
            }
        if (graph_.colours.at[s] != zero_node && graph_.colours.at[s] != idle_colour) keep(s);
        work_ += 16 + 8 * (graph_.rows.at[(s + 1) * blocks] - graph_.rows.at[s * blocks]);
    }

    // Whatever leads to a state that is kept is kept too.
    constexpr void revive(std::uint32_t place) {
        const std::uint32_t first = groups_.order.at[place] * graph_.blocks;
        for (std::uint32_t chain = first; chain < first + graph_.blocks; ++chain)
            for (std::uint32_t i = latest_.at[chain]; i != 0; i = incoming_.at[i].earlier, work_ += 3)
                if (groups_.group.at[incoming_.at[i].source] == 0) keep(incoming_.at[i].source);
        work_ += 16;
    }

    constexpr void colour() {
        enter(phase::refine);
        if (groups_.order.size == 0) return;
        groups_.groups.push({0, groups_.order.size});
        for (std::uint32_t i = 0; i < groups_.order.size; ++i)
            if ((into_.at[groups_.order.at[i]] = graph_.colours.at[groups_.order.at[i]]) != 0)
                sources_.push(groups_.order.at[i]);
        work_ += 4 * groups_.order.size;
    }

    // Notes the letters of one block that lead into the next splitter.
    constexpr void gather_sources(std::uint64_t pause) {
        const slice splitter = groups_.groups.at[next_];
        for (; splitter.first + gathered_ < splitter.last; ++gathered_) {
            if (work_ >= pause) return;
            for (std::uint32_t i = latest_.at[groups_.order.at[splitter.first + gathered_] * graph_.blocks + block_];
                 i != 0; i = incoming_.at[i].earlier, work_ += 8) {
                if (into_.at[incoming_.at[i].source] == 0) sources_.push(incoming_.at[i].source);
                into_.at[incoming_.at[i].source] |= incoming_.at[i].labels;
            }
        }
        gathered_ = 0;
        work_ += 16;
        if ((block_ = (block_ + 1) % graph_.blocks) == 0) ++next_;
    }

    // Splits the groups by the value that `into_` has for the first of `sources_`, and clears both for those states.
    constexpr void separate_sources(std::uint64_t pause) {
        if (separated_ == 0) value_ = into_.at[sources_.at[0]];
        for (; separated_ < sources_.size; ++separated_) {
            if (work_ >= pause) return;
            const state_id s = sources_.at[separated_];
            if (into_.at[s] != value_) {
                sources_.at[kept_++] = s;
                work_ += 6;
                continue;
            }
            into_.at[s] = 0;
            groups_.choose(s);
            work_ += 25;
        }
        sources_.size = kept_;
        separated_ = kept_ = 0;
        work_ += 10;
        groups_.split();
    }

    // Any state of a group can stand for it.
    constexpr void merge(std::uint32_t group) {
        const state_id s = group == 0 ? 0 : groups_.order.at[groups_.groups.at[group].first];
        result.colours.push(graph_.colours.at[s]);
        for (std::uint32_t row = s * graph_.blocks; row < (s + 1) * graph_.blocks; ++row) {
            result.rows.push(result.arcs.size);
            for (std::uint32_t i = graph_.rows.at[row]; i < graph_.rows.at[row + 1]; ++i, work_ += 5)
                if (const state_id target = groups_.group.at[graph_.arcs.at[i].target]; target != 0)
                    result.arcs.push({graph_.arcs.at[i].labels, target});
        }
        work_ += 16;
    }

    constexpr void conclude() {
        result.rows.push(result.arcs.size);
        for (std::uint32_t i = 0; i < graph_.entries.size; ++i)
            result.entries.push(groups_.group.at[graph_.entries.at[i]]);
        done = true;
    }
};

} // namespace DTRE_NAMESPACE::detail
