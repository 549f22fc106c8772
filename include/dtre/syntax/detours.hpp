// The books on calls, such as (?&name), which stand for a group without its captures.
//
// The parser makes a *detour* to read the group again, once, and then comes back. The group may come later in the
// pattern, so a pattern with calls or references is first read through to find where its groups are. \X is read on a
// detour too.
#pragma once

#include <dtre/algebra/node.hpp>
#include <dtre/support/bits.hpp>
#include <dtre/support/buffer.hpp>
#include <dtre/support/fault.hpp>
#include <dtre/syntax/group_list.hpp>
#include <dtre/syntax/items/assertions.hpp>
#include <dtre/syntax/items/cursor.hpp>
#include <dtre/syntax/items/flags.hpp>
#include <dtre/syntax/items/group_heads.hpp>

#include <cstddef>
#include <cstdint>

namespace DTRE_NAMESPACE::detail {

/// The group that a call or a reference names, or 0 if there is none. `base` is as in `group_place`.
template <std::size_t Capacity>
constexpr std::uint32_t called_by(const group_head& call, const group_list<Capacity>& groups, std::uint32_t base) {
    if (call.number == 0) return groups.find(call.name);
    const std::uint64_t number = smaller<std::uint64_t>(call.number, unbounded);
    const std::uint64_t group =
        call.sign == '-' ? groups.last + 1 - number : number + (call.sign == '+' ? groups.last : base);
    return group <= groups.entries.size ? static_cast<std::uint32_t>(group) : 0;
}

/// What to come back to.
struct detour {
    const char* text;
    std::uint32_t size;
    std::uint32_t at;
    std::uint32_t start; ///< Of the call.
    flag_set flags;
    std::uint32_t last_group;
    std::uint32_t called;      ///< 0 for \X.
    std::uint32_t empty_calls; ///< Of the calls that it has had so far, as in `group_entry`.
};

template <std::size_t Capacity>
class detours {
public:
    enum class stage : std::uint8_t { no_calls, put_off, followed };

    buffer<detour, Capacity> open;
    stage calls = stage::no_calls;
    node_id cluster = zero_node; ///< \X, once it has been read.

    /// Moves to the parenthesis of group `called`, or if that is 0, to that of `grapheme_cluster`.
    constexpr void leave(cursor& in, reading_mode& mode, group_list<Capacity>& groups, std::uint32_t called,
                         std::uint32_t start) {
        open.push({in.text, in.size, in.at, start, mode.flags, groups.last, called, 0});
        if (called == 0) {
            in = cursor(grapheme_cluster);
            mode.flags = mode.letters == letter_kind::bytes ? flag::properties : flag::code_points;
            return;
        }
        group_entry& entry = groups.entries.at[called - 1];
        entry.state = call_state::being_read;
        in.at = entry.place.offset;
        mode.flags = entry.place.flags;
        groups.last = called - 1;
    }

    /// Notes a call of a group that is known. A row of parts that can match nothing costs automata the square of its
    /// length, and calls of calls make that length exponential.
    constexpr void note_call(cursor& in, const group_entry& called, std::uint32_t start) {
        if (open.size != 0 && (open.at[open.size - 1].empty_calls += called.empty_calls) > most_empty_calls)
            open.at[open.size - 1].empty_calls = most_empty_calls;
        if (called.empty_calls > most_empty_calls) in.fail(errc::size_limit, start);
    }

    /// `bytes` have been read, and gave `body`. Returns where the call starts.
    constexpr std::uint32_t come_back(cursor& in, reading_mode& mode, group_list<Capacity>& groups, node_id body,
                                      bool is_nullable, std::uint32_t bytes) {
        const detour back = open.at[--open.size];
        (back.called != 0 ? groups.entries.at[back.called - 1].body : cluster) = body;
        in = cursor({back.text, back.size});
        in.at = back.at;
        mode.flags = back.flags;
        groups.last = back.last_group;
        if (back.called != 0) {
            group_entry& entry = groups.entries.at[back.called - 1];
            entry.state = call_state::known;
            entry.empty_calls = is_nullable ? back.empty_calls + 1 : 0;
            note_call(in, entry, back.start);
        }
        // Groups that nest are read again for each of them that is called.
        if ((read_again_ += bytes) > 4 * limits::pattern_bytes) in.fail(errc::size_limit, back.start);
        return back.start;
    }

private:
    static constexpr std::uint32_t most_empty_calls = 2000;

    std::size_t read_again_ = 0;
};

} // namespace DTRE_NAMESPACE::detail
