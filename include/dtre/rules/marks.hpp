// Gathers the rules that the marked states of a bundle's DFA tell of, in one text. A rule such as `\w` marks nearly
// every state, so for the first few hundred rules this takes no branch.
#pragma once

#include <dtre/algebra/node.hpp>
#include <dtre/lazy/nfa.hpp>
#include <dtre/support/bits.hpp>
#include <dtre/support/buffer.hpp>
#include <dtre/support/hints.hpp>

#include <bit>
#include <concepts>
#include <cstddef>
#include <cstdint>
#include <vector>

namespace DTRE_NAMESPACE::detail {

/// Rules are counted from 0, within their bundle.
class mark_collector {
public:
    /// The first rules, as bits. A scan keeps one of these in registers.
    struct first_rules {
        static constexpr std::uint32_t count = 192;

        std::uint64_t words[count / 64];
    };

    explicit mark_collector(std::size_t rules) : is_found_(rules) {}

    void begin_text() {
        for (const std::uint32_t rule : later_found_) is_found_[rule] = false;
        later_found_.clear();
        first_found_ = {};
        ++text_;
    }

    DTRE_INLINE void note(const lazy_nfa& nfa, node_id mark, first_rules& met) {
        if (mark >= places_.size || places_.at[mark] == 0) [[unlikely]]
            add_mark(nfa, mark);
        known_mark& known = marks_[places_.at[mark] - 1];
        DTRE_UNROLL(4)
        for (std::size_t i = 0; i < first_rules::count / 64; ++i) met.words[i] |= known.first.words[i];
        if (known.later.last != 0 && known.text != text_) note_later_rules(known);
    }

    DTRE_INLINE void take(const first_rules& met) {
        for (std::size_t i = 0; i < first_rules::count / 64; ++i) first_found_.words[i] |= met.words[i];
    }

    [[nodiscard]] bool has(std::size_t rule) const {
        return rule < first_rules::count ? (first_found_.words[rule / 64] >> rule % 64 & 1) != 0 : is_found_[rule];
    }

    [[nodiscard]] std::size_t count() const {
        std::size_t found = later_found_.size();
        for (const std::uint64_t word : first_found_.words)
            found += word != 0 ? static_cast<std::size_t>(std::popcount(word)) : 0;
        return found;
    }

    template <std::invocable<std::uint32_t> Visit>
    DTRE_INLINE void for_each(Visit visit) const {
        for (std::uint32_t i = 0; i < first_rules::count / 64; ++i)
            for (std::uint64_t rest = first_found_.words[i]; rest != 0; rest &= rest - 1)
                visit(64 * i + DTRE_LOWEST_BIT(rest));
        for (const std::uint32_t rule : later_found_) visit(rule);
    }

    [[nodiscard]] std::size_t bytes() const { return later_rules_.bytes() + sizeof(known_mark) * marks_.size(); }

    /// For a new DFA.
    void forget_marks() {
        places_ = later_rules_ = {};
        marks_.clear();
    }

private:
    struct known_mark {
        first_rules first;
        slice later;
        std::uint64_t text; // The last in which those were noted.
    };

    buffer<std::uint32_t, on_heap> places_; // For each node, one more than its place among the marks.
    std::vector<known_mark> marks_;
    buffer<std::uint32_t, on_heap> later_rules_;
    std::uint64_t text_ = 0;
    first_rules first_found_{};
    std::vector<std::uint32_t> later_found_;
    std::vector<bool> is_found_; // Of the later rules.

    DTRE_OUTLINE void add_mark(const lazy_nfa& nfa, node_id mark) {
        known_mark known{};
        const std::uint32_t first = later_rules_.size;
        nfa.visit_slots(mark, [&](std::uint32_t slot) {
            if (const std::uint32_t rule = slot - 1; rule < first_rules::count)
                known.first.words[rule / 64] |= std::uint64_t{1} << rule % 64;
            else
                later_rules_.push(rule);
        });
        if (later_rules_.size != first) known.later = {first, later_rules_.size};
        places_.extend(mark + 1);
        marks_.push_back(known);
        places_.at[mark] = static_cast<std::uint32_t>(marks_.size());
    }

    DTRE_OUTLINE void note_later_rules(known_mark& known) {
        known.text = text_;
        for (std::uint32_t i = known.later.first; i < known.later.last; ++i) {
            if (!is_found_[later_rules_.at[i]]) later_found_.push_back(later_rules_.at[i]);
            is_found_[later_rules_.at[i]] = true;
        }
    }
};

} // namespace DTRE_NAMESPACE::detail
