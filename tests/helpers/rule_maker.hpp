// Seeded random rules for sets, and texts for them.
#pragma once

#include "helpers/random.hpp"

#include <cstddef>
#include <cstdint>
#include <string>
#include <vector>

namespace testing {

/// Rules with literals between random parts, and texts with many of those literals.
class rule_maker {
public:
    explicit rule_maker(std::uint64_t seed) : dice_(seed), unicode_(seed % 5 == 0), words_(2 + dice_.below(30)) {
        for (std::string& word : words_)
            while (word.size() < 2 || (word.size() < 12 && !dice_.one_in(4)))
                word += unicode_ && dice_.one_in(5) ? "é" : dice_.pick({"a", "b", "c", "Q", "1", "z", "_", "-"});
    }

    std::string rule(bool with_rare_forms) {
        std::string made(unicode_ && dice_.one_in(2) ? "(?u)" : "");
        made += dice_.pick({"", "", "", "(?i)"});
        if (dice_.one_in(8)) return made + part(with_rare_forms);
        (made += part(with_rare_forms)) += word();
        if (dice_.one_in(3))
            (made += part(with_rare_forms)) += dice_.one_in(2) ? word() : "(" + word() + '|' + word() + ')';
        return made + part(with_rare_forms);
    }

    std::string text() {
        std::string made;
        for (const std::size_t size = std::size_t{8} << dice_.below(9); made.size() < size && !dice_.one_in(200);)
            made += dice_.one_in(3)   ? word()
                    : dice_.one_in(6) ? std::string(dice_.below(90), '~')
                                      : random_text(dice_, unicode_);
        return made;
    }

    const std::string& word() { return words_[dice_.below(words_.size())]; }

private:
    dice dice_;
    bool unicode_;
    std::vector<std::string> words_;

    std::string part(bool with_rare_forms) {
        if (!dice_.one_in(4))
            return std::string(
                dice_.pick({"", "", "", "", "\\b", "\\b", "(\\w*)", "\\d+", ".{0,9}", "[^~]{0,70}?", ".*", "(?:ab|Q)",
                            "\\s*", "(?s:.*)", "(?<![a-c])", "(?!\\d)", "(?=.*1)", "[a-c1]{8}", "(?m:$)"}));
        const pattern_features features{.rare_forms = with_rare_forms && dice_.one_in(2)};
        const std::string made(pattern_maker(dice_.below(1'000'000), features).make().view());
        return made.find("\\G") == std::string::npos && made.find("part") == std::string::npos ? "(?:" + made + ')'
                                                                                               : "";
    }
};

} // namespace testing
