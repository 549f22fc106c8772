// The store of a lazy DFA in static memory, for a compile-time pattern whose whole DFA would be too large.
//
// All such patterns and all threads share one cache, and nobody waits. Words are handed out by an atomic counter and
// never move, so a state is complete before any cell points to it. Threads that add the same state at once make two,
// which is only a waste. The cache has two halves: when one is full the other is emptied, if its last user has left.
//
// It is zeroed data, of which an operating system gives only the pages that are touched. So it exists only where there
// is one, and only in a program that has a pattern that needs it.
#pragma once

#include <dtre/automaton/subset_step.hpp>
#include <dtre/engine/groups/tagged_dfa.hpp>
#include <dtre/engine/lazy_dfa/table.hpp>
#include <dtre/engine/nfa_table.hpp>
#include <dtre/engine/tuning.hpp>
#include <dtre/sharing/atomic_cell.hpp>
#include <dtre/simd/level.hpp>
#include <dtre/simd/self_loops.hpp>
#include <dtre/support/buffer.hpp>
#include <dtre/support/config.hpp>
#include <dtre/support/hints.hpp>

#include <concepts>
#include <cstddef>
#include <cstdint>
#include <type_traits>

namespace DTRE_NAMESPACE::detail {

/// A table may have no more classes of letters.
inline constexpr std::uint32_t most_static_classes = 1024;

struct static_cache;

/// One table of a cache.
struct static_table {
    static_cache* cache;
    const nfa_table* nfa;
    std::uint32_t contexts;
    std::uint32_t owner; ///< No other table of the cache has the same, and it is not zero.
    reporting policy;
    bool has_rival; ///< Bitstreams can take over.
};

/// For an NFA of fewer than `Terms` states.
template <std::size_t Terms, bool Tagged>
class static_store;

#if defined(DTRE_GNU_BUILTINS) && defined(DTRE_HAS_SYSTEM)
inline constexpr bool has_static_cache = simd::available;

// Each shared library has a cache of its own, and so can be loaded and unloaded in any order.
#if defined(_WIN32) || defined(__CYGWIN__)
#define DTRE_OWN_TO_LIBRARY
#else
#define DTRE_OWN_TO_LIBRARY __attribute__((visibility("hidden")))
#endif

/// Like an `atomic_cell`, but with no constructor, which clang would run for each of them.
struct shared_word {
    std::uint32_t value;

    DTRE_INLINE operator std::uint32_t() const { return __atomic_load_n(&value, __ATOMIC_ACQUIRE); }
    DTRE_INLINE shared_word& operator=(std::uint32_t next) {
        __atomic_store_n(&value, next, __ATOMIC_RELEASE);
        return *this;
    }
};

struct static_cache {
    static constexpr std::uint32_t dead_row = tagged_cell::count * most_static_classes;
    static constexpr std::uint32_t stripes = 16;

    /// Threads count themselves on several cache lines.
    struct alignas(64) user_count {
        atomic_cell<std::int32_t> users;
    };

    struct half {
        user_count stripe[stripes];
        atomic_cell<std::uint32_t> words_used;
        atomic_cell<std::uint32_t> links_used;
        atomic_cell<std::size_t> missed;
        shared_word buckets[tuning::static_buckets]; ///< Of chains of states, and of the entries of tables.
        shared_word words[dead_row + tuning::static_words];
        tagged_link<std::uint32_t> links[idle_links + 1 + tuning::static_links];
    };

    atomic_cell<std::uint32_t> generation; ///< Its lowest bit tells the half in use.
    atomic_cell<std::int32_t> clearers;
    half halves[2];

    /// Moves on from the generation `full`, unless the other half is still in use. Its users are counted with a write,
    /// so that any later one sees that it comes too late.
    DTRE_OUTLINE void advance(std::uint32_t full) {
        half& other = halves[(full + 1) % 2];
        bool is_free = clearers.add(1) == 1 && generation.load() == full;
        for (user_count& count : other.stripe) is_free = is_free && count.users.add(0) == 0;
        if (is_free) {
            for (shared_word& bucket : other.buckets) bucket = 0;
            other.words_used.store(0);
            other.links_used.store(0);
            other.missed.store(0);
            generation.store(full + 1);
        }
        clearers.add(-1);
    }
};

static_assert(sizeof(static_cache) <= std::size_t{8} << 20);

template <class Unused>
DTRE_OWN_TO_LIBRARY inline static_cache the_static_cache{};

template <class Key>
DTRE_OWN_TO_LIBRARY inline char static_owner{};

/// The table of the library's cache that is known by `Key`. Both addresses are taken here, so that they come from the
/// same library whichever copy of this code runs. Within one, the low bits of an address tell it from all others.
template <class Key>
DTRE_INLINE static_table static_table_for(const nfa_table& nfa, std::uint32_t contexts, reporting policy,
                                          bool has_rival) {
    const auto owner = static_cast<std::uint32_t>(reinterpret_cast<std::uintptr_t>(&static_owner<Key>)) | 1U << 31;
    return {&the_static_cache<std::void_t<Key>>, &nfa, contexts, owner, policy, has_rival};
}

/// It holds on to a half of the cache for as long as it lives, which must be no longer than its `table` does.
template <std::size_t Terms, bool Tagged>
class static_store {
public:
    static constexpr bool is_shared = true;

    const nfa_table& nfa;
    subset_step<Terms, scratch, Tagged ? Terms : 1> step;

    DTRE_INLINE static_store(const static_table& table, bool is_tagged)
        : nfa(*table.nfa), step(table.policy, is_tagged), table_(table) {
        enter();
    }
    static_store(const static_store&) = delete;
    static_store& operator=(const static_store&) = delete;
    DTRE_INLINE ~static_store() { users_->add(-1); }

    [[nodiscard]] std::uint32_t classes() const { return nfa.classes; }
    DTRE_INLINE shared_word* words() { return half_->words; }
    tagged_link<std::uint32_t>* links() { return half_->links; }

    /// If there was no room for the entries, these are the cells of the dead state, and the store is full.
    DTRE_INLINE shared_word& entry(std::uint32_t place) { return words()[entries_ != 0 ? entries_ + place : 0]; }

    std::uint32_t add_words(std::uint32_t count) {
        const std::uint32_t end = is_full() ? tuning::static_words : half_->words_used.add(count);
        if (end >= tuning::static_words) return 0;
        const std::uint32_t first = static_cache::dead_row + end - count;
        for (std::uint32_t i = first; i < first + count; ++i) words()[i].value = 0;
        return first;
    }

    std::uint32_t add_links(std::uint32_t count) {
        const std::uint32_t end = half_->links_used.add(count);
        return end < tuning::static_links ? idle_links + 1 + end - count : 0;
    }

    template <std::predicate<std::uint32_t> Wanted>
    DTRE_INLINE std::uint32_t find_state(std::uint32_t hash, Wanted wanted) {
        std::uint32_t row = half_->buckets[hash % tuning::static_buckets];
        while (row != 0 && !wanted(row)) row = words()[row - state_word::of_store];
        return row;
    }

    void add_state(std::uint32_t hash, std::uint32_t row) {
        shared_word& bucket = half_->buckets[hash % tuning::static_buckets];
        words()[row - state_word::of_store] = std::uint32_t{bucket};
        bucket = row;
    }

    [[nodiscard]] std::uint32_t finish_step() const { return table_.owner; }

    [[nodiscard]] bool is_full() const {
        return half_->words_used.load() >= tuning::static_words || half_->links_used.load() >= tuning::static_links;
    }

    /// Another thread may have moved on already, and then there is nothing to wait for.
    [[nodiscard]] std::size_t missed() const {
        return generation_ == 0 || table_.cache->generation.load() != generation_ ? nowhere : half_->missed.load();
    }
    [[nodiscard]] std::size_t patience() const { return table_.has_rival ? sizeof(static_cache::half) : 0; }
    void add_missed(std::size_t units) { half_->missed.add(units); }

    DTRE_OUTLINE bool clear() {
        table_.cache->advance(generation_);
        users_->add(-1);
        enter();
        return !is_full();
    }

    // The NFA is a table, and has neither rules nor the letters that it takes to skip a loop.
    static bool is_nfa_full() { return false; }
    static void shrink_nfa() {}
    static bool tells_rules() { return false; }
    static simd::byte_ranges loop(std::size_t /*row*/) { return {}; }

private:
    const static_table& table_;
    static_cache::half* half_ = nullptr;
    atomic_cell<std::int32_t>* users_ = nullptr;
    std::uint32_t generation_ = 0;
    std::uint32_t entries_ = 0;

    // Each thread has a stack of its own, whose address picks its stripe.
    DTRE_OUTLINE void enter() {
        const std::size_t thread = (reinterpret_cast<std::uintptr_t>(this) >> 20) * 0x9E3779B1U / 0x10000;
        for (;; users_->add(-1)) {
            generation_ = table_.cache->generation.load();
            half_ = table_.cache->halves + generation_ % 2;
            users_ = &half_->stripe[thread % static_cache::stripes].users;
            users_->add(1);
            if (table_.cache->generation.load() == generation_) break;
        }
        find_entries();
    }

    // They are kept as the row of a state with no terms.
    void find_entries() {
        entries_ = find_state(table_.owner, [this](std::uint32_t row) {
            return words()[row - state_word::mark] == table_.owner && words()[row - state_word::count] == 0;
        });
        if (entries_ != 0 || (entries_ = add_words(state_word::count + 4 * table_.contexts)) == 0) return;
        entries_ += state_word::count;
        words()[entries_ - state_word::mark] = table_.owner;
        add_state(table_.owner, entries_);
    }
};
#else
inline constexpr bool has_static_cache = false;

template <class Key>
static_table static_table_for(const nfa_table& nfa, std::uint32_t contexts, reporting policy, bool has_rival);
#endif

} // namespace DTRE_NAMESPACE::detail
