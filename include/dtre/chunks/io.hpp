// Reads and writes standard streams for `replace_stream`. These are templates, so whoever calls it includes the
// streams.
#pragma once

#include <dtre/support/error.hpp>

#include <cstddef>
#include <cstdio>
#include <iosfwd>
#include <string>
#include <string_view>

namespace DTRE_NAMESPACE::detail {

template <class Traits>
class input_reader {
public:
    explicit input_reader(std::basic_istream<char, Traits>& in) : in_(in) {}

    /// Waits for some input, but not for a whole block of it, so that a log goes through as it is written. Empty at the
    /// end.
    std::string_view next() {
        std::ptrdiff_t count = 0;
        if (in_.good() && in_.peek() != Traits::eof() && (count = in_.readsome(block_.data(), size)) == 0)
            count = take_line();
        if (count == 0 && has_failed()) raise(error(errc::read_failed));
        return {block_.data(), static_cast<std::size_t>(count)};
    }

    /// Whether more is likely to be there already, after this chunk.
    static bool is_full(std::string_view chunk) { return chunk.size() == size; }

private:
    static constexpr std::ptrdiff_t size = 64 << 10;

    std::basic_istream<char, Traits>& in_;
    std::string block_ = std::string(size, '\0');
    bool had_stdin_failed_ = std::ferror(stdin) != 0;

    // For a stream that does not say how much it has, as `std::cin` need not.
    std::ptrdiff_t take_line() {
        std::ptrdiff_t count = in_.peek() != '\n' ? in_.get(block_.data(), size, '\n').gcount() : 0;
        if (in_.good() && in_.peek() == '\n') block_[static_cast<std::size_t>(count++)] = static_cast<char>(in_.get());
        return count;
    }

    // While `std::cin` reads through `stdin`, it takes a failure of that for the end.
    [[nodiscard]] bool has_failed() const {
        return in_.bad() || !in_.eof() || (!had_stdin_failed_ && std::ferror(stdin) != 0);
    }
};

/// Empties `text`.
template <class Traits>
void write_all(std::basic_ostream<char, Traits>& out, std::string& text, bool flushes) {
    out.write(text.data(), static_cast<std::ptrdiff_t>(text.size()));
    if (flushes) out.flush();
    if (out.fail()) raise(error(errc::write_failed));
    text.clear();
}

} // namespace DTRE_NAMESPACE::detail
