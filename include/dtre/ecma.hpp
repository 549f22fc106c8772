// The interface of <regex>, on dtre's engines. A program changes the include, and `std::` to `dtre::ecma::` on its
// names. What this cannot do throws or stops the build: docs/migrating.md has the list.
//
//     const dtre::ecma::regex re(R"((\w+)@(\w+))");
//     if (dtre::ecma::smatch m; dtre::ecma::regex_search(text, m, re)) use(m.str(2));
#pragma once

#include <dtre/support/config.hpp>
#if defined(DTRE_SUPPORTED)
#include <dtre/support/hide_macros.hpp>

#include <dtre/ecma/algorithms.hpp>
#include <dtre/ecma/basic_regex.hpp>
#include <dtre/ecma/constants.hpp>
#include <dtre/ecma/iterators.hpp>
#include <dtre/ecma/replace.hpp>
#include <dtre/ecma/results.hpp>
#include <dtre/ecma/sub_match.hpp>
#include <dtre/ecma/traits.hpp>

#include <string>
#include <vector>

#if !defined(DTRE_COMPILED)
#include <dtre/source/regex.hpp>
#endif

namespace DTRE_NAMESPACE::ecma {

using regex = basic_regex<char>;
using wregex = basic_regex<wchar_t>;

using csub_match = sub_match<const char*>;
using wcsub_match = sub_match<const wchar_t*>;
using ssub_match = sub_match<std::string::const_iterator>;
using wssub_match = sub_match<std::wstring::const_iterator>;

using cmatch = match_results<const char*>;
using wcmatch = match_results<const wchar_t*>;
using smatch = match_results<std::string::const_iterator>;
using wsmatch = match_results<std::wstring::const_iterator>;

using cregex_iterator = regex_iterator<const char*>;
using wcregex_iterator = regex_iterator<const wchar_t*>;
using sregex_iterator = regex_iterator<std::string::const_iterator>;
using wsregex_iterator = regex_iterator<std::wstring::const_iterator>;

using cregex_token_iterator = regex_token_iterator<const char*>;
using wcregex_token_iterator = regex_token_iterator<const wchar_t*>;
using sregex_token_iterator = regex_token_iterator<std::string::const_iterator>;
using wsregex_token_iterator = regex_token_iterator<std::wstring::const_iterator>;

namespace pmr {

template <class Iterator>
using match_results = ecma::match_results<Iterator, std::pmr::polymorphic_allocator<sub_match<Iterator>>>;

using cmatch = match_results<const char*>;
using wcmatch = match_results<const wchar_t*>;
using smatch = match_results<std::string::const_iterator>;
using wsmatch = match_results<std::wstring::const_iterator>;

} // namespace pmr
} // namespace DTRE_NAMESPACE::ecma

#include <dtre/support/restore_macros.hpp>
#endif
