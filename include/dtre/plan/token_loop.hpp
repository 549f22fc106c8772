// Closes the table of a lexer into the loop that engine/tokens/batches.hpp runs: where a token ends, the same step
// takes the first letter of the next. Where that one starts depends on the mode and the context, so a row of the loop
// stands for a state together with those.
#pragma once

#include <dtre/engine/tokens/effects.hpp>
#include <dtre/engine/tokens/rule_automata.hpp>
#include <dtre/support/buffer.hpp>
#include <dtre/support/stages.hpp>

#include <cstdint>

namespace DTRE_NAMESPACE::detail {

/// A resumable job. A row has a cell for each class, and one more for the later units of a letter, which change
/// nothing. A batch never meets the edge of the text, so that cell has the mode instead, and in its low byte
/// the loop that the state can skip, counted from 1.
template <rule_automaton Dfa>
class token_loop {
public:
    buffer<std::uint32_t, staged_capacity> cells;
    buffer<std::uint32_t, staged_capacity> starts; ///< A cell for each entry of the table.
    bool done = false;
    bool fits = true;

    constexpr token_loop(const Dfa& dfa, const rule_effect* effects, std::uint32_t contexts)
        : dfa_(dfa), effects_(effects), contexts_(contexts) {
        fits = dfa.none <= token_code::most_rules &&
               (dfa.table.ends.all + dfa.modes) * std::uint64_t{contexts} < crowded<staged_capacity>;
        done = !fits;
        for (std::uint32_t i = 0; fits && i < contexts * dfa.modes; ++i)
            starts.push(cell_of(dfa.table.entries[i], i / dfa.modes, i % dfa.modes));
    }

    [[nodiscard]] constexpr std::uint64_t work() const { return 12 * std::uint64_t{cells.size}; }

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

    // Unless the code is 0, a token ends, and the letter is taken from the entry of the next.
    struct turn {
        std::uint32_t code;
        std::uint32_t mode;
        std::uint32_t entry;
    };

    // What one evaluation can copy.
    static constexpr std::size_t most_cells = smaller(staged_capacity * 3 / 4, per_evaluation(250'000));

    Dfa dfa_;
    const rule_effect* effects_;
    std::uint32_t bits_ = token_code::bits_for(dfa_.none);
    std::uint32_t contexts_;
    buffer<row, staged_capacity> rows_;
    buffer<std::uint32_t, staged_capacity> known_; // For each state and context that has a row, its cell plus 1.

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

    // A call costs the compiler more than all else here. Neighbouring classes mostly have the same target, so each
    // target is looked into once for as long as it lasts.
    constexpr void add_row(row from) {
        const auto table = dfa_.table;
        const std::uint32_t first = cells.size;
        cells.size += table.classes + 1;
        cells.at[first] =
            from.mode << 8 | (table.is_looping(from.state) ? from.state - table.ends.before_loops + 1 : 0);
        const std::uint32_t contexts = contexts_;
        turn way{};
        for (std::uint32_t c = 1, last = ~0U; c < table.classes; ++c) {
            std::uint32_t target = table.cells[c * table.ends.all + from.state];
            if (target != last)
                way = (last = target) < table.ends.finished ? end_token(from, target) : turn{0, from.mode, 0};
            if (way.code != 0) target = table.cells[c * table.ends.all + way.entry];
            const std::uint32_t context = contexts == 1 ? 0 : table.contexts[from.context * table.classes + c];
            const std::uint32_t known = known_.at[target * contexts + context];
            cells.at[first + c] = (known != 0 ? known - 1 : cell_of(target, context, way.mode)) | way.code;
        }
        cells.at[first + table.classes] = first << bits_;
    }

    // After trouble, the guess is that a token of the same mode starts here.
    [[nodiscard]] constexpr turn end_token(row from, std::uint32_t finished) const {
        const std::uint32_t rule = dfa_.rules[finished];
        turn way{token_code::trouble, from.mode, 0};
        if (rule < dfa_.none) {
            const rule_effect effect = effects_[rule];
            const bool is_quiet = effect.is_skipped && effect.action == mode_action::stay;
            way = {is_quiet ? token_code::skipped : token_code::first_rule + rule, effect.next_mode, 0};
        }
        way.entry = dfa_.table.entries[from.context * dfa_.modes + way.mode];
        return way;
    }
};

} // namespace DTRE_NAMESPACE::detail
