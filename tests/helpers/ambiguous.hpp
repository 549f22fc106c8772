// Seeded random patterns whose groups compete for the same letters, and texts of any length that mostly match them.
//
// A part of a pattern is just a seed and a depth, so the same tree can be written out, in the compiler too, and
// sampled.
#pragma once

#include "helpers/random.hpp"

#include <dtre/support/fixed_string.hpp>

#include <cstddef>
#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

namespace testing {

class ambiguous_pattern {
public:
    constexpr ambiguous_pattern(std::uint64_t seed, bool unicode) : seed_(seed), unicode_(unicode) {}

    [[nodiscard]] constexpr dtre::fixed_string<600> text() const {
        dtre::fixed_string<600> out;
        if (unicode_) out += "(?u)";
        write_sequence(out, seed_, deepest);
        return out;
    }

    /// Exactly `length` bytes: a sample of the pattern whose runs were stretched, or which was cut short.
    [[nodiscard]] std::string sample(dice& d, std::size_t length) const {
        sampling made{d, length, {}, {}};
        sample_sequence(made, seed_, deepest);
        while (made.text.size() > length) {
            while ((made.text.back() & 0xC0) == 0x80) made.text.pop_back();
            made.text.pop_back();
        }
        for (; !made.runs.empty(); made.runs.pop_back()) {
            const auto [place, letters] = made.runs.back();
            const std::size_t missing = length - made.text.size();
            std::string more;
            for (const std::size_t size = made.runs.size() == 1 ? missing : d.below(missing + 1); more.size() < size;)
                more += size - more.size() < 4 ? letters.members[0] : letters.members[d.below(3)];
            if (place <= made.text.size() && more.size() <= missing) made.text.insert(place, more);
        }
        return made.text.append(length - made.text.size(), 'a');
    }

private:
    static constexpr int deepest = 2;

    struct atom {
        std::string_view text;
        std::string_view members[3];
    };

    struct quantifier {
        std::string_view text;
        std::size_t min;
        std::size_t max; // 0 for none.
    };

    struct factor {
        atom letters; // If it has no alternatives.
        std::size_t alternatives;
        std::uint64_t seed;
        quantifier count;
        bool lazy;
        bool captures;
    };

    struct sampling {
        dice& d;
        std::size_t length;
        std::string text;
        std::vector<std::pair<std::size_t, atom>> runs; // Where letters can be added.
    };

    // The last four are for Unicode.
    static constexpr atom atoms[]{
        {".", {"a", ":", "b"}},    {".", {"b", " ", "1"}},    {"\\w", {"a", "b", "1"}},
        {"[ab]", {"a", "b", "a"}}, {"[^:]", {"a", " ", "b"}}, {"\\S", {"a", ":", "1"}},
        {"a", {"a", "a", "a"}},    {"b", {"b", "b", "b"}},    {":", {":", ":", ":"}},
        {" ", {" ", " ", " "}},    {"\\d", {"1", "2", "1"}},  {".", {"a", "é", "中"}},
        {"\\w", {"b", "я", "é"}},  {"é", {"é", "é", "é"}},    {"[^é]", {"a", "\xF0\x9F\x98\x80", "я"}}};

    static constexpr quantifier quantifiers[]{{"", 1, 1},  {"", 1, 1},  {"*", 0, 0},   {"+", 1, 0},    {"?", 0, 1},
                                              {"*", 0, 0}, {"+", 1, 0}, {"{2}", 2, 2}, {"{1,3}", 1, 3}};

    std::uint64_t seed_;
    bool unicode_;

    static constexpr std::size_t size_of(dice& structure, int depth) {
        return (depth == deepest ? 3 : 1) + structure.below(3);
    }

    constexpr factor next_factor(dice& structure, int depth) const {
        factor f{};
        f.letters = atoms[structure.below(std::size(atoms) - (unicode_ ? 0 : 4))];
        f.alternatives = depth > 0 && structure.one_in(depth == deepest ? 3 : 6) ? 1 + structure.below(2) : 0;
        f.seed = structure.below(1'000'000);
        f.count = quantifiers[structure.below(std::size(quantifiers))];
        f.lazy = !f.count.text.empty() && structure.one_in(3);
        f.captures = !structure.one_in(3);
        return f;
    }

    constexpr void write_sequence(dtre::fixed_string<600>& out, std::uint64_t seed, int depth) const {
        dice structure(seed);
        for (std::size_t left = size_of(structure, depth); left > 0; --left) {
            const factor f = next_factor(structure, depth);
            if (f.seed % 13 == 0) out += dice(f.seed).pick({"\\b", "\\B", "(?!b)", "(?<!:)", "(?=.*:)", "(?:^|\\b|$)"});
            if (f.captures || f.alternatives != 0) out += f.captures ? "(" : "(?:";
            for (std::size_t i = 0; i < f.alternatives; ++i) {
                write_sequence(out, f.seed + i, depth - 1);
                out += i + 1 < f.alternatives ? "|" : ")";
            }
            if (f.alternatives == 0) out += f.letters.text;
            out += f.count.text;
            if (f.lazy) out += "?";
            if (f.captures && f.alternatives == 0) out += ")";
        }
    }

    void sample_sequence(sampling& made, std::uint64_t seed, int depth) const {
        dice structure(seed);
        for (std::size_t left = size_of(structure, depth); left > 0; --left) {
            const factor f = next_factor(structure, depth);
            const bool is_run = f.count.max == 0 && f.alternatives == 0;
            const std::size_t spare = f.count.max != 0 ? f.count.max - f.count.min : is_run ? 1 : made.length / 8;
            if (is_run) made.runs.emplace_back(made.text.size(), f.letters);
            for (std::size_t pass = 0, passes = f.count.min + made.d.below(spare + 1); pass < passes; ++pass) {
                if (pass >= f.count.min && 2 * made.text.size() > made.length) break;
                if (f.alternatives != 0)
                    sample_sequence(made, f.seed + made.d.below(f.alternatives), depth - 1);
                else
                    made.text += f.letters.members[made.d.below(3)];
            }
        }
    }
};

} // namespace testing
