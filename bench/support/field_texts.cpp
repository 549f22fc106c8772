// Loads the texts of the rows, and cuts them into lines.
#include "support/field_texts.hpp"

#include "support/files.hpp"
#include "support/inputs.hpp"
#include "support/samples.hpp"

#include <dtre/support/utf.hpp>

#include <algorithm>
#include <cstdlib>
#include <map>

namespace bench {
namespace {

// A few of the files are not in UTF-8, which the peers must be given.
std::string well_formed(const std::string& text) {
    std::string mended;
    for (std::size_t i = 0; i < text.size();) {
        const dtre::detail::decoded next = dtre::detail::decode(text.data() + i, text.size() - i);
        mended += next.letter == dtre::detail::ill_formed ? "\xEF\xBF\xBD" : text.substr(i, next.units);
        i += next.units;
    }
    return mended;
}

std::string python_library() {
    std::vector<std::string> files;
    for (const auto& entry : std::filesystem::recursive_directory_iterator("/usr/lib/python3.11"))
        if (entry.is_regular_file() && entry.path().extension() == ".py") files.push_back(entry.path());
    std::ranges::sort(files);
    std::string text;
    for (const std::string& file : files) text += read_file(file);
    return well_formed(text);
}

std::string load(const std::string& name) {
    if (name.starts_with('=')) return name.substr(1);
    if (name == "python") return python_library();
    if (name == "unicode") return read_file("/usr/share/unicode/UnicodeData.txt");
    if (name.find('.') == std::string::npos) return corpus(name);
    const char* const shared = std::getenv("DTRE_SHARED");
    if (shared == nullptr) throw std::runtime_error("DTRE_SHARED is not set");
    return read_file(path(shared) / "field" / name);
}

const std::string& field_text(const std::string& name) {
    static std::map<std::string, std::string> loaded;
    if (!loaded.contains(name)) loaded.emplace(name, load(name));
    return loaded.at(name);
}

strings lines_of(std::string_view text, std::size_t most) {
    strings lines;
    for (std::size_t start = 0; start < text.size() && lines.size() < most; start += lines.back().size() + 1)
        lines.push_back(text.substr(start, text.find('\n', start) - start));
    return lines;
}

// A few lines in a fixed order would only train the branch predictor.
strings drawn_from(const strings& lines) {
    sampler sample;
    strings drawn(candidate_count);
    for (std::string_view& line : drawn) line = lines[sample.between(0, lines.size() - 1)];
    return drawn;
}

strings cut(const field_row& row) {
    const std::string_view text = field_text(row.text);
    strings lines = lines_of(text, row.lines == "-" ? text.size() : std::stoul(row.lines));
    if (row.model == "parse") return drawn_from(lines);
    if (row.model.starts_with("grep")) return lines;
    return {text.substr(0, total_size(lines) + lines.size())};
}

std::string stretched(sampler& sample, const std::string& shape, std::size_t length) {
    auto gaps = static_cast<std::size_t>(std::ranges::count(shape, '~'));
    std::size_t left = length - (shape.size() - gaps);
    std::string line;
    for (const char c : shape) {
        const std::size_t share = c == '~' ? left / gaps-- : 0;
        line += c == '~' ? sample.letters("etaoinshrdlu  ", share) : std::string(1, c);
        left -= share;
    }
    return line;
}

} // namespace

const std::string& python_source() { return field_text("python"); }

const strings& texts_of(const field_row& row) {
    static std::map<std::string, strings> made;
    if (!made.contains(row.name)) made.emplace(row.name, cut(row));
    return made.at(row.name);
}

const strings& stretched_lines(const std::string& shape, std::size_t length) {
    constexpr std::size_t all_bytes = 2'000'000;
    static std::map<std::pair<std::string, std::size_t>, std::pair<std::string, strings>> made;
    auto& [storage, lines] = made[{shape, length}];
    if (!lines.empty()) return lines;
    for (sampler sample; storage.size() < all_bytes;) storage += stretched(sample, shape, length) + '\n';
    return lines = lines_of(storage, storage.size());
}

std::size_t total_size(const strings& texts) {
    std::size_t total = 0;
    for (const std::string_view text : texts) total += text.size();
    return total;
}

} // namespace bench
