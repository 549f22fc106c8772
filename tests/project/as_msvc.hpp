// Makes clang take the paths through dtre that MSVC would, or with AS_CLANG_CL those of clang-cl. The standard library
// and Boost are read first, since they must not be deceived.
#pragma once

#include <boost/mp11.hpp>

#include <algorithm>
#include <array>
#include <atomic>
#include <bit>
#include <cassert>
#include <cfloat>
#include <charconv>
#include <chrono>
#include <cmath>
#include <fstream>
#include <functional>
#include <iomanip>
#include <iostream>
#include <map>
#include <memory>
#include <mutex>
#include <optional>
#include <ranges>
#include <span>
#include <sstream>
#include <string>
#include <vector>

#undef __GNUC__
#define _MSC_VER 1930
#pragma GCC poison __builtin_cpu_supports

#if !defined(AS_CLANG_CL)
#undef __clang__
#pragma GCC poison __attribute__ __int128 asm gnu
#pragma GCC poison __builtin_ctzll __builtin_memcpy __builtin_memset __builtin_prefetch
#endif
