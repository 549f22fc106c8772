// "Did you mean ...?": over min-plus weights, a series gives the cheapest way to edit a typed word into a command.
//
//     nearest_command [WORD...]
#include <dtre/compose.hpp>

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <cstdio>
#include <string_view>
#include <utility>
#include <vector>

namespace {

using insertions = dtre::star<dtre::weighted<1, dtre::any_letter>>;
using replacement = dtre::weighted<1, dtre::any_letter>;
using deletion = dtre::weighted<1, dtre::lit<"">>;

template <char Letter>
using attempt_at = dtre::seq<dtre::any_of<dtre::letter<Letter>, replacement, deletion>, insertions>;

template <dtre::fixed_string Name, std::size_t... I>
auto edits_of(std::index_sequence<I...>) -> dtre::seq<insertions, attempt_at<Name.bytes[I]>...>;

template <dtre::fixed_string Name>
constexpr std::int64_t edit_cost(std::string_view typed) {
    using edits = decltype(edits_of<Name>(std::make_index_sequence<Name.length>()));
    return dtre::series_of<dtre::min_plus, edits>(typed);
}

static_assert(edit_cost<"status">("status") == 0 && edit_cost<"status">("stats") == 1);
static_assert(edit_cost<"commit">("comet") == 2);

template <dtre::fixed_string... Names>
std::pair<std::int64_t, std::string_view> nearest(std::string_view typed) {
    return std::min({std::pair(edit_cost<Names>(typed), Names.view())...});
}

} // namespace

int main(int argc, char** argv) {
    std::vector<const char*> words(argv + 1, argv + argc);
    if (words.empty()) words = {"comit", "statsu", "psh"};
    for (const char* word : words) {
        const auto [cost, name] = nearest<"commit", "status", "push">(word);
        std::printf("%-10s %s, at cost %d\n", word, name.data(), static_cast<int>(cost));
    }
}
