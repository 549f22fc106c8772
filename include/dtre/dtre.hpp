// All of dtre but multiprecision.hpp, ctre.hpp and ecma.hpp. The single headers are quicker to compile.
#pragma once

#include <dtre/compose.hpp>
#include <dtre/fuzzy.hpp>
#include <dtre/language.hpp>
#include <dtre/lexer.hpp>
#include <dtre/match.hpp>
#include <dtre/parse.hpp>
#include <dtre/proofs.hpp>
#include <dtre/regex.hpp>
#include <dtre/regex_searcher.hpp>
#include <dtre/regex_set.hpp>
#include <dtre/replace.hpp>
#include <dtre/searcher.hpp>
#include <dtre/series.hpp>
#include <dtre/set.hpp>
#include <dtre/stream.hpp>
