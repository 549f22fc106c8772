// The judge of a compile-time pattern, with frozen tables. One that has none gets that of a run-time pattern.
#pragma once

#include <dtre/automaton/purposes.hpp>
#include <dtre/compiled/pattern.hpp>
#include <dtre/compiled/sources.hpp>
#include <dtre/compiled/steps.hpp>
#include <dtre/compiled/tables.hpp>
#include <dtre/engine/chunks/horizon.hpp>
#include <dtre/engine/chunks/partial_matcher.hpp>
#include <dtre/engine/nfa_table.hpp>
#include <dtre/plan/chunks/outline.hpp>
#include <dtre/rewrite/rewritten.hpp>
#include <dtre/support/diagnostic.hpp>
#include <dtre/support/stages.hpp>

#include <cstddef>
#include <cstdint>
#include <type_traits>

namespace DTRE_NAMESPACE::detail {

struct partial_table : nfa_table {
    const std::uint64_t* living;        ///< Null if none can be doomed.
    const std::uint64_t* looking_ahead; ///< Null if there are no groups to wait for.

    [[nodiscard]] constexpr std::uint32_t entry_for(std::uint32_t context, attempt_kind kind) const {
        return entries[attempt_kinds * context + static_cast<std::uint32_t>(kind)];
    }
    [[nodiscard]] constexpr std::uint32_t class_count() const { return classes; }
    [[nodiscard]] constexpr bool may_be_doomed() const { return living != nullptr; }
    [[nodiscard]] constexpr bool is_doomed(std::uint32_t state) const { return !has(living, state); }
    [[nodiscard]] constexpr bool needs_letter(std::uint32_t state) const {
        return looking_ahead != nullptr && has(looking_ahead, state);
    }

private:
    static constexpr bool has(const std::uint64_t* set, std::uint32_t state) {
        return (set[state / 64] >> state % 64 & 1) != 0;
    }
};

template <pattern_source Source>
struct frozen_partial_nfa {
    using nfa = frozen_nfa<Source, purpose::partial>;

    static constexpr std::size_t words = (nfa::states + 63) / 64;
    static constexpr bool has_operators = finished<Source>::job.parser.uses_operators;
    static constexpr bool waits = has_groups_to_wait_for(finished<Source>::job);

    static constexpr state_set<words> living = living_states<words>(nfa::table, has_operators ? nfa::states : 0, false);

    static constexpr state_set<words> looking_ahead = [] {
        state_set<words> found{};
        for (std::uint32_t s = 1; s < nfa::states; ++s)
            if (nfa::built::job.terms.looks_ahead(s)) found.add(s);
        return found;
    }();

    static constexpr partial_table table{nfa::table, has_operators ? living.words : nullptr,
                                         waits ? looking_ahead.words : nullptr};
};

// `Raw` is the source as it was read, before any rewriting.

template <pattern_source Raw>
struct waiting_source {
    static constexpr const auto& texts = Raw::texts;
    static constexpr auto job() { return rewritten_to_wait(finished<Raw>::job); }
    static constexpr sentence say() { return sentence{} << describe(errc::not_in_chunks); }
};

template <pattern_source Raw>
struct outline_start {
    static constexpr auto job() { return outliner<capacity_of<Raw>>(finished<Raw>::job, text_shape::usual); }
};

template <pattern_source Raw>
struct open_attempts_source {
    static constexpr const auto& texts = Raw::texts;
    static constexpr auto job() { return finished<outline_start<Raw>>::job.open_attempts.pattern(); }
};

template <pattern_source Raw>
struct frozen_outline {
    using outline = finished<outline_start<Raw>>;

    static constexpr bool has_wide_loop = outline::job.open_attempts.is_needed();
    static constexpr auto stages = freeze<lead_stage, outline::job.walk.stages.size>(outline::job.walk.stages);
};

/// With `prefer_size` there is none, and the partial matcher reads all of the text.
template <pattern_source Raw, build_options Options>
consteval bool has_estimate() {
    if constexpr (Options.prefer_size)
        return false;
    else if constexpr (frozen_outline<Raw>::has_wide_loop)
        return !strategy_of<open_attempts_source<Raw>, Options, task{question::search, false, true}>.needs_heap();
    else
        return true;
}

template <pattern_source Raw, build_options Options>
inline constexpr horizon_plan horizon_plan_of = [] {
    if constexpr (has_estimate<Raw, Options>())
        return frozen_outline<Raw>::outline::job.plan_with(frozen_outline<Raw>::stages.at);
    else
        return plan_without_estimate(finished<Raw>::job);
}();

/// The partial matcher runs `Waiting`.
template <pattern_source Raw, pattern_source Waiting, build_options Options>
class frozen_judge {
public:
    static constexpr const horizon_plan& plan() { return horizon_plan_of<Raw, Options>; }

    DTRE_INLINE static constexpr std::size_t estimate(subject<char> text, std::size_t floor) {
        const std::size_t walked = plan().walk_back(text, floor);
        if constexpr (plan().has_estimate)
            if constexpr (frozen_outline<Raw>::has_wide_loop) return smaller(walked, find_open_attempt(text, floor));
        return walked;
    }

    DTRE_OUTLINE constexpr exact_horizon examine(const chunk_view& view, attempt_place from) {
        return partial_matcher(nfa::table, frozen_classes<Waiting, Options.prefer_size>::reader, plan(), view, memory_)
            .run(from);
    }

    [[nodiscard]] constexpr std::uint64_t examined() const { return memory_.next.offset(); }

private:
    using nfa = frozen_partial_nfa<Waiting>;

    partial_memory<nfa::nfa::states> memory_;

    DTRE_OUTLINE static constexpr std::size_t find_open_attempt(subject<char> text, std::size_t floor) {
        using finder = finder_for<open_attempts_source<Raw>, Options, question::search, false>;
        search_progress progress;
        const span found = finder::find(subject<char>{text.data + floor, text.size - floor}, {0, false, false},
                                        progress, nullptr, nullptr);
        return found.start != nowhere ? floor + found.start : nowhere;
    }
};

/// Defined in regex_searcher.hpp, which needs the heap.
template <class Source>
class tier_judge;

template <class Source>
struct needs_heap_for_chunks {
    static constexpr sentence say() {
        return sentence{} << "too large for a table, include <dtre/regex_searcher.hpp>, to build it at run time";
    }
};

/// `Source` is `Raw` once that has been checked.
template <pattern_source Raw, pattern_source Source, build_options Options>
consteval auto chunk_judge_type() {
    using substitute = typename Raw::substitute;
    using waiting =
        std::conditional_t<has_groups_to_wait_for(finished<Source>::job) || needs_earlier_text(finished<Source>::job),
                           waiting_source<Raw>, Source>;
    constexpr bool can_wait = finished<waiting>::job.problem.code == errc::none;
    if constexpr (std::is_same_v<Source, substitute> || !insist<can_wait, waiting_source<Raw>>::value)
        return std::type_identity<frozen_judge<substitute, substitute, Options>>{};
    else if constexpr (has_nfa<waiting, purpose::partial>)
        return std::type_identity<frozen_judge<Raw, waiting, Options>>{};
    else if constexpr (insist<requires { sizeof(tier_judge<Source>); }, needs_heap_for_chunks<Source>>::value)
        return std::type_identity<tier_judge<Source>>{};
    else
        return std::type_identity<frozen_judge<substitute, substitute, Options>>{};
}

template <pattern_source Raw, build_options Options>
using chunk_judge_for = typename decltype(chunk_judge_type<Raw, checked<Raw>, Options>())::type;

} // namespace DTRE_NAMESPACE::detail
