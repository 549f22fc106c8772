// The walk through a whole text that yields the tokens of a lexer.
#pragma once

#include <dtre/engine/tokens/batches.hpp>
#include <dtre/engine/tokens/cutter.hpp>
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
    DTRE_INLINE constexpr bool take(text units, const modes& stack, const scan& careful, span& last, std::size_t& rule) {
        if (!follower_.has_token() && !read_on(units, stack, careful, last)) [[unlikely]]
            return false;
        rule = follower_.take(batch_, last) - std::size_t{frozen::codes.of_rule(0)};
        if (rule < Tables::list::count) [[likely]]
            return true;
        return leave_at(last.start, last);
    }

    constexpr void leave() { follower_.leave(); }

private:
    using frozen = batches_of<Tables>;
    using batch = token_batch<frozen::table>;

    trail_follower<frozen::table> follower_;
    batch batch_;

    constexpr bool leave_at(std::size_t position, span& last) {
        last.end = position;
        follower_.leave();
        return false;
    }

    DTRE_INLINE constexpr bool read_on(text units, const modes& stack, const scan& careful, span& last) {
        if (!follower_.is_on_trail()) [[unlikely]]
            if (std::is_constant_evaluated() || careful.is_haunted() || !join(units, stack, last.end)) return false;
        while (!follower_.has_token()) {
            const std::size_t block = follower_.next_block();
            if (block == batch_.end()) {
                if (!batch::is_worth_filling(units.size, block)) return leave_at(follower_.last_end(), last);
                batch_.fill(units, block, batch_.last_cell());
            }
#if defined(__GNUC__)
            // The processor cannot foresee the lanes of the next batch by itself.
            if (units.size - block > batch::longest) __builtin_prefetch(units.data + block + batch::longest);
#endif
            follower_.load_block(batch_);
        }
        return true;
    }

    DTRE_INLINE bool join(text units, const modes& stack, std::size_t position) {
        if (position < batch_.end()) {
            if (!batch_.agrees(position, stack.index())) return false;
        } else {
            if (!batch::is_worth_filling(units.size, position)) return false;
            const std::size_t context = context_at(Tables::quick::automaton.table, Tables::reader, units, position);
            batch_.fill(units, position, frozen::starts.at[context * frozen::codes.modes + stack.index()]);
        }
        follower_.join(batch_, position);
        return true;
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
            const cut next = Tables::cut_at(careful_, text_, last_.end, modes_.index());
            last_ = {last_.end, next.end};
            outcome_ = modes_.act(next.rule);
            if (!Tables::is_skipped(outcome_)) break;
        }
        if constexpr (Located) location_ = location_.after(text_.data + location_.offset, last_.start - location_.offset);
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
    [[no_unique_address]] std::conditional_t<batchable<Tables>, batch_source<Tables>, absent> batches_;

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
