// The partial matcher of a run-time pattern: its automaton, which is built as the text asks, and its threads.
#pragma once

#include <dtre/automaton/purposes.hpp>
#include <dtre/engine/chunks/partial_matcher.hpp>
#include <dtre/lazy/liveness.hpp>
#include <dtre/lazy/nfa.hpp>
#include <dtre/rewrite/rewritten.hpp>
#include <dtre/sharing/pool.hpp>
#include <dtre/support/buffer.hpp>
#include <dtre/support/hints.hpp>

#include <cstddef>
#include <cstdint>
#include <memory>

namespace DTRE_NAMESPACE::detail {

class lazy_partial_nfa : public lazy_nfa {
public:
    lazy_partial_nfa(const parsed_pattern<on_heap>& pattern, std::size_t share)
        : lazy_nfa(pattern, purpose::partial, share), liveness_(terms, liveness::matches::anywhere),
          has_operators_(pattern.parser.uses_operators), waits_(has_groups_to_wait_for(pattern)) {}

    DTRE_INLINE state_id entry_for(node_id context, attempt_kind kind) {
        known_entry& known = entries_[static_cast<std::size_t>(kind) * entry_places + context % entry_places];
        if (known.context != context || known.state == matched)
            known = {context, entry_number(static_cast<std::uint32_t>(kind), context)};
        return known.state;
    }

    [[nodiscard]] std::uint32_t class_count() const { return terms.algebra.classes.count; }
    [[nodiscard]] bool may_be_doomed() const { return has_operators_; }
    bool is_doomed(state_id state) { return !liveness_.is_alive(*this, state); }
    [[nodiscard]] bool needs_letter(state_id state) const { return waits_ && terms.looks_ahead(state); }

    /// Keeps only the states that the matcher has.
    DTRE_OUTLINE void make_room(partial_memory<on_heap>& memory) {
        buffer<state_id, on_heap> live;
        memory.change_states([&](state_id state) { return live.push(state), state; });
        shrink(live, memory.context);
        std::uint32_t next = 0;
        memory.change_states([&](state_id /*old*/) { return live.at[next++]; });
        liveness_ = liveness(terms, liveness::matches::anywhere);
        for (known_entry& known : entries_) known = {};
    }

private:
    static constexpr std::uint32_t entry_places = 8;

    struct known_entry {
        node_id context;
        state_id state;
    };

    liveness liveness_;
    bool has_operators_;
    bool waits_;
    known_entry entries_[attempt_kinds * entry_places]{}; // With two dimensions, g++ 16 crashes on it in a module.
};

class lazy_matcher {
public:
    lazy_partial_nfa nfa;
    partial_memory<on_heap> memory;

    /// Set while a searcher has it, which may be for longer than the pattern lives.
    std::shared_ptr<pool<lazy_matcher>> lender;

    lazy_matcher(const parsed_pattern<on_heap>& pattern, std::size_t share) : nfa(pattern, share) {}
};

} // namespace DTRE_NAMESPACE::detail
