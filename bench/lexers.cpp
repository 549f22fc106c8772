// What each feature of a lexer costs, beside the same small lexer without it.
#include "support/inputs.hpp"
#include "support/report.hpp"

#include <dtre/lexer.hpp>

#include <utility>

using namespace bench;
using dtre::rule;

namespace {

using plain = dtre::lexer<rule<1, R"([A-Za-z_]\w*)">, rule<2, R"(\d+)">, rule<3, R"("(?:[^"\\\n]|\\.)*")">,
                          dtre::skip<R"(\s+|//.*|/\*[^*]*\*+(?:[^/*][^*]*\*+)*/)">, rule<4, R"([^\s\w])">>;

template <class... Rules>
using with = dtre::lexer<Rules..., plain>;

template <int Index>
constexpr auto keyword = [] {
    dtre::fixed_string<5> word;
    for (const int letter : {Index % 20, Index / 20, Index % 7, Index % 11})
        word.bytes[word.length++] = static_cast<char>('a' + letter);
    return word;
}();

template <int... Index>
auto keywords(std::integer_sequence<int, Index...>) -> with<rule<5 + Index, keyword<Index>>...>;

using nested = dtre::lexer<dtre::max_depth<1000>, dtre::mode<0, with<rule<5, R"(\()", dtre::push<1>>>>,
                           dtre::mode<1, with<rule<5, R"(\()", dtre::push<1>>, rule<6, R"(\))", dtre::pop>>>>;

constexpr std::size_t most_bytes = 20'000'000;

std::string_view source() {
    static const std::string text = system_headers().substr(0, most_bytes);
    return text;
}

// As long as the source, against which it is timed.
std::string_view russian() {
    static std::string text;
    while (text.size() < source().size()) text += corpus("russian");
    return std::string_view(text).substr(0, source().size());
}

void count(outcome& total, const dtre::token<int>& token) {
    total.add(static_cast<std::size_t>(token.kind()), token.size());
}

template <class Lexer, dtre::options Options = dtre::options{}>
outcome whole(std::string_view text) {
    outcome total;
    for (const auto token : Lexer::template tokens<Options>(text)) count(total, token);
    return total;
}

outcome line_by_line(std::string_view text) {
    outcome total;
    for (std::size_t start = 0, end = 0; (end = text.find('\n', start)) != std::string_view::npos; start = end + 1)
        for (const auto token : plain::tokens(text.substr(start, end - start))) count(total, token);
    return total;
}

outcome one_by_one(std::string_view text) {
    outcome total;
    std::size_t offset = 0;
    while (const auto token = plain::token_at(text, offset)) {
        count(total, token);
        offset = token.offset() + token.size();
    }
    return total;
}

// Each walk is left after its first token.
outcome restarted(std::string_view text) {
    outcome total;
    for (;;) {
        const auto tokens = plain::tokens(text);
        const auto first = tokens.begin();
        if (first == tokens.end()) return total;
        count(total, *first);
        text.remove_prefix(first->offset() + first->size());
    }
}

template <std::size_t Chunk>
outcome in_chunks(std::string_view text) {
    outcome total;
    const auto on_token = [&](const auto& token) { count(total, token); };
    plain::reader<4096> reader;
    for (std::size_t start = 0; start < text.size(); start += Chunk) reader.feed(text.substr(start, Chunk), on_token);
    reader.finish(on_token);
    return total;
}

struct variant {
    const char* name;
    outcome (*run)(std::string_view);
    std::string_view (*text)() = source;
};

using unicode = with<rule<5, R"((?u)\w*[^\W\x00-\x7F]\w*)">>;

constexpr variant variants[]{
    {"unicode", whole<unicode>},
    {"unicode-russian", whole<unicode>, russian},
    {"word-boundaries", whole<with<rule<5, R"(\b(?:if|else|for)\b)">>>},
    {"300-keywords", whole<decltype(keywords(std::make_integer_sequence<int, 300>()))>},
    {"nested-modes", whole<nested>},
    {"rare-lookahead", whole<with<rule<5, R"(\d+\.(?!\.\.))">>>},
    {"common-lookahead", whole<with<rule<5, R"([a-z]+(?= *\())">>>},
    {"large-rule", whole<with<rule<5, "[ac]{0,14}a[ac]{0,14}">>>},
    {"second-tier", whole<plain, dtre::options{.first_tier = dtre::engine::derived_terms}>},
    {"prefer-size", whole<plain, dtre::options{.prefer_size = true}>},
    {"line-by-line", line_by_line},
    {"restarted", restarted},
    {"token-at", one_by_one},
    {"reader", in_chunks<4096>},
    {"reader-bytewise", in_chunks<1>},
};

} // namespace

int main(int argc, char** argv) {
    suite cases("lexers");
    std::vector<report_row> rows;
    for (const variant& row : variants) {
        cases.add(row.name, "dtre", [row] { return std::bind_front(row.run, row.text()); });
        cases.add(row.name, "plain", [] { return std::bind_front(whole<plain>, source()); }, check::none);
        rows.push_back({row.name, [row] { return row.text().size(); }});
    }
    const bool sound = cases.run(argc, argv);
    print_report(cases, {"Features of lexers, MB/s",
                         unit::megabytes_per_second,
                         rows,
                         {"dtre", "plain"},
                         {{"x plain", "dtre", {"plain"}, 0, 0}}});
    return sound ? 0 : 1;
}
