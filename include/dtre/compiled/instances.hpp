// The engines that most compile-time patterns share, for text of `char`. With DTRE_COMPILED they are in the library,
// which spares each file the time to optimise them, and gives a debug build their optimised code.
//
// A compiler leaves a function to the library only if it may not be inlined, so each of these is DTRE_OUTLINE.
#pragma once

#include <dtre/engine/backtracking/calls.hpp>
#include <dtre/engine/bitstreams/interpreter.hpp>
#include <dtre/engine/bitstreams/short_search.hpp>
#include <dtre/engine/dfa_table.hpp>
#include <dtre/engine/search/plan.hpp>
#include <dtre/engine/search/prefilter.hpp>
#include <dtre/engine/search/scan.hpp>
#include <dtre/simd/marks.hpp>
#include <dtre/simd/self_loops.hpp>
#include <dtre/text/subject.hpp>

#include <cstddef>
#include <cstdint>

// In each list, `form` is what makes a declaration of an instance, or its definition.

#define DTRE_MARKER(form, name)                                                                                        \
    form void simd::name(simd::range_list, const unsigned char*, std::size_t, std::uint64_t*);
#if defined(DTRE_X86)
#define DTRE_MARKERS(form)                                                                                             \
    DTRE_MARKER(form, mark_with_baseline) DTRE_MARKER(form, mark_with_avx2) DTRE_MARKER(form, mark_with_avx512)
#elif defined(DTRE_NEON)
#define DTRE_MARKERS(form) DTRE_MARKER(form, mark_with_baseline)
#else
#define DTRE_MARKERS(form)
#endif

#define DTRE_SCANS(form, Index)                                                                                        \
    form scan_result attempt_at(const dfa_table<Index>&, const usual_reader&, subject<char>, scan_request);            \
    form scan_result scan_forward(const dfa_table<Index>&, const usual_reader&, subject<char>, scan_request,           \
                                  const prefilter&, filter_cursor&);                                                   \
    form scan_result scan_backward(const dfa_table<Index>&, const usual_reader&, subject<char>, std::size_t,           \
                                   std::size_t);

#define DTRE_INSTANCES(form)                                                                                           \
    DTRE_MARKERS(form)                                                                                                 \
    DTRE_SCANS(form, std::uint8_t)                                                                                     \
    DTRE_SCANS(form, std::uint16_t)                                                                                    \
    form void simd::mark_portably(simd::range_list, const char*, std::size_t, std::uint64_t*);                         \
    form std::size_t simd::skip_rest(const simd::byte_ranges&, const char*, std::size_t, std::size_t);                 \
    form simd::block find_with_margins(const prefilter&, subject<char>, std::size_t);                                  \
    form bool fixed_classes::hold_one_by_one(subject<char>, std::size_t) const;                                        \
    form span search_by_backtracking(interpreted_instructions<>, const usual_reader&, subject<char>,                   \
                                     const backtracking_request&, search_progress&, std::size_t*);                     \
    form std::size_t interpreter<bounded_backtracking_memory, usual_reader, char>::call(                               \
        const backtracking_program&, attempt_setting<bounded_backtracking_memory, usual_reader, char>&, std::size_t);  \
    form std::size_t filter_cursor::review(const prefilter&, subject<char>, std::size_t);                              \
    form std::size_t lead_stage::walk_far(const char*, std::size_t, std::size_t) const;                                \
    form span search_directly(const search_plan&, subject<char>);                                                      \
    form void mark_lagged<true>(const bitstream_program&, const usual_reader&, subject<char>, std::size_t,             \
                                position_mask*);                                                                       \
    form bool lacks_hit(const prefilter&, subject<char>, std::size_t);                                                 \
    form bool fails_early(const bitstream_program&, note_taker, const usual_reader&, subject<char>);                   \
    form bool match_many_words(const bitstream_program&, note_taker, const usual_reader&, subject<char>,               \
                               std::size_t*);                                                                          \
    form void short_searcher::capture(const usual_reader&, subject<char>, span, std::size_t*) const;                   \
    form span short_searcher::find_afresh(const usual_reader&, subject<char>, const search_plan&, std::size_t,         \
                                          filter_cursor&, noted_word&, std::size_t*) const;

namespace DTRE_NAMESPACE::detail {

using usual_reader = byte_reader<std::uint8_t>;

#if defined(DTRE_COMPILED) && !defined(DTRE_BUILDS_DLL)
DTRE_INSTANCES(extern template DTRE_EXPORT)
#endif

} // namespace DTRE_NAMESPACE::detail
