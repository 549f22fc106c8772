// The backtracker of a run-time pattern, and its memo.
//
// With the memo it tries no fork twice at one position, as in "Efficient Matching with Memoization for Regexes with
// Look-around and Atomic Grouping", by Fujinami and Hasuo. So its time is that of the pattern's size times the text's,
// whatever lookarounds there are. But its memory grows with the text that an attempt reads, so it is the last resort.
#pragma once

#include <dtre/engine/backtracking/backtracker.hpp>
#include <dtre/engine/backtracking/program.hpp>
#include <dtre/engine/backtracking/search.hpp>
#include <dtre/lazy/kept_pattern.hpp>
#include <dtre/plan/backtracking/translator.hpp>
#include <dtre/plan/backtracking/tuning.hpp>
#include <dtre/support/bits.hpp>
#include <dtre/support/buffer.hpp>
#include <dtre/support/error.hpp>
#include <dtre/support/hints.hpp>
#include <dtre/syntax/parsed_pattern.hpp>

#include <cstddef>
#include <cstdint>
#include <utility>

namespace DTRE_NAMESPACE::detail {

/// It never changes, so all threads share it. The pattern must outlive it.
class heap_backtracking {
public:
    DTRE_OUTLINE heap_backtracking(const kept_pattern& pattern, backtracking_use use) {
        const bool for_memo = use == backtracking_use::memo;
        backtracking_plan<on_heap> plan =
            backtracking_translator<on_heap>(pattern.unabridged().pattern,
                                             for_memo ? most_for_memo : tuning::most_heap_instructions, use)
                .translate();
        if (!plan.possible && for_memo) raise(error(errc::too_many_states, "the pattern has too many choices"));
        if (!plan.possible) return;
        const letter_classes<on_heap>& classes = pattern.abridged().classes;
        program_ = {plan.shape, keep(code_, plan.code), keep(bytes_, plan.bytes.made),
                    classes.blocks > 1 ? classes.labels.at : nullptr};
    }

    heap_backtracking(const heap_backtracking&) = delete;
    heap_backtracking& operator=(const heap_backtracking&) = delete;
    ~heap_backtracking() = default;

    [[nodiscard]] bool is_possible() const { return program_.code != nullptr; }
    [[nodiscard]] const backtracking_program& program() const { return program_; }

private:
    static constexpr std::uint32_t most_for_memo = 8 * limits::positions;

    backtracking_program program_{};
    buffer<instruction, on_heap> code_;
    buffer<simd::skipped_bytes, on_heap> bytes_;
};

/// A hash table, with an entry for each fork and each word of 64 positions in which that was tried.
class backtracking_memo {
public:
    static constexpr memory_kind kind = memory_kind::memo;

    std::size_t unwanted = 0;
    std::size_t start = 0;              ///< Of the attempt in hand.
    std::size_t must_not_end = nowhere; ///< What fails there might not for another search, so it has keys of its own.

    /// No lookbehind goes back more than `reach` letters.
    explicit backtracking_memo(std::size_t reach) : reach_(4 * smaller(reach, nowhere / 4)) {}

    [[nodiscard]] DTRE_INLINE open_choice* choices() const { return stack_.at; }

    DTRE_INLINE bool has_room(std::size_t depth) {
        if (depth == stack_.size) [[unlikely]]
            stack_.extend_exactly(doubled(stack_.size));
        return true;
    }

    [[nodiscard]] DTRE_INLINE known_outcome recall(std::uint32_t fork, std::uint32_t empty_passes,
                                                   std::size_t position) const {
        if (used_ == 0) return known_outcome::none;
        const entry& known = place_of(key_of(fork, empty_passes, position), position / 64);
        return (known.fails >> position % 64 & 1) != 0      ? known_outcome::fails
               : (known.is_found >> position % 64 & 1) != 0 ? known_outcome::is_found
                                                            : known_outcome::none;
    }

    DTRE_OUTLINE void remember(const open_choice& fork, known_outcome outcome) {
        if (2 * used_ >= entries_.size) make_room();
        const std::uint64_t key = key_of(fork.index, fork.empty_passes, fork.position);
        entry& known = place_of(key, fork.position / 64);
        if (known.key == 0) ++used_;
        known.key = key;
        known.word = fork.position / 64;
        (outcome == known_outcome::fails ? known.fails : known.is_found) |= std::uint64_t{1} << fork.position % 64;
    }

private:
    struct entry {
        std::uint64_t key; // Zero if it is free.
        std::size_t word;
        std::uint64_t fails;
        std::uint64_t is_found;
    };

    buffer<open_choice, on_heap> stack_;
    buffer<entry, on_heap> entries_;
    std::size_t used_ = 0;
    std::size_t reach_;

    [[nodiscard]] std::uint64_t key_of(std::uint32_t fork, std::uint32_t empty_passes, std::size_t position) const {
        return std::uint64_t{2 * empty_passes + (position == must_not_end ? 1 : 0)} << 32 | (fork + 1);
    }

    static std::uint32_t doubled(std::uint32_t size) {
        if (size > unbounded / 2) raise(error(errc::out_of_memory, "the memo of a search is too large"));
        return larger(2 * size, 64U);
    }

    [[nodiscard]] DTRE_INLINE entry& place_of(std::uint64_t key, std::size_t word) const {
        std::uint64_t i = (key + word * 0x9E3779B97F4A7C15) * 0xD6E8FEB86659FD93 >> 32;
        for (;; ++i)
            if (entry& e = entries_.at[i & (entries_.size - 1)]; e.key == 0 || (e.key == key && e.word == word))
                return e;
    }

    // Drops the entries that no attempt can come to any more.
    DTRE_OUTLINE void make_room() {
        const std::size_t first_word = (start - smaller(start, reach_)) / 64;
        const auto is_live = [=](const entry& e) { return e.key != 0 && e.word >= first_word; };
        std::size_t live = 0;
        for (std::uint32_t i = 0; i < entries_.size; ++i) live += is_live(entries_.at[i]) ? 1U : 0U;
        buffer<entry, on_heap> fresh;
        fresh.extend_exactly(4 * live >= entries_.size ? doubled(entries_.size) : entries_.size);
        const buffer<entry, on_heap> old = std::exchange(entries_, std::move(fresh));
        for (std::uint32_t i = 0; i < old.size; ++i)
            if (is_live(old.at[i])) place_of(old.at[i].key, old.at[i].word) = old.at[i];
        used_ = live;
    }
};

/// The match ends at `must_end`, unless that is `nowhere`.
template <letter_reader Reader, class Unit>
DTRE_OUTLINE span search_with_memo(const backtracking_program& program, const Reader& reader, subject<Unit> text,
                                   const backtracking_request& request, std::size_t must_end, search_progress& progress,
                                   backtracking_memo& memo, std::size_t* slots) {
    simd::padding room;
    attempt_setting<backtracking_memo, Reader, Unit> setting(reader, text, room, memo);
    if (memo.start = request.scan.from; request.filter == nullptr)
        return attempt_once(interpreted_instructions<>{program}, setting, request.scan, must_end, slots);
    return find_by_backtracking(interpreted_instructions<>{program}, setting, request, progress.filter, slots);
}

} // namespace DTRE_NAMESPACE::detail
