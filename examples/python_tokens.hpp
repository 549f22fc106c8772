// The tokens of Python 3.11, as a lexer with modes.
//
// A line break ends a statement, except within brackets, so brackets have a mode in which it is a blank like any other.
// A string in triple quotes comes in pieces, so that a reader with little room can pass on a long one.
//
// The benchmark writes the same rules for re2c by reading this file, and expects one rule on a line, in a raw string.
#pragma once

#include <dtre/lexer.hpp>

#include <boost/mp11/list.hpp>

namespace python {

// clang-format off
enum class token { error, name, number, string, string_start, string_part, string_end, op, newline };
enum class in { statement, brackets, double_quotes, single_quotes };

using expression = boost::mp11::mp_list<
    dtre::rule<token::name, R"((?u)[\p{XID_Start}_]\p{XID_Continue}*)">,
    dtre::rule<token::number, R"(0[xX](?:_?[0-9A-Fa-f])+|0[oO](?:_?[0-7])+|0[bB](?:_?[01])+)">,
    dtre::rule<token::number, R"((?:\d(?:_?\d)*(?:\.(?:\d(?:_?\d)*)?)?|\.\d(?:_?\d)*)(?:[eE][+\-]?\d(?:_?\d)*)?[jJ]?)">,
    dtre::rule<token::string, R"((?:[uU]|[rR]?[bBfF]?|[bBfF][rR])["](?:[^"\\\n]|\\.|\\\r?\n)*")">,
    dtre::rule<token::string, R"((?:[uU]|[rR]?[bBfF]?|[bBfF][rR])'(?:[^'\\\n]|\\.|\\\r?\n)*')">,
    dtre::rule<token::string_start, R"((?:[uU]|[rR]?[bBfF]?|[bBfF][rR])["]{3})", dtre::push<in::double_quotes>>,
    dtre::rule<token::string_start, R"((?:[uU]|[rR]?[bBfF]?|[bBfF][rR])'{3})", dtre::push<in::single_quotes>>,
    dtre::rule<token::op, R"([(\[{])", dtre::push<in::brackets>>,
    dtre::rule<token::op, R"((?:\*\*|//|<<|>>|[+\-*/%&|\^@<>=:])=?|!=|->|\.\.\.|[~,;.])">,
    dtre::skip<R"(#[^\r\n]*)">,
    dtre::skip<R"(\\\r?\n)">>;

using lexer = dtre::lexer<
    dtre::max_depth<200>,
    dtre::mode<in::statement, expression,
        dtre::rule<token::newline, R"(\r?\n)">,
        dtre::skip<R"([ \t\f]+)">>,
    dtre::mode<in::brackets, expression,
        dtre::rule<token::op, R"([)\]}])", dtre::pop>,
        dtre::skip<R"([ \t\f\r\n]+)">>,
    dtre::mode<in::double_quotes,
        dtre::rule<token::string_end, R"(""")", dtre::pop>,
        dtre::rule<token::string_part, R"((?:[^"\\\n]|\\.|\\\n)+\n?|\n|""?)">>,
    dtre::mode<in::single_quotes,
        dtre::rule<token::string_end, R"(''')", dtre::pop>,
        dtre::rule<token::string_part, R"((?:[^'\\\n]|\\.|\\\n)+\n?|\n|''?)">>>;
// clang-format on

} // namespace python
