// A table of routes that does not compile if any path could match two of them.
//
//     route_table [PATH...]
#include <dtre/match.hpp>
#include <dtre/proofs.hpp>

#include <cstdio>
#include <string_view>
#include <vector>

namespace {

template <dtre::fixed_string First, dtre::fixed_string... Rest>
constexpr bool no_overlap = (dtre::disjoint<First, Rest> && ...) && no_overlap<Rest...>;

template <dtre::fixed_string Last>
constexpr bool no_overlap<Last> = true;

template <dtre::fixed_string... Routes>
const char* route_for(std::string_view path) {
    static_assert(no_overlap<Routes...>, "two routes match the same path");
    const char* found = "not found";
    ((found = dtre::match<Routes>(path) ? Routes.bytes : found), ...);
    return found;
}

// Had the third route been just /users/[a-z]+, this is the path that it would have shared with the second.
static_assert(dtre::common_example<"/users/new", "/users/[a-z]+">() == "/users/new");

} // namespace

int main(int argc, char** argv) {
    std::vector<const char*> paths(argv + 1, argv + argc);
    if (paths.empty()) paths = {"/users/42", "/users/new", "/users/newton", "/about"};
    for (const char* path : paths)
        std::printf("%-16s %s\n", path,
                    route_for<R"(/users/\d+)", "/users/new", "(?E)/users/(?:[a-z]+&~(new))", "/static/.+">(path));
}
