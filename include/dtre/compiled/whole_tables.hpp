// The forms that plan/whole.hpp can give a deterministic table.
#pragma once

#include <dtre/algebra/letter_classes.hpp>
#include <dtre/automaton/dfa_graph.hpp>
#include <dtre/engine/dfa_table.hpp>
#include <dtre/engine/whole.hpp>
#include <dtre/plan/whole.hpp>
#include <dtre/simd/positions.hpp>
#include <dtre/support/stages.hpp>

#include <cstddef>
#include <cstdint>

namespace DTRE_NAMESPACE::detail {

template <std::size_t Classes>
struct shift_rows {
    std::uint64_t at[Classes]{};

    template <class Index>
    constexpr explicit shift_rows(const dfa_table<Index>& table) {
        for (std::size_t c = 1; c < Classes; ++c)
            for (std::size_t s = 1; s < table.ends.all; ++s)
                at[c] |= std::uint64_t{table.cells[c * table.ends.all + s]} * shift_table::field_bits
                         << s * shift_table::field_bits;
    }
};

template <std::size_t Length>
struct position_chunks {
    simd::byte_ranges at[simd::chunks_for(Length)]{};

    template <std::size_t Capacity>
    constexpr position_chunks(const dfa_graph<Capacity>& graph, const letter_classes<Capacity>& classes,
                              std::uint32_t ranges) {
        simd::byte_ranges each[Length]{};
        for_each_position(graph, classes,
                          [&](std::size_t position, const label_bytes& bytes) { each[position] = bytes.ranges; });
        for (std::size_t lane = 0; lane < 16 * simd::chunks_for(Length); ++lane)
            at[lane / 16].copy_lane(lane % 16, each[simd::position_of_lane(Length, lane / 16, lane % 16)], ranges);
    }
};

/// The same rows, for each byte.
struct shift_rows_by_byte {
    std::uint64_t at[256]{};

    template <class Class>
    constexpr shift_rows_by_byte(const std::uint64_t* rows, const Class* classes) {
        for (std::size_t byte = 0; byte < 256; ++byte) at[byte] = rows[classes[byte]];
    }
};

template <std::size_t States>
struct cells_by_byte {
    std::uint8_t at[256 * States]{};

    template <std::size_t Capacity>
    constexpr cells_by_byte(const dfa_table<std::uint8_t>& table, const letter_classes<Capacity>& classes) {
        for (std::uint32_t segment = 0; classes.starts.at[segment] < 256; ++segment)
            for (std::size_t s = 1; s < States; ++s) {
                const std::uint8_t target = table.cells[classes.of_segment.at[segment] * States + s];
                for (letter byte = classes.starts.at[segment]; target != 0 && byte < classes.starts.at[segment + 1];
                     ++byte)
                    at[byte * States + s] = target;
            }
    }
};

} // namespace DTRE_NAMESPACE::detail
