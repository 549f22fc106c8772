// The third tier: a compile-time pattern that is too large for a table becomes a run-time one when it is first used.
#pragma once

#include <dtre/compiled/pattern.hpp>
#include <dtre/compiled/sources.hpp>
#include <dtre/engine/search/search.hpp>
#include <dtre/lazy/cache.hpp>
#include <dtre/lazy/program.hpp>
#include <dtre/text/subject.hpp>

#include <cstddef>

namespace DTRE_NAMESPACE::detail {

template <pattern_source Source>
const lazy_program& program_of() {
    constexpr letter_kind letters = finished<Source>::job.letters();
    static const lazy_program program(Source::texts[0], letters, {});
    return program;
}

template <class Source, question Asked, bool Groups>
struct lazy_finder {
    using memory = kept_cache;

    template <class Unit>
    static bool matches(subject<Unit> text, std::size_t* slots) {
        return program_of<Source>().matches(as_plain(text), slots);
    }

    template <class Unit>
    static span find(subject<Unit> text, scan_request request, search_progress& progress, kept_cache* kept,
                     std::size_t* slots) {
        return program_of<Source>().find(Asked, as_plain(text), request, progress, kept, Groups ? slots : nullptr);
    }
};

} // namespace DTRE_NAMESPACE::detail
