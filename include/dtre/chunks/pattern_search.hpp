// The search for one pattern, from one view to the next.
//
// The engines search each view as if the text ended with it, and a *judge* says where the horizon is. Its estimate is
// enough unless a match is found beyond that: the text from there on is just held, and searched again with the next
// chunk. The partial matcher is asked where that would be slower, or would hold too much.
#pragma once

#include <dtre/engine/chunks/horizon.hpp>
#include <dtre/engine/chunks/view.hpp>
#include <dtre/engine/search/plan.hpp>
#include <dtre/support/bits.hpp>
#include <dtre/support/hints.hpp>
#include <dtre/support/utf.hpp>
#include <dtre/text/subject.hpp>
#include <dtre/values/ranges.hpp>

#include <concepts>
#include <cstddef>
#include <cstdint>

namespace DTRE_NAMESPACE::detail {

template <class Judge>
concept chunk_judge = requires(Judge judge, const chunk_view view, attempt_place from) {
    { judge.plan() } -> std::same_as<const horizon_plan&>;
    { judge.estimate(view.text, view.text.size) } -> std::same_as<std::size_t>; // From that floor on.
    { judge.examine(view, from) } -> std::same_as<exact_horizon>;
    { judge.examined() } -> std::same_as<std::uint64_t>; // How far that has got.
};

/// Without a letter that is not all there yet.
DTRE_INLINE constexpr chunk_view with_whole_letters(chunk_view view, const horizon_plan& plan) {
    if (plan.by_code_points && !view.is_last) view.text.size -= unfinished_letter(view.text.data, view.text.size);
    return view;
}

/// Makes an estimate of the horizon the start of a letter.
DTRE_INLINE constexpr std::size_t aligned(std::size_t position, subject<char> text, const horizon_plan& plan) {
    return plan.by_code_points && position < text.size ? start_of_letter(text.data, text.size, position) : position;
}

/// Whether the rest of a view, `from` there on, is better stepped through than held on suspicion.
DTRE_INLINE constexpr bool is_worth_examining(std::uint64_t from, const chunk_view& view, const horizon_plan& plan) {
    const std::size_t rest = view.text.size - view.position_of(from);
    return rest != 0 && (rest > view.slack || plan.is_worth_stepping(smaller(rest, view.fresh), rest));
}

template <finder Finder, chunk_judge Judge>
class pattern_search {
public:
    constexpr pattern_search() = default;
    constexpr pattern_search(Finder finder, Judge judge, attempt_place from = {})
        : finder_(static_cast<Finder&&>(finder)), judge_(static_cast<Judge&&>(judge)), from_(from) {}

    [[nodiscard]] constexpr const horizon_plan& plan() const { return judge_.plan(); }

    /// The first attempt that is undecided.
    [[nodiscard]] constexpr attempt_place from() const { return from_; }

    /// Calls `found` with the place in the view of each match that stands, while `slots` have its groups.
    template <std::invocable<span> Found>
    DTRE_INLINE constexpr void search(const chunk_view& shown, std::size_t* slots, Found found) {
        const chunk_view view = with_whole_letters(shown, plan());
        horizon ahead = first_horizon(view);
        if (ahead.may_have_matches) report(view, ahead, slots, found);
        from_ = from_.moved_to(smaller(ahead.place.offset(), view.end()));
        if (!ahead.is_exact && is_worth_examining(from_.offset(), view, plan()))
            from_ = from_.moved_to(judge_.examine(view, from_).place.offset());
    }

private:
    struct horizon {
        attempt_place place;
        bool may_have_matches;
        bool is_exact;
    };

    [[no_unique_address]] Finder finder_;
    Judge judge_;
    attempt_place from_;
    search_progress progress_;
    std::uint64_t searched_ = 0; // The offset of the view that `progress_` is for.

    DTRE_INLINE constexpr horizon first_horizon(const chunk_view& view) {
        if (view.is_last) return {{view.end() + 1, attempt_kind::later}, true, true};
        const std::uint64_t unread = view.end() - larger(judge_.examined(), from_.offset());
        if (!plan().is_worth_stepping(unread, view.end() - from_.offset()))
            return {{estimate(view), attempt_kind::later}, true, false};
        const exact_horizon exact = judge_.examine(view, from_);
        return {exact.place, exact.may_have_matches && exact.place != from_, true};
    }

    DTRE_INLINE constexpr std::uint64_t estimate(const chunk_view& view) {
        return view.first + aligned(judge_.estimate(view.text, view.position_of(from_.offset())), view.text, plan());
    }

    template <std::invocable<span> Found>
    DTRE_INLINE constexpr void report(const chunk_view& view, horizon& ahead, std::size_t* slots, Found& found) {
        typename Finder::memory memory;
        progress_.shift(capped(view.first - searched_), capped(searched_));
        searched_ = view.first;
        const subject<char> text = view.text;
        std::size_t limit = view.position_of(ahead.place.offset());
        scan_request request{view.position_of(from_.offset()), from_.kind() == attempt_kind::not_empty, false,
                             from_.kind() == attempt_kind::later};
        for (span match; (match = finder_.find(text, request, progress_, &memory, slots)).end != nowhere;) {
            if (match.start >= limit) [[unlikely]] {
                if (!stands(match, view, place_of(request, view), ahead)) break;
                limit = view.position_of(ahead.place.offset());
            }
            found(match);
            request = {match.end, match.start == match.end, false};
        }
        from_ = place_of(request, view);
    }

    DTRE_INLINE static constexpr std::size_t capped(std::uint64_t bytes) {
        return static_cast<std::size_t>(smaller<std::uint64_t>(bytes, tuning::longest_remembered));
    }

    DTRE_INLINE static constexpr attempt_place place_of(scan_request request, const chunk_view& view) {
        return {view.first + request.from, request.is_moved    ? attempt_kind::later
                                           : request.not_empty ? attempt_kind::not_empty
                                                               : attempt_kind::first};
    }

    // For a match that was sought `from` there, and does not start before the horizon. It may end right at it: if it is
    // empty, or if \K has made it so.
    DTRE_OUTLINE constexpr bool stands(span match, const chunk_view& view, attempt_place from, horizon& ahead) {
        if (!ahead.is_exact) {
            const attempt_place suspect = from.moved_to(ahead.place.offset());
            if (plan().is_open_ended && match.end == view.text.size &&
                !is_worth_examining(suspect.offset(), view, plan()))
                return false;
            ahead = {judge_.examine(view, plan().has_keep ? from : suspect).place, true, true};
        }
        const std::uint64_t offset = ahead.place.offset();
        if (view.first + match.start < offset) return true;
        return view.first + match.end == offset &&
               (ahead.place.kind() == attempt_kind::not_empty ||
                (ahead.place.kind() == attempt_kind::first && from.offset() < offset));
    }
};

} // namespace DTRE_NAMESPACE::detail
