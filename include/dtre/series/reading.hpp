// Reads the text of a series in the compiler, and stops the build if it is not valid.
#pragma once

#include <dtre/series/tabulation.hpp>
#include <dtre/support/diagnostic.hpp>
#include <dtre/support/fixed_string.hpp>
#include <dtre/support/stages.hpp>
#include <dtre/syntax/series_reader.hpp>
#include <dtre/syntax/vcsn_symbols.hpp>
#include <dtre/weights/semiring.hpp>

#include <cstddef>
#include <optional>
#include <string_view>
#include <type_traits>

namespace DTRE_NAMESPACE {

struct series_options {
    fixed_string<513> alphabet{}; ///< Its letters, as in "abc". Empty for every letter.
    bool deterministic = false;
    bool breaking = false;
    std::size_t max_states = 512; ///< Past this the series is lazy.
    dtre::letters letters = letters::automatic;
    bool symbols = false; ///< As in `parse_options`.
};

namespace detail {

/// Whether `finished<Start>` would compile.
template <class Start, int Stage = 0>
consteval bool is_constant_job() {
    if constexpr (!requires { typename std::bool_constant<stage<Start, Stage>::job().done>; })
        return false;
    else if constexpr (constant_of<stage<Start, Stage>>.done)
        return true;
    else
        return is_constant_job<Start, Stage + 1>();
}

template <semiring K, class Reading>
consteval bool is_constant_reading() {
    if constexpr (std::is_trivially_destructible_v<typename K::value_type>)
        return is_constant_job<Reading>();
    else
        return false;
}

/// Stands in for a semiring that the compiler cannot run, so that all but the weights is still checked.
template <bool Commutative>
struct unread_weights : boolean {
    static constexpr bool commutative = Commutative;
    static constexpr std::optional<bool> parse(std::string_view /*text*/) { return true; }
    static constexpr bool transpose(bool k) { return k; }
};

template <fixed_string Text>
constexpr text_builder spell_out() {
    return spelled_out(Text.view()).text;
}

template <fixed_string Text>
inline constexpr auto without_symbols = text_made_by<spell_out<Text>>();

template <semiring K, fixed_string Text, series_options Options>
struct series_reading {
    static constexpr std::string_view written = Text.view();
    static constexpr bool has_symbols = Options.symbols && !has_pattern_syntax(Text.view());

    static constexpr auto job() {
        return series_reader<K, series_capacity<K>, has_pattern_syntax(Text.view())>(
            {text(), Options.alphabet.view(), Options.letters});
    }

    /// With its offset in the text as it was written.
    static constexpr fault problem() {
        fault found = finished<series_reading>::job.problem();
        if (has_symbols) found.offset = spelled_out(Text.view(), found.offset).taken;
        return found;
    }

private:
    static constexpr std::string_view text() {
        if constexpr (has_symbols)
            return without_symbols<Text>.view();
        else
            return Text.view();
    }
};

template <class Reading>
struct series_complaint {
    static constexpr sentence in_full() {
        const auto& reader = finished<Reading>::job;
        sentence text{{}, Reading::written, Reading::problem().offset};
        text << describe(reader.problem().code);
        if (reader.problem().code == errc::undefined_star) text << ": " << reader.particulars().view();
        return text << ", offset " << Reading::problem().offset;
    }

    // A semiring's to_string need not be constexpr.
    template <class Self = series_complaint>
    static constexpr sentence say() {
        if constexpr (requires { typename std::bool_constant<Self::in_full().pieces() != 0>; })
            return in_full();
        else
            return sentence().blame(Reading::written, Reading::problem());
    }
};

template <class Reading>
inline constexpr bool is_well_formed =
    insist<finished<Reading>::job.problem().code == errc::none, series_complaint<Reading>>::value;

} // namespace detail
} // namespace DTRE_NAMESPACE
