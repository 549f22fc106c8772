// Lays out results as plain text.
#include "support/report.hpp"

#include <algorithm>
#include <cmath>
#include <iomanip>
#include <iostream>
#include <sstream>

namespace bench {
namespace {

std::string three_digits(double value) { return fixed(value, value < 10 ? 2 : value < 100 ? 1 : 0); }

std::string or_dash(std::optional<double> value) { return value ? three_digits(*value) : "-"; }

// Known only where every peer ran that can: the best of some of them would flatter.
std::optional<double> speed_up(const suite& results, const std::string& row, const ratio& wanted) {
    const auto ours = results.find(row, wanted.engine);
    double fastest = INFINITY;
    for (const std::string& peer : wanted.peers) {
        if (results.declined(row, peer)) continue;
        const auto theirs = results.find(row, peer);
        if (!ours || !theirs) return std::nullopt;
        fastest = std::min(fastest, theirs->seconds);
    }
    return std::isinf(fastest) ? std::nullopt : std::optional(fastest / ours->seconds);
}

std::string verdict(double value, double target) {
    return target > 0 ? " (target " + fixed(target, 1) + (value >= target ? ": met)" : ": MISSED)") : "";
}

void print_summary(const suite& results, const report& layout, const ratio& wanted) {
    std::vector<std::pair<double, std::string>> values;
    for (const report_row& row : layout.rows)
        if (const auto value = speed_up(results, row.name, wanted)) values.emplace_back(*value, row.name);
    if (values.empty()) return;
    double logarithms = 0;
    for (const auto& value : values) logarithms += std::log(value.first);
    const double mean = std::exp(logarithms / static_cast<double>(values.size()));
    const auto [lowest, row] = std::ranges::min(values);
    std::cout << "  " << wanted.title << ": " << wanted.engine << " over "
              << (wanted.peers.size() > 1 ? "the best of " : "");
    for (const std::string& peer : wanted.peers) std::cout << peer << ", ";
    std::cout << "geometric mean " << three_digits(mean) << verdict(mean, wanted.mean_target) << ", lowest "
              << three_digits(lowest) << " on " << row << verdict(lowest, wanted.row_target) << '\n';
}

std::vector<std::string> line_for(const suite& results, const report& layout, const report_row& row) {
    const auto count = results.count(row.name);
    std::vector<std::string> line{row.name, count ? std::to_string(*count) : "-"};
    for (const std::string& engine : layout.engines) line.push_back(or_dash(figure(results, layout, row, engine)));
    for (const ratio& wanted : layout.ratios) line.push_back(or_dash(speed_up(results, row.name, wanted)));
    return line;
}

} // namespace

std::string fixed(double value, int decimals) {
    std::ostringstream text;
    text << std::fixed << std::setprecision(decimals) << value;
    return text.str();
}

void print_table(const std::string& title, const table& lines) {
    if (lines.size() < 2) return;
    std::vector<int> widths(lines.front().size());
    for (const auto& line : lines)
        for (std::size_t i = 0; i < line.size(); ++i) widths[i] = std::max(widths[i], static_cast<int>(line[i].size()));
    std::cout << '\n' << title << '\n';
    for (const auto& line : lines) {
        for (std::size_t i = 0; i < line.size(); ++i)
            std::cout << "  " << (i == 0 ? std::left : std::right) << std::setw(widths[i]) << line[i];
        std::cout << '\n';
    }
}

std::optional<double> figure(const suite& results, const report& layout, const report_row& row,
                             const std::string& engine) {
    const auto measured = results.find(row.name, engine);
    if (!measured) return std::nullopt;
    const double per_second = static_cast<double>(row.amount()) / measured->seconds;
    return layout.shown == unit::megabytes_per_second ? per_second / 1e6 : 1e9 / per_second;
}

void print_report(const suite& results, const report& layout) {
    table lines{{"row", "count"}};
    for (const std::string& engine : layout.engines) lines[0].push_back(engine);
    for (const ratio& wanted : layout.ratios) lines[0].push_back(wanted.title);
    for (const report_row& row : layout.rows)
        if (results.ran(row.name)) lines.push_back(line_for(results, layout, row));
    print_table(layout.title, lines);
    for (const ratio& wanted : layout.ratios) print_summary(results, layout, wanted);
}

} // namespace bench
