// Translates an expression into a program of bitstreams (engine/bitstreams/program.hpp), from right to left.
//
// It gives up on what such a program cannot say: & and ~, a few lookbehinds (lookbehind.hpp), and a loop without
// bound whose body can match nothing. Counts are multiplied out.
#pragma once

#include <dtre/algebra/measure.hpp>
#include <dtre/algebra/node.hpp>
#include <dtre/automaton/purposes.hpp>
#include <dtre/engine/bitstreams/interpreter.hpp>
#include <dtre/engine/bitstreams/program.hpp>
#include <dtre/plan/bitstreams/lookbehind.hpp>
#include <dtre/plan/bitstreams/plan.hpp>
#include <dtre/plan/bitstreams/rules.hpp>
#include <dtre/support/buffer.hpp>
#include <dtre/support/hints.hpp>
#include <dtre/support/stages.hpp>
#include <dtre/syntax/items/flags.hpp>
#include <dtre/syntax/parsed_pattern.hpp>

#include <cstddef>
#include <cstdint>
#include <utility>

namespace DTRE_NAMESPACE::detail {

/// False spares the work of finding out.
template <std::size_t Capacity>
constexpr bool may_be_short(const parsed_pattern<Capacity>& pattern) {
    return pattern.size().positions <= 2 * usual_room.masks;
}

/// A program for a whole text knows where its match ends, which spares it some choices.
enum class match_end : std::uint8_t { known, open };

constexpr match_end end_for(purpose what) { return what == purpose::whole ? match_end::known : match_end::open; }

/// The translation recurses, and gives up past these.
struct mask_nesting {
    std::uint32_t depth;
    std::uint32_t choices; ///< Nested sums, loops and assertions. A loop that needs rounds counts twice.
};

inline constexpr mask_nesting nesting_in_compiler{100, 200}; // Compilers stop at 512 calls.
inline constexpr mask_nesting nesting_at_run_time{40, 20};   // A debug build takes some 40 KiB of stack for these.

template <std::size_t Capacity>
class bitstream_translator {
public:
    constexpr bitstream_translator(const parsed_pattern<Capacity>& pattern, std::size_t most_masks, mask_nesting most)
        : pattern_(pattern), nodes_(pattern.parser.atoms.store.nodes), plan_{bitstream_rules<Capacity>(pattern)},
          most_masks_(most_masks), most_(most),
          fuel_(static_cast<std::int32_t>(per_evaluation(3000) * most_masks / largest_room.masks)),
          folds_(pattern.letters() != letter_kind::bytes) {}

    constexpr bitstream_plan<Capacity> translate(match_end end) && {
        if (pattern_.needs_automata() || pattern_.is_raw || pattern_.has(trait::clears) ||
            pattern_.size().depth > most_.depth || pattern_.size().positions > static_cast<std::uint32_t>(fuel_) ||
            pattern_.parser.groups.count > largest_room.masks || (folds_ && pattern_.classes.blocks != 1))
            return std::move(plan_);
        plan_.moves.push({});
        const onward all =
            before(pattern_.roots.at[0],
                   {at_letters(input::ends), {}, end == match_end::known ? 0 : any_letter, end == match_end::known});
        plan_.moves.at[0] = {move_kind::pass, false, true, all.viable, 0, all.way, {}};
        if (fuel_ > 0 && plan_.written.size() <= most_masks_)
            plan_.finish(pattern_, all.first, sure_groups_ != pattern_.parser.groups.count);
        return std::move(plan_);
    }

private:
    // What follows a place in the pattern: where that is viable, and the way to its first move.
    struct onward {
        mask_id viable;
        bitstream_way way;
        label_set first; // The classes that it can start with, or all if it can end anywhere.
        bool unique;     // It is viable in one place at most.
    };

    // A place in a product, and how many moves there were when the translation came to it.
    struct landmark {
        onward rest;
        std::uint32_t moves;

        // If so, whatever is made of `letters` and comes before it ends where it is first viable.
        [[nodiscard]] constexpr bool stops(label_set letters) const {
            return rest.unique || (rest.first & letters) == 0;
        }
    };

    // The alternatives of an expression that are one letter, as if they were one set.
    struct singles {
        mask_id units = bitstream_rules<Capacity>::nothing;
        label_set classes = 0;
        bool are_folded = false;
        bool are_all = true; // The expression has nothing else, not even a tag.
    };

    static constexpr label_set any_letter = ~label_set{0};
    static constexpr std::uint32_t choices_per_lookbehind = 4; // For the stack that its translation takes.

    const parsed_pattern<Capacity>& pattern_;
    const buffer<node, Capacity>& nodes_;
    bitstream_plan<Capacity> plan_;
    buffer<node_id, Capacity> operands_;
    buffer<bool, Capacity> is_sure_; // For each group. Rewriting may have copied its tags.
    std::size_t most_masks_;
    mask_nesting most_;
    std::int32_t fuel_;     // A visit to a node takes one. At 0 the translation has failed.
    label_set letters_ = 0; // Those of the factor in hand, so far.
    std::uint32_t open_loops_ = 0;
    std::uint32_t sure_groups_ = 0; // Those outside all choices, which every match passes.
    std::uint32_t choices_ = 0;     // Around the place in hand.
    bool folds_;

    constexpr onward refuse(onward rest) {
        fuel_ = 0;
        return rest;
    }

    constexpr onward before(node_id e, onward rest) {
        if (--fuel_ <= 0 || plan_.written.size() > most_masks_) return refuse(rest);
        const node n = nodes_.at[e];
        if (n.kind == op::letters) return before_letter(singles_of(e), rest);
        if (n.kind == op::tag) return {rest.viable, after_tag(n.right, rest.way), rest.first, rest.unique};
        if (n.kind == op::product) return before_product(e, rest);
        const measure size = pattern_.parser.measured.of.at[e];
        if ((n.traits & trait::tagged) != 0 || size.min != size.max || (folds_ && size.max != 0))
            return before_choice(e, rest);
        if (size.max != 0) return before_fixed(e, size.max, rest);
        if (e != one_node) rest.viable = plan_.written.both(condition(e), rest.viable);
        return rest;
    }

    // Where it makes no difference which way is taken, no move is kept.
    constexpr onward before_fixed(node_id e, std::uint32_t length, onward rest) {
        const std::uint32_t moves = plan_.moves.size;
        const onward start = before_choice(e, rest);
        plan_.moves.size = moves;
        return {start.viable, after_units(length, rest.way), start.first, rest.unique};
    }

    // The same goes for factors without groups whose end is sure, as that of `0|[1-9]\d*` is before a dot.
    constexpr onward before_product(node_id e, onward rest) {
        const std::uint32_t base = operands_.size;
        for (; nodes_.at[e].kind == op::product; e = nodes_.at[e].right) operands_.push(nodes_.at[e].left);
        operands_.push(e);
        label_set all_letters = letters_;
        for (landmark goal{rest, plan_.moves.size}; operands_.size > base && fuel_ > 0; all_letters |= letters_) {
            const node_id factor = operands_.at[--operands_.size];
            const landmark next{rest, plan_.moves.size};
            letters_ = 0;
            rest = before(factor, rest);
            if (!goal.stops(letters_)) goal = next;
            if (!goal.stops(letters_) || (nodes_.at[factor].traits & trait::tagged) != 0) {
                goal = {rest, plan_.moves.size};
            } else if (plan_.moves.size != next.moves && has_choices_since(goal.moves)) {
                plan_.moves.size = goal.moves;
                rest.way = move(move_kind::seek, goal.rest.viable, false, goal.rest.way);
            }
        }
        letters_ = all_letters;
        operands_.size = base;
        return rest;
    }

    // Whether the newest moves are more than one seek could be.
    [[nodiscard]] constexpr bool has_choices_since(std::uint32_t moves) const {
        const move_kind last = plan_.moves.at[plan_.moves.size - 1].kind;
        return last != move_kind::pass && (last != move_kind::seek || plan_.moves.size > moves + 1);
    }

    constexpr onward before_choice(node_id e, onward rest) {
        const node n = nodes_.at[e];
        if (choices_ + open_loops_ >= most_.choices) return refuse(rest);
        ++choices_;
        rest = n.kind == op::sum ? before_sum(e, rest) : before_loop(n, rest);
        --choices_;
        return rest;
    }

    // `plain` becomes the positions where the alternative that is taken is a letter with no tag, if there is one.
    constexpr onward before_sum(node_id e, onward rest, mask_id* plain = nullptr) {
        const std::uint32_t base = operands_.size;
        while (e != zero_node) operands_.push(take_operand(nodes_, op::sum, e, zero_node));
        onward later = rest;
        for (const std::uint32_t top = operands_.size; operands_.size > base && fuel_ > 0;) {
            const bool is_last = operands_.size == top;
            const node_id operand = operands_.at[--operands_.size];
            const onward here = before(operand, rest);
            later = is_last ? here : fork(here, later);
            if (plain != nullptr && nodes_.at[operand].kind == op::letters)
                *plain = plan_.written.either(*plain, here.viable);
            else if (plain != nullptr && *plain != bitstream_rules<Capacity>::nothing)
                *plain = plan_.written.make(bitstream_op::except, *plain, here.viable);
        }
        operands_.size = base;
        return later;
    }

    // E{n,m} is n times E and then m - n nested options, and E{n,} is n - 1 times E and then E+.
    constexpr onward before_loop(node loop, onward rest) {
        const counts n = counts_of(loop);
        const bool lazy = (loop.traits & trait::lazy) != 0;
        const node body = nodes_.at[loop.left];
        onward first = rest;
        if (n.max == unbounded) first = before_unbounded(loop.left, n.min != 0, lazy, rest);
        for (std::uint32_t i = n.min; n.max != unbounded && i < n.max && fuel_ > 0; ++i) {
            const onward more = before(loop.left, first);
            if (body.kind == op::letters && !is_folded(body.right))
                first = {plan_.written.either(more.viable, first.viable),
                         move(move_kind::maybe, lazy ? first.viable : more.viable, lazy, first.way),
                         more.first | first.first, false};
            else
                first = lazy ? fork(rest, more) : fork(more, rest);
        }
        for (std::uint32_t i = n.max == unbounded ? 1 : 0; i < n.min && fuel_ > 0; ++i)
            first = before(loop.left, first);
        return first;
    }

    // A group around the single letter of a loop reports the last pass, so `(a|b)+` is `[ab]*(a|b)`.
    constexpr onward before_unbounded(node_id body, bool at_least_once, bool lazy, onward rest) {
        const node_id inner = within_tags(body);
        const singles set = singles_of(inner);
        const measure size = pattern_.parser.measured.of.at[body];
        if (!set.are_all && size.min == 1 && size.max == 1 && (nodes_.at[body].traits & trait::tagged) == 0)
            return before_guarded_run(body, at_least_once, lazy, rest);
        if (!set.are_all) return before_repetition(body, set, at_least_once, lazy, rest);
        if (inner == body) return before_run(set, at_least_once, lazy, rest);
        const onward passes = before_run(set, false, lazy, before(body, rest));
        return at_least_once ? passes : lazy ? fork(rest, passes) : fork(passes, rest);
    }

    // A greedy run ends where it can go no further and stay viable, and a lazy one where the rest first is. If the rest
    // cannot start with its letters, it simply ends with them, and the move need not wait for the rules.
    constexpr onward before_run(const singles& set, bool at_least_one, bool lazy, onward rest) {
        const bool is_plain = !rest.unique && (rest.first & set.classes) == 0;
        const mask_id members = is_plain ? plan_.written.make(bitstream_op::unit, set.units, input::everywhere) : 0;
        const mask_id run = plan_.written.make(bitstream_op::run, set.units, rest.viable);
        const mask_id starts = set.are_folded ? at_letters(run) : run;
        const bitstream_way way = rest.unique || (lazy && !is_plain)
                                      ? move(move_kind::seek, rest.viable, false, rest.way)
                                      : move(move_kind::seek, is_plain ? members : run, true, rest.way);
        if (at_least_one) return {starts, after_units(lazy && !is_plain ? 1 : 0, way), set.classes, false};
        return {plan_.written.either(starts, rest.viable), way, set.classes | rest.first, false};
    }

    // A loop on one letter with conditions, as in `(?:(?!ab).)*`, is a run too: of the places where a pass can start.
    constexpr onward before_guarded_run(node_id body, bool at_least_one, bool lazy, onward rest) {
        auto& written = plan_.written;
        const std::uint32_t moves = plan_.moves.size;
        const onward pass = before(body, {at_letters(input::everywhere), {}, any_letter, false});
        plan_.moves.size = moves;
        const mask_id open = folds_ ? written.either(pass.viable, within_letters()) : pass.viable;
        const mask_id last = written.both(open, written.make(bitstream_op::unit, input::everywhere, rest.viable));
        const mask_id run = written.either(last, written.both(open, written.make(bitstream_op::run, open, last)));
        const bitstream_way way = move(move_kind::seek, lazy ? rest.viable : run, !lazy, rest.way);
        if (at_least_one) return {at_letters(run), after_units(lazy ? 1 : 0, way), pass.first, false};
        return {written.either(at_letters(run), rest.viable), way, pass.first | rest.first, false};
    }

    // Most passes of a loop such as `(?:[^"\\]|\\.)*` take a single letter. Those are treated as a run, by the rules
    // and by the moves, so that only the others cost a round or a choice.
    constexpr onward before_repetition(node_id body, const singles& set, bool at_least_once, bool lazy, onward rest) {
        auto& written = plan_.written;
        if (pattern_.parser.measured.of.at[body].min == 0) return refuse(rest);
        if (open_loops_++ == 0) written.end_stretch();
        const bitstream_way choice = move(move_kind::fork, 0, false, {});
        const bool skips = has_plain_letter(body);
        const onward again{written.guess(), skips ? move(move_kind::seek, 0, true, choice) : choice, any_letter, false};
        mask_id plain = bitstream_rules<Capacity>::nothing;
        const onward pass = skips ? before_sum(body, again, &plain) : before(body, again);
        const mask_id viable = next_guess(again.viable, set, pass.viable, rest.viable);
        written.make(bitstream_op::settle, again.viable, viable);
        if (--open_loops_ == 0) written.end_stretch();
        if (fuel_ <= 0) return rest;

        const onward preferred = lazy ? rest : pass;
        plan_.moves.at[choice.target] = {move_kind::fork,           false, false, preferred.viable, 0, preferred.way,
                                         lazy ? pass.way : rest.way};
        if (skips && lazy) plain = written.make(bitstream_op::except, plain, rest.viable);
        if (skips)
            plan_.moves.at[again.way.target].mask = set.are_folded ? written.either(plain, within_letters()) : plain;
        return at_least_once ? pass : onward{viable, again.way, pass.first | rest.first, false};
    }

    // Where a loop is viable, if after one `pass` it is so at `guess`.
    constexpr mask_id next_guess(mask_id guess, const singles& set, mask_id pass, mask_id rest) {
        auto& written = plan_.written;
        if (set.units == bitstream_rules<Capacity>::nothing) return written.either(pass, rest);
        const mask_id others = written.either(written.make(bitstream_op::except, pass, starts_of(set, guess)), rest);
        const mask_id run = written.make(bitstream_op::run, set.units, others);
        return written.either(set.are_folded ? at_letters(run) : run, others);
    }

    constexpr onward before_letter(const singles& set, onward rest) {
        const mask_id viable = starts_of(set, rest.viable);
        const bitstream_way way = set.are_folded ? move(move_kind::seek, within_letters(), true, rest.way) : rest.way;
        return {viable, after_units(1, way), set.classes, rest.unique};
    }

    // The positions from which one letter of the set leads to `viable`.
    constexpr mask_id starts_of(const singles& set, mask_id viable) {
        auto& written = plan_.written;
        if (!set.are_folded) return written.make(bitstream_op::unit, set.units, viable);
        const mask_id tail = written.either(written.make(bitstream_op::run, input::inner, viable), viable);
        return written.make(bitstream_op::unit, written.make(bitstream_op::except, set.units, input::inner), tail);
    }

    constexpr singles singles_of(node_id e) {
        singles found;
        gather(e, found);
        letters_ |= found.classes;
        return found;
    }

    constexpr void gather(node_id e, singles& found) {
        const node n = nodes_.at[e];
        if (n.kind == op::letters) {
            found.units = plan_.written.either(found.units, plan_.written.units_of(pattern_, n.right));
            found.classes |= pattern_.classes.blocks == 1 ? pattern_.classes.labels.at[n.right] : any_letter;
            found.are_folded = found.are_folded || is_folded(n.right);
        } else if (n.kind == op::sum) {
            while (e != zero_node && --fuel_ > 0) gather(take_operand(nodes_, op::sum, e, zero_node), found);
        } else {
            found.are_all = false;
            if (const node_id inner = n.kind == op::product ? within_tags(e) : zero_node; inner != zero_node)
                gather(inner, found);
        }
    }

    // The only factor of a product that is not a tag, or zero.
    [[nodiscard]] constexpr node_id within_tags(node_id product) const {
        node_id inner = zero_node;
        while (product != one_node) {
            const node_id factor = take_operand(nodes_, op::product, product, one_node);
            if (nodes_.at[factor].kind == op::tag) continue;
            if (inner != zero_node) return zero_node;
            inner = factor;
        }
        return inner;
    }

    [[nodiscard]] constexpr bool has_plain_letter(node_id sum) const {
        while (sum != zero_node)
            if (nodes_.at[take_operand(nodes_, op::sum, sum, zero_node)].kind == op::letters) return true;
        return false;
    }

    // Where an expression that matches no letter holds. At the horizon it may, for all that is known.
    constexpr mask_id condition(node_id e) {
        const mask_id holds = assertion(e);
        return (nodes_.at[e].traits & trait::looks_ahead) != 0 ? plan_.written.either(holds, input::unseen) : holds;
    }

    constexpr mask_id assertion(node_id e) {
        auto& written = plan_.written;
        const node n = nodes_.at[e];
        if (--fuel_ <= 0 || e == one_node) return input::everywhere;
        if (e == zero_node) return written.make(bitstream_op::except, input::everywhere, input::everywhere);
        if (n.kind == op::star || n.kind == op::repeat)
            return counts_of(n).min == 0 ? input::everywhere : assertion(n.left);
        if (n.kind == op::sum || n.kind == op::product) return combined_assertion(e, n.kind);
        const mask_id found = n.kind >= op::behind ? found_behind(n.left) : found_ahead(n.left);
        return n.kind == op::ahead || n.kind == op::behind
                   ? found
                   : written.make(bitstream_op::except, input::everywhere, found);
    }

    constexpr mask_id combined_assertion(node_id e, op kind) {
        if (choices_ + open_loops_ >= most_.choices) return refuse({}).viable;
        ++choices_;
        mask_id all = assertion(take_operand(nodes_, kind, e, zero_node));
        while (e != zero_node && fuel_ > 0) {
            const mask_id next = assertion(take_operand(nodes_, kind, e, zero_node));
            all = kind == op::sum ? plan_.written.either(all, next) : plan_.written.both(all, next);
        }
        --choices_;
        return all;
    }

    constexpr mask_id found_ahead(node_id e) {
        plan_.shape.looks_ahead = true;
        if (const node n = nodes_.at[e]; n.kind == op::letters)
            return plan_.written.make(bitstream_op::unit, plan_.written.units_of(pattern_, n.right), input::everywhere);
        const std::uint32_t moves = plan_.moves.size;
        const mask_id found = before(e, {at_letters(input::everywhere), {}, any_letter, false}).viable;
        plan_.moves.size = moves;
        return found;
    }

    constexpr mask_id found_behind(node_id e) {
        plan_.shape.looks_behind = true;
        const auto ahead = [this](node_id operand) {
            choices_ += choices_per_lookbehind;
            const mask_id found = choices_ + open_loops_ < most_.choices ? found_ahead(operand) : refuse({}).viable;
            choices_ -= choices_per_lookbehind;
            return found;
        };
        return lookbehind_translator<Capacity, decltype(ahead)>{pattern_, plan_.written, fuel_, most_masks_, ahead}
            .ending(e, 0);
    }

    [[nodiscard]] constexpr bool is_folded(set_id set) const { return plan_.written.is_folded(pattern_, set); }

    constexpr mask_id within_letters() {
        const mask_id before_inner = plan_.written.make(bitstream_op::unit, input::inner, input::everywhere);
        return plan_.written.make(bitstream_op::except, before_inner, input::unseen);
    }

    DTRE_OUTLINE constexpr mask_id at_letters(mask_id mask) {
        return folds_ ? plan_.written.make(bitstream_op::except, mask, within_letters()) : mask;
    }

    constexpr onward fork(onward preferred, onward other) {
        return {plan_.written.either(preferred.viable, other.viable),
                move(move_kind::fork, preferred.viable, false, preferred.way, other.way), preferred.first | other.first,
                false};
    }

    // Returns the way to the new move.
    DTRE_OUTLINE constexpr bitstream_way move(move_kind kind, mask_id mask, bool negated, bitstream_way way,
                                              bitstream_way otherwise = {}) {
        plan_.moves.push({kind, negated, false, mask, 0, way, otherwise});
        return {static_cast<std::uint16_t>(plan_.moves.size - 1), 0, 0, 0};
    }

    constexpr bitstream_way after_tag(std::uint32_t slot, bitstream_way way) {
        is_sure_.extend(slot / 2 + 1);
        if (choices_ == 0 && !std::exchange(is_sure_.at[slot / 2], true)) ++sure_groups_;
        if (way.before != 0) way = move(move_kind::pass, input::everywhere, false, way);
        (way.units == 0 && way.after == 0 ? way.after : way.before) = static_cast<std::uint16_t>(slot);
        return way;
    }

    DTRE_OUTLINE constexpr bitstream_way after_units(std::uint32_t count, bitstream_way way) {
        if (way.before != 0 && count != 0) way = move(move_kind::pass, input::everywhere, false, way);
        way.units = static_cast<std::uint16_t>(way.units + count);
        return way;
    }
};

/// The program of a compile-time pattern.
template <std::size_t Capacity>
constexpr bitstream_plan<Capacity> plan_bitstreams(const parsed_pattern<Capacity>& pattern, match_end end) {
    return bitstream_translator<Capacity>(pattern, largest_room.masks, nesting_in_compiler).translate(end);
}

/// That of a run-time pattern.
template <std::size_t Capacity>
constexpr bitstream_plan<Capacity> plan_bitstreams(const parsed_pattern<Capacity>& pattern, match_end end,
                                                   std::size_t most_masks) {
    return bitstream_translator<Capacity>(pattern, most_masks, nesting_at_run_time).translate(end);
}

} // namespace DTRE_NAMESPACE::detail
