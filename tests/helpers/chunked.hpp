// Feeds a searcher a text in chunks, and notes what it says in the form of answers.hpp.
#pragma once

#include "helpers/answers.hpp"

#include <cstddef>
#include <string>
#include <string_view>
#include <vector>

namespace testing {

/// The ends of all chunks but the last.
using cuts = std::vector<std::size_t>;

inline cuts every(std::size_t step, std::string_view text) {
    cuts made;
    for (std::size_t place = step; place < text.size(); place += step) made.push_back(place);
    return made;
}

/// Each chunk is a block of its exact size that is gone after the call, so that AddressSanitizer sees any other read.
template <class Searcher, class... Callbacks>
bool feed_all(Searcher& searcher, std::string_view text, const cuts& ends, const Callbacks&... callbacks) {
    searcher.reset();
    for (std::size_t i = 0, start = 0; i <= ends.size(); ++i) {
        const std::size_t end = i < ends.size() ? ends[i] : text.size();
        if (!searcher.feed(std::vector<char>(text.data() + start, text.data() + end), callbacks...)) return false;
        start = end;
    }
    return searcher.finish(callbacks...);
}

/// As `show_groups`, with a complaint if a group does not have its part of `text`.
template <class Match>
std::string show_checked(const Match& match, std::string_view text) {
    for (std::size_t i = 0; i <= match.group_count(); ++i)
        if (match[i] && match[i].view() != text.substr(match[i].offset(), match[i].size())) return "wrong text;";
    return show_groups(match) + ';';
}

/// What `show_all` gives for the whole text. If it is to pass on the text between the matches too, all must add up.
template <class Searcher>
std::string show_chunked(Searcher& searcher, std::string_view text, const cuts& ends, bool passes_text) {
    std::string all;
    std::string copy;
    const auto on_match = [&](const auto& match) {
        all += show_checked(match, text);
        copy += match.view();
    };
    const auto on_text = [&](std::string_view between) { copy += between.empty() ? "empty" : between; };
    if (!(passes_text ? feed_all(searcher, text, ends, on_match, on_text) : feed_all(searcher, text, ends, on_match)))
        return "overflow";
    return passes_text && copy != text ? "passed on " + copy : all;
}

} // namespace testing
