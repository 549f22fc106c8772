// Hands a suite's jobs to Google Benchmark, collects the times and compares the outcomes.
#include "support/suite.hpp"

#include <benchmark/benchmark.h>

#include <algorithm>
#include <cstdio>
#include <exception>
#include <limits>
#include <ostream>
#include <vector>

namespace bench {

// Keeps the times instead of printing them: the tables are printed when all are known.
class suite::reporter : public benchmark::BenchmarkReporter {
public:
    explicit reporter(suite& owner) : owner_(owner) {
        // A filter meant for another suite is no error here.
        SetErrorStream(&silence_);
    }

    bool ReportContext(const Context&) override { return true; }

    void ReportRuns(const std::vector<Run>& runs) override {
        for (const Run& run : runs) {
            auto& best = owner_.cells_.at(run.run_name.function_name).best;
            if (run.run_type != Run::RT_Iteration || !best) continue;
            const double timed = run.real_accumulated_time / static_cast<double>(run.iterations);
            best->seconds = std::min(best->seconds, best->result.seconds > 0 ? best->result.seconds : timed);
        }
    }

private:
    suite& owner_;
    std::ostream silence_{nullptr};
};

void suite::add(const std::string& row, const std::string& engine, std::function<job()> prepare, check rule) {
    cells_[name_ + '/' + row + '/' + engine] = {row, engine, std::move(prepare), rule, {}, {}, {}};
}

void suite::register_cells() {
    for (auto& [name, entry] : cells_) {
        const auto measure = [&timed = entry](benchmark::State& state) {
            try {
                if (!timed.prepared && !timed.declined) timed.prepared = timed.prepare();
                if (!timed.prepared) {
                    timed.declined = true;
                    return state.SkipWithError("declined");
                }
                outcome result;
                for ([[maybe_unused]] auto iteration : state) result = timed.prepared();
                timed.best = {timed.best ? timed.best->seconds : std::numeric_limits<double>::infinity(), result};
            } catch (const std::exception& error) {
                timed.error = error.what();
                timed.best.reset();
                state.SkipWithError(error.what());
            }
        };
        benchmark::RegisterBenchmark(name.c_str(), measure);
    }
}

bool suite::run(int argc, char** argv) {
    // The defaults come first, so that the user's flags override them.
    std::vector<std::string> flags{argv[0], "--benchmark_min_time=0.02", "--benchmark_enable_random_interleaving=true",
                                   "--benchmark_repetitions=" + std::to_string(repetitions_)};
    flags.insert(flags.end(), argv + 1, argv + argc);
    std::vector<char*> arguments;
    arguments.reserve(flags.size());
    for (std::string& flag : flags) arguments.push_back(flag.data());
    int size = static_cast<int>(arguments.size());
    benchmark::Initialize(&size, arguments.data());
    if (benchmark::ReportUnrecognizedArguments(size, arguments.data())) return false;

    register_cells();
    reporter collector(*this);
    benchmark::RunSpecifiedBenchmarks(&collector);

    bool sound = true;
    for (const auto& [name, measured] : cells_)
        if (const std::string reason = fault(measured); !reason.empty()) {
            std::printf("FAILED %s: %s\n", name.c_str(), reason.c_str());
            sound = false;
        }
    return sound;
}

// The last by name, which is a peer rather than dtre wherever one ran.
const suite::cell* suite::reference(const std::string& row) const {
    const cell* last = nullptr;
    for (const auto& [name, other] : cells_)
        if (other.row == row && other.best && other.rule == check::equal) last = &other;
    return last;
}

std::string suite::fault(const cell& measured) const {
    const cell* other = reference(measured.row);
    if (!measured.best || !other || measured.rule == check::none) return measured.error;
    const outcome& ours = measured.best->result;
    const outcome& theirs = other->best->result;
    const bool known = expected_.contains(measured.row);
    const std::size_t count = known ? expected_.at(measured.row) : theirs.count;
    if (measured.rule == check::at_least ? ours.count < count : ours.count != count)
        return "counted " + std::to_string(ours.count) + ", against " + std::to_string(count) +
               (known ? " expected" : " by " + other->engine);
    if (measured.rule == check::equal && ours.checksum != theirs.checksum)
        return "the same count as " + other->engine + ", but other spans";
    return "";
}

std::optional<measurement> suite::find(const std::string& row, const std::string& engine) const {
    const auto found = cells_.find(name_ + '/' + row + '/' + engine);
    return found == cells_.end() ? std::nullopt : found->second.best;
}

std::optional<std::size_t> suite::count(const std::string& row) const {
    const cell* agreed = reference(row);
    return agreed ? std::optional(agreed->best->result.count) : std::nullopt;
}

bool suite::declined(const std::string& row, const std::string& engine) const {
    const auto found = cells_.find(name_ + '/' + row + '/' + engine);
    return found != cells_.end() && found->second.declined;
}

bool suite::ran(const std::string& row) const {
    return std::ranges::any_of(cells_, [&](const auto& named) { return named.second.row == row && named.second.best; });
}

} // namespace bench
