// What all rewriting shares: a pattern to add expressions to, a bound on the work, and the walk over operands.
//
// Rewriting recurses, and cannot pause. So past a bound it gives up, and whatever it returns from then on means
// nothing. At run time its calls go through replay.hpp, which keeps the call stack short.
#pragma once

#include <dtre/algebra/expression_store.hpp>
#include <dtre/algebra/measure.hpp>
#include <dtre/algebra/node.hpp>
#include <dtre/rewrite/replay.hpp>
#include <dtre/support/buffer.hpp>
#include <dtre/support/fault.hpp>
#include <dtre/support/hints.hpp>
#include <dtre/support/stages.hpp>
#include <dtre/syntax/group_list.hpp>
#include <dtre/syntax/parsed_pattern.hpp>
#include <dtre/weights/semiring.hpp>

#include <concepts>
#include <cstddef>
#include <cstdint>

namespace DTRE_NAMESPACE::detail {

template <std::size_t Capacity>
class rewrite_context {
public:
    parsed_pattern<Capacity>& pattern;
    expression_store<boolean, Capacity>& store;
    buffer<node_id, Capacity> operands; ///< A stack, which each user leaves as it was.
    fault problem;
    replayer<rewrite_context, Capacity> calls;
    std::uint32_t depth = 0; ///< Of the visits.

    constexpr explicit rewrite_context(parsed_pattern<Capacity>& rewritten)
        : pattern(rewritten), store(rewritten.parser.atoms.store),
          limit_(store.work + most_work * (Capacity == on_heap ? rewritten.roots.size : 1)) {}

    /// Counts one level of recursion for as long as it lives, and is false if that must go no further.
    class visit {
    public:
        constexpr explicit visit(rewrite_context& rewriting) : rewriting_(rewriting) {
            if (++rewriting.depth > deepest) rewriting.fail(errc::nesting_limit);
        }
        visit(const visit&) = delete;
        visit& operator=(const visit&) = delete;
        constexpr ~visit() { --rewriting_.depth; }

        constexpr explicit operator bool() const { return rewriting_.pays(40); }

    private:
        rewrite_context& rewriting_;
    };

    [[nodiscard]] constexpr bool failed() const { return problem.code != errc::none; }

    [[nodiscard]] constexpr bool is_too_large() const {
        return problem.code == errc::size_limit || problem.code == errc::nesting_limit ||
               problem.code == errc::count_limit;
    }

    constexpr void fail(errc code, std::size_t offset = 0) {
        if (!failed()) problem = {code, offset};
    }

    /// Hands a failure in root number `root` to the pattern. Mere size is no fault in the compiler.
    constexpr void report(std::uint32_t root) {
        if (Capacity != on_heap && is_too_large()) return;
        pattern.problem = problem;
        pattern.roots.size = root;
    }

    /// For a recursion that is not replayed. If it has none, it fails.
    constexpr bool has_stack_left() {
        if (depth > deepest_without_replay) fail(errc::nesting_limit);
        return !failed();
    }

    /// Fails until `resume`, which takes back whatever was made in between.
    constexpr void interrupt() {
        if (failed()) return;
        fail(errc::nesting_limit);
        interruption_ = {store.work, store.nodes.size, store.lookbehinds.size};
    }

    [[nodiscard]] constexpr bool is_interrupted() const { return interruption_.nodes != 0; }

    constexpr void resume() {
        if (!is_interrupted()) return;
        problem = {};
        store.work = interruption_.work;
        store.lookbehinds.size = interruption_.lookbehinds;
        store.index.truncate(store.nodes.size = interruption_.nodes);
        interruption_ = {};
    }

    /// Counts some work, and says whether to go on.
    DTRE_OUTLINE constexpr bool pays(std::uint64_t work) {
        if ((store.work += work) > limit_) fail(errc::size_limit);
        return problem.code == errc::none;
    }

    [[nodiscard]] constexpr node at(node_id e) const { return store.nodes.at[e]; }
    [[nodiscard]] constexpr bool has(node_id e, trait_set traits) const {
        return (store.nodes.at[e].traits & traits) != 0;
    }

    /// A group that rewriting has added has none.
    [[nodiscard]] constexpr group_entry entry_of(std::uint32_t group) const {
        const auto& groups = pattern.parser.groups;
        return group - 1 < groups.shown ? groups.entries.at[group - 1] : group_entry{};
    }

    DTRE_OUTLINE constexpr measure size_of(node_id e) {
        const std::uint32_t known = pattern.parser.measured.of.size;
        if (e >= known && !pays(20 * std::uint64_t{e - known})) return {};
        return pattern.parser.measured.take(store.nodes, e);
    }

    constexpr void check_size(node_id e) {
        if (const errc excess = excess_of(size_of(e)); excess != errc::none) fail(excess);
    }

    /// Pushes the operands of a sum or a product. With `wanted`, those after the last that has one of these traits stay
    /// together.
    DTRE_OUTLINE constexpr void push_operands(node_id e, trait_set wanted = 0) {
        for (const op kind = at(e).kind; at(e).kind == kind && (wanted == 0 || has(e, wanted)) && pays(12);
             e = at(e).right)
            operands.push(at(e).left);
        operands.push(e);
    }

    constexpr node_id pop() { return operands.at[--operands.size]; }

    /// `e` made anew from what `change` makes of its operands. That must leave alone those with none of `wanted`.
    template <std::invocable<node_id> Change>
    constexpr node_id changed(node_id e, trait_set wanted, Change change) {
        const node n = at(e);
        const visit going(*this);
        if (!going || !has_left_operand(n.kind)) return e;
        if (n.kind == op::sum || n.kind == op::product) {
            const std::uint32_t base = operands.size;
            push_operands(e, wanted);
            for (e = change(pop()); operands.size > base && !failed();)
                e = n.kind == op::sum ? store.sum(change(pop()), e) : store.product(change(pop()), e);
            operands.size = base;
            return e;
        }
        const node_id left = change(n.left);
        if (is_loop(n.kind)) return store.repeat(left, counts_of(n), n.traits & trait::lazy);
        if (is_lookaround(n.kind)) return store.lookaround(n.kind, left);
        if (n.kind == op::conjunction) return store.conjunction(left, change(n.right));
        return n.kind == op::atomic       ? store.atomic(left)
               : n.kind == op::complement ? store.complement(left)
                                          : store.determinised(left);
    }

    /// `e` without its tags, but for \K and those of the group `kept`, if that is not 0.
    DTRE_OUTLINE constexpr node_id untagged(node_id e, std::uint32_t kept = 0) {
        if (!has(e, trait::tagged | trait::raw)) return e;
        if (at(e).kind == op::tag) return group_of(at(e)) == kept ? e : one_node;
        if constexpr (Capacity == on_heap)
            if (calls.intercepts()) return calls.make(*this, [=, this] { return untagged(e, kept); });
        return changed(e, trait::tagged | trait::raw,
                       [this, kept](node_id operand) { return untagged(operand, kept); });
    }

private:
    struct store_state {
        std::uint64_t work;
        std::uint32_t nodes;
        std::uint32_t lookbehinds;
    };

    // At run time each pattern of a set may take as much as it would alone.
    static constexpr std::uint64_t most_work = Capacity == on_heap ? 60'000'000 : per_evaluation(600'000);
    static constexpr std::uint32_t deepest = Capacity == on_heap ? 1500 : 100; // Compilers stop at 512 calls.

    static constexpr std::uint32_t deepest_without_replay = Capacity == on_heap ? 150 : 60;

    std::uint64_t limit_;
    store_state interruption_{};
};

} // namespace DTRE_NAMESPACE::detail
