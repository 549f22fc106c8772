// Closes the table of a lexer into the loop that engine/tokens/batches.hpp runs: where a token ends, the same step
// takes the first letter of the next. Where that one starts depends on the mode and the context, so a row of the loop
// stands for a state together with those.
#pragma once

#include <dtre/engine/tokens/effects.hpp>
#include <dtre/engine/tokens/rule_automata.hpp>
#include <dtre/support/buffer.hpp>
#include <dtre/support/stages.hpp>

#include <cstddef>
#include <cstdint>

namespace DTRE_NAMESPACE::detail {

/// A resumable job. A row has a cell for each class, and one more for the later units of a letter, which change
/// nothing. A batch never meets the edge of the text, so that cell has the mode instead, and in its low byte
/// the loop that the state can skip, counted from 1.
template <rule_automaton Dfa, std::size_t Capacity>
class token_loop {
public:
    buffer<std::uint32_t, Capacity> cells;
    buffer<std::uint32_t, Capacity> starts; ///< A cell for each entry of the table.
    bool done = false;
    bool fits = true;

    constexpr token_loop(const Dfa& dfa, const rule_effect* effects, std::uint32_t contexts)
        : dfa_(dfa), effects_(effects), contexts_(contexts) {
        fits =
            dfa.none <= trail_code::most_rules && (dfa.table.ends.all + dfa.modes) * std::uint64_t{contexts} < crowded;
        done = !fits;
        for (std::uint32_t i = 0; fits && i < contexts * dfa.modes; ++i)
            starts.push(cell_of(dfa.table.entries[i], i / dfa.modes, i % dfa.modes));
    }

    [[nodiscard]] constexpr std::uint64_t work() const { return 16 * std::uint64_t{cells.size}; }

    constexpr void step() {
        add_row(rows_.at[cells.size / (dfa_.table.classes + 1)]);
        fits = rows_.size * (dfa_.table.classes + 1) <= most_cells;
        done = !fits || cells.size == rows_.size * (dfa_.table.classes + 1);
    }

private:
    struct row {
        std::uint32_t state;
        std::uint32_t context;
        std::uint32_t mode;
    };

    static constexpr std::uint32_t most_cells = per_evaluation(250'000); // What one evaluation can copy.

    Dfa dfa_;
    const rule_effect* effects_;
    std::uint32_t bits_ = trail_code::bits_for(dfa_.none);
    std::uint32_t contexts_;
    buffer<row, Capacity> rows_;
    buffer<std::uint32_t, Capacity> known_; // For each state and context that has a row, its cell plus 1.

    // Only a finished state can belong to several modes. It stands for a letter with which no token starts.
    constexpr std::uint32_t cell_of(std::uint32_t state, std::uint32_t context, std::uint32_t mode) {
        const std::uint32_t key =
            (state < dfa_.table.ends.finished ? dfa_.table.ends.all + mode : state) * contexts_ + context;
        if (known_.at[key] == 0) {
            known_.at[key] = (rows_.size * (dfa_.table.classes + 1) << bits_) + 1;
            rows_.push({state, context, mode});
        }
        return known_.at[key] - 1;
    }

    constexpr void add_row(row from) {
        const auto& table = dfa_.table;
        const std::uint32_t first = cells.size;
        cells.size += table.classes + 1;
        cells.at[first] =
            from.mode << 8 | (table.is_looping(from.state) ? from.state - table.ends.before_loops + 1 : 0);
        for (std::uint32_t c = 1; c < table.classes; ++c) {
            const std::uint32_t context = contexts_ == 1 ? 0 : table.contexts[from.context * table.classes + c];
            const std::uint32_t target = table.cells[c * table.ends.all + from.state];
            cells.at[first + c] = target >= table.ends.finished ? cell_of(target, context, from.mode)
                                                                : restart(from, dfa_.rules[target], c, context);
        }
        cells.at[first + table.classes] = first << bits_;
    }

    // After trouble, the guess is that a token of the same mode starts here.
    constexpr std::uint32_t restart(row from, std::uint32_t rule, std::uint32_t c, std::uint32_t context) {
        const bool is_trouble = rule >= dfa_.none;
        const std::uint32_t mode = is_trouble ? from.mode : effects_[rule].next_mode;
        const bool is_quiet = !is_trouble && effects_[rule].is_skipped && effects_[rule].action == mode_action::stay;
        const std::uint32_t entry = dfa_.table.entries[from.context * dfa_.modes + mode];
        return cell_of(dfa_.table.cells[c * dfa_.table.ends.all + entry], context, mode) |
               (is_trouble ? trail_code::trouble
                : is_quiet ? trail_code::skipped
                           : trail_code::first_rule + rule);
    }
};

} // namespace DTRE_NAMESPACE::detail
