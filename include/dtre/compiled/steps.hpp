// A compile-time pattern as a machine that takes one letter at a time, with a small state that can be copied as bytes:
// the number of a deterministic state, or on the second tier a set of derived terms.
#pragma once

#include <dtre/automaton/purposes.hpp>
#include <dtre/compiled/sources.hpp>
#include <dtre/compiled/strategy.hpp>
#include <dtre/compiled/tables.hpp>
#include <dtre/engine/bit_parallel_nfa.hpp>
#include <dtre/engine/nfa_table.hpp>
#include <dtre/support/diagnostic.hpp>
#include <dtre/text/subject.hpp>
#include <dtre/values/options.hpp>

#include <cstddef>
#include <cstdint>
#include <type_traits>

namespace DTRE_NAMESPACE::detail {

/// `What` is `whole` or `occurrences`.
template <pattern_source Source, purpose What>
struct dfa_steps {
    // Chunks are read byte by byte, so there is nothing to gain from the tables that only speed up long texts.
    using dfa = frozen_dfa<Source, What, true>;
    using state = typename dfa::index;

    static constexpr state start() { return static_cast<state>(dfa::table.entry(0, false)); }
    static constexpr state next(state s, std::uint32_t c) { return static_cast<state>(dfa::table.next(s, c)); }

    /// A match ended just before the last letter.
    static constexpr bool is_marked(state s) { return dfa::table.is_marked(s); }

    /// A match ends here if the text does.
    static constexpr bool accepts(state s) { return is_marked(What == purpose::whole ? s : next(s, edge_of_text)); }

    /// A match ends here whatever follows.
    static constexpr bool is_certain(state s) {
        for (std::uint32_t c = 0; c < (looks_ahead ? dfa::table.classes : 1); ++c)
            if (!is_marked(next(s, c))) return false;
        return true;
    }

    /// A match can end here or further on.
    static constexpr bool is_alive(state s) {
        return What == purpose::whole ? !dfa::table.is_dead(s) : !dfa::table.is_finished(s);
    }

private:
    static constexpr bool looks_ahead =
        (finished<Source>::job.parser.atoms.store.nodes.at[finished<Source>::job.roots.at[0]].traits &
         trait::looks_ahead) != 0;
};

/// The states from which a match can be reached. If `at_end`, only one that ends with the text counts.
template <std::size_t Words>
constexpr state_set<Words> living_states(const nfa_table& nfa, std::uint32_t states, bool at_end) {
    state_set<Words> living{};
    for (bool grew = true; grew;) {
        grew = false;
        for (std::uint32_t s = states; s-- > 1;)
            for (std::uint32_t i = nfa.rows[s * nfa.blocks]; !living.has(s) && i < nfa.rows[(s + 1) * nfa.blocks];
                 ++i) {
                const nfa_edge edge = nfa.edge_list[i];
                const bool ends_text = i < nfa.rows[s * nfa.blocks + 1] && (edge.labels >> edge_of_text & 1) != 0;
                if (edge.target == match_state ? at_end && !ends_text
                                               : (at_end && nfa.settling[edge.target]) || !living.has(edge.target))
                    continue;
                living.add(s);
                grew = true;
            }
    }
    return living;
}

template <pattern_source Source, purpose What>
struct bit_parallel_steps {
    using sets = frozen_bit_parallel_nfa<Source, What>;
    using state = state_set<sets::words>;

    static constexpr state start() { return sets::table.start(); }
    static constexpr state next(const state& s, std::uint32_t c) { return sets::table.next(s, c); }
    static constexpr bool is_marked(const state& s) { return s.is_marked(); }
    static constexpr bool accepts(const state& s) { return is_marked(next(s, edge_of_text)); }
    static constexpr bool is_alive(const state& s) { return s.meets(living); }

    static constexpr bool is_certain(const state& s) {
        for (std::uint32_t c = 0; c < sets::table.nfa.classes; ++c)
            if (!is_marked(next(s, c))) return false;
        return true;
    }

private:
    static constexpr state living =
        living_states<sets::words>(sets::nfa::table, sets::nfa::states, What == purpose::whole);
};

template <pattern_source Source>
struct needs_table {
    static constexpr sentence say() {
        return sentence{} << "too large for a table, which streams, lexers and mismatch need";
    }
};

template <pattern_source Source>
struct needs_near_lookahead {
    static constexpr sentence say() {
        return sentence{} << "lookahead past the next letter, which a scanner cannot wait for";
    }
};

/// `Source`, unless a lookahead of it is settled only after the letter that follows a match. That stops the build.
template <pattern_source Source>
using near_sighted =
    std::conditional_t<insist<!finished<Source>::job.parser.looks_far_ahead, needs_near_lookahead<Source>>::value,
                       Source, typename Source::substitute>;

template <pattern_source Source, options Options, purpose What>
consteval auto steps_type() {
    if constexpr (acceptor_for<Source, Options, What>.has(engine_id::whole_dfa))
        return std::type_identity<dfa_steps<Source, What>>{};
    else if constexpr (insist<has_nfa<Source, What>, needs_table<Source>>::value)
        return std::type_identity<bit_parallel_steps<Source, What>>{};
    else
        return std::type_identity<dfa_steps<typename Source::substitute, What>>{};
}

template <pattern_source Source, options Options, purpose What>
using steps_for = typename decltype(steps_type<Source, Options, What>())::type;

} // namespace DTRE_NAMESPACE::detail
