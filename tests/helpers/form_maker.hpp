// Seeded random patterns that are rich in one or two forms: references to groups, far lookbehinds, or sets.
#pragma once

#include "helpers/random.hpp"

#include <cstddef>
#include <cstdint>
#include <string>

namespace testing {

struct form_features {
    bool references = false;
    bool perl = false; ///< Conditionals, atomic groups, calls, and the other ways to write a reference.
    bool long_lookbehinds = false;
    bool nested_loops = true; ///< Without them, Perl's loops and ECMAScript's are the same.
    bool starts = false;      ///< \G
    bool lines = false;
};

class form_maker {
public:
    form_maker(std::uint64_t seed, form_features features) : dice_(seed), features_(features) {}

    std::string make() {
        if (features_.references)
            out_ += dice_.pick({"", "", "a?", "b*"}), group(1), quantifier(features_.nested_loops);
        alternatives(2, !features_.references);
        if (features_.references && dice_.one_in(2)) reference();
        return out_;
    }

private:
    dice dice_;
    form_features features_;
    std::string out_;
    std::size_t groups_ = 0;

    void alternatives(int depth, bool several = true) {
        for (std::size_t more = several && dice_.one_in(3) ? 1 + dice_.below(2) : 0;; --more, out_ += "|") {
            for (std::size_t count = dice_.one_in(10) ? 0 : 1 + dice_.below(3); count > 0; --count) factor(depth);
            if (more == 0) return;
        }
    }

    void factor(int depth) {
        const std::size_t choice = dice_.below(out_.size() > 50 ? 7 : depth > 0 ? 14 : 8);
        if (choice < 2 && features_.references) return reference(), quantifier(dice_.one_in(3));
        if (choice == 2) return anchor();
        if (choice < 8) return letter(), quantifier(true);
        if (choice == 8 || (choice == 9 && !features_.references)) return lookaround(depth - 1);
        if (choice == 9 && features_.perl) return conditional(depth - 1);
        group(depth - 1);
        quantifier(features_.nested_loops);
    }

    void anchor() {
        out_ += features_.starts  ? dice_.pick({"\\G", "\\G", "\\b"})
                : features_.lines ? dice_.pick({"^", "$", "^", "$", "\\Z"})
                                  : dice_.pick({"^", "$", "\\b", "\\B"});
    }

    void letter() {
        out_ += features_.lines
                    ? dice_.pick({"a", ".", ".", "\\N", "\\s", "\\S", "[^a]", "\\w", "\\W", "(?:\\R|\\n)"})
                    : dice_.pick({"a", "a", "b", "b", "c", "A", "[ab]", "[ab]", "[abc]", "[aB]", "\\d", "[^a]"});
    }

    void quantifier(bool is_allowed) {
        if (!is_allowed || dice_.below(5) >= 2) return;
        out_ += dice_.pick({"*", "+", "?", "?", "?", "{2}", "{0,2}", "{1,2}", "{2,}"});
        if (dice_.one_in(4)) out_ += features_.perl && dice_.one_in(3) ? "+" : "?";
    }

    void group(int depth) {
        const bool captures = groups_ == 0 || !dice_.one_in(3);
        groups_ += captures ? 1 : 0;
        out_ += captures ? "(" : features_.perl ? dice_.pick({"(?:", "(?:", "(?i:", "(?>"}) : "(?:";
        if (captures && groups_ == 1) out_ += "?<n>";
        if (features_.references && groups_ == 1 && captures)
            out_ += dice_.pick({"[ab]", "a|b", "a|ab", "a?", "[ab]{1,2}", "[aA]", "b|", "a", "[ab]??"});
        else
            alternatives(depth);
        out_ += ")";
    }

    std::string some_group() { return std::to_string(1 + dice_.below(groups_)); }

    void reference() {
        if (features_.perl && dice_.one_in(3))
            out_ += dice_.pick({"\\g{-1}", "\\g1", "(?P=n)", "\\k{n}", "\\k'n'", "\\g{n}", "(?i:\\1)", "(?1)"});
        else
            out_ += dice_.one_in(5) ? "\\k<n>" : "\\" + some_group();
    }

    void conditional(int depth) {
        out_ += dice_.one_in(4) ? std::string(dice_.pick({"(?(<n>)", "(?('n')", "(?(n)", "(?(-1)"}))
                                : "(?(" + some_group() + ")";
        alternatives(depth, false);
        if (!dice_.one_in(3)) out_ += "|", alternatives(depth, false);
        out_ += ")";
        quantifier(dice_.one_in(2));
    }

    void lookaround(int depth) {
        const bool is_behind = dice_.below(3) != 0;
        out_ += is_behind ? dice_.pick({"(?<=", "(?<=", "(?<!"}) : dice_.pick({"(?=", "(?=", "(?!"});
        if (!is_behind || features_.long_lookbehinds)
            alternatives(depth + (dice_.one_in(2) ? 1 : 0));
        else
            fixed_letters();
        // The groups of a lookbehind with a bound are found in one order by Perl, and in another by ECMAScript.
        if (is_behind && features_.long_lookbehinds && !features_.nested_loops) out_ += "|c-*-";
        out_ += ")";
    }

    void fixed_letters() {
        for (std::size_t count = 1 + dice_.below(3); count > 0; --count) {
            if (features_.starts && dice_.one_in(3)) out_ += dice_.pick({"\\G", "\\G", "(?!\\G)"});
            const bool captures = dice_.one_in(4);
            groups_ += captures ? 1 : 0;
            if (captures) out_ += groups_ == 1 ? "(?<n>" : "(";
            out_ += dice_.pick({"a", "b", "[ab]", "[ab]", "[abc]"});
            if (captures) out_ += ")";
        }
    }
};

/// Classes for (?V) and ECMAScript's `v`, in which one pair of brackets has one kind of operator.
inline std::string random_nested_class(dice& d, int depth) {
    const std::string_view operation = d.pick({"", "&&", "--"});
    std::string made(d.pick({"[", "[", "[^"}));
    for (std::size_t count = 2 + d.below(2); count > 0; --count) {
        if (depth > 0 && d.one_in(2))
            made += random_nested_class(d, depth - 1);
        else
            made += d.pick({"[a-c]", "[b-z]", "\\w", "\\d", "\\S", "a", "[^a1]", "\\p{Lu}", "\\p{L}", "[é中]", "\\-"});
        if (count > 1) made += operation;
    }
    return made + "]";
}

/// What may stand between `(?[` and `])`.
inline std::string random_set_expression(dice& d, int depth) {
    std::string made;
    for (std::size_t count = 1 + d.below(4); count > 0; --count) {
        made += d.pick({"", "", " ", "!", " ! ", "!!"});
        if (depth > 0 && d.one_in(3))
            made += "(" + random_set_expression(d, depth - 1) + ")";
        else
            made += d.pick({"[a-c]", "[b - z]", "\\w", "\\d", "\\S", "\\x61", "[^a1]", "\\p{Lu}", "[:alpha:]",
                            "[[:^digit:]]", "[é中]", "\\-", "\\n", "[]a]"});
        if (count > 1) made += d.pick({"&", " & ", "+", "|", " - ", "-", "^"});
    }
    return made;
}

} // namespace testing
