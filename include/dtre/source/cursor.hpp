// Defines what runtime/cursor.hpp declares.
#pragma once

#include <dtre/lazy/cursor_table.hpp>
#include <dtre/rules/shared_regex.hpp>
#include <dtre/runtime/cursor.hpp>
#include <dtre/sharing/turns.hpp>
#include <dtre/support/hints.hpp>

#include <cstddef>
#include <memory>
#include <utility>

namespace DTRE_NAMESPACE::detail {

// Does a job that may change the table, in one that has room.
template <class Job>
auto regex_machine::work(Job job) {
    const std::shared_ptr<cursor_source> source = table_lease::of(table_).source;
    const turn own(source->is_busy);
    if (table_lease::of(table_).is_sealed) {
        shared<table_base> fresh = table_lease::of_open_table(source);
        table_lease::of(fresh).is_sealed = true;
        row_ = table_lease::of(fresh).adopt(table_lease::of(table_), row_);
        table_ = std::move(fresh);
    }
    cursor_table& table = table_lease::of(table_);
    table.is_sealed = true;
    const auto result = job(table);
    table.is_sealed = table.is_full();
    return result;
}

DTRE_OUTLINE DTRE_DEFINE cursor_row regex_machine::fill_cell(cursor_row row, class_id c) {
    row_ = row;
    return work([&](cursor_table& table) { return table.next(row_, c); });
}

DTRE_OUTLINE DTRE_DEFINE bool regex_machine::can_take_new(class_id c) const {
    regex_machine longer = *this;
    longer.take(c);
    return longer.ask(longer.row_, cursor_question::is_alive);
}

DTRE_OUTLINE DTRE_DEFINE bool regex_machine::find_out(cursor_row row, cursor_question asked) const {
    regex_machine there = *this;
    there.row_ = row;
    const bool holds = there.work([&](cursor_table& table) { return table.answer(there.row_, asked); });
    cursor_answers::of(row).to[static_cast<std::size_t>(asked)].store(holds ? cursor_answers::yes : cursor_answers::no);
    return holds;
}

DTRE_OUTLINE DTRE_DEFINE std::size_t regex_machine::find_hash() const {
    cursor_table& table = table_lease::of(table_);
    const turn own(table.source->is_busy);
    const std::size_t hash = table.hash(row_) | 1;
    cursor_answers::of(row_).hash.store(hash);
    return hash;
}

DTRE_OUTLINE DTRE_DEFINE bool regex_machine::has_terms_of(const regex_machine& other) const {
    const cursor_table& theirs = table_lease::of(other.table_);
    if (&theirs == &table_lease::of(table_) || theirs.source != table_lease::of(table_).source) return false;
    regex_machine there = *this;
    return there.work([&](cursor_table& table) {
        return there.row_ == (&table == &theirs ? other.row_ : table.adopt(theirs, other.row_));
    });
}

DTRE_DEFINE shared<table_base> table_for_cursor(const regex_base& regex) {
    return static_cast<const shared_regex&>(regex).cursors().table();
}

} // namespace DTRE_NAMESPACE::detail
