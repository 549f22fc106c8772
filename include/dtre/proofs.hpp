// Facts about patterns, decided by the compiler or at run time. They are about the texts that a pattern matches whole.
//
//     static_assert(dtre::equivalent<"(a|b)*", "(a*b*)*">);
//     static_assert(dtre::counter_example<"a*", "(aa)*">() == "a");
//     if (auto same = dtre::prove::equivalent(old_rule, new_rule); !same) report(*same.counter_example);
//
// Every example is the shortest there is, and of those the least. docs/compose-and-proofs.md is the manual.
#pragma once

#include <dtre/support/config.hpp>
#if defined(DTRE_SUPPORTED)
#include <dtre/support/hide_macros.hpp>

#include <dtre/proofs/compiled.hpp>
#include <dtre/proofs/inquiry.hpp>
#include <dtre/proofs/run_time.hpp>
#include <dtre/proofs/series.hpp>
#include <dtre/support/fixed_string.hpp>

#include <optional>
#include <string>
#include <string_view>

#if !defined(DTRE_COMPILED)
#include <dtre/source/proofs.hpp>
#endif

namespace DTRE_NAMESPACE {

/// A text that one of the two matches and the other does not.
template <fixed_string A, fixed_string B>
constexpr std::optional<std::string_view> counter_example() {
    return detail::least_word<detail::sought::just_one, A, B>();
}

/// A text that A matches and B does not.
template <fixed_string A, fixed_string B>
constexpr std::optional<std::string_view> example_outside() {
    return detail::least_word<detail::sought::first_only, A, B>();
}

/// A text that both match.
template <fixed_string A, fixed_string B>
constexpr std::optional<std::string_view> common_example() {
    return detail::least_word<detail::sought::both, A, B>();
}

template <fixed_string A, fixed_string B>
inline constexpr bool equivalent = !counter_example<A, B>();

template <fixed_string A, fixed_string B>
inline constexpr bool subset_of = !example_outside<A, B>();

template <fixed_string A, fixed_string B>
inline constexpr bool disjoint = !common_example<A, B>();

template <fixed_string A>
inline constexpr bool matches_nothing = !detail::least_word<detail::sought::first, A, "">();

/// A text that A matches. Stops the build if there is none.
template <fixed_string A>
constexpr std::string_view example() {
    static_cast<void>(detail::insist<!matches_nothing<A>, detail::no_example>::value);
    return detail::least_word<detail::sought::first, A, "">().value_or("");
}

/// A word to which two series give different weights. Only `.alphabet`, `.letters` and `.symbols` matter of the
/// options. Stops the build for weights over which that cannot be decided.
template <semiring K, fixed_string A, fixed_string B, series_options Options = series_options{}>
constexpr std::optional<std::string_view> series_counter_example() {
    using search = detail::static_difference<K, A, B, Options>;
    if constexpr (search::found()) return detail::word_found<search>.view();
    return std::nullopt;
}

template <semiring K, fixed_string A, fixed_string B, series_options Options = series_options{}>
inline constexpr bool equivalent_series = !series_counter_example<K, A, B, Options>();

/// The same at run time, for pattern strings or for `expression<boolean>`. These throw dtre::error for an invalid
/// pattern, and past `options.max_states`.
namespace prove {

template <detail::language_like A, detail::language_like B>
proof_result equivalent(const A& a, const B& b, proof_options options = {}) {
    return {detail::least_word(detail::sought::just_one, a, b, options)};
}

/// Whether two series give each word the same weight.
template <detail::within_a_field K>
proof_result equivalent(const expression<K>& e, const expression<K>& f, proof_options options = {}) {
    return {detail::least_difference(e.term(), f.term(), options)};
}

/// No call gets through this, and compilers print the words.
proof_result equivalent(detail::undecidable_series e, detail::undecidable_series f, proof_options options = {});

template <detail::language_like A, detail::language_like B>
proof_result subset_of(const A& a, const B& b, proof_options options = {}) {
    return {detail::least_word(detail::sought::first_only, a, b, options)};
}

template <detail::language_like A, detail::language_like B>
proof_result disjoint(const A& a, const B& b, proof_options options = {}) {
    return {detail::least_word(detail::sought::both, a, b, options)};
}

template <detail::language_like A>
std::optional<std::string> example(const A& a, proof_options options = {}) {
    return detail::least_word(detail::sought::first, a, a, options);
}

template <detail::language_like A>
proof_result matches_nothing(const A& a, proof_options options = {}) {
    return {example(a, options)};
}

} // namespace prove
} // namespace DTRE_NAMESPACE

#include <dtre/support/restore_macros.hpp>
#endif
