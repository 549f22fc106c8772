// The *first pass* of a set finds the required factors of all its rules in one go through a narrow text.
#pragma once

#include <dtre/engine/tuning.hpp>
#include <dtre/rules/index.hpp>
#include <dtre/rules/source.hpp>
#include <dtre/simd/fdr.hpp>
#include <dtre/simd/fdr_loops.hpp>
#include <dtre/simd/probes.hpp>
#include <dtre/support/bits.hpp>
#include <dtre/support/hints.hpp>
#include <dtre/text/subject.hpp>

#include <concepts>
#include <cstddef>
#include <cstdint>

namespace DTRE_NAMESPACE::detail {

/// It stands at a block of hits. Some rule must have factors.
class first_pass {
public:
    DTRE_INLINE first_pass(const rule_index& index, subject<char> text, std::size_t from)
        : index_(&index), text_(reinterpret_cast<const unsigned char*>(text.data)), size_(text.size), from_(from),
          uses_teddy_(index.teddy.probes.count != 0) {
        failed_.confirms = size_ - from > tuning::longest_line;
        find(from);
    }

    [[nodiscard]] bool is_over() const { return hits_.bits == 0; }
    [[nodiscard]] std::size_t next_hit() const { return hits_.base + DTRE_LOWEST_BIT(hits_.bits); }

    /// In the units of `tuning::price_of_own_search`, up to the next hit.
    [[nodiscard]] std::uint64_t price() const {
        return std::uint64_t{next_hit() - from_} * (uses_teddy_ ? tuning::price_of_teddy : tuning::price_of_fdr);
    }

    [[nodiscard]] std::size_t start() const { return from_; }
    void stop() { hits_.bits = 0; }

    /// Calls `visit` with the rule and the place of each hit of the block, and goes on to the next.
    template <std::invocable<rule_id, std::size_t> Visit>
    DTRE_INLINE void step(Visit visit) {
        for (; hits_.bits != 0; hits_.bits &= hits_.bits - 1) {
            const std::size_t hit = next_hit();
            simd::any_factor(index_->fdr.at, simd::word_at(text_, size_, hit),
                             uses_teddy_ ? 0xFF : failed_.others(hit - hits_.base),
                             [&](rule_id rule) DTRE_INLINE_LAMBDA { return visit(rule, hit), false; });
            ++hit_count_;
        }
        if (hit_count_ > tuning::teddy_hits_on_trial + (hits_.base + 64 - from_) / tuning::shortest_teddy_gap)
            uses_teddy_ = false;
        find(hits_.base + 64);
    }

private:
    const rule_index* index_;
    const unsigned char* text_;
    std::size_t size_;
    std::size_t from_;
    std::size_t hit_count_ = 0;
    bool uses_teddy_;
    simd::block hits_;
    simd::failed_buckets failed_;

    DTRE_INLINE void find(std::size_t from) {
        const std::uint64_t* const table = index_->fdr.at;
        if (from >= size_) return stop();
        if (!uses_teddy_) {
            hits_ = table[simd::fdr_word::stride] == 1 ? simd::find_factors<1>(table, text_, size_, from, failed_)
                                                       : simd::find_factors<2>(table, text_, size_, from, failed_);
            return;
        }
        // The last block of probes may overlap the one before it.
        hits_ = index_->teddy.kernel(index_->teddy.probes, text_, size_, from, 1);
        if (hits_.base < from) hits_.bits &= ~low_bits(from - hits_.base);
    }
};

} // namespace DTRE_NAMESPACE::detail
