// What can go wrong, as plain values that the compiler and firmware can carry. error.hpp wraps them in an exception.
#pragma once

#include <dtre/support/config.hpp>

#include <cstddef>
#include <cstdint>

// Errors are the same under all settings, so that any file can catch what any other throws.
namespace dtre {

enum class errc : std::uint8_t {
    none,
    unclosed_group,
    unmatched_parenthesis,
    unclosed_class,
    reversed_range,
    class_in_range,
    unknown_posix_class,
    posix_class_outside_class,
    nothing_to_repeat,
    reversed_count,
    trailing_backslash,
    unknown_escape,
    malformed_escape,
    unknown_flag,
    unknown_group,
    bad_group_name,
    duplicate_group_name,
    back_reference,
    recursion,
    conditional,
    atomic_group,
    possessive_group, ///< Never given.
    control_verb,
    capture_in_lookaround,
    capture_in_complement,
    unbounded_lookbehind, ///< Never given.
    complement_needs_group,
    needs_unicode,
    byte_in_unicode,
    unicode_in_bytes,
    invalid_utf8,
    invalid_code_point,
    unknown_property,
    nesting_limit,
    count_limit,
    size_limit,
    length_limit,
    bad_replacement,
    no_such_group,
    out_of_memory,
    bad_weight,
    undefined_star,
    assertion_in_series,
    not_commutative,
    missing_operand,
    unexpected_character,
    outside_alphabet,
    overflow,
    too_many_states,
    no_such_state,
    callout,
    bad_conditional,
    renamed_group,
    unsupported_option,
    misplaced_keep,
    misplaced_resume,
    needs_own_search,
    not_with_edits,
    negative_cost,
    mixed_letters,
    not_in_chunks,
    held_limit,
    read_failed,
    write_failed,
    untracked_group,
};

/// Input past one of these is refused before any automaton is built.
namespace limits {
inline constexpr std::uint32_t nesting = 250;
inline constexpr std::uint32_t count = 65'535;
inline constexpr std::uint32_t positions = 1'000'000; ///< Letters, once counts are multiplied out.
inline constexpr std::uint32_t group_texts = 256;     ///< That a group can hold, if a back-reference is to repeat it.
inline constexpr std::uint32_t group_combinations = 4096; ///< Of what all groups hold that are still to be referred to.
inline constexpr std::size_t pattern_bytes = std::size_t{1} << 20;
} // namespace limits

constexpr const char* describe(errc code) {
    switch (code) {
    case errc::none: return "no error";
    case errc::unclosed_group: return "unclosed group";
    case errc::unmatched_parenthesis: return "unmatched closing parenthesis";
    case errc::unclosed_class: return "unclosed class";
    case errc::reversed_range: return "range out of order";
    case errc::class_in_range: return "a class cannot bound a range";
    case errc::unknown_posix_class: return "unknown POSIX class";
    case errc::posix_class_outside_class: return "POSIX class outside a class: write [[:name:]]";
    case errc::nothing_to_repeat: return "nothing to repeat";
    case errc::reversed_count: return "counts out of order";
    case errc::trailing_backslash: return "trailing backslash";
    case errc::unknown_escape: return "unknown escape";
    case errc::malformed_escape: return "malformed escape";
    case errc::unknown_flag: return "unknown flag";
    case errc::unknown_group: return "unsupported kind of group";
    case errc::bad_group_name: return "bad group name";
    case errc::duplicate_group_name: return "duplicate group name";
    case errc::back_reference: return "back-references are not supported where the group can hold too many texts";
    case errc::recursion: return "recursion is not supported";
    case errc::conditional: return "conditionals are supported only on a group, on a lookaround, and as (?(DEFINE)...)";
    case errc::atomic_group: return "an atomic group or a possessive loop cannot hold & or ~";
    case errc::possessive_group: return "a possessive loop must be on one character or class";
    case errc::control_verb: return "control verbs are not supported";
    case errc::capture_in_lookaround: return "a loop may not repeat this capture inside a lookaround: use (?:...)";
    case errc::capture_in_complement: return "capture inside a complement: use (?:...)";
    case errc::unbounded_lookbehind: return "lookbehind of unbounded length";
    case errc::complement_needs_group: return "a complement is written ~(...)";
    case errc::needs_unicode: return "this needs Unicode: add (?u)";
    case errc::byte_in_unicode: return "a byte above 0x7F cannot be mixed with (?u)";
    case errc::unicode_in_bytes: return "(?u) cannot be used where the letters are bytes";
    case errc::invalid_utf8: return "the pattern is not valid UTF-8";
    case errc::invalid_code_point: return "not a Unicode scalar value";
    case errc::unknown_property: return "unknown Unicode property";
    case errc::nesting_limit: return "nesting past the limit of 250";
    case errc::count_limit: return "count past the limit of 65535";
    case errc::size_limit: return "expression past the limit of 1000000 positions";
    case errc::length_limit: return "pattern past the limit of 1 MiB";
    case errc::bad_replacement: return "bad $ in the replacement: write $1, ${name} or $$";
    case errc::no_such_group: return "no such group";
    case errc::out_of_memory: return "out of memory";
    case errc::bad_weight: return "bad weight";
    case errc::undefined_star: return "undefined star";
    case errc::assertion_in_series: return "a series cannot hold an assertion";
    case errc::not_commutative: return "this operator needs commutative weights";
    case errc::missing_operand: return "missing operand";
    case errc::unexpected_character: return "unexpected character";
    case errc::outside_alphabet: return "letter outside the alphabet";
    case errc::overflow: return "weight overflow";
    case errc::too_many_states: return "too many states";
    case errc::no_such_state: return "no such state";
    case errc::callout: return "callouts are not supported";
    case errc::bad_conditional: return "a conditional has at most two branches, and DEFINE one";
    case errc::renamed_group: return "groups with the same number have different names";
    case errc::unsupported_option: return "this option is not supported, or is not at the start";
    case errc::misplaced_keep: return "\\K cannot be in a lookaround or a complement";
    case errc::misplaced_resume: return "\\G cannot go with & or ~, or with the groups of this lookaround";
    case errc::needs_own_search: return "a set or a lexer cannot have \\G, and only a regex_set can have \\K";
    case errc::not_with_edits: return "this cannot be combined with edits";
    case errc::negative_cost: return "a cost cannot be negative";
    case errc::mixed_letters: return "bytes cannot be mixed with other letters: parse both with the same .letters";
    case errc::not_in_chunks:
        return "a searcher cannot look behind without bound or for \\G, or have groups with a lookahead and & or ~";
    case errc::held_limit: return "undecided text past the searcher's limit";
    case errc::read_failed: return "the input cannot be read";
    case errc::write_failed: return "the output cannot be written";
    case errc::untracked_group: return "a reference cannot follow its group through a loop, a lookaround, & or ~ here";
    }
    return "unknown error";
}

} // namespace dtre

namespace DTRE_NAMESPACE::detail {

struct fault {
    errc code = errc::none;
    std::size_t offset = 0; ///< In bytes, from the start of the text that was being read.
};

} // namespace DTRE_NAMESPACE::detail
