// Finds the exact horizon of a text that may go on, and carries its state from one chunk to the next.
//
// It is a Pike VM that runs all the searches of `search_all` at once. When a thread matches, it cuts off those after
// it, and the next search starts there and then, although an earlier thread may yet match and cut that off in its turn.
// Of two threads in one state the later can go, even if it belongs to a later search: either both fail, or the earlier
// cuts it off. So each letter is read once, and the horizon is where the first thread started.
//
// A match that waits for a lookahead is the exception. By the time that it stands, its end has been passed, and the
// next search has to go back there. So that one search after another does not read the same text again, it takes along
// the threads whose outcome is known by then, as pike_vm.hpp does with its memo.
#pragma once

#include <dtre/engine/chunks/horizon.hpp>
#include <dtre/engine/chunks/partial_memory.hpp>
#include <dtre/engine/chunks/view.hpp>
#include <dtre/engine/nfa_table.hpp>
#include <dtre/support/bits.hpp>
#include <dtre/support/buffer.hpp>
#include <dtre/support/hints.hpp>
#include <dtre/text/subject.hpp>

#include <bit>
#include <concepts>
#include <cstddef>
#include <cstdint>

namespace DTRE_NAMESPACE::detail {

template <class Nfa>
concept partial_automaton = non_deterministic<Nfa> && requires(Nfa nfa, std::uint32_t number) {
    nfa.entry_for(number, attempt_kind::first);
    { nfa.class_count() } -> std::same_as<std::uint32_t>;
    { nfa.may_be_doomed() } -> std::same_as<bool>;      // Some state has edges, and yet no way to a match.
    { nfa.is_doomed(number) } -> std::same_as<bool>;    // It may say no if in doubt.
    { nfa.needs_letter(number) } -> std::same_as<bool>; // That may matter to groups that no tag tells of.
};

template <partial_automaton Nfa, letter_reader Reader, std::size_t States>
class partial_matcher {
public:
    /// `view` must end with a whole letter.
    constexpr partial_matcher(Nfa& nfa, const Reader& reader, const horizon_plan& plan, const chunk_view& view,
                              partial_memory<States>& memory)
        : nfa_(nfa), reader_(reader), plan_(plan), view_(view), memory_(memory) {}

    /// All that starts before `from` has been seen to.
    constexpr exact_horizon run(attempt_place from) {
        if (from.offset() > memory_.next.offset()) start_at(from);
        for (;;) {
            if (advance_to(view_.end()))
                if (const partial_thread* const leader = first_undecided(); leader != nullptr || !memory_.must_go_back)
                    return horizon_for(leader);
            go_back(from);
        }
    }

private:
    using thread_list = buffer<partial_thread, States>;

    enum class prospect : std::uint8_t { fails, undecided, matches };

    Nfa& nfa_;
    const Reader& reader_;
    const horizon_plan& plan_;
    const chunk_view& view_;
    partial_memory<States>& memory_;
    attempt_place memo_place_;
    bool has_memo_ = false;

    DTRE_INLINE constexpr thread_list& current() { return memory_.threads[memory_.side]; }

    constexpr void start_at(attempt_place place) {
        current().size = 0;
        memory_.next = place;
        memory_.must_go_back = false;
        memory_.context = context_at(nfa_, reader_, view_.text, view_.position_of(place.offset()));
    }

    // False if it has stopped short, since there is nothing left to do but go back.
    constexpr bool advance_to(std::uint64_t end) {
        const subject<char> text = view_.text;
        const std::size_t stop = view_.position_of(end);
        std::uint64_t steady = 0; // The classes that were seen to leave everything as it is now.
        for (std::size_t position = view_.position_of(memory_.next.offset()); position < stop;) {
            if (is_idle() && skip(position, stop)) steady = nfa_.reach() == 0 ? steady : 0;
            if (position == stop) break;
            const std::size_t before = position;
            const std::uint32_t c = reader_.read(text, position);
            if (c < 64 && (steady >> c & 1) != 0) continue;
            memory_.next = memory_.next.moved_to(view_.first + before);
            steady = !step(c, view_.first + position) ? 0 : c < 64 ? steady | std::uint64_t{1} << c : steady;
            if (memory_.must_go_back && !has_open_thread()) return false;
        }
        memory_.next = memory_.next.moved_to(end);
        return true;
    }

    // The memo joins at the first letter, which must therefore not be skipped.
    DTRE_INLINE constexpr bool is_idle() { return current().size == 0 && !(has_memo_ && memory_.next == memo_place_); }

    // False if an attempt may start right there.
    DTRE_INLINE constexpr bool skip(std::size_t& position, std::size_t stop) {
        const std::size_t start = reader_.align(view_.text, plan_.next_start(view_.text, position, stop));
        if (start == position) return false;
        memory_.context = context_at(nfa_, reader_, view_.text, position = start);
        return true;
    }

    constexpr bool has_open_thread() {
        return current().size != 0 && current().at[current().size - 1].outcome == thread_outcome::none;
    }

    // Moves all threads over one letter, which ends `after`. Says whether that has changed nothing.
    constexpr bool step(std::uint32_t c, std::uint64_t after) {
        if constexpr (requires { nfa_.is_full(); })
            if (nfa_.is_full()) nfa_.make_room(memory_);
        const thread_list& from = current();
        thread_list& to = memory_.threads[memory_.side ^= 1];
        const std::uint32_t context = memory_.context;
        const bool is_later = memory_.next.kind() == attempt_kind::later;
        to.size = 0;
        if (has_memo_ && memory_.next == memo_place_) add_memo(to);
        for (std::uint32_t i = 0; i < from.size && follow(from.at[i], c, to);) ++i;
        while (!memory_.must_go_back && !follow(new_thread(), c, to)) {
        }
        memory_.next = {after, attempt_kind::later};
        if (nfa_.reach() != 0) memory_.context = nfa_.next_context(context, c);
        if (nfa_.may_be_doomed()) drop_doomed_threads();
        return is_later && memory_.context == context && are_alike(from, to);
    }

    DTRE_OUTLINE constexpr void add_memo(thread_list& to) {
        for (std::uint32_t i = 0; i < memory_.memo.size; ++i)
            add({{}, {}, match_state, match_state, memory_.memo.at[i].outcome}, memory_.memo.at[i].state, to);
    }

    DTRE_INLINE constexpr partial_thread new_thread() {
        return {
            memory_.next, {}, match_state, nfa_.entry_for(memory_.context, memory_.next.kind()), thread_outcome::none};
    }

    // False if the thread has matched, which cuts off those after it.
    DTRE_INLINE constexpr bool follow(const partial_thread& thread, std::uint32_t c, thread_list& to) {
        if (thread.state == match_state) return true;
        const slice edges = nfa_.edges(thread.state, c / 64);
        const auto* const all = &nfa_.edge(0);
        const std::uint64_t label = std::uint64_t{1} << c % 64;
        for (std::uint32_t i = edges.first; i < edges.last; ++i) {
            if ((all[i].labels & label) == 0) continue;
            const std::uint32_t target = all[i].target;
            const partial_thread* const rival = target != match_state ? thread_in(target, to) : nullptr;
            if (target != match_state && rival == nullptr)
                add(thread, target, to);
            else if (thread.outcome == thread_outcome::none &&
                     (target == match_state || rival->outcome == thread_outcome::matches))
                return note_match(thread), false;
        }
        return true;
    }

    DTRE_INLINE constexpr const partial_thread* thread_in(std::uint32_t state, const thread_list& threads) const {
        if (state >= memory_.places.size) return nullptr;
        const std::uint32_t place = memory_.places.at[state];
        return place < threads.size && threads.at[place].state == state ? threads.at + place : nullptr;
    }

    // Field by field, since a thread that was copied as a block could not be read until all its stores were done.
    DTRE_INLINE constexpr void add(const partial_thread& thread, std::uint32_t target, thread_list& to) {
        memory_.places.extend(target + 1);
        memory_.places.at[target] = to.size;
        if constexpr (States == on_heap) to.reserve(std::bit_ceil(to.size + 1));
        partial_thread& added = to.at[to.size++];
        const bool begins_to_wait = nfa_.is_settling(target) && !nfa_.is_settling(thread.state);
        added.start = thread.start;
        added.sequel = begins_to_wait ? after_match(thread) : thread.sequel;
        added.waiting_state = begins_to_wait ? target : thread.waiting_state;
        added.state = target;
        added.outcome = thread.outcome;
    }

    // If it ends before the letter in hand.
    [[nodiscard]] DTRE_INLINE constexpr attempt_place after_match(const partial_thread& thread) const {
        return attempt_place::after_match(thread.start.offset(), memory_.next.offset());
    }

    DTRE_INLINE constexpr void note_match(const partial_thread& thread) {
        memory_.has_matched = true;
        memory_.must_go_back = nfa_.is_settling(thread.state);
        if (memory_.must_go_back) {
            memory_.sequel = thread.sequel;
            memory_.waiting_state = thread.waiting_state;
        } else {
            memory_.next = after_match(thread);
        }
    }

    DTRE_INLINE static constexpr bool are_alike(const thread_list& some, const thread_list& others) {
        if (some.size != others.size) return false;
        for (std::uint32_t i = 0; i < some.size; ++i) {
            const partial_thread& a = some.at[i];
            const partial_thread& b = others.at[i];
            if (a.state != b.state || a.start != b.start || a.sequel != b.sequel || a.outcome != b.outcome)
                return false;
        }
        return true;
    }

    constexpr void drop_doomed_threads() {
        std::uint32_t kept = 0;
        for (std::uint32_t i = 0; i < current().size; ++i)
            if (!nfa_.is_doomed(current().at[i].state)) current().at[kept++] = current().at[i];
        current().size = kept;
    }

    // Starts the search after the match that has waited. The first time in a run, no memo can be made.
    constexpr void go_back(attempt_place floor) {
        const bool is_passed = memory_.sequel.offset() < floor.offset();
        const attempt_place sequel = is_passed ? floor : memory_.sequel;
        if (has_memo_ && !is_passed)
            make_memo(sequel.offset());
        else
            memory_.memo.size = 0;
        has_memo_ = true;
        start_at(memo_place_ = sequel);
    }

    // Repeats the steps up to the letter after the `end` of that match. The threads before its own have failed since.
    constexpr void make_memo(std::uint64_t end) {
        memory_.recalled_state = memory_.waiting_state;
        start_at(memo_place_);
        advance_to(end);
        std::size_t after = view_.position_of(end);
        const std::uint32_t c = reader_.read(view_.text, after);
        step(c, view_.first + after);
        memory_.memo.size = 0;
        for (std::uint32_t i = 0; current().at[i].state != memory_.recalled_state; ++i) {
            const bool matches = current().at[i].outcome == thread_outcome::matches;
            memory_.memo.push({current().at[i].state, matches ? thread_outcome::matches : thread_outcome::fails});
        }
        memory_.memo.push({memory_.recalled_state, thread_outcome::matches});
    }

    // What is certain of a state before its next letter is there. It matches if the first way on each letter does, with
    // the same tags. To ask whether a state is doomed may move the edges.
    constexpr prospect prospect_of(std::uint32_t state) {
        std::uint64_t matching = 0; // In any block.
        std::uint64_t failing = 0;
        for (std::uint32_t block = 0, tags = 0; state != match_state && 64 * block < nfa_.class_count(); ++block) {
            std::uint64_t open = low_bits(nfa_.class_count() - 64 * block);
            for (std::uint32_t i = 0; open != 0 && i < count_of(nfa_.edges(state, block)); ++i) {
                const auto edge = nfa_.edge(nfa_.edges(state, block).first + i);
                if ((edge.labels & open) == 0 || (nfa_.may_be_doomed() && is_doomed(edge.target))) continue;
                if (edge.target != match_state || (matching != 0 && edge.tags != tags)) return prospect::undecided;
                tags = edge.tags;
                matching |= edge.labels;
                open &= ~edge.labels;
            }
            failing |= open;
        }
        if (matching == 0) return prospect::fails;
        return failing != 0 || nfa_.is_settling(state) || nfa_.needs_letter(state) ? prospect::undecided
                                                                                   : prospect::matches;
    }

    static constexpr std::uint32_t count_of(slice edges) { return edges.last - edges.first; }
    constexpr bool is_doomed(std::uint32_t state) { return state != match_state && nfa_.is_doomed(state); }

    // At the end of the text. A thread that matches whatever follows is taken to have done so.
    constexpr const partial_thread* first_undecided() {
        for (std::uint32_t i = 0; i < current().size; ++i) {
            if (current().at[i].outcome != thread_outcome::none) continue;
            const prospect seen = prospect_of(current().at[i].state);
            if (seen == prospect::undecided) return current().at + i;
            if (seen == prospect::fails) continue;
            note_match(current().at[i]);
            current().size = 0;
        }
        return nullptr;
    }

    constexpr exact_horizon horizon_for(const partial_thread* leader) {
        if (leader != nullptr) return {leader->start, memory_.has_matched};
        if (const partial_thread thread = new_thread(); prospect_of(thread.state) == prospect::matches)
            note_match(thread);
        const bool has_matched = memory_.has_matched;
        memory_.has_matched = false;
        return {memory_.next, has_matched};
    }
};

} // namespace DTRE_NAMESPACE::detail
