// Marks the places from which an `edit_filter` can be run through with a few edits. It may mark too many, but never too
// few.
//
// The text is taken in windows of 64 letters. For each state and each number of edits, a mask has a bit for each place
// from which that state *fails*. So a shift, which brings in zeros, takes whatever follows the window to succeed.
// Without loops that is soon forgotten: the windows overlap a little, and each lane of a vector takes one. With loops,
// they are worked from the last to the first, and each shifts in the bits of the one after it.
#pragma once

#include <dtre/simd/edit_filter.hpp>
#include <dtre/simd/level.hpp>
#include <dtre/simd/neon.hpp>
#include <dtre/simd/x86.hpp>
#include <dtre/support/bits.hpp>
#include <dtre/support/hints.hpp>

#include <cstddef>
#include <cstdint>
#include <cstring>
#include <utility>

namespace DTRE_NAMESPACE::detail::simd {

struct plain_labels {
    using masks = std::uint64_t;

    /// Writes, `step` words apart, where each label fails among the first `count` bytes. The other bits are set.
    static void test(const edit_filter& filter, const unsigned char* text, std::size_t count, std::uint64_t* to,
                     std::size_t step) {
        for (std::uint32_t i = 0; i < filter.label_count; ++i) {
            const auto& [low, high] = filter.labels[i];
            std::uint64_t passed = 0;
            for (std::size_t j = 0; j < count; ++j)
                passed |= std::uint64_t{(low.byte(text[j] & 15U) & high.byte(text[j] >> 4U)) != 0} << j;
            to[i * step] = ~passed;
        }
    }
};

#if defined(DTRE_X86) || defined(DTRE_NEON)
template <class Isa>
struct vector_labels {
    using vector = typename Isa::vector;
    using masks = typename Isa::octets;

    DTRE_INLINE static void test(const edit_filter& filter, const unsigned char* text, std::size_t count,
                                 std::uint64_t* to, std::size_t step) {
        constexpr std::size_t parts = 64 / sizeof(vector);
        vector low[parts];
        vector high[parts];
        load(low, text, count);
        DTRE_UNROLL(4)
        for (std::size_t i = 0; i < parts; ++i) {
            high[i] = low[i] >> 4;
            low[i] &= 15;
        }
        const std::uint64_t absent = ~low_bits(count);
        for (const edit_label *label = filter.labels, *end = label + filter.label_count; label != end;
             ++label, to += step) {
            std::uint64_t failed = absent;
            DTRE_UNROLL(4)
            for (std::size_t i = 0; i < parts; ++i) failed |= failures(*label, low[i], high[i]) << i * sizeof(vector);
            *to = failed;
        }
    }

private:
    DTRE_INLINE static void load(vector* parts, const unsigned char* text, std::size_t count) {
        if constexpr (requires { &Isa::load_some; }) {
            Isa::load_some(*parts, reinterpret_cast<std::uintptr_t>(text), low_bits(count));
        } else {
            unsigned char padded[64];
            if (count != 64) {
                std::memset(padded, 0, 64);
                text = static_cast<const unsigned char*>(std::memcpy(padded, text, count));
            }
            DTRE_UNROLL(4)
            for (std::size_t i = 0; i < 64 / sizeof(vector); ++i) {
                vector part; // Copied straight into the array, it would be stored in halves, and be slow to load.
                std::memcpy(&part, text + i * sizeof part, sizeof part);
                parts[i] = part;
            }
        }
    }

    DTRE_INLINE static std::uint64_t failures(const edit_label& label, const vector& low, const vector& high) {
        vector table;
        vector by_low = low;
        vector by_high = high;
        std::memcpy(&table, &label.low, sizeof table);
        Isa::look_up(by_low, table);
        std::memcpy(&table, &label.high, sizeof table);
        Isa::look_up(by_high, table);
        by_low &= by_high;
        return Isa::zeros(by_low);
    }
};
#endif

/// The masks of one state, for each number of edits. Vectors are passed by reference, for the reason that x86.hpp
/// gives.
template <class Masks, std::uint32_t Levels>
struct edit_levels {
    Masks at[Levels];

    DTRE_INLINE void fill(const Masks& value) {
        DTRE_UNROLL(8)
        for (std::uint32_t i = 0; i < Levels; ++i) at[i] = value;
    }
    DTRE_INLINE void load(const std::uint64_t* from) {
        DTRE_UNROLL(8)
        for (std::uint32_t i = 0; i < Levels; ++i) std::memcpy(&at[i], from + i * sizeof(Masks) / 8, sizeof(Masks));
    }
    DTRE_INLINE void store(std::uint64_t* to) const {
        DTRE_UNROLL(8)
        for (std::uint32_t i = 0; i < Levels; ++i) std::memcpy(to + i * sizeof(Masks) / 8, &at[i], sizeof(Masks));
    }

    /// Takes in an arc. `onward` is where its `target` fails from the next place. With one edit more, the letter may be
    /// missing or replaced.
    DTRE_INLINE void follow(const Masks& label, const edit_levels& target, const edit_levels& onward) {
        at[0] &= label | onward.at[0];
        DTRE_UNROLL(8)
        for (std::uint32_t i = 1; i < Levels; ++i)
            at[i] &= (label | onward.at[i]) & target.at[i - 1] & onward.at[i - 1];
    }
};

template <class Labels, std::uint32_t Levels>
class windows_in_lanes {
public:
    DTRE_INLINE static void mark(const edit_filter& filter, const edit_request& request, marked_places& found) {
        std::uint64_t* const states = request.room + lanes * filter.label_count;
        for (std::size_t from = request.from; from < request.stop; from += lanes * filter.stride) {
            std::size_t used = 0;
            for (std::size_t at = from; used < lanes && at < request.stop; ++used, at += filter.stride)
                Labels::test(filter, request.text + at, smaller<std::size_t>(64, request.size - at),
                             request.room + used, lanes);
            work_out(filter, request.room, states);
            gather(filter, states, request.edits, found);
            std::uint64_t passed = 0;
            for (std::size_t i = 0; i < used; ++i) passed |= ~found.fails[request.edits][i];
            if ((passed & low_bits(filter.stride)) == 0) continue;
            for (std::uint32_t level = 0; level < request.edits; ++level) gather(filter, states, level, found);
            found.first = from;
            found.last = smaller(from + used * filter.stride, request.stop);
            found.stride = filter.stride;
            return;
        }
        found.first = found.last = request.stop;
    }

private:
    using masks = typename Labels::masks;
    using levels = edit_levels<masks, Levels>;
    static constexpr std::size_t lanes = sizeof(masks) / 8;

    // Most arcs lead to the state just before, which is still in registers.
    DTRE_INLINE static void work_out(const edit_filter& filter, const std::uint64_t* labels, std::uint64_t* states) {
        levels own;
        own.fill(masks{});
        own.store(states);
        const edit_arc* arc = filter.arcs;
        for (std::size_t state = 1; state < filter.states; ++state) {
            levels target = own;
            masks unreached;
            set_all_bits(unreached);
            own.fill(unreached);
            std::size_t held = state - 1;
            for (const edit_arc* const last = filter.arcs + filter.rows[state + 1]; arc != last; ++arc) {
                if (arc->target != held) target.load(states + lanes * Levels * (held = arc->target));
                levels onward;
                DTRE_UNROLL(8)
                for (std::uint32_t i = 0; i < Levels; ++i) onward.at[i] = target.at[i] >> 1;
                masks label;
                std::memcpy(&label, labels + lanes * arc->label, sizeof label);
                own.follow(label, target, onward);
            }
            DTRE_UNROLL(8)
            for (std::uint32_t i = 1; i < Levels; ++i) own.at[i] &= own.at[i - 1] >> 1; // A letter is extra.
            own.store(states + lanes * Levels * state);
        }
    }

    DTRE_INLINE static void gather(const edit_filter& filter, const std::uint64_t* states, std::uint32_t level,
                                   marked_places& found) {
        masks all;
        set_all_bits(all);
        for (std::uint32_t i = filter.rows[filter.states]; i < filter.arc_count; ++i) {
            masks entry;
            std::memcpy(&entry, states + lanes * (Levels * filter.arcs[i].target + level), sizeof entry);
            all &= entry;
        }
        std::memcpy(found.fails[level], &all, sizeof all);
    }
};

template <std::uint32_t Levels>
class windows_in_chain {
public:
    template <class Labels>
    DTRE_INLINE static void mark(const edit_filter& filter, const edit_request& request, marked_places& found) {
        const std::size_t size = request.size - request.from;
        const std::size_t wanted = smaller<std::size_t>(request.stop - request.from, 512);
        std::uint64_t* own = request.room + filter.label_count;
        std::uint64_t* other = own + row * filter.states;
        const std::uint64_t* after = nullptr;
        found.first = request.from;
        found.last = request.from + wanted;
        found.stride = 64;
        for (std::size_t w = (smaller(size + Levels, wanted + margin) + 63) / 64; w-- > 0; std::swap(own, other)) {
            const std::size_t offset = smaller(64 * w, size);
            Labels::test(filter, request.text + request.from + offset, smaller<std::size_t>(64, size - offset),
                         request.room, 1);
            after == nullptr ? work_out<false>(filter, request.room, own, after)
                             : work_out<true>(filter, request.room, own, after);
            if (w < 8) gather(filter, own, w, found);
            after = own;
        }
    }

private:
    using levels = edit_levels<std::uint64_t, Levels>;
    static constexpr std::size_t margin = edit_request::reach - 64;
    static constexpr std::size_t row = 2 * Levels; // A state has its masks, and then the same from the next place.

    // In a cycle all fail at first, and each round finds the ways that go round once more.
    template <bool Carries>
    DTRE_OUTLINE static void work_out(const edit_filter& filter, const std::uint64_t* labels, std::uint64_t* own,
                                      const std::uint64_t* after) {
        const std::size_t states = filter.states;
        const std::size_t cyclic = filter.first_cyclic;
        const edit_arc* const arcs = filter.arcs;
        const std::uint32_t* const rows = filter.rows;
        for (std::size_t i = 0; i < row; ++i) own[i] = 0;
        for (std::size_t state = 1; state < cyclic; ++state)
            work_out<Carries>(arcs + rows[state], arcs + rows[state + 1], state, labels, own, after);
        for (std::size_t i = cyclic * row; i < states * row; ++i) own[i] = ~std::uint64_t{0};
        for (bool again = cyclic < states; std::exchange(again, false);)
            for (std::size_t state = cyclic; state < states; ++state) {
                levels before;
                before.load(own + state * row);
                work_out<Carries>(arcs + rows[state], arcs + rows[state + 1], state, labels, own, after);
                DTRE_UNROLL(8)
                for (std::uint32_t i = 0; i < Levels; ++i) again |= before.at[i] != own[state * row + i];
            }
    }

    template <bool Carries>
    DTRE_INLINE static void work_out(const edit_arc* arc, const edit_arc* last, std::size_t state,
                                     const std::uint64_t* labels, std::uint64_t* own, const std::uint64_t* after) {
        levels fails;
        fails.fill(~std::uint64_t{0});
        std::uint64_t run = 0; // Where the state can loop.
        for (; arc != last; ++arc) {
            if (arc->target == state) {
                run |= ~labels[arc->label];
                continue;
            }
            levels target;
            levels onward;
            target.load(own + arc->target * row);
            onward.load(own + arc->target * row + Levels);
            fails.follow(labels[arc->label], target, onward);
        }
        std::uint64_t extra = ~std::uint64_t{0}; // Where an extra letter does not help.
        DTRE_UNROLL(8)
        for (std::uint32_t i = 0; i < Levels; ++i) {
            const std::uint64_t carry = Carries ? after[state * row + i] << 63 : 0;
            std::uint64_t here = fails.at[i] & extra;
            if (run != 0) here = ~spread(~here | (run & ~carry & ~low_bits(63)), run);
            own[state * row + i] = here;
            own[state * row + Levels + i] = extra = here >> 1 | carry;
        }
    }

    DTRE_INLINE static void gather(const edit_filter& filter, const std::uint64_t* own, std::size_t window,
                                   marked_places& found) {
        levels fails;
        fails.fill(~std::uint64_t{0});
        for (std::uint32_t e = filter.rows[filter.states]; e < filter.arc_count; ++e) {
            DTRE_UNROLL(8)
            for (std::uint32_t i = 0; i < Levels; ++i) fails.at[i] &= own[filter.arcs[e].target * row + i];
        }
        DTRE_UNROLL(8)
        for (std::uint32_t i = 0; i < Levels; ++i) found.fails[i][window] = fails.at[i];
    }

    // A success spreads back through a run of the label, twice as far in each round.
    DTRE_INLINE static std::uint64_t spread(std::uint64_t passes, std::uint64_t run) {
        DTRE_UNROLL(6)
        for (int distance = 1; distance < 64; distance *= 2) {
            passes |= run & passes >> distance;
            run &= run >> distance;
        }
        return passes;
    }
};

/// The entry points differ only in the instructions that they may use.
template <std::uint32_t Levels>
class edit_kernels {
public:
    /// Makes `found` a stretch before which, from `request.from` on, no place passes.
    static void mark(const edit_filter& filter, const edit_request& request, marked_places& found) {
#if defined(DTRE_X86)
        if (current == level::avx512) return with_avx512(filter, request, found);
        if (current == level::avx2) return with_avx2(filter, request, found);
        if (current == level::ssse3) return with_ssse3(filter, request, found);
#elif defined(DTRE_NEON)
        if (current != level::portable) return with<vector_labels<neon>>(filter, request, found);
#endif
        without_vectors(filter, request, found);
    }

private:
    template <class Labels>
    DTRE_INLINE static void with(const edit_filter& filter, const edit_request& request, marked_places& found) {
        if (filter.stride == 0)
            windows_in_chain<Levels>::template mark<Labels>(filter, request, found);
        else
            windows_in_lanes<Labels, Levels>::mark(filter, request, found);
    }

#if defined(DTRE_X86)
    [[DTRE_AVX512, gnu::flatten, gnu::noinline]]
    static void with_avx512(const edit_filter& filter, const edit_request& request, marked_places& found) {
        with<vector_labels<avx512>>(filter, request, found);
    }

    [[gnu::target("avx2"), gnu::flatten, gnu::noinline]]
    static void with_avx2(const edit_filter& filter, const edit_request& request, marked_places& found) {
        with<vector_labels<avx2>>(filter, request, found);
    }

    [[gnu::target("ssse3"), gnu::flatten, gnu::noinline]]
    static void with_ssse3(const edit_filter& filter, const edit_request& request, marked_places& found) {
        with<vector_labels<sse>>(filter, request, found);
    }
#endif

    DTRE_OUTLINE static void without_vectors(const edit_filter& filter, const edit_request& request,
                                             marked_places& found) {
        with<plain_labels>(filter, request, found);
    }
};

} // namespace DTRE_NAMESPACE::detail::simd
