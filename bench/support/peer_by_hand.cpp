// The parsers that one would write without a regex, for the lines in which the next byte always decides. Each accepts
// just what its pattern does, and gives views of the same groups.
#include "support/peers.hpp"

#include <array>
#include <concepts>
#include <string_view>

namespace bench {
namespace {

class line_reader {
public:
    explicit line_reader(std::string_view line) : next_(line.data()), end_(line.data() + line.size()) {}

    [[nodiscard]] const char* place() const { return next_; }
    [[nodiscard]] std::string_view since(const char* start) const { return {start, next_}; }
    [[nodiscard]] bool is_done() const { return next_ == end_; }
    [[nodiscard]] bool is_at(std::string_view word) const { return std::string_view(next_, end_).starts_with(word); }

    bool take(std::string_view word) {
        if (!is_at(word)) return false;
        next_ += word.size();
        return true;
    }

    template <std::predicate<char> Test>
    std::string_view take_while(Test test) {
        const char* const start = next_;
        while (next_ != end_ && test(*next_)) ++next_;
        return since(start);
    }

    bool take_digits(std::string_view& digits) {
        return !(digits = take_while([](char c) { return c >= '0' && c <= '9'; })).empty();
    }

    // As for `.*`, a newline is no part of it.
    bool take_rest(std::string_view& rest) {
        rest = take_while([](char c) { return c != '\n'; });
        return is_done();
    }

private:
    const char* next_;
    const char* end_;
};

using groups = std::array<std::string_view, 4>;

// (.*?): (.*)
inline bool read_header(line_reader line, groups& found) {
    const char* const start = line.place();
    do {
        line.take_while([](char c) { return c != ':' && c != '\n'; });
        found[0] = line.since(start);
        if (!line.take(":")) return false;
    } while (!line.take(" "));
    return line.take_rest(found[1]);
}

// AT(\+[A-Z0-9]+)?(=\?|\?|=)?(.*)
inline bool read_modem(line_reader line, groups& found) {
    const auto is_name = [](char c) { return (c >= 'A' && c <= 'Z') || (c >= '0' && c <= '9'); };
    if (!line.take("AT")) return false;
    if (line_reader command = line; command.take("+") && !command.take_while(is_name).empty()) {
        found[0] = command.since(line.place());
        line = command;
    }
    const char* const start = line.place();
    if (line.take("=?") || line.take("?") || line.take("=")) found[1] = line.since(start);
    return line.take_rest(found[2]);
}

// (\d+)-(\d+),(\d+)-(\d+)
inline bool read_ranges(line_reader line, groups& found) {
    return line.take_digits(found[0]) && line.take("-") && line.take_digits(found[1]) && line.take(",") &&
           line.take_digits(found[2]) && line.take("-") && line.take_digits(found[3]) && line.is_done();
}

// move (\d+) from (\d+) to (\d+)
inline bool read_move(line_reader line, groups& found) {
    return line.take("move ") && line.take_digits(found[0]) && line.take(" from ") && line.take_digits(found[1]) &&
           line.take(" to ") && line.take_digits(found[2]) && line.is_done();
}

template <bool (*Read)(line_reader, groups&)>
job group_sizes(const strings& lines) {
    return [&lines] {
        std::size_t total = 0;
        for (const std::string_view line : lines)
            if (groups found; Read(line_reader(line), found))
                total += line.size() + found[0].size() + found[1].size() + found[2].size() + found[3].size();
        return outcome{.count = total};
    };
}

} // namespace

job parse_by_hand(const std::string& row, const strings& lines) {
    if (row == "parse/header") return group_sizes<read_header>(lines);
    if (row == "parse/modem") return group_sizes<read_modem>(lines);
    if (row == "parse/ranges") return group_sizes<read_ranges>(lines);
    return row == "own/moves" ? group_sizes<read_move>(lines) : job();
}

} // namespace bench
