// The first job: from the text of a pattern, or of the rules of a lexer, to expressions and their classes of letters.
#pragma once

#include <dtre/algebra/alphabet.hpp>
#include <dtre/algebra/letter_classes.hpp>
#include <dtre/algebra/measure.hpp>
#include <dtre/algebra/node.hpp>
#include <dtre/support/buffer.hpp>
#include <dtre/support/fault.hpp>
#include <dtre/syntax/items/flags.hpp>
#include <dtre/syntax/pattern_parser.hpp>
#include <dtre/weights/semiring.hpp>

#include <cstddef>
#include <cstdint>
#include <string_view>

namespace DTRE_NAMESPACE::detail {

/// A lookaround whose groups are found after the match: see rewrite/late_groups.hpp.
struct late_lookaround {
    node_id expression;
    std::uint32_t marker; ///< The group that says where it stood.
    std::uint32_t back;   ///< For a lookbehind, how many letters before that its match starts.
    bool is_behind;
    bool is_mirrored; ///< It is matched from right to left.
};

template <std::size_t Capacity>
class parsed_pattern {
public:
    static constexpr std::size_t capacity = Capacity;

    pattern_parser<boolean, Capacity> parser;
    letter_classes<Capacity> classes;
    buffer<node_id, Capacity> roots; ///< One for each text. After a fault, the faulty text is the next one.
    fault problem;
    bool done = false;
    bool is_raw = false;        ///< No automaton can be built before it has been through rewrite/rewritten.hpp.
    bool is_unresolved = false; ///< Before that, it needs rewrite/resolution.hpp. Until then it has no classes.
    bool is_mirrored = false;   ///< See `late_pattern`.
    bool is_union = false;      ///< See `united`.
    bool is_resumed = false;    ///< See `resumed_pattern`.
    bool waits = false;         ///< See `rewritten_to_wait`.

    // The rules of a lexer.
    std::uint32_t modes = 1;
    const std::uint8_t* mode_of_rule = nullptr; ///< If there are several.
    buffer<bool, Capacity> has_groups;          ///< Of each rule, as it is written.

    // What the rewriting leaves to be done around a search.
    buffer<late_lookaround, Capacity> late; ///< An outer one comes after those inside it.
    std::uint32_t start_marker = 0;         ///< If not 0, the group that says where the match starts, if it took part.
    std::uint64_t reopened = 0;     ///< A bit for each group that takes no part unless it starts before it ends.
    node_id resumption = zero_node; ///< If there is a \G: the pattern for a start at which that holds.
    node_id start_mark = zero_node; ///< If a lookbehind has \G: the `entry_mark` that stands for it in `resumption`.
    bool resumes = false;
    bool clears_groups = false;

    /// The texts, at least one, must last until the job is done.
    constexpr parsed_pattern(const std::string_view* texts, std::size_t count, letter_kind letters, pattern_use use,
                             flag_set flags = 0)
        : parser(letters, use, flags), texts_(texts), count_(count) {
        start();
    }

    [[nodiscard]] constexpr std::uint64_t work() const { return abandoned_work_ + parser.work() + classes.work; }
    [[nodiscard]] constexpr letter_kind letters() const { return parser.atoms.mode.letters; }

    /// Of the first text.
    [[nodiscard]] constexpr measure size() const { return parser.measured.of.at[roots.at[0]]; }

    [[nodiscard]] constexpr bool is_far(node lookaround) const {
        return parser.is_far(parser.atoms.store.nodes, lookaround);
    }

    [[nodiscard]] constexpr bool has(trait_set traits) const {
        return (parser.atoms.store.nodes.at[roots.at[0]].traits & traits) != 0;
    }

    [[nodiscard]] constexpr bool awaits_resolution() const { return is_unresolved && problem.code == errc::none; }

    /// Whether only automata can run it, and neither bitstreams nor the backtracker.
    [[nodiscard]] constexpr bool needs_automata() const {
        return parser.uses_operators || parser.atoms.store.entry_mark != zero_node;
    }

    /// Whether the engines alone do not give the whole answer.
    [[nodiscard]] constexpr bool has_markers() const { return late.size != 0 || start_marker != 0 || clears_groups; }

    /// Once done, makes `e`, which is put together from parts of the old roots, the only one.
    constexpr void narrow_to(node_id e) {
        roots.size = 1;
        roots.at[0] = e;
        parser.survey_again(parser.atoms.store.nodes, roots);
    }

    /// Takes these in place of the unresolved roots. They are in a new store, in which nothing has been measured.
    constexpr void replace_roots(const buffer<node_id, on_heap>& resolved) {
        static_cast<survey<Capacity>&>(parser) = {};
        done = is_raw = is_unresolved = false;
        for (roots.size = 0; roots.size < resolved.size;) add_root(resolved.at[roots.size]);
        parser.measure_of(parser.atoms.store.nodes.size - 1);
        parser.survey_new_nodes(parser.atoms.store.nodes);
    }

    /// Once done, and if the letters are code points: takes those that no text has out of the alphabet. These are the
    /// surrogates, and any above `top`.
    constexpr void keep_letters_up_to(letter top) {
        if (letters() == letter_kind::bytes) return;
        auto& sets = parser.atoms.store.sets;
        sets.ranges.push({0, 0xD7FF});
        sets.ranges.push({0xE000, top});
        sets.sets.at[alphabet_set] = {sets.ranges.size - 2, sets.ranges.size};
        classes = classes_of(sets);
    }

    /// Once a pattern on the heap has been read and rewritten, frees what only that needed.
    constexpr void shrink_to_fit() {
        parser.shrink_to_fit();
        classes.discard_scratch();
        roots.shrink_to_fit();
    }

    constexpr void step() {
        if (roots.size == count_) {
            for (const std::uint64_t pause = classes.work + 10'000; !done && classes.work < pause;)
                done = !classes.step(parser.atoms.store.sets);
            return;
        }
        const std::uint64_t pause = parser.work() + 10'000;
        while (!parser.done && parser.atoms.store.work + parser.atoms.store.sets.work < pause) parser.step();
        if (parser.done) end_text();
    }

private:
    const std::string_view* texts_;
    std::size_t count_;
    std::uint64_t abandoned_work_ = 0;

    constexpr void start() {
        parser.atoms.store.sets.between(0, parser.atoms.mode.last_of_alphabet());
        roots.size = has_groups.size = 0;
        parser.begin(texts_[0]);
    }

    constexpr void end_text() {
        if (parser.needs_code_points) {
            abandoned_work_ = parser.work();
            parser = pattern_parser<boolean, Capacity>(letter_kind::utf8, parser.use, parser.first_flags);
            return start();
        }
        problem = parser.atoms.in.problem;
        done = problem.code != errc::none;
        if (done) return;
        add_root(parser.root);
        if (parser.use == pattern_use::rules) has_groups.push(parser.groups.entries.size != 0);
        // The groups of a pattern with references have tags, which not every use wants.
        is_unresolved = is_unresolved || parser.references.entries.size != 0;
        if (roots.size < count_) return parser.begin(texts_[roots.size]);
        is_raw = is_raw || is_unresolved;
        done = is_unresolved;
    }

    constexpr void add_root(node_id root) {
        roots.push(root);
        const trait_set traits = parser.atoms.store.nodes.at[root].traits;
        is_raw =
            is_raw ||
            (traits & (trait::raw | (parser.use == pattern_use::captures ? trait::resumes | trait::clears : 0))) != 0;
        is_unresolved = is_unresolved || (traits & trait::unresolved) != 0;
    }
};

/// Several rules as one pattern, in which an earlier rule is preferred. One with & or ~ takes its own longest match.
template <std::size_t Capacity>
constexpr parsed_pattern<Capacity> united(parsed_pattern<Capacity> rules) {
    auto& store = rules.parser.atoms.store;
    node_id sum = zero_node;
    for (std::uint32_t i = rules.roots.size; i-- > 0;) {
        const node_id rule = rules.roots.at[i];
        sum = store.sum((store.nodes.at[rule].traits & trait::extended) != 0 ? store.determinised(rule) : rule, sum);
    }
    rules.narrow_to(sum);
    rules.is_union = true;
    return rules;
}

} // namespace DTRE_NAMESPACE::detail
