// Built with -fno-exceptions and -fno-rtti: compile() is then the way to learn of a bad pattern.
#include <dtre/regex.hpp>

int main() {
    const auto good = dtre::regex::compile("a+");
    const auto bad = dtre::regex::compile("a(");
    return good && good->contains("baa") && !bad && bad.error().offset() == 1 ? 0 : 1;
}
