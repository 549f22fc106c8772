// Any bytes are a pattern or a fault with a place in them, for narrow and wide text and for each use of a pattern.
#include "fuzz.hpp"

#include <dtre/rewrite/rewritten.hpp>
#include <dtre/support/error.hpp>

#include <cstddef>
#include <cstdint>
#include <string_view>

namespace {

using namespace dtre::detail;

void parse(std::string_view text, letter_kind letters, pattern_use use) {
    const parsed_pattern<on_heap> pattern = read_patterns(&text, 1, letters, use);
    if (pattern.problem.code == dtre::errc::none) {
        fuzz::require(pattern.size().positions <= dtre::limits::positions, "a pattern is within the limit of size");
        fuzz::require(pattern.classes.count > 0, "the letters fall into classes");
        return;
    }
    fuzz::require(pattern.problem.offset <= text.size(), "a fault is inside the pattern");
    const dtre::error problem(pattern.problem.code, pattern.problem.offset, text);
    fuzz::require(std::string_view(problem.what()).ends_with('^'), "the message points at the fault");
}

} // namespace

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
    parse(fuzz::as_text(data, size), letter_kind::bytes, pattern_use::captures);
    parse(fuzz::as_text(data, size), letter_kind::wide, pattern_use::language);
    return 0;
}
