// Freezes the table with which a lexer cuts a long text in batches.
#pragma once

#include <dtre/compiled/rule_tables.hpp>
#include <dtre/compiled/tables.hpp>
#include <dtre/engine/tokens/batches.hpp>
#include <dtre/engine/tokens/effects.hpp>
#include <dtre/engine/tokens/spelling.hpp>
#include <dtre/plan/token_loop.hpp>
#include <dtre/simd/level.hpp>
#include <dtre/support/stages.hpp>
#include <dtre/text/subject.hpp>

#include <cstddef>
#include <cstdint>
#include <type_traits>

namespace DTRE_NAMESPACE::detail {

/// `Dfa` is a `frozen_rule_dfa`, and `List` a `rule_list`.
template <class Dfa, class List>
struct loop_start {
    static constexpr auto job() {
        return token_loop<typename Dfa::type>(Dfa::automaton, List::modes.effects, Dfa::contexts);
    }
};

template <class Dfa, class List, class Classes>
struct frozen_batches {
    using loop = finished<loop_start<Dfa, List>>;
    using reader_type = std::remove_const_t<decltype(Classes::reader)>;

    static constexpr bool spells = reads_code_points<reader_type>;
    static constexpr std::uint32_t classes = Dfa::automaton.classes();

    static constexpr auto cells = freeze<std::uint32_t, loop::job.cells.size>(loop::job.cells);
    static constexpr auto starts = freeze<std::uint32_t, loop::job.starts.size>(loop::job.starts);

    /// A class that has a letter of ASCII is spelled with that. Classes are in the order of their least letters, so the
    /// others come last, and get the bytes below `later_unit`.
    static constexpr auto symbols = [] {
        frozen<unsigned char, classes> of_class{};
        for (std::uint32_t c = 0; c < classes; ++c)
            of_class.at[c] = static_cast<unsigned char>(later_unit - (classes - c));
        for (unsigned char byte = 0; byte < 0x80; ++byte) of_class.at[Classes::reader.classes[byte]] = byte;
        return of_class;
    }();

    static constexpr auto table = [] {
        const std::size_t context_units = Dfa::automaton.table.reach() * (spells ? 4 : 1);
        batch_table<reader_type> made{{},
                                      cells.at,
                                      starts.at,
                                      Dfa::automaton.table.loops,
                                      symbols.at,
                                      Classes::reader,
                                      token_code::bits_for(List::count),
                                      List::modes.count,
                                      context_units};
        for (std::uint32_t c = 1; spells && c < classes; ++c) made.columns[symbols.at[c]] = cells.at + c;
        for (std::size_t byte = 0; byte < (spells ? 0x80 : 0x100); ++byte)
            made.columns[byte] = cells.at + Classes::reader.classes[byte];
        if (spells) made.columns[later_unit] = cells.at + classes;
        return made;
    }();
};

/// Whether there are bytes enough to spell the classes.
template <letter_reader Reader>
constexpr bool can_be_spelled(const Reader& reader, std::uint32_t classes) {
    std::uint32_t last_of_ascii = 0;
    for (std::size_t byte = 0; byte < 0x80; ++byte) last_of_ascii = larger(last_of_ascii, reader.classes[byte]);
    return !reads_code_points<Reader> || classes - last_of_ascii - 1 <= later_unit - 0x80;
}

/// `Tables` are `lexer_tables`.
template <class Tables>
concept batchable = simd::available && !Tables::small && !Tables::has_unbounded_lookbehind &&
                    Tables::extent != dfa_extent::nothing && can_be_spelled(Tables::reader, Tables::exact.classes()) &&
                    finished<loop_start<typename Tables::quick, typename Tables::list>>::job.fits;

template <class Tables>
using batches_of =
    frozen_batches<typename Tables::quick, typename Tables::list, frozen_classes<typename Tables::source, false>>;

} // namespace DTRE_NAMESPACE::detail
