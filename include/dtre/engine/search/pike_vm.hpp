// The Pike VM: runs the derived-term automaton itself, with one *thread* for each live term, in order of preference. It
// is the slowest engine, and the one that can do everything in linear time: groups, far lookarounds, and patterns like
// `[ab]*a[ab]{30}` whose DFA is too large.
//
// A search may have to read far past its match: `.*[^A-Z]|[A-Z]` reads a whole run of capitals to match the first, and
// `a(?=.*c)` reads on to the `c`. So that the next search need not do so again, outcomes are memoised, as in Reps's
// maximal munch: the threads that outranked the winner are known to fail, and the winner's own lookaheads are known to
// match. The threads of this *memo* move along with the next search, and a thread that meets one shares its outcome.
#pragma once

#include <dtre/engine/nfa_table.hpp>
#include <dtre/engine/search/pike_memory.hpp>
#include <dtre/engine/search/plan.hpp>
#include <dtre/engine/search/prefilter.hpp>
#include <dtre/engine/search/scan.hpp>
#include <dtre/engine/tuning.hpp>
#include <dtre/support/bits.hpp>
#include <dtre/support/buffer.hpp>
#include <dtre/support/hints.hpp>
#include <dtre/text/subject.hpp>

#include <cstddef>
#include <cstdint>
#include <type_traits>

namespace DTRE_NAMESPACE::detail {

struct pike_request {
    scan_request scan;
    bool anchored;
    std::size_t must_end = nowhere; ///< If set, a match is known to end here, and only such count.
    std::size_t* slots = nullptr;   ///< Receives the slots from `first_slot` on.
    std::uint32_t first_slot = 0;
    std::uint32_t slot_count = 0;
    known_context* behind = nullptr; ///< It is kept up to date.
};

template <non_deterministic Nfa, letter_reader Reader, class Unit, class Memory>
class pike_vm {
public:
    /// `memo` may be null, if no other search will follow.
    constexpr pike_vm(Nfa& nfa, const Reader& reader, subject<Unit> text, const pike_request& request, Memory& memory,
                      typename Memory::memo* memo)
        : nfa_(nfa), reader_(reader), text_(text), request_(request), memory_(memory), kept_(memo),
          memo_(request.must_end == nowhere ? memo : nullptr), width_(field::slots + request.slot_count) {}

    /// `filter` may be null, and then `cursor` too.
    constexpr span find(const prefilter* filter, filter_cursor* cursor) {
        if constexpr (requires { nfa_.is_full(); })
            if (memo_ != nullptr && memo_->known.size != 0 && memo_->position < request_.scan.from) carry_memo();
        if (memo_ != nullptr && memo_->position != request_.scan.from) memo_->known.size = 0;
        const bool had_memo = memo_ != nullptr && memo_->known.size != 0;
        begin(request_.scan.from);
        // The memo joins at the first letter, which must therefore be neither skipped nor taken by one thread alone.
        for (bool is_open = !had_memo || step(); is_open;) {
            if (filter != nullptr && !skip_to_hit(*filter, *cursor)) return {};
            if (has_at_most_one_thread()) {
                const std::size_t next_skip = filter != nullptr ? cursor->quiet_until : nowhere;
                if (run_one_thread(next_skip) == pause::idle) continue;
            }
            is_open = step();
        }
        const span found = best_;
        if (memo_ != nullptr && found.end != nowhere &&
            (had_memo || position_ - found.end > tuning::harmless_overshoot))
            write_memo();
        return found;
    }

private:
    using list = std::remove_extent_t<decltype(Memory::threads)>;

    Nfa& nfa_;
    const Reader& reader_;
    subject<Unit> text_;
    const pike_request& request_;
    Memory& memory_;
    typename Memory::memo* kept_;
    typename Memory::memo* memo_; // The same, if this is a search.
    std::uint32_t width_;
    std::uint32_t side_ = 0;
    std::uint32_t context_ = 0;
    std::size_t origin_ = 0; // Where the threads last started afresh.
    std::size_t position_ = 0;
    span best_;
    std::size_t best_rank_ = 0;
    bool best_waited_ = false; // For lookaheads, after its end.
    bool replaying_ = false;

    constexpr auto& current() { return memory_.threads[side_]; }
    constexpr auto& next() { return memory_.threads[1 - side_]; }

    constexpr void begin(std::size_t position) {
        origin_ = position_ = position;
        current().size = context_ = 0;
        if (nfa_.reach() != 0) find_context(position);
        best_ = {};
        memory_.steps += 2;
    }

    // As `context_at` does, but a lazy automaton may fill up on the way.
    constexpr void find_context(std::size_t position) {
        known_context own;
        known_context& known = request_.behind != nullptr ? *request_.behind : own;
        known.approach(reader_, text_, position, nfa_.reach());
        for (context_ = known.context; known.position < position;) {
            if constexpr (requires { nfa_.is_full(); })
                if (nfa_.is_full()) make_room();
            context_ = nfa_.next_context(context_, reader_.read(text_, known.position));
        }
        known.context = context_;
    }

    DTRE_OUTLINE void make_room() { nfa_.make_room(current(), width_, kept_, context_, request_.behind); }

    // False if no match is left.
    constexpr bool skip_to_hit(const prefilter& filter, filter_cursor& cursor) {
        if (current().size != 0 || position_ < cursor.quiet_until) return true;
        const std::size_t start = cursor.skip(filter, text_, position_);
        if (start != nowhere) begin(reader_.align(text_, start));
        return start != nowhere;
    }

    // Moves all threads over one letter. False once the answer is known.
    constexpr bool step() {
        if constexpr (requires { nfa_.is_full(); })
            if (nfa_.is_full()) make_room();
        const bool is_first = position_ == request_.scan.from;
        if (best_.end == nowhere && (is_first || !request_.anchored))
            spawn(current(), nfa_.entry(context_, is_first && request_.scan.not_empty), position_);
        std::size_t after = position_;
        const std::uint32_t c = position_ < text_.size ? reader_.read(text_, after) : edge_of_text;
        advance_all(c, is_first);
        if (position_ == text_.size) return false;
        position_ = after;
        if (nfa_.reach() != 0) context_ = nfa_.next_context(context_, c);
        if (is_last_candidate()) win(current(), 0, true);
        return best_.end == nowhere ? has_live_thread() || !request_.anchored : has_live_thread() && !request_.scan.any;
    }

    // The memo goes first, so that the others find its states taken.
    constexpr void advance_all(std::uint32_t c, bool is_first) {
        memory_.steps += 2;
        next().size = 0;
        for (std::uint32_t i = 0; is_first && memo_ != nullptr && i < memo_->known.size; ++i)
            spawn_known(memo_->known.at[i] / 2U, memo_->known.at[i] % 2 != 0 ? known_to_match : known_to_fail);
        for (std::uint32_t thread = 0; thread < current().size && advance(thread, c);) thread += width_;
        side_ = 1 - side_;
    }

    // A match that is known to be there need not wait for its lookaheads once it has no rival.
    constexpr bool is_last_candidate() {
        return position_ > request_.must_end && best_.end == nowhere && current().size == width_;
    }

    // One that is not of the memo.
    constexpr bool has_live_thread() {
        return current().size != 0 && current().at[current().size - width_ + field::start] < known_to_match;
    }

    // If there is none, the next must start like any other.
    constexpr bool has_at_most_one_thread() {
        if (current().size != 0) return current().size == width_ && has_live_thread();
        return position_ != request_.scan.from || !(request_.anchored || request_.scan.not_empty);
    }

    enum class pause : std::uint8_t { idle, for_step };
    enum class outcome : std::uint8_t { for_step, moved, steady };

    // Most letters leave at most one thread, and then it can be moved in place, with none of the lists of step(). Goes
    // on for as long as that lasts, or until there is no thread from `idle_from` on.
    constexpr pause run_one_thread(std::size_t idle_from) {
        if (current().size == 0) reset(add_row(current(), width_), match_state, position_);
        std::size_t* const row = current().at;
        const subject<Unit> text = text_;
        const std::size_t stop = smaller(text.size, request_.must_end);
        std::size_t position = position_;
        std::uint64_t steady = 0; // The classes that were seen to leave everything as it is now.
        bool idle = false;
        while (position < stop && !idle) {
            std::size_t after = position;
            const std::uint32_t c = reader_.read(text, after);
            if (c >= 64 || (steady >> c & 1) == 0) {
                const outcome moved = move_alone(row, c, position);
                if (moved == outcome::for_step) break;
                steady = moved == outcome::steady && c < 64 ? steady | std::uint64_t{1} << c : 0;
            }
            position = after;
            if (row[field::state] == match_state) idle = (origin_ = position) >= idle_from;
        }
        if (row[field::state] == match_state) current().size = 0;
        position_ = position;
        return idle ? pause::idle : pause::for_step;
    }

    // A row in `match_state` stands for no thread. Changes nothing if the letter is one for step().
    DTRE_INLINE constexpr outcome move_alone(std::size_t* row, std::uint32_t c, std::size_t position) {
        if constexpr (requires { nfa_.is_full(); })
            if (nfa_.is_full()) return outcome::for_step;
        const std::size_t state = row[field::state];
        const std::uint32_t context = context_;
        nfa_edge way{};
        if (!find_sole_way(state, c, way)) return outcome::for_step;
        const bool survives = way.target != match_state;
        const bool spawns = best_.end == nowhere && !request_.anchored;
        if (spawns ? !find_sole_way(nfa_.entry(context, false), c, way) : !survives) return outcome::for_step;
        const bool replaced = !survives && way.target != match_state;
        if (replaced) reset(row, way.target, position);
        if (replaced || (survives && !nfa_.is_settling(state))) record(row, way.tags, position, 0);
        row[field::state] = way.target;
        if (nfa_.reach() != 0) context_ = nfa_.next_context(context, c);
        const bool steady = way.target == state && context_ == context && !replaced && !nfa_.has_slots(way.tags);
        return steady ? outcome::steady : outcome::moved;
    }

    // Notes the first edge of `state` in `way`, unless that has one already. False if any leads somewhere else, or
    // wins.
    DTRE_INLINE constexpr bool find_sole_way(std::size_t state, std::uint32_t c, nfa_edge& way) {
        if (state == match_state) return true;
        const slice edges = nfa_.edges(state, c / 64);
        for (std::uint32_t i = edges.first; i < edges.last; ++i) {
            const auto& edge = nfa_.edge(i);
            if ((edge.labels >> c % 64 & 1) == 0) continue;
            if (request_.must_end != nowhere && nfa_.is_settling(edge.target)) continue;
            if (edge.target == match_state || (way.target != match_state && way.target != edge.target)) return false;
            if (way.target == match_state) way = {edge.labels, edge.target, edge.tags};
        }
        return true;
    }

    constexpr void reset(std::size_t* row, std::size_t state, std::size_t start) const {
        row[field::state] = state;
        row[field::start] = start;
        for (std::uint32_t i = field::end; i < width_; ++i) row[i] = nowhere;
    }

    // What a thread notes at each letter until its match has ended.
    DTRE_INLINE constexpr void record(std::size_t* row, std::uint32_t tags, std::size_t position,
                                      std::size_t rank) const {
        row[field::end] = position;
        row[field::rank] = rank;
        if (request_.slot_count != 0)
            nfa_.visit_slots(tags, [&](std::uint32_t slot) {
                if (slot - request_.first_slot < request_.slot_count)
                    row[field::slots + slot - request_.first_slot] = position;
            });
    }

    constexpr void spawn(list& threads, std::size_t state, std::size_t start) {
        if (state != match_state) reset(add_row(threads, width_), state, start);
    }

    // Holds `steps` if a thread has reached the state in this step, and one more if that is known to match.
    constexpr std::size_t& visit(std::size_t state) {
        if (state >= memory_.visits.size) memory_.visits.extend(static_cast<std::uint32_t>(state + 1));
        return memory_.visits.at[state];
    }

    constexpr void spawn_known(std::size_t state, std::size_t result) {
        if (visit(state) >= memory_.steps) return;
        visit(state) = memory_.steps + (result == known_to_match ? 1 : 0);
        spawn(next(), state, result);
    }

    // Follows the edges of one thread. False if it matched, which cuts off the threads after it.
    constexpr bool advance(std::uint32_t thread, std::uint32_t c) {
        const std::size_t state = current().at[thread + field::state];
        const std::size_t start = current().at[thread + field::start];
        const bool settling = nfa_.is_settling(state);
        const slice edges = nfa_.edges(state, c / 64);
        for (std::uint32_t i = edges.first; i < edges.last; ++i) {
            if ((nfa_.edge(i).labels >> c % 64 & 1) == 0) continue;
            const std::uint32_t target = nfa_.edge(i).target;
            if (start >= known_to_match) {
                spawn_known(target, start);
                continue;
            }
            if (request_.must_end != nowhere && !settling &&
                nfa_.is_settling(target) != (position_ == request_.must_end))
                continue;
            const bool wins = target == match_state || visit(target) > memory_.steps;
            if (!wins && visit(target) == memory_.steps) continue;
            const std::uint32_t copy = fork(thread, target, nfa_.edge(i).tags, settling);
            if (wins) return win(next(), copy, settling);
            visit(target) = memory_.steps;
        }
        return true;
    }

    constexpr std::uint32_t fork(std::uint32_t thread, std::uint32_t target, std::uint32_t tags, bool settling) {
        const std::uint32_t copy = next().size;
        std::size_t* const row = add_row(next(), width_);
        for (std::uint32_t i = field::start; i < width_; ++i) row[i] = current().at[thread + i];
        row[field::state] = target;
        if (!settling) record(row, tags, position_, copy);
        return copy;
    }

    constexpr bool win(list& threads, std::uint32_t thread, bool waited) {
        const std::size_t* const row = threads.at + thread;
        best_ = {row[field::start], row[field::end]};
        best_rank_ = row[field::rank];
        best_waited_ = waited;
        for (std::uint32_t i = 0; !replaying_ && i < request_.slot_count; ++i)
            request_.slots[i] = row[field::slots + i];
        threads.size = thread;
        return false;
    }

    // In a set, a rule goes on after the matches of others, so its memo has to be moved over those. The states of the
    // memo are one letter past its position.
    DTRE_OUTLINE void carry_memo() {
        begin(memo_->position);
        for (std::uint32_t i = 0; i < memo_->known.size; ++i)
            spawn(current(), memo_->known.at[i] / 2U, memo_->known.at[i] % 2 != 0 ? known_to_match : known_to_fail);
        memo_->known.size = 0;
        for (reader_.read(text_, position_); position_ <= request_.scan.from && current().size != 0;) {
            if (position_ == text_.size) return;
            if (nfa_.is_full()) make_room();
            advance_all(reader_.read(text_, position_), false);
        }
        memo_->position = request_.scan.from;
        for (std::uint32_t thread = 0; thread < current().size; thread += width_)
            note_in_memo(thread, current().at[thread + field::start] == known_to_match);
    }

    constexpr void note_in_memo(std::uint32_t thread, bool matches) {
        memo_->known.push(static_cast<std::uint32_t>(2 * current().at[thread + field::state] + (matches ? 1 : 0)));
    }

    // Only now is it known which step was the last that matters, so the run is repeated up to that step.
    constexpr void write_memo() {
        const std::size_t end = best_.end;
        const std::size_t last = best_rank_ + (best_waited_ ? width_ : 0);
        const std::size_t winner = best_rank_;
        replaying_ = true;
        for (begin(origin_); position_ <= end && position_ < text_.size;) step();
        memo_->position = end;
        memo_->known.size = 0;
        for (std::uint32_t thread = 0; end < text_.size && thread < last; thread += width_)
            note_in_memo(thread, thread == winner || current().at[thread + field::start] == known_to_match);
    }
};

/// Fills in the slots from `first_slot` on, for a match that is known. It does not use the `memo`, but keeps it good.
template <non_deterministic Nfa, letter_reader Reader, class Unit, class Memory>
constexpr void capture_by_pike_vm(Nfa& nfa, const Reader& reader, subject<Unit> text, span match, Memory& memory,
                                  std::size_t* slots, std::uint32_t first_slot, std::uint32_t groups,
                                  typename Memory::memo* memo = nullptr, known_context* behind = nullptr) {
    for (std::uint32_t first = first_slot; first < 2 * groups + 2; first += Memory::slots_per_pass) {
        const std::uint32_t count = smaller(2 * groups + 2 - first, Memory::slots_per_pass);
        const pike_request asked{{match.start, false, false}, true, match.end, slots + first, first, count, behind};
        pike_vm<Nfa, Reader, Unit, Memory>(nfa, reader, text, asked, memory, memo).find(nullptr, nullptr);
    }
}

/// Searches, with the filter if it helps. The next search must be left to it too if it has written a memo.
template <non_deterministic Nfa, letter_reader Reader, class Unit, class Memory>
constexpr span search_by_pike_vm(Nfa& nfa, const Reader& reader, subject<Unit> text, const search_plan& plan,
                                 scan_request request, search_progress& progress, Memory& memory,
                                 typename Memory::memo* memo, std::size_t* slots) {
    const std::uint32_t wanted = slots != nullptr ? plan.slots_with_span : 0;
    known_context own;
    pike_request asked{request,
                       plan.anchored,
                       nowhere,
                       wanted != 0 ? slots + 2 : nullptr,
                       2,
                       smaller(wanted, Memory::slots_per_pass),
                       memo != nullptr ? &memo->behind : &own};
    const span found = pike_vm(nfa, reader, text, asked, memory, memo)
                           .find(is_worth_filtering(plan.filter, text) ? &plan.filter : nullptr, &progress.filter);
    if constexpr (Memory::slots_per_pass != 0)
        if (found.end != nowhere && wanted > asked.slot_count)
            capture_by_pike_vm(nfa, reader, text, found, memory, slots, 2 + asked.slot_count, wanted / 2, memo,
                               asked.behind);
    if (memo != nullptr && memo->known.size != 0) progress.fall_back_until(found.end + 1);
    return found;
}

} // namespace DTRE_NAMESPACE::detail
