// `regex_replace`.
#pragma once

#include <dtre/ecma/basic_regex.hpp>
#include <dtre/ecma/constants.hpp>
#include <dtre/ecma/iterators.hpp>
#include <dtre/ecma/results.hpp>
#include <dtre/text/subject.hpp>

#include <cstddef>
#include <iterator>
#include <string>
#include <string_view>

namespace DTRE_NAMESPACE::detail {

/// `write` is as for `write_ecma_format`.
template <class Iterator, class Char, class Write>
void write_replaced(Iterator first, Iterator last, const ecma::basic_regex<Char>& regex, subject<Char> format,
                    ecma_constants::match_flag_type flags, Write write) {
    const bool copies = (flags & ecma_constants::format_no_copy) == 0;
    for (ecma::regex_iterator<Iterator> match(first, last, regex, flags); match != std::default_sentinel; ++match) {
        if (copies) write(first, (*match)[0].first);
        write_ecma_format(*match, std::basic_string_view<Char>(format.data, format.size),
                          (flags & ecma_constants::format_sed) != 0, write);
        first = (*match)[0].second;
        if ((flags & ecma_constants::format_first_only) != 0) break;
    }
    if (copies) write(first, last);
}

template <class String, class Char>
String replaced_string(subject<Char> text, const ecma::basic_regex<Char>& regex, subject<Char> format,
                       ecma_constants::match_flag_type flags) {
    String made;
    write_replaced(text.data, text.data + text.size, regex, format, flags,
                   [&made](const Char* first, const Char* last) {
                       if (last - first == 1)
                           made.push_back(*first);
                       else
                           made.append(first, static_cast<std::size_t>(last - first));
                   });
    return made;
}

} // namespace DTRE_NAMESPACE::detail

namespace DTRE_NAMESPACE::ecma {

template <class Output, class Iterator, class Traits, class Char, class... Kind>
Output regex_replace(Output out, Iterator first, Iterator last, const basic_regex<Char, Traits>& regex,
                     const std::basic_string<Char, Kind...>& format,
                     regex_constants::match_flag_type flags = regex_constants::match_default) {
    detail::write_replaced(first, last, regex, {format.data(), format.size()}, flags, detail::writer_to(out));
    return out;
}

template <class Output, class Iterator, class Traits, class Char>
Output regex_replace(Output out, Iterator first, Iterator last, const basic_regex<Char, Traits>& regex,
                     const Char* format, regex_constants::match_flag_type flags = regex_constants::match_default) {
    detail::write_replaced(first, last, regex, {format, Traits::length(format)}, flags, detail::writer_to(out));
    return out;
}

template <class Traits, class Char, class... Kind, class... FormatKind>
std::basic_string<Char, Kind...>
regex_replace(const std::basic_string<Char, Kind...>& text, const basic_regex<Char, Traits>& regex,
              const std::basic_string<Char, FormatKind...>& format,
              regex_constants::match_flag_type flags = regex_constants::match_default) {
    return detail::replaced_string<std::basic_string<Char, Kind...>>({text.data(), text.size()}, regex,
                                                                     {format.data(), format.size()}, flags);
}

template <class Traits, class Char, class... Kind>
std::basic_string<Char, Kind...>
regex_replace(const std::basic_string<Char, Kind...>& text, const basic_regex<Char, Traits>& regex, const Char* format,
              regex_constants::match_flag_type flags = regex_constants::match_default) {
    return detail::replaced_string<std::basic_string<Char, Kind...>>({text.data(), text.size()}, regex,
                                                                     {format, Traits::length(format)}, flags);
}

template <class Traits, class Char, class... Kind>
std::basic_string<Char> regex_replace(const Char* text, const basic_regex<Char, Traits>& regex,
                                      const std::basic_string<Char, Kind...>& format,
                                      regex_constants::match_flag_type flags = regex_constants::match_default) {
    return detail::replaced_string<std::basic_string<Char>>({text, Traits::length(text)}, regex,
                                                            {format.data(), format.size()}, flags);
}

template <class Traits, class Char>
std::basic_string<Char> regex_replace(const Char* text, const basic_regex<Char, Traits>& regex, const Char* format,
                                      regex_constants::match_flag_type flags = regex_constants::match_default) {
    return detail::replaced_string<std::basic_string<Char>>({text, Traits::length(text)}, regex,
                                                            {format, Traits::length(format)}, flags);
}

} // namespace DTRE_NAMESPACE::ecma
