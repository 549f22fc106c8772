// Sets aside the macros of other libraries that have the names of ordinary identifiers, and two false warnings. Each
// public header starts with this file and ends with restore_macros.hpp, so they reach neither dtre nor the headers that
// it includes. Both files are read once for each public header, and so have no `#pragma once`.

// libstdc++ cannot live with macros named min and max, so its first header removes them. If they came back afterwards,
// the standard headers that the user includes next would fail.
#include <cstddef>

// G++ warns of each name in a template that the user's file also has as a global variable, which no header can avoid.
#if defined(__GNUC__) && !defined(__clang__)
#pragma GCC diagnostic push
#pragma GCC diagnostic ignored "-Wshadow"
#endif

// nvcc calls a loop unreachable if an `if constexpr` before it returns.
#if defined(__NVCC_DIAG_PRAGMA_SUPPORT__)
#pragma nv_diagnostic push
#pragma nv_diag_suppress 128
#endif

#if defined(__GNUC__) || defined(__clang__) || defined(_MSC_VER)
#define DTRE_HIDES_MACROS 1

// <windows.h>
#pragma push_macro("min")
#undef min
#pragma push_macro("max")
#undef max
#pragma push_macro("far")
#undef far
#pragma push_macro("near")
#undef near
#pragma push_macro("small")
#undef small
#pragma push_macro("interface")
#undef interface

// Qt
#pragma push_macro("slots")
#undef slots
#pragma push_macro("signals")
#undef signals
#pragma push_macro("emit")
#undef emit
#pragma push_macro("foreach")
#undef foreach
#pragma push_macro("forever")
#undef forever

// Arduino, which also has min and max
#pragma push_macro("abs")
#undef abs
#pragma push_macro("round")
#undef round
#pragma push_macro("bit")
#undef bit
#pragma push_macro("word")
#undef word
#pragma push_macro("B1")
#undef B1
#pragma push_macro("F")
#undef F

#endif
