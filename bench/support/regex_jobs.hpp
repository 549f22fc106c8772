// Jobs for dtre::regex, the counterparts of those in peers.hpp.
#pragma once

#include "support/field_rows.hpp"
#include "support/suite.hpp"

#include <string>
#include <vector>

namespace bench {

job regex_validate(const std::string& pattern, const strings& inputs);

// The same with a cursor, which is fed each string whole or byte by byte.
job cursor_validate(const std::string& pattern, const strings& inputs, bool by_bytes);

job regex_search(const std::string& pattern, std::string_view text);
job regex_parse(const std::string& pattern, const strings& lines);
job regex_first_groups(const std::string& pattern, const strings& texts);
job regex_model(const field_row& row, const strings& texts);
bool regex_has_groups(const std::string& pattern);

// The same model with one of these engines, and little else.
std::vector<std::string> forced_engines();
job forced_model(const field_row& row, const strings& texts, const std::string& engine);

job regex_first_validate(const std::string& pattern, std::string_view text);
job regex_first_search(const std::string& pattern, std::string_view text);

} // namespace bench
