// The calls that approximate matching makes of a pattern that was read at run time. source/fuzzy.hpp defines them.
#pragma once

#include <dtre/engine/fuzzy/search.hpp>
#include <dtre/engine/fuzzy/starts.hpp>
#include <dtre/engine/fuzzy/threads.hpp>
#include <dtre/runtime/units.hpp>
#include <dtre/sharing/shared.hpp>
#include <dtre/support/buffer.hpp>
#include <dtre/text/subject.hpp>
#include <dtre/values/edits.hpp>

#include <concepts>
#include <cstddef>
#include <string_view>

namespace DTRE_NAMESPACE::detail {

/// What callers see of a `shared_fuzzy`.
struct fuzzy_base : counted {
    std::string_view text;
};

/// Throws dtre::error.
DTRE_EXPORT shared<fuzzy_base> read_fuzzy(std::string_view pattern, edits costs);

template <plain_unit Unit>
DTRE_EXPORT edit_match match_fuzzy(const fuzzy_base& pattern, subject<Unit> text);

template <plain_unit Unit>
DTRE_EXPORT edit_match search_fuzzy(const fuzzy_base& pattern, subject<Unit> text, edit_goal goal);

template <plain_unit Unit>
DTRE_EXPORT edit_match resume_fuzzy(const fuzzy_base& pattern, subject<Unit> text, span within, edit_starts& starts,
                                    edit_threads<on_heap>& memo);

/// An `edit_host`. `Pointer` leads to a `fuzzy_base`.
template <std::semiregular Pointer>
struct heap_edit_host {
    static constexpr std::size_t capacity = on_heap;

    Pointer pattern{};

    template <class Unit>
    [[nodiscard]] edit_match match(subject<Unit> text) const {
        return match_fuzzy(*pattern, as_plain(text));
    }

    template <class Unit>
    [[nodiscard]] edit_match search(subject<Unit> text, edit_goal goal) const {
        return search_fuzzy(*pattern, as_plain(text), goal);
    }

    template <class Unit>
    edit_match resume(subject<Unit> text, span within, edit_starts& starts, edit_threads<on_heap>& memo) const {
        return resume_fuzzy(*pattern, as_plain(text), within, starts, memo);
    }
};

} // namespace DTRE_NAMESPACE::detail
