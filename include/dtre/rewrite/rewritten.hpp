// Turns a raw pattern, which has atomic groups, groups in lookarounds, \K or \G, into one that the engines can run.
#pragma once

#include <dtre/algebra/node.hpp>
#include <dtre/rewrite/atomic.hpp>
#include <dtre/rewrite/context.hpp>
#include <dtre/rewrite/late_groups.hpp>
#include <dtre/rewrite/resolution.hpp>
#include <dtre/rewrite/resumption.hpp>
#include <dtre/support/buffer.hpp>
#include <dtre/support/fault.hpp>
#include <dtre/support/hints.hpp>
#include <dtre/support/stages.hpp>
#include <dtre/syntax/items/flags.hpp>
#include <dtre/syntax/parsed_pattern.hpp>
#include <dtre/syntax/pattern_parser.hpp>

#include <cstddef>
#include <cstdint>
#include <string_view>
#include <utility>

namespace DTRE_NAMESPACE::detail {

template <std::size_t Capacity>
class rewriter {
public:
    constexpr explicit rewriter(parsed_pattern<Capacity>& pattern)
        : pattern_(pattern), rewriting_(pattern), atomics_(rewriting_), groups_(rewriting_, atomics_) {}

    /// What is too much for the compiler stays raw, and is left to run time.
    constexpr void rewrite() {
        std::uint32_t done = 0;
        while (done < pattern_.roots.size && rewrite_root(pattern_.roots.at[done])) ++done;
        pattern_.is_raw = rewriting_.failed();
        if (!pattern_.is_raw) return pattern_.parser.survey_again(rewriting_.store.nodes, pattern_.roots);
        rewriting_.report(done);
    }

private:
    parsed_pattern<Capacity>& pattern_;
    rewrite_context<Capacity> rewriting_;
    atomic_guards<Capacity> atomics_;
    group_deferrer<Capacity> groups_;

    constexpr bool rewrite_root(node_id& root) {
        const bool resumes = pattern_.parser.use == pattern_use::captures && rewriting_.has(root, trait::resumes);
        const node_id e = atomics_.guarded(groups_.with_markers(root));
        check_size(e);
        for (std::uint32_t i = 0; i < pattern_.late.size; ++i) check_size(pattern_.late.at[i].expression);
        // Each late lookaround gets a copy of the whole pattern.
        if (std::uint64_t{pattern_.late.size} * rewriting_.store.nodes.size > 4 * limits::positions)
            rewriting_.fail(errc::size_limit);
        if (resumes) {
            groups_.start_marker();
            check_size(pattern_.resumption = resumption_of(rewriting_, e));
            pattern_.resumes = true;
        }
        if (!rewriting_.failed()) root = e;
        return !rewriting_.failed();
    }

    // The survey that follows may visit every position.
    constexpr void check_size(node_id e) {
        rewriting_.check_size(e);
        if constexpr (Capacity != on_heap) rewriting_.pays(4 * std::uint64_t{rewriting_.size_of(e).positions});
    }
};

template <std::size_t Capacity>
constexpr parsed_pattern<Capacity> rewritten(parsed_pattern<Capacity> pattern) {
    if (pattern.is_raw && !pattern.is_unresolved && pattern.problem.code == errc::none)
        rewriter<Capacity>(pattern).rewrite();
    return pattern;
}

/// Whether a pattern that has been rewritten needs more of the text before a place than a few letters.
template <std::size_t Capacity>
constexpr bool needs_earlier_text(const parsed_pattern<Capacity>& pattern) {
    return pattern.parser.has_unbounded_lookbehind || pattern.start_mark != zero_node;
}

/// Whether the groups of a pattern that has been rewritten may depend on more text than its match does.
template <std::size_t Capacity>
constexpr bool has_groups_to_wait_for(const parsed_pattern<Capacity>& pattern) {
    return pattern.late.size != 0 || (pattern.parser.uses_operators && pattern.parser.groups.count != 0);
}

/// For the partial matcher. It matches as it would otherwise, but only once its groups are certain too. Under & and ~
/// all paths are one term, which is settled as soon as any of them is, so it cannot wait for their lookaheads.
template <std::size_t Capacity>
constexpr parsed_pattern<Capacity> rewritten_to_wait(parsed_pattern<Capacity> pattern) {
    pattern.waits = true;
    if (pattern.is_raw && !pattern.is_unresolved) rewriter<Capacity>(pattern).rewrite();
    const auto& parser = pattern.parser;
    if ((parser.uses_operators && parser.groups.count != 0 && parser.looks_far_ahead) || needs_earlier_text(pattern))
        pattern.problem = {errc::not_in_chunks};
    return pattern;
}

/// Reads patterns at run time. Check the `problem` of the result.
template <std::size_t Capacity = on_heap>
DTRE_OUTLINE parsed_pattern<Capacity> read_patterns(const std::string_view* texts, std::size_t count,
                                                    letter_kind letters, pattern_use use, flag_set flags = 0) {
    parsed_pattern<Capacity> patterns(texts, count, letters, use, flags);
    // Regexes and sets do not depend on the order of the classes, so they take one in which they can share a map.
    patterns.classes.numbers_ascii_last = use == pattern_use::captures || use == pattern_use::spans;
    finish(patterns);
    if (patterns.awaits_resolution()) resolve(patterns);
    finish(patterns);
    return rewritten(std::move(patterns));
}

/// The operand of a late lookaround, as a pattern of its own.
template <std::size_t Capacity>
constexpr parsed_pattern<Capacity> late_pattern(parsed_pattern<Capacity> pattern, std::uint32_t index) {
    pattern.narrow_to(pattern.late.at[index].expression);
    pattern.is_mirrored = pattern.late.at[index].is_mirrored;
    return pattern;
}

} // namespace DTRE_NAMESPACE::detail
