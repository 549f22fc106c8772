// Gathers the lead of a filter (engine/search/lead.hpp), one factor after another.
#pragma once

#include <dtre/algebra/node.hpp>
#include <dtre/engine/search/lead.hpp>
#include <dtre/plan/filter/byte_set.hpp>
#include <dtre/support/bits.hpp>
#include <dtre/text/subject.hpp>

#include <cstddef>
#include <cstdint>

namespace DTRE_NAMESPACE::detail {

/// Lengths are in bytes.
struct lead {
    struct stage {
        byte_set bytes;
        std::uint64_t most;
    };

    std::uint32_t min;
    std::uint64_t max;
    stage stages[most_lead_stages]; ///< From the start of the match.
    std::uint32_t count;

    /// Notes the bytes of a factor, but not its length. Factors with a bound share a stage, and where there are too
    /// many, so do those furthest from the hit.
    constexpr void gather(const byte_set& more, std::uint64_t longest) {
        if (longest == 0) return;
        if (count != 0 && longest < unbounded && stages[count - 1].most < unbounded)
            return join(stages[count - 1], {more, longest});
        if (count == most_lead_stages) {
            join(stages[0], stages[1]);
            for (std::uint32_t i = 2; i < count; ++i) stages[i - 1] = stages[i];
            --count;
        }
        stages[count++] = {more, longest};
    }

    /// Makes it stand for `other` too.
    constexpr void unite(const lead& other) {
        min = smaller(min, other.min);
        max = larger(max, other.max);
        for (std::uint32_t i = 0; i < other.count; ++i) {
            stages[i].bytes.unite(other.stages[i].bytes);
            stages[i].most = larger(stages[i].most, other.stages[i].most);
        }
        count = larger(count, other.count);
    }

    /// How far a walk is likely to go.
    [[nodiscard]] constexpr double length() const {
        double all = 0;
        for (std::uint32_t i = 0; i < count; ++i)
            all += smaller(static_cast<double>(stages[i].most), 1 / (1.01 - stages[i].bytes.frequency()));
        return smaller(static_cast<double>(max - min), all);
    }

    constexpr void write_to(lead_walk& filter) const {
        filter.lead_min = min;
        filter.lead_max = bound(max);
        filter.stage_count = min != max ? count : 0;
        for (std::uint32_t i = 0; i < filter.stage_count; ++i)
            filter.stages[count - 1 - i] = {stages[i].bytes.mask(), bound(stages[i].most)};
    }

    [[nodiscard]] constexpr lead_stage as_one_stage() const {
        lead_stage all{{}, bound(max)};
        for (std::uint32_t i = 0; i < count; ++i) all.unite({stages[i].bytes.mask(), 0});
        return all;
    }

private:
    static constexpr std::size_t bound(std::uint64_t length) {
        return length >= unbounded ? nowhere : static_cast<std::size_t>(length);
    }

    static constexpr void join(stage& to, const stage& more) {
        to.bytes.unite(more.bytes);
        to.most += more.most;
    }
};

} // namespace DTRE_NAMESPACE::detail
