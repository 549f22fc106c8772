// Searchers, against `search_all` on the whole text and against Hyperscan's streams. The rows are those of `field` that
// search one text, and the rules for secrets.
#include "support/chunk_models.hpp"
#include "support/field_texts.hpp"
#include "support/peers.hpp"
#include "support/report.hpp"
#include "support/rule_sets.hpp"

#include <dtre/searcher.hpp>

#include <cstdio>
#include <map>
#include <string>

using namespace bench;

namespace {

constexpr std::size_t block = 64 << 10;
constexpr std::size_t packet = 1500;
constexpr std::pair<const char*, std::size_t> chunk_sizes[]{{" whole", whole_text}, {" 64K", block}, {" 1500", packet}};

std::map<std::string, chunk_search>& compiled_searches() {
    static std::map<std::string, chunk_search> known;
    return known;
}

job regex_search(const field_row& row, const strings& texts, std::size_t chunk) {
    const dtre::regex pattern(row.pattern);
    return chunk_model(pattern, std::make_shared<dtre::regex_searcher>(pattern), row, texts, chunk);
}

void add_row(suite& cases, const field_row& row) {
    for (const auto& [name, chunk] : chunk_sizes) {
        if (const auto known = compiled_searches().find(row.name); known != compiled_searches().end())
            cases.add(row.name, std::string("dtre") + name,
                      [row, search = known->second, size = chunk] { return search(row, texts_of(row), size); });
        cases.add(row.name, std::string("regex") + name,
                  [row, size = chunk] { return regex_search(row, texts_of(row), size); });
    }
    cases.add(row.name, "hs 1500", [=] { return hyperscan_stream(row, texts_of(row)[0], packet); }, check::none);
}

// Each has a loop that can cross lines.
std::vector<field_row> hard_rows() {
    return {{"hard/docstrings", "spans", "python", "60000", "-", R"re((?s)""".*?""")re"},
            {"hard/long-matches", "spans", "python", "60000", "-", "(?s)import.*?lambda"},
            {"hard/no-end", "spans", "python", "60000", "-", "(?s)<script.*?</script>"}};
}

job set_search(const rule_list& rules, std::string_view text, std::size_t chunk, bool passes_text) {
    const dtre::regex_set set(rules);
    return [set, searcher = std::make_shared<dtre::regex_searcher>(set), text, chunk, passes_text] {
        outcome total;
        const auto on_match = [&](std::size_t rule, const auto& match) { total.add(match.offset(), rule); };
        if (chunk == whole_text)
            set.search_each(text, on_match);
        else if (passes_text)
            feed_in_chunks(*searcher, text, chunk, on_match, [](std::string_view /*between*/) {});
        else
            feed_in_chunks(*searcher, text, chunk, on_match);
        return total;
    };
}

std::string_view python_text() { return texts_of({"secrets", "count", "python", "60000", "-", ""})[0]; }

std::string_view minified_text() {
    static const std::string text = dtre::regex(R"(\s+)").replace(python_text(), "");
    return text;
}

rule_list secret_rules() {
    std::vector<rule_file> files = rule_files();
    if (files.empty()) return {};
    std::erase_if(files[0].rules, [](const std::string& rule) { return !hyperscan_takes(rule); });
    return files[0].rules;
}

report_row add_set(suite& cases, const std::string& row, const rule_list& rules, std::string_view (*text)(),
                   bool passes_text = false) {
    for (const auto& [name, chunk] : chunk_sizes)
        cases.add(row, std::string("regex") + name,
                  [&rules, text, size = chunk, passes_text] { return set_search(rules, text(), size, passes_text); });
    cases.add(row, "hs 1500", [&rules, text] { return hyperscan_stream(rules, text(), packet); }, check::none);
    return {row, [text] { return text().size(); }};
}

// A `weight` of 0 takes the targets away.
report chunk_report(const std::string& rows, double weight) {
    return {"Text in chunks, " + rows + ", MB/s",
            unit::megabytes_per_second,
            {},
            {"dtre whole", "dtre 64K", "dtre 1500", "regex whole", "regex 64K", "regex 1500", "hs 1500"},
            {{"64K x whole", "dtre 64K", {"dtre whole"}, 0.8 * weight},
             {"1500 x hs", "dtre 1500", {"hs 1500"}, weight},
             {"regex 64K x whole", "regex 64K", {"regex whole"}, 0.8 * weight},
             {"regex 1500 x hs", "regex 1500", {"hs 1500"}, weight}}};
}

// In all but the first two, the text is undecided until its last byte.
struct byte_row {
    const char* name;
    const char* pattern; // Null for the secrets.
    const char* start;
    const char* piece; // Null for the Python text.
    const char* end;
};

constexpr byte_row byte_rows[]{
    {"bytes/pairs", R"((\w+)=(\w+))", "", nullptr, ""},
    {"bytes/secrets", nullptr, "", nullptr, ""},
    {"bytes/one-string", R"("[^"]*")", "\"", "a b\n", "\""},
    {"bytes/quadratic", ".*[^A-Z\n]|[A-Z]", "", "A", "\n"},
    {"bytes/lookahead", "a(?=.*c)", "", "ab", "c"},
    {"bytes/one-key", nullptr, "-----BEGIN RSA PRIVATE KEY-----", "MIIB\n", "KEY-----"},
};

constexpr std::pair<const char*, std::size_t> byte_lengths[]{{"100 KB", 100'000}, {"400 KB", 400'000}};

job feeding_bytes(const byte_row& row, const rule_list& secrets, std::size_t length) {
    std::string text = row.piece != nullptr ? row.start : python_source().substr(0, length);
    while (text.size() < length) text += row.piece;
    const auto searcher = row.pattern != nullptr ? std::make_shared<dtre::regex_searcher>(dtre::regex(row.pattern))
                                                 : std::make_shared<dtre::regex_searcher>(dtre::regex_set(secrets));
    return [searcher, text = text + row.end] {
        outcome total;
        feed_in_chunks(*searcher, text, 1, [&](const auto& match) { total.add(match.offset(), match.size()); });
        return total;
    };
}

void print_bytes(const suite& results) {
    table lines{{"row", byte_lengths[0].first, byte_lengths[1].first}};
    for (const byte_row& row : byte_rows) {
        if (!results.ran(row.name)) continue;
        lines.push_back({row.name});
        for (const auto& [name, length] : byte_lengths)
            if (const auto measured = results.find(row.name, name))
                lines.back().push_back(fixed(1e9 * measured->seconds / static_cast<double>(length), 0));
    }
    print_table("Single bytes, by the length of the text, ns for each", lines);
}

} // namespace

bool bench::add_chunk_search(const char* name, chunk_search search) {
    return compiled_searches().emplace(name, search).second;
}

int main(int argc, char** argv) {
    suite cases("chunks");
    report shared = chunk_report("shared rows", 1);
    report long_rows = chunk_report("the shared rows that have more than one chunk of 64 KiB", 0);
    report own = chunk_report("own rows", 0);
    for (const field_row& row : field_rows()) {
        if (!row.searches_one_text() || row.is_cliff) continue;
        add_row(cases, row);
        const report_row line{row.name, [=] { return total_size(texts_of(row)); }};
        (row.is_own() ? own : shared).rows.push_back(line);
        if (!row.is_own() && total_size(texts_of(row)) > block) long_rows.rows.push_back(line);
    }
    report hard = chunk_report("rows that are hard in chunks", 0);
    for (const field_row& row : hard_rows()) {
        add_row(cases, row);
        hard.rows.push_back({row.name, [=] { return total_size(texts_of(row)); }});
    }
    const rule_list secrets = secret_rules();
    if (secrets.empty()) std::puts("skipped: the shared rows and the secrets (DTRE_SHARED is not set)");
    if (!secrets.empty()) {
        long_rows.rows.push_back(shared.rows.emplace_back(add_set(cases, "secrets", secrets, python_text)));
        hard.rows.push_back(add_set(cases, "secrets-minified", secrets, minified_text));
        hard.rows.push_back(add_set(cases, "secrets-on-text", secrets, python_text, true));
    }
    for (const byte_row& row : byte_rows)
        for (const auto& [name, length] : byte_lengths)
            if (row.pattern != nullptr || !secrets.empty())
                cases.add(
                    row.name, name, [&, size = length] { return feeding_bytes(row, secrets, size); }, check::none);
    const bool sound = cases.run(argc, argv);
    long_rows.engines.clear();
    for (const report& layout : {shared, long_rows, own, hard}) print_report(cases, layout);
    print_bytes(cases);
    return sound ? 0 : 1;
}
