// Reads a text line by line, as UTF-8, however it was saved. This is the one place that knows about encodings.
//
// A byte-order mark chooses UTF-8, UTF-16 or UTF-32, and is dropped. Without one the bytes are passed on as they are,
// ill-formed or not. A line ends with LF, CRLF or the end of the text. Ill-formed UTF-16 or UTF-32 is read as U+FFFD,
// and UTF-16 without a mark is an error if it starts with Latin letters.
#pragma once

#include <cstddef>
#include <istream>
#include <string>

namespace cli {

class line_reader {
public:
    /// Throws std::runtime_error for UTF-16 with no mark, which would silently match nothing, unless `any_bytes`.
    line_reader(std::istream& in, bool any_bytes);

    /// False at the end of the text. Throws std::ios::failure if reading fails.
    bool next(std::string& line);

private:
    std::istream& in_;
    std::string ahead_; // Bytes that were read to see what comes, and not used.
    std::size_t unit_size_ = 1;
    bool big_endian_ = false;

    bool look_ahead(std::size_t count);
    void read_mark();
    bool lacks_mark();
    [[nodiscard]] char32_t first_unit() const;
    char32_t take_character();
    bool next_narrow(std::string& line);
    bool next_wide(std::string& line);
};

} // namespace cli
