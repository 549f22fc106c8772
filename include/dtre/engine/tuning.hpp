// The numbers by which the engines trade one cost against another while they run. None changes an answer. Each has its
// unit, and in brackets a row of `make bench` that it matters to. Those that choose an engine are in plan/tuning.hpp.
#pragma once

#include <dtre/support/config.hpp>

#include <cstddef>
#include <cstdint>

namespace DTRE_NAMESPACE::detail::tuning {

// The prefilter. Its *credit* is the bytes that it has skipped, less what it has cost.

/// Bytes. On a shorter text, starting the vector code costs more than it saves. [own/errors]
inline constexpr std::size_t shortest_filtered_text = 16;

/// Bytes. A text up to this length is probed whole before any engine starts. [ruff-noqa/real]
inline constexpr std::size_t longest_line = 256;

/// Bytes that a DFA could have read in the time that one hit takes. [everyday/blank-lines]
inline constexpr std::size_t bytes_per_hit = 4;

/// Bytes. The most credit that it can save up, and what it gets for a new trial after a pause. [everyday/classes]
inline constexpr std::ptrdiff_t most_credit = 1024;
inline constexpr std::ptrdiff_t trial_credit = 128;

/// Bytes for which it pauses once its credit is used up. [everyday/word-pieces-en]
inline constexpr std::size_t filter_pause = 8192;

/// Bytes that hits may leave to be read before the alternatives are asked again, at first and at the most.
/// With less text to go than the third, they are not. [lead/never]
inline constexpr std::size_t first_review = 48;
inline constexpr std::size_t latest_review = 4096;
inline constexpr std::size_t shortest_reviewed = 1024;

/// Bytes skipped for each that is left to be read. With so many no alternative is asked, and one must do so many times
/// better to take over, between so many of its hits. [cliffs]
inline constexpr std::size_t good_enough_yield = 96;
inline constexpr std::size_t clear_gain = 3;
inline constexpr std::size_t gaps_in_trial = 8;

// The backtracker. A *step* is one instruction, or one vector. All of these matter to [cliffs].

/// Choices that it can keep open on the stack.
inline constexpr std::size_t most_open_choices = sizeof(std::size_t) < 8 ? 48 : 192;

/// Steps that it may take on any text, since an automaton is slower to start, and on a line that is the first text of a
/// call, where giving way is remembered. [parse/version, rules]
inline constexpr std::ptrdiff_t first_steps = 64;
inline constexpr std::ptrdiff_t first_steps_on_line = 8;

/// A line on which it is dearer than its rival counts as much against it as so many others count for it. With that
/// count it loses its first place in a call on a run-time pattern. [parse/card, rules]
inline constexpr std::uint32_t weight_of_setback = 4;
inline constexpr std::uint32_t most_setbacks = 128;

/// Units for which it gets its credit in advance, and for which it pauses once that is spent.
inline constexpr std::size_t backtracking_advance = 4096;
inline constexpr std::size_t backtracking_pause = 2048;

/// Steps that it takes for a hit of the filter, to begin a run, and to begin one that leaves a choice.
inline constexpr std::ptrdiff_t steps_per_hit = 3;
inline constexpr std::ptrdiff_t steps_per_run = 2;
inline constexpr std::ptrdiff_t steps_per_choice = 3;

/// Sixteenths of a step that its rivals take for a unit. Each is dearer for a larger pattern.
inline constexpr std::size_t dfa_price = 10;
inline constexpr std::size_t dfa_price_with_groups = 15;
inline constexpr std::size_t counted_per_dfa_price = 32;
inline constexpr std::size_t bitstream_price = 1;
inline constexpr std::size_t masks_per_bitstream_price = 11;
inline constexpr std::size_t unrolled_masks_per_bitstream_price = 40;
inline constexpr std::size_t pike_price = 200;
inline constexpr std::size_t pike_price_per_position = 12;

/// Units around a hit that bitstreams read.
inline constexpr std::size_t bitstream_units_per_hit = 192;

/// Sixteenths of a step that automata take for a hit, for a match, and for one with groups, and bitstreams for any.
inline constexpr std::size_t price_of_hit = 64;
inline constexpr std::size_t price_of_match = 64;
inline constexpr std::size_t price_of_groups = 320;
inline constexpr std::size_t price_of_walk = 48;

// Walks.

/// Units that an engine goes on for after a match, at most, and words for what it finds there.
/// [everyday/word-pieces-en]
inline constexpr std::size_t longest_batch = 2048;
inline constexpr std::size_t batch_words = 64;

/// Attempts of a DFA that may fail there, beyond two for each match. [words/long-russian]
inline constexpr std::size_t failures_in_batch = 3;

// Sets.

/// The first pass gives a rule the backtracker's usual credit for one in so many of the bytes that it skips, and takes
/// so many steps for each hit. [sets: secrets]
inline constexpr std::size_t bytes_per_skipped_credit = 4;
inline constexpr std::ptrdiff_t steps_per_factor_hit = 12;

/// Hundredths of a nanosecond for a byte: of one rule that searches for itself at best, of Teddy and of FDR [sets:
/// few]. And for a hit that is dropped, and one at which a rule is tried [sets: keys].
inline constexpr std::size_t price_of_own_search = 4;
inline constexpr std::size_t price_of_teddy = 6;
inline constexpr std::size_t price_of_fdr = 30;
inline constexpr std::size_t price_of_idle_hit = 300;
inline constexpr std::size_t price_of_attempt = 6000;

/// Bytes. If Teddy's hits are closer together on average, after so many of them, FDR takes over. [sets: few]
inline constexpr std::size_t shortest_teddy_gap = 80;
inline constexpr std::size_t teddy_hits_on_trial = 16;

/// Rules that search for themselves in the time that a bundle takes, in a long text. And units that they could read in
/// the time that each takes to start. [sets: logs]
inline constexpr std::size_t rules_per_bundle = 8;
inline constexpr std::size_t units_per_call = 100;

/// Rules that a line must call for before the bundles of the busy ones are run. A rule is busy if one in so many such
/// lines calls for it, which is first reviewed after so many. [sets: devices, logs]
inline constexpr std::size_t fewest_busy_rules = 3;
inline constexpr std::uint32_t lines_per_busy_hit = 16;
inline constexpr std::uint32_t first_busy_review = 128;

/// Bytes for the DFA of a bundle: so many, and so many for each rule. [sets: logs]
inline constexpr std::size_t bundle_bytes = 1 << 20;
inline constexpr std::size_t bundle_bytes_per_rule = 64 << 10;

/// A bundle whose DFA is full is split, unless the units that it has read, times its rules, are so many times its
/// bytes. [sets: classes]
inline constexpr std::size_t bundle_payback = 2048;

// Text in chunks.

/// Bytes that the engines read in the time that one more search takes to start. [chunks: literal/sherlock-en]
inline constexpr std::size_t bytes_per_search = 256;

/// Bytes. If a run-time pattern's horizon seems to be further back, the text is taken to be minified. [chunks:
/// secrets-minified]
inline constexpr std::size_t longest_usual_tail = 4096;

/// Bytes of a stream, at most, by which an engine's pause grows. [chunks: everyday/keyword-arguments]
inline constexpr std::size_t longest_remembered = 16 << 20;

/// States that are looked at to see whether a thread is doomed, before it is taken not to be. [no row: it bounds the
/// cost of a step]
inline constexpr std::uint32_t most_states_for_doom = 64;

// DFAs.

/// Units that may be read past a match with no account taken of them. [quadratic/1x]
inline constexpr std::size_t harmless_overshoot = 32;

/// Units by which attempts at every place may run ahead of their patience. [dictionary/single]
inline constexpr std::uint64_t attempts_grace = 1024;

/// Letters between two looks at the state, in a whole match. [long_lines]
inline constexpr std::size_t letters_between_checks = 64;

/// Bytes. With less to go, finishing a whole match is cheaper than a mispredicted exit. [validate: email]
inline constexpr std::size_t worth_stopping = 64;

/// Units between two looks for an idle state, in the approach to a match. [bounded-repeat/context]
inline constexpr std::size_t approach_stride = 32;

/// Units for which a tagged DFA notes its path at once, and states that it saves to replay a longer text. A 32-bit
/// target is likely a microcontroller, which can spare more passes better than stack. [own/bracketed]
inline constexpr std::size_t tagged_window = sizeof(std::size_t) < 8 ? 128 : 2048;
inline constexpr std::size_t tagged_checkpoints = sizeof(std::size_t) < 8 ? 24 : 256;

/// Words of 4 bytes, links of 8 and hash buckets in each half of the static cache, which must stay within 8 MiB in
/// all. [own/grok]
inline constexpr std::uint32_t static_words = 880 << 10;
inline constexpr std::uint32_t static_links = 48 << 10;
inline constexpr std::uint32_t static_buckets = 16 << 10;

// The Pike VM.

/// Slots that a thread records in one pass, which bounds its memory. [no row: the Pike VM is the last resort]
inline constexpr std::uint32_t most_slots_per_pass = 32;

// Bitstreams.

/// Bitstreams in a program that is short enough to be the fastest way [parse/ipv6], in any other of the compiler
/// [bounded-repeat/context], and in one on the heap, where far lookaheads have no other engine that never blows up.
inline constexpr std::size_t most_short_bitstreams = 256;
inline constexpr std::size_t most_long_bitstreams = 1024;
inline constexpr std::size_t most_heap_bitstreams = 4096;

/// Units that the short search looks at first, and at most, before it gives way. [own/calls]
inline constexpr std::size_t narrowest_view = 64;
inline constexpr std::size_t widest_view = 1024;

/// Words of 64 units. A region grows after a skip of at most this many, and a margin of at most that many is kept for
/// the next region. [own/not-called]
inline constexpr std::size_t short_skip = 4;
inline constexpr std::size_t usual_margin = 8;

/// Times that a whole text is longer, at least, than each start of it that is tried first. [early/groups]
inline constexpr std::size_t early_share = 24;

/// Moves that are made without a branch, each whether it is due or not. [parse/link]
inline constexpr std::size_t most_flat_moves = 20;

// Lexers.

/// Bytes in each of the lanes of a batch, and in those at the start and the end of a text. [tokenise]
inline constexpr std::size_t long_lane = 456;
inline constexpr std::size_t long_lane_of_many_rules = 232;
inline constexpr std::size_t short_lane = 64;

// Approximate matching.

/// Units that it pays to mark ahead, where only the next place is in question. [fuzzy]
inline constexpr std::size_t fuzzy_stretch = 384;

/// Units past a match from which the threads that got there in vain are kept in the memo. [fuzzy]
inline constexpr std::size_t worth_remembering = 64;

} // namespace DTRE_NAMESPACE::detail::tuning
