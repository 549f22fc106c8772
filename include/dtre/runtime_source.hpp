// The compiled library, for a build without CMake: define DTRE_COMPILED in every file of the program, and include this
// in just one of them. Everything that works at run time is then compiled once, here.
#pragma once

#if !defined(DTRE_COMPILED) && defined(DTRE_NAMESPACE)
#error "define DTRE_COMPILED in every file, before any header of dtre, to use <dtre/runtime_source.hpp>"
#elif !defined(DTRE_COMPILED)
#define DTRE_COMPILED 1
#endif

#include <dtre/support/config.hpp>
#if defined(DTRE_SUPPORTED)
#include <dtre/support/hide_macros.hpp>

#include <dtre/source/chunks.hpp>
#include <dtre/source/cursor.hpp>
#include <dtre/source/fuzzy.hpp>
#include <dtre/source/instances.hpp>
#include <dtre/source/language.hpp>
#include <dtre/source/proofs.hpp>
#include <dtre/source/regex.hpp>
#include <dtre/source/rules.hpp>

#include <dtre/support/restore_macros.hpp>
#endif
