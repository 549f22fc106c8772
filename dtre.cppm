// The module `dtre`: the names of <dtre/dtre.hpp> and <dtre/ecma.hpp>. They are the same entities as in files that
// include the headers. Where Boost is missing, the module lacks what needs it.
module;

#include <dtre/module/headers.hpp>

export module dtre;

export namespace dtre {

// Texts, results and errors
using dtre::capture, dtre::describe, dtre::errc, dtre::error, dtre::expected, dtre::fixed_string, dtre::from,
    dtre::lasting_text, dtre::match_result, dtre::text_like, dtre::verdict, dtre::operator+, dtre::operator<<;

// Patterns at compile time
using dtre::contains, dtre::engine, dtre::escape, dtre::exact_info, dtre::get, dtre::group_engine, dtre::info,
    dtre::match, dtre::options, dtre::pattern, dtre::pattern_info, dtre::pattern_range, dtre::replace,
    dtre::replace_first, dtre::search, dtre::search_all, dtre::search_engine, dtre::set, dtre::set_match,
    dtre::set_result, dtre::split, dtre::starts_with;

// Patterns at run time
using dtre::regex, dtre::regex_options, dtre::regex_result, dtre::regex_set, dtre::regex_set_result;

// Text in chunks
using dtre::byte_chunk, dtre::regex_cursor, dtre::regex_searcher, dtre::replace_stream, dtre::scanner, dtre::searcher,
    dtre::searcher_options, dtre::stream;

// Approximate matching, and the texts of a pattern
using dtre::edits, dtre::fuzzy, dtre::fuzzy_match, dtre::fuzzy_regex, dtre::language, dtre::language_options;

// Proofs
using dtre::common_example, dtre::counter_example, dtre::disjoint, dtre::equivalent, dtre::equivalent_series,
    dtre::example, dtre::example_outside, dtre::matches_nothing, dtre::proof_options, dtre::proof_result,
    dtre::series_counter_example, dtre::subset_of;

// Weights
using dtre::boolean, dtre::f2, dtre::integers, dtre::log_weights, dtre::max_plus, dtre::min_plus, dtre::modulo,
    dtre::naturals, dtre::rational, dtre::rationals, dtre::reals, dtre::semiring;

// Series and their automata
using dtre::automaton, dtre::automaton_options, dtre::constant_term, dtre::derivative, dtre::derived_term,
    dtre::derived_term_by_derivation, dtre::determinise, dtre::expand, dtre::expansion, dtre::expression,
    dtre::initial_state, dtre::label, dtre::lazy_automaton, dtre::lazy_derived_term, dtre::letters, dtre::monomial,
    dtre::parse_options, dtre::polynomial, dtre::series, dtre::series_options, dtre::to_dot, dtre::to_expression,
    dtre::to_fst, dtre::to_string, dtre::transition;

#if defined(DTRE_MODULE_HAS_BOOST)
// Typed parsing
using dtre::field_reader, dtre::mismatch, dtre::mismatch_info, dtre::otherwise, dtre::parse, dtre::parse_as,
    dtre::select, dtre::when;

// Lexers
using dtre::lexer, dtre::max_depth, dtre::mode, dtre::pop, dtre::push, dtre::rule, dtre::skip, dtre::switch_to,
    dtre::token, dtre::token_error;

// Patterns as types
using dtre::all_of, dtre::any_letter, dtre::any_of, dtre::as_written, dtre::complement, dtre::letter, dtre::lit,
    dtre::no_limit, dtre::opt, dtre::plus, dtre::re, dtre::repeat, dtre::seq, dtre::series_of, dtre::star,
    dtre::weighted;
#endif

namespace expression_calls {
using expression_calls::complement, expression_calls::star, expression_calls::transpose;
}

namespace limits {
using limits::count, limits::group_combinations, limits::group_texts, limits::nesting, limits::pattern_bytes,
    limits::positions;
}

namespace prove {
using prove::disjoint, prove::equivalent, prove::example, prove::matches_nothing, prove::subset_of;
}

namespace ecma {
using ecma::basic_regex, ecma::regex, ecma::wregex, ecma::regex_error, ecma::regex_traits, ecma::regex_match,
    ecma::regex_replace, ecma::regex_search, ecma::sub_match, ecma::csub_match, ecma::ssub_match, ecma::wcsub_match,
    ecma::wssub_match, ecma::match_results, ecma::cmatch, ecma::smatch, ecma::wcmatch, ecma::wsmatch,
    ecma::regex_iterator, ecma::cregex_iterator, ecma::sregex_iterator, ecma::wcregex_iterator, ecma::wsregex_iterator,
    ecma::regex_token_iterator, ecma::cregex_token_iterator, ecma::sregex_token_iterator, ecma::wcregex_token_iterator,
    ecma::wsregex_token_iterator, ecma::swap, ecma::operator<<;

namespace pmr {
using pmr::match_results, pmr::cmatch, pmr::smatch, pmr::wcmatch, pmr::wsmatch;
}

namespace regex_constants {
using regex_constants::syntax_option_type, regex_constants::icase, regex_constants::nosubs, regex_constants::optimize,
    regex_constants::collate, regex_constants::ECMAScript, regex_constants::basic, regex_constants::extended,
    regex_constants::awk, regex_constants::grep, regex_constants::egrep, regex_constants::multiline,
    regex_constants::match_flag_type, regex_constants::match_default, regex_constants::match_not_bol,
    regex_constants::match_not_eol, regex_constants::match_not_bow, regex_constants::match_not_eow,
    regex_constants::match_any, regex_constants::match_not_null, regex_constants::match_continuous,
    regex_constants::match_prev_avail, regex_constants::format_default, regex_constants::format_sed,
    regex_constants::format_no_copy, regex_constants::format_first_only, regex_constants::error_type,
    regex_constants::error_collate, regex_constants::error_ctype, regex_constants::error_escape,
    regex_constants::error_backref, regex_constants::error_brack, regex_constants::error_paren,
    regex_constants::error_brace, regex_constants::error_badbrace, regex_constants::error_range,
    regex_constants::error_space, regex_constants::error_badrepeat, regex_constants::error_complexity,
    regex_constants::error_stack, regex_constants::operator&, regex_constants::operator|, regex_constants::operator^,
    regex_constants::operator~, regex_constants::operator&=, regex_constants::operator|=, regex_constants::operator^=;
} // namespace regex_constants

} // namespace ecma
} // namespace dtre

// G++ discards the specialisations of a template unless the module names it.
namespace dtre::detail {
#if defined(DTRE_HAS_FORMATTER)
using std::formatter;
#endif
using std::hash, std::tuple_element, std::tuple_size, std::ranges::enable_borrowed_range;
} // namespace dtre::detail

// G++ drops the `target` attribute from what it tells the files that import a module, so those cannot compile a
// function that has one. They call these instances instead, which is why no such function may be inlined.
#if defined(DTRE_X86) && !defined(__clang__)
extern "C++" {
namespace DTRE_NAMESPACE::detail::simd {

template class entry_points<probe_kind::bytes, 1, false>;
template class entry_points<probe_kind::bytes, 2, false>;
template class entry_points<probe_kind::bytes, 3, false>;
template class entry_points<probe_kind::classes, 1, false>;
template class entry_points<probe_kind::classes, 2, false>;
template class entry_points<probe_kind::classes, 3, false>;
template class entry_points<probe_kind::classes, 1, true>;
template class entry_points<probe_kind::teddy, 1, false>;
template class entry_points<probe_kind::teddy, 2, false>;
template class entry_points<probe_kind::teddy, 3, false>;

template block find_factors_with_avx2<1>(const std::uint64_t*, const unsigned char*, std::size_t, std::size_t,
                                         failed_buckets&);
template block find_factors_with_avx2<2>(const std::uint64_t*, const unsigned char*, std::size_t, std::size_t,
                                         failed_buckets&);

#if !defined(DTRE_COMPILED)
template void mark_with_avx2(range_list, const unsigned char*, std::size_t, std::uint64_t*);
template void mark_with_avx512(range_list, const unsigned char*, std::size_t, std::uint64_t*);
#endif

template class edit_kernels<2>;
template class edit_kernels<3>;
template class edit_kernels<4>;
template class edit_kernels<8>;

template class with_best_packer<token_listing<8>>;
template class with_best_packer<token_listing<10>>;

} // namespace DTRE_NAMESPACE::detail::simd
}
#endif
