// The exception of the run-time interfaces.
#pragma once

#include <dtre/support/fault.hpp>

#include <concepts>
#include <cstddef>
#include <cstdio>
#include <cstdlib>
#include <stdexcept>
#include <string>
#include <string_view>

namespace dtre {

class DTRE_VISIBLE error : public std::runtime_error {
public:
    /// An error that has no place in a text. `particulars` follow the cause.
    explicit error(errc code, std::string_view particulars = {})
        : runtime_error(cause(code, particulars)), code_(code) {}

    /// An error at `offset` of `source`, which what() shows with a caret.
    error(errc code, std::size_t offset, std::string_view source, std::string_view particulars = {})
        : runtime_error(cause(code, particulars) + ", offset " + std::to_string(offset) + '\n' +
                        point_at(source, offset)),
          code_(code), offset_(offset) {}

    /// An error at `offset` of a text that is not at hand.
    static error at(errc code, std::size_t offset) {
        error made(code, "from offset " + std::to_string(offset));
        made.offset_ = offset;
        return made;
    }

    [[nodiscard]] errc code() const noexcept { return code_; }
    [[nodiscard]] std::size_t offset() const noexcept { return offset_; }

private:
    errc code_;
    std::size_t offset_ = 0;

    static std::string cause(errc code, std::string_view particulars) {
        return particulars.empty() ? describe(code) : describe(code) + (": " + std::string(particulars));
    }

    // Two lines: the part of `source` around `offset`, and a caret under that place.
    static std::string point_at(std::string_view source, std::size_t offset) {
        constexpr std::size_t margin = 60;
        const auto continues_character = [](char c) { return (static_cast<unsigned char>(c) & 0xC0) == 0x80; };
        std::size_t first = offset > margin ? offset - margin : 0;
        std::size_t last = offset + margin < source.size() ? offset + margin : source.size();
        while (first < offset && first < last && continues_character(source[first])) ++first;
        while (last > offset && last < source.size() && continues_character(source[last])) --last;

        std::string line = first > 0 ? "..." : "";
        std::size_t column = line.size();
        for (std::size_t i = first; i < last; ++i) {
            line += static_cast<unsigned char>(source[i]) < ' ' ? ' ' : source[i];
            if (i < offset && !continues_character(source[i])) ++column;
        }
        return "  " + line + (last < source.size() ? "..." : "") + "\n  " + std::string(column, ' ') + '^';
    }
};

} // namespace dtre

namespace DTRE_NAMESPACE::detail {

/// Throws, or where exceptions are turned off, says why and aborts.
template <std::derived_from<std::runtime_error> Error>
[[noreturn]] void raise(const Error& problem) {
#if defined(__cpp_exceptions) || defined(_CPPUNWIND)
    throw problem;
#else
    std::fprintf(stderr, "dtre: %s\n", problem.what());
    std::abort();
#endif
}

} // namespace DTRE_NAMESPACE::detail
