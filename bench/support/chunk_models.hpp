// The models of models.hpp for a text that comes in chunks.
#pragma once

#include "support/field_rows.hpp"
#include "support/models.hpp"
#include "support/suite.hpp"

#include <dtre/searcher.hpp>

#include <memory>
#include <stdexcept>
#include <string_view>

namespace bench {

// As the size of a chunk: the text is not fed to a searcher, but given to `search_all`.
inline constexpr std::size_t whole_text = 0;

template <class Searcher, class... Callbacks>
    requires requires(Searcher searcher) { searcher.reset(); }
void feed_in_chunks(Searcher& searcher, std::string_view text, std::size_t chunk, const Callbacks&... callbacks) {
    searcher.reset();
    for (std::size_t fed = 0; fed < text.size(); fed += chunk) searcher.feed(text.substr(fed, chunk), callbacks...);
    if (!searcher.finish(callbacks...)) throw std::runtime_error("the searcher has passed its limit");
}

// One searcher serves all runs.
template <dtre_engine Engine, class Searcher>
job chunk_model(const Engine& engine, const std::shared_ptr<Searcher>& searcher, const field_row& row,
                const strings& texts, std::size_t chunk) {
    const bool sizes = row.model == "spans";
    const bool groups = row.model == "captures";
    if (chunk == whole_text)
        return [=, &texts] { return groups ? count_groups(engine, texts) : add_spans(engine, texts, sizes); };
    return [=, &texts] {
        std::size_t total = 0;
        if (groups)
            feed_in_chunks(*searcher, texts[0], chunk, [&](const auto& match) {
                for (std::size_t i = 0; i <= match.group_count(); ++i) total += match.group(i) ? 1U : 0U;
            });
        else
            feed_in_chunks(*searcher, texts[0], chunk,
                           [&total, sizes](const auto& match) { total += sizes ? match.size() : 1; });
        return outcome{.count = total};
    };
}

using chunk_search = job (*)(const field_row& row, const strings& texts, std::size_t chunk);

template <dtre::fixed_string Text>
job compiled_search(const field_row& row, const strings& texts, std::size_t chunk) {
    return chunk_model(dtre::pattern<Text>{}, std::make_shared<dtre::searcher<Text, 1 << 17>>(), row, texts, chunk);
}

// The file of each row calls this before main() starts.
bool add_chunk_search(const char* name, chunk_search search);

} // namespace bench
