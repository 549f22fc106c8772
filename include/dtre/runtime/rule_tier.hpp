// The third tier of a compile-time set: one that is too large for a table becomes a run-time one when it is first used.
#pragma once

#include <dtre/compiled/sources.hpp>
#include <dtre/runtime/rule_bits.hpp>
#include <dtre/runtime/rules.hpp>
#include <dtre/runtime/units.hpp>
#include <dtre/sharing/shared.hpp>
#include <dtre/text/subject.hpp>
#include <dtre/values/ranges.hpp>

#include <cstddef>
#include <iterator>
#include <string>
#include <vector>

namespace DTRE_NAMESPACE::detail {

template <class Source>
struct lazy_rules {
    template <class Rules, class Unit>
    static Rules matches(subject<Unit> text, bool whole) {
        rule_bits bits;
        if (whole)
            match_rules(*rules(), as_plain(text), bits);
        else
            search_rules(*rules(), as_plain(text), 0, bits);
        Rules found;
        for_each_bit(bits, [&](std::size_t rule) { found.set(rule); });
        return found;
    }

    template <class Unit>
    static auto search_all(subject<Unit> text) {
        return walk_range<regex_set_walk<Unit>, set_origin<Unit>>({rules(), text});
    }

private:
    // If one rule reads code points, all do, as in a table.
    static const shared<rules_base>& rules() {
        static const shared<rules_base> all = [] {
            constexpr letter_kind letters = finished<Source>::job.letters();
            std::vector<std::string> texts(std::begin(Source::texts), std::end(Source::texts));
            return read_rules(texts.data(), texts.size(), {}, letters, {}, nullptr);
        }();
        return all;
    }
};

} // namespace DTRE_NAMESPACE::detail
