// The program of position masks of a run-time pattern. It never changes, so all threads share it.
#pragma once

#include <dtre/algebra/node.hpp>
#include <dtre/engine/groups/mask_program.hpp>
#include <dtre/engine/groups/mask_search.hpp>
#include <dtre/engine/groups/masks.hpp>
#include <dtre/engine/sweep/sweep.hpp>
#include <dtre/plan/masks.hpp>
#include <dtre/simd/level.hpp>
#include <dtre/support/buffer.hpp>
#include <dtre/syntax/parsed_pattern.hpp>

#include <cstddef>
#include <cstdint>
#include <utility>

namespace DTRE_NAMESPACE::detail {

/// The interpreter pays for a whole word however short the text, with some three rounds if there is a loop, and a trail
/// pays for each unit. Costs are in rules, and were measured. A trail has first to be built, so it is taken only for a
/// clear gain.
inline std::size_t shortest_text_for_masks(const mask_shape& shape) {
    constexpr std::size_t trail_per_text = 80;
    constexpr std::size_t trail_per_unit = 3;
    const std::size_t cost = shape.masks * (shape.first_range != input::count ? 3U : 1U);
    return (cost - smaller(cost, trail_per_text)) / trail_per_unit;
}

/// Lookaheads have no other engine that never blows up, so they get more room than the stack would have.
inline constexpr mask_room heap_sweep{4096, on_heap, 32};

template <>
struct sweep_arrays<heap_sweep> {
    std::size_t note_count = 0;
    position_mask* notes = nullptr;
    std::uint8_t* carries = nullptr;
    position_mask* masks[2]{};
    checkpoints<packed_carries<heap_sweep.masks>, heap_sweep.checkpoints> saved;
    buffer<position_mask, on_heap> words;
    buffer<std::uint8_t, on_heap> bytes;

    /// Not in the middle of a text.
    void make_room(const mask_shape& shape) {
        const auto count = larger<std::uint32_t>(usual_sweep.notes, 2U * shape.masks);
        if (count <= note_count) return;
        note_count = 0;
        words.extend(2 * count);
        bytes.extend(count * std::uint32_t{sizeof(position_mask)});
        notes = words.at;
        masks[0] = notes + count;
        masks[1] = masks[0] + count / 2;
        carries = bytes.at;
        note_count = count;
    }
};

/// Whether a term could wait for so many far lookaheads at once that their combinations would be too many. One in a
/// loop is met again before it is settled.
inline bool lookaheads_multiply(const parsed_pattern<on_heap>& pattern) {
    constexpr std::uint32_t too_many = 7;
    if (!pattern.parser.looks_far_ahead) return false;
    buffer<std::uint32_t, on_heap> pending;
    for (node_id e = 0; e <= pattern.roots.at[0]; ++e) {
        const node n = pattern.parser.atoms.store.nodes.at[e];
        std::uint32_t count = has_left_operand(n.kind) ? pending.at[n.left] : 0;
        if (n.kind == op::ahead || n.kind == op::not_ahead)
            count += pattern.is_far(n) ? 1 + too_many * count : 0;
        else if (n.kind == op::star || n.kind == op::repeat)
            count *= smaller(counts_of(n).max, too_many);
        else if (has_right_operand(n.kind))
            count = n.kind == op::sum ? larger(count, pending.at[n.right]) : count + pending.at[n.right];
        pending.push(smaller(count, too_many));
    }
    return pending.at[pattern.roots.at[0]] == too_many;
}

class heap_masks {
public:
    /// No program.
    constexpr heap_masks() = default;

    heap_masks(const parsed_pattern<on_heap>& pattern, match_end end) {
        mask_plan<on_heap> plan =
            choose_masks(pattern, end, pattern.parser.looks_far_ahead ? heap_sweep.masks : largest_room.masks);
        can_sweep_ = plan.possible;
        if (!can_sweep_) return;
        program_ = {plan.shape,
                    keep(ranges_, plan.written.ranges),
                    keep(rules_, plan.written.rules),
                    keep(stretch_ends_, plan.written.stretch_ends),
                    keep(moves_, plan.moves),
                    keep(noted_, plan.noted)};
        is_short_ = simd::available && plan.is_short();
        shortest_ = is_short_ ? shortest_text_for_masks(plan.shape) : nowhere;
    }

    heap_masks(const heap_masks&) = delete;
    heap_masks& operator=(const heap_masks&) = delete;
    constexpr ~heap_masks() = default;

    [[nodiscard]] bool can_sweep() const { return can_sweep_; }
    [[nodiscard]] bool is_possible() const { return can_sweep() && program_.shape.masks <= largest_room.masks; }
    [[nodiscard]] const mask_program& program() const { return program_; }
    [[nodiscard]] bool is_short() const { return is_short_; }

    /// Whether the program is short, and a whole text of this size is not better left to a trail.
    [[nodiscard]] bool suits(std::size_t size) const { return size >= shortest_; }

    /// These three are for a short program.
    [[nodiscard]] quick_interpreter quick() const { return {program_}; }
    [[nodiscard]] mask_searcher searcher() const { return {&program_}; }

    template <letter_reader Reader, class Unit>
    void capture(const Reader& reader, subject<Unit> text, span match, std::size_t* slots) const {
        if (rigid_cursor cursor{match}; program_.shape.is_rigid)
            program_.walk(cursor, slots);
        else
            quick().capture(reader, text, match, slots);
    }

    /// For any program that is possible.
    [[nodiscard]] mask_interpreter<largest_room, true> any() const { return {program_}; }

private:
    mask_program program_{};
    bool can_sweep_ = false;
    bool is_short_ = false;
    std::size_t shortest_ = nowhere;
    buffer<simd::marked_range, on_heap> ranges_;
    buffer<mask_rule, on_heap> rules_;
    buffer<std::uint16_t, on_heap> stretch_ends_;
    buffer<mask_move, on_heap> moves_;
    buffer<mask_id, on_heap> noted_;

    template <class T>
    static const T* keep(buffer<T, on_heap>& owner, buffer<T, on_heap>& part) {
        owner = std::move(part);
        owner.shrink_to_fit();
        return owner.at;
    }
};

inline constexpr heap_masks no_masks;

} // namespace DTRE_NAMESPACE::detail
