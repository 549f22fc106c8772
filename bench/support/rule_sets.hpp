// The rule sets of sets.cpp, each with its texts: real ones, the alternatives of two rows of the field, and generated
// ones.
#pragma once

#include "support/field_rows.hpp"
#include "support/field_texts.hpp"
#include "support/peers.hpp"
#include "support/rule_files.hpp"
#include "support/samples.hpp"

#include <algorithm>
#include <cstdio>
#include <functional>
#include <memory>
#include <set>
#include <string>
#include <vector>

namespace bench {

using rule_list = std::vector<std::string>;

struct rule_set {
    std::string name;
    rule_list rules;
    std::function<const strings&()> texts;
};

inline rule_list alternatives_of(const std::string& pattern) {
    rule_list rules(1);
    int depth = 0;
    bool in_class = false;
    for (std::size_t i = 0; i < pattern.size(); ++i) {
        const char c = pattern[i];
        in_class = in_class ? c != ']' : c == '[';
        depth += in_class ? 0 : c == '(' ? 1 : c == ')' ? -1 : 0;
        if (c == '|' && depth == 0 && !in_class)
            rules.emplace_back();
        else
            rules.back() += c == '\\' ? pattern.substr(i++, 2) : std::string(1, c);
    }
    return rules;
}

// So many, each made from its number.
inline rule_list numbered(std::size_t count, const std::function<std::string(std::size_t)>& make) {
    rule_list made;
    while (made.size() < count) made.push_back(make(made.size()));
    return made;
}

inline rule_list generated_rules(std::size_t count) {
    sampler sample;
    const auto word = [&] { return sample.letters("etaoinshrdlucmfp", sample.between(4, 9)); };
    return numbered(count, [&](std::size_t i) {
        const std::string first = word();
        const rule_list shapes{"\\b" + first + "\\b", "(?i)" + first + "[_-]?" + word(),
                               first + R"(\s*=\s*[0-9a-f]{8,32})", first + ".{0,20}" + word()};
        return shapes[i % shapes.size()];
    });
}

inline std::function<const strings&()> keeping(std::vector<std::string> texts) {
    const auto kept = std::make_shared<const std::vector<std::string>>(std::move(texts));
    return [kept, views = strings(kept->begin(), kept->end())]() -> const strings& { return views; };
}

// A text of the field, as a whole and line by line.
inline void add_both_ways(std::vector<rule_set>& sets, const std::string& name, const rule_list& rules,
                          const std::string& text, const std::string& lines = "60000") {
    for (const bool by_lines : {false, true})
        sets.push_back({name + (by_lines ? "-lines" : ""), rules,
                        [row = field_row{name + (by_lines ? "-lines" : ""), by_lines ? "grep" : "count", text, lines,
                                         "-", ""}]() -> const strings& { return texts_of(row); }});
}

// Those that the targets are about. The real ones lack the rules that a peer refuses.
inline std::vector<rule_set> main_sets() {
    std::vector<rule_set> sets;
    for (rule_file& file : rule_files()) {
        std::erase_if(file.rules, [](const std::string& rule) { return !re2_takes(rule) || !hyperscan_takes(rule); });
        sets.push_back({file.name, file.rules, keeping(file.texts)});
    }
    for (const field_row& row : field_rows())
        if (row.name.starts_with("noseyparker/") || row.name.starts_with("dictionary/"))
            add_both_ways(sets, row.name.substr(0, row.name.find('/')), alternatives_of(row.pattern), row.text);
    add_both_ways(sets, "generated", generated_rules(10'000), "python");
    add_both_ways(sets, "digits",
                  numbered(2500, [](std::size_t i) { return ".*" + std::to_string(1000 + 3 * i) + ".*"; }), "python");
    return sets;
}

// The first words of four letters or more in the Python text, which has one of them every dozen bytes.
inline rule_list common_words(std::size_t count) {
    std::set<std::string> words;
    std::string word;
    for (const char c : python_source()) {
        if (c >= 'a' && c <= 'z') {
            word += c;
            continue;
        }
        if (word.size() >= 4) words.insert("\\b" + word + "\\b");
        if (words.size() == count) break;
        word.clear();
    }
    return {words.begin(), words.end()};
}

inline rule_list class_rules(std::size_t count) {
    sampler sample;
    const rule_list classes{"[a-f]", "[g-m]", "[n-z]", "\\d", "[A-Z]", "[aeiou]", "\\s", "[_.-]", "\\w", "[^ ]"};
    const rule_list counts{"", "", "", "+", "{2}", "{1,3}"};
    const auto one_of = [&](const rule_list& some) { return some[sample.between(0, some.size() - 1)]; };
    return numbered(count, [&](std::size_t /*rule*/) {
        std::string rule;
        for (std::size_t left = sample.between(5, 9); left != 0; --left) (rule += one_of(classes)) += one_of(counts);
        return rule;
    });
}

// Each has a shape that is hard in some way.
inline std::vector<rule_set> other_sets() {
    std::vector<rule_set> sets;
    sampler sample;
    const auto number = [&](std::size_t digits) { return sample.letters("0123456789", digits); };
    const rule_list nouns{"users", "orders", "items", "posts", "files", "teams", "repos", "issues", "tags", "notes"};
    const auto noun = [&] { return nouns[sample.between(0, nouns.size() - 1)]; };

    sets.push_back(
        {"keys",
         numbered(100,
                  [](std::size_t i) { return R"([\w.-]{0,50}?key)" + std::to_string(i) + R"([\w.-]{0,20}=\w{32})"; }),
         keeping(numbered(5000, [&](std::size_t i) {
             return std::string(sample.between(30, 40), 'x') + "key" + std::to_string(i % 100) + "y=1";
         }))});
    sets.push_back({"routes",
                    numbered(100, [&](std::size_t i) { return "/api/" + nouns[i / 10] + R"(/\d+/)" + nouns[i % 10]; }),
                    keeping(numbered(20'000, [&](std::size_t /*line*/) {
                        return ("/api/" + noun() + "/").append(number(5)).append("/" + noun());
                    }))});
    const std::string folder = "https://example.org/downloads/archive/releases/";
    sets.push_back(
        {"addresses", numbered(2000, [&](std::size_t /*rule*/) { return folder + number(6) + R"(/\w+)"; }),
         keeping(numbered(5000, [&](std::size_t /*line*/) { return "GET " + folder + number(6) + "/file.zip"; }))});
    add_both_ways(sets, "few", {"Thread", "Timeout", "OSError", "pickled", R"(yield\s+from)", "NotInHere"}, "python");
    add_both_ways(sets, "words", common_words(2000), "python", "10000");
    add_both_ways(sets, "classes", class_rules(300), "python", "10000");
    return sets;
}

} // namespace bench
