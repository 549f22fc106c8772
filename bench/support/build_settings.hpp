// What CMake knows and the compile-time benchmark needs; defined in build_settings.cpp.in.
#pragma once

#include <string>
#include <vector>

namespace bench {

std::string source_folder();
std::string build_folder();
std::vector<std::string> compilers();

} // namespace bench
