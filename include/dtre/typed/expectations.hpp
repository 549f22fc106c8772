// Finds where a text stops matching, and says which letters could have stood there.
//
// Those letters are a set of classes. The sets that a pattern can come to expect are few, so the compiler writes each
// of them out, and a failed match only has to look its own up.
#pragma once

#include <dtre/algebra/letter_classes.hpp>
#include <dtre/algebra/letter_sets.hpp>
#include <dtre/compiled/sources.hpp>
#include <dtre/compiled/steps.hpp>
#include <dtre/compiled/tables.hpp>
#include <dtre/engine/bit_parallel_nfa.hpp>
#include <dtre/support/bits.hpp>
#include <dtre/support/buffer.hpp>
#include <dtre/support/stages.hpp>
#include <dtre/support/text_builder.hpp>
#include <dtre/syntax/letter_printer.hpp>
#include <dtre/text/subject.hpp>

#include <cstddef>
#include <cstdint>
#include <optional>
#include <string_view>
#include <type_traits>
#include <utility>

namespace DTRE_NAMESPACE {

struct mismatch_info {
    /// Of the first letter after which nothing can match, or the size of a text that is too short.
    std::size_t offset = 0;

    /// What could have stood there, as a pattern: `[0-9]`, `-`, or `\z` if only the end of the text.
    std::string_view expected;

    bool may_end = false; ///< The text before `offset` is a match.

    friend constexpr bool operator==(const mismatch_info&, const mismatch_info&) = default;
};

namespace detail {

constexpr void print_pattern_letter(text_builder& text, letter a, letter_kind letters, bool in_class) {
    if (a == '\n' || a == '\r' || a == '\t')
        return static_cast<void>(text.append(a == '\n' ? "\\n" : a == '\r' ? "\\r" : "\\t"));
    if (a < ' ' || a > '~') return print_letter(text, a, letters, in_class);
    const std::string_view special = in_class ? "\\[]^-" : "\\^$.|?*+()[{";
    if (special.find(static_cast<char>(a)) != special.npos) text.push_back('\\');
    text.push_back(static_cast<char>(a));
}

/// Writes a draft, which it uses up. No set of bytes has more ranges than are written; a larger one ends in `...]`.
constexpr text_builder pattern_for(letter_sets<on_heap>& draft, letter_kind letters, letter top) {
    constexpr std::uint32_t most_ranges = 128;
    const auto& ranges = draft.ranges;
    text_builder text;
    if (ranges.size == 0) return text;
    if (ranges.size == 1 && ranges.at[0].first == ranges.at[0].last) {
        print_pattern_letter(text, ranges.at[0].first, letters, false);
        return text;
    }
    const bool negated = ranges.size > 1 && ranges.at[0].first == 0 && ranges.at[ranges.size - 1].last == top;
    if (negated) draft.negate(0, top);
    text.append(negated ? "[^" : "[");
    const bool is_cut = ranges.size > most_ranges;
    if (is_cut) draft.ranges.size = most_ranges;
    print_ranges(text, ranges, letters, print_pattern_letter);
    text.append(is_cut ? "...]" : "]");
    return text;
}

template <pattern_source Source>
class expectations {
    static constexpr const auto& classes = finished<Source>::job.classes;
    static constexpr std::uint32_t classes_count = classes.count;

    using steps = steps_for<Source, options{}, purpose::whole>;
    using class_set = state_set<classes.blocks>;

    static constexpr bool is_deterministic = std::is_integral_v<typename steps::state>;

    static constexpr class_set allowed_in(const typename steps::state& state) {
        class_set allowed{};
        for (std::uint32_t c = no_letter + 1; c < classes_count; ++c)
            if (steps::is_alive(steps::next(state, c))) allowed.add(c);
        return allowed;
    }

    // On the second tier several states are live at once, so any union of their sets can come up.
    struct listing {
        static constexpr std::uint32_t most_unions = 64;

        buffer<class_set, staged_capacity> sets;
        class_set all{};
        std::uint32_t state = 1;
        std::uint64_t spent = 0;
        bool done = false;

        static constexpr listing job() { return {}; }

        [[nodiscard]] constexpr std::uint64_t work() const { return spent; }

        constexpr void add(const class_set& set) {
            spent += 10 * sets.size;
            for (std::uint32_t i = sets.size; i-- > 0;)
                if (sets.at[i] == set) return;
            sets.push(set);
        }

        constexpr void step() {
            done = state == state_count();
            if (done) {
                add(all);
                return add({});
            }
            const class_set own = allowed_after(state++);
            const std::uint32_t before = sets.size;
            spent += 20 * classes_count;
            all = all | own;
            add(own);
            for (std::uint32_t i = 0; !is_deterministic && sets.size > before && i < before && sets.size < most_unions;
                 ++i)
                add(sets.at[i] | own);
        }
    };

    static constexpr std::uint32_t state_count() {
        if constexpr (is_deterministic)
            return steps::dfa::table.ends.all;
        else
            return steps::sets::nfa::states;
    }

    static constexpr class_set allowed_after(std::uint32_t state) {
        typename steps::state alone{};
        if constexpr (is_deterministic)
            alone = static_cast<typename steps::state>(state);
        else
            alone.add(state);
        return allowed_in(alone);
    }

    static constexpr text_builder print(std::uint32_t index) {
        const class_set set = finished<listing>::job.sets.at[index];
        const letter_kind letters = finished<Source>::job.letters();
        const letter top = letters == letter_kind::bytes ? 0xFF : last_code_point;
        letter_sets<on_heap> draft;
        for (std::uint32_t i = 0; i < classes.starts.size && classes.starts.at[i] <= top; ++i)
            if (set.has(classes.of_segment.at[i]))
                draft.ranges.push({classes.starts.at[i],
                                   i + 1 < classes.starts.size ? smaller(classes.starts.at[i + 1] - 1, top) : top});
        draft.normalise(0);
        return pattern_for(draft, letters, top);
    }

    struct entry {
        class_set set;
        std::string_view text;
    };

    template <std::uint32_t Index>
    static constexpr auto printed = text_made_by<print, Index>();

    template <std::uint32_t... Index>
    static constexpr frozen<entry, sizeof...(Index)> listed(std::integer_sequence<std::uint32_t, Index...> /*all*/) {
        return {{{finished<listing>::job.sets.at[Index], printed<Index>.view()}...}};
    }

    template <class Listing>
    static constexpr auto table = listed(std::make_integer_sequence<std::uint32_t, finished<Listing>::job.sets.size>());

    // The set itself, or if there were too many to list, one of the least that hold it.
    static constexpr std::string_view describe(const class_set& allowed) {
        const entry* best = nullptr;
        for (const entry& known : table<listing>.at)
            if ((known.set | allowed) == known.set && (best == nullptr || (best->set | known.set) == best->set))
                best = &known;
        return best->text;
    }

public:
    template <class Unit>
    static constexpr std::optional<mismatch_info> find(subject<Unit> text) {
        auto state = steps::start();
        std::size_t offset = 0;
        for (std::size_t position = 0; offset < text.size; offset = position) {
            const auto next = steps::next(state, frozen_classes<Source, true>::reader.read(text, position));
            if (!steps::is_alive(next)) break;
            state = next;
        }
        const bool may_end = steps::accepts(state);
        if (may_end && offset == text.size) return std::nullopt;
        const std::string_view expected = describe(allowed_in(state));
        return mismatch_info{offset, !expected.empty() ? expected : may_end ? "\\z" : "(?!)", may_end};
    }
};

} // namespace detail
} // namespace DTRE_NAMESPACE
