// The deterministic states that the cursors of a run-time pattern share.
//
// A state never moves and a cell is written once, so a step that is known takes no lock. A table is never emptied
// either. When it is full, each cursor that needs more takes the terms of its state to a fresh one, and the last to
// leave frees the old.
#pragma once

#include <dtre/automaton/purposes.hpp>
#include <dtre/automaton/subsets.hpp>
#include <dtre/lazy/liveness.hpp>
#include <dtre/lazy/nfa.hpp>
#include <dtre/lazy/reader.hpp>
#include <dtre/rewrite/rewritten.hpp>
#include <dtre/runtime/cursor.hpp>
#include <dtre/runtime/settings.hpp>
#include <dtre/sharing/atomic_cell.hpp>
#include <dtre/sharing/shared.hpp>
#include <dtre/sharing/turns.hpp>
#include <dtre/support/buffer.hpp>
#include <dtre/support/error.hpp>
#include <dtre/support/utf.hpp>
#include <dtre/syntax/parsed_pattern.hpp>

#include <atomic>
#include <cstddef>
#include <cstdint>
#include <memory>
#include <string_view>
#include <utility>

namespace DTRE_NAMESPACE::detail {

struct cursor_state : cursor_answers {
    state_id id = dead;
    std::unique_ptr<atomic_cell<void*>[]> cells;
};

class cursor_table;

/// What all the tables of a pattern share.
struct cursor_source {
    parsed_pattern<on_heap> pattern;
    heap_reader reader;
    std::size_t share;
    std::atomic<bool> is_busy{false}; ///< Whoever changes a table, or reads more of it than its rows, has a turn.
    std::weak_ptr<cursor_table> latest;

    cursor_source(std::string_view text, program_settings settings)
        : pattern(read_patterns(&text, 1, letter_kind::bytes, pattern_use::language, settings.flags)),
          share(settings.cache_bytes / 4) {
        if (pattern.problem.code != errc::none) raise(error(pattern.problem.code, pattern.problem.offset, text));
        pattern.keep_letters_up_to(ill_formed);
        reader = heap_reader(pattern);
    }
};

class cursor_table {
public:
    const std::shared_ptr<cursor_source> source;
    bool is_sealed = false; ///< It is full, or an exception has left it half changed.

    explicit cursor_table(const std::shared_ptr<cursor_source>& from)
        : source(from), nfa_(from->pattern, purpose::whole, from->share), liveness_(nfa_.terms) {
        nfa_.terms.algebra.records_tags = false;
        const state_id entry = nfa_.entry(no_context, false);
        start_ = row_of(sets_.state_of(nfa_.terms.algebra.store, &entry, 1));
    }

    static std::shared_ptr<cursor_table> open_one(const std::shared_ptr<cursor_source>& source) {
        std::shared_ptr<cursor_table> table = source->latest.lock();
        if (!table || table->is_sealed) source->latest = table = std::make_shared<cursor_table>(source);
        return table;
    }

    [[nodiscard]] cursor_row start() const { return start_; }

    [[nodiscard]] bool is_full() const {
        const std::size_t per_state = sizeof(cursor_state) + 48 + sizeof(void*) * nfa_.terms.algebra.classes.count;
        return per_state * states_.size + sets_.bytes() > nfa_.limit() || nfa_.is_full();
    }

    cursor_row next(cursor_row row, class_id c) {
        const slice members = members_of(row);
        sets_.open();
        for (std::uint32_t i = members.first; i < members.last; ++i) {
            const slice edges = nfa_.edges(sets_.members.at[i], c / classes_per_block);
            sets_.follow(nfa_, nfa_.terms.edges.at, edges, label_set{1} << c % classes_per_block);
        }
        const cursor_row target = row_of(sets_.close(nfa_.terms.algebra.store));
        row[c].store(target);
        return target;
    }

    bool answer(cursor_row row, cursor_question asked) {
        const slice members = members_of(row);
        for (std::uint32_t i = members.first; i < members.last; ++i)
            if (holds_for(sets_.members.at[i], asked)) return true;
        return false;
    }

    /// The same state as `row` of another table.
    cursor_row adopt(const cursor_table& other, cursor_row row) {
        const slice members = other.members_of(row);
        buffer<state_id, on_heap> terms;
        for (std::uint32_t i = members.first; i < members.last; ++i) terms.push(other.sets_.members.at[i]);
        node_id context = no_context;
        nfa_.adopt(other.nfa_, terms, context);
        return row_of(sets_.state_of(nfa_.terms.algebra.store, terms.at, terms.size));
    }

    /// Does not depend on the numbers that this table has given to the terms.
    std::size_t hash(cursor_row row) {
        hash_new_nodes();
        const slice members = members_of(row);
        std::uint64_t sum = 0;
        for (std::uint32_t i = members.first; i < members.last; ++i) {
            const term_state member = nfa_.terms.states.at[sets_.members.at[i]];
            sum += mixed(hashes_.at[member.term], hashes_.at[member.context]);
        }
        return static_cast<std::size_t>(sum);
    }

private:
    lazy_nfa nfa_;
    subsets<on_heap> sets_{reporting::at_end};
    liveness liveness_;
    buffer<std::unique_ptr<cursor_state>, on_heap> states_;
    buffer<std::uint64_t, on_heap> hashes_; // Of the first nodes.
    cursor_row start_ = nullptr;

    [[nodiscard]] slice members_of(cursor_row row) const {
        return sets_.states.at[static_cast<const cursor_state&>(cursor_answers::of(row)).id].members;
    }

    // Unlike `hash_pair`, this is far from linear, so sums of its results do not coincide.
    static std::uint64_t mixed(std::uint64_t a, std::uint64_t b) {
        std::uint64_t bits = (a + 1) * 0x9E3779B97F4A7C15U + b;
        bits = (bits ^ bits >> 32) * 0xD6E8FEB86659FD93U;
        return bits ^ bits >> 32;
    }

    // An operand has a lower number than the node that uses it.
    void hash_new_nodes() {
        const auto& nodes = nfa_.terms.algebra.store.nodes;
        while (hashes_.size < nodes.size) {
            const node n = nodes.at[hashes_.size];
            const std::uint64_t left = has_left_operand(n.kind) ? hashes_.at[n.left] : 0;
            const std::uint64_t right = has_right_operand(n.kind) ? hashes_.at[n.right] : n.right;
            hashes_.push(mixed(mixed(static_cast<std::uint64_t>(n.kind), left), right));
        }
    }

    cursor_row row_of(state_id s) {
        states_.extend(s + 1);
        if (!states_.at[s]) {
            auto made = std::make_unique<cursor_state>();
            made->id = s;
            made->cells = std::make_unique<atomic_cell<void*>[]>(nfa_.terms.algebra.classes.count);
            made->cells[0].store(static_cast<cursor_answers*>(made.get()));
            states_.at[s] = std::move(made);
        }
        return states_.at[s]->cells.get();
    }

    bool holds_for(state_id term, cursor_question asked) {
        if (asked == cursor_question::accepts) return liveness::accepts(nfa_, term);
        if (asked == cursor_question::is_alive) return liveness_.is_alive(nfa_, term);
        return liveness_.can_continue(nfa_, term);
    }
};

/// The hold that some cursors have on a table. It is apart from the table, which must also be known without being held.
class table_lease : public table_base {
public:
    explicit table_lease(std::shared_ptr<cursor_table> table) : table_(std::move(table)) {
        start = table_->start();
        reader = table_->source->reader.by_code_points();
        reads_utf8 = table_->source->pattern.letters() != letter_kind::bytes;
    }

    static shared<table_base> of_open_table(const std::shared_ptr<cursor_source>& source) {
        return shared<table_base>::make<table_lease>(cursor_table::open_one(source));
    }

    static cursor_table& of(const shared<table_base>& lease) { return *static_cast<const table_lease&>(*lease).table_; }

private:
    std::shared_ptr<cursor_table> table_;
};

/// Keeps the table in which new cursors start.
class cursor_home {
public:
    cursor_home(std::string_view pattern, program_settings settings)
        : source_(std::make_shared<cursor_source>(pattern, settings)) {}

    [[nodiscard]] shared<table_base> table() const {
        const turn own(source_->is_busy);
        if (!table_ || table_lease::of(table_).is_sealed) table_ = table_lease::of_open_table(source_);
        return table_;
    }

private:
    std::shared_ptr<cursor_source> source_;
    mutable shared<table_base> table_;
};

} // namespace DTRE_NAMESPACE::detail
