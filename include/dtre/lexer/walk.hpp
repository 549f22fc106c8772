// The walk through a whole text that yields the tokens of a lexer.
#pragma once

#include <dtre/engine/tokens/batches.hpp>
#include <dtre/engine/tokens/longest_match.hpp>
#include <dtre/lexer/batches.hpp>
#include <dtre/lexer/mode_stack.hpp>
#include <dtre/lexer/tables.hpp>
#include <dtre/support/hints.hpp>
#include <dtre/text/subject.hpp>
#include <dtre/values/ranges.hpp>
#include <dtre/values/token.hpp>

#include <cstddef>
#include <cstdint>
#include <type_traits>

namespace DTRE_NAMESPACE::detail {

/// Gives the tokens that batches can. `Tables` are `lexer_tables`.
template <class Tables>
class batch_source {
public:
    using text = subject<typename Tables::unit>;
    using modes = mode_stack<typename Tables::list>;
    using scan = typename Tables::scan;

    /// Takes the token after `last`. If it cannot, `last` ends where the caller must cut one.
    DTRE_INLINE constexpr bool take(text units, const modes& stack, const scan& careful, span& last,
                                    std::size_t& rule) {
        if (batch_.state().next >= usable_ && !read_on(units, stack, careful, last)) [[unlikely]]
            return false;
        rule = batch_.peek(last) - std::size_t{token_code::first_rule};
        batch_.pass();
        if (rule < list::count) [[likely]]
            return true;
        last.end = last.start;
        leave();
        return false;
    }

    constexpr void leave() {
        usable_ = 0;
        is_following_ = false;
    }

private:
    using list = typename Tables::list;
    using frozen = batches_of<Tables>;
    using batch = token_batch<frozen>;

    std::size_t usable_ = 0; // How many entries the list has, while it is followed.
    bool is_following_ = false;
    batch batch_;

    DTRE_INLINE constexpr bool read_on(text units, const modes& stack, const scan& careful, span& last) {
        if (!is_following_ && (std::is_constant_evaluated() || careful.has_memo() || !join(units, stack, last.end)))
            return false;
        while (batch_.state().next == batch_.state().count) {
            if (!batch::is_worth_filling(units.size, batch_.state().end)) {
                last.end = batch_.state().last_start;
                leave();
                return false;
            }
            batch_.fill(units);
        }
        usable_ = batch_.state().count;
        return is_following_ = true;
    }

    // Within the batch, the list is right again from a token that starts here in this mode.
    DTRE_INLINE bool join(text units, const modes& stack, std::size_t position) {
        if (position >= batch_.state().end) {
            if (!batch::is_worth_filling(units.size, position)) return false;
            const std::size_t context = context_at(Tables::quick::automaton.table, Tables::reader, units, position);
            batch_.restart(position, frozen::starts.at[context * list::modes.count + stack.index()]);
            return true;
        }
        for (span listed; batch_.state().next != batch_.state().count; batch_.pass()) {
            const std::size_t rule = batch_.peek(listed) - std::size_t{token_code::first_rule};
            if (listed.start >= position)
                return listed.start == position && rule < list::count && list::modes.of_rule[rule] == stack.index();
        }
        return false;
    }
};

template <class Tables, bool Located>
class token_walk {
public:
    constexpr token_walk() {} // NOLINT(modernize-use-equals-default): a default would fill the batch with zeros.
    DTRE_INLINE constexpr explicit token_walk(subject<typename Tables::unit> text) : text_(text) {}

    DTRE_INLINE constexpr bool advance() {
        while (!from_batch()) {
            if (last_.end == text_.size) {
                if (!modes_.close_all()) return false;
                last_.start = text_.size;
                outcome_ = list::outcome_of(token_error::unclosed_mode);
                break;
            }
            const token_end next = scan();
            last_ = {last_.end, next.end};
            outcome_ = modes_.act(next.rule);
            if (!Tables::is_skipped(outcome_)) break;
        }
        if constexpr (Located)
            location_ = location_.after(text_.data + location_.offset, last_.start - location_.offset);
        return true;
    }

    [[nodiscard]] DTRE_INLINE constexpr typename Tables::token_type value() const {
        return Tables::token_of(outcome_, {text_}, last_, Located ? location_ : location{});
    }

    [[nodiscard]] constexpr span place() const { return last_; }

private:
    using list = typename Tables::list;

    subject<typename Tables::unit> text_;
    span last_{0, 0};
    std::size_t outcome_ = 0;
    location location_;
    mode_stack<list> modes_;
    typename Tables::scan careful_;
    [[no_unique_address]] std::conditional_t<Tables::has_unbounded_lookbehind, known_context, std::false_type> behind_;
    [[no_unique_address]] std::conditional_t<batchable<Tables>, batch_source<Tables>, absent> batches_;

    DTRE_INLINE constexpr token_end scan() {
        if constexpr (Tables::has_unbounded_lookbehind)
            return careful_.scan_from(Tables::exact, Tables::reader, text_, last_.end, modes_.index(), behind_);
        else
            return Tables::token_end_at(careful_, text_, last_.end, modes_.index());
    }

    DTRE_INLINE constexpr bool from_batch() {
        if constexpr (batchable<Tables>)
            while (batches_.take(text_, modes_, careful_, last_, outcome_)) {
                if (!modes_.acts_as_guessed(outcome_)) [[unlikely]] {
                    const std::size_t guess = list::modes.effects[outcome_].next_mode;
                    outcome_ = modes_.act(outcome_);
                    if (modes_.index() != guess) batches_.leave();
                }
                if (!list::modes.has_skipped_actions || !Tables::is_skipped(outcome_)) return true;
            }
        return false;
    }
};

template <class Tables, bool Located>
using token_range = walk_range<token_walk<Tables, Located>, subject<typename Tables::unit>>;

} // namespace DTRE_NAMESPACE::detail
