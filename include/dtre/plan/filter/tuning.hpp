// The numbers from which a prefilter's cost is estimated, and the bounds on looking for one. None changes an answer.
// Each has its unit, and in brackets a row of `make bench` that it matters to.
#pragma once

#include <dtre/support/bits.hpp>
#include <dtre/support/stages.hpp>

#include <cstdint>

namespace DTRE_NAMESPACE::detail::tuning {

/// Nanoseconds to probe one position once, and how many times dearer that is with Teddy's buckets.
/// [literal/sherlock-en, literal-alternate/sherlock-en]
inline constexpr double cost_of_probe = 0.004;
inline constexpr double teddy_surcharge = 2;

/// Nanoseconds a byte, for FDR [dictionary/single], and for a DFA, which any filter has to beat [everyday/columns].
inline constexpr double cost_of_fdr = 0.3;
inline constexpr double cost_of_byte = 1.5;

/// Nanoseconds for a hit that tells where the match starts, and for one from which to walk back, without the walk.
/// [search: ing]
inline constexpr double cost_of_exact_hit = 12;
inline constexpr double cost_of_loose_hit = 18;

/// Odds. Once one byte of a word has passed its probe, another is so many times likelier to pass than it would be by
/// itself, and more so if the two are neighbours. [literal/sherlock-casei-en]
inline constexpr double odds_in_one_word = 3;
inline constexpr double odds_of_neighbour = 4;

/// The least chance that a byte passes a probe once another in a run has passed the same. Even a rare byte comes in
/// runs. [guess/common-here]
inline constexpr double chance_of_repeat = 0.4;

/// Alternatives that a filter can have, and how often in 10,000 bytes the rarest column of one may pass. [lead/never]
inline constexpr std::uint32_t most_alternative_filters = 3;
inline constexpr std::uint32_t commonest_alternative = 8000;

/// A share of a text's bytes. A first byte that is rarer is probed for even if that is not expected to pay.
/// [everyday/word-pieces-en]
inline constexpr double most_frequent_first_byte = 0.9;

/// A share of a text's positions. Where nothing else is, rarer hits are probed for even if their walks back are not
/// expected to pay. [cliffs]
inline constexpr double most_loose_hits = 0.03;

/// Nanoseconds a byte. With a filter as cheap as the first, no set of required factors is looked for [own/errors]. With
/// a factor as cheap as the second, no better one is, and with one as cheap as the third no long sum is opened.
/// [noseyparker/single]
inline constexpr double good_enough_filter = 0.05;
inline constexpr double good_enough_factor = 2e-5;
inline constexpr double good_enough_alternative = 1e-3;

/// A share of a text's positions. A set of factors with more hits is given up. [lexer-veryl/single]
inline constexpr double most_factor_hits = 0.2;

/// Times its estimate that Teddy may cost where each hit means a walk back, since three probes can pass far more often
/// than was guessed. [own/secrets]
inline constexpr double risk_of_teddy = 4;

/// Factors that are dealt into Teddy's buckets, at most. [aws-keys/full]
inline constexpr std::uint32_t most_teddy_factors = per_evaluation(64);

/// Ways to spell the key of a factor, at most, where case does not count. [noseyparker/single]
inline constexpr std::uint32_t most_spellings = 16;

/// Ways to spell three columns that FDR lists, at most, and bytes in each column of a run, for which it lists them all.
/// [sets: secrets]
inline constexpr std::uint32_t most_trigrams = larger(per_evaluation(1024), 256U);
inline constexpr std::uint32_t widest_class_of_run = per_evaluation(1024) < 1024 ? 8 : 16;

/// Factors with which FDR hashes pairs, at most, if one is a run. [own/secrets]
inline constexpr std::uint32_t most_factors_for_pairs = 500;

/// Shares of a text's positions that are added to the rate of a factor. One is by the length of its key, and for a
/// single byte by each trigram that it starts with [noseyparker/single]. The other is for the square of the rules of a
/// set that have it, but for so many [sets: devices, dictionary].
inline constexpr double least_rate_of_key[8]{3e-5, 2e-4, 1e-5, 2e-6, 8e-7, 4e-7, 2e-7, 1e-7};
inline constexpr double rate_of_shared_factor = 2e-6;
inline constexpr std::uint32_t harmless_sharers = 2;

/// The part of that which a window takes over from the one a column before it. Where rules differ only in a number, its
/// first digits tell them apart, but not from other numbers. [sets: addresses]
inline constexpr double surcharge_of_neighbour = 0.1;

/// Bits of a hash for FDR, which has 16 bytes for each value: at least, at most, at most in the compiler, and at most
/// with a stride of 2. [sets: generated, dictionary/single]
inline constexpr std::uint32_t fewest_hash_bits = 11;
inline constexpr std::uint32_t most_hash_bits = 15;
inline constexpr std::uint32_t most_frozen_hash_bits = 12;
inline constexpr std::uint32_t most_bits_for_stride = 13;

/// Shares of random positions that may pass FDR before it takes a larger table, or gives up its stride of 2.
/// [sets: secrets, dictionary/single]
inline constexpr double most_passed = 5e-4;
inline constexpr double most_passed_with_stride = 4e-3;

// These bound the time that the compiler spends. [compile: 100 everyday patterns]

/// Columns that are traced at once, within the match and before it.
inline constexpr std::uint32_t widest_window = 24;
inline constexpr std::uint32_t widest_margin = 12;

/// The same on the heap, for the factors of FDR. [sets: addresses]
inline constexpr std::uint32_t widest_heap_window = 216;

/// Alternatives of a sum that is dealt into buckets as it stands, and from how many on only 4 columns of each count.
inline constexpr std::uint32_t most_alternatives = 200;
inline constexpr std::uint32_t many_alternatives = 32;

/// Alternatives, and positions in all, of a sum whose factors are found in one step.
inline constexpr std::uint32_t few_alternatives = 16;
inline constexpr std::uint32_t few_positions = 320;

/// Nodes that are visited for the windows of a pattern, and for the factors of one alternative.
inline constexpr std::uint32_t visits_for_windows = 2500;
inline constexpr std::uint32_t visits_for_factors = per_evaluation(1500);

/// So many more for each position of a rule of a set, up to the most. [sets: logs]
inline constexpr std::uint32_t visits_per_rule_position = 30;
inline constexpr std::uint32_t most_visits_for_rule = 60'000;

/// Ranges of a class whose UTF-8 bytes are worked out.
inline constexpr std::uint32_t most_encoded_ranges = 80;

} // namespace DTRE_NAMESPACE::detail::tuning
