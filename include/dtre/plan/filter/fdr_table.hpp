// Fills in the table of simd/fdr.hpp.
//
// A bucket passes whatever any of its factors has at each offset, so one short or loose factor would blunt all the
// others. Factors therefore share a bucket only if they are of one *kind*, which is mostly the length of their
// key.
#pragma once

#include <dtre/plan/filter/byte_set.hpp>
#include <dtre/plan/filter/fdr_factor.hpp>
#include <dtre/plan/filter/tuning.hpp>
#include <dtre/simd/fdr.hpp>
#include <dtre/support/bits.hpp>
#include <dtre/support/buffer.hpp>
#include <dtre/support/stages.hpp>

#include <cstddef>
#include <cstdint>

namespace DTRE_NAMESPACE::detail {

template <std::size_t Capacity>
class fdr_table {
public:
    /// Once the last factor has been added. They are many, even for a short pattern.
    buffer<std::uint64_t, Capacity == on_heap ? on_heap : staged_capacity> words;

    /// Every factor is to be counted before the first is added.
    constexpr void count(const fdr_factor& factor) {
        kind& k = kinds_[kind_of(factor)];
        ++k.factors;
        ++left_;
        keys_ += factor.spellings(0, key_lengths[kind_of(factor)]);
        for (std::uint32_t n = 0; n < offsets; ++n) {
            k.grams[n] += factor.spellings(n - 1, 3) > most_grams(factor, n) ? hopeless : factor.spellings(n - 1, 3);
            k.pairs[n] += factor.spellings(n - 1, 2) > most_grams(factor, n) ? hopeless : factor.spellings(n - 1, 2);
        }
    }

    /// Returns the work that it took.
    constexpr std::uint32_t add(const fdr_factor& factor, std::uint32_t owner) {
        std::uint32_t work = words.size == 0 ? lay_out() : 0;
        kind& k = kinds_[kind_of(factor)];
        const std::uint64_t bucket = k.first_bucket + std::uint64_t{k.added++} * k.buckets / k.factors;
        for (std::uint32_t n = 0; n < offsets; ++n)
            if (k.grams[n] < hopeless) work += add_grams(factor, n, std::uint64_t{1} << (8 * (7 - n) + bucket));
        add_records(factor, owner, key_lengths[kind_of(factor)], 0);
        return --left_ != 0 ? work + 900 : work + turn_entries_over();
    }

private:
    static constexpr std::uint32_t offsets = 8;
    static constexpr std::uint32_t kind_count = 7;
    static constexpr std::uint32_t key_lengths[kind_count]{1, 1, 2, 3, 4, 5, 7}; // The first is for runs.
    static constexpr double hopeless = 1e12;

    struct kind {
        std::uint32_t factors;
        std::uint32_t added;
        std::uint32_t first_bucket;
        std::uint32_t buckets;
        double grams[offsets]; // Of all its factors. An offset with too many is not tested.
        double pairs[offsets]; // What those would be if only two bytes were hashed.
    };

    kind kinds_[kind_count]{};
    std::uint32_t left_ = 0;
    std::uint32_t keys_ = 0;
    std::uint32_t hash_bits_ = tuning::fewest_hash_bits;
    bool hashes_pairs_ = false;

    static constexpr std::uint32_t kind_of(const fdr_factor& factor) {
        return factor.is_run ? 0 : factor.key_length < 7 ? smaller(factor.key_length, 5U) : 6;
    }

    // A long key does not need the grams that reach far past it.
    static constexpr std::uint32_t most_grams(const fdr_factor& factor, std::uint32_t n) {
        if (factor.is_run)
            return n != 0 ? tuning::widest_class_of_run * tuning::widest_class_of_run * tuning::widest_class_of_run : 0;
        const bool is_needed = factor.key_length <= 4 || (n != 0 && n < key_lengths[kind_of(factor)]);
        return is_needed ? tuning::most_trigrams : tuning::most_spellings;
    }

    // The share of random positions that pass some bucket of a kind.
    [[nodiscard]] constexpr double share_passed(const kind& k, std::uint32_t buckets, std::uint32_t stride) const {
        double passed[2]{1, 1};
        for (std::uint32_t n = 0; n < offsets && k.factors != 0; ++n)
            passed[n % stride] *= k.grams[n] / (k.grams[n] + static_cast<double>(buckets << hash_bits_));
        return k.factors == 0 ? 0 : buckets * (passed[0] + passed[stride - 1]) / 2;
    }

    [[nodiscard]] constexpr double share_passed(std::uint32_t stride) const {
        double all = 0;
        for (const kind& k : kinds_) all += share_passed(k, k.buckets, stride);
        return all;
    }

    // Each kind gets one, and each of the rest goes where it gains most.
    constexpr void deal_buckets() {
        const auto gain = [&](const kind& k) {
            if (k.buckets >= k.factors) return k.factors == 0 ? -hopeless : -1.0 * k.buckets;
            return share_passed(k, k.buckets, 1) - share_passed(k, k.buckets + 1, 1);
        };
        std::uint32_t dealt = 0;
        for (kind& k : kinds_) dealt += k.buckets = k.factors != 0 ? 1 : 0;
        for (; dealt < 8; ++dealt) {
            std::uint32_t best = 0;
            for (std::uint32_t i = 1; i < kind_count; ++i) best = gain(kinds_[i]) > gain(kinds_[best]) ? i : best;
            ++kinds_[best].buckets;
        }
        for (std::uint32_t i = 1; i < kind_count; ++i)
            kinds_[i].first_bucket = kinds_[i - 1].first_bucket + kinds_[i - 1].buckets;
    }

    // The smallest table that passes little, or else the largest.
    constexpr void choose_size(std::uint32_t stride, std::uint32_t most_bits) {
        if (Capacity != on_heap) most_bits = smaller(most_bits, tuning::most_frozen_hash_bits);
        for (hash_bits_ = tuning::fewest_hash_bits;
             hash_bits_ < most_bits && share_passed(stride) > tuning::most_passed;)
            ++hash_bits_;
    }

    // The trigrams of a run fill most of a small table, and its pairs only a sixteenth. But the pairs of many factors
    // would pass most words.
    constexpr void choose_grams() {
        hashes_pairs_ = kinds_[0].factors != 0 && left_ <= tuning::most_factors_for_pairs;
        for (kind& k : kinds_)
            for (std::uint32_t n = 0; hashes_pairs_ && n < offsets; ++n) k.grams[n] = k.pairs[n];
    }

    constexpr std::uint32_t choose_stride() {
        hash_bits_ = tuning::most_bits_for_stride;
        deal_buckets();
        choose_size(2, tuning::most_bits_for_stride);
        const std::uint32_t stride = !hashes_pairs_ && share_passed(2) < tuning::most_passed_with_stride ? 2 : 1;
        if (stride == 1) choose_size(1, tuning::most_hash_bits);
        for (kind& k : kinds_)
            for (double& grams : k.grams)
                if (grams > 2.0 * static_cast<double>(k.buckets << hash_bits_)) grams = hopeless;
        return stride;
    }

    constexpr std::uint32_t lay_out() {
        using namespace simd::fdr_word;
        choose_grams();
        const std::uint32_t chosen_stride = choose_stride();
        std::uint32_t slot_bits = 6;
        while (1U << slot_bits < keys_) ++slot_bits;
        words.extend(entries + (2U << hash_bits_) + (1U << slot_bits));
        words.at[hash_shift] = 16 - hash_bits_;
        words.at[second_multiplier] = hashes_pairs_ ? 0 : simd::usual_second_multiplier;
        words.at[stride] = chosen_stride;
        words.at[slot_shift] = 64 - slot_bits - 5;
        words.at[first_slot] = entries + (2U << hash_bits_);
        for (std::uint32_t i = 0; i < kind_count; ++i)
            for (std::uint32_t b = 0; b < kinds_[i].buckets; ++b)
                words.at[key_masks + kinds_[i].first_bucket + b] = low_bits(8 * std::size_t{key_lengths[i]});
        return 20'000;
    }

    // Until the last factor is in, an entry has the buckets that pass.
    constexpr std::uint32_t add_grams(const fdr_factor& factor, std::uint32_t n, std::uint64_t bit) {
        const folded_bytes first = factor.column(n - 1);
        const folded_bytes second = factor.column(n);
        const folded_bytes third = hashes_pairs_ ? folded_bytes{{1, 0}, 1} : factor.column(n + 1);
        const simd::gram_hash hash(words.at);
        first.for_each([&](std::uint32_t a) {
            second.for_each([&](std::uint32_t b) {
                third.for_each([&](std::uint32_t c) { words.at[hash.entry_of(a, b, c)] |= bit; });
            });
        });
        return 60 + 25 * first.count * second.count * third.count;
    }

    constexpr std::uint32_t turn_entries_over() {
        std::uint64_t tested = 0;
        for (const kind& k : kinds_)
            for (std::uint32_t n = 0; n < offsets; ++n)
                if (k.grams[n] < hopeless) tested |= low_bits(k.buckets) << k.first_bucket % 8 << 8 * (7 - n);
        for (std::uint32_t i = 0; i < 1U << hash_bits_; ++i) words.at[simd::fdr_word::entries + 2 * i] ^= tested;
        return 2U << hash_bits_;
    }

    // One for each spelling of the first `length` columns. `key` has the bytes after those.
    constexpr void add_records(const fdr_factor& factor, std::uint32_t owner, std::uint32_t length, std::uint64_t key) {
        if (length != 0)
            return factor.column(length - 1).for_each([&](std::uint32_t byte) {
                add_records(factor, owner, length - 1, key << 8 | byte);
            });
        const simd::key_hash hash(words.at, key);
        const std::uint64_t slot = words.at[hash.slot];
        words.at[hash.slot] = (slot >> 32 << 32) | hash.signature | words.size;
        words.push(factor.mask);
        words.push(factor.value);
        words.push((slot & 0xFFFF'FFFF) | std::uint64_t{owner} << 32);
    }
};

} // namespace DTRE_NAMESPACE::detail
