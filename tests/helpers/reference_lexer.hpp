// The reference for lexers: at each place, PCRE2 tries every way in which each rule of the mode can match.
#pragma once

#include "helpers/token_notes.hpp"

#define PCRE2_CODE_UNIT_WIDTH 8
#include <pcre2.h>

#include <algorithm>
#include <bit>
#include <memory>
#include <optional>
#include <span>
#include <stdexcept>
#include <string>
#include <vector>

namespace testing {

enum class action { none, push, pop, switch_to };

/// Its kind is its number.
struct plain_rule {
    dtre::fixed_string<96> pattern;
    int mode = 0;
    action does = action::none;
    int target = 0;
    bool skipped = false;
};

class reference_lexer {
public:
    reference_lexer(std::span<const plain_rule> rules, std::size_t depth) : rules_(rules), depth_(depth) {
        for (const plain_rule& rule : rules) codes_.emplace_back(compile(rule.pattern.view()), pcre2_code_free);
    }

    /// As `notes_of` writes them. Nothing if PCRE2 backtracks too much.
    std::optional<std::string> notes(std::string_view text) {
        std::string all;
        std::vector<int> modes{rules_[0].mode};
        for (std::size_t start = 0; start < text.size();) {
            const longest found = longest_at(text, start, modes.back());
            if (found.gave_up) return std::nullopt;
            const std::size_t end = found.end != 0 ? found.end : start + letter_size(text[start]);
            const auto error = found.end != 0 ? act(rules_[found.rule], modes) : dtre::token_error::no_rule;
            const bool is_fine = error == dtre::token_error::none;
            if (!is_fine || !rules_[found.rule].skipped)
                all += note(text, found.rule, error, start, end) + (is_fine ? found.groups : "") + '\n';
            start = end;
        }
        if (modes.size() > 1) all += note(text, 0, dtre::token_error::unclosed_mode, text.size(), text.size()) + '\n';
        return all;
    }

private:
    struct longest {
        std::size_t end = 0;
        std::size_t rule = 0;
        std::string groups;
        std::size_t tried_rule = 0;
        std::uint32_t tried_groups = 0;
        bool gave_up = false;
    };

    template <class T>
    using owned = std::unique_ptr<T, void (*)(T*)>;

    std::span<const plain_rule> rules_;
    std::size_t depth_;
    bool is_utf_ = false;
    std::vector<owned<pcre2_code>> codes_;
    owned<pcre2_match_data> data_{pcre2_match_data_create(32, nullptr), pcre2_match_data_free};
    owned<pcre2_match_context> context_{pcre2_match_context_create(nullptr), pcre2_match_context_free};

    pcre2_code* compile(std::string_view pattern) {
        is_utf_ = pattern.starts_with("(?u)");
        const std::string text = "(?:" + std::string(pattern.substr(is_utf_ ? 4 : 0)) + ")(?C1)";
        const std::uint32_t options = PCRE2_DOLLAR_ENDONLY | PCRE2_ALT_CIRCUMFLEX | PCRE2_NO_AUTO_POSSESS |
                                      PCRE2_NO_START_OPTIMIZE | PCRE2_ANCHORED | (is_utf_ ? PCRE2_UTF | PCRE2_UCP : 0);
        int error = 0;
        std::size_t offset = 0;
        pcre2_code* const code = pcre2_compile(bytes(text), text.size(), options, &error, &offset, nullptr);
        if (code == nullptr) throw std::invalid_argument("PCRE2 refuses " + text);
        return code;
    }

    static PCRE2_SPTR bytes(std::string_view text) { return reinterpret_cast<PCRE2_SPTR>(text.data()); }

    // Ways come in order of preference, so the first of a new length is the one whose groups count.
    static int note_and_fail(pcre2_callout_block* way, void* data) {
        longest& best = *static_cast<longest*>(data);
        if (way->current_position <= best.end) return 1;
        const std::string_view text(reinterpret_cast<const char*>(way->subject), way->subject_length);
        best.end = way->current_position;
        best.rule = best.tried_rule;
        best.groups.clear();
        for (std::size_t group = 1; group <= best.tried_groups; ++group) {
            const std::size_t start = group < way->capture_top ? way->offset_vector[2 * group] : PCRE2_UNSET;
            best.groups += start == PCRE2_UNSET
                               ? " -"
                               : note_of_part(start, text.substr(start, way->offset_vector[2 * group + 1] - start));
        }
        return 1;
    }

    longest longest_at(std::string_view text, std::size_t start, int mode) {
        longest best;
        pcre2_set_callout(context_.get(), note_and_fail, &best);
        pcre2_set_match_limit(context_.get(), 50'000);
        for (; best.tried_rule < rules_.size(); ++best.tried_rule) {
            if (rules_[best.tried_rule].mode != mode) continue;
            const pcre2_code* const code = codes_[best.tried_rule].get();
            pcre2_pattern_info(code, PCRE2_INFO_CAPTURECOUNT, &best.tried_groups);
            best.gave_up |= pcre2_match(code, bytes(text), text.size(), start, PCRE2_NO_UTF_CHECK, data_.get(),
                                        context_.get()) != PCRE2_ERROR_NOMATCH;
        }
        return best;
    }

    dtre::token_error act(const plain_rule& rule, std::vector<int>& modes) const {
        if (rule.does == action::push && modes.size() > depth_) return dtre::token_error::too_deep;
        if (rule.does == action::pop && modes.size() == 1) return dtre::token_error::nothing_to_pop;
        if (rule.does == action::pop || rule.does == action::switch_to) modes.pop_back();
        if (rule.does == action::push || rule.does == action::switch_to) modes.push_back(rule.target);
        return dtre::token_error::none;
    }

    [[nodiscard]] std::size_t letter_size(char first) const {
        return is_utf_ ? std::max<std::size_t>(
                             1, static_cast<std::size_t>(std::countl_one(static_cast<unsigned char>(first))))
                       : 1;
    }

    static std::string note(std::string_view text, std::size_t rule, dtre::token_error error, std::size_t start,
                            std::size_t end) {
        const std::string_view before = text.substr(0, start);
        const auto line = std::ranges::count(before, '\n');
        const auto column =
            std::ranges::count_if(before.substr(before.rfind('\n') + 1), [](char c) { return (c & 0xC0) != 0x80; });
        return note_of_head(static_cast<int>(rule), error, static_cast<std::size_t>(line) + 1,
                            static_cast<std::size_t>(column) + 1) +
               note_of_part(start, text.substr(start, end - start));
    }
};

} // namespace testing
