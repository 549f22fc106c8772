// Writes down all that can be seen of tokens, one line for each, however a lexer is run.
#pragma once

#include "helpers/random.hpp"

#include <dtre/lexer.hpp>

#include <cstddef>
#include <string>
#include <string_view>

namespace testing {

inline std::string note_of_part(std::size_t offset, std::string_view text) {
    return ' ' + std::to_string(offset) + '=' + std::string(text);
}

inline std::string note_of_head(int kind, dtre::token_error error, std::size_t line, std::size_t column) {
    return (error == dtre::token_error::none ? std::to_string(kind) : std::string(describe(error))) + " at " +
           std::to_string(line) + ':' + std::to_string(column);
}

template <class Kind>
std::string note_of(const dtre::token<Kind>& token) {
    std::string note = note_of_head(static_cast<int>(token.kind()), token.error(), token.line(), token.column());
    for (std::size_t i = 0; i <= token.group_count(); ++i) {
        const auto group = token.group(i);
        note += group ? note_of_part(group.offset(), group.view()) : " -";
    }
    return note + '\n';
}

template <class Tokens>
std::string notes_of(const Tokens& tokens) {
    std::string notes;
    for (const auto token : tokens) notes += note_of(token);
    return notes;
}

template <class Lexer, dtre::options Options = dtre::options{}>
std::string notes_one_by_one(std::string_view text) {
    std::string notes;
    typename Lexer::mode_stack modes;
    for (std::size_t offset = 0;;) {
        const auto token = Lexer::template token_at<Options>(text, offset, modes);
        if (token.error() == dtre::token_error::end_of_text) return notes;
        notes += note_of(token);
        offset = token.offset() + token.size();
    }
}

/// Chunks have up to `most` bytes, and may be empty.
template <class Reader>
std::string notes_in_chunks(std::string_view text, dice& d, std::size_t most) {
    std::string notes;
    const auto on_token = [&](const auto& token) { notes += note_of(token); };
    Reader reader;
    while (!text.empty()) {
        const std::string chunk(text.substr(0, d.below(most + 1)));
        reader.feed(chunk, on_token);
        text.remove_prefix(chunk.size());
    }
    reader.finish(on_token);
    return notes;
}

} // namespace testing
