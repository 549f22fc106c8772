// The geometry and the marks of the chart.
#include "support/chart.hpp"

#include <algorithm>
#include <array>
#include <cmath>
#include <sstream>

namespace bench {
namespace {

constexpr double width = 900, left = 250, right = 865, top = 70, line_height = 18;

// Shapes differ as well as colours, for print and for colour-blind readers.
constexpr std::array marks{
    R"(<circle r="6" fill="#d55e00"/>)",
    R"(<circle r="4.5" fill="none" stroke="#d55e00" stroke-width="1.5"/>)",
    R"(<path d="M-4-4h8v8h-8z" fill="#0072b2"/>)",
    R"(<path d="M0-5l5 9h-10z" fill="#009e73"/>)",
    R"(<path d="M0-5l5 5l-5 5l-5-5z" fill="#555"/>)",
};

struct point {
    std::size_t line, engine;
    double decades;
};

struct plot {
    std::vector<std::string> labels;
    std::vector<point> points;
    int low = 0, high = 0; // powers of ten

    double x(double decades) const { return left + (right - left) * (decades - low) / (high - low); }
    static double y(std::size_t line) { return top + line_height * static_cast<double>(line); }
};

plot collect(const suite& results, const report& layout) {
    plot data;
    for (const report_row& row : layout.rows) {
        if (!results.ran(row.name)) continue;
        // Backwards, so that the first engine is painted over the others.
        for (std::size_t engine = layout.engines.size(); engine-- > 0;)
            if (const auto value = figure(results, layout, row, layout.engines[engine]))
                data.points.push_back({data.labels.size(), engine, std::log10(*value)});
        data.labels.push_back(row.name);
    }
    if (data.points.empty()) return data;
    const auto [least, most] = std::ranges::minmax(data.points, {}, &point::decades);
    data.low = static_cast<int>(std::floor(least.decades));
    data.high = static_cast<int>(std::floor(most.decades)) + 1;
    return data;
}

void draw_text(std::ostream& svg, double x, double y, const char* anchor, const std::string& text) {
    svg << "<text x=\"" << x << "\" y=\"" << y + 4 << "\" text-anchor=\"" << anchor << "\">" << text << "</text>\n";
}

void draw_line(std::ostream& svg, double x1, double y1, double x2, double y2) {
    svg << "<path d=\"M" << x1 << ' ' << y1 << 'L' << x2 << ' ' << y2 << "\" stroke=\"#ddd\"/>\n";
}

void draw_mark(std::ostream& svg, double x, double y, std::size_t engine) {
    svg << "<g transform=\"translate(" << fixed(x, 1) << ' ' << y << ")\">" << marks.at(engine) << "</g>\n";
}

void draw_grid(std::ostream& svg, const plot& data) {
    const double bottom = plot::y(data.labels.size());
    for (int power = data.low; power <= data.high; ++power) {
        draw_line(svg, data.x(power), top - 10, data.x(power), bottom - 10);
        draw_text(svg, data.x(power), bottom, "middle", fixed(std::pow(10, power), std::max(0, -power)));
    }
    for (std::size_t line = 0; line < data.labels.size(); ++line) {
        draw_line(svg, left, plot::y(line), right, plot::y(line));
        draw_text(svg, left - 12, plot::y(line), "end", data.labels[line]);
    }
}

void draw_legend(std::ostream& svg, const report& layout) {
    draw_text(svg, left, 16, "start", layout.title);
    for (std::size_t engine = 0; engine < layout.engines.size(); ++engine) {
        const double x = left + 6 + 120 * static_cast<double>(engine);
        draw_mark(svg, x, 42, engine);
        draw_text(svg, x + 12, 42, "start", layout.engines[engine]);
    }
}

} // namespace

std::string draw_chart(const suite& results, const report& layout) {
    const plot data = collect(results, layout);
    if (data.points.empty()) return "";
    std::ostringstream svg;
    svg << R"(<svg xmlns="http://www.w3.org/2000/svg" font-family="sans-serif" font-size="13" width=")" << width
        << "\" height=\"" << plot::y(data.labels.size() + 1) << "\">\n"
        << R"(<rect width="100%" height="100%" fill="white"/>)" << '\n';
    draw_legend(svg, layout);
    draw_grid(svg, data);
    for (const point& mark : data.points) draw_mark(svg, data.x(mark.decades), plot::y(mark.line), mark.engine);
    svg << "</svg>\n";
    return svg.str();
}

} // namespace bench
