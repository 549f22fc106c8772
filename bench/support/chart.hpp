// Draws a report as SVG: a line for each row and a mark for each engine, on a logarithmic axis, because the figures
// span three orders of magnitude.
#pragma once

#include "support/report.hpp"

namespace bench {

// Up to five engines, the first of which stands out. Empty if none of them ran.
std::string draw_chart(const suite& results, const report& layout);

} // namespace bench
