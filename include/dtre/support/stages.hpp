// Long computations within the compilers' default limits.
//
// One constant evaluation may run only so many statements, but every variable has an evaluation of its own. So a
// job counts its work and pauses, and the next variable of a chain resumes a copy of it. No variable of the chain is
// used at run time, which keeps them all out of the object file.
#pragma once

#include <dtre/support/bits.hpp>
#include <dtre/support/buffer.hpp>
#include <dtre/support/config.hpp>

#include <bit>
#include <concepts>
#include <cstddef>
#include <cstdint>

namespace DTRE_NAMESPACE::detail {

/// What clang allows one evaluation. G++ counts smaller steps, and its limit comes to about the same.
inline constexpr std::uint64_t usual_steps = 1 << 20;

#if defined(DTRE_CONSTEXPR_STEPS)
static_assert(DTRE_CONSTEXPR_STEPS >= 100'000, "DTRE_CONSTEXPR_STEPS must be at least 100000");
inline constexpr std::uint64_t most_steps = smaller(usual_steps, DTRE_CONSTEXPR_STEPS);
#else
inline constexpr std::uint64_t most_steps = usual_steps;
#endif

/// A bound on what one evaluation does, which is `usual` unless the compiler allows fewer steps. It is not
/// consteval, because clang 16 refuses a call of such a function in the initialiser of a template's member.
constexpr std::uint32_t per_evaluation(std::uint32_t usual) {
    return static_cast<std::uint32_t>(usual * most_steps / usual_steps);
}

inline constexpr std::size_t usual_capacity = std::bit_floor(per_evaluation(1 << 19));

/// The most that the buffers of a staged job can hold. EDG refuses a job with larger ones, and most get less there: see
/// automaton/capacity.hpp.
#if defined(DTRE_EDG)
inline constexpr std::size_t staged_capacity = 1 << 15;
#else
inline constexpr std::size_t staged_capacity = usual_capacity;
#endif

/// A job gives up at this many elements, well before it could overflow.
template <std::size_t Capacity>
inline constexpr std::uint32_t crowded = (Capacity == on_heap ? usual_capacity : Capacity) / 2;

/// How much work a builder does before it looks at that again.
template <std::size_t Capacity>
inline constexpr std::uint64_t work_per_check = smaller(10'000U, 4 * crowded<Capacity>);

/// Work is counted in evaluated statements, roughly. A stage stops at the first pause after this much.
inline constexpr std::uint64_t work_per_stage = per_evaluation(250'000);

/// A bound on the work of a whole job. Each stage is one more level of templates, so short stages lower it.
constexpr std::uint64_t per_job(std::uint64_t usual) { return smaller(usual, 200 * work_per_stage); }

template <class Job>
concept resumable = std::copyable<Job> && requires(Job job) {
    job.step();
    { job.done } -> std::convertible_to<bool>;
    { job.work() } -> std::convertible_to<std::uint64_t>;
};

template <resumable Job>
constexpr void finish(Job& job) {
    while (!job.done) job.step();
}

template <resumable Job>
constexpr Job resumed(Job job) {
    const std::uint64_t limit = job.work() + work_per_stage;
    while (!job.done && job.work() < limit) job.step();
    return job;
}

template <class Start>
auto keep() {
    static constexpr auto value = Start::job();
    struct key {
        static constexpr const auto& get() { return value; }
    };
    return key{};
}

/// The value of `Start::job()`, computed once. Whatever is made of staged buffers must be kept this way, inside a
/// function that is never called: with -g, g++ spells out any other constant in full, unused capacity and all, which
/// takes gigabytes.
template <class Start>
inline constexpr const auto& constant_of = decltype(keep<Start>())::get();

/// The job of `Start` after stage number `Stage`.
template <class Start, int Stage>
struct stage {
    static constexpr auto job() {
        if constexpr (Stage == 0)
            return resumed(Start::job());
        else
            return resumed(constant_of<stage<Start, Stage - 1>>);
    }
};

/// `finished<Start>::job` is that job once it is done.
template <class Start, int Stage = 0, bool Done = constant_of<stage<Start, Stage>>.done>
struct finished : finished<Start, Stage + 1> {};

template <class Start, int Stage>
struct finished<Start, Stage, true> {
    static constexpr const auto& job = constant_of<stage<Start, Stage>>;
};

} // namespace DTRE_NAMESPACE::detail
