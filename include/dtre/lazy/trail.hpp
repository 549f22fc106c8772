// The table of engine/groups/trail.hpp for a run-time pattern, filled in as texts ask.
//
// A trail refers to the transitions that it took, so none can be dropped while it is followed. A table that has
// outgrown its share therefore gives up, and its owner turns to another engine.
#pragma once

#include <dtre/algebra/letter_classes.hpp>
#include <dtre/algebra/node.hpp>
#include <dtre/automaton/purposes.hpp>
#include <dtre/engine/groups/trail.hpp>
#include <dtre/lazy/terms.hpp>
#include <dtre/plan/trail.hpp>
#include <dtre/support/buffer.hpp>
#include <dtre/support/hints.hpp>
#include <dtre/syntax/parsed_pattern.hpp>

#include <cstddef>
#include <cstdint>
#include <utility>

namespace DTRE_NAMESPACE::detail {

class lazy_trail {
public:
    using index = std::uint32_t;

    lazy_trail(const parsed_pattern<on_heap>& pattern, purpose what, std::size_t share)
        : lazy_trail(fresh_automaton<on_heap>(pattern, what), share) {
        layout_.cuts_off = what == purpose::prefix;
    }

    /// If so, a failure to match means nothing.
    [[nodiscard]] bool has_given_up() const { return given_up_; }

    [[nodiscard]] std::uint32_t reach() const { return keeper_.reach(); }
    node_id next_context(node_id context, class_id c) { return keeper_.next_context(layout_.terms, context, c); }

    index entry(node_id context, bool /*not_empty*/) {
        entries_.extend(context + 1);
        if (entries_.at[context] == 0)
            entries_.at[context] = layout_.entry(keeper_.entry(layout_.terms, context, false));
        return entries_.at[context];
    }

    DTRE_INLINE const index* column(std::size_t& state, std::size_t c) {
        const index* const known = pinned(layout_.cells.at + trail_cell::count * c);
        if (known[state + trail_cell::links] != 0) [[likely]]
            return known;
        state = add_row(state);
        return layout_.cells.at + trail_cell::count * c;
    }
    [[nodiscard]] const trail_link<index>* links() const { return layout_.links.at; }
    [[nodiscard]] const index* slots() const { return layout_.lists.slots.at; }

private:
    trail_layout<index, on_heap> layout_;
    term_keeper keeper_;
    buffer<index, on_heap> entries_;
    bool given_up_ = false;

    lazy_trail(fresh_automaton<on_heap> fresh, std::size_t share)
        : layout_(std::move(fresh.terms)), keeper_(layout_.terms, fresh.entry, share) {}

    // Returns the state, or the dead one if there is no room. The links of a row's first class are also its mark of
    // having been filled in, and a transition that stays blank is dead.
    DTRE_OUTLINE std::size_t add_row(std::size_t state) {
        constexpr std::uint64_t most_work_per_row = 20'000'000;
        const std::size_t mark = state + trail_cell::links;
        if (state == 0 || layout_.cells.at[mark] != 0) return state;
        given_up_ = given_up_ || is_full();
        if (given_up_) return 0;
        auto& algebra = layout_.terms.algebra;
        algebra.allowed.grant(algebra.store.work, most_work_per_row);
        layout_.add_row(static_cast<std::uint32_t>(state) / layout_.row_size());
        given_up_ = algebra.exhausted();
        if (layout_.cells.at[mark] == 0) layout_.cells.at[mark] = idle_links;
        return given_up_ ? 0 : state;
    }

    [[nodiscard]] bool is_full() const {
        constexpr std::size_t most_bytes = std::size_t{1} << 30; // So that an index cannot overflow.
        const std::size_t bytes = layout_.cells.bytes() + layout_.links.bytes() + layout_.members.bytes() +
                                  3 * layout_.states.bytes() + layout_.lists.slots.bytes();
        return bytes + keeper_.bytes(layout_.terms) > smaller(keeper_.limit(), most_bytes);
    }
};

} // namespace DTRE_NAMESPACE::detail
