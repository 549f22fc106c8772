// One token of a whole text, for a parser that drives the lexer.
#pragma once

#include <dtre/engine/tokens/longest_match.hpp>
#include <dtre/lexer/mode_stack.hpp>
#include <dtre/lexer/tables.hpp>
#include <dtre/support/bits.hpp>
#include <dtre/support/hints.hpp>
#include <dtre/text/subject.hpp>
#include <dtre/values/token.hpp>

#include <concepts>
#include <cstddef>

namespace DTRE_NAMESPACE::detail {

/// `Tables` are `lexer_tables`, and `Modes` is a `mode_stack`. Unless it `Acts`, the action of the token that it finds
/// is not done: a caller that keeps no stack cannot be told that there is nothing to pop.
template <class Tables, class Modes, bool Acts>
class first_token {
public:
    using text = subject<typename Tables::unit>;

    /// The first token from `offset` on that is not skipped.
    DTRE_INLINE static constexpr typename Tables::token_type find(text units, std::size_t offset, Modes& modes) {
        const auto quickly = [&](std::size_t start) { return Tables::try_quickly(units, true, start, modes.index()); };
        found first{{smaller(offset, units.size), smaller(offset, units.size)},
                    list::outcome_of(token_error::unknown_mode)};
        if (modes.is_known()) first = pass_skipped<false>(units, offset, modes, quickly);
        if (first.outcome == not_found) first = find_carefully(units, first.where.start, modes);
        return Tables::token_of(first.outcome, {units}, first.where, {});
    }

private:
    using list = typename Tables::list;

    struct found {
        span where;
        std::size_t outcome;
    };

    static constexpr std::size_t not_found = nowhere;

    // Most calls need no careful scan, which takes longer to set up than they do.
    DTRE_OUTLINE static constexpr found find_carefully(text units, std::size_t offset, Modes& modes) {
        typename Tables::scan careful;
        return pass_skipped<true>(units, offset, modes, [&](std::size_t start) {
            return Tables::token_end_at(careful, units, start, modes.index());
        });
    }

    template <bool Careful, std::invocable<std::size_t> Scan>
    DTRE_INLINE static constexpr found pass_skipped(text units, std::size_t offset, Modes& modes, Scan token_end_at) {
        while (offset < units.size) {
            const token_end next = token_end_at(offset);
            if (!Careful && next.rule >= list::count) return {{offset, offset}, not_found};
            const std::size_t outcome = Acts || Tables::is_skipped(next.rule) ? modes.act(next.rule) : next.rule;
            if (!Tables::is_skipped(outcome)) return {{offset, next.end}, outcome};
            offset = next.end;
        }
        const token_error error = modes.close_all() ? token_error::unclosed_mode : token_error::end_of_text;
        return {{units.size, units.size}, list::outcome_of(error)};
    }
};

/// The same for a caller that keeps no stack, in the first mode unless it names one. Only skipped rules need a stack
/// then.
template <class Tables, class List>
DTRE_INLINE constexpr typename Tables::token_type first_token_in(subject<typename Tables::unit> text,
                                                                 std::size_t offset,
                                                                 std::same_as<typename List::mode_type> auto... mode) {
    mode_stack<List, List::modes.has_skipped_actions ? List::depth : 0> modes{mode...};
    return first_token<Tables, decltype(modes), false>::find(text, offset, modes);
}

} // namespace DTRE_NAMESPACE::detail
