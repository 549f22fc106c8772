// How long an expression's matches can be, and how large the expression is. All figures saturate at `unbounded`.
#pragma once

#include <dtre/algebra/node.hpp>
#include <dtre/support/bits.hpp>
#include <dtre/support/buffer.hpp>
#include <dtre/support/fault.hpp>

#include <cstddef>
#include <cstdint>

namespace DTRE_NAMESPACE::detail {

struct measure {
    std::uint32_t min;       ///< No match has fewer letters.
    std::uint32_t max;       ///< No match has more.
    std::uint32_t positions; ///< The paper's width, with counts multiplied out, and tags and assertions included.
    std::uint32_t depth;     ///< How deeply it nests, but for the last operands of sums and products.
};

constexpr std::uint32_t saturated(std::uint64_t n) { return n < unbounded ? static_cast<std::uint32_t>(n) : unbounded; }

/// The measures of the nodes of one store, taken as they are asked for.
template <std::size_t Capacity>
struct measures {
    buffer<measure, Capacity> of;

    /// Measures the nodes up to `e`, and returns its measure.
    constexpr measure take(const buffer<node, Capacity>& nodes, node_id e) {
        while (of.size <= e) of.push(combine(nodes.at[of.size]));
        return of.at[e];
    }

private:
    [[nodiscard]] constexpr measure combine(node n) const {
        if (n.kind == op::letters) return {1, 1, 1, 1};
        if (n.kind < op::star)
            return {0, n.kind == op::reference ? limits::positions : 0, n.kind >= op::tag ? 1U : 0U, 1};
        const measure a = of.at[n.left];
        if (n.kind < op::sum) return unary(n, a);
        const measure b = of.at[n.right];
        const std::uint32_t positions = saturated(std::uint64_t{a.positions} + b.positions);
        // An expansion follows the right spine of a sum or a product with a loop.
        const std::uint32_t depth = a.depth >= b.depth ? a.depth + 1 : n.kind > op::product ? b.depth + 1 : b.depth;
        if (n.kind == op::sum) return {a.min < b.min ? a.min : b.min, a.max < b.max ? b.max : a.max, positions, depth};
        if (n.kind == op::conjunction) return {larger(a.min, b.min), smaller(a.max, b.max), positions, depth};
        return {n.kind == op::infiltration ? larger(a.min, b.min) : saturated(std::uint64_t{a.min} + b.min),
                saturated(std::uint64_t{a.max} + b.max), positions, depth};
    }

    static constexpr measure unary(node n, measure a) {
        if (n.kind == op::star || n.kind == op::repeat) {
            const counts times = counts_of(n);
            const std::uint64_t copies = times.max == unbounded ? larger(times.min, 1U) : times.max;
            return {saturated(std::uint64_t{a.min} * times.min), saturated(std::uint64_t{a.max} * times.max),
                    saturated(larger(a.positions, 1U) * copies), a.depth + 1};
        }
        if (n.kind == op::complement) return {0, unbounded, a.positions, a.depth + 1};
        if (n.kind >= op::ahead && n.kind <= op::not_behind) return {0, 0, a.positions, a.depth + 1};
        return {a.min, a.max, a.positions, a.depth + 1};
    }
};

} // namespace DTRE_NAMESPACE::detail
