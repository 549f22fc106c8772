// A cursor of a run-time pattern: a row of a `cursor_table`, which it keeps alive. A step that the table knows is taken
// here, and source/cursor.hpp defines the calls that add to it.
#pragma once

#include <dtre/algebra/letter_classes.hpp>
#include <dtre/runtime/regex.hpp>
#include <dtre/sharing/atomic_cell.hpp>
#include <dtre/sharing/shared.hpp>
#include <dtre/support/hints.hpp>
#include <dtre/support/segments.hpp>
#include <dtre/text/subject.hpp>
#include <dtre/values/cursor.hpp>

#include <cstddef>
#include <cstdint>
#include <utility>

namespace DTRE_NAMESPACE::detail {

enum class cursor_question : std::uint8_t { accepts, is_alive, can_continue };

/// For each class, the row of the next state, or null. No letter has class 0, so that cell points to the
/// `cursor_answers`.
using cursor_row = atomic_cell<void*>*;

struct cursor_answers {
    static constexpr std::uint8_t unknown = 0;
    static constexpr std::uint8_t no = 1;
    static constexpr std::uint8_t yes = 2;

    atomic_cell<std::uint8_t> to[3];
    atomic_cell<std::size_t> hash; ///< Zero until it is asked for.

    DTRE_INLINE static cursor_answers& of(cursor_row row) { return *static_cast<cursor_answers*>(row[0].load()); }
};

/// What cursors see of their table.
struct table_base : counted {
    cursor_row start = nullptr;
    code_point_reader<class_id> reader{}; ///< If the letters are bytes, all of them are looked up directly.
    bool reads_utf8 = false;
};

class regex_machine {
public:
    explicit regex_machine(shared<table_base> table)
        : row_(table->start), of_byte_(table->reader.classes), table_(std::move(table)) {}

    // Moving copies, so that a cursor that was moved from still works.
    regex_machine(const regex_machine&) = default;
    regex_machine& operator=(const regex_machine&) = default;
    ~regex_machine() = default;

    [[nodiscard]] bool reads_utf8() const { return table_->reads_utf8; }
    void reset() { row_ = table_->start; }

    void step(std::uint64_t a) { take(table_->reader.class_of(static_cast<char32_t>(a))); }
    DTRE_INLINE void step_plain(unsigned char byte) { take(of_byte_[byte]); }

    template <class Unit>
    std::size_t run(subject<Unit> bytes, std::uint64_t bound) {
        const class_id* const of_byte = of_byte_;
        cursor_row row = row_;
        std::size_t i = 0;
        for (; i < bytes.size && unit_value(bytes.data[i]) < bound; ++i)
            row = after(row, of_byte[unit_value(bytes.data[i])]);
        row_ = row;
        return i;
    }

    [[nodiscard]] bool accepts() const { return ask(row_, cursor_question::accepts); }
    [[nodiscard]] bool can_continue() const { return ask(row_, cursor_question::can_continue); }

    [[nodiscard]] DTRE_INLINE bool can_take(std::uint64_t first, std::uint64_t last) const {
        if (first == last && (first < 0x80 || !reads_utf8())) return can_take(of_byte_[first]);
        const code_point_reader<class_id>& reader = table_->reader;
        return any_class_within(reader.starts, reader.of_segment, reader.segments, static_cast<char32_t>(first),
                                static_cast<char32_t>(last), [this](class_id c) { return can_take(c); });
    }

    /// Of the state's terms, so it is the same in every table.
    [[nodiscard]] std::size_t hash() const {
        const std::size_t known = cursor_answers::of(row_).hash.load();
        return known != 0 ? known : find_hash();
    }

    friend bool operator==(const regex_machine& a, const regex_machine& b) {
        return a.row_ == b.row_ || (a.hash() == b.hash() && a.has_terms_of(b));
    }

private:
    cursor_row row_;
    const class_id* of_byte_;
    shared<table_base> table_;

    DTRE_INLINE static cursor_row known_after(cursor_row row, class_id c) {
        return static_cast<cursor_row>(row[c].load());
    }

    DTRE_INLINE void take(class_id c) { row_ = after(row_, c); }

    DTRE_INLINE cursor_row after(cursor_row row, class_id c) {
        if (const cursor_row known = known_after(row, c)) [[likely]]
            return known;
        return fill_cell(row, c);
    }

    [[nodiscard]] DTRE_INLINE bool can_take(class_id c) const {
        if (const cursor_row known = known_after(row_, c)) [[likely]]
            return ask(known, cursor_question::is_alive);
        return can_take_new(c);
    }

    [[nodiscard]] DTRE_INLINE bool ask(cursor_row row, cursor_question asked) const {
        const auto known = cursor_answers::of(row).to[static_cast<std::size_t>(asked)].load();
        return known == cursor_answers::unknown ? find_out(row, asked) : known == cursor_answers::yes;
    }

    DTRE_EXPORT cursor_row fill_cell(cursor_row row, class_id c);
    [[nodiscard]] DTRE_EXPORT bool can_take_new(class_id c) const;
    [[nodiscard]] DTRE_EXPORT bool find_out(cursor_row row, cursor_question asked) const;
    [[nodiscard]] DTRE_EXPORT std::size_t find_hash() const;
    [[nodiscard]] DTRE_EXPORT bool has_terms_of(const regex_machine& other) const;

    template <class Job>
    auto work(Job job);
};

using regex_cursor = text_cursor<regex_machine>;

/// The table in which a new cursor starts. Throws if the pattern cannot have one.
DTRE_EXPORT shared<table_base> table_for_cursor(const regex_base& regex);

} // namespace DTRE_NAMESPACE::detail
