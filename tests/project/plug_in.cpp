// A plug-in with a pattern that uses the static cache. UNIT is the type of its text.
#include <dtre/match.hpp>

#include <string_view>

#if !defined(UNIT)
#define UNIT char
#endif

extern "C" std::size_t size_of_match() {
    constexpr dtre::fixed_string pattern = "x([ab]*)a([ab]{14})(?<=ab)b";
    static_assert(dtre::exact_info<pattern>.search == dtre::search_engine::cached || !dtre::detail::has_static_cache);
    constexpr std::string_view letters = "--xbaabababababababb-";
    UNIT text[letters.size()];
    for (std::size_t i = 0; i < letters.size(); ++i) text[i] = static_cast<UNIT>(letters[i]);
    return dtre::search<pattern>(std::basic_string_view<UNIT>(text, letters.size())).size();
}
