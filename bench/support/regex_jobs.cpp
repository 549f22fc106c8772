// dtre::regex is compiled here once for the programs that measure it.
#include "support/regex_jobs.hpp"

#include "support/models.hpp"

#include <dtre/regex.hpp>

namespace bench {
namespace {

using dtre::detail::engine_id;
using dtre::detail::engine_set;

constexpr std::pair<const char*, engine_set> forcings[]{
    {"DFAs", dtre::detail::dfa_engines | engine_set::of(engine_id::tagged_dfa)},
    {"bitstreams", engine_set::of(engine_id::bitstream_search)},
    {"backtracker", engine_set::of(engine_id::backtracking)},
};

job model_on(const dtre::regex& regex, const field_row& row, const strings& texts) {
    if (row.model == "grep") return [regex, &texts] { return count_lines(regex, texts); };
    if (row.model.ends_with("captures")) return [regex, &texts] { return count_groups(regex, texts); };
    return [regex, &texts, sizes = row.model == "spans"] { return add_spans(regex, texts, sizes); };
}

} // namespace

job regex_validate(const std::string& pattern, const strings& inputs) {
    return [regex = dtre::regex(pattern), &inputs] {
        return count_valid(inputs, [&](std::string_view input) { return static_cast<bool>(regex.match(input)); });
    };
}

job cursor_validate(const std::string& pattern, const strings& inputs, bool by_bytes) {
    return [start = dtre::regex(pattern).stream(), &inputs, by_bytes] {
        dtre::regex_cursor cursor = start;
        return count_valid(inputs, [&](std::string_view input) {
            cursor.reset();
            if (!by_bytes) cursor.feed(input);
            for (const char byte : by_bytes ? input : "") cursor.feed(byte);
            return cursor.accepts();
        });
    };
}

job regex_search(const std::string& pattern, std::string_view text) {
    return [regex = dtre::regex(pattern), text] { return count_matches(regex.search_all(text)); };
}

job regex_parse(const std::string& pattern, const strings& lines) {
    return [regex = dtre::regex(pattern), &lines] { return add_group_sizes(regex, lines); };
}

job regex_first_groups(const std::string& pattern, const strings& texts) {
    return [regex = dtre::regex(pattern), &texts] { return add_first_group_sizes(regex, texts); };
}

job regex_model(const field_row& row, const strings& texts) { return model_on(dtre::regex(row.pattern), row, texts); }

bool regex_has_groups(const std::string& pattern) { return dtre::regex(pattern).group_count() != 0; }

std::vector<std::string> forced_engines() {
    std::vector<std::string> names;
    for (const auto& [name, engines] : forcings) names.emplace_back(name);
    return names;
}

job forced_model(const field_row& row, const strings& texts, const std::string& engine) {
    dtre::detail::program_settings settings;
    for (const auto& [name, engines] : forcings)
        if (name == engine) settings.allowed = engines | engine_set::of(engine_id::line_filter);
    return model_on(dtre::regex(settings, row.pattern), row, texts);
}

job regex_first_validate(const std::string& pattern, std::string_view text) {
    return [pattern, text] {
        const dtre::regex regex(pattern);
        return outcome{.count = regex.match(text) ? 1U : 0U};
    };
}

job regex_first_search(const std::string& pattern, std::string_view text) {
    return [pattern, text] {
        outcome total;
        const dtre::regex regex(pattern);
        if (const auto match = regex.search(text)) total.add(match.offset(), match.size());
        return total;
    };
}

} // namespace bench
