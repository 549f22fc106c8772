// Whether anything at all can match from a derived term on. With `&`, `~` or assertions, a term that is not null may
// still match nothing, and only a search of the terms after it can tell.
#pragma once

#include <dtre/algebra/letter_classes.hpp>
#include <dtre/algebra/node.hpp>
#include <dtre/automaton/derived_terms.hpp>
#include <dtre/engine/tuning.hpp>
#include <dtre/lazy/nfa.hpp>
#include <dtre/support/buffer.hpp>

#include <cstdint>

namespace DTRE_NAMESPACE::detail {

/// Serves one automaton, and remembers what it has found out.
class liveness {
public:
    /// Whether a match has to be of a whole text. If not, a term is taken to be alive once the search has gone far.
    enum class matches : std::uint8_t { at_end, anywhere };

    explicit liveness(const derived_terms<boolean, on_heap>& terms, matches wanted = matches::at_end)
        : at_end_(wanted == matches::at_end) {
        const letter_classes<on_heap>& classes = terms.algebra.classes;
        for (std::uint32_t set = alphabet_set; set < terms.algebra.store.sets.sets.size; ++set) {
            label_set any = 0;
            for (std::uint32_t block = 0; block < classes.blocks && any == 0; ++block)
                any = classes.labels_of(terms.algebra.store.sets, set, block);
            has_empty_set_ = has_empty_set_ || any == 0;
        }
    }

    static bool accepts(lazy_nfa& nfa, state_id s) {
        const slice row = nfa.edges(s, 0);
        for (std::uint32_t i = row.first; i < row.last; ++i)
            if ((nfa.terms.edges.at[i].labels >> no_letter & 1) != 0) return true;
        return false;
    }

    bool is_alive(lazy_nfa& nfa, state_id s) {
        met_.size = pending_.size = 0;
        pending_.push({s, none});
        return finds_way(nfa);
    }

    bool can_continue(lazy_nfa& nfa, state_id s) {
        met_.size = pending_.size = 0;
        add_targets(nfa, s, none);
        return finds_way(nfa);
    }

private:
    enum class status : std::uint8_t { unknown, alive, dead_end };

    struct visit {
        state_id state;
        std::uint32_t from; // In `met_`.
    };

    static constexpr std::uint32_t none = ~std::uint32_t{0};

    buffer<status, on_heap> statuses_;
    buffer<visit, on_heap> met_;
    buffer<visit, on_heap> pending_;
    bool at_end_;
    bool has_empty_set_ = false;

    // Depth first, since any text will do, and those of a count are all long.
    bool finds_way(lazy_nfa& nfa) {
        while (pending_.size != 0) {
            const visit next = pending_.at[--pending_.size];
            statuses_.extend(nfa.terms.states.size);
            if (statuses_.at[next.state] == status::dead_end) continue;
            met_.push(next);
            if (statuses_.at[next.state] == status::alive || is_plain(nfa, next.state) ||
                (at_end_ ? accepts(nfa, next.state)
                         : next.state == matched || met_.size > tuning::most_states_for_doom))
                return note_way();
            statuses_.at[next.state] = status::dead_end; // Unless a way is found.
            add_targets(nfa, next.state, met_.size - 1);
        }
        return false;
    }

    [[nodiscard]] bool is_plain(const lazy_nfa& nfa, state_id s) const {
        return !has_empty_set_ && (nfa.terms.algebra.store.nodes.at[nfa.terms.states.at[s].term].traits &
                                   (trait::extended | trait::looks)) == 0;
    }

    void add_targets(lazy_nfa& nfa, state_id s, std::uint32_t from) {
        for (std::uint32_t block = 0; block < nfa.terms.algebra.classes.blocks; ++block) {
            const slice row = nfa.edges(s, block);
            for (std::uint32_t i = row.first; i < row.last; ++i)
                if (const state_id target = nfa.terms.edges.at[i].target; !at_end_ || !nfa.is_settling(target))
                    pending_.push({target, from});
        }
    }

    // Any state off the way may have been left only because it leads back into it.
    bool note_way() {
        for (std::uint32_t i = 0; i < met_.size; ++i) statuses_.at[met_.at[i].state] = status::unknown;
        for (std::uint32_t i = met_.size - 1; i != none; i = met_.at[i].from)
            statuses_.at[met_.at[i].state] = status::alive;
        return true;
    }
};

} // namespace DTRE_NAMESPACE::detail
