// The capture groups of a pattern while it is read: their numbers, their names, and what a call of one needs.
#pragma once

#include <dtre/algebra/node.hpp>
#include <dtre/support/buffer.hpp>
#include <dtre/support/fault.hpp>
#include <dtre/support/hash_index.hpp>
#include <dtre/syntax/items/flags.hpp>

#include <cstddef>
#include <cstdint>
#include <string_view>

namespace DTRE_NAMESPACE::detail {

/// All that is needed to read a group again.
struct group_place {
    std::uint32_t offset;
    flag_set flags;
    std::uint32_t base; ///< What is added to the number in a call.
};

enum class call_state : std::uint8_t { not_called, being_read, known };

/// Where several groups have one number, this is about the first.
struct group_entry {
    group_place place;
    const char* name;
    std::uint32_t name_size;
    bool is_shared;      ///< There are several, or references will make copies of its lookaround that differ.
    bool is_never_empty; ///< Known only under (*ECMASCRIPT).
    call_state state;
    node_id body;              ///< What a call stands for, once that is known.
    std::uint32_t empty_calls; ///< If that can match nothing: 1, and as many as the calls in it have.
};

template <std::size_t Capacity>
class group_list {
public:
    buffer<group_entry, Capacity> entries; ///< That of group g is at `g - 1`.
    std::uint32_t last = 0;                ///< The number of the group that was opened last.

    // Once the pattern has been read.
    buffer<char, Capacity> names; ///< As in group_names.hpp.
    std::uint32_t shown = 0;      ///< How many groups a result has.
    std::uint32_t count = 0;      ///< How many the engines find. Rewriting adds some that no result shows.

    /// Opens the next group, whose name may be empty. Doing so again, at the same place, changes nothing.
    constexpr errc open(std::string_view name, group_place place, bool may_share_name) {
        if (++last > entries.size)
            entries.push({place, nullptr, 0, false, false, call_state::not_called, zero_node, 0});
        if (last > limits::count) return errc::count_limit;
        group_entry& entry = entries.at[last - 1];
        entry.is_shared = entry.is_shared || entry.place.offset != place.offset;
        if (name.empty()) return errc::none;
        if (entry.name_size != 0) return name == name_of(last) ? errc::none : errc::renamed_group;
        entry.name = name.data();
        entry.name_size = static_cast<std::uint32_t>(name.size());
        if (find(name) != 0) return may_share_name ? errc::none : errc::duplicate_group_name;
        named_.push(last);
        index_.add(hash_of(name));
        return errc::none;
    }

    /// Of all that were opened after the group `earlier`.
    constexpr void mark_as_shared(std::uint32_t earlier) {
        while (earlier < last) entries.at[earlier++].is_shared = true;
    }

    /// The first group with this name, or 0.
    [[nodiscard]] constexpr std::uint32_t find(std::string_view name) const {
        for (std::uint32_t id = index_.head.at[hash_of(name) & index_.mask]; id > forgotten_; id = index_.next.at[id])
            if (name_of(named_.at[id - 1]) == name) return named_.at[id - 1];
        return 0;
    }

    [[nodiscard]] constexpr std::string_view name_of(std::uint32_t group) const {
        return {entries.at[group - 1].name, entries.at[group - 1].name_size};
    }

    /// For another pattern.
    constexpr void clear() {
        entries.size = last = 0;
        forgotten_ = named_.size;
    }

    /// Makes these the groups of the results.
    constexpr void publish() {
        shown = count = entries.size;
        for (std::uint32_t group = 1, listed = 0; named_.size != 0 && group <= count; ++group) {
            if (entries.at[group - 1].name_size == 0) continue;
            for (; ++listed < group;) names.push(',');
            for (const char c : name_of(group)) names.push(c);
            names.push(',');
        }
    }

    /// For a list on the heap. Keeps only what was published.
    constexpr void discard_entries() {
        entries = {};
        named_ = {};
        index_ = {};
        names.shrink_to_fit();
    }

private:
    buffer<std::uint32_t, Capacity> named_;
    hash_index<Capacity> index_;
    std::uint32_t forgotten_ = 0; // The names up to this one are those of earlier patterns.

    static constexpr std::uint32_t hash_of(std::string_view name) {
        std::uint32_t hash = 0;
        for (const char c : name) hash = hash * 31 + static_cast<unsigned char>(c);
        return hash;
    }
};

} // namespace DTRE_NAMESPACE::detail
