// All that dtre.cppm is made of.
#pragma once

// G++ warns of each `target` attribute in a module, and has no option against that. dtre.cppm deals with the cause.
#if defined(__GNUC__) && !defined(__clang__) && defined(__cpp_modules)
#pragma GCC system_header
#endif

#include <dtre/ecma.hpp>
#include <dtre/engine/tokens/listing.hpp>
#include <dtre/fuzzy.hpp>
#include <dtre/language.hpp>
#include <dtre/match.hpp>
#include <dtre/proofs.hpp>
#include <dtre/regex_searcher.hpp>
#include <dtre/regex_set.hpp>
#include <dtre/replace.hpp>
#include <dtre/searcher.hpp>
#include <dtre/series.hpp>
#include <dtre/set.hpp>
#include <dtre/simd/fdr_loops.hpp>
#include <dtre/simd/kernel_loops.hpp>
#include <dtre/stream.hpp>

#if __has_include(<boost/mp11.hpp>)
#define DTRE_MODULE_HAS_BOOST 1
#include <dtre/dtre.hpp>
#endif
