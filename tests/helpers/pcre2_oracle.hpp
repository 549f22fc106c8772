// The reference for the meaning of a pattern: PCRE2's interpreter, with its shortcuts turned off.
#pragma once

#include "helpers/answers.hpp"

#define PCRE2_CODE_UNIT_WIDTH 8
#include <pcre2.h>

#include <cstdint>
#include <memory>
#include <optional>
#include <stdexcept>
#include <string>
#include <string_view>
#include <utility>

namespace testing {

/// Whether the library in use is at least 10.47, whose answers dtre follows. Some forms mean something else to 10.42.
inline bool is_pcre2_current() {
    char version[64]{};
    pcre2_config(PCRE2_CONFIG_VERSION, version);
    return std::string_view(version) >= "10.47";
}

class pcre2_oracle {
public:
    explicit pcre2_oracle(std::string_view pattern, std::uint32_t most_steps = 200'000) {
        std::uint32_t options = PCRE2_DOLLAR_ENDONLY | PCRE2_ALT_CIRCUMFLEX | PCRE2_NO_AUTO_POSSESS |
                                PCRE2_NO_START_OPTIMIZE | PCRE2_NO_DOTSTAR_ANCHOR;
        if (pattern.starts_with("(?u)")) {
            pattern.remove_prefix(4);
            options |= PCRE2_UTF | PCRE2_UCP;
        }
        int code = 0;
        std::size_t offset = 0;
        code_.reset(pcre2_compile(bytes(pattern), pattern.size(), options, &code, &offset, nullptr));
        if (!code_) throw std::invalid_argument("PCRE2 refuses " + std::string(pattern));
        data_.reset(pcre2_match_data_create_from_pattern(code_.get(), nullptr));
        pcre2_set_match_limit(context_.get(), most_steps);
    }

    /// Nothing if PCRE2 backtracks too much.
    std::optional<answers> answers_for(std::string_view text) {
        std::optional<answers> found = answers_for(text, 0);
        if (found) found->match = run(text, 0, PCRE2_ANCHORED | PCRE2_ENDANCHORED);
        return gave_up_ ? std::nullopt : found;
    }

    /// All but `match`, from a place where a letter starts.
    std::optional<answers> answers_for(std::string_view text, std::size_t from) {
        gave_up_ = false;
        answers found{"", run(text, from, PCRE2_ANCHORED), run(text, from, 0), "", false};
        found.contains = found.search != "none";
        for (std::string next = found.search; next != "none";) {
            found.all += next + ';';
            const std::size_t* const slots = pcre2_get_ovector_pointer(data_.get());
            next = run(text, slots[1], slots[0] == slots[1] ? PCRE2_NOTEMPTY_ATSTART : 0);
        }
        return gave_up_ ? std::nullopt : std::optional(found);
    }

    /// How many matches come before the first attempt that reads to the end of the text.
    std::size_t certain_matches(std::string_view text) {
        std::size_t count = 0;
        for (std::pair<std::size_t, std::size_t> last{1, 0};
             run(text, last.second, PCRE2_PARTIAL_HARD | (last.first == last.second ? PCRE2_NOTEMPTY_ATSTART : 0)) !=
             "none";
             ++count)
            last = {pcre2_get_ovector_pointer(data_.get())[0], pcre2_get_ovector_pointer(data_.get())[1]};
        return count;
    }

    bool matches_at(std::string_view text, std::size_t from) { return run(text, from, PCRE2_ANCHORED) != "none"; }

private:
    template <class T>
    using owned = std::unique_ptr<T, void (*)(T*)>;

    owned<pcre2_code> code_{nullptr, pcre2_code_free};
    owned<pcre2_match_data> data_{nullptr, pcre2_match_data_free};
    owned<pcre2_match_context> context_{pcre2_match_context_create(nullptr), pcre2_match_context_free};
    bool gave_up_ = false;

    static PCRE2_SPTR bytes(std::string_view text) {
        return reinterpret_cast<PCRE2_SPTR>(text.empty() ? "" : text.data());
    }

    std::string run(std::string_view text, std::size_t from, std::uint32_t options) {
        const int set = pcre2_match(code_.get(), bytes(text), text.size(), from, options, data_.get(), context_.get());
        gave_up_ = gave_up_ || set < PCRE2_ERROR_NOMATCH;
        if (set < 0) return "none";
        const std::size_t* const slots = pcre2_get_ovector_pointer(data_.get());
        std::string shown = show_span(slots[0], slots[1]);
        for (std::size_t i = 1; i < pcre2_get_ovector_count(data_.get()); ++i)
            shown += ' ' + (i < static_cast<std::size_t>(set) && slots[2 * i] != PCRE2_UNSET
                                ? show_span(slots[2 * i], slots[2 * i + 1])
                                : "-");
        return shown;
    }
};

} // namespace testing
