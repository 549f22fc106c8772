// Deals rules into bundles. The states of the rules of a bundle multiply, so one whose DFA fills up before it has paid
// for itself is split in two. A rule that ends up by itself runs alone.
#pragma once

#include <dtre/engine/tuning.hpp>
#include <dtre/rules/bundle.hpp>
#include <dtre/rules/index.hpp>
#include <dtre/rules/source.hpp>
#include <dtre/support/bits.hpp>
#include <dtre/support/hints.hpp>
#include <dtre/text/subject.hpp>

#include <algorithm>
#include <concepts>
#include <cstddef>
#include <cstdint>
#include <memory>
#include <utility>
#include <vector>

namespace DTRE_NAMESPACE::detail {

/// One thread has it at a time.
class bundle_list {
public:
    DTRE_OUTLINE bundle_list(const rule_source& source, const rule_index& index, const std::vector<rule_id>& members,
                             bool whole)
        : source_(source), index_(index), whole_(whole),
          bytes_per_rule_(source.settings.cache_bytes / 4 / members.size()) {
        std::vector<rule_id> by_letters[2];
        for (const rule_id rule : members)
            by_letters[index.entries[rule].letters == letter_kind::bytes ? 0 : 1].push_back(rule);
        for (std::vector<rule_id>& rules : by_letters) add(std::move(rules));
    }

    [[nodiscard]] std::size_t size() const { return bundles_.size(); }

    /// As for a `bundle`.
    template <class Unit, std::invocable<rule_id> Found, std::invocable<rule_id> Undecided>
    DTRE_INLINE void run(subject<Unit> text, std::size_t from, Found found, Undecided undecided) {
        for (const rule_id rule : dissolved_) undecided(rule);
        for (std::size_t i = bundles_.size(); i-- > 0;) {
            bundles_[i]->run(text, from, found, undecided);
            if (bundles_[i]->is_full()) [[unlikely]]
                make_room(i);
        }
    }

private:
    const rule_source& source_;
    const rule_index& index_;
    bool whole_;
    std::size_t bytes_per_rule_; // A set has three such lists, and buffers have room to spare.
    std::vector<std::unique_ptr<bundle>> bundles_;
    std::vector<rule_id> dissolved_;

    void add(std::vector<rule_id> rules) {
        const std::size_t count = rules.size();
        if (count < 2) return void(dissolved_.insert(dissolved_.end(), rules.begin(), rules.end()));
        const std::size_t bytes =
            smaller(bytes_per_rule_ * count,
                    2 * (tuning::bundle_bytes + tuning::bundle_bytes_per_rule * smaller<std::size_t>(count, 4096)));
        const letter_kind letters = index_.entries[rules[0]].letters;
        bundles_.push_back(std::make_unique<bundle>(source_, std::move(rules), letters, whole_, bytes));
    }

    DTRE_OUTLINE void make_room(std::size_t place) {
        if (bundles_[place]->has_paid()) return bundles_[place]->start_afresh();
        const std::unique_ptr<bundle> full = std::move(bundles_[place]);
        bundles_.erase(bundles_.begin() + static_cast<std::ptrdiff_t>(place));
        // The few rules with by far the most variety are at fault, or else all are.
        const std::vector<std::uint32_t> varieties = full->varieties();
        const std::uint32_t most = *std::max_element(varieties.begin(), varieties.end());
        std::vector<rule_id> parts[2];
        for (std::size_t i = 0; i < varieties.size(); ++i) {
            const bool is_at_fault = 4 * varieties[i] >= most && parts[1].size() < varieties.size() / 2;
            parts[is_at_fault ? 1 : 0].push_back(full->rules[i]);
        }
        for (std::vector<rule_id>& rules : parts) add(std::move(rules));
    }
};

} // namespace DTRE_NAMESPACE::detail
