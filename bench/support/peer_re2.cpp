// Jobs for RE2.
#include "support/peers.hpp"

#include <re2/re2.h>
#include <re2/set.h>

#include <algorithm>
#include <memory>
#include <stdexcept>

namespace bench {
namespace {

struct recipe {
    explicit recipe(const std::string& pattern) {
        const flagged_pattern parts(pattern);
        source = parts.multiline ? "(?m)" + parts.body : parts.body;
        options.set_encoding(parts.unicode ? RE2::Options::EncodingUTF8 : RE2::Options::EncodingLatin1);
        options.set_case_sensitive(!parts.caseless);
        options.set_max_mem(64 << 20); // so that its DFA never runs out of states
    }

    std::string source;
    RE2::Options options;
};

std::shared_ptr<const RE2> compile(const recipe& wanted) {
    auto regex = std::make_shared<const RE2>(wanted.source, wanted.options);
    if (!regex->ok()) throw std::runtime_error(regex->error());
    return regex;
}

bool matches(const RE2& regex, std::string_view text, re2::StringPiece* groups = nullptr, int count = 0) {
    return regex.Match({text.data(), text.size()}, 0, text.size(), RE2::ANCHOR_BOTH, groups, count);
}

// Adds the next match and moves `from` to its end.
bool add_next(const RE2& regex, std::string_view text, std::size_t& from, outcome& total) {
    re2::StringPiece match;
    if (!regex.Match({text.data(), text.size()}, from, text.size(), RE2::UNANCHORED, &match, 1)) return false;
    const auto offset = static_cast<std::size_t>(match.data() - text.data());
    total.add(offset, match.size());
    from = offset + match.size();
    return !match.empty();
}

// After an empty match it moves on by one byte. The caller checks that this changes no result.
std::size_t add_matches(const RE2& regex, std::string_view text, std::vector<re2::StringPiece>& groups, bool sizes) {
    std::size_t total = 0;
    for (std::size_t from = 0;
         from <= text.size() && regex.Match({text.data(), text.size()}, from, text.size(), RE2::UNANCHORED,
                                            groups.data(), static_cast<int>(groups.size()));) {
        for (const re2::StringPiece& group : groups) total += sizes ? group.size() : group.data() != nullptr ? 1 : 0;
        from = static_cast<std::size_t>(groups[0].data() - text.data()) + std::max<std::size_t>(groups[0].size(), 1);
    }
    return total;
}

} // namespace

job re2_validate(const std::string& pattern, const strings& inputs) {
    return [regex = compile(recipe(pattern)), &inputs] {
        return count_valid(inputs, [&](std::string_view input) { return matches(*regex, input); });
    };
}

job re2_search(const std::string& pattern, std::string_view text) {
    return [regex = compile(recipe(pattern)), text] {
        outcome total;
        for (std::size_t from = 0; add_next(*regex, text, from, total);) {
        }
        return total;
    };
}

job re2_parse(const std::string& pattern, const strings& lines) {
    return [regex = compile(recipe(pattern)), &lines] {
        std::size_t total = 0;
        const int count = regex->NumberOfCapturingGroups() + 1;
        std::vector<re2::StringPiece> groups(static_cast<std::size_t>(count));
        for (const std::string_view line : lines)
            if (matches(*regex, line, groups.data(), count))
                for (const re2::StringPiece& group : groups) total += group.size();
        return outcome{.count = total};
    };
}

job re2_model(const field_row& row, const strings& texts) {
    recipe wanted(row.pattern);
    wanted.options.set_log_errors(false);
    wanted.options.set_never_capture(!row.model.ends_with("captures"));
    const auto regex = std::make_shared<const RE2>(wanted.source, wanted.options);
    if (!regex->ok()) return {};
    if (row.model == "grep")
        return [regex, &texts] {
            return count_valid(texts, [&](std::string_view line) {
                return regex->Match({line.data(), line.size()}, 0, line.size(), RE2::UNANCHORED, nullptr, 0);
            });
        };
    return [regex, &texts, sizes = row.model == "spans"] {
        std::vector<re2::StringPiece> groups(static_cast<std::size_t>(regex->NumberOfCapturingGroups()) + 1);
        std::size_t total = 0;
        for (const std::string_view text : texts) total += add_matches(*regex, text, groups, sizes);
        return outcome{.count = total};
    };
}

bool re2_takes(const std::string& rule) {
    RE2::Options options = recipe("").options;
    options.set_log_errors(false);
    return RE2(rule, options).ok();
}

job re2_set(const std::vector<std::string>& rules, const strings& texts) {
    RE2::Options options = recipe("").options;
    options.set_max_mem(1 << 30);
    options.set_log_errors(false);
    const auto set = std::make_shared<RE2::Set>(options, RE2::UNANCHORED);
    for (const std::string& rule : rules) set->Add(rule, nullptr); // One with a count above 1,000 is left out.
    if (!set->Compile()) return {};
    return [set, &texts] {
        outcome total;
        std::vector<int> found;
        for (const std::string_view text : texts)
            total.count += set->Match({text.data(), text.size()}, &found) ? found.size() : 0;
        return total;
    };
}

job re2_first_validate(const std::string& pattern, std::string_view text) {
    return [wanted = recipe(pattern), text] {
        return outcome{.count = matches(RE2(wanted.source, wanted.options), text) ? 1U : 0U};
    };
}

job re2_first_search(const std::string& pattern, std::string_view text) {
    return [wanted = recipe(pattern), text] {
        outcome total;
        std::size_t from = 0;
        add_next(RE2(wanted.source, wanted.options), text, from, total);
        return total;
    };
}

} // namespace bench
