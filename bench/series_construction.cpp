// The table of section 4.3 of the paper: the time from the text (a+b)*a(a+b)...(a+b) to its derived-term automaton, by
// expansion and by derivation, over alphabets of 2 and 254 letters.
#include "support/report.hpp"

#include <dtre/series.hpp>

#include <cstddef>
#include <cstdint>
#include <optional>
#include <string>
#include <vector>

using namespace bench;
using expression = dtre::expression<dtre::boolean>;

namespace {

constexpr int lengths[]{5, 10, 50, 100, 500, 1000, 5000};
constexpr int alphabet_sizes[]{2, 254};

std::string text_for(int n) {
    std::string text = "(a+b)*a";
    for (int i = 0; i < n; ++i) text += "(a+b)";
    return text;
}

std::string alphabet_of(int size) {
    std::string letters;
    for (int i = 0; i < size; ++i) letters += static_cast<char>('a' + i);
    return letters;
}

std::size_t by_expansion(const expression& e, const std::string& /*alphabet*/) {
    return dtre::derived_term(e).state_count();
}

// The construction that expansions replace: every state is derived by every letter.
std::size_t by_derivation(const expression& e, const std::string& alphabet) {
    using namespace dtre::detail;
    struct arc {
        char label;
        std::size_t source, target;
    };
    expander<dtre::boolean, on_heap> algebra = *e.term().algebra;
    derivation<dtre::boolean> derived(algebra.store);
    std::vector<node_id> states{e.term().root};
    std::vector<std::size_t> numbers(algebra.store.nodes.size); // Of each term's state, plus one.
    numbers[states[0]] = 1;
    std::vector<arc> arcs;
    arcs.reserve(16 * numbers.size()); // As derived_term does.
    for (std::size_t s = 0; s < states.size(); ++s)
        for (const char a : alphabet) {
            derived.assign(states[s]);
            derived.derive(letter_value(a));
            numbers.resize(algebra.store.nodes.size);
            for (std::uint32_t i = 0; i < derived.polynomial().size; ++i) {
                const node_id term = derived.polynomial().at[i].term;
                if (numbers[term] == 0) states.push_back(term), numbers[term] = states.size();
                arcs.push_back({a, s, numbers[term] - 1});
            }
        }
    return states.size();
}

void add_method(suite& cases, const std::string& name, decltype(by_expansion)* build) {
    for (const int size : alphabet_sizes)
        for (const int n : lengths)
            cases.add(std::to_string(n), name + ' ' + std::to_string(size), [=]() -> job {
                return [build, text = text_for(n), alphabet = alphabet_of(size)] {
                    return outcome{build(expression::parse(text, {alphabet, dtre::letters::bytes}), alphabet)};
                };
            });
}

std::string ratio_of(const std::optional<measurement>& a, const std::optional<measurement>& b) {
    return a && b ? fixed(a->seconds / b->seconds, 2) : "";
}

void print(const suite& results) {
    table lines{{"n"}};
    for (const int n : lengths) lines[0].push_back(std::to_string(n));
    lines[0].emplace_back("5000 / 500 (target: at most 15)");
    for (const char* method : {"derivation 2", "derivation 254", "expansion 2", "expansion 254"}) {
        lines.push_back({method});
        for (const int n : lengths) {
            const auto found = results.find(std::to_string(n), method);
            lines.back().push_back(found ? fixed(1e3 * found->seconds, 3) : "");
        }
        lines.back().push_back(ratio_of(results.find("5000", method), results.find("500", method)));
    }
    lines.push_back({"expansion 254 / 2 (target: under 1.2)"});
    for (const int n : lengths)
        lines.back().push_back(
            ratio_of(results.find(std::to_string(n), "expansion 254"), results.find(std::to_string(n), "expansion 2")));
    lines.back().emplace_back();
    for (const int n : lengths)
        if (results.ran(std::to_string(n)))
            return print_table("Parsing and building the derived-term automaton, ms", lines);
}

} // namespace

int main(int argc, char** argv) {
    suite cases("series_construction");
    add_method(cases, "derivation", by_derivation);
    add_method(cases, "expansion", by_expansion);
    for (const int n : lengths) cases.expect_count(std::to_string(n), static_cast<std::size_t>(n) + 2);
    const bool sound = cases.run(argc, argv);
    print(cases);
    return sound ? 0 : 1;
}
