// Freezes what the compiler built into arrays of exact size and of the narrowest type. These are all that reaches the
// program: read-only, and as static members of templates, there once however many files use the pattern.
#pragma once

#include <dtre/algebra/letter_classes.hpp>
#include <dtre/automaton/dfa_graph.hpp>
#include <dtre/compiled/sources.hpp>
#include <dtre/engine/bit_parallel_nfa.hpp>
#include <dtre/engine/dfa_table.hpp>
#include <dtre/engine/groups/tagged_dfa.hpp>
#include <dtre/engine/nfa_table.hpp>
#include <dtre/plan/class_map.hpp>
#include <dtre/plan/dfa_layout.hpp>
#include <dtre/support/bits.hpp>
#include <dtre/support/buffer.hpp>
#include <dtre/support/stages.hpp>
#include <dtre/text/subject.hpp>

#include <cstddef>
#include <cstdint>

namespace DTRE_NAMESPACE::detail {

/// In place of a table that the plan does not need.
struct absent {};

/// An array that may have no elements.
template <class T, std::size_t Size>
struct frozen {
    T at[Size];
};

template <class T>
struct frozen<T, 0> {
    static constexpr T* at = nullptr;
};

template <class T, class From, std::size_t Capacity>
constexpr void copy_narrowed(T* to, const buffer<From, Capacity>& from) {
    for (std::uint32_t i = 0; i < from.size; ++i) to[i] = static_cast<T>(from.at[i]);
}

template <class T, std::size_t Size, class From, std::size_t Capacity>
consteval frozen<T, Size> freeze(const buffer<From, Capacity>& from) {
    frozen<T, Size> array{};
    copy_narrowed(array.at, from);
    return array;
}

template <class Class, std::size_t Direct, std::size_t Segments, std::size_t Pages>
struct class_arrays {
    frozen<Class, Direct> direct;
    [[no_unique_address]] frozen<char32_t, Segments> starts;
    [[no_unique_address]] frozen<Class, Segments> of_segment;
    [[no_unique_address]] frozen<std::uint16_t, Pages> pages;

    template <std::size_t Capacity>
    constexpr explicit class_arrays(const letter_classes<Capacity>& classes) {
        write_direct(classes, direct.at, Direct);
        if constexpr (Segments != 0) write_segments(classes, starts.at, of_segment.at);
        if constexpr (Pages != 0) write_pages(classes, pages.at);
    }

    [[nodiscard]] constexpr auto reader() const {
        if constexpr (Segments == 0)
            return byte_reader<Class>{direct.at};
        else
            return code_point_reader<Class>{direct.at, Direct, starts.at, of_segment.at, Segments, pages.at, direct.at};
    }
};

template <pattern_source Source, bool Small>
struct frozen_classes {
    using parsed = finished<Source>;
    static constexpr class_arrays<index_for<parsed::job.classes.count>,
                                  direct_letters(parsed::job.classes, parsed::job.letters(), Small),
                                  parsed::job.letters() == letter_kind::bytes ? 0 : parsed::job.classes.starts.size,
                                  page_entries(parsed::job.classes, parsed::job.letters(), Small)>
        arrays{parsed::job.classes};
    static constexpr auto reader = arrays.reader();
};

/// Entries and contexts, which every kind of table starts with.
template <class Index, std::size_t Entries, std::size_t Moves>
struct entry_arrays {
    frozen<Index, Entries> entries{};
    [[no_unique_address]] frozen<std::uint16_t, Moves> contexts{};
};

template <class Index, std::size_t Cells, std::size_t Loops, std::size_t Entries, std::size_t Moves>
struct dfa_arrays : entry_arrays<Index, Entries, Moves> {
    Index cells[Cells]{};
    [[no_unique_address]] frozen<simd::byte_ranges, Loops> loops{};

    template <std::size_t Capacity>
    constexpr dfa_arrays(const dfa_graph<Capacity>& graph, const dfa_layout<Capacity>& layout,
                         const context_graph<Capacity>& moves) {
        // G++ keeps the elements that were written in a sorted list, which is slow to insert into once it is long.
        // It also limits the passes of any one loop.
        const std::uint32_t states = layout.ends.all;
        for (std::size_t column = 0; Cells > 8192 && column < Cells; column += states)
            for (std::size_t i = column; i < column + states; ++i) cells[i] = 0;
        for (std::uint32_t row = graph.blocks, rows = states * graph.blocks; row < rows; ++row) {
            const std::uint32_t first =
                row % graph.blocks * classes_per_block * states + layout.number.at[row / graph.blocks];
            for (std::uint32_t i = graph.rows.at[row], last = graph.rows.at[row + 1]; i < last; ++i) {
                const auto target = static_cast<Index>(layout.number.at[graph.arcs.at[i].target]);
                for (label_set rest = graph.arcs.at[i].labels; rest != 0; rest &= rest - 1)
                    cells[first + DTRE_LOWEST_BIT(rest) * states] = target;
            }
        }
        for (std::uint32_t i = 0; i < Entries; ++i)
            this->entries.at[i] = static_cast<Index>(layout.number.at[graph.entries.at[i]]);
        if constexpr (Moves != 0) copy_narrowed(this->contexts.at, moves.next);
        if constexpr (Loops != 0) copy_narrowed(loops.at, layout.loops);
    }
};

template <pattern_source Source, purpose What, bool Small>
constexpr const auto& graph_of() {
    if constexpr (!is_minimised(finished<Source>::job, What, Small))
        return finished<dfa_start<Source, What>>::job.graph;
    else
        return finished<minimal_start<Source, What>>::job.result;
}

template <pattern_source Source, purpose What, bool Small>
struct layout_start {
    static constexpr auto job() {
        return dfa_layout(graph_of<Source, What, Small>(), finished<Source>::job, What, Small);
    }
};

template <pattern_source Source, purpose What, bool Small>
struct frozen_dfa {
    using parsed = finished<Source>;
    using built = finished<dfa_start<Source, What>>;

    static constexpr const auto& layout = constant_of<layout_start<Source, What, Small>>;
    using index = index_for<layout.ends.all>;

    static constexpr dfa_arrays<index, layout.ends.all * parsed::job.classes.count, layout.loops.size,
                                built::job.graph.entries.size, built::job.contexts.next.size>
        arrays{graph_of<Source, What, Small>(), layout, built::job.contexts};
    static constexpr dfa_table<index> table{
        {arrays.entries.at, arrays.contexts.at, parsed::job.classes.count, built::job.entry.reach},
        arrays.cells,
        arrays.loops.at,
        layout.ends};
};

template <std::size_t States, std::size_t Rows, std::size_t Edges, std::size_t Slots, std::size_t Entries,
          std::size_t Moves>
struct nfa_arrays : entry_arrays<std::uint16_t, Entries, Moves> {
    nfa_edge edges[Edges]{};
    std::uint32_t slots[Slots]{};
    std::uint16_t rows[Rows + 1]{};
    bool settling[States]{};

    template <std::size_t Capacity>
    constexpr explicit nfa_arrays(const nfa_builder<Capacity>& nfa) {
        for (std::uint32_t i = 1; i < Edges; ++i)
            edges[i] = {nfa.terms.edges.at[i].labels, nfa.terms.edges.at[i].target,
                        nfa.lists.starts.at[nfa.terms.edges.at[i].tags]};
        for (std::uint32_t row = 0; row < Rows; ++row)
            rows[row] = static_cast<std::uint16_t>(larger(nfa.terms.rows.at[row].first, 1U));
        rows[Rows] = Edges;
        for (std::uint32_t s = 0; s < States; ++s) settling[s] = nfa.terms.states.at[s].settling;
        copy_narrowed(slots, nfa.lists.slots);
        copy_narrowed(this->entries.at, nfa.entries);
        if constexpr (Moves != 0) copy_narrowed(this->contexts.at, nfa.contexts.next);
    }
};

template <pattern_source Source, purpose What>
struct frozen_nfa {
    using built = finished<nfa_start<Source, What>>;

    static constexpr std::uint32_t states = built::job.terms.states.size;
    static constexpr nfa_arrays<states, built::job.terms.rows.size, built::job.terms.edges.size,
                                built::job.lists.slots.size, built::job.entries.size, built::job.contexts.next.size>
        arrays{built::job};
    static constexpr nfa_table table{
        {arrays.entries.at, arrays.contexts.at, finished<Source>::job.classes.count, built::job.entry.reach},
        arrays.edges,
        arrays.rows,
        arrays.slots,
        arrays.settling,
        finished<Source>::job.classes.blocks};
};

template <std::size_t Classes, std::size_t Words>
struct mask_arrays {
    edge_masks masks[Classes * Words]{};

    constexpr mask_arrays(const nfa_table& nfa, std::uint32_t states) {
        for (std::uint32_t row = nfa.blocks; row < states * nfa.blocks; ++row)
            for (std::uint32_t i = nfa.rows[row]; i < nfa.rows[row + 1]; ++i)
                add(nfa, row / nfa.blocks, row % nfa.blocks, nfa.edge_list[i]);
    }

private:
    constexpr void add(const nfa_table& nfa, std::uint32_t s, std::uint32_t block, nfa_edge edge) {
        const auto kind = nfa.settling[edge.target] ? &edge_masks::jump
                          : edge.target == s        ? &edge_masks::stay
                          : edge.target == s + 1    ? &edge_masks::advance
                                                    : &edge_masks::jump;
        for (label_set rest = edge.labels; rest != 0; rest &= rest - 1)
            masks[(block * classes_per_block + DTRE_LOWEST_BIT(rest)) * Words + s / 64].*kind |= std::uint64_t{1}
                                                                                                 << s % 64;
    }
};

template <pattern_source Source, purpose What>
struct frozen_bit_parallel_nfa {
    using nfa = frozen_nfa<Source, What>;

    static constexpr std::size_t words = (nfa::states + 63) / 64;
    static constexpr mask_arrays<nfa::table.classes, words> arrays{nfa::table, nfa::states};
    static constexpr bit_parallel_nfa<words> table{nfa::table, arrays.masks};
};

template <pattern_source Source>
struct frozen_tagged_dfa {
    using built = finished<tagged_start<Source>>;
    using index = tagged_table::index;

    static constexpr auto entries = freeze<index, built::job.entries.size>(built::job.entries);
    static constexpr auto contexts = freeze<std::uint16_t, built::job.contexts.next.size>(built::job.contexts.next);
    static constexpr auto cells = freeze<index, built::job.cells.size>(built::job.cells);
    static constexpr auto links = freeze<tagged_link<index>, built::job.links.size>(built::job.links);
    static constexpr auto slots = freeze<index, built::job.lists.slots.size>(built::job.lists.slots);
    static constexpr tagged_table table{
        {entries.at, contexts.at, finished<Source>::job.classes.count, built::job.entry.reach},
        cells.at,
        links.at,
        slots.at};
};

} // namespace DTRE_NAMESPACE::detail
