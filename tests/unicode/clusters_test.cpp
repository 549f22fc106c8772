// \X against Unicode's own test of grapheme clusters.
#include "database.hpp"

#include <dtre/regex.hpp>

#include <sstream>
#include <string>
#include <vector>

TEST_CASE("clusters agree with GraphemeBreakTest.txt", "[unicode]") {
    const dtre::regex cluster(R"((?u)\X)");
    for (const auto& fields : dtre::test::database_file("auxiliary/GraphemeBreakTest.txt")) {
        INFO(fields[0]);
        std::u32string text;
        std::vector<std::size_t> breaks;
        std::istringstream items(fields[0]);
        for (std::string item; items >> item;)
            if (item == "÷")
                breaks.push_back(text.size());
            else if (item != "×")
                text += dtre::test::from_hex(item);
        std::vector<std::size_t> found{0};
        for (const auto& match : cluster.search_all(text)) found.push_back(match.offset() + match.size());
        CHECK(found == breaks);
    }
}
