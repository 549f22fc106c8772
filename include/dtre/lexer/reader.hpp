// A lexer for a text that comes in chunks.
//
// The bytes pass through a buffer, which keeps the unfinished token and, for lookbehinds, a few bytes before it. Room
// is made only when the buffer is full, so nothing depends on where the chunks are cut. If one token fills it, the
// scan goes on without the token's start, so that it still finds the end, and the tokens after that are the right ones.
#pragma once

#include <dtre/engine/tokens/longest_match.hpp>
#include <dtre/engine/tokens/memo.hpp>
#include <dtre/lexer/mode_stack.hpp>
#include <dtre/lexer/tables.hpp>
#include <dtre/support/bits.hpp>
#include <dtre/support/utf.hpp>
#include <dtre/text/subject.hpp>
#include <dtre/text/texts.hpp>
#include <dtre/values/token.hpp>

#include <concepts>
#include <cstddef>
#include <cstdint>
#include <type_traits>
#include <utility>

namespace DTRE_NAMESPACE::detail {

/// `Tables` are `lexer_tables` for `char`.
template <class Tables, std::size_t Longest>
class token_reader {
    static_assert(Longest > 0, "a reader needs room for a token");

public:
    /// A token points into the reader, and lasts until the callback returns.
    using token_type = typename Tables::token_type;

    template <byte_chunk Chunk, std::invocable<const token_type&> OnToken>
    constexpr void feed(Chunk&& chunk, OnToken&& on_token) {
        if constexpr (text_like<Chunk>)
            take(subject_of(chunk), on_token);
        else
            take(subject<std::remove_cvref_t<Chunk>>{&chunk, 1}, on_token);
    }

    /// Ends the text. Until `reset`, all input is then ignored.
    template <std::invocable<const token_type&> OnToken>
    constexpr void finish(OnToken&& on_token) {
        is_all_ = true;
        whole_ = size_;
        drain(on_token);
    }

    constexpr void reset() { *this = {}; }

    [[nodiscard]] constexpr typename Tables::list::mode_type mode() const { return modes_.mode(); }
    [[nodiscard]] constexpr std::size_t depth() const { return modes_.depth(); }

private:
    using list = typename Tables::list;
    using reader_type = std::remove_cvref_t<decltype(Tables::reader)>;

    static_assert(!Tables::has_unbounded_lookbehind, "a reader cannot have a lookbehind of unbounded length");

    static constexpr std::size_t margin = Tables::has_unbounded_lookbehind
                                              ? 0
                                              : std::size_t{finished<typename Tables::source>::job.parser.reach} *
                                                    (reads_code_points<reader_type> ? 4 : 1);
    static constexpr std::size_t slack = 16; // To see that a token of the full length has ended.
    static constexpr std::size_t capacity = margin + Longest + slack;
    static constexpr std::size_t head_size = smaller<std::size_t>(Longest, 16);

    std::size_t start_ = 0; // Of the token under way, or of what is left of it.
    std::size_t whole_ = 0; // Where the last whole letter ends.
    std::size_t size_ = 0;
    std::size_t passed_ = 0; // The size of the token that was found last, until the next is looked for.
    std::size_t outcome_ = 0;
    location place_; // Of `start_`.
    bool is_all_ = false;
    bool is_scanning_ = false;
    bool is_too_long_ = false;
    mode_stack<list> modes_;
    typename Tables::scan scan_;
    location head_place_; // These two are the start of a token that is too long.
    char head_[head_size]{};
    char buffer_[capacity]{};

    template <class Unit, std::invocable<const token_type&> OnToken>
    constexpr void take(subject<Unit> chunk, OnToken& on_token) {
        for (std::size_t taken = 0; taken < chunk.size && !is_all_;) {
            const std::size_t count = smaller(chunk.size - taken, capacity - size_);
            char* const room = buffer_ + size_;
            for (std::size_t i = 0; i < count; ++i) room[i] = static_cast<char>(chunk.data[taken + i]);
            taken += count;
            size_ += count;
            whole_ = size_ - (reads_code_points<reader_type> ? unfinished_letter(buffer_, size_) : 0);
            drain(on_token);
        }
    }

    template <std::invocable<const token_type&> OnToken>
    constexpr void drain(OnToken& on_token) {
        while (advance()) {
            const bool is_head = outcome_ == list::outcome_of(token_error::too_long);
            const location place = is_head ? head_place_ : place_;
            const text_window<char> text = is_head ? text_window<char>{{head_, head_size}, place.offset}
                                                   : text_window<char>{{buffer_, whole_}, place.offset - start_};
            const std::size_t size = place_.offset + passed_ - place.offset;
            const token_type token = Tables::token_of(
                outcome_, text, {place.offset, place.offset + (is_head ? smaller(size, head_size) : size)}, place);
            on_token(token);
        }
    }

    // Finds the next token that is not skipped. If there is none yet, it leaves room for another byte.
    constexpr bool advance() {
        do {
            pass(std::exchange(passed_, 0));
            token_end next{};
            while (!find_token(next)) {
                if (is_all_) {
                    outcome_ = list::outcome_of(token_error::unclosed_mode);
                    return modes_.close_all();
                }
                if (size_ < capacity) return false;
                make_room();
            }
            accept(next);
        } while (Tables::is_skipped(outcome_));
        return true;
    }

    // The first scan heeds no lookaheads, since those of a shorter match may be long and in vain.
    constexpr bool find_token(token_end& next) {
        if (!is_scanning_) {
            if (start_ == whole_) return false;
            if (!Tables::small && !scan_.has_memo()) {
                next = Tables::try_quickly({buffer_, whole_}, is_all_, start_, modes_.index());
                if (next.rule < list::count) return true;
            }
            begin_scan(lookaheads::left_open);
        }
        while (scan_.run(Tables::exact, open_text<reader_type, char>{Tables::reader, {buffer_, whole_}, is_all_}) ||
               stops_early()) {
            next = scan_.best();
            if (!Tables::exact.has_guards || next.rule != Tables::exact.unsure()) return true;
            begin_scan(lookaheads::settled);
        }
        return false;
    }

    constexpr void begin_scan(lookaheads wanted) {
        scan_.begin(Tables::exact.entry(Tables::reader, subject<char>{buffer_, whole_}, start_, modes_.index()), start_,
                    wanted);
        is_scanning_ = true;
    }

    // Ends a token that no letter can change, or one whose lookahead alone fills the buffer.
    constexpr bool stops_early() {
        if (const std::uint32_t rule = scan_.inevitable_rule(Tables::exact);
            rule != list::count && !Tables::groups::need_next_letter(rule))
            scan_.stop(rule);
        else if (Tables::exact.has_guards && size_ == capacity && start_ <= margin && scan_.position() == start_)
            scan_.give_up(Tables::exact);
        else
            return false;
        return true;
    }

    constexpr void accept(token_end next) {
        passed_ = next.end - start_;
        if (passed_ > Longest) keep_head();
        outcome_ = modes_.act(next.rule);
        if (is_too_long_ && !Tables::is_skipped(outcome_)) outcome_ = list::outcome_of(token_error::too_long);
        is_scanning_ = is_too_long_ = false;
    }

    // Drops what is done with. If that is nothing, the start of the token has to go.
    constexpr void make_room() {
        if (start_ > margin) {
            const std::size_t dropped = start_ - margin;
            for (std::size_t i = dropped; i < capacity; ++i) buffer_[i - dropped] = buffer_[i];
            scan_.shift(dropped);
            start_ = margin;
            whole_ -= dropped;
            size_ -= dropped;
            return;
        }
        keep_head();
        pass(scan_.release(Tables::exact, start_) - start_);
    }

    constexpr void keep_head() {
        if (std::exchange(is_too_long_, true)) return;
        head_place_ = place_;
        for (std::size_t i = 0; i < head_size; ++i) head_[i] = buffer_[start_ + i];
    }

    constexpr void pass(std::size_t count) {
        place_ = place_.after(buffer_ + start_, count);
        start_ += count;
    }
};

} // namespace DTRE_NAMESPACE::detail
