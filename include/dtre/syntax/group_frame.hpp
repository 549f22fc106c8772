// What the parser keeps about a group from its opening parenthesis to its closing one.
#pragma once

#include <dtre/algebra/node.hpp>
#include <dtre/syntax/items/flags.hpp>
#include <dtre/syntax/items/group_heads.hpp>
#include <dtre/syntax/operand_stack.hpp>

#include <cstdint>

namespace DTRE_NAMESPACE::detail {

struct group_frame {
    operand_marks outer_marks;
    std::uint32_t offset;
    std::uint32_t earlier; ///< The last group that was opened before it.
    std::uint32_t highest; ///< In a branch reset: the last group of any alternative so far.
    std::uint32_t base;    ///< As in `group_place`.
    flag_set outer_flags;
    group_kind kind;
    bool complemented;
    bool within_complement;
    bool awaits_condition;
    bool ends_detour;
    bool within_lookbehind; ///< As opposed to a lookahead, of those that are open.
    bool may_backtrack;     ///< As in `group_head`.
    node_id holds;          ///< In a conditional: its condition,
    node_id fails;          ///< and the opposite.
};

} // namespace DTRE_NAMESPACE::detail
