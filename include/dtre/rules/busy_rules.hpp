// How rare a factor is can only be guessed, and `Android` is in every other user agent. A rule is *busy* if it keeps
// getting past the first pass. Those are bundled as well, and that DFA goes before them on a line that calls for
// several.
#pragma once

#include <dtre/engine/tuning.hpp>
#include <dtre/rules/bundle_list.hpp>
#include <dtre/rules/due_rules.hpp>
#include <dtre/rules/index.hpp>
#include <dtre/rules/source.hpp>
#include <dtre/support/bits.hpp>
#include <dtre/support/hints.hpp>
#include <dtre/text/subject.hpp>

#include <concepts>
#include <cstddef>
#include <cstdint>
#include <optional>
#include <utility>
#include <vector>

namespace DTRE_NAMESPACE::detail {

/// One thread has it at a time.
class busy_rules {
public:
    busy_rules(const rule_source& source, const rule_index& index)
        : source_(source), index_(index), counts_(source.size) {}

    /// Calls `found` with some rules that match, and leaves `due` only those that are still in question.
    template <std::invocable<rule_id> Found>
    void settle(subject<char> line, std::size_t from, due_rules& due, Found found) {
        if (++lines_ == period_) review();
        std::size_t busy = 0;
        due.for_each([&](rule_id rule) {
            busy += counts_[rule] == is_busy ? 1U : 0U;
            counts_[rule] += counts_[rule] == is_busy ? 0U : 1U;
            return true;
        });
        if (busy == 0 || busy < tuning::fewest_busy_rules * larger<std::size_t>(bundles_->size(), 1)) return;
        due_rules left(source_.size);
        bundles_->run(line, from, found, [&](rule_id rule) { left.add(rule); });
        due.for_each([&](rule_id rule) {
            if (counts_[rule] == is_busy && !left.has(rule)) due.remove(rule);
            return true;
        });
    }

private:
    static constexpr std::uint32_t is_busy = ~std::uint32_t{0};

    const rule_source& source_;
    const rule_index& index_;
    std::vector<std::uint32_t> counts_; // Of the lines since the last review on which each rule was due.
    std::vector<rule_id> busy_;
    std::optional<bundle_list> bundles_;
    std::uint32_t lines_ = 0;
    std::uint32_t period_ = tuning::first_busy_review;

    // Each change throws the DFAs away. So a rule stays busy, a few more change nothing, and the reviews grow rarer.
    DTRE_OUTLINE void review() {
        const std::size_t before = busy_.size();
        for (rule_id rule = 0; rule < counts_.size(); ++rule) {
            if (counts_[rule] == is_busy) continue;
            if (std::exchange(counts_[rule], 0) > lines_ / tuning::lines_per_busy_hit &&
                index_.entries[rule].may_be_bundled)
                busy_.push_back(rule);
        }
        if (4 * (busy_.size() - before) > before) {
            bundles_.emplace(source_, index_, busy_, false);
            for (const rule_id rule : busy_) counts_[rule] = is_busy;
        } else {
            busy_.resize(before);
        }
        lines_ = 0;
        period_ = smaller<std::uint32_t>(4 * period_, 1 << 20);
    }
};

} // namespace DTRE_NAMESPACE::detail
