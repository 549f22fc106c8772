// Makes each kind of call that the compiled library answers.
#include <dtre/fuzzy.hpp>
#include <dtre/language.hpp>
#include <dtre/proofs.hpp>
#include <dtre/regex_set.hpp>

namespace {

// Whatever names the library must also define this.
#if defined(DTRE_COMPILED)
constexpr bool uses_library = true;
#else
constexpr bool uses_library = false;
#endif

bool throws_for(const char* pattern) {
    try {
        static_cast<void>(dtre::regex(pattern));
    } catch (const dtre::error& problem) {
        return problem.code() == dtre::errc::unclosed_group;
    }
    return false;
}

} // namespace

int main() {
    const dtre::regex pair(R"((\w+)=(\d+))");
    dtre::regex_cursor cursor = pair.stream();
    cursor.feed("a=1");
    const bool regex = pair.search("width=640")[2] == "640" && pair.match(u"a=1") && pair.contains(L"a=1") &&
                       !pair.search_all(U"a=1").empty() && cursor.accepts() && cursor != pair.stream();
    const bool compiled = dtre::search<R"((\w+)=(\d+))">("width=640")[1] == "width" &&
                          dtre::match<"a+", dtre::options{.first_tier = dtre::engine::lazy}>("aa");
    const bool others = dtre::regex_set{"x", "="}.contains("a=1").first() == 1 &&
                        dtre::fuzzy_regex("width").search("a widht").cost() == 1 &&
                        dtre::language("[ab]{2}").count(2) == 4 && dtre::prove::equivalent("a+", "aa*");
    return uses_library && regex && compiled && others && throws_for("(") ? 0 : 1;
}
