// Bounds the call stack of an expansion, which recurses as its equations do.
//
// A call that would go too deep is put off instead. All that its callers have still to do must then wait as well, so
// each of them notes that as a *step*, and returns. Once the call stack is empty, the steps are taken in the order in
// which they were noted. Few expressions are that deep, and the others never touch the heap for this.
#pragma once

#include <dtre/support/buffer.hpp>

#include <cstddef>
#include <cstdint>
#include <utility>

namespace DTRE_NAMESPACE::detail {

/// Constant evaluation does without, since it builds no table for a deep pattern.
template <class Step, std::size_t Capacity>
struct agenda {
    static constexpr bool is_waiting = false;

    static constexpr void put_off(const Step&) {}
};

template <class Step>
class agenda<Step, on_heap> {
public:
    buffer<Step, on_heap> steps; ///< The next is on top, except while more are being noted.
    bool is_waiting = false;     ///< A step has been put off, and so must all work be that comes after it.

    /// Whether a call may go ahead. If so, it ends with `leave`.
    constexpr bool enter() {
        if (is_waiting || depth_ == deepest) return false;
        ++depth_;
        return true;
    }

    constexpr void leave() { --depth_; }

    constexpr void put_off(const Step& step) {
        if (!std::exchange(is_waiting, true)) first_noted_ = steps.size;
        steps.push(step);
    }

    constexpr Step next() {
        if (std::exchange(is_waiting, false))
            for (std::uint32_t i = first_noted_, j = steps.size - 1; i < j; ++i, --j)
                std::swap(steps.at[i], steps.at[j]);
        return steps.at[--steps.size];
    }

    /// Makes room for a whole expansion in the middle of another. Returns what `end_apart` needs.
    constexpr std::uint32_t begin_apart() { return std::exchange(depth_, 0); }
    constexpr void end_apart(std::uint32_t depth) { depth_ = depth; }

    constexpr void clear() {
        steps.size = depth_ = 0;
        is_waiting = false;
    }

private:
    static constexpr std::uint32_t deepest = 32;

    std::uint32_t depth_ = 0;
    std::uint32_t first_noted_ = 0;
};

} // namespace DTRE_NAMESPACE::detail
