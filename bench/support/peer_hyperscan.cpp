// The job for Hyperscan, in block mode and without the start of a match, which is its fastest use. Hyperscan exists
// only for x86, so the benchmarks also build without it.
#include "support/peers.hpp"

#include <memory>
#include <stdexcept>

#if __has_include(<hs/hs.h>)
#include <hs/hs.h>

namespace bench {
namespace {

std::shared_ptr<hs_database_t> compile(const flagged_pattern& pattern) {
    unsigned options = 0;
    if (pattern.caseless) options |= HS_FLAG_CASELESS;
    if (pattern.multiline) options |= HS_FLAG_MULTILINE;
    if (pattern.unicode) options |= HS_FLAG_UTF8 | HS_FLAG_UCP;
    hs_database_t* database = nullptr;
    hs_compile_error_t* error = nullptr;
    if (hs_compile(pattern.body.c_str(), options, HS_MODE_BLOCK, nullptr, &database, &error) == HS_SUCCESS)
        return {database, hs_free_database};
    const std::string message = error->message;
    hs_free_compile_error(error);
    throw std::runtime_error(message);
}

std::shared_ptr<hs_scratch_t> scratch_for(const hs_database_t* database) {
    hs_scratch_t* scratch = nullptr;
    if (hs_alloc_scratch(database, &scratch) != HS_SUCCESS) throw std::runtime_error("no scratch space for Hyperscan");
    return {scratch, hs_free_scratch};
}

int count_end(unsigned, unsigned long long, unsigned long long, unsigned, void* total) {
    ++static_cast<outcome*>(total)->count;
    return 0;
}

} // namespace

bool has_hyperscan() { return hs_valid_platform() == HS_SUCCESS; }

job hyperscan_search(const std::string& pattern, std::string_view text) {
    const auto database = compile(flagged_pattern(pattern));
    return [database, scratch = scratch_for(database.get()), text] {
        outcome total;
        hs_scan(database.get(), text.data(), static_cast<unsigned>(text.size()), 0, scratch.get(), count_end, &total);
        return total;
    };
}

} // namespace bench
#else
bool bench::has_hyperscan() { return false; }

bench::job bench::hyperscan_search(const std::string&, std::string_view) {
    throw std::runtime_error("built without Hyperscan");
}
#endif
