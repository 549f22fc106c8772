// Weighted series: each word has a weight in a semiring, such as a count, a cost or a probability.
//
//     constexpr auto binary = dtre::series<dtre::integers, "(0+1)*1(<2>0+<2>1)*">;
//     static_assert(binary("1101") == 13);
//
// At run time, `expression<K>::parse` reads one, `expand` and `derivative` take it apart, and `derived_term` and
// `lazy_derived_term` build its automaton. docs/weights.md is the manual.
#pragma once

#include <dtre/support/config.hpp>
#if defined(DTRE_SUPPORTED)
#include <dtre/support/hide_macros.hpp>

#include <dtre/automaton/drawing.hpp>
#include <dtre/proofs.hpp>
#include <dtre/runtime/tier.hpp>
#include <dtre/series/compiled.hpp>
#include <dtre/series/eager.hpp>
#include <dtre/series/lazy.hpp>
#include <dtre/series/polynomials.hpp>
#include <dtre/support/fixed_string.hpp>
#include <dtre/syntax/expression.hpp>
#include <dtre/weights/integer_semirings.hpp>
#include <dtre/weights/rationals.hpp>
#include <dtre/weights/real_semirings.hpp>
#include <dtre/weights/semiring.hpp>

#if !defined(DTRE_COMPILED)
#include <dtre/source/regex.hpp>
#endif

namespace DTRE_NAMESPACE {

/// A function from words to weights. `Text` has the algebraic syntax, or the pattern syntax if it starts with `(?E`.
/// `is_table` and `is_lazy` say whether the compiler built its automaton or left it to be explored at run time.
template <semiring K, fixed_string Text, series_options Options = series_options{}>
inline constexpr detail::static_series<K, Text, Options> series{};

} // namespace DTRE_NAMESPACE

#include <dtre/support/restore_macros.hpp>
#endif
