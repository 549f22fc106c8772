// Lays out the walk of engine/chunks/horizon.hpp, for one pattern or for all the rules of a set.
//
// The parts of each alternative are given stages in their order. A part joins the first stage, from that of the part
// before it on, whose walk is then no longer than its own and that of the stage's longest part. So `\w+@\w+` has one
// stage, while `.*` and `\s*` never share one, since together they would pass any text.
#pragma once

#include <dtre/algebra/expression_store.hpp>
#include <dtre/algebra/node.hpp>
#include <dtre/engine/search/lead.hpp>
#include <dtre/plan/chunks/reading.hpp>
#include <dtre/plan/chunks/tuning.hpp>
#include <dtre/support/bits.hpp>
#include <dtre/support/buffer.hpp>
#include <dtre/text/subject.hpp>

#include <cstddef>
#include <cstdint>

namespace DTRE_NAMESPACE::detail {

template <std::size_t Capacity>
class stage_planner {
public:
    buffer<lead_stage, Capacity> stages;

    /// Makes the walk cover `root` too, once no step is left.
    constexpr void begin(node_id root, run_guess runs) {
        runs_ = runs;
        here_ = {};
        due_.push({root, false, {}, {}});
    }

    [[nodiscard]] constexpr bool is_done() const { return due_.size == 0; }

    /// Returns the work.
    constexpr std::uint32_t step(const buffer<node, Capacity>& nodes, const readings<Capacity>& read) {
        const visit next = due_.at[--due_.size];
        const node n = nodes.at[next.e];
        if (next.is_within_sum)
            take_alternative(nodes, next);
        else if (const reading& part = read.of.at[next.e]; !has_left_operand(n.kind) || is_opaque(n) || is_short(part))
            return part.is_wide || part.most == 0 ? 20 : place(part);
        else if (const node_id sole = read.sole_operand(nodes, n); sole != zero_node)
            due_.push({sole, false, {}, {}});
        else if (n.kind == op::sum)
            due_.push({next.e, true, here_, here_});
        else
            push_operands(n);
        return 400;
    }

private:
    // A stage, and how many of its bytes the alternative in hand has taken.
    struct cursor {
        std::uint32_t stage;
        std::uint32_t taken;
    };

    struct visit {
        node_id e;
        bool is_within_sum; // Then `e` is the alternatives that are left,
        cursor start;       // this is where each starts,
        cursor furthest;    // and this where the others have ended.
    };

    buffer<visit, Capacity> due_;
    buffer<std::size_t, Capacity> longest_parts_; // Of each stage.
    cursor here_{};
    run_guess runs_;

    // Both operands of a conjunction start at one place, but it does no harm to put one after the other.
    constexpr void push_operands(node n) {
        if (has_right_operand(n.kind)) due_.push({n.right, false, {}, {}});
        due_.push({n.left, false, {}, {}});
    }

    constexpr void take_alternative(const buffer<node, Capacity>& nodes, visit sum) {
        if (here_.stage != sum.furthest.stage ? here_.stage > sum.furthest.stage : here_.taken > sum.furthest.taken)
            sum.furthest = here_;
        here_ = sum.e == zero_node ? sum.furthest : sum.start;
        if (sum.e == zero_node) return;
        const node_id alternative = take_operand(nodes, op::sum, sum.e, zero_node);
        due_.push(sum);
        due_.push({alternative, false, {}, {}});
    }

    static constexpr lead_stage stage_of(const byte_mask& bytes, std::uint32_t most) {
        return {bytes, most == unbounded ? nowhere : most};
    }

    [[nodiscard]] constexpr std::size_t likely_length(const lead_stage& stage) const {
        return smaller<std::size_t>(stage.most, runs_.length(stage.bytes));
    }

    [[nodiscard]] constexpr bool is_short(const reading& part) const {
        return part.most != unbounded && likely_length(stage_of(part.bytes, part.most)) <= tuning::longest_whole_part;
    }

    // The last stage that there may be takes whatever comes.
    constexpr std::uint32_t place(const reading& part) {
        const std::size_t alone = likely_length(stage_of(part.bytes, part.most));
        for (std::uint32_t work = 1000;; work += 1000, here_ = {here_.stage + 1, 0}) {
            stages.extend(here_.stage + 1);
            longest_parts_.extend(here_.stage + 1);
            std::size_t& longest = longest_parts_.at[here_.stage];
            const std::uint32_t taken = saturated(std::uint64_t{here_.taken} + part.most);
            lead_stage joined = stages.at[here_.stage];
            joined.unite(stage_of(part.bytes, taken));
            const std::size_t apart =
                larger(longest + alone + tuning::bytes_per_stage, likely_length(stages.at[here_.stage]));
            if (likely_length(joined) > apart && here_.stage + 1 < tuning::most_stages) continue;
            stages.at[here_.stage] = joined;
            longest = larger(longest, alone);
            here_.taken = taken;
            return work;
        }
    }
};

} // namespace DTRE_NAMESPACE::detail
