// Turns bytes that come one at a time into classes of letters, exactly as a reader would with the whole text.
#pragma once

#include <dtre/support/bits.hpp>
#include <dtre/support/segments.hpp>
#include <dtre/support/utf.hpp>
#include <dtre/text/subject.hpp>

#include <concepts>
#include <cstdint>

namespace DTRE_NAMESPACE::detail {

/// Passes on each code point, or `ill_formed`, with its length in bytes.
class utf8_decoder {
public:
    template <std::invocable<char32_t, std::uint32_t> Sink>
    constexpr void push(unsigned char byte, Sink sink) {
        if (!is_continuation(byte)) flush(sink);
        if (count_ == 0 && utf8_length_after(byte) == 1) return sink(byte < 0x80 ? byte : ill_formed, 1);
        bytes_[count_++] = byte;
        if (first() > last()) return flush(sink);
        if (count_ < utf8_length_after(bytes_[0])) return;
        const std::uint32_t length = count_;
        const char32_t code_point = first();
        count_ = 0;
        sink(code_point, length);
    }

    /// Gives up on a character that was begun.
    template <std::invocable<char32_t, std::uint32_t> Sink>
    constexpr void flush(Sink sink) {
        for (; count_ > 0; --count_) sink(ill_formed, 1);
    }

    [[nodiscard]] constexpr bool is_waiting() const { return count_ != 0; }

    /// The bytes so far, as one number. None of them is zero.
    [[nodiscard]] constexpr std::uint32_t pending() const {
        std::uint32_t bytes = 0;
        for (std::uint32_t i = 0; i < count_; ++i) bytes = bytes << 8 | bytes_[i];
        return bytes;
    }

    /// The code points that start with the bytes so far, leaving out overlong forms and surrogates.
    [[nodiscard]] constexpr char32_t first() const {
        return larger<char32_t>(completed(0), bytes_[0] < 0xE0 ? 0x80 : bytes_[0] < 0xF0 ? 0x800 : 0x10000);
    }
    [[nodiscard]] constexpr char32_t last() const {
        return smaller<char32_t>(completed(0x3F), bytes_[0] == 0xED ? 0xD7FF : last_code_point);
    }

private:
    unsigned char bytes_[4]{};
    std::uint8_t count_ = 0;

    // The bits so far, followed by `filler` for each byte to come.
    [[nodiscard]] constexpr char32_t completed(std::uint32_t filler) const {
        const std::uint32_t length = utf8_length_after(bytes_[0]);
        char32_t bits = bytes_[0] & (0x7FU >> length);
        for (std::uint32_t i = 1; i < length; ++i) bits = bits << 6 | (i < count_ ? bytes_[i] & 0x3FU : filler);
        return bits;
    }
};

/// Takes the class of a letter and its length in bytes.
template <class Sink>
concept letter_sink = std::invocable<Sink, std::uint32_t, std::uint32_t>;

template <letter_reader Reader>
struct chunk_decoder {
    template <letter_sink Sink>
    constexpr void push(const Reader& reader, unsigned char byte, Sink sink) {
        sink(reader.classes[byte], 1);
    }

    /// Gives up on a character that was begun.
    template <letter_sink Sink>
    constexpr void flush(const Reader& /*reader*/, Sink /*sink*/) {}

    static constexpr bool is_waiting() { return false; }

    /// Whether the character that was begun can still turn out to be of a class that `accept` likes.
    template <std::predicate<std::uint32_t> Accept>
    static constexpr bool may_become(const Reader& /*reader*/, Accept /*accept*/) {
        return false;
    }
};

template <class Class>
struct chunk_decoder<code_point_reader<Class>> {
    using reader_type = code_point_reader<Class>;

    template <letter_sink Sink>
    constexpr void push(const reader_type& reader, unsigned char byte, Sink sink) {
        decoder_.push(byte, [&](char32_t a, std::uint32_t length) { sink(reader.class_of(a), length); });
    }

    template <letter_sink Sink>
    constexpr void flush(const reader_type& reader, Sink sink) {
        decoder_.flush([&](char32_t a, std::uint32_t length) { sink(reader.class_of(a), length); });
    }

    [[nodiscard]] constexpr bool is_waiting() const { return decoder_.is_waiting(); }

    template <std::predicate<std::uint32_t> Accept>
    [[nodiscard]] constexpr bool may_become(const reader_type& reader, Accept accept) const {
        return is_waiting() && any_class_within(reader.starts, reader.of_segment, reader.segments, decoder_.first(),
                                                decoder_.last(), accept);
    }

private:
    utf8_decoder decoder_;
};

} // namespace DTRE_NAMESPACE::detail
