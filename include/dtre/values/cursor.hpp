// A place in a text that arrives in chunks, for a machine that is made at run time or that has weights.
#pragma once

#include <dtre/support/hints.hpp>
#include <dtre/support/letter_value.hpp>
#include <dtre/support/utf.hpp>
#include <dtre/text/chunks.hpp>
#include <dtre/text/texts.hpp>
#include <dtre/values/verdict.hpp>

#include <concepts>
#include <cstddef>
#include <cstdint>
#include <string_view>
#include <utility>

namespace DTRE_NAMESPACE::detail {

/// A text is *alive* if it matches, or some longer one that starts with it does. `can_take` says whether the text stays
/// alive with any of the letters from a first to a last. `run` takes bytes, while they are below a bound, and returns
/// how many. `step_plain` takes one such byte.
template <class Machine>
concept letter_machine = std::copyable<Machine> && requires(Machine machine, std::uint64_t a, subject<char> bytes) {
    machine.reads_utf8();
    machine.step(a);
    machine.step_plain(static_cast<unsigned char>(a));
    machine.run(bytes, a);
    machine.accepts();
    machine.can_continue();
    machine.can_take(a, a);
    machine.reset();
};

/// Has the members of `dtre::stream`.
template <letter_machine Machine>
class text_cursor {
public:
    constexpr explicit text_cursor(Machine machine) : machine_(std::move(machine)), plain_(plain_bytes()) {}

    template <byte_chunk Chunk>
    DTRE_INLINE constexpr void feed(Chunk&& chunk) {
        if constexpr (text_like<Chunk>)
            feed_text(subject_of(chunk));
        else if (const auto byte = static_cast<unsigned char>(chunk); byte < plain_) [[likely]]
            machine_.step_plain(byte);
        else
            decode(byte);
    }

    /// Whether the text matches if it ends here.
    [[nodiscard]] constexpr bool accepts() const {
        return at_end([](const Machine& machine) { return machine.accepts(); });
    }

    /// Whether some longer text that starts with this one matches.
    [[nodiscard]] constexpr bool can_continue() const {
        if (ended_ || !decoder_.is_waiting()) return !ended_ && machine_.can_continue();
        return machine_.can_take(decoder_.first(), decoder_.last()) || cut_short().can_continue();
    }

    /// Whether some text that goes on with this byte matches.
    template <one_byte Byte>
    [[nodiscard]] constexpr bool allows(Byte byte) const {
        if (const auto a = static_cast<unsigned char>(byte); a < plain_) return machine_.can_take(a, a);
        text_cursor longer = *this;
        longer.feed(static_cast<unsigned char>(byte));
        return !ended_ && longer.status() != verdict::no;
    }

    [[nodiscard]] constexpr verdict status() const {
        return accepts() ? verdict::yes : can_continue() ? verdict::not_yet : verdict::no;
    }

    /// Ends the text, and says whether it matches. What is fed later is ignored, until reset().
    constexpr bool finish() {
        flush();
        ended_ = true;
        plain_ = 0;
        return accepts();
    }

    constexpr void reset() {
        machine_.reset();
        decoder_ = {};
        ended_ = false;
        plain_ = plain_bytes();
    }

    /// Equal cursors give the same answers, whatever both are fed from now on.
    friend constexpr bool operator==(const text_cursor& a, const text_cursor& b)
        requires std::equality_comparable<Machine>
    {
        return a.ended_ == b.ended_ && a.decoder_.pending() == b.decoder_.pending() && a.machine_ == b.machine_;
    }

protected:
    /// Asks the machine as it would be if the text ended here.
    template <std::invocable<const Machine&> Ask>
    [[nodiscard]] constexpr auto at_end(Ask ask) const {
        return decoder_.is_waiting() ? ask(cut_short()) : ask(machine_);
    }

    constexpr void feed_letter(std::uint64_t a) {
        flush();
        if (!ended_) machine_.step(a);
    }

private:
    friend std::hash<text_cursor>;

    Machine machine_;
    utf8_decoder decoder_;
    bool ended_ = false;
    std::uint32_t plain_; // A byte below this is a letter, and needs no more thought.

    [[nodiscard]] constexpr std::uint32_t plain_bytes() const {
        return ended_ || decoder_.is_waiting() ? 0 : machine_.reads_utf8() ? 0x80 : 0x100;
    }

    // The machine after giving up on the character that was begun.
    [[nodiscard]] constexpr Machine cut_short() const {
        text_cursor copy = *this;
        copy.flush();
        return std::move(copy.machine_);
    }

    template <class Unit>
    constexpr void feed_text(subject<Unit> text) {
        for (std::size_t i = 0;
             !ended_ && (i += machine_.run(subject<Unit>{text.data + i, text.size - i}, plain_)) < text.size; ++i)
            decode(static_cast<unsigned char>(text.data[i]));
    }

    DTRE_OUTLINE constexpr void decode(unsigned char byte) {
        if (!ended_) decoder_.push(byte, [this](char32_t a, std::uint32_t /*length*/) { machine_.step(a); });
        plain_ = plain_bytes();
    }

    constexpr void flush() {
        decoder_.flush([this](char32_t a, std::uint32_t /*length*/) { machine_.step(a); });
        plain_ = plain_bytes();
    }
};

} // namespace DTRE_NAMESPACE::detail

template <class Machine>
    requires requires(const Machine machine) { machine.hash(); }
struct std::hash<dtre::detail::text_cursor<Machine>> {
    std::size_t operator()(const dtre::detail::text_cursor<Machine>& cursor) const {
        return cursor.machine_.hash() + std::size_t{cursor.decoder_.pending()} * 0x9E3779B1U + (cursor.ended_ ? 1 : 0);
    }
};
