// Defines what proofs/run_time.hpp declares.
#pragma once

#include <dtre/automaton/least_word.hpp>
#include <dtre/automaton/whole_nfa.hpp>
#include <dtre/proofs/inquiry.hpp>
#include <dtre/proofs/run_time.hpp>
#include <dtre/rewrite/rewritten.hpp>
#include <dtre/support/error.hpp>
#include <dtre/syntax/expression.hpp>

#include <optional>
#include <string>
#include <string_view>
#include <utility>

namespace DTRE_NAMESPACE::detail {

inline std::optional<std::string> run_search(least_word_search<on_heap> search, bool utf8, proof_options options) {
    const state_limit limit(search.terms.algebra, options.max_states);
    for (; !search.done; limit.check(search.terms, "the proof")) search.step();
    return search.found ? std::optional(search.word(utf8).str()) : std::nullopt;
}

DTRE_DEFINE std::optional<std::string> least_word(sought kind, std::string_view first, std::string_view second,
                                                  proof_options options) {
    const std::string_view texts[]{first, second};
    parsed_pattern<on_heap> patterns = read_patterns(texts, 2, letter_kind::bytes, pattern_use::language);
    if (patterns.problem.code != errc::none)
        raise(error(patterns.problem.code, patterns.problem.offset, texts[patterns.roots.size]));
    const bool utf8 = patterns.letters() == letter_kind::utf8;
    return run_search(search_for(kind, std::move(patterns)), utf8, options);
}

DTRE_DEFINE std::optional<std::string> least_word(sought kind, const expression<boolean>& first,
                                                  const expression<boolean>& second, proof_options options) {
    const shared_term<boolean>& e = first.term();
    const shared_term<boolean>& f = second.term();
    const bool utf8 = e.letters != letter_kind::bytes || f.letters != letter_kind::bytes;
    return run_search(search_among<on_heap>(kind, {e.algebra->store, e.root, f.algebra->store, f.root}), utf8, options);
}

} // namespace DTRE_NAMESPACE::detail
