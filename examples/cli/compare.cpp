// `dtre compare`: whether two patterns match the same whole texts, and if not, the shortest text that shows it.
#include "commands.hpp"

#include <dtre/proofs.hpp>

#include <iostream>
#include <optional>
#include <string>

namespace cli {
namespace {

/// In ASCII, since the least text is apt to be made of control characters.
std::string in_quotes(const std::string& text) {
    constexpr const char* digits = "0123456789ABCDEF";
    std::string shown = "\"";
    for (const char c : text) {
        const auto byte = static_cast<unsigned char>(c);
        if (c == '"' || c == '\\') shown += '\\';
        shown +=
            byte < ' ' || byte > '~' ? std::string{'\\', 'x', digits[byte / 16], digits[byte % 16]} : std::string{c};
    }
    return shown + '"';
}

} // namespace

exit_code compare(const std::string& first, const std::string& second) {
    const std::optional<std::string> only_first = dtre::prove::subset_of(first, second).counter_example;
    const std::optional<std::string> only_second = dtre::prove::subset_of(second, first).counter_example;
    if (only_first) std::cout << "only the first matches " << in_quotes(*only_first) << '\n';
    if (only_second) std::cout << "only the second matches " << in_quotes(*only_second) << '\n';
    if (only_first || only_second) return no;
    std::cout << "equivalent\n";
    return yes;
}

} // namespace cli
