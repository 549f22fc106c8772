// Defines what runtime/settings.hpp declares, and what the readers of patterns share.
#pragma once

#include <dtre/runtime/settings.hpp>
#include <dtre/support/error.hpp>
#include <dtre/support/fault.hpp>
#include <dtre/syntax/items/cursor.hpp>
#include <dtre/syntax/items/flags.hpp>
#include <dtre/syntax/items/group_heads.hpp>

#include <string_view>

namespace DTRE_NAMESPACE::detail {

inline const error out_of_memory(errc::out_of_memory); // NOLINT(bugprone-throw-keyword-missing)

DTRE_DEFINE const error& no_memory() { return out_of_memory; }

inline void refuse(refusal refused, const error& reason) {
    if (refused == nullptr) raise(reason);
    *refused = reason;
}

/// Reads the flags of `regex_options` into `settings`. False if they are refused.
inline bool set_flags(program_settings& settings, std::string_view flags, refusal refused) {
    cursor in(flags);
    settings.flags = read_flag_list(in, settings.flags);
    if (in.at != in.size) in.fail(errc::unknown_flag, in.at);
    if (in.failed()) refuse(refused, error(in.problem.code, in.problem.offset, flags, "in the flags of the options"));
    return !in.failed();
}

} // namespace DTRE_NAMESPACE::detail
