// dtre::automaton: the whole derived-term automaton of an expression, built at run time. It never changes afterwards,
// so copies share it, and so may threads.
#pragma once

#include <dtre/algebra/alphabet.hpp>
#include <dtre/algebra/derivative.hpp>
#include <dtre/automaton/series_terms.hpp>
#include <dtre/automaton/transitions.hpp>
#include <dtre/engine/weighted/weight_vector.hpp>
#include <dtre/series/lazy.hpp>
#include <dtre/sharing/once.hpp>
#include <dtre/support/bits.hpp>
#include <dtre/support/error.hpp>
#include <dtre/syntax/expression.hpp>
#include <dtre/text/words.hpp>
#include <dtre/weights/semiring.hpp>

#include <cstddef>
#include <cstdint>
#include <initializer_list>
#include <memory>
#include <span>
#include <string>
#include <type_traits>
#include <vector>

namespace DTRE_NAMESPACE {

namespace detail {

inline constexpr const char* try_lazily = "lazy_derived_term builds only the states that a word visits";

template <semiring K>
using state_explorer = void (*)(series_terms<K, on_heap>& graph, state_id s);

template <semiring K>
void explore_by_expansion(series_terms<K, on_heap>& graph, state_id s) {
    graph.explore(s);
}

template <semiring K>
void explore_by_derivation(series_terms<K, on_heap>& graph, state_id s) {
    for (std::uint32_t block = 0; block < graph.classes().blocks; ++block) {
        derive_by_each_class(graph.terms.algebra, graph.terms.states.at[s].term, block);
        graph.terms.adopt_edges(s, block);
    }
}

template <semiring K>
void explore_up_to(series_terms<K, on_heap>& graph, std::size_t max_states, state_explorer<K> explore) {
    // Most automata have about a state for each node and a few edges for each state. Growing to that size step by step
    // would touch three times the memory, and for a large expression fresh pages cost more than the expansions do.
    const std::uint32_t likely_states = graph.terms.algebra.store.nodes.size;
    graph.terms.states.reserve(likely_states);
    graph.terms.rows.reserve(likely_states);
    // Room that is never touched costs nothing, and one block that outweighs all the others keeps glibc from handing
    // their pages back to the system, only to fault them in again for the next automaton.
    graph.terms.edges.reserve(smaller(16 * likely_states, 1U << 19));
    for (state_id s = 1; s <= graph.state_count(); ++s) {
        explore(graph, s);
        if (graph.state_count() > max_states)
            raise(error(errc::too_many_states, "more than max_states = " + std::to_string(max_states) +
                                                   ", and the automaton may be infinite; " + try_lazily));
    }
}

// The weights in the states of an infinite automaton often overflow before there are many states.
template <semiring K>
void explore_all(series_terms<K, on_heap>& graph, std::size_t max_states, state_explorer<K> explore) {
#if defined(__cpp_exceptions) || defined(_CPPUNWIND)
    try {
        explore_up_to(graph, max_states, explore);
    } catch (const error& problem) {
        if (problem.code() != errc::overflow) throw;
        throw error(errc::overflow, "after " + std::to_string(graph.state_count()) +
                                        " states, and the automaton may be infinite; " + try_lazily);
    }
#else
    explore_up_to(graph, max_states, explore);
#endif
}

} // namespace detail

/// States are numbered from 0 to `state_count() - 1`.
template <semiring K>
class automaton {
public:
    using semiring_type = K;
    using weight = typename K::value_type;
    static constexpr bool is_lazy = false;

    automaton(const expression<K>& e, const automaton_options& options,
              detail::state_explorer<K> explore = detail::explore_by_expansion<K>)
        : source_(e), deterministic_(options.deterministic) {
        const auto shared = std::make_shared<shared_part>(e.term(), options);
        detail::explore_all(shared->graph,
                            options.max_states.value_or(std::is_trivially_copyable_v<weight> ? 100'000 : 10'000),
                            explore);
        shared_ = shared;
    }

    /// The weight of a word. A letter outside the alphabet makes it zero.
    template <detail::word_like Word>
    weight operator()(Word&& word) const {
        if (deterministic_) return weigh(detail::weighted_path<K>(), word);
        return weigh(detail::weight_vector<K, detail::on_heap>(), word);
    }

    template <detail::letter_like Letter>
    weight operator()(std::initializer_list<Letter> word) const {
        return (*this)(std::span(word));
    }

    /// A cursor at the start of a word, which may outlive the automaton. All its cursors share a lazy one.
    [[nodiscard]] auto stream() const {
        return shared_->for_cursors.get(source_, automaton_options{deterministic_}).stream();
    }

    [[nodiscard]] std::size_t state_count() const { return graph().state_count(); }
    [[nodiscard]] std::vector<initial_state<K>> initial_states() const { return detail::initial_states_of(graph()); }
    [[nodiscard]] weight final_weight(std::size_t state) const { return graph().final_weight(id(state)); }

    [[nodiscard]] std::vector<transition<K>> transitions(std::size_t state) const {
        return detail::transitions_of(graph(), id(state), source_.term().letters);
    }

    /// The expression that weighs the words read from this state on.
    [[nodiscard]] expression<K> term(std::size_t state) const {
        return expression<K>(
            source_.term().sibling({shared_, &graph().terms.algebra}, graph().terms.states.at[id(state)].term));
    }

private:
    using graph_type = detail::series_terms<K, detail::on_heap>;

    struct shared_part {
        graph_type graph;
        detail::made_once<lazy_automaton<K>> for_cursors;

        shared_part(const detail::shared_term<K>& e, const automaton_options& options)
            : graph(*e.algebra, e.root, options.deterministic, options.breaking) {}
    };

    std::shared_ptr<const shared_part> shared_;
    expression<K> source_;
    bool deterministic_;

    [[nodiscard]] const graph_type& graph() const { return shared_->graph; }

    [[nodiscard]] detail::state_id id(std::size_t state) const { return detail::state_numbered(graph(), state); }

    template <class Run, detail::word_like Word>
    weight weigh(Run run, Word& word) const {
        const graph_type& graph = shared_->graph;
        const std::uint64_t ceiling = detail::letter_ceiling(graph.classes());
        run.start(graph);
        detail::for_each_letter(word, detail::reads_utf8(source_.term().letters), [&](std::uint64_t a) {
            return run.step(graph, graph.classes().of(detail::smaller(a, ceiling)));
        });
        return run.total(graph).value();
    }
};

/// Throws dtre::error past `options.max_states`.
template <semiring K>
automaton<K> derived_term(const expression<K>& e, const automaton_options& options = {}) {
    return {e, options};
}

/// The same automaton, built from the derivative of each term by each class of letters. That is slower.
template <semiring K>
automaton<K> derived_term_by_derivation(const expression<K>& e, const automaton_options& options = {}) {
    return {e, options, detail::explore_by_derivation<K>};
}

} // namespace DTRE_NAMESPACE
