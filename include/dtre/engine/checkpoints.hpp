// Lets a pass over a text be replayed in reverse, in bounded memory.
//
// Bitstreams and the tagged DFA take notes in one direction and use them in the other. The notes of a long text do not
// fit on the stack, so it is cut into windows, and each window's notes are taken anew when they are needed, from a
// saved state. The states are spaced by binomial checkpointing: room for c of them serves C(c + r, r) windows, at the
// cost of r more passes. With room for 256, one more pass serves 257 windows, two serve 33,153, and no text at all
// needs more than 12.
#pragma once

#include <dtre/support/buffer.hpp>

#include <concepts>
#include <cstddef>

namespace DTRE_NAMESPACE::detail {

template <std::copyable State, std::size_t Capacity>
class checkpoints {
public:
    /// `first` is the state in which window 0 begins.
    constexpr void reset(const State& first) {
        saved_[0] = {0, first};
        size_ = 1;
    }

    constexpr void assign(const checkpoints& other) { copy_elements(saved_, other.saved_, size_ = other.size_); }

    /// The state in which window `wanted` begins, which must not be later than the one asked for before.
    /// `advance(state, window)` takes a state through a window.
    template <std::invocable<State&, std::size_t> Advance>
    constexpr State before(std::size_t wanted, Advance advance) {
        while (saved_[size_ - 1].window > wanted) --size_;
        checkpoint now = saved_[size_ - 1];
        while (now.window < wanted) {
            const std::size_t stop = now.window + stride(wanted - now.window, Capacity + 1 - size_);
            for (; now.window < stop; ++now.window) advance(now.state, now.window);
            if (now.window < wanted) saved_[size_++] = now;
        }
        return now.state;
    }

private:
    struct checkpoint {
        std::size_t window;
        State state;
    };

    checkpoint saved_[Capacity];
    std::size_t size_;

    // How far to go before saving again: as many windows as can later be replayed with one pass less than the whole
    // distance needs. `room` counts the checkpoint that the stretch starts from.
    static constexpr std::size_t stride(std::size_t distance, std::size_t room) {
        if (room == 1) return distance;
        std::size_t served = 1;
        for (std::size_t passes = 1;; ++passes) {
            const std::size_t more = served / passes * room + served % passes * room / passes;
            if (more > distance - served) return served;
            served += more;
        }
    }
};

} // namespace DTRE_NAMESPACE::detail
