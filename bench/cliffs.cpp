// The cliff finder: draws patterns from a seed, runs each as a `dtre::regex` on several kinds of text, and lists where
// it is slowest against PCRE2's JIT, and where an engine that was not chosen would have been much faster.
//
// DTRE_SEED picks the patterns, and is drawn at random if it is not set. DTRE_PATTERNS says how many. DTRE_PATTERN runs
// just that one, and DTRE_LISTED says how long the lists may be.
#include "support/drawn_patterns.hpp"
#include "support/inputs.hpp"
#include "support/peers.hpp"
#include "support/regex_jobs.hpp"
#include "support/report.hpp"
#include "support/rule_files.hpp"
#include "support/timing.hpp"

#include <dtre/support/error.hpp>

#include <sys/time.h>

#include <algorithm>
#include <cctype>
#include <cmath>
#include <csetjmp>
#include <csignal>
#include <cstdio>
#include <cstdlib>
#include <optional>

using namespace bench;

namespace {

constexpr std::size_t text_size = 128 << 10;
constexpr double long_enough = 0.05; // Seconds.
constexpr double fast_enough = 5e9;  // Bytes a second. Past this, a ratio tells more of the call than of the search.

struct named_text {
    std::string name, text;
};

struct named_view {
    std::string name;
    std::string_view text;
};

// It ends with a whole character.
std::string_view start_of(std::string_view text, std::size_t size) {
    while (size < text.size() && (static_cast<unsigned char>(text[size]) & 0xC0) == 0x80) --size;
    return text.substr(0, size);
}

std::vector<named_text> all_texts() {
    std::vector<named_text> texts{{"prose", corpus("")},
                                  {"code", corpus("source")},
                                  {"log", corpus("log")},
                                  {"access", corpus("access")},
                                  {"russian", corpus("russian")},
                                  {"chinese", corpus("chinese")},
                                  {"repetitive", ""}};
    for (sampler sample; texts.back().text.size() < text_size;)
        for (const char* const unit : {"z", "ab", "0", " ", "the ", "1.", "A", "-"})
            for (std::size_t times = sample.between(100, 1000); times > 0; --times) texts.back().text += unit;
    for (named_text& each : texts) each.text = start_of(each.text, text_size);
    return texts;
}

// Each kind of text gives as many, and those that it has often are the likelier.
std::vector<std::string> words_of(const std::vector<named_text>& texts) {
    const auto is_letter = [](char c) { return std::isalpha(static_cast<unsigned char>(c)) != 0; };
    std::vector<std::string> words{"Holmes", "password", "TODO", "secret", "https", "Exception", "zzz", "SELECT"};
    sampler sample;
    for (const auto& [name, text] : texts)
        for (int draws = 0; draws < 300 && name != "repetitive"; ++draws) {
            auto first = text.begin() + static_cast<std::ptrdiff_t>(sample.between(1, text.size() - 1));
            while (first != text.begin() && is_letter(first[-1])) --first;
            if (const auto last = std::find_if_not(first, text.end(), is_letter); last - first >= 2)
                words.emplace_back(first, last);
        }
    return words;
}

std::vector<std::vector<std::string>> real_rules() {
    std::vector<std::vector<std::string>> lists(1);
    for (const auto& line : read_table(path(DTRE_SOURCE_DIR) / "bench/everyday_patterns.tsv"))
        lists[0].push_back(line.at(1));
    for (const rule_file& file : rule_files()) lists.push_back(file.rules);
    return lists;
}

// The JIT can take hours, and heeds its match limit only at some places. It holds nothing that a jump would leak.
std::optional<timing> timed_with_alarm(double limit, const job& run) {
    static sigjmp_buf interrupted;
    if (sigsetjmp(interrupted, 1) != 0) return std::nullopt;
    std::signal(SIGALRM, [](int) { siglongjmp(interrupted, 1); });
    const auto microseconds = static_cast<long>(2e6 * limit) + 10'000;
    const itimerval alarm{{}, {microseconds / 1'000'000, microseconds % 1'000'000}};
    const itimerval off{};
    setitimer(ITIMER_REAL, &alarm, nullptr);
    const timing best = timed(run);
    setitimer(ITIMER_REAL, &off, nullptr);
    return best;
}

// An engine that was not chosen may be very slow, so it gets longer and longer starts of the text. Nothing is returned
// once it is known to take more than `limit`.
template <std::invocable<const strings&> Prepare>
std::optional<timing> timed_within(double limit, std::string_view text, Prepare prepare) {
    strings texts(1);
    const job run = prepare(texts);
    for (std::size_t size = text.size() / 256; run && size < text.size() / 2; size *= 4) {
        texts[0] = start_of(text, size);
        if (timed(run, 2).seconds > limit) return std::nullopt;
    }
    texts[0] = text;
    return run ? std::optional(timed(run)) : std::nullopt;
}

// Runs `ours` on all of a text, or if that would take too long, on its start. `texts` is left with what was run.
timing timed_on_enough(const job& ours, strings& texts, std::string_view text) {
    for (std::size_t size = text.size() / 256; size < text.size(); size *= 4) {
        texts[0] = start_of(text, size);
        if (const timing part = timed(ours, 1); part.seconds > long_enough) return timed(ours);
    }
    texts[0] = text;
    return timed(ours);
}

struct finding {
    std::string pattern, text, rival;
    double speed = 0;        // Bytes a second.
    double ratio = INFINITY; // Of that to the rival's.
};

class finder {
public:
    explicit finder(const std::vector<named_text>& texts) : texts_(texts) {}

    // False if either library refuses the pattern.
    bool examine(const std::string& pattern) try {
        const field_row row{"", regex_has_groups(pattern) ? "captures" : "spans", "", "", "", pattern};
        strings texts(1);
        const job ours = regex_model(row, texts);
        if (!pcre2_model(row, texts)) return false;
        finding worst{pattern, "", ""};
        timing slowest;
        named_view hardest;
        for (const named_text& each : texts_) {
            const timing own = timed_on_enough(ours, texts, each.text);
            const named_view on{each.name, texts[0]};
            if (const finding found = beside_jit(row, on, own); found.ratio < worst.ratio) worst = found;
            if (hardest.text.data() != nullptr && speed_of(on, own) >= speed_of(hardest, slowest)) continue;
            slowest = own;
            hardest = on;
        }
        against_jit_.push_back(worst);
        try_other_engines(row, hardest, slowest);
        return true;
    } catch (const dtre::error&) {
        return false;
    }

    // False if an engine gave a wrong answer.
    bool print(std::size_t listed) {
        print_list("Slowest against the JIT, each on its worst text", against_jit_, 1, listed);
        print_list("An engine that was not chosen is three times as fast", against_others_, 1.0 / 3, listed);
        print_list("WRONG: the engines disagree", faults_, INFINITY, listed);
        const auto under = [&](double ratio) {
            return std::ranges::count_if(against_jit_, [=](const finding& each) { return each.ratio < ratio; });
        };
        std::printf("\n%zu patterns. On their worst text, and below 5 GB/s, %td are under half the JIT's speed (target "
                    "%zu) and %td under a tenth (target 0).\nOf all %zu runs, %zu are under half. %zu are left out, "
                    "as the JIT failed or means another thing.\n%zu patterns have an engine three times as fast.\n",
                    against_jit_.size(), under(0.5), against_jit_.size() / 100, under(0.1), runs_, slow_runs_,
                    left_out_, against_others_.size());
        return faults_.empty();
    }

private:
    const std::vector<named_text>& texts_;
    std::vector<finding> against_jit_, against_others_, faults_;
    std::size_t runs_ = 0, slow_runs_ = 0, left_out_ = 0;

    static double speed_of(const named_view& on, timing own) {
        return static_cast<double>(on.text.size()) / own.seconds;
    }

    finding beside_jit(const field_row& row, const named_view& on, timing own) {
        ++runs_;
        if (speed_of(on, own) >= fast_enough) return {};
        const strings texts{on.text};
        const auto jit = timed_with_alarm(own.seconds, pcre2_model(row, texts));
        if (!jit) return {};
        if (jit->count != own.count) return ++left_out_, finding{};
        slow_runs_ += jit->seconds < own.seconds / 2 ? 1U : 0U;
        return {row.pattern, on.name, "JIT", speed_of(on, own), jit->seconds / own.seconds};
    }

    void try_other_engines(const field_row& row, const named_view& on, timing own) {
        finding best{row.pattern, on.name, "", speed_of(on, own)};
        for (const std::string& engine : forced_engines()) {
            const auto other = timed_within(own.seconds / 3, on.text,
                                            [&](const strings& part) { return forced_model(row, part, engine); });
            if (other && other->count != own.count) faults_.push_back({row.pattern, on.name, engine, best.speed, 0});
            if (!other || other->seconds >= best.ratio * own.seconds) continue;
            best.ratio = other->seconds / own.seconds;
            best.rival = engine;
        }
        if (best.ratio < 1.0 / 3 && best.speed < fast_enough) against_others_.push_back(best);
    }

    static void print_list(const std::string& title, std::vector<finding>& list, double below, std::size_t most) {
        std::ranges::sort(list, {}, &finding::ratio);
        if (!list.empty() && list[0].ratio < below) std::printf("\n%s\n ratio    MB/s\n", title.c_str());
        for (std::size_t i = 0; i < std::min(most, list.size()) && list[i].ratio < below; ++i)
            std::printf("%6.3f %7.1f  %-10s %-12s %s\n", list[i].ratio, list[i].speed / 1e6, list[i].text.c_str(),
                        list[i].rival.c_str(), list[i].pattern.c_str());
    }
};

std::size_t setting(const char* name, std::size_t otherwise) {
    const char* const value = std::getenv(name);
    return value != nullptr && *value != '\0' ? std::stoul(value) : otherwise;
}

} // namespace

int main() {
    const std::vector<named_text> texts = all_texts();
    finder cliffs(texts);
    if (const char* const pattern = std::getenv("DTRE_PATTERN")) {
        if (!cliffs.examine(pattern)) std::puts("dtre or PCRE2 refuses that pattern");
    } else {
        const auto seed = static_cast<unsigned>(setting("DTRE_SEED", std::random_device()() % 1'000'000));
        std::printf("\nCliffs, from DTRE_SEED=%u\n", seed);
        pattern_drawer drawer(seed, words_of(texts), real_rules());
        for (std::size_t left = setting("DTRE_PATTERNS", 1000); left > 0;)
            left -= cliffs.examine(drawer.draw()) ? 1U : 0U;
    }
    return cliffs.print(setting("DTRE_LISTED", 20)) ? 0 : 1;
}
