// Jobs for Hyperscan, in block mode and without the starts of matches unless a job needs more. Hyperscan exists
// only for x86, so the benchmarks also build without it.
#include "support/peers.hpp"

#include <algorithm>
#include <memory>
#include <stdexcept>

#if __has_include(<hs/hs.h>)
#include <hs/hs.h>

namespace bench {
namespace {

std::shared_ptr<hs_database_t> compile(const flagged_pattern& pattern, unsigned options = 0,
                                       unsigned mode = HS_MODE_BLOCK) {
    if (pattern.caseless) options |= HS_FLAG_CASELESS;
    if (pattern.multiline) options |= HS_FLAG_MULTILINE;
    if (pattern.unicode) options |= HS_FLAG_UTF8 | HS_FLAG_UCP;
    hs_database_t* database = nullptr;
    hs_compile_error_t* error = nullptr;
    if (hs_compile(pattern.body.c_str(), options, mode, nullptr, &database, &error) == HS_SUCCESS)
        return {database, hs_free_database};
    const std::string message = error->message;
    hs_free_compile_error(error);
    throw std::runtime_error(message);
}

// Null if they are refused.
std::shared_ptr<hs_database_t> compile(const std::vector<std::string>& rules, unsigned option, unsigned mode) {
    std::vector<const char*> sources;
    std::vector<unsigned> numbers;
    for (const std::string& rule : rules) {
        numbers.push_back(static_cast<unsigned>(sources.size()));
        sources.push_back(rule.c_str());
    }
    const std::vector<unsigned> options(rules.size(), option);
    hs_database_t* made = nullptr;
    hs_compile_error_t* error = nullptr;
    if (hs_compile_multi(sources.data(), options.data(), numbers.data(), static_cast<unsigned>(rules.size()), mode,
                         nullptr, &made, &error) == HS_SUCCESS)
        return {made, hs_free_database};
    hs_free_compile_error(error);
    return nullptr;
}

std::shared_ptr<hs_scratch_t> scratch_for(const hs_database_t* database) {
    hs_scratch_t* scratch = nullptr;
    if (hs_alloc_scratch(database, &scratch) != HS_SUCCESS) throw std::runtime_error("no scratch space for Hyperscan");
    return {scratch, hs_free_scratch};
}

int count_end(unsigned, unsigned long long, unsigned long long, unsigned, void* total) {
    ++static_cast<outcome*>(total)->count;
    return 0;
}

int add_size(unsigned, unsigned long long start, unsigned long long end, unsigned, void* total) {
    static_cast<outcome*>(total)->count += end - start;
    return 0;
}

int count_and_stop(unsigned, unsigned long long, unsigned long long, unsigned, void* total) {
    ++static_cast<outcome*>(total)->count;
    return 1;
}

job scanning(const std::shared_ptr<hs_database_t>& database, const strings& texts, match_event_handler on_match) {
    return [database, scratch = scratch_for(database.get()), &texts, on_match] {
        outcome total;
        for (const std::string_view text : texts)
            hs_scan(database.get(), text.data(), static_cast<unsigned>(text.size()), 0, scratch.get(), on_match,
                    &total);
        return total;
    };
}

// One stream serves all runs.
job streaming(const std::shared_ptr<hs_database_t>& database, std::string_view text, std::size_t chunk,
              match_event_handler on_match) {
    hs_stream_t* opened = nullptr;
    if (hs_open_stream(database.get(), 0, &opened) != HS_SUCCESS) throw std::runtime_error("no stream for Hyperscan");
    const std::shared_ptr<hs_stream_t> stream(
        opened, [database](hs_stream_t* last) { hs_close_stream(last, nullptr, nullptr, nullptr); });
    return [stream, scratch = scratch_for(database.get()), text, chunk, on_match] {
        outcome total;
        for (std::size_t fed = 0; fed < text.size(); fed += chunk)
            hs_scan_stream(stream.get(), text.data() + fed, static_cast<unsigned>(std::min(chunk, text.size() - fed)),
                           0, scratch.get(), on_match, &total);
        hs_reset_stream(stream.get(), 0, scratch.get(), on_match, &total);
        return total;
    };
}

} // namespace

bool has_hyperscan() { return hs_valid_platform() == HS_SUCCESS; }

job hyperscan_search(const std::string& pattern, std::string_view text) {
    const auto database = compile(flagged_pattern(pattern));
    return [database, scratch = scratch_for(database.get()), text] {
        outcome total;
        hs_scan(database.get(), text.data(), static_cast<unsigned>(text.size()), 0, scratch.get(), count_end, &total);
        return total;
    };
}

job hyperscan_model(const field_row& row, const strings& texts) try {
    if (row.model.ends_with("captures") || !has_hyperscan()) return {};
    const auto database = compile(flagged_pattern(row.pattern), row.model == "spans" ? HS_FLAG_SOM_LEFTMOST : 0);
    const auto on_match = row.model == "spans" ? add_size : row.model == "grep" ? count_and_stop : count_end;
    return scanning(database, texts, on_match);
} catch (const std::runtime_error&) {
    return {};
}

job hyperscan_edits(const std::string& pattern, unsigned edits, const strings& texts, bool one_is_enough) {
    hs_expr_ext_t extension{};
    extension.flags = HS_EXT_FLAG_EDIT_DISTANCE;
    extension.edit_distance = edits;
    const hs_expr_ext_t* const extensions = &extension;
    const char* const source = pattern.c_str();
    hs_database_t* made = nullptr;
    hs_compile_error_t* error = nullptr;
    if (hs_compile_ext_multi(&source, nullptr, nullptr, &extensions, 1, HS_MODE_BLOCK, nullptr, &made, &error) !=
        HS_SUCCESS) {
        hs_free_compile_error(error);
        return {};
    }
    return scanning({made, hs_free_database}, texts, one_is_enough ? count_and_stop : count_end);
}

bool hyperscan_takes(const std::string& rule) { return !has_hyperscan() || hyperscan_set({rule}, {}); }

job hyperscan_set(const std::vector<std::string>& rules, const strings& texts) {
    const auto database = compile(rules, HS_FLAG_SINGLEMATCH, HS_MODE_BLOCK);
    return database ? scanning(database, texts, count_end) : job();
}

job hyperscan_stream(const field_row& row, std::string_view text, std::size_t chunk) try {
    if (row.model.ends_with("captures") || !has_hyperscan()) return {};
    const bool starts = row.model == "spans";
    const auto database = compile(flagged_pattern(row.pattern), starts ? HS_FLAG_SOM_LEFTMOST : 0,
                                  HS_MODE_STREAM | (starts ? HS_MODE_SOM_HORIZON_LARGE : 0));
    return streaming(database, text, chunk, starts ? add_size : count_end);
} catch (const std::runtime_error&) {
    return {};
}

job hyperscan_stream(const std::vector<std::string>& rules, std::string_view text, std::size_t chunk) {
    const auto database = compile(rules, 0, HS_MODE_STREAM);
    return database ? streaming(database, text, chunk, count_end) : job();
}

} // namespace bench
#else
bool bench::hyperscan_takes(const std::string&) { return true; }

bench::job bench::hyperscan_set(const std::vector<std::string>&, const strings&) { return {}; }

bench::job bench::hyperscan_model(const field_row&, const strings&) { return {}; }

bench::job bench::hyperscan_edits(const std::string&, unsigned, const strings&, bool) { return {}; }

bench::job bench::hyperscan_stream(const field_row&, std::string_view, std::size_t) { return {}; }

bench::job bench::hyperscan_stream(const std::vector<std::string>&, std::string_view, std::size_t) { return {}; }

bool bench::has_hyperscan() { return false; }

bench::job bench::hyperscan_search(const std::string&, std::string_view) {
    throw std::runtime_error("built without Hyperscan");
}
#endif
