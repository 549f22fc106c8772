// A pattern for approximate matching that was read at run time. It never changes, and so can be shared between
// threads: each call borrows room of its own.
#pragma once

#include <dtre/automaton/whole_nfa.hpp>
#include <dtre/engine/fuzzy/edit_table.hpp>
#include <dtre/engine/fuzzy/search.hpp>
#include <dtre/fuzzy/filter.hpp>
#include <dtre/fuzzy/host.hpp>
#include <dtre/fuzzy/layout.hpp>
#include <dtre/fuzzy/refusals.hpp>
#include <dtre/lazy/reader.hpp>
#include <dtre/rewrite/rewritten.hpp>
#include <dtre/runtime/fuzzy.hpp>
#include <dtre/sharing/once.hpp>
#include <dtre/sharing/pool.hpp>
#include <dtre/simd/edit_marks.hpp>
#include <dtre/support/error.hpp>
#include <dtre/support/stages.hpp>
#include <dtre/values/edits.hpp>

#include <cstddef>
#include <cstdint>
#include <memory>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

namespace DTRE_NAMESPACE::detail {

class fuzzy_program : public edit_searches<fuzzy_program> {
public:
    /// Throws dtre::error.
    fuzzy_program(std::string_view text, letter_kind letters, edits costs) {
        constexpr std::size_t max_states = 1'000'000;
        const parsed_pattern<on_heap> pattern = read(text, letters, costs);
        reader_ = heap_reader(pattern);
        whole_nfa nfa(pattern, purpose::groups, max_states);
        edit_layout<on_heap> layout(nfa.terms);
        finish(layout);
        edit_filter_builder<on_heap> filter({&layout, &nfa.entries, &pattern.classes, pattern.letters()},
                                            costs_of(costs).edits_for(costs_of(costs).most));
        finish(filter);

        for (std::uint32_t i = 0; i < nfa.contexts.next.size; ++i)
            contexts_.push_back(static_cast<std::uint16_t>(nfa.contexts.next.at[i]));
        entries_ = std::move(nfa.entries);
        edges_ = std::move(layout.edges);
        rows_ = std::move(layout.rows);
        table_ = {{entries_.at, contexts_.data(), pattern.classes.count, nfa.entry.reach},
                  edges_.at,
                  rows_.at,
                  rows_.size - 1,
                  costs_of(costs),
                  adopt(std::move(filter))};
    }

    /// Most texts get no further, so they borrow nothing. A filter that is too large for the stack is left to `with`.
    template <class Unit>
    std::size_t first_start(subject<Unit> text, edit_starts& starts) const {
        alignas(64) std::uint64_t room[1024];
        if (table_.filter.words() > std::size(room)) return 0;
        return reader_.with<Unit>([&](const auto& reader) {
            return table_.next_start(starts, reader, text, {0, text.size}, text.size,
                                     table_.costs.edits_for(table_.costs.most), room);
        });
    }

    template <class Unit, class Use>
    edit_match with(subject<Unit> text, Use use) const {
        std::unique_ptr<workspace> own = spaces_.take();
        if (!own) own = std::make_unique<workspace>(table_);
        const edit_match found = reader_.with<Unit>([&]<class Reader>(const Reader& reader) {
            return use(edit_search<Reader, Unit, on_heap>{table_, reader, text, own->space, own->room()});
        });
        spaces_.give(std::move(own));
        return found;
    }

private:
    struct workspace {
        edit_space<on_heap> space;
        std::vector<std::uint64_t> words;

        explicit workspace(const edit_table& table)
            : space{edit_stepper<on_heap>(table.states)}, words(table.filter.words() + 8) {}

        // Vectors that straddle cache lines would be slow.
        std::uint64_t* room() { return words.data() + (0 - reinterpret_cast<std::uintptr_t>(words.data())) % 64 / 8; }
    };

    heap_reader reader_;
    buffer<state_id, on_heap> entries_;
    std::vector<std::uint16_t> contexts_;
    buffer<edit_edge, on_heap> edges_;
    buffer<edit_row, on_heap> rows_;
    std::vector<simd::edit_label> filter_labels_;
    buffer<simd::edit_arc, on_heap> filter_arcs_;
    buffer<std::uint32_t, on_heap> filter_rows_;
    edit_table table_{};
    mutable pool<workspace> spaces_;

    static parsed_pattern<on_heap> read(std::string_view text, letter_kind letters, edits costs) {
        if (has_negative_cost(costs)) raise(error(errc::negative_cost));
        parsed_pattern<on_heap> pattern = read_patterns(&text, 1, letters, pattern_use::rules);
        const fault problem = pattern.problem;
        if (const char* const obstacle = obstacle_to_edits(pattern))
            raise(problem.code == errc::none ? error(errc::not_with_edits, obstacle)
                                             : error(errc::not_with_edits, problem.offset, text, obstacle));
        if (problem.code != errc::none) raise(error(problem.code, problem.offset, text));
        return pattern;
    }

    simd::edit_filter adopt(edit_filter_builder<on_heap> filter) {
        for (std::uint32_t i = 0; i < filter.labels.size; ++i) filter_labels_.push_back(filter.label_at(i));
        filter_arcs_ = std::move(filter.arcs);
        filter_rows_ = std::move(filter.rows);
        return filter.shape.with(filter_labels_.data(), filter_arcs_.at, filter_rows_.at,
                                 kernel_for(filter.shape.levels));
    }

    static simd::edit_kernel kernel_for(std::uint32_t levels) {
        if (levels == 2) return simd::edit_kernels<2>::mark;
        if (levels == 3) return simd::edit_kernels<3>::mark;
        return levels == 4 ? simd::edit_kernels<4>::mark : simd::edit_kernels<8>::mark;
    }
};

/// What the copies of a `dtre::fuzzy_regex` and its ranges share.
class shared_fuzzy : public fuzzy_base {
public:
    shared_fuzzy(std::string_view pattern, edits costs)
        : source_(pattern), costs_(costs), narrow_(source_, letter_kind::bytes, costs) {
        text = source_;
    }

    /// The program for wide text is made when it is first needed.
    template <class Unit>
    [[nodiscard]] const fuzzy_program& for_unit() const {
        return sizeof(Unit) == 1 ? narrow_ : wide_.get(source_, letter_kind::wide, costs_);
    }

private:
    std::string source_;
    edits costs_;
    fuzzy_program narrow_;
    made_once<fuzzy_program> wide_;
};

} // namespace DTRE_NAMESPACE::detail
