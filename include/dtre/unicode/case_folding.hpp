// Closes a range of code points under simple case folding: `k` brings in `K` and the Kelvin sign.
//
// The table lists every partner of a code point, not only the next in its orbit, so one pass over the runs that meet
// the range gives the whole closure.
#pragma once

#include <dtre/unicode/tables.hpp>

namespace DTRE_NAMESPACE::detail::unicode {

template <class Visit>
concept range_visitor = requires(Visit& visit, char32_t c) { visit(c, c); };

enum class case_field { first, last, delta };

constexpr int case_run_field(int run, case_field field) {
    const int at = 12 * run + 4 * static_cast<int>(field);
    return (case_runs[at] - '?') << 18 | (case_runs[at + 1] - '?') << 12 | (case_runs[at + 2] - '?') << 6 |
           (case_runs[at + 3] - '?');
}

// The index of the first run that does not end before `c`.
constexpr int case_run_from(int c) {
    int low = 0;
    for (int high = case_run_count; low < high;) {
        const int middle = (low + high) / 2;
        if (case_run_field(middle, case_field::last) < c)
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
    for (int i = case_run_from(from); i < case_run_count; ++i) {
        const int run_first = case_run_field(i, case_field::first);
        if (run_first > to) return;
        const int run_last = case_run_field(i, case_field::last);
        const int delta = case_run_field(i, case_field::delta) - case_delta_bias;
        int low = (from > run_first ? from : run_first) + delta;
        int high = (to < run_last ? to : run_last) + delta;
        if (delta == 0) {
            low -= (low - run_first) & 1;
            high += (run_last - high) & 1;
        }
        if (low < from || high > to) visit(static_cast<char32_t>(low), static_cast<char32_t>(high));
    }
}

} // namespace DTRE_NAMESPACE::detail::unicode
