// Lexers with no generator step. All rules go into one table. The longest match wins, and on a tie the earlier rule.
//
//     using lex = dtre::lexer<dtre::rule<Tok::key, "if|else">, dtre::rule<Tok::id, "[a-z]+">, dtre::skip<"\\s+">>;
//     for (auto token : lex::tokens(text)) use(token.kind(), token.view());
#pragma once

#include <dtre/support/config.hpp>
#if defined(DTRE_SUPPORTED)
#include <dtre/support/hide_macros.hpp>

#include <dtre/lexer/first_token.hpp>
#include <dtre/lexer/mode_stack.hpp>
#include <dtre/lexer/reader.hpp>
#include <dtre/lexer/rule_list.hpp>
#include <dtre/lexer/rules.hpp>
#include <dtre/lexer/tables.hpp>
#include <dtre/lexer/walk.hpp>
#include <dtre/match.hpp>
#include <dtre/set.hpp>
#include <dtre/text/texts.hpp>
#include <dtre/values/token.hpp>

#include <boost/mp11/integral.hpp>
#include <boost/mp11/list.hpp>

#include <cstddef>
#include <string_view>

namespace DTRE_NAMESPACE {

/// Each of `Rules` is a rule, a mode, or an Mp11 list of them. A lexer is such a list itself, so lexers can be joined.
template <class... Rules>
class lexer {
    using flat = detail::flat_rules<boost::mp11::mp_list<Rules...>>;
    using list =
        boost::mp11::mp_rename<boost::mp11::mp_push_front<typename flat::type, boost::mp11::mp_size_t<flat::depth>>,
                               detail::rule_list>;

    template <options Options, class Unit>
    using tables = detail::lexer_tables_for<list, Options, Unit>;

public:
    using kind_type = typename list::kind_type;
    using mode_type = typename list::mode_type;

    /// The modes that `token_at` keeps from one call to the next.
    using mode_stack = detail::mode_stack<list>;

    /// Takes a text in chunks, and holds a token of up to `Longest` bytes.
    template <std::size_t Longest, options Options = options{}>
    using reader = detail::token_reader<tables<Options, char>, Longest>;

    /// A lazy range of `dtre::token`.
    template <options Options = options{}, lasting_text Text>
    [[nodiscard]] static constexpr auto tokens(Text&& text) {
        return detail::token_range<tables<Options, detail::unit_of<Text>>, false>(detail::subject_of(text));
    }

    /// The same, but keeping count of lines and columns on the way.
    template <options Options = options{}, lasting_text Text>
    [[nodiscard]] static constexpr auto located_tokens(Text&& text) {
        return detail::token_range<tables<Options, detail::unit_of<Text>>, true>(detail::subject_of(text));
    }

    /// The first token from `offset` on that is not skipped, in the first mode.
    template <options Options = options{}, lasting_text Text>
    [[nodiscard]] static constexpr auto token_at(Text&& text, std::size_t offset) {
        return detail::first_token_in<tables<Options, detail::unit_of<Text>>, list>(detail::subject_of(text), offset);
    }

    /// The same in a mode that the caller chooses.
    template <options Options = options{}, lasting_text Text>
    [[nodiscard]] static constexpr auto token_at(Text&& text, std::size_t offset, mode_type mode) {
        return detail::first_token_in<tables<Options, detail::unit_of<Text>>, list>(detail::subject_of(text), offset,
                                                                                    mode);
    }

    /// The same in the mode that the tokens before have left in `modes`.
    template <options Options = options{}, lasting_text Text>
    [[nodiscard]] static constexpr auto token_at(Text&& text, std::size_t offset, mode_stack& modes) {
        return detail::first_token<tables<Options, detail::unit_of<Text>>, mode_stack, true>::find(
            detail::subject_of(text), offset, modes);
    }

    template <options = options{}>
    static std::string_view tokens(detail::temporary_text);
    template <options = options{}>
    static std::string_view located_tokens(detail::temporary_text);
    template <options = options{}>
    static std::string_view token_at(detail::temporary_text, std::size_t, auto&&...);
};

} // namespace DTRE_NAMESPACE

#include <dtre/support/restore_macros.hpp>
#endif
