// A pattern that was read at run time: its program, and those that a few forms need beside it.
#pragma once

#include <dtre/engine/driver/late_captures.hpp>
#include <dtre/engine/search/plan.hpp>
#include <dtre/lazy/kept_pattern.hpp>
#include <dtre/lazy/program.hpp>
#include <dtre/rewrite/resumption.hpp>
#include <dtre/rewrite/rewritten.hpp>
#include <dtre/support/buffer.hpp>
#include <dtre/support/fault.hpp>
#include <dtre/support/hints.hpp>
#include <dtre/syntax/parsed_pattern.hpp>
#include <dtre/text/subject.hpp>

#include <cstddef>
#include <cstdint>
#include <memory>
#include <string_view>
#include <utility>

namespace DTRE_NAMESPACE::detail {

/// Slots in which no group has a place. A few need no allocation.
class scratch_slots {
public:
    explicit scratch_slots(std::size_t groups) : many_(groups > few ? new std::size_t[2 * groups + 2] : nullptr) {
        forget_groups(data(), groups);
    }

    std::size_t* data() { return many_ ? many_.get() : few_; }

private:
    static constexpr std::size_t few = 31;

    std::unique_ptr<std::size_t[]> many_;
    std::size_t few_[2 * few + 2];
};

/// `Unit` is as for `lazy_program`.
class lazy_pattern {
public:
    /// Check `problem()` before any other use.
    lazy_pattern(std::string_view text, letter_kind letters, program_settings settings,
                 pattern_use use = pattern_use::captures)
        : lazy_pattern(read_patterns(&text, 1, letters, use, settings.flags), settings) {}

    lazy_pattern(parsed_pattern<on_heap>&& pattern, program_settings settings)
        : main_(std::move(pattern), settings), has_markers_(parsed().has_markers()) {
        if (has_markers_ && problem().code == errc::none) add_programs();
    }

    [[nodiscard]] const lazy_program& program() const { return main_; }
    [[nodiscard]] bool has_markers() const { return has_markers_; }
    [[nodiscard]] bool is_anchored() const {
        return problem().code == errc::none && !has_markers_ &&
               detail::is_anchored(parsed().parser.atoms.store.nodes, parsed().roots.at[0], op::not_behind);
    }
    [[nodiscard]] fault problem() const { return parsed().problem; }
    [[nodiscard]] std::uint32_t groups() const { return parsed().parser.groups.shown; }
    [[nodiscard]] std::string_view names() const {
        return {parsed().parser.groups.names.at, parsed().parser.groups.names.size};
    }

    /// The match, if the whole text is one. Fills in `slots`, whatever they held.
    template <class Unit>
    DTRE_INLINE span match(subject<Unit> text, std::size_t* slots) const {
        if (has_markers_) [[unlikely]]
            return match_with_markers(text, slots);
        return main_.match(text, slots);
    }

    // These two are as for `lazy_program`.

    template <question Asked, class Unit>
    DTRE_INLINE span find_first(subject<Unit> text, std::size_t* slots) const {
        if (has_markers_) [[unlikely]]
            return find_first_with_markers(Asked, text, slots);
        return main_.find_first<Asked>(text, slots);
    }

    template <class Unit>
    DTRE_INLINE span find(question asked, subject<Unit> text, scan_request request, search_progress& progress,
                          kept_cache* kept, std::size_t* slots) const {
        if (has_markers_) [[unlikely]]
            return find_with_markers(asked, text, request, progress, kept, slots);
        return main_.find(asked, text, request, progress, kept, slots);
    }

private:
    lazy_program main_;
    bool has_markers_;
    std::unique_ptr<std::unique_ptr<const lazy_program>[]> late_;
    std::unique_ptr<const lazy_program> resumed_[2]; // For a match at the start, and for a search.

    [[nodiscard]] const parsed_pattern<on_heap>& parsed() const { return main_.pattern(); }

    // If so, the engines can write to the slots of the result.
    [[nodiscard]] bool shows_all_groups() const { return main_.groups() == groups(); }

    span without_stale_groups(span found, std::size_t* slots) const {
        if (found.end != nowhere && slots != nullptr) clear_stale_groups(slots, main_.groups(), parsed().reopened);
        return found;
    }

    DTRE_OUTLINE void add_programs() {
        if (shows_all_groups()) return;
        const kept_pattern::whole whole = main_.kept.unabridged();
        late_ = std::make_unique<std::unique_ptr<const lazy_program>[]>(parsed().late.size);
        for (std::uint32_t i = 0; i < parsed().late.size; ++i)
            late_[i] = std::make_unique<const lazy_program>(late_pattern(whole.pattern, i), main_.settings);
        for (std::size_t i = 0; parsed().resumes && i < 2; ++i)
            resumed_[i] = std::make_unique<const lazy_program>(resumed_pattern(whole.pattern, i != 0), main_.settings);
    }

    template <class Unit>
    DTRE_OUTLINE span match_with_markers(subject<Unit> text, std::size_t* shown) const {
        if (shows_all_groups()) return without_stale_groups(main_.match(text, shown), shown);
        scratch_slots slots(main_.groups());
        return main_.match(text, slots.data()).end != nowhere ? completed(text, {0, text.size}, slots.data(), shown)
                                                              : span{};
    }

    template <class Unit>
    DTRE_OUTLINE span find_first_with_markers(question asked, subject<Unit> text, std::size_t* shown) const {
        if (shows_all_groups() && asked == question::search)
            return without_stale_groups(main_.find_first<question::search>(text, shown), shown);
        search_progress progress;
        return find_with_markers(asked, text, {0, false, asked == question::contains}, progress, nullptr, shown);
    }

    // A cache serves one program, so where there is a resumed one, the first search keeps none.
    template <class Unit>
    DTRE_OUTLINE span find_with_markers(question asked, subject<Unit> text, scan_request request,
                                        search_progress& progress, kept_cache* kept, std::size_t* shown) const {
        if (shows_all_groups())
            return without_stale_groups(main_.find(asked, text, request, progress, kept, shown), shown);
        scratch_slots slots(main_.groups());
        const lazy_program* const resumed = resumed_[asked != question::starts_with ? 1 : 0].get();
        const bool resumes = resumed != nullptr && request.resumes();
        const bool needs_slots = !request.any && (shown != nullptr || parsed().start_marker != 0);
        const span found =
            (resumes ? *resumed : main_)
                .find(resumes ? question::starts_with : asked, text, request, progress,
                      resumed != nullptr && !resumes ? nullptr : kept, needs_slots ? slots.data() : nullptr);
        return found.end != nowhere && needs_slots ? completed(text, found, slots.data(), shown) : found;
    }

    // Outer lookarounds go first, since they find the markers of those inside them.
    template <class Unit>
    span completed(subject<Unit> text, span match, std::size_t* slots, std::size_t* shown) const {
        if (parsed().clears_groups) without_stale_groups(match, slots);
        for (std::uint32_t i = shown != nullptr ? parsed().late.size : 0; i-- > 0;)
            add_late_captures(parsed().late.at[i], *late_[i], text, slots, scratch_slots(main_.groups()).data(),
                              main_.groups());
        return shown_match(match, slots, parsed().start_marker, shown, groups());
    }
};

} // namespace DTRE_NAMESPACE::detail
