// One step of the subset construction: from a list of derived terms and a letter to the next list. Every DFA of the
// library is made with it, whether the compiler builds all of it or a text asks for one transition at a time.
//
// Whether a match ends at some place can depend on the next letter (`a\b`), so a step tells of it one letter late: it
// says that a match ended just before its letter. After the text comes one step on `no_letter`.
#pragma once

#include <dtre/algebra/node.hpp>
#include <dtre/support/buffer.hpp>

#include <cstddef>
#include <cstdint>

namespace DTRE_NAMESPACE::detail {

/// Which of the matches under way a DFA reports.
enum class reporting : std::uint8_t {
    preferred,  ///< Perl's choice: a match cuts off the terms that come after it, so the last one is the answer.
    known_end,  ///< At each place the one that Perl would prefer. Those that wait for a lookahead are left out.
    at_end,     ///< Those that end with the text. From here on, the order of the terms does not matter.
    all,        ///< Every one.
    first_rule, ///< Every one, with the earliest of the tags that they end with.
    all_rules,  ///< Every one, with all of those tags.
};

/// An edge that a step has followed.
struct taken_edge {
    std::uint32_t from; ///< The place of its term in the old list.
    std::uint32_t target;
    std::uint32_t tags;

    friend constexpr bool operator<(taken_edge a, taken_edge b) { return a.tags < b.tags; }
};

/// A sum of these is the hash of a list, so that sorting does not change it.
constexpr std::uint32_t hash_of_term(std::uint32_t term) { return term * (term + 0x9E3779B1U); }

/// A step is one call to open(), and one to follow() for each term of the old list.
template <std::size_t Capacity, template <class, std::size_t> class List = buffer, std::size_t MostTaken = Capacity>
class subset_step {
public:
    List<std::uint32_t, Capacity> members; ///< The new list is at the end, from `first` on.

    /// For a tagged DFA, the edge that led to each new term. For rules, the edges that end a match.
    List<taken_edge, MostTaken> taken;

    std::uint32_t first = 0;
    std::uint32_t hash = 0;
    bool ends = false; ///< A match has ended, by the edge `ending`.
    taken_edge ending{};
    reporting policy;

    constexpr subset_step(reporting what, bool is_tagged) : policy(what), is_tagged_(is_tagged) {}

    /// `ends_text` says whether the letter to be followed is `no_letter`.
    constexpr void open(bool ends_text = false) {
        heeds_matches_ = ends_text || policy != reporting::at_end;
        keeps_waiting_ = policy != reporting::at_end && !is_tagged_;
        first = members.size;
        taken.size = hash = 0;
        ends = false;
        if (++stamp_ != 0) return;
        for (std::uint32_t term = 0; term < seen_.size; ++term) seen_.at[term] = 0;
        stamp_ = 1;
    }

    /// Adds the targets of those `edges` of `nfa` that have `label`. The first way to a term is the preferred one.
    /// False once the later terms are cut off.
    template <class Nfa, class Edge>
        requires requires(const Nfa& nfa, Edge edge) { nfa.is_settling(edge.target); }
    constexpr bool follow(const Nfa& nfa, const Edge* all, slice edges, std::uint64_t label, std::uint32_t from = 0) {
        for (std::uint32_t i = edges.first; i < edges.last; ++i) {
            if ((all[i].labels & label) == 0) continue;
            const std::uint32_t target = all[i].target;
            if (target == 0 || (policy == reporting::first_rule && all[i].tags != one_node)) {
                if (heeds_matches_) end_match({from, target, all[i].tags});
                if (policy == reporting::preferred) return false;
                continue;
            }
            if (target >= seen_.size) seen_.extend(target + 1);
            if (seen_.at[target] == stamp_ || (!keeps_waiting_ && nfa.is_settling(target))) continue;
            seen_.at[target] = stamp_;
            hash += target * (target + 0x9E3779B1U); // As `hash_of_term`, whose call the compiler would charge for.
            members.push(target);
            if (is_tagged_) taken.push({from, target, all[i].tags});
        }
        return true;
    }

    /// Adds a term that is known to be new.
    constexpr void add(std::uint32_t term) {
        hash += hash_of_term(term);
        members.push(term);
    }

    [[nodiscard]] constexpr bool has(std::uint32_t term) const { return term < seen_.size && seen_.at[term] == stamp_; }

    /// Whether the step passed no tag, and left every term in its place.
    template <class Nfa>
        requires requires(const Nfa& nfa) { nfa.has_slots(0U); }
    [[nodiscard]] constexpr bool is_idle(const Nfa& nfa) const {
        for (std::uint32_t i = 0; i < taken.size; ++i)
            if (taken.at[i].from != i || nfa.has_slots(taken.at[i].tags)) return false;
        return true;
    }

private:
    List<std::uint32_t, Capacity> seen_; // Holds `stamp_` for the terms of the new list.
    std::uint32_t stamp_ = 0;
    bool is_tagged_;
    bool heeds_matches_ = true;
    bool keeps_waiting_ = true; // The matches that have ended but for their lookaheads.

    constexpr void end_match(taken_edge edge) {
        if (policy >= reporting::first_rule) taken.push(edge);
        if (!ends) ending = edge;
        ends = true;
    }
};

} // namespace DTRE_NAMESPACE::detail
