// The rules that are still to be run on a text. Most lines call for few, so the cost depends on those, and hardly on
// how many rules there are.
#pragma once

#include <dtre/rules/source.hpp>
#include <dtre/support/bits.hpp>
#include <dtre/support/hints.hpp>

#include <concepts>
#include <cstddef>
#include <cstdint>
#include <memory>

namespace DTRE_NAMESPACE::detail {

/// A bit for each rule, and before those a bit for each of their words, which says whether that has been written.
class due_rules {
public:
    DTRE_INLINE explicit due_rules(std::size_t count) : count_(count) {}

    due_rules(const due_rules&) = delete;
    due_rules& operator=(const due_rules&) = delete;
    ~due_rules() = default;

    DTRE_INLINE void add(rule_id rule) {
        if (words_ == nullptr) open();
        ++additions_;
        const std::size_t word = rule / 64;
        std::uint64_t& summary = words_[word / 64];
        std::uint64_t& bits = words_[summaries() + word];
        bits = ((summary >> word % 64 & 1) != 0 ? bits : 0) | std::uint64_t{1} << rule % 64;
        summary |= std::uint64_t{1} << word % 64;
    }

    [[nodiscard]] DTRE_INLINE bool has(rule_id rule) const {
        return words_ != nullptr && (words_[rule / 4096] >> rule / 64 % 64 & 1) != 0 &&
               (words_[summaries() + rule / 64] >> rule % 64 & 1) != 0;
    }

    /// It must have the rule.
    DTRE_INLINE void remove(rule_id rule) { words_[summaries() + rule / 64] &= ~(std::uint64_t{1} << rule % 64); }

    /// With those that were there already.
    [[nodiscard]] std::size_t additions() const { return additions_; }

    /// In their order, until it returns false.
    template <std::predicate<rule_id> Visit>
    DTRE_INLINE void for_each(Visit visit) const {
        for (std::size_t i = 0; words_ != nullptr && i < summaries(); ++i)
            for (std::uint64_t written = words_[i]; written != 0; written &= written - 1) {
                const std::size_t word = 64 * i + DTRE_LOWEST_BIT(written);
                for (std::uint64_t rest = words_[summaries() + word]; rest != 0; rest &= rest - 1)
                    if (!visit(static_cast<rule_id>(64 * word + DTRE_LOWEST_BIT(rest)))) return;
            }
    }

private:
    static constexpr std::size_t few = 200;

    std::size_t count_;
    std::size_t additions_ = 0;
    std::uint64_t* words_ = nullptr;
    std::unique_ptr<std::uint64_t[]> many_;
    std::uint64_t few_[few];

    [[nodiscard]] std::size_t summaries() const { return count_ / 4096 + 1; }

    void open() {
        const std::size_t size = summaries() + count_ / 64 + 1;
        if (size > few) many_.reset(new std::uint64_t[size]);
        words_ = size > few ? many_.get() : few_;
        for (std::size_t i = 0; i < summaries(); ++i) words_[i] = pinned(std::uint64_t{0});
    }
};

} // namespace DTRE_NAMESPACE::detail
