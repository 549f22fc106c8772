// What the compiler must be, and the settings that a user can define. This file has to get through any compiler.
#pragma once

// Each public header is empty unless DTRE_SUPPORTED, so that no other error follows these. Apple numbers its clang in a
// way of its own, and MSVC gives the standard in _MSVC_LANG.
#if defined(__clang__) && !defined(__apple_build_version__) && __clang_major__ < 16
#error "dtre needs clang 16 or later, or g++ 11 or later"
#elif defined(__GNUC__) && !defined(__clang__) && __GNUC__ < 11
#error "dtre needs g++ 11 or later, or clang 16 or later"
#elif __cplusplus < 202002L && !(defined(_MSVC_LANG) && _MSVC_LANG >= 202002L)
#error "dtre needs C++20: compile with -std=c++20 or /std:c++20"
#else
#define DTRE_SUPPORTED 1
#endif

#define DTRE_VERSION 10000 // major * 10000 + minor * 100 + patch

// The builtins, attributes and inline assembly of g++. Clang has them also as clang-cl, where __GNUC__ is not defined.
#if (defined(__GNUC__) || defined(__clang__)) && defined(__has_builtin)
#if __has_builtin(__builtin_expect) && __has_builtin(__atomic_load_n)
#define DTRE_GNU_BUILTINS 1
#endif
#endif

// The front end of nvcc and of Visual Studio's editor. What nvcc has checked with it, the host's compiler reads again.
#if defined(__EDG__) || defined(__NVCC__)
#define DTRE_EDG 1
#endif

// There is an operating system, and so a heap, threads and memory that costs nothing until it is touched.
#if __STDC_HOSTED__ && (defined(__unix__) || defined(__APPLE__) || defined(_WIN32))
#define DTRE_HAS_SYSTEM 1
#endif

// The settings change the tables and the code of one and the same pattern. Files of one program may differ in them, and
// the linker must not then take a table from one and its code from another. So each setting that is not the usual one
// moves the library into an inline namespace of its own. An ABI tag also puts that name into the names of the
// variables, and of the functions, that only hold or return the library's types.
#if defined(__GNUC__)
#define DTRE_ABI_TAG(name) __attribute__((abi_tag(#name)))
#else
#define DTRE_ABI_TAG(name)
#endif
#define DTRE_DECLARE_VARIANT(outer, name)                                                                              \
    namespace outer {                                                                                                  \
    inline namespace DTRE_ABI_TAG(name) name {}                                                                        \
    }

// With DTRE_COMPILED, what source/ defines is in a library, and otherwise in every file that needs it. A declaration of
// such a function has DTRE_EXPORT, and its definition DTRE_DEFINE.
#if defined(DTRE_SUPPORTED) && defined(DTRE_COMPILED)
#define DTRE_BY_LINKAGE dtre::inline with_runtime
DTRE_DECLARE_VARIANT(dtre, with_runtime)
#define DTRE_DEFINE
#else
#define DTRE_BY_LINKAGE dtre
#define DTRE_DEFINE inline
#endif

// A Windows library needs no `dllimport`, since it exports only functions.
#if defined(DTRE_COMPILED) && defined(DTRE_BUILDS_SHARED) && (defined(_WIN32) || defined(__CYGWIN__))
#define DTRE_BUILDS_DLL 1
#define DTRE_EXPORT __declspec(dllexport)
#define DTRE_VISIBLE
#elif defined(DTRE_COMPILED) && defined(__GNUC__) && !defined(_WIN32) && !defined(__CYGWIN__)
#define DTRE_EXPORT __attribute__((visibility("default")))
#define DTRE_VISIBLE DTRE_EXPORT
#else
#define DTRE_EXPORT
#define DTRE_VISIBLE
#endif

// A file that is built with no vector registers, as in a kernel, is like one that defines DTRE_NO_SIMD.
#if defined(DTRE_SUPPORTED) && (defined(DTRE_NO_SIMD) || (defined(__x86_64__) && !defined(__SSE2__)) ||                \
                                (defined(__aarch64__) && !defined(__ARM_NEON)))
#define DTRE_BY_SIMD DTRE_BY_LINKAGE::inline no_simd
DTRE_DECLARE_VARIANT(DTRE_BY_LINKAGE, no_simd)
#else
#define DTRE_BY_SIMD DTRE_BY_LINKAGE
#endif

#if defined(DTRE_SUPPORTED) && defined(DTRE_CONSTEXPR_STEPS)
#define DTRE_PASTE_STEPS(count) steps_##count
#define DTRE_STEPS(count) DTRE_PASTE_STEPS(count)
#define DTRE_NAMESPACE DTRE_BY_SIMD::inline DTRE_STEPS(DTRE_CONSTEXPR_STEPS)
DTRE_DECLARE_VARIANT(DTRE_BY_SIMD, DTRE_STEPS(DTRE_CONSTEXPR_STEPS))
#else
#define DTRE_NAMESPACE DTRE_BY_SIMD
#endif
