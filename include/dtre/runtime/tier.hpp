// The third tier: a compile-time pattern that is too large for a table becomes a run-time one when it is first used.
#pragma once

#include <dtre/compiled/pattern.hpp>
#include <dtre/compiled/sources.hpp>
#include <dtre/engine/search/plan.hpp>
#include <dtre/runtime/kept_cache.hpp>
#include <dtre/runtime/regex.hpp>
#include <dtre/runtime/units.hpp>
#include <dtre/sharing/shared.hpp>
#include <dtre/text/subject.hpp>

#include <cstddef>

namespace DTRE_NAMESPACE::detail {

/// Throws if the pattern turns out to be past the limits once rewritten, which can be too much for the compiler to see.
template <pattern_source Source>
const regex_base& program_of() {
    constexpr letter_kind letters = finished<Source>::job.letters();
    static const shared<regex_base> program = read_regex(Source::texts[0], {}, letters, {}, nullptr);
    return *program;
}

template <class Source, question Asked, bool Groups>
struct lazy_finder {
    using memory = kept_cache;

    template <class Unit>
    static span match(subject<Unit> text, std::size_t* slots) {
        return match_regex(program_of<Source>(), as_plain(text), slots);
    }

    template <class Unit>
    static span find(subject<Unit> text, scan_request request, search_progress& progress, kept_cache* kept,
                     std::size_t* slots) {
        return find_regex<Asked>(program_of<Source>(), text, request, progress, kept, Groups ? slots : nullptr);
    }
};

} // namespace DTRE_NAMESPACE::detail
