// The chain of constant evaluations behind a compile-time pattern. Each link is instantiated only when something needs
// it, and once however many calls use it: `match` alone never pays for a search.
#pragma once

#include <dtre/automaton/capacity.hpp>
#include <dtre/automaton/minimiser.hpp>
#include <dtre/automaton/purposes.hpp>
#include <dtre/compiled/instances.hpp>
#include <dtre/plan/builds.hpp>
#include <dtre/plan/facts.hpp>
#include <dtre/plan/parts.hpp>
#include <dtre/rewrite/resolution.hpp>
#include <dtre/rewrite/resumption.hpp>
#include <dtre/rewrite/rewritten.hpp>
#include <dtre/support/diagnostic.hpp>
#include <dtre/support/fault.hpp>
#include <dtre/support/fixed_string.hpp>
#include <dtre/support/stages.hpp>
#include <dtre/syntax/items/flags.hpp>
#include <dtre/syntax/parsed_pattern.hpp>
#include <dtre/values/options.hpp>

#include <cstddef>
#include <cstdint>
#include <string_view>
#include <type_traits>

namespace DTRE_NAMESPACE::detail {

template <class Source>
inline constexpr bool has_one_text = sizeof(Source::texts) == sizeof(std::string_view);

template <class Source>
constexpr sentence complaint_of() {
    const auto& pattern = finished<Source>::job;
    if (has_one_text<Source>) return sentence{}.blame(Source::texts[0], pattern.problem);
    const std::string_view rule = Source::texts[pattern.roots.size];
    return sentence{}.blame(rule, pattern.problem)
           << ", in rule " << std::size_t{pattern.roots.size + 1} << ", " << rule;
}

/// Patterns as they were written, with any references still in them.
template <letter_kind Letters, pattern_use Use, fixed_string... Texts>
struct text_source {
    static constexpr std::string_view texts[]{Texts.view()...};

    static constexpr auto job() {
        return parsed_pattern<capacity_for(texts, sizeof...(Texts), Letters, Use)>(texts, sizeof...(Texts), Letters,
                                                                                   Use);
    }
    static constexpr sentence say() { return complaint_of<text_source>(); }

    /// What stands in for a faulty source, so that its fault is the only error.
    using substitute = text_source<Letters, Use, fixed_string("x")>;
};

template <class Source>
concept pattern_source = requires { Source::texts; };

template <pattern_source Source>
inline constexpr std::size_t capacity_of = decltype(Source::job())::capacity;

template <pattern_source Source>
struct resolved_source {
    static constexpr const auto& texts = Source::texts;
    static constexpr auto job() { return resolved(finished<Source>::job); }
    static constexpr sentence say() { return complaint_of<resolved_source>(); }

    using substitute = typename Source::substitute;
};

template <pattern_source Source>
using once_resolved = std::conditional_t<finished<Source>::job.awaits_resolution(), resolved_source<Source>, Source>;

template <letter_kind Letters, pattern_use Use, fixed_string... Texts>
using source = once_resolved<text_source<Letters, Use, Texts...>>;

/// Only a pattern that is raw pays for the code that rewrites it.
template <pattern_source Source>
struct rewritten_source {
    static constexpr const auto& texts = Source::texts;
    static constexpr auto job() { return rewritten(finished<Source>::job); }
    static constexpr sentence say() {
        return sentence{}.blame(has_one_text<Source> ? texts[0] : "", finished<rewritten_source>::job.problem);
    }

    using substitute = typename Source::substitute;
};

template <pattern_source Source, bool Valid = insist<finished<Source>::job.problem.code == errc::none, Source>::value,
          bool Raw = finished<Source>::job.is_raw>
struct check : std::type_identity<std::conditional_t<Valid, Source, typename Source::substitute>> {};

template <pattern_source Source>
struct check<Source, true, true>
    : check<rewritten_source<Source>,
            insist<finished<rewritten_source<Source>>::job.problem.code == errc::none, rewritten_source<Source>>::value,
            false> {};

/// `Source`, rewritten if need be, if it is valid. Otherwise this stops the build.
template <pattern_source Source>
using checked = typename check<Source>::type;

template <class Unit>
inline constexpr letter_kind letters_of = sizeof(Unit) == 1 ? letter_kind::bytes : letter_kind::wide;

template <fixed_string Text, letter_kind Letters = letter_kind::bytes>
using source_of = checked<source<Letters, pattern_use::captures, Text>>;

/// A pattern whose groups do not capture,
template <letter_kind Letters, fixed_string Text>
using language_of = checked<source<Letters, pattern_use::language, Text>>;

/// and several that share an automaton.
template <letter_kind Letters, fixed_string... Texts>
using rules_of = checked<source<Letters, pattern_use::rules, Texts...>>;

template <pattern_source Source>
inline constexpr bool tractable = is_tractable(finished<Source>::job);

template <pattern_source Source, purpose What>
struct dfa_start {
    static constexpr auto job() { return start_dfa(finished<Source>::job, What); }
};

template <pattern_source Source, purpose What>
struct minimal_start {
    static constexpr auto job() { return minimiser(finished<dfa_start<Source, What>>::job.graph); }
};

template <pattern_source Source, purpose What>
struct nfa_start {
    static constexpr auto job() { return start_nfa(finished<Source>::job, What); }
};

template <pattern_source Source>
struct tagged_start {
    static constexpr auto job() { return start_tagged_dfa(finished<Source>::job); }
};

// The parts of plan/facts.hpp.

template <pattern_source Source, std::uint32_t Index>
struct late_source {
    static constexpr const auto& texts = Source::texts;
    static constexpr auto job() { return late_pattern(finished<Source>::job, Index); }
};

template <pattern_source Source, bool Searches>
struct resumed_source {
    static constexpr const auto& texts = Source::texts;
    static constexpr auto job() { return resumed_pattern(finished<Source>::job, Searches); }
};

template <pattern_source Source, question Asked>
inline constexpr division division_of = division_for(finished<Source>::job, {Asked});

template <pattern_source Source, question Asked, std::uint32_t Index>
struct divided_source {
    static constexpr const auto& texts = Source::texts;
    static constexpr auto job() { return part_of(finished<Source>::job, division_of<Source, Asked>, Index); }
};

/// Whether the automaton of `Start` is to be built, and then fits its budget.
template <bool Wanted, class Start>
inline constexpr bool fits = false;

template <class Start>
inline constexpr bool fits<true, Start> = finished<Start>::job.fits;

/// Whether there is a DFA for `What`, or an NFA. It is built only if `Wanted`.
template <pattern_source Source, purpose What, bool Wanted = true>
inline constexpr bool has_dfa = fits<(Wanted && tractable<Source>), dfa_start<Source, What>>;

template <pattern_source Source, purpose What, bool Wanted = true>
inline constexpr bool has_nfa = fits<(Wanted && tractable<Source>), nfa_start<Source, What>>;

} // namespace DTRE_NAMESPACE::detail
