// The third tier: a compile-time pattern that is too large for a table becomes a run-time one when it is first used.
#pragma once

#include <dtre/compiled/pattern.hpp>
#include <dtre/compiled/sources.hpp>
#include <dtre/engine/search/search.hpp>
#include <dtre/lazy/cache.hpp>
#include <dtre/lazy/pattern.hpp>
#include <dtre/support/error.hpp>
#include <dtre/text/subject.hpp>

#include <cstddef>

namespace DTRE_NAMESPACE::detail {

/// Throws if the pattern turns out to be past the limits once rewritten, which can be too much for the compiler to see.
template <pattern_source Source>
const lazy_pattern& program_of() {
    constexpr letter_kind letters = finished<Source>::job.letters();
    static const lazy_pattern program(Source::texts[0], letters, {});
    if constexpr (finished<Source>::job.is_raw)
        if (program.problem().code != errc::none)
            raise(error(program.problem().code, program.problem().offset, Source::texts[0]));
    return program;
}

template <class Source, question Asked, bool Groups>
struct lazy_finder {
    using memory = kept_cache;

    template <class Unit>
    static span match(subject<Unit> text, std::size_t* slots) {
        return program_of<Source>().match(as_plain(text), slots);
    }

    template <class Unit>
    static span find(subject<Unit> text, scan_request request, search_progress& progress, kept_cache* kept,
                     std::size_t* slots) {
        return program_of<Source>().find(Asked, as_plain(text), request, progress, kept, Groups ? slots : nullptr);
    }
};

} // namespace DTRE_NAMESPACE::detail
