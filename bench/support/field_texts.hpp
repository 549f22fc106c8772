// The texts of the rows. Each is loaded or generated once, when it is first asked for.
#pragma once

#include "support/field_rows.hpp"

namespace bench {

// All of the standard library of Python 3.11, joined.
const std::string& python_source();

// What the model of a row runs on: its whole text, its lines, or for "parse" 50,000 lines drawn at random.
const strings& texts_of(const field_row& row);

// Lines of `length` bytes, a few megabytes in all. Each is `shape` with every `~` replaced by an equal share of words.
const strings& stretched_lines(const std::string& shape, std::size_t length);

std::size_t total_size(const strings& texts);

} // namespace bench
