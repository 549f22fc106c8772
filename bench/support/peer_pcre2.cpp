// Jobs for PCRE2's JIT, called through the fast path that checks neither its arguments nor the text's encoding.
#include "support/peers.hpp"

#define PCRE2_CODE_UNIT_WIDTH 8
#include <pcre2.h>

#include <memory>
#include <stdexcept>

namespace bench {
namespace {

constexpr std::uint32_t whole_text = PCRE2_ANCHORED | PCRE2_ENDANCHORED;

class jit_regex {
public:
    jit_regex(const flagged_pattern& pattern, std::uint32_t options) {
        options |= PCRE2_DOLLAR_ENDONLY;
        if (pattern.caseless) options |= PCRE2_CASELESS;
        if (pattern.multiline) options |= PCRE2_MULTILINE | PCRE2_ALT_CIRCUMFLEX;
        if (pattern.unicode) options |= PCRE2_UTF | PCRE2_UCP;
        int error = 0;
        PCRE2_SIZE offset = 0;
        code_.reset(pcre2_compile(bytes(pattern.body), pattern.body.size(), options, &error, &offset, nullptr),
                    pcre2_code_free);
        if (!code_ || pcre2_jit_compile(code_.get(), PCRE2_JIT_COMPLETE) != 0)
            throw std::runtime_error("PCRE2 cannot compile " + pattern.body);
        data_.reset(pcre2_match_data_create_from_pattern(code_.get(), nullptr), pcre2_match_data_free);
        spans_ = pcre2_get_ovector_pointer(data_.get());
    }

    // The number of groups with group 0, or a negative number if there is no match.
    int run(std::string_view text, std::size_t from = 0) const {
        return pcre2_jit_match(code_.get(), bytes(text), text.size(), from, 0, data_.get(), nullptr);
    }

    // The same for the match after the last one.
    int run_again(std::string_view text) const {
        const std::uint32_t options = size(0) == 0 ? PCRE2_NOTEMPTY_ATSTART : 0;
        return pcre2_jit_match(code_.get(), bytes(text), text.size(), spans_[1], options, data_.get(), nullptr);
    }

    std::size_t start(int group) const { return spans_[2 * group]; }
    std::size_t size(int group) const { return spans_[2 * group + 1] - start(group); }

    std::size_t groups_set(int count) const {
        std::size_t total = 0;
        for (int group = 0; group < count; ++group) total += start(group) != PCRE2_UNSET ? 1U : 0U;
        return total;
    }

private:
    static PCRE2_SPTR bytes(std::string_view text) { return reinterpret_cast<PCRE2_SPTR>(text.data()); }

    std::shared_ptr<pcre2_code> code_;
    std::shared_ptr<pcre2_match_data> data_;
    const PCRE2_SIZE* spans_ = nullptr;
};

job group_sizes(const std::string& pattern, std::uint32_t options, const strings& texts) {
    return [regex = jit_regex(flagged_pattern(pattern), options), &texts] {
        std::size_t total = 0;
        for (const std::string_view text : texts)
            for (int group = 0, count = regex.run(text); group < count; ++group) total += regex.size(group);
        return outcome{.count = total};
    };
}

} // namespace

job pcre2_validate(const std::string& pattern, const strings& inputs) {
    return [regex = jit_regex(flagged_pattern(pattern), whole_text), &inputs] {
        return count_valid(inputs, [&](std::string_view input) { return regex.run(input) > 0; });
    };
}

job pcre2_search(const std::string& pattern, std::string_view text) {
    return [regex = jit_regex(flagged_pattern(pattern), PCRE2_NO_AUTO_CAPTURE), text] {
        outcome total;
        for (std::size_t from = 0; regex.run(text, from) > 0 && regex.size(0) > 0;
             from = regex.start(0) + regex.size(0))
            total.add(regex.start(0), regex.size(0));
        return total;
    };
}

job pcre2_parse(const std::string& pattern, const strings& lines) { return group_sizes(pattern, whole_text, lines); }

job pcre2_first_groups(const std::string& pattern, const strings& texts) { return group_sizes(pattern, 0, texts); }

job pcre2_first_rule(const std::vector<std::string>& rules, const strings& texts) {
    std::vector<jit_regex> all;
    all.reserve(rules.size());
    for (const std::string& rule : rules) all.emplace_back(flagged_pattern(rule), 0);
    return [all, &texts] {
        std::size_t total = 0;
        for (const std::string_view text : texts) {
            std::size_t rule = 0;
            int count = 0;
            while (rule < all.size() && (count = all[rule].run(text)) <= 0) ++rule;
            for (total += rule; count > 0;) total += all[rule].size(--count);
        }
        return outcome{.count = total};
    };
}

job pcre2_model(const field_row& row, const strings& texts) try {
    const bool captures = row.model.ends_with("captures");
    const jit_regex regex(flagged_pattern(row.pattern), captures ? 0 : PCRE2_NO_AUTO_CAPTURE);
    if (row.model == "grep")
        return
            [regex, &texts] { return count_valid(texts, [&](std::string_view line) { return regex.run(line) > 0; }); };
    return [regex, &texts, captures, sizes = row.model == "spans"] {
        std::size_t total = 0;
        for (const std::string_view text : texts) {
            int count = regex.run(text);
            for (; count > 0; count = regex.run_again(text))
                total += captures ? regex.groups_set(count) : sizes ? regex.size(0) : 1;
            if (count != PCRE2_ERROR_NOMATCH) return outcome{.count = PCRE2_UNSET}; // It has run into a limit.
        }
        return outcome{.count = total};
    };
} catch (const std::runtime_error&) {
    return {};
}

} // namespace bench
