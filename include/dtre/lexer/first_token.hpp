// One token of a whole text, for a parser that drives the lexer.
#pragma once

#include <dtre/engine/tokens/cutter.hpp>
#include <dtre/lexer/mode_stack.hpp>
#include <dtre/lexer/tables.hpp>
#include <dtre/support/bits.hpp>
#include <dtre/support/hints.hpp>
#include <dtre/text/subject.hpp>
#include <dtre/values/token.hpp>

#include <cstddef>

namespace DTRE_NAMESPACE::detail {

/// The first token from `offset` on that is not skipped. Unless it `acts`, the action of that one is not done: a caller
/// that keeps no stack cannot be told that there is nothing to pop. `Tables` are `lexer_tables`.
template <class Tables, class List>
DTRE_INLINE constexpr typename Tables::token_type first_token(subject<typename Tables::unit> text, std::size_t offset,
                                                              mode_stack<List>& modes, bool acts) {
    const auto nothing = [&](token_error error, std::size_t place) {
        return Tables::token_of(Tables::list::outcome_of(error), {text}, {place, place}, {});
    };
    if (!modes.is_known()) return nothing(token_error::unknown_mode, smaller(offset, text.size));
    typename Tables::scan careful;
    while (offset < text.size) {
        const cut next = Tables::cut_at(careful, text, offset, modes.index());
        const std::size_t outcome = acts || Tables::is_skipped(next.rule) ? modes.act(next.rule) : next.rule;
        if (!Tables::is_skipped(outcome)) return Tables::token_of(outcome, {text}, {offset, next.end}, {});
        offset = next.end;
    }
    return nothing(modes.close_all() ? token_error::unclosed_mode : token_error::end_of_text, text.size);
}

} // namespace DTRE_NAMESPACE::detail
