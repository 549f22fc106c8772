// The calls that `dtre::regex_set` makes of the run-time engines, which source/rules.hpp defines, and the walk through
// its matches.
#pragma once

#include <dtre/engine/search/plan.hpp>
#include <dtre/runtime/kept_cache.hpp>
#include <dtre/runtime/settings.hpp>
#include <dtre/runtime/units.hpp>
#include <dtre/sharing/shared.hpp>
#include <dtre/support/buffer.hpp>
#include <dtre/text/subject.hpp>
#include <dtre/values/set_match.hpp>

#include <cstddef>
#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

namespace DTRE_NAMESPACE::detail {

/// What callers see of a `shared_rules`.
struct rules_base : counted {
    const std::string* texts = nullptr;
    std::size_t size = 0;
};

/// One bit for each rule, up to the last word that has one, so that a text with no match allocates nothing.
using rule_bits = buffer<std::uint64_t, on_heap>;

inline void set_bit(rule_bits& bits, std::size_t rule) {
    bits.extend(static_cast<std::uint32_t>(rule / 64 + 1));
    bits.at[rule / 64] |= std::uint64_t{1} << rule % 64;
}

/// The search of one bundle of rules through a text.
struct rule_lane {
    search_progress progress;
    kept_cache kept;
    span next;
    std::size_t rule = nowhere;
    bool has_begun = false;

    rule_lane() {} // NOLINT(modernize-use-equals-default): a vector would then fill each with zeros first.
};

struct ruled_span {
    span where;
    std::size_t rule = nowhere;
};

/// Null if a pattern is refused. The texts are moved from, and `flags` are as in `regex_options`.
DTRE_EXPORT shared<rules_base> read_rules(std::string* texts, std::size_t count, std::string_view flags,
                                          program_settings settings, refusal refused);

// For wide text, each of these throws if a pattern has bytes that are not UTF-8.

template <plain_unit Unit>
DTRE_EXPORT void match_rules(const rules_base& rules, subject<Unit> text, rule_bits& found);

template <plain_unit Unit>
DTRE_EXPORT void search_rules(const rules_base& rules, subject<Unit> text, rule_bits& found);

template <plain_unit Unit>
DTRE_EXPORT std::size_t count_lanes(const rules_base& rules, subject<Unit> text);

/// The match after `last`.
template <plain_unit Unit>
DTRE_EXPORT ruled_span next_of_rules(const rules_base& rules, subject<Unit> text, span last, rule_lane* lanes);

template <class Unit>
struct rule_origin {
    shared<rules_base> rules;
    subject<Unit> text;
};

template <class Unit>
class rule_walk {
public:
    rule_walk() = default;
    explicit rule_walk(const rule_origin<Unit>& origin)
        : origin_(origin), lanes_(count_lanes(*origin.rules, as_plain(origin.text))) {}

    bool advance() {
        last_ = next_of_rules(*origin_.rules, as_plain(origin_.text), last_.where, lanes_.data());
        return last_.where.end != nowhere;
    }

    [[nodiscard]] set_match<Unit> value() const {
        return {origin_.text.data, last_.where, last_.rule, origin_.text.size};
    }
    [[nodiscard]] span place() const { return last_.where; }

private:
    rule_origin<Unit> origin_;
    std::vector<rule_lane> lanes_;
    ruled_span last_{{nowhere, 0}};
};

} // namespace DTRE_NAMESPACE::detail
