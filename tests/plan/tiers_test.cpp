#include "helpers/catch.hpp"

#include <dtre/match.hpp>
#include <dtre/plan/heap_info.hpp>

#include <map>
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
    const dtre::pattern_info on_the_heap = info_at_run_time(Pattern.view(), Options);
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
    std::map<table_kind, table_size> sizes;
    std::vector<table_kind> asked;

    table_size build(table_request request) {
        asked.push_back(request.kind);
        return sizes[request.kind];
    }
};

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

TEST_CASE("info names the engines for groups and for a search") {
    check_engines<R"(\d+)">(group_engine::none, search_engine::probes);
    check_engines<"(.*?): (.*)">(group_engine::masks, search_engine::masks);
    check_engines<"(.*?): (.*)", dtre::options{.prefer_size = true}>(group_engine::masks, search_engine::tables);
    check_engines<"^(.*?): (.*)$">(group_engine::masks, search_engine::masks);
    check_engines<"(a)(?=.*c)">(group_engine::masks, search_engine::masks);
    check_engines<".{0,20000}">(group_engine::none, search_engine::lazy);
    check_engines<"(a?)*b">(group_engine::trail, search_engine::tables);
    check_engines<"(a+)b", dtre::options{.first_tier = engine::derived_terms}>(group_engine::threads,
                                                                               search_engine::threads);
    check_engines<"(a+)b", dtre::options{.first_tier = engine::lazy}>(group_engine::lazy, search_engine::lazy);
}

TEST_CASE("only the heap finds out that the tables of a search are too large") {
    constexpr dtre::fixed_string pattern = "[a-m].{30}(?:[n-z]|[a-m].)";
    STATIC_REQUIRE(dtre::info<pattern>.search == search_engine::tables);
    STATIC_REQUIRE(search_tables<source_of<pattern>, dtre::options{}, question::search>::has.engine ==
                   search_engine::masks);
    CHECK(info_at_run_time(pattern.view()).search == search_engine::masks);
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
    using sets = frozen_bit_sets<source_of<pattern>, purpose::groups>;
    constexpr std::size_t real =
        sizeof sets::arrays + sizeof sets::nfa::arrays + sizeof frozen_classes<source_of<pattern>, false>::arrays;
    constexpr std::size_t padding =
        real - dtre::info<pattern, dtre::options{.first_tier = engine::derived_terms}>.table_bytes;
    STATIC_REQUIRE(padding < 16);
}

TEST_CASE("no table is built after one that fits") {
    tier_chooser<scripted_builder> chooser{{{}, true, false, 0}, {}};
    chooser.builder.sizes = {{table_kind::deterministic, {true, 3, 100}}, {table_kind::short_masks, {true}}};
    CHECK(chooser.info().states == 3);
    CHECK(chooser.groups() == group_engine::masks);
    CHECK(chooser.builder.asked == std::vector{table_kind::deterministic, table_kind::short_masks});
}

TEST_CASE("a pattern is divided only if the groups of its rest have a table too") {
    tier_chooser<scripted_builder> chooser{{{}, true, false, 3}, {}};
    chooser.builder.sizes = {{table_kind::deterministic, {true, 3, 100}}};
    CHECK_FALSE(chooser.divides());
    CHECK(chooser.info().table_bytes == 100);
    chooser.builder.sizes[table_kind::derived_terms] = {true, 5, 500};
    CHECK(chooser.divides());
    CHECK(chooser.info().table_bytes == 300);
}
