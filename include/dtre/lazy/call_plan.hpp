// What is settled for one kind of call on a run-time pattern when the first is made. On a line, the way to an engine
// can cost more than the engine does. So this has all that it takes to refuse most lines, and to start the backtracker.
#pragma once

#include <dtre/engine/backtracking/calls.hpp>
#include <dtre/engine/backtracking/interpreter.hpp>
#include <dtre/engine/backtracking/program.hpp>
#include <dtre/engine/backtracking/search.hpp>
#include <dtre/engine/driver/strategy.hpp>
#include <dtre/engine/search/plan.hpp>
#include <dtre/engine/search/prefilter.hpp>
#include <dtre/engine/tuning.hpp>
#include <dtre/lazy/bitstreams.hpp>
#include <dtre/lazy/reader.hpp>
#include <dtre/sharing/atomic_cell.hpp>
#include <dtre/support/bits.hpp>
#include <dtre/support/hints.hpp>
#include <dtre/text/subject.hpp>

#include <cstddef>
#include <cstdint>

namespace DTRE_NAMESPACE::detail {

/// A *setback* is a line on which the backtracker gives way, or ends with more steps than it has earned. If those are
/// common, it loses its first place. Threads may undo each other's counts, which changes no answer. Nothing is written
/// while all goes well, or once it has lost.
class setback_count {
public:
    setback_count() = default;
    setback_count(const setback_count& other) : count_(other.count_.load()) {}
    setback_count& operator=(const setback_count&) = delete;
    ~setback_count() = default;

    [[nodiscard]] DTRE_INLINE bool is_too_high() const { return count_.load() >= tuning::most_setbacks; }

    DTRE_INLINE void note(bool is_setback) const {
        if (const std::uint32_t count = count_.load(); is_setback)
            count_.store(count + tuning::weight_of_setback);
        else if (count != 0) [[unlikely]]
            count_.store(count - 1);
    }

private:
    mutable atomic_cell<std::uint32_t> count_;
};

struct call_plan {
    std::size_t shortest = 0; ///< Units in a text that can match,
    std::size_t spread = 0;   ///< and how many more it can have.
    byte_mask first{{~std::uint64_t{0}, ~std::uint64_t{0}, ~std::uint64_t{0}, ~std::uint64_t{0}}};

    engine_set engines;
    bool has_groups = false;
    bool is_anchored = false;               ///< A match starts where the call does.
    const search_plan* search = nullptr;    ///< For short texts. Null unless it is a search.
    const prefilter* line_filter = nullptr; ///< Null unless it pays to probe a line before all else.

    const heap_reader* reader = nullptr;
    bool reads_bytes = false;
    const heap_bitstreams* bitstreams = nullptr; ///< Null unless they are short, and for a whole text.

    // For the backtracker, if that comes first.
    const backtracking_program* program = nullptr;
    bool has_fast_rival = false;          ///< It loses its place to no other.
    std::size_t shortest_backtracked = 0; ///< A shorter whole text is only one word to bitstreams.
    std::size_t bitstream_price = 0;      ///< Zero unless they are its rival.
    std::ptrdiff_t steps_for_match = 0;   ///< What the rival takes to place one, and to find its groups.
    setback_count setbacks;

    void limit_size(std::size_t least, std::size_t most) {
        shortest = least;
        spread = smaller(most, nowhere / 2) - smaller(most, least);
    }

    /// Takes the bytes that an anchored `program` can start with.
    void limit_first() {
        const code_point_reader<class_id>& letters = reader->by_code_points();
        for (std::uint32_t byte = 0; byte < (reads_bytes ? 256 : first_beyond_ascii); ++byte)
            if (!may_be_among(program->code[0].first, letters.classes[byte]))
                first.words[byte / 64] &= ~(std::uint64_t{1} << byte % 64);
    }

    template <class Unit>
    [[nodiscard]] DTRE_INLINE bool refuses(subject<Unit> text, std::size_t from) const {
        if (text.size - from - shortest > spread) return true;
        return sizeof(Unit) == 1 && is_anchored && from != text.size && !first.has(text.data[from]);
    }

    /// The first block of hits in a text that is not refused. It has none only if there is no match.
    template <class Unit>
    [[nodiscard]] DTRE_INLINE simd::block probe(subject<Unit> text) const {
        simd::block hits{nowhere / 2, 1};
        if constexpr (sizeof(Unit) == 1)
            if (line_filter != nullptr && text.size <= tuning::longest_line) [[likely]]
                hits = find_hits(*line_filter, text, line_filter->lead_min);
        return {pinned(hits.base), pinned(hits.bits)};
    }

    /// For a whole text that the `bitstreams` suit.
    template <class Unit>
    DTRE_INLINE bool match_by_bitstreams(subject<Unit> text, std::size_t* slots) const {
        forget_skipped(bitstreams->program().shape, slots);
        return reader->with<Unit>([&](const auto& letters)
                                      DTRE_INLINE_LAMBDA { return bitstreams->quick().matches(letters, text, slots); });
    }

    [[nodiscard]] DTRE_INLINE bool backtracks() const { return program != nullptr && !setbacks.is_too_high(); }

    // These two are for a call that `backtracks`, from the start of the text.

    template <class Unit>
    DTRE_INLINE span attempt(subject<Unit> text, std::size_t must_end, std::size_t* slots) const {
        if constexpr (sizeof(Unit) == 1) {
            if (program->shape.choices == 0)
                return reads_bytes ? pass_once<byte_reader<class_id>>(text, must_end, slots)
                                   : pass_once<code_point_reader<class_id>>(text, must_end, slots);
            if (reads_bytes) return attempt_with<byte_reader<class_id>>(text, must_end, slots);
        }
        return attempt_with<code_point_reader<class_id>>(text, must_end, slots);
    }

    DTRE_INLINE span search_line(subject<char> text, simd::block hits, std::size_t* slots) const {
        return reads_bytes ? search_with<byte_reader<class_id>>(text, hits, slots)
                           : search_with<code_point_reader<class_id>>(text, hits, slots);
    }

private:
    template <letter_reader Reader>
    DTRE_OUTLINE span pass_once(subject<char> text, std::size_t must_end, std::size_t* slots) const {
        return attempt_alone(interpreted_instructions<true>{*program}, reader->as<Reader>(), text, {0, false, false},
                             must_end, slots);
    }

    template <letter_reader Reader, class Unit>
    DTRE_OUTLINE span attempt_with(subject<Unit> text, std::size_t must_end, std::size_t* slots) const {
        return backtrack<Reader>(text, nullptr, slots, [&](auto& setting) DTRE_INLINE_LAMBDA {
            return attempt_once(interpreted_instructions<>{*program}, setting, {0, false, false}, must_end, slots);
        });
    }

    template <letter_reader Reader>
    DTRE_OUTLINE span search_with(subject<char> text, simd::block hits, std::size_t* slots) const {
        return backtrack<Reader>(text, &search->filter, slots, [&](auto& setting) DTRE_INLINE_LAMBDA {
            hit_cursor cursor{hits};
            setting.record_in(slots);
            return backtracking_search(interpreted_instructions<>{*program}, setting, line_filter, cursor)
                .find({0, false, false}, nowhere);
        });
    }

    template <letter_reader Reader, class Unit, class Search>
    DTRE_INLINE span backtrack(subject<Unit> text, const prefilter* filter, std::size_t* slots, Search find) const {
        backtracking_account account;
        const backtracking_request request{.scan = {0, false, false},
                                           .filter = filter,
                                           .next = bitstream_price != 0 ? rival::bitstreams : rival::dfa,
                                           .bitstream_price = bitstream_price,
                                           .first_steps = tuning::first_steps_on_line + steps_for_match};
        return with_credit(program->shape, reader->as<Reader>(), text, request, account, slots,
                           [&](auto& setting) DTRE_INLINE_LAMBDA {
                               const span found = find(setting);
                               const std::ptrdiff_t left = setting.steps - (found.end == nowhere ? steps_for_match : 0);
                               if (left < 0 && found.end != nowhere) account.reach(found.end);
                               const bool is_dear =
                                   !is_decided(found) || (left < 0 && left + account.grant(setting.memory.prices) < 0);
                               setbacks.note(is_dear && has_fast_rival);
                               return found;
                           });
    }
};

} // namespace DTRE_NAMESPACE::detail
