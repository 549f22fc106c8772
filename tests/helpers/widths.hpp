// For tests of the vector code: every width that the processor has, and texts next to memory that cannot be read.
#pragma once

#include "helpers/catch.hpp"

#include <dtre/simd/level.hpp>

#include <sys/mman.h>
#include <unistd.h>

#include <algorithm>
#include <cstddef>
#include <string>
#include <string_view>

namespace testing {

namespace simd = dtre::detail::simd;

/// A page between two that cannot be read.
class guarded_page {
public:
    guarded_page() { REQUIRE(mprotect(page(), size_, PROT_READ | PROT_WRITE) == 0); }
    guarded_page(const guarded_page&) = delete;
    guarded_page& operator=(const guarded_page&) = delete;
    ~guarded_page() { munmap(pages_, 3 * size_); }

    std::string_view after_start(const std::string& text, std::size_t gap) { return place(text, gap); }
    std::string_view at_end(const std::string& text) { return place(text, size_ - text.size()); }

private:
    std::size_t size_ = static_cast<std::size_t>(sysconf(_SC_PAGESIZE));
    void* pages_ = mmap(nullptr, 3 * size_, PROT_NONE, MAP_PRIVATE | MAP_ANONYMOUS, -1, 0);

    char* page() { return static_cast<char*>(pages_) + size_; }

    std::string_view place(const std::string& text, std::size_t offset) {
        std::copy(text.begin(), text.end(), page() + offset);
        return {page() + offset, text.size()};
    }
};

template <class Visit>
void for_each_level(Visit visit) {
    for (int level = 0; level <= static_cast<int>(simd::best_level()); ++level) {
        simd::current = static_cast<simd::level>(level);
        visit(level);
    }
}

} // namespace testing
