// What the first letter of the text can be where an expression matches. The sets may be too large, never too small.
#pragma once

#include <dtre/algebra/letter_classes.hpp>
#include <dtre/algebra/node.hpp>
#include <dtre/rewrite/context.hpp>
#include <dtre/support/buffer.hpp>
#include <dtre/support/hints.hpp>

#include <cstddef>
#include <cstdint>

namespace DTRE_NAMESPACE::detail {

/// Every class of letters, and the end of the text.
inline constexpr label_set anything = ~label_set{0};

/// Where there are several blocks of classes, the top bit stands for its own class and for all later ones.
struct first_set {
    label_set taken;  ///< What a match can start with.
    label_set passed; ///< What an empty match can stand before.
};

template <std::size_t Capacity>
class first_sets {
public:
    constexpr explicit first_sets(rewrite_context<Capacity>& rewriting) : rewriting_(rewriting) {}

    DTRE_OUTLINE constexpr first_set of(node_id e) {
        while (known_.size <= e && rewriting_.pays(20)) known_.push(combine(rewriting_.at(known_.size)));
        return e < known_.size ? known_.at[e] : first_set{};
    }

    /// For `e` followed by something that can start with `next`.
    constexpr label_set first(node_id e, label_set next = anything) {
        const first_set found = of(e);
        return found.taken | (found.passed & next);
    }

    /// What can follow the letter `last` across a \b.
    constexpr label_set beyond_boundary(node_id last, node_id word) {
        const label_set others = ~of(word).taken | later_classes;
        return (of(last).taken & others) == 0 ? others : anything;
    }

private:
    static constexpr label_set later_classes = label_set{1} << 63;

    rewrite_context<Capacity>& rewriting_;
    buffer<first_set, Capacity> known_;

    [[nodiscard]] constexpr label_set labels_of(set_id set) const {
        const letter_classes<Capacity>& classes = rewriting_.pattern.classes;
        label_set labels = classes.labels_of(rewriting_.store.sets, set, 0);
        if (classes.is_sparse()) return labels | later_classes;
        for (std::uint32_t block = 1; block < classes.blocks; ++block)
            if (classes.labels.at[set * classes.blocks + block] != 0) labels |= later_classes;
        return labels;
    }

    [[nodiscard]] constexpr first_set combine(node n) const {
        if (n.kind == op::letters) return {labels_of(n.right), 0};
        if (!has_left_operand(n.kind)) return {0, n.kind == op::zero ? 0 : anything};
        const first_set a = known_.at[n.left];
        const first_set b = has_right_operand(n.kind) ? known_.at[n.right] : a;
        switch (n.kind) {
        case op::sum: return {a.taken | b.taken, a.passed | b.passed};
        case op::product: return {a.taken | (a.passed & b.taken), a.passed & b.passed};
        case op::star:
        case op::repeat: return {a.taken, counts_of(n).min == 0 ? anything : a.passed};
        case op::complement: return {anything, anything};
        case op::ahead: return {0, a.taken | a.passed};
        case op::not_ahead: return {0, rewriting_.at(n.left).kind == op::letters ? ~a.taken | later_classes : anything};
        case op::behind:
        case op::not_behind: return {0, anything};
        default: return a;
        }
    }
};

} // namespace DTRE_NAMESPACE::detail
