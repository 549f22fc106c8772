#include "helpers/catch.hpp"

#include <dtre/match.hpp>
#include <dtre/plan/explanation.hpp>

#include <string>
#include <vector>

using dtre::engine;
using dtre::group_engine;
using dtre::search_engine;
using namespace dtre::detail;

namespace {

template <dtre::fixed_string Pattern, dtre::options Options = dtre::options{}>
void check_same_at_run_time(engine tier) {
    INFO(Pattern.view());
    constexpr dtre::pattern_info compiled = dtre::info<Pattern, Options>;
    const dtre::pattern_info on_the_heap = explain(Pattern.view(), Options).info;
    CHECK(compiled.engine == tier);
    CHECK(on_the_heap.engine == tier);
    CHECK(on_the_heap.states == compiled.states);
    CHECK(on_the_heap.table_bytes == compiled.table_bytes);
    CHECK(on_the_heap.allocates == compiled.allocates);
    CHECK(on_the_heap.groups == compiled.groups);
    CHECK(on_the_heap.search == compiled.search);
}

template <dtre::fixed_string Pattern, dtre::options Options = dtre::options{}>
void check_engines(group_engine groups, search_engine search) {
    INFO(Pattern.view());
    check_same_at_run_time<Pattern, Options>(dtre::info<Pattern, Options>.engine);
    CHECK(dtre::info<Pattern, Options>.groups == groups);
    CHECK(dtre::info<Pattern, Options>.search == search);
}

/// Builds nothing, and notes what it was asked.
struct scripted_builder {
    engine_set fitting;
    std::vector<engine_id> asked;

    strategy build(table_request request) {
        asked.push_back(request.engine);
        return answer_to(request, fitting.has(request.engine));
    }
};

std::string reason(const explained_strategy& chosen, engine_id engine) {
    const char* const text = chosen.reasons[static_cast<std::size_t>(engine)];
    return text != nullptr ? text : "";
}

} // namespace

TEST_CASE("the heap and the compiler give a pattern the same tables") {
    check_same_at_run_time<R"(\b(\d+)-(\d\d))">(engine::deterministic);
    check_same_at_run_time<R"("[^"]*")">(engine::deterministic);
    check_same_at_run_time<"(?u)[α-ω]+">(engine::deterministic);
    check_same_at_run_time<"(?u)[α-ω]+", dtre::options{.prefer_size = true}>(engine::deterministic);
    check_same_at_run_time<"(?E)[a-c]+&~(a*)">(engine::deterministic);
    check_same_at_run_time<R"((?=.{1,40}$)(?:\w{1,20}\.)+)">(engine::deterministic);
    check_same_at_run_time<R"((?=.{1,40}$)(\w{1,20}\.)+)">(engine::deterministic);
    check_same_at_run_time<"[ab]*a[ab]{30}">(engine::derived_terms);
    check_same_at_run_time<"ab", dtre::options{.first_tier = engine::derived_terms}>(engine::derived_terms);
    check_same_at_run_time<"ab", dtre::options{.first_tier = engine::lazy}>(engine::lazy);
}

TEST_CASE("an anchored search is run as a match of the whole text, unless that would need a DFA to decide it") {
    CHECK(explain(R"(^(\w+)=(.*)$)").search.engines.has(engine_id::whole_text));
    const explained_strategy password = explain(R"(^((?=.*[a-z])(?=.*[A-Z])(?=.*\d)(?!.*\s).{8,128})$)").search;
    CHECK(password.is_divided);
    CHECK_FALSE(password.engines.has(engine_id::whole_text));
}

TEST_CASE("info names the engines for groups and for a search") {
    check_engines<R"(\d+)">(group_engine::none, search_engine::probes);
    check_engines<"(.*?): (.*)">(group_engine::masks, search_engine::masks);
    check_engines<"(.*?): (.*)", dtre::options{.prefer_size = true}>(group_engine::masks, search_engine::tables);
    check_engines<"^(.*?): (.*)$">(group_engine::masks, search_engine::masks);
    check_engines<"(a)(?=.*c)">(group_engine::masks, search_engine::masks);
    check_engines<".{0,20000}">(group_engine::none, search_engine::backtracking);
    check_engines<".{0,20000}a+b">(group_engine::none, search_engine::lazy);
    check_engines<"(a?)*b">(group_engine::trail, search_engine::tables);
    check_engines<"(a+)b", dtre::options{.first_tier = engine::derived_terms}>(group_engine::threads,
                                                                               search_engine::threads);
    check_engines<"(a+)b", dtre::options{.first_tier = engine::lazy}>(group_engine::lazy, search_engine::lazy);
}

TEST_CASE("only exact_info finds out that the tables of a search are too large") {
    constexpr dtre::fixed_string pattern = "[a-m].{30}(?:[n-z]|[a-m].)";
    STATIC_REQUIRE(dtre::info<pattern>.search == search_engine::tables);
    STATIC_REQUIRE(dtre::exact_info<pattern>.search == search_engine::masks);
    CHECK(explain(pattern.view()).info.search == search_engine::masks);
}

TEST_CASE("a structured binding takes the first four members of info") {
    const auto [tier, states, bytes, allocates] = dtre::info<"(a)b">;
    CHECK(tier == engine::deterministic);
    CHECK(states == dtre::info<"(a)b">.states);
    CHECK(bytes == dtre::info<"(a)b">.table_bytes);
    CHECK_FALSE(allocates);
}

TEST_CASE("the size that is stated for the second tier is that of its arrays") {
    constexpr dtre::fixed_string pattern = R"((?m)^(\w+)\b|(x))";
    using sets = frozen_bit_parallel_nfa<source_of<pattern>, purpose::groups>;
    constexpr std::size_t real =
        sizeof sets::arrays + sizeof sets::nfa::arrays + sizeof frozen_classes<source_of<pattern>, false>::arrays;
    constexpr std::size_t padding =
        real - dtre::info<pattern, dtre::options{.first_tier = engine::derived_terms}>.table_bytes;
    STATIC_REQUIRE(padding < 16);
}

TEST_CASE("no table is built after one that never gives way") {
    pattern_facts facts{task_of_match(true), dtre::options{}};
    facts.is_sequence = true;
    scripted_builder builder{engine_set::of(engine_id::one_pass, engine_id::tagged_dfa, engine_id::whole_dfa), {}};
    CHECK(chooser(facts, builder).choose().engines == engine_set::of(engine_id::one_pass));
    CHECK(builder.asked == std::vector{engine_id::short_bitstreams, engine_id::one_pass});
}

TEST_CASE("a pattern needs the heap if any of its parts does") {
    CHECK(explain(R"((?E)(?=(~([ab]*a[ab]{20})))a)").info.search == search_engine::lazy);
    CHECK(explain(R"((?E)(?=(~([ab]*a[ab]{2})))a)").info.search != search_engine::lazy);
}

TEST_CASE("an explanation says why each faster engine was passed over") {
    const explanation window = explain("[a-m].{30}(?:[n-z]|[a-m].)");
    CHECK(reason(window.search, engine_id::class_run) == "the pattern is not one run of one class of bytes");
    CHECK(reason(window.search, engine_id::forward_scan) == "its table would be too large");
    CHECK(reason(window.search, engine_id::pike_search).empty());
    CHECK(reason(explain("(a)b", dtre::options{.prefer_size = true}).search, engine_id::short_search) ==
          "the options, the target or a rare form rule it out");
}
