// The texts and strings that the benchmarks run on. Each is loaded or generated once, when it is first asked for.
#pragma once

#include "support/outcome.hpp"

#include <string>

namespace bench {

// "" is the file that DTRE_TEXT names, or else English fortunes; the others are "source", "log", "access", "moves",
// "russian", "chinese".
const std::string& corpus(const std::string& name);
std::string main_text_name();

// The corpus "", in lines and as one string.
const strings& main_lines();
const strings& main_text();

// Whether the main text is the one in which the shared rows' matches were counted.
bool main_text_is_shared();

// Every regular file below /usr/include, joined, without any NULs.
std::string system_headers();

// Realistic candidates for a `validate` row, one in five with a byte replaced. A NUL follows each, for re2c.
inline constexpr std::size_t candidate_count = 50'000;
const strings& candidates(const std::string& row, const std::string& pattern);

// Seeded, so a longer text extends a shorter one.
std::string random_text(std::string_view alphabet, std::size_t size);

} // namespace bench
