#include "helpers/answers.hpp"
#include "helpers/catch.hpp"
#include "helpers/chunked.hpp"
#include "helpers/random.hpp"

#include <dtre/regex.hpp>
#include <dtre/regex_searcher.hpp>

#include <optional>
#include <thread>
#include <vector>

using namespace testing;

TEST_CASE("threads can share a regex", "[threads]") {
    const std::string pattern = GENERATE(R"((?<x>[ab]*)a([ab]{6})\b)", "(a)(?=.*c)");
    const std::size_t cache_bytes = GENERATE(std::size_t{0}, std::size_t{1} << 20);
    dice d(3);
    std::vector<std::string> texts(30);
    for (std::string& text : texts) text = d.text(80, {"a", "b", "a", "b", "ab", " ", "c"});

    const auto work = [&](const dtre::regex& re) {
        std::vector<answers> all;
        all.reserve(2 * texts.size());
        for (const std::string& text : texts) {
            all.push_back(answers_of(re, std::u16string(text.begin(), text.end())));
            all.push_back(answers_of(dtre::regex(re), text));
        }
        return all;
    };

    const dtre::regex shared(pattern, {.cache_bytes = cache_bytes});
    std::vector<std::vector<answers>> results(6);
    std::vector<std::thread> threads;
    threads.reserve(results.size());
    for (auto& result : results) threads.emplace_back([&] { result = work(shared); });
    for (std::thread& thread : threads) thread.join();
    const std::vector<answers> expected = work(dtre::regex(pattern));
    for (const auto& result : results) CHECK(result == expected);
}

TEST_CASE("threads can make and drop regexes that share Unicode classes", "[threads]") {
    std::vector<int> found(4);
    std::vector<std::thread> threads;
    threads.reserve(found.size());
    for (int& count : found)
        threads.emplace_back([&count] {
            for (int i = 0; i < 50; ++i) count += dtre::regex(R"((?u)\w+=)").search("-\u0436=").size() == 3 ? 1 : 0;
        });
    for (std::thread& thread : threads) thread.join();
    CHECK(found == std::vector<int>(4, 50));
}

TEST_CASE("what threads have got from a regex outlives it", "[threads]") {
    std::optional<dtre::regex> re(std::in_place, R"((?<key>\w+)=)");
    std::vector<dtre::regex_result<>> results(4);
    std::vector<decltype(re->search_all(""))> ranges(results.size());
    std::vector<std::thread> threads;
    threads.reserve(results.size());
    for (std::size_t i = 0; i < results.size(); ++i)
        threads.emplace_back([&, i] {
            results[i] = re->search("one= two=");
            ranges[i] = re->search_all("one= two=");
        });
    for (std::thread& thread : threads) thread.join();
    re.reset();
    for (const auto& result : results) CHECK(result["key"] == "one");
    for (const auto& range : ranges) CHECK((*++range.begin())["key"] == "two");
}

TEST_CASE("threads can each have a searcher for one set", "[threads]") {
    const dtre::regex_set rules{R"(<([^>]*)>)", R"(\d{9})"};
    const std::string text = "a <b c> d <e>";
    std::vector<std::string> found(4);
    std::vector<std::thread> threads;
    threads.reserve(found.size());
    for (std::string& all : found)
        threads.emplace_back([&] {
            dtre::regex_searcher searcher(rules);
            for (std::size_t step = 1; step < 12; ++step) all = show_chunked(searcher, text, every(step, text), true);
        });
    for (std::thread& thread : threads) thread.join();
    CHECK(found == std::vector<std::string>(4, "2,7 3,6;10,13 11,12;"));
}
