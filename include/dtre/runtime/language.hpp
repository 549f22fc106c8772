// The automaton that `dtre::language` walks. source/language.hpp builds it.
#pragma once

#include <dtre/algebra/letter_classes.hpp>
#include <dtre/automaton/derived_terms.hpp>
#include <dtre/support/buffer.hpp>

#include <cstddef>
#include <string_view>

namespace DTRE_NAMESPACE::detail {

/// The members are those of a `derived_terms` with all its rows filled in.
struct word_automaton {
    letter_classes<on_heap> classes;
    buffer<term_state, on_heap> states;
    buffer<term_edge<bool>, on_heap> edges;
    buffer<slice, on_heap> rows;
    state_id entry;
    bool is_utf8;
};

/// Throws dtre::error.
DTRE_EXPORT word_automaton read_language(std::string_view text, std::size_t max_states);

} // namespace DTRE_NAMESPACE::detail
