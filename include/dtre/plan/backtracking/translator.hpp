// Translates an expression into the instructions of the backtracker (engine/backtracking/program.hpp). It takes all but
// & and ~. A count on more than one class is multiplied out.
//
// Each job on its work list fills in one instruction, and adds jobs for those that it leads to. So nothing recurses.
#pragma once

#include <dtre/algebra/letter_classes.hpp>
#include <dtre/algebra/measure.hpp>
#include <dtre/algebra/node.hpp>
#include <dtre/engine/backtracking/program.hpp>
#include <dtre/plan/backtracking/literals.hpp>
#include <dtre/plan/backtracking/plan.hpp>
#include <dtre/plan/backtracking/tuning.hpp>
#include <dtre/support/buffer.hpp>
#include <dtre/syntax/items/assertions.hpp>
#include <dtre/syntax/parsed_pattern.hpp>

#include <cstddef>
#include <cstdint>
#include <utility>

namespace DTRE_NAMESPACE::detail {

template <std::size_t Capacity>
constexpr bool can_backtrack(const parsed_pattern<Capacity>& pattern) {
    return !pattern.needs_automata() && !pattern.is_raw && !pattern.classes.is_sparse();
}

template <std::size_t Capacity>
class backtracking_translator {
public:
    constexpr backtracking_translator(const parsed_pattern<Capacity>& pattern, std::uint32_t most, backtracking_use use)
        : pattern_(pattern), nodes_(pattern.parser.atoms.store.nodes), most_(most), use_(use),
          outermost_(use == backtracking_use::memo ? by_forks : 0) {}

    constexpr backtracking_plan<Capacity> translate() && {
        const node_id root = pattern_.roots.at[0];
        if (!can_backtrack(pattern_) || root > 2 * most_) return std::move(plan_);
        for (node_id e = 0; e <= larger(root, one_node); ++e) openings_.push(opening_of(nodes_.at[e]));
        const std::uint32_t start = reserve();
        const label_set last = use_ == backtracking_use::whole ? label_set{1} << no_letter : any_class;
        jobs_.push({root, start, add(opcode::accept, last, 0), last, outermost_});
        while (jobs_.size != 0 && plan_.code.size <= most_) take(jobs_.at[--jobs_.size]);
        plan_.shape.first_letters = openings_.at[root].first;
        plan_.shape.skips_groups = sure_slots_ != 2 * pattern_.parser.groups.count;
        if (jobs_.size == 0) plan_.finish(pattern_, use_);
        return std::move(plan_);
    }

private:
    static constexpr label_set any_class = ~label_set{0};

    // The classes that an expression can start with, and those before which it can match nothing.
    struct opening {
        label_set first;
        label_set empty;
    };

    // Where an expression stands.
    static constexpr std::uint32_t by_forks = 1; // A run would not know which passes around it are empty.
    static constexpr std::uint32_t in_loop = 2;
    static constexpr std::uint32_t in_lookaround = 4;
    static constexpr std::uint32_t in_choice = 8;
    static constexpr std::uint32_t backwards = 16; // In a lookbehind, which is matched from its end.

    struct job {
        node_id e;
        std::uint32_t at;
        std::uint32_t next;
        label_set follow; // The classes that `next` can go on with.
        std::uint32_t place;
    };

    const parsed_pattern<Capacity>& pattern_;
    const buffer<node, Capacity>& nodes_;
    backtracking_plan<Capacity> plan_;
    buffer<opening, Capacity> openings_;
    buffer<job, Capacity> jobs_;
    buffer<bool, Capacity> is_sure_; // For each slot.
    std::uint32_t sure_slots_ = 0;
    std::uint32_t most_;
    backtracking_use use_;
    std::uint32_t outermost_;

    [[nodiscard]] constexpr label_set labels_of(node letters) const {
        return pattern_.classes.labels.at[letters.right * pattern_.classes.blocks];
    }

    [[nodiscard]] constexpr opening opening_of(node n) const {
        if (n.kind == op::letters) return {labels_of(n), 0};
        if (!has_left_operand(n.kind)) return {0, n.kind == op::zero ? 0 : any_class};
        const opening a = openings_.at[n.left];
        if (is_loop(n.kind)) return {a.first, counts_of(n).min == 0 ? any_class : a.empty};
        if (n.kind == op::ahead) return {0, a.first | a.empty};
        if (n.kind == op::not_ahead && nodes_.at[n.left].kind == op::letters) return {0, ~a.first};
        if (n.kind != op::sum && n.kind != op::product) return {0, any_class};
        const opening b = openings_.at[n.right];
        return n.kind == op::sum ? opening{a.first | b.first, a.empty | b.empty}
                                 : opening{a.first | (a.empty & b.first), a.empty & b.empty};
    }

    [[nodiscard]] constexpr label_set first_of(node_id e, label_set follow, std::uint32_t place) const {
        return (place & backwards) != 0 ? any_class : openings_.at[e].first | (openings_.at[e].empty & follow);
    }

    constexpr std::uint32_t reserve() {
        plan_.code.extend(plan_.code.size + 1);
        return plan_.code.size - 1;
    }

    constexpr std::uint32_t write(std::uint32_t at, opcode what, label_set first, std::uint32_t next,
                                  std::uint32_t other = 0) {
        constexpr std::uint8_t none = instruction::none;
        plan_.code.at[at] = instruction{first, 0, 0, next, other, plan_.code.at[at].slot, what, none, 0, 0, none, none};
        return at;
    }

    constexpr std::uint32_t add(opcode what, label_set first, std::uint32_t next, std::uint32_t other = 0) {
        return write(reserve(), what, first, next, other);
    }

    // Returns where the instructions of `e` will start.
    constexpr std::uint32_t put_off(node_id e, std::uint32_t next, label_set follow, std::uint32_t place) {
        if (e == one_node) return next;
        jobs_.push({e, reserve(), next, follow, place});
        return plan_.code.size - 1;
    }

    constexpr void take(job j) {
        const node n = nodes_.at[j.e];
        const measure size = pattern_.parser.measured.of.at[j.e];
        if (size.max == 0) j.place &= ~backwards;
        const label_set first = first_of(j.e, j.follow, j.place);
        if ((j.place & backwards) != 0 && size.min == size.max) return take_from_start(j, size.max);
        const node head = n.kind == op::product ? nodes_.at[n.left] : n;
        if (head.kind == op::letters && (j.place & backwards) == 0 && take_literal(j, first)) return;
        if (head.kind == op::tag && (j.place & in_choice) == 0 && head.right <= 0xFFFF)
            return take_sure_tag(j, head.right, first);
        if (n.kind == op::letters) return write_set(j, opcode::one_letter, first, j.e);
        if (n.kind == op::product) return take_product(j, n);
        if (n.kind == op::tag) return take_tag(j, n, first);
        j.place |= in_choice;
        if (n.kind == op::sum) return take_sum(j, n, first);
        if (is_loop(n.kind)) return take_loop(j, n, first);
        if (is_lookaround(n.kind)) return take_lookaround(j, n, first);
        write(j.at, n.kind == op::one ? opcode::pass : opcode::fail, first, j.next);
    }

    constexpr void write_set(const job& j, opcode what, label_set first, node_id letters) {
        write(j.at, what, first, j.next, nodes_.at[letters].right * pattern_.classes.blocks);
        plan_.code.at[j.at].members = labels_of(nodes_.at[letters]);
    }

    // False if the expression does not start with one.
    constexpr bool take_literal(const job& j, label_set first) {
        literal_builder literal;
        node_id rest = j.e;
        for (node_id after = rest;
             rest != one_node && literal.add(pattern_, nodes_.at[take_operand(nodes_, op::product, after, one_node)]);)
            rest = after;
        if (literal.length == 0 || (literal.length == 1 && literal.mask != 0xFF)) return false;
        const std::uint32_t next = put_off(rest, j.next, j.follow, j.place);
        if (literal.length == 1) return write(j.at, opcode::byte, first, next, std::uint8_t(literal.bytes)), true;
        instruction& made = plan_.code.at[write(j.at, opcode::literal, first, next)];
        made.members = literal.bytes;
        made.then = literal.mask;
        made.min = literal.length;
        return true;
    }

    constexpr void take_tag(const job& j, node tag, label_set first) {
        const bool clears = (tag.traits & trait::clears) != 0;
        plan_.code.at[write(j.at, opcode::tag, first, j.next, clears ? ~tag.right : tag.right)].max = clears ? -1 : 0;
    }

    // The instruction that comes after the tag sets its slot. Rewriting may have copied or dropped the tags of a group.
    constexpr void take_sure_tag(job j, std::uint32_t slot, label_set first) {
        if (plan_.code.at[j.at].slot != 0) return take_apart(j, first);
        plan_.code.at[j.at].slot = static_cast<std::uint16_t>(slot);
        is_sure_.extend(slot + 1);
        if (!std::exchange(is_sure_.at[slot], true)) ++sure_slots_;
        take_operand(nodes_, op::product, j.e, one_node);
        if (j.e != one_node) return jobs_.push(j);
        write(j.at, plan_.code.at[j.next].op == opcode::accept ? opcode::accept : opcode::pass, first, j.next);
    }

    // Leaves a slot to an instruction of its own.
    constexpr void take_apart(const job& j, label_set first) {
        write(j.at, opcode::pass, first, put_off(j.e, j.next, j.follow, j.place));
    }

    // A part of a lookbehind that has one length is matched forwards, from its start.
    constexpr void take_from_start(const job& j, std::uint32_t length) {
        const bool is_last = plan_.code.at[j.next].op == opcode::found;
        const std::uint32_t end = is_last ? j.next : add(opcode::back, any_class, j.next, length);
        write(j.at, opcode::back, any_class, put_off(j.e, end, any_class, j.place & ~backwards), length);
    }

    constexpr void take_product(const job& j, node n) {
        if ((j.place & backwards) != 0) std::swap(n.left, n.right);
        const std::uint32_t middle = put_off(n.right, j.next, j.follow, j.place);
        jobs_.push({n.left, j.at, middle, first_of(n.right, j.follow, j.place), j.place});
    }

    constexpr void take_sum(const job& j, node n, label_set first) {
        if (const exclusion word = exclusion_of(nodes_, j.e, op::not_ahead); word.is_boundary)
            return write_set(j, opcode::boundary, first, word.letters);
        const std::uint32_t other = put_off(n.right, j.next, j.follow, j.place);
        write(j.at, opcode::fork, first, put_off(n.left, j.next, j.follow, j.place), other);
    }

    constexpr void take_lookaround(const job& j, node n, label_set first) {
        const bool is_behind = n.kind >= op::behind;
        const bool negated = n.kind == op::not_ahead || n.kind == op::not_behind;
        if (nodes_.at[n.left].kind == op::letters)
            return write_set(j,
                             is_behind ? (negated ? opcode::not_behind : opcode::behind)
                                       : (negated ? opcode::not_ahead : opcode::ahead),
                             first, n.left);
        const std::uint32_t place = outermost_ | in_lookaround | (is_behind ? backwards : 0);
        const std::uint32_t operand = put_off(n.left, add(opcode::found, any_class, 0), any_class, place);
        write(j.at, negated ? opcode::not_look : opcode::look, first, j.next, operand);
    }

    // E{n,m} is n times E and then m - n nested options, and E{n,} is n - 1 times E and then E+. Any match will do for
    // a lookbehind, so it tries the shortest first.
    constexpr void take_loop(const job& j, node loop, label_set first) {
        if ((j.place & backwards) != 0) loop.traits |= trait::lazy;
        const counts n = counts_of(loop);
        const bool lazy = (loop.traits & trait::lazy) != 0;
        if (nodes_.at[loop.left].kind == op::letters && (j.place & (by_forks | backwards)) == 0)
            return take_run(j, loop, first);
        if (n.max == unbounded && n.min == 1 && plan_.code.at[j.at].slot != 0) return take_apart(j, first);
        job rest = j; // Its `next` and `follow` are those of the passes so far, from the last.
        std::uint32_t left = n.max == unbounded ? larger(n.min, 1U) : n.max;
        for (; left != 0 && plan_.code.size <= most_; --left) {
            const std::uint32_t here = left == 1 ? j.at : reserve();
            const bool is_optional = left > n.min;
            const std::uint32_t pass = is_optional ? reserve() : here;
            if (n.max == unbounded && left >= n.min)
                take_endless_pass(j, loop, pass);
            else
                jobs_.push({loop.left, pass, rest.next, rest.follow, j.place});
            const label_set again = n.max == unbounded ? first_of(loop.left, 0, j.place) : 0;
            rest.follow = first_of(loop.left, rest.follow | again, j.place) | (is_optional ? j.follow : 0);
            if (is_optional) write(here, opcode::fork, rest.follow, lazy ? j.next : pass, lazy ? pass : j.next);
            rest.next = here;
        }
        if (left != 0) jobs_.push(j); // So that the translation is seen to be unfinished.
    }

    // E+, at `pass`.
    constexpr void take_endless_pass(const job& j, node loop, std::uint32_t pass) {
        const bool lazy = (loop.traits & trait::lazy) != 0;
        const label_set again = first_of(loop.left, 0, j.place) | j.follow;
        const std::uint32_t choice = add(opcode::fork, again, lazy ? j.next : pass, lazy ? pass : j.next);
        if (pattern_.parser.measured.of.at[loop.left].min != 0)
            return jobs_.push({loop.left, pass, choice, again, j.place | in_loop});
        const std::uint32_t end = add(opcode::leave, again, choice, j.next);
        write(pass, opcode::enter, again, put_off(loop.left, end, again, j.place | in_loop | by_forks));
    }

    // The ends that a run has tried stay failures, unless a lookaround has held with one of them. A lazy run in a loop
    // may come to an end again before it has tried it. A bound on code points would have to be counted anew.
    constexpr void take_run(const job& j, node loop, label_set first) {
        const counts n = counts_of(loop);
        const bool lazy = (loop.traits & trait::lazy) != 0;
        write_set(j, n.min == n.max ? opcode::possessive : lazy ? opcode::lazy : opcode::greedy, first, loop.left);
        instruction& run = plan_.code.at[j.at];
        run.min = static_cast<std::uint16_t>(n.min);
        run.max = n.max == unbounded ? instruction::endless : static_cast<std::int32_t>(n.max);
        plan_.shape.counted += n.max == unbounded ? n.min : n.max;
        const bool is_long = n.max == unbounded || (n.max > n.min + 1 && pattern_.letters() == letter_kind::bytes);
        if (is_long && (j.place & (in_lookaround | (lazy ? in_loop : 0))) == 0)
            run.note = (j.place & in_loop) != 0 ? note_in_loop : note_outside_loops;
    }
};

/// The program of a compile-time pattern.
template <std::size_t Capacity>
constexpr backtracking_plan<Capacity> plan_backtracking(const parsed_pattern<Capacity>& pattern, backtracking_use use) {
    return backtracking_translator<Capacity>(pattern, tuning::most_frozen_instructions, use).translate();
}

} // namespace DTRE_NAMESPACE::detail
