// `regex_match` and `regex_search`.
#pragma once

#include <dtre/ecma/basic_regex.hpp>
#include <dtre/ecma/constants.hpp>
#include <dtre/ecma/results.hpp>
#include <dtre/ecma/search.hpp>
#include <dtre/engine/driver/strategy.hpp>
#include <dtre/runtime/slots.hpp>
#include <dtre/support/hints.hpp>
#include <dtre/text/subject.hpp>

#include <string>

namespace DTRE_NAMESPACE::detail {

template <question Asked, class Iterator, class Results, class Char>
DTRE_INLINE bool find_with_results(Iterator first, Iterator last, Results& results,
                                   const ecma::basic_regex<Char>& regex, ecma_constants::match_flag_type flags) {
    if (const ecma_program* const program = ecma_access::program_of(regex)) {
        const ecma_text<Iterator, Char> text(first, last, *program, flags);
        dynamic_slots slots(program->usual());
        if (const span found = find_once<Asked>(*program, text.units, text.start, flags, slots.data());
            found.end != nowhere) {
            ecma_access::set(results, first, last, first, text.start, found, slots.data(), slots.count());
            return true;
        }
    }
    ecma_access::set(results, first, last);
    return false;
}

template <question Asked, class Iterator, class Char>
DTRE_INLINE bool find_without_results(Iterator first, Iterator last, const ecma::basic_regex<Char>& regex,
                                      ecma_constants::match_flag_type flags) {
    const ecma_program* const program = ecma_access::program_of(regex);
    if (program == nullptr) return false;
    const ecma_text<Iterator, Char> text(first, last, *program, flags);
    dynamic_slots slots(program->usual());
    return find_once<Asked>(*program, text.units, text.start, flags, Asked == question::whole ? slots.data() : nullptr)
               .end != nowhere;
}

} // namespace DTRE_NAMESPACE::detail

namespace DTRE_NAMESPACE::ecma {

template <class Iterator, class Allocator, class Char, class Traits>
bool regex_match(Iterator first, Iterator last, match_results<Iterator, Allocator>& match,
                 const basic_regex<Char, Traits>& regex,
                 regex_constants::match_flag_type flags = regex_constants::match_default) {
    return detail::find_with_results<detail::question::whole>(first, last, match, regex, flags);
}

template <class Iterator, class Char, class Traits>
bool regex_match(Iterator first, Iterator last, const basic_regex<Char, Traits>& regex,
                 regex_constants::match_flag_type flags = regex_constants::match_default) {
    return detail::find_without_results<detail::question::whole>(first, last, regex, flags);
}

template <class Char, class Allocator, class Traits>
bool regex_match(const Char* text, match_results<const Char*, Allocator>& match, const basic_regex<Char, Traits>& regex,
                 regex_constants::match_flag_type flags = regex_constants::match_default) {
    return ecma::regex_match(text, text + Traits::length(text), match, regex, flags);
}

template <class Char, class Traits>
bool regex_match(const Char* text, const basic_regex<Char, Traits>& regex,
                 regex_constants::match_flag_type flags = regex_constants::match_default) {
    return ecma::regex_match(text, text + Traits::length(text), regex, flags);
}

template <class StringTraits, class StringAllocator, class Allocator, class Char, class Traits>
bool regex_match(
    const std::basic_string<Char, StringTraits, StringAllocator>& text,
    match_results<typename std::basic_string<Char, StringTraits, StringAllocator>::const_iterator, Allocator>& match,
    const basic_regex<Char, Traits>& regex, regex_constants::match_flag_type flags = regex_constants::match_default) {
    return ecma::regex_match(text.begin(), text.end(), match, regex, flags);
}

/// The results would point into a string that is gone.
template <class StringTraits, class StringAllocator, class Allocator, class Char, class Traits>
bool regex_match(
    const std::basic_string<Char, StringTraits, StringAllocator>&& text,
    match_results<typename std::basic_string<Char, StringTraits, StringAllocator>::const_iterator, Allocator>& match,
    const basic_regex<Char, Traits>& regex,
    regex_constants::match_flag_type flags = regex_constants::match_default) = delete;

template <class StringTraits, class StringAllocator, class Char, class Traits>
bool regex_match(const std::basic_string<Char, StringTraits, StringAllocator>& text,
                 const basic_regex<Char, Traits>& regex,
                 regex_constants::match_flag_type flags = regex_constants::match_default) {
    return ecma::regex_match(text.begin(), text.end(), regex, flags);
}

template <class Iterator, class Allocator, class Char, class Traits>
bool regex_search(Iterator first, Iterator last, match_results<Iterator, Allocator>& match,
                  const basic_regex<Char, Traits>& regex,
                  regex_constants::match_flag_type flags = regex_constants::match_default) {
    return detail::find_with_results<detail::question::search>(first, last, match, regex, flags);
}

template <class Iterator, class Char, class Traits>
bool regex_search(Iterator first, Iterator last, const basic_regex<Char, Traits>& regex,
                  regex_constants::match_flag_type flags = regex_constants::match_default) {
    return detail::find_without_results<detail::question::contains>(first, last, regex, flags);
}

template <class Char, class Allocator, class Traits>
bool regex_search(const Char* text, match_results<const Char*, Allocator>& match,
                  const basic_regex<Char, Traits>& regex,
                  regex_constants::match_flag_type flags = regex_constants::match_default) {
    return ecma::regex_search(text, text + Traits::length(text), match, regex, flags);
}

template <class Char, class Traits>
bool regex_search(const Char* text, const basic_regex<Char, Traits>& regex,
                  regex_constants::match_flag_type flags = regex_constants::match_default) {
    return ecma::regex_search(text, text + Traits::length(text), regex, flags);
}

template <class StringTraits, class StringAllocator, class Allocator, class Char, class Traits>
bool regex_search(
    const std::basic_string<Char, StringTraits, StringAllocator>& text,
    match_results<typename std::basic_string<Char, StringTraits, StringAllocator>::const_iterator, Allocator>& match,
    const basic_regex<Char, Traits>& regex, regex_constants::match_flag_type flags = regex_constants::match_default) {
    return ecma::regex_search(text.begin(), text.end(), match, regex, flags);
}

/// The results would point into a string that is gone.
template <class StringTraits, class StringAllocator, class Allocator, class Char, class Traits>
bool regex_search(
    const std::basic_string<Char, StringTraits, StringAllocator>&& text,
    match_results<typename std::basic_string<Char, StringTraits, StringAllocator>::const_iterator, Allocator>& match,
    const basic_regex<Char, Traits>& regex,
    regex_constants::match_flag_type flags = regex_constants::match_default) = delete;

template <class StringTraits, class StringAllocator, class Char, class Traits>
bool regex_search(const std::basic_string<Char, StringTraits, StringAllocator>& text,
                  const basic_regex<Char, Traits>& regex,
                  regex_constants::match_flag_type flags = regex_constants::match_default) {
    return ecma::regex_search(text.begin(), text.end(), regex, flags);
}

} // namespace DTRE_NAMESPACE::ecma
