// Holds what `dtre explain` predicts to what the compiler did.
#include "prediction.hpp"

#include <dtre/match.hpp>

#include <cstdio>

namespace {

template <dtre::fixed_string Pattern>
bool is_predicted() {
    constexpr dtre::pattern_info real = dtre::info<Pattern>;
    const dtre::pattern_info guess = cli::predict_info(Pattern.view());
    std::printf("%s: tier %d, %zu states, %zu bytes; predicted tier %d, %zu states, %zu bytes\n", Pattern.view().data(),
                static_cast<int>(real.engine), real.states, real.table_bytes, static_cast<int>(guess.engine),
                guess.states, guess.table_bytes);
    return guess.engine == real.engine && guess.states == real.states && guess.table_bytes <= real.table_bytes &&
           10 * guess.table_bytes >= 9 * real.table_bytes;
}

template <dtre::fixed_string... Patterns>
bool are_predicted() {
    return (0 + ... + (is_predicted<Patterns>() ? 0 : 1)) == 0;
}

} // namespace

int main() {
    const bool right = are_predicted<R"(\b(\d+)-(\d\d))", R"("[^"]*")", "(?u)[α-ω]+", "(?E)[a-c]+&~(a*)",
                                     "[ab]*a[ab]{30}", R"((?=.{1,40}$)(?:\w{1,20}\.)+)">();
    return right ? 0 : 1;
}
