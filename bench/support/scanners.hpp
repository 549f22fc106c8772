// The lexers of examples/ as re2c and flex compile them. Each adds up the kind and the size of every token.
#pragma once

#include "support/outcome.hpp"

namespace bench {

// A NUL must follow the text, and there must be none inside it.
outcome re2c_tokenise(std::string_view text);
outcome re2c_bitmap_tokenise(std::string_view text);
outcome re2c_python(std::string_view text);
outcome re2c_bitmap_python(std::string_view text);

// Two NULs must follow the text, in which flex writes while it scans.
outcome flex_tokenise(char* text, std::size_t size);

} // namespace bench
