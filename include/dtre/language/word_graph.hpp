// The derived terms of a pattern, with which of them can end a text in exactly so many letters.
//
// Whoever walks towards a given length keeps only those terms. So no step leads to a dead end, and the sets of terms
// are far fewer than the states of a deterministic automaton: `[ab]*a[ab]{30}` has one term at a time.
#pragma once

#include <dtre/algebra/letter_classes.hpp>
#include <dtre/runtime/language.hpp>
#include <dtre/support/bits.hpp>
#include <dtre/support/error.hpp>
#include <dtre/support/utf.hpp>

#include <algorithm>
#include <bit>
#include <cstddef>
#include <cstdint>
#include <map>
#include <mutex>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

namespace DTRE_NAMESPACE::detail {

/// In order.
using term_set = std::vector<state_id>;

/// Threads may share one.
class word_graph {
public:
    /// Throws dtre::error.
    word_graph(std::string_view text, std::size_t max_states)
        : nfa_(read_language(text, max_states)), max_states_(max_states), sources_(nfa_.states.size) {
        add_length(in_order(link_sources()));
    }

    [[nodiscard]] const letter_classes<on_heap>& classes() const { return nfa_.classes; }
    [[nodiscard]] std::size_t max_states() const { return max_states_; }

    void append_letter(std::string& text, letter a) const {
        if (!nfa_.is_utf8) return text.push_back(static_cast<char>(a));
        const auto code_point = static_cast<char32_t>(a);
        for (std::uint32_t i = 0; i < utf8_length(code_point); ++i)
            text.push_back(static_cast<char>(utf8_byte(code_point, i)));
    }

    /// The terms that match some text of that length. If there is none, no longer text matches either.
    [[nodiscard]] const term_set& ending_in(std::size_t letters) const {
        const std::lock_guard turn(mutex_);
        while (letters >= by_length_.size() && period_ == 0) add_length(sources_of(*by_length_.back()));
        const std::size_t past = letters - smaller(letters, by_length_.size());
        return *by_length_[letters < by_length_.size() ? letters : by_length_.size() - period_ + past % period_];
    }

    /// Where the texts of that length start.
    [[nodiscard]] term_set start(std::size_t letters) const {
        return std::ranges::binary_search(ending_in(letters), nfa_.entry) ? term_set{nfa_.entry} : term_set{};
    }

    /// Those of `useful` that a letter of class `c` leads to.
    [[nodiscard]] term_set after(const term_set& from, class_id c, const term_set& useful) const {
        term_set to;
        for (const state_id s : from) {
            const slice row = nfa_.rows.at[s * classes().blocks + c / classes_per_block];
            for (std::uint32_t i = row.first; i < row.last; ++i)
                if (const auto& edge = nfa_.edges.at[i];
                    (edge.labels >> c % classes_per_block & 1) != 0 && std::ranges::binary_search(useful, edge.target))
                    to.push_back(edge.target);
        }
        return in_order(std::move(to));
    }

private:
    word_automaton nfa_;
    std::size_t max_states_;
    std::vector<std::vector<state_id>> sources_; // Of the edges into each state.

    // Each set follows from the one before, so once one comes again, they go round.
    mutable std::mutex mutex_;
    mutable std::map<term_set, std::size_t> lengths_;
    mutable std::vector<const term_set*> by_length_;
    mutable std::size_t period_ = 0;
    mutable std::size_t terms_kept_ = 0;

    static term_set in_order(term_set terms) {
        std::ranges::sort(terms);
        terms.erase(std::unique(terms.begin(), terms.end()), terms.end());
        return terms;
    }

    // Returns the terms that match the empty text. A settling state ends a match of a prefix, and is left out.
    term_set link_sources() {
        term_set finals;
        for (std::uint32_t row = 0; row < nfa_.rows.size; ++row) {
            const state_id s = row / classes().blocks;
            for (std::uint32_t i = nfa_.rows.at[row].first; !nfa_.states.at[s].settling && i < nfa_.rows.at[row].last;
                 ++i) {
                if (row % classes().blocks == 0 && (nfa_.edges.at[i].labels >> no_letter & 1) != 0) finals.push_back(s);
                sources_[nfa_.edges.at[i].target].push_back(s);
            }
        }
        return finals;
    }

    [[nodiscard]] term_set sources_of(const term_set& targets) const {
        term_set all;
        for (const state_id s : targets) all.insert(all.end(), sources_[s].begin(), sources_[s].end());
        return in_order(std::move(all));
    }

    void add_length(term_set terms) const {
        constexpr std::size_t per_set = 24; // What a set costs besides its terms, counted as terms.
        const std::size_t kept = terms_kept_ + terms.size() + per_set;
        if (kept / 64 > max_states_)
            raise(error(errc::too_many_states, "for texts of " + std::to_string(by_length_.size()) + " letters"));
        by_length_.reserve(std::bit_ceil(by_length_.size() + 1));
        const auto [entry, is_new] = lengths_.emplace(std::move(terms), by_length_.size());
        if (is_new) by_length_.push_back(&entry->first);
        period_ = is_new ? 0 : by_length_.size() - entry->second;
        terms_kept_ = kept;
    }
};

} // namespace DTRE_NAMESPACE::detail
