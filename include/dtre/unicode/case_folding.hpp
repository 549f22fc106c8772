// Closes a range of code points under simple case folding: `k` brings in `K` and the Kelvin sign.
//
// The table lists every partner of a code point, not only the next in its orbit, so one pass over the runs that meet
// the range gives the whole closure.
#pragma once

#include <dtre/unicode/tables.hpp>

namespace dtre::detail::unicode {

template <class Visit>
concept range_visitor = requires(Visit& visit, char32_t c) { visit(c, c); };

// The index of the first run that does not end before `c`.
constexpr int case_run_from(int c) {
    int low = 0;
    for (int high = case_run_count; low < high;) {
        const int middle = (low + high) / 2;
        if (case_runs[middle].last < c)
            low = middle + 1;
        else
            high = middle;
    }
    return low;
}

// Calls visit(low, high) with ranges that, together with [first, last], make exactly its closure. They come in no
// order, and may overlap each other and [first, last]; none lies wholly inside it.
template <range_visitor Visit>
constexpr void for_each_case_variant(char32_t first, char32_t last, Visit visit) {
    constexpr char32_t beyond = 0x110000;
    const int from = static_cast<int>(first < beyond ? first : beyond);
    const int to = static_cast<int>(last < beyond ? last : beyond);
    for (int i = case_run_from(from); i < case_run_count && case_runs[i].first <= to; ++i) {
        const case_run& run = case_runs[i];
        int low = (from > run.first ? from : run.first) + run.delta;
        int high = (to < run.last ? to : run.last) + run.delta;
        if (run.delta == 0) {
            low -= (low - run.first) & 1;
            high += (run.last - high) & 1;
        }
        if (low < from || high > to) visit(static_cast<char32_t>(low), static_cast<char32_t>(high));
    }
}

} // namespace dtre::detail::unicode
