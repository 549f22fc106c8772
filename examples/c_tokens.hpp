// The tokens of C17, as one lexer. The longest match wins and then the earlier rule, so `iffy` is an identifier and
// `if` a keyword.
//
// The benchmark writes the same rules for re2c and flex by reading this file, and expects a raw string in each.
#pragma once

#include <dtre/lexer.hpp>

namespace c {

// clang-format off
enum class token {
    kw_auto, kw_break, kw_case, kw_char, kw_const, kw_continue, kw_default, kw_do, kw_double, kw_else, kw_enum,
    kw_extern, kw_float, kw_for, kw_goto, kw_if, kw_inline, kw_int, kw_long, kw_register, kw_restrict, kw_return,
    kw_short, kw_signed, kw_sizeof, kw_static, kw_struct, kw_switch, kw_typedef, kw_union, kw_unsigned, kw_void,
    kw_volatile, kw_while, kw_alignas, kw_alignof, kw_atomic, kw_bool, kw_complex, kw_generic, kw_imaginary,
    kw_noreturn, kw_static_assert, kw_thread_local, identifier, integer, floating, hex_floating, character, string,
    block_comment, line_comment, ellipsis, arrow, increment, decrement, shift, comparison, logical, assignment,
    arithmetic, bitwise, open_parenthesis, close_parenthesis, open_bracket, close_bracket, open_brace, close_brace, dot,
    comma, colon, semicolon, question, hash, paste, stray
};

using lexer = dtre::lexer<
    dtre::skip<R"(\s+|\\\n)">,
    dtre::rule<token::kw_auto, R"(auto)">,
    dtre::rule<token::kw_break, R"(break)">,
    dtre::rule<token::kw_case, R"(case)">,
    dtre::rule<token::kw_char, R"(char)">,
    dtre::rule<token::kw_const, R"(const)">,
    dtre::rule<token::kw_continue, R"(continue)">,
    dtre::rule<token::kw_default, R"(default)">,
    dtre::rule<token::kw_do, R"(do)">,
    dtre::rule<token::kw_double, R"(double)">,
    dtre::rule<token::kw_else, R"(else)">,
    dtre::rule<token::kw_enum, R"(enum)">,
    dtre::rule<token::kw_extern, R"(extern)">,
    dtre::rule<token::kw_float, R"(float)">,
    dtre::rule<token::kw_for, R"(for)">,
    dtre::rule<token::kw_goto, R"(goto)">,
    dtre::rule<token::kw_if, R"(if)">,
    dtre::rule<token::kw_inline, R"(inline)">,
    dtre::rule<token::kw_int, R"(int)">,
    dtre::rule<token::kw_long, R"(long)">,
    dtre::rule<token::kw_register, R"(register)">,
    dtre::rule<token::kw_restrict, R"(restrict)">,
    dtre::rule<token::kw_return, R"(return)">,
    dtre::rule<token::kw_short, R"(short)">,
    dtre::rule<token::kw_signed, R"(signed)">,
    dtre::rule<token::kw_sizeof, R"(sizeof)">,
    dtre::rule<token::kw_static, R"(static)">,
    dtre::rule<token::kw_struct, R"(struct)">,
    dtre::rule<token::kw_switch, R"(switch)">,
    dtre::rule<token::kw_typedef, R"(typedef)">,
    dtre::rule<token::kw_union, R"(union)">,
    dtre::rule<token::kw_unsigned, R"(unsigned)">,
    dtre::rule<token::kw_void, R"(void)">,
    dtre::rule<token::kw_volatile, R"(volatile)">,
    dtre::rule<token::kw_while, R"(while)">,
    dtre::rule<token::kw_alignas, R"(_Alignas)">,
    dtre::rule<token::kw_alignof, R"(_Alignof)">,
    dtre::rule<token::kw_atomic, R"(_Atomic)">,
    dtre::rule<token::kw_bool, R"(_Bool)">,
    dtre::rule<token::kw_complex, R"(_Complex)">,
    dtre::rule<token::kw_generic, R"(_Generic)">,
    dtre::rule<token::kw_imaginary, R"(_Imaginary)">,
    dtre::rule<token::kw_noreturn, R"(_Noreturn)">,
    dtre::rule<token::kw_static_assert, R"(_Static_assert)">,
    dtre::rule<token::kw_thread_local, R"(_Thread_local)">,
    dtre::rule<token::identifier, R"([A-Za-z_]\w*)">,
    dtre::rule<token::integer, R"((?:0[xX][0-9A-Fa-f]+|0[0-7]*|[1-9]\d*)(?:[uU](?:ll|LL|[lL])?|(?:ll|LL|[lL])[uU]?)?)">,
    dtre::rule<token::floating, R"((?:(?:\d+\.\d*|\.\d+)(?:[eE][+\-]?\d+)?|\d+[eE][+\-]?\d+)[fFlL]?)">,
    dtre::rule<token::hex_floating, R"(0[xX](?:[0-9A-Fa-f]+\.?[0-9A-Fa-f]*|\.[0-9A-Fa-f]+)[pP][+\-]?\d+[fFlL]?)">,
    dtre::rule<token::character, R"([LuU]?'(?:[^'\\\n]|\\.|\\\n)+')">,
    dtre::rule<token::string, R"((?:u8|[LuU])?"(?:[^"\\\n]|\\.|\\\n)*")">,
    dtre::rule<token::block_comment, R"(/\*[^*]*\*+(?:[^/*][^*]*\*+)*/)">,
    dtre::rule<token::line_comment, R"(//[^\n]*)">,
    dtre::rule<token::ellipsis, R"(\.\.\.)">,
    dtre::rule<token::arrow, R"(->)">,
    dtre::rule<token::increment, R"(\+\+)">,
    dtre::rule<token::decrement, R"(--)">,
    dtre::rule<token::shift, R"(<<|>>)">,
    dtre::rule<token::comparison, R"([<>]=?|[=!]=)">,
    dtre::rule<token::logical, R"(&&|\|\||!)">,
    dtre::rule<token::assignment, R"((?:[+\-*/%&|\^]|<<|>>)?=)">,
    dtre::rule<token::arithmetic, R"([+\-*/%])">,
    dtre::rule<token::bitwise, R"([&|\^~])">,
    dtre::rule<token::open_parenthesis, R"(\()">,
    dtre::rule<token::close_parenthesis, R"(\))">,
    dtre::rule<token::open_bracket, R"(\[)">,
    dtre::rule<token::close_bracket, R"(\])">,
    dtre::rule<token::open_brace, R"(\{)">,
    dtre::rule<token::close_brace, R"(\})">,
    dtre::rule<token::dot, R"(\.)">,
    dtre::rule<token::comma, R"(,)">,
    dtre::rule<token::colon, R"(:)">,
    dtre::rule<token::semicolon, R"(;)">,
    dtre::rule<token::question, R"(\?)">,
    dtre::rule<token::hash, R"(#)">,
    dtre::rule<token::paste, R"(##)">,
    dtre::rule<token::stray, R"(\S)">>;
// clang-format on

} // namespace c
