// The sets of bytes that the backtracker skips with vector code, each made once.
#pragma once

#include <dtre/algebra/letter_classes.hpp>
#include <dtre/engine/backtracking/program.hpp>
#include <dtre/plan/backtracking/tuning.hpp>
#include <dtre/plan/filter/byte_set.hpp>
#include <dtre/plan/filter/label_bytes.hpp>
#include <dtre/simd/padded_text.hpp>
#include <dtre/simd/self_loops.hpp>
#include <dtre/support/buffer.hpp>
#include <dtre/syntax/parsed_pattern.hpp>

#include <cstddef>
#include <cstdint>

namespace DTRE_NAMESPACE::detail {

/// It makes a difference only to code points. Where they are counted, only those of one unit may be skipped.
enum class skipping : std::uint8_t { counted, forwards, backwards };

template <std::size_t Capacity>
class skipped_sets {
public:
    buffer<simd::skipped_bytes, Capacity> made;

    /// As an instruction has it.
    constexpr std::uint8_t number_of(const parsed_pattern<Capacity>& pattern, label_set labels, skipping how) {
        if (pattern.letters() == letter_kind::bytes) how = skipping::backwards;
        for (std::uint32_t i = 0; i < known_.size; ++i)
            if (known_.at[i].labels == labels && known_.at[i].how == how) return known_.at[i].number;
        if (known_.size == tuning::most_skipped_sets) return instruction::none;
        // Each look at a Unicode class costs the compiler a step for each of its ranges.
        work_ += pattern.classes.starts.size;
        const bool is_brief =
            Capacity != on_heap && work_ > tuning::most_skipped_segments && pattern.letters() != letter_kind::bytes;
        known_.push({labels, how, make(pattern, labels, is_brief ? skipping::counted : how)});
        return known_.at[known_.size - 1].number;
    }

private:
    struct known_set {
        label_set labels;
        skipping how;
        std::uint8_t number;
    };

    buffer<known_set, Capacity> known_;
    std::uint32_t work_ = 0;

    constexpr std::uint8_t make(const parsed_pattern<Capacity>& pattern, label_set labels, skipping how) {
        const letter_classes<Capacity>& classes = pattern.classes;
        const label_bytes bytes = how == skipping::counted ? bytes_up_to(0x7F, classes, labels)
                                                           : bytes_with(classes, labels, pattern.letters());
        if (bytes.all.is_full()) return instruction::all;
        const bool has_top = ~(bytes.all.words[2] & bytes.all.words[3]) == 0;
        const byte_set leads = how == skipping::forwards && !has_top && pattern.letters() != letter_kind::wide
                                   ? leads_with(classes, labels)
                                   : byte_set{};
        const std::uint8_t of_leads = leads.other_weight != 0 ? add(leads, false, false) : instruction::none;
        if (bytes.count == 0 && of_leads == instruction::none) return instruction::none;
        // Ranges cannot be empty. Leads stand in for no bytes at all, since they are tried only at ASCII.
        const std::uint8_t number = add(bytes.count != 0 ? bytes.all : leads, classes.blocks == 1, has_top);
        made.at[number].leads = of_leads;
        return number;
    }

    constexpr std::uint8_t add(const byte_set& bytes, bool is_complete, bool has_top) {
        std::uint32_t count = 0;
        const simd::byte_ranges ranges = simd::longest_ranges(bytes.mask(), count);
        made.push({ranges, static_cast<std::uint8_t>(count), is_complete && count <= simd::byte_ranges::most, has_top,
                   simd::skipped_bytes::no_leads});
        return static_cast<std::uint8_t>(made.size - 1);
    }
};

} // namespace DTRE_NAMESPACE::detail
