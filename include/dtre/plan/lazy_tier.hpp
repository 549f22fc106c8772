// The third tier: a compile-time pattern that is too large for a table becomes a run-time one when it is first used.
#pragma once

#include <dtre/engine/search.hpp>
#include <dtre/engine/subject.hpp>
#include <dtre/plan/lazy_cache.hpp>
#include <dtre/plan/lazy_program.hpp>
#include <dtre/plan/sources.hpp>
#include <dtre/plan/static_pattern.hpp>

#include <cstddef>

namespace dtre::detail {

template <pattern_source Source>
const lazy_program& program_of() {
    constexpr letter_kind letters = finished<Source>::job.letters();
    static const lazy_program program(Source::texts[0], letters, {});
    return program;
}

template <class Source, question Asked, bool Groups>
struct lazy_finder {
    using haunting = kept_cache;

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

} // namespace dtre::detail
