// The classes of the code points beyond ASCII. Under (?u), `\w` alone cuts them into 1,500 segments, but patterns that
// differ in their ASCII letters mostly agree beyond them. So a program has one map of each kind, however many patterns
// use it.
#pragma once

#include <dtre/algebra/letter_classes.hpp>
#include <dtre/plan/class_map.hpp>
#include <dtre/sharing/turns.hpp>
#include <dtre/support/buffer.hpp>
#include <dtre/support/hints.hpp>

#include <atomic>
#include <cstddef>
#include <cstdint>
#include <memory>

namespace DTRE_NAMESPACE::detail {

/// The arrays of a `code_point_reader`. They give ASCII the class of the first letter beyond it.
class code_point_map {
public:
    struct release {
        void operator()(const code_point_map* map) const noexcept { map->drop_owner(); }
    };

    using owner = std::unique_ptr<const code_point_map, release>;

    buffer<char32_t, on_heap> starts;
    buffer<class_id, on_heap> of_segment;
    buffer<class_id, on_heap> direct;
    buffer<std::uint16_t, on_heap> pages;

    DTRE_OUTLINE static owner of(const letter_classes<on_heap>& classes) {
        const letter_classes<on_heap> beyond = beyond_ascii(classes);
        std::uint32_t hash = 0;
        for (std::uint32_t i = 0; i < beyond.starts.size; ++i)
            hash = 31 * hash + static_cast<std::uint32_t>(beyond.starts.at[i]) + beyond.of_segment.at[i];
        static constinit registry all;
        const turn own(all.is_busy);
        code_point_map*& chain = all.chains[hash % chain_count];
        code_point_map* map = chain;
        while (map != nullptr && (map->hash_ != hash || !map->is_of(beyond))) map = map->next_;
        if (map == nullptr) chain = map = new code_point_map(beyond, all, hash, chain);
        ++map->owners_;
        return owner(map);
    }

    [[nodiscard]] owner share() const {
        const turn own(home_.is_busy);
        ++owners_;
        return owner(this);
    }

private:
    static constexpr std::size_t chain_count = 251;

    // All the maps that there are. Whoever follows or changes a chain, or a count of owners, has a turn.
    struct registry {
        code_point_map* chains[chain_count]{};
        std::atomic<bool> is_busy{false};
    };

    registry& home_; // Each shared library of a program may have its own, and may free what another has made.
    std::uint32_t hash_;
    code_point_map* next_;
    mutable std::size_t owners_ = 0;

    code_point_map(const letter_classes<on_heap>& beyond, registry& home, std::uint32_t hash, code_point_map* next)
        : home_(home), hash_(hash), next_(next) {
        starts.extend_exactly(beyond.starts.size);
        of_segment.extend_exactly(beyond.starts.size);
        write_segments(beyond, starts.at, of_segment.at);
        direct.extend_exactly(direct_letters(beyond, letter_kind::utf8, false));
        write_direct(beyond, direct.at, direct.size);
        pages.extend_exactly(page_entries(beyond, letter_kind::utf8, false));
        if (pages.size != 0) write_pages(beyond, pages.at);
    }

    static letter_classes<on_heap> beyond_ascii(const letter_classes<on_heap>& classes) {
        letter_classes<on_heap> beyond;
        const std::uint32_t first = classes.segment_of(first_beyond_ascii);
        beyond.starts.extend_exactly(classes.starts.size - first);
        beyond.of_segment.extend_exactly(beyond.starts.size);
        for (std::uint32_t i = 0; i < beyond.starts.size; ++i) {
            beyond.starts.at[i] = i == 0 ? 0 : classes.starts.at[first + i];
            beyond.of_segment.at[i] = classes.of_segment.at[first + i];
        }
        return beyond;
    }

    [[nodiscard]] bool is_of(const letter_classes<on_heap>& beyond) const {
        bool same = starts.size == beyond.starts.size;
        for (std::uint32_t i = 0; same && i < starts.size; ++i)
            same = starts.at[i] == beyond.starts.at[i] && of_segment.at[i] == beyond.of_segment.at[i];
        return same;
    }

    DTRE_OUTLINE void drop_owner() const noexcept {
        const turn own(home_.is_busy);
        if (--owners_ != 0) return;
        code_point_map** link = &home_.chains[hash_ % chain_count];
        while (*link != this) link = &(*link)->next_;
        *link = next_;
        delete this;
    }
};

} // namespace DTRE_NAMESPACE::detail
