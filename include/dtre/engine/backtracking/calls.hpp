// The ways to call the backtracker. Each makes the memory that it needs: a stack and a credit, or for a program that
// leaves nothing to come back to, neither.
#pragma once

#include <dtre/engine/backtracking/backtracker.hpp>
#include <dtre/engine/backtracking/memory.hpp>
#include <dtre/engine/backtracking/program.hpp>
#include <dtre/engine/backtracking/search.hpp>
#include <dtre/engine/search/backtracking_account.hpp>
#include <dtre/engine/search/plan.hpp>
#include <dtre/engine/tuning.hpp>
#include <dtre/simd/padded_text.hpp>
#include <dtre/support/hints.hpp>
#include <dtre/text/subject.hpp>

#include <cstddef>
#include <cstdint>

namespace DTRE_NAMESPACE::detail {

/// A guess from a few units.
template <letter_reader Reader, class Unit>
constexpr bool seems_ascii(subject<Unit> text, std::size_t from) {
    std::uint32_t units = sizeof(Unit) != 1 ? 0x80 : 0;
    for (std::size_t i = from; reads_code_points<Reader> && i < smaller(text.size, from + 64); i += 8)
        units |= unit_value(text.data[i]);
    return units < 0x80;
}

/// Runs `search` with a setting that has a credit of steps, and pauses the backtracker if that gives way.
template <letter_reader Reader, class Unit, class Search>
DTRE_INLINE constexpr span with_credit(const backtracking_shape& shape, const Reader& reader, subject<Unit> text,
                                       const backtracking_request& request, backtracking_account& account,
                                       std::size_t* slots, Search search) {
    const bool is_line = text.size <= tuning::longest_line && (request.next == rival::dfa || request.filter == nullptr);
    const rival_prices prices{shape.positions, shape.counted, request.bitstream_price, slots != nullptr,
                              is_line || seems_ascii<Reader>(text, request.scan.from)};
    const std::size_t notes = !is_line ? shape.notes : shape.opens_with_run && request.filter != nullptr ? 1 : 0;
    bounded_backtracking_memory memory(account, prices, notes);
    simd::padding room;
    attempt_setting<bounded_backtracking_memory, Reader, Unit> setting(reader, text, room, memory);
    setting.steps =
        account.open(request.next, {request.scan.from, text.size}, request.first_steps, request.filter != nullptr);
    const span found = search(setting);
    account.close(setting.steps);
    if (is_decided(found)) [[likely]]
        return found;
    if (slots != nullptr) forget_groups(slots, shape.groups);
    account.pause(prices, found.start);
    return found;
}

/// One copy of this serves all programs that are interpreted.
template <backtracking_code Code, letter_reader Reader, class Unit>
DTRE_OUTLINE constexpr span search_by_backtracking(Code code, const Reader& reader, subject<Unit> text,
                                                   const backtracking_request& request, search_progress& progress,
                                                   std::size_t* slots) {
    const span found = with_credit(code.program.shape, reader, text, request, progress.backtracking, slots,
                                   [&](auto& setting) DTRE_INLINE_LAMBDA {
                                       return find_by_backtracking(code, setting, request, progress.filter, slots);
                                   });
    if (!is_decided(found) && !request.has_short_search)
        progress.fall_back_until(progress.backtracking.dfas_pause_until());
    return found;
}

/// For a program that never gives way and leaves nothing to come back to. There is so little to set up that each search
/// can do it in place.
template <backtracking_code Code, letter_reader Reader, class Unit>
DTRE_INLINE constexpr span search_in_one_pass(Code code, const Reader& reader, subject<Unit> text,
                                              const backtracking_request& request, filter_cursor& cursor,
                                              std::size_t* slots) {
    no_backtracking_memory memory;
    simd::padding room;
    attempt_setting<no_backtracking_memory, Reader, Unit> setting(reader, text, room, memory);
    return find_by_backtracking(code, setting, request, cursor, slots);
}

/// One attempt with a setting of its own.
template <backtracking_code Code, letter_reader Reader, class Unit>
DTRE_OUTLINE constexpr span attempt_on_credit(Code code, const Reader& reader, subject<Unit> text,
                                              const backtracking_request& request, std::size_t must_end,
                                              backtracking_account& account, std::size_t* slots) {
    return with_credit(code.program.shape, reader, text, request, account, slots,
                       [&](auto& setting)
                           DTRE_INLINE_LAMBDA { return attempt_once(code, setting, request.scan, must_end, slots); });
}

/// The same for a program that is safe without a rival. If it `is_one_pass`, it needs not even a stack.
template <backtracking_code Code, letter_reader Reader, class Unit>
DTRE_INLINE constexpr span attempt_alone(Code code, const Reader& reader, subject<Unit> text, scan_request scan,
                                         std::size_t must_end, std::size_t* slots) {
    if constexpr (Code::is_one_pass) {
        no_backtracking_memory memory;
        simd::padding room;
        attempt_setting<no_backtracking_memory, Reader, Unit> setting(reader, text, room, memory);
        return attempt_once(code, setting, scan, must_end, slots);
    } else {
        backtracking_account account;
        return attempt_on_credit(code, reader, text, {scan, nullptr}, must_end, account, slots);
    }
}

} // namespace DTRE_NAMESPACE::detail
