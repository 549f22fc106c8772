// Loads texts from Debian's packages, and generates the others.
#include "support/inputs.hpp"

#include "support/files.hpp"
#include "support/samples.hpp"

#include <algorithm>
#include <cstdlib>
#include <map>

namespace bench {
namespace {

constexpr const char* fortunes = "/usr/share/games/fortunes";
constexpr std::size_t corpus_size = 600'000;

std::string environment(const char* name) {
    const char* value = std::getenv(name);
    return value ? value : "";
}

template <class Iterator>
    requires std::same_as<std::iter_value_t<Iterator>, std::filesystem::directory_entry>
std::vector<path> sorted_files(const Iterator& folder) {
    std::vector<path> files;
    for (const auto& entry : folder)
        if (entry.is_regular_file() && !entry.is_symlink() && entry.path().extension() != ".dat")
            files.push_back(entry.path());
    std::ranges::sort(files);
    return files;
}

// Cut at the end of a line, which keeps UTF-8 well formed.
std::string join_files(const std::vector<path>& files, std::size_t limit) {
    std::string text;
    for (const path& file : files) {
        text += read_file(file);
        if (text.size() > limit) return text.substr(0, text.rfind('\n', limit) + 1);
    }
    return text;
}

std::string generated_log(std::string (sampler::*line)()) {
    sampler sample;
    std::string text;
    while (text.size() < corpus_size) text += (sample.*line)();
    return text;
}

std::string load_corpus(const std::string& name) {
    using std::filesystem::directory_iterator;
    const path folder = fortunes;
    if (name == "source") return join_files(sorted_files(directory_iterator("/usr/include")), corpus_size);
    if (name == "log") return generated_log(&sampler::log_line);
    if (name == "access") return generated_log(&sampler::access_line);
    if (name == "moves") return generated_log(&sampler::move_line);
    if (name == "russian") return join_files(sorted_files(directory_iterator(folder / "ru")), corpus_size);
    if (name == "chinese") return join_files({folder / "tang300", folder / "song100", folder / "chinese"}, corpus_size);
    if (!name.empty()) throw std::runtime_error("no text is called " + name);
    if (const std::string chosen = environment("DTRE_TEXT"); !chosen.empty()) return read_file(chosen);
    return join_files({folder / "literature", folder / "people", folder / "cookie", folder / "computers"}, corpus_size);
}

std::string valid_sample(sampler& sample, const std::string& row, const std::vector<std::string>& alternatives) {
    if (row == "date") return sample.date();
    if (row == "ipv4") return sample.ipv4();
    if (row == "uuid") return sample.uuid();
    if (row == "email") return sample.email();
    if (row == "number") return sample.number();
    if (row == "keyword") return alternatives[sample.between(0, alternatives.size() - 1)];
    throw std::runtime_error("no generator of inputs for the row " + row);
}

// The strings lie side by side, so that fetching them costs every engine as little as it can.
struct candidate_set {
    std::string storage;
    strings views;
};

void fill(candidate_set& set, const std::string& row, const std::string& pattern) {
    sampler sample;
    const std::vector<std::string> alternatives = split(pattern, '|');
    for (std::size_t i = 0; i < candidate_count; ++i) {
        std::string text = valid_sample(sample, row, alternatives);
        if (sample.one_in(5)) text[sample.between(0, text.size() - 1)] = static_cast<char>(sample.between(' ', '~'));
        set.storage += text + '\0';
    }
    for (std::size_t at = 0; at < set.storage.size(); at += set.views.back().size() + 1)
        set.views.emplace_back(&set.storage[at]);
}

} // namespace

const std::string& corpus(const std::string& name) {
    static std::map<std::string, std::string> loaded;
    if (!loaded.contains(name)) loaded.emplace(name, load_corpus(name));
    return loaded.at(name);
}

const strings& main_lines() {
    static const strings all = [] {
        strings found;
        for (std::string_view rest = corpus(""); !rest.empty();
             rest.remove_prefix(std::min(rest.size(), found.back().size() + 1)))
            found.push_back(rest.substr(0, rest.find('\n')));
        return found;
    }();
    return all;
}

const strings& main_text() {
    static const strings one{corpus("")};
    return one;
}

std::string main_text_name() {
    const path chosen = environment("DTRE_TEXT");
    return chosen.empty() ? "Debian's English fortunes" : chosen.filename().string();
}

bool main_text_is_shared() {
    std::error_code absent;
    return equivalent(path(environment("DTRE_SHARED")) / "text/sherlock.txt", environment("DTRE_TEXT"), absent);
}

std::string system_headers() {
    const auto files = sorted_files(std::filesystem::recursive_directory_iterator("/usr/include"));
    std::string text = join_files(files, std::string::npos);
    std::erase(text, '\0');
    return text;
}

const strings& candidates(const std::string& row, const std::string& pattern) {
    static std::map<std::string, candidate_set> generated;
    candidate_set& set = generated[row];
    if (set.views.empty()) fill(set, row, pattern);
    return set.views;
}

std::string random_text(std::string_view alphabet, std::size_t size) { return sampler().letters(alphabet, size); }

} // namespace bench
