// Files that differ in the library's macros must work side by side, whichever copy of a function the linker keeps.
#include <dtre/support/error.hpp>

#include <cstddef>
#include <cstdio>
#include <string>
#include <string_view>

#define DECLARE_PART(name)                                                                                             \
    namespace mixed::name {                                                                                            \
    std::size_t total_size(std::string_view text);                                                                     \
    void compile(std::string_view pattern);                                                                            \
    }

DECLARE_PART(usual)
DECLARE_PART(no_simd)
DECLARE_PART(few_steps)
DECLARE_PART(with_runtime)

namespace {

bool works(std::size_t (*total_size)(std::string_view), void (*compile)(std::string_view)) {
    constexpr std::size_t copies = 300;
    std::string text;
    for (std::size_t i = 0; i < copies; ++i) text += "Sherlock, \"of 221 Baker Street\" ";
    const std::size_t total = total_size(text);
    std::printf("%zu\n", total);
    try {
        compile("a(");
    } catch (const dtre::error& problem) {
        return problem.code() == dtre::errc::unclosed_group && total == copies * (8 + 21 + 3 + 21);
    }
    return false;
}

} // namespace

int main() {
    using namespace mixed;
    const bool right = works(usual::total_size, usual::compile) && works(no_simd::total_size, no_simd::compile) &&
                       works(few_steps::total_size, few_steps::compile) &&
                       works(with_runtime::total_size, with_runtime::compile);
    return right ? 0 : 1;
}
