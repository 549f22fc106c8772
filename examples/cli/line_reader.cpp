// Detects the encoding of a text, and cuts the text into lines of UTF-8. It reads no further than it must, so that a
// line from a pipe is answered as soon as it arrives.
#include "line_reader.hpp"

#include <dtre/support/utf.hpp>

#include <cstdint>
#include <stdexcept>
#include <string_view>

namespace cli {
namespace {

using namespace std::string_view_literals;

struct mark {
    std::string_view bytes;
    std::size_t unit_size;
    bool big_endian;
};

// That of UTF-32 comes before that of UTF-16, with which it starts.
constexpr mark marks[] = {{"\xEF\xBB\xBF"sv, 1, false},
                          {"\xFF\xFE\0\0"sv, 4, false},
                          {"\0\0\xFE\xFF"sv, 4, true},
                          {"\xFF\xFE"sv, 2, false},
                          {"\xFE\xFF"sv, 2, true}};

constexpr char32_t replacement_character = 0xFFFD;

void append_utf8(std::string& text, char32_t letter) {
    for (std::uint32_t i = 0; i < dtre::detail::utf8_length(letter); ++i)
        text += static_cast<char>(dtre::detail::utf8_byte(letter, i));
}

} // namespace

line_reader::line_reader(std::istream& in, bool any_bytes) : in_(in) {
    in_.exceptions(std::ios::badbit);
    read_mark();
    if (unit_size_ == 1 && !any_bytes && lacks_mark())
        throw std::runtime_error("looks like UTF-16 with no byte-order mark: convert it with iconv, or use --bytes");
}

bool line_reader::next(std::string& line) {
    if (!(unit_size_ == 1 ? next_narrow(line) : next_wide(line))) return false;
    if (line.ends_with('\r')) line.pop_back();
    return true;
}

bool line_reader::look_ahead(std::size_t count) {
    for (char byte = 0; ahead_.size() < count && in_.get(byte);) ahead_ += byte;
    return ahead_.size() >= count;
}

void line_reader::read_mark() {
    for (const mark& candidate : marks) {
        std::size_t same = 0;
        while (same < candidate.bytes.size() && look_ahead(same + 1) && ahead_[same] == candidate.bytes[same]) ++same;
        if (same < candidate.bytes.size()) continue;
        ahead_.erase(0, same);
        unit_size_ = candidate.unit_size;
        big_endian_ = candidate.big_endian;
        return;
    }
}

/// Whether every other one of the first bytes is a NUL, as for Latin letters in UTF-16.
bool line_reader::lacks_mark() {
    if (ahead_.starts_with('\n')) return false;
    for (std::size_t i = 1; i < 6; ++i)
        if (!look_ahead(i + 1) || (ahead_[i] == '\0') == (ahead_[i - 1] == '\0')) return false;
    return true;
}

char32_t line_reader::first_unit() const {
    char32_t unit = 0;
    for (std::size_t i = 0; i < unit_size_; ++i)
        unit = unit << 8 | static_cast<unsigned char>(ahead_[big_endian_ ? i : unit_size_ - 1 - i]);
    return unit;
}

/// Half a unit, or half a surrogate pair, becomes the replacement character.
char32_t line_reader::take_character() {
    const char32_t unit = look_ahead(unit_size_) ? first_unit() : replacement_character;
    ahead_.erase(0, unit_size_);
    if (!dtre::detail::is_surrogate(unit)) return unit > dtre::detail::last_code_point ? replacement_character : unit;
    if (unit_size_ != 2 || !look_ahead(2)) return replacement_character;
    const char16_t pair[] = {static_cast<char16_t>(unit), static_cast<char16_t>(first_unit())};
    const auto [letter, units] = dtre::detail::decode(pair, 2);
    if (units == 1) return replacement_character;
    ahead_.erase(0, 2);
    return letter;
}

bool line_reader::next_narrow(std::string& line) {
    if (const std::size_t end = ahead_.find('\n'); end != std::string::npos) {
        line.assign(ahead_, 0, end);
        ahead_.erase(0, end + 1);
        return true;
    }
    line.clear();
    const bool found = std::getline(in_, line) || !ahead_.empty();
    line.insert(0, ahead_);
    ahead_.clear();
    return found;
}

bool line_reader::next_wide(std::string& line) {
    line.clear();
    while (look_ahead(1)) {
        const char32_t letter = take_character();
        if (letter == '\n') return true;
        append_utf8(line, letter);
    }
    return !line.empty();
}

} // namespace cli
