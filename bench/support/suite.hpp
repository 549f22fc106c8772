// A grid of timed jobs, rows by engines, run by Google Benchmark under the names suite/row/engine.
//
// Jobs are prepared only when they run, so that --benchmark_filter also saves the set-up. Repetitions are interleaved
// and the fastest counts, which is the figure least disturbed by other work on the machine.
#pragma once

#include "support/outcome.hpp"

#include <functional>
#include <map>
#include <optional>
#include <string>

namespace bench {

using job = std::function<outcome()>;

// How an engine's outcome must relate to the others of its row.
enum class check { equal, at_least, none };

struct measurement {
    double seconds = 0;
    outcome result;
};

class suite {
public:
    explicit suite(std::string name, int repetitions = 3) : name_(std::move(name)), repetitions_(repetitions) {}

    // A cell is left empty if `prepare` gives no job.
    void add(const std::string& row, const std::string& engine, std::function<job()> prepare,
             check rule = check::equal);
    void expect_count(const std::string& row, std::size_t count) { expected_[row] = count; }

    // Takes Google Benchmark's flags. False if a job failed or engines disagreed; the reasons are printed.
    bool run(int argc, char** argv);

    std::optional<measurement> find(const std::string& row, const std::string& engine) const;
    std::optional<std::size_t> count(const std::string& row) const;
    bool declined(const std::string& row, const std::string& engine) const;
    bool ran(const std::string& row) const;

private:
    struct cell {
        std::string row, engine;
        std::function<job()> prepare;
        check rule;
        job prepared;
        std::optional<measurement> best;
        std::string error;
        bool declined = false;
    };
    class reporter;

    void register_cells();
    const cell* reference(const std::string& row) const;
    std::string fault(const cell& measured) const;

    std::string name_;
    int repetitions_;
    std::map<std::string, cell> cells_;
    std::map<std::string, std::size_t> expected_;
};

} // namespace bench
