// Bounds the call stack of the recursive functions that rewrite a pattern at run time, by *replay*.
//
// A call that would go too deep is noted, and interrupts its callers, which return as they do after any failure. It is
// then made from further out. Each of the callers is run again from its start, the innermost first, and the calls that
// it had finished are answered from a log. So the functions must be deterministic, and may change nothing but the store
// before their last call. They then make the same nodes, and count the same work, as if they had not been interrupted.
#pragma once

#include <dtre/algebra/node.hpp>
#include <dtre/support/buffer.hpp>
#include <dtre/support/hints.hpp>

#include <cstddef>
#include <cstdint>
#include <new>
#include <utility>

namespace DTRE_NAMESPACE::detail {

/// Constant evaluation does without, since it leaves a deep pattern to run time.
template <class Rewriting, std::size_t Capacity>
struct replayer {};

template <class Rewriting>
class replayer<Rewriting, on_heap> {
public:
    /// A recursive function asks this first. If so, it returns what `make` gets from calling it again.
    bool intercepts() { return !std::exchange(is_calling_, false); }

    /// `function` captures only numbers and pointers.
    template <class Function>
    node_id make(Rewriting& rewriting, Function function) {
        static_assert(sizeof(Function) <= sizeof(call::captures) && alignof(Function) <= alignof(std::uint64_t));
        call made{[](const void* captures) { return (*std::launder(static_cast<const Function*>(captures)))(); }};
        ::new (static_cast<void*>(made.captures)) Function(function);
        return answer(rewriting, made);
    }

private:
    struct call {
        node_id (*invoke)(const void*) = nullptr;
        alignas(std::uint64_t) unsigned char captures[40]{};
        std::uint64_t work = 0; // The work, the depth and the size of the log when it was made.
        std::uint32_t depth = 0;
        std::uint32_t logged = 0;
        std::uint64_t progress = 0; // The work from then to its latest call, which no replay can exceed.
    };

    static constexpr std::uint32_t highest = 16;

    buffer<call, on_heap> open_;
    buffer<node_id, on_heap> log_; // The results of the calls that the open ones have finished.
    std::uint32_t replayed_ = 0;   // A replay has come this far in the log.
    std::uint64_t work_ = 0;       // As it will be when the replay has caught up.
    std::uint32_t height_ = 0;     // How many of the open calls are on the call stack.
    bool is_calling_ = false;

    DTRE_OUTLINE node_id answer(Rewriting& rewriting, call& made) {
        if (rewriting.failed()) return zero_node;
        if (replayed_ < log_.size) {
            if (++replayed_ == log_.size) rewriting.store.work = work_;
            return log_.at[replayed_ - 1];
        }
        const std::uint32_t own = open_.size;
        const std::uint64_t credit = note(rewriting, made);
        if (height_ == highest)
            rewriting.interrupt();
        else
            run(rewriting);
        if (open_.size > own && !resume(rewriting, own, credit)) return zero_node;
        return height_ == 0 ? log_.at[replayed_ = --log_.size] : log_.at[log_.size - 1];
    }

    // Opens a call, and returns how much replay it is worth to keep its caller from being interrupted. Without that, a
    // long sum of deep operands would be replayed for each of them.
    std::uint64_t note(const Rewriting& rewriting, call& made) {
        made.work = rewriting.store.work;
        made.depth = rewriting.depth;
        made.logged = log_.size;
        open_.push(made);
        if (height_ == 0) return ~std::uint64_t{0};
        call& caller = open_.at[open_.size - 2];
        caller.progress = made.work - caller.work;
        return height_ < highest / 2 ? caller.progress : 0;
    }

    // Runs the open calls from the innermost to the one at `own`. False if that is left to a call further out.
    bool resume(Rewriting& rewriting, std::uint32_t own, std::uint64_t credit) {
        while (open_.size > own) {
            const std::uint64_t cost = open_.at[open_.size - 1].progress + 1;
            if (cost > credit) {
                rewriting.interrupt();
                return false;
            }
            credit -= cost;
            rewriting.resume();
            run(rewriting);
        }
        return true;
    }

    // Runs the innermost open call. Unless it is interrupted, its result then takes its place.
    void run(Rewriting& rewriting) {
        const call current = open_.at[open_.size - 1];
        const std::uint32_t own = open_.size;
        replayed_ = current.logged;
        if (replayed_ < log_.size) work_ = std::exchange(rewriting.store.work, current.work);
        const std::uint32_t depth = std::exchange(rewriting.depth, current.depth);
        ++height_;
        is_calling_ = true;
        const node_id result = current.invoke(current.captures);
        --height_;
        rewriting.depth = depth;
        if (rewriting.is_interrupted()) return;
        open_.size = own - 1;
        log_.size = current.logged;
        log_.push(result);
        replayed_ = log_.size;
    }
};

} // namespace DTRE_NAMESPACE::detail
