// Defines what runtime/language.hpp declares.
#pragma once

#include <dtre/automaton/whole_nfa.hpp>
#include <dtre/rewrite/rewritten.hpp>
#include <dtre/runtime/language.hpp>
#include <dtre/support/error.hpp>
#include <dtre/support/utf.hpp>

#include <cstddef>
#include <string_view>
#include <utility>

namespace DTRE_NAMESPACE::detail {

DTRE_DEFINE word_automaton read_language(std::string_view text, std::size_t max_states) {
    parsed_pattern<on_heap> pattern = read_patterns(&text, 1, letter_kind::bytes, pattern_use::language);
    if (pattern.problem.code != errc::none) raise(error(pattern.problem.code, pattern.problem.offset, text));
    pattern.keep_letters_up_to(last_code_point);
    whole_nfa nfa(pattern, purpose::whole, max_states);
    return {std::move(nfa.terms.algebra.classes),
            std::move(nfa.terms.states),
            std::move(nfa.terms.edges),
            std::move(nfa.terms.rows),
            nfa.entries.at[0],
            pattern.letters() != letter_kind::bytes};
}

} // namespace DTRE_NAMESPACE::detail
