// The `dtre` command: reads the command line, runs one subcommand, and turns what goes wrong into a message.
#include "commands.hpp"

#include <CLI/CLI.hpp>

#include <cstddef>
#include <exception>
#include <iostream>
#include <memory>
#include <string>
#include <utility>

namespace {

void add_grep_flags(CLI::App& command, cli::grep_request& request) {
    command.add_flag("-i,--ignore-case", request.ignore_case, "Ignore case");
    command.add_flag("-F,--fixed-strings", request.fixed_strings, "Take the patterns as plain text");
    command.add_flag("--bytes", request.bytes, "Match bytes rather than UTF-8 characters; \\w and -i are then ASCII");
    command.add_flag("-w,--word-regexp", request.whole_words, "Match only whole words");
    command.add_flag("-x,--line-regexp", request.whole_lines, "Match only whole lines");
    command.add_flag("-v,--invert-match", request.invert, "Select the lines that do not match");
    command.add_flag("-c,--count", request.count, "Print how many lines are selected");
    command.add_flag("-o,--only-matching", request.only_matching, "Print each match rather than its line");
    command.add_flag("-n,--line-number", request.line_numbers, "Print line numbers");
    command.add_flag("-l,--files-with-matches", request.list_matching, "Print the files that have a selected line");
    command.add_flag("-L,--files-without-match", request.list_others, "Print the files that have none");
    command.add_flag("-q,--quiet", request.quiet, "Print nothing, and stop at the first selected line");
    command.add_flag("-s,--no-messages", request.no_messages, "Say nothing of files that cannot be read");
    command.add_flag("-H,--with-filename", request.with_names, "Print the file's name, even for one file");
    command.add_flag("-h,--no-filename", request.without_names, "Do not print it, even for several");
}

/// Without -e, the first operand is the pattern.
void take_pattern(cli::grep_request& request) {
    if (!request.patterns.empty()) return;
    if (request.files.empty()) throw CLI::RequiredError("A pattern");
    request.patterns.push_back(std::move(request.files.front()));
    request.files.erase(request.files.begin());
}

void add_grep(CLI::App& app, int& status) {
    const auto request = std::make_shared<cli::grep_request>();
    CLI::App& command = *app.add_subcommand("grep", "Print the lines that match a pattern");
    command.set_help_flag("--help", "Print this help"); // To grep, -h means something else.
    command.add_option("operands", request->files, "PATTERN [FILE...]; no file, or -, is the standard input");
    command.add_option("-e,--regexp", request->patterns, "A pattern; repeat it for several")->allow_extra_args(false);
    command.add_option("-m,--max-count", request->max_count, "Stop a file after this many selected lines")
        ->check(CLI::NonNegativeNumber);
    add_grep_flags(command, *request);
    command.footer("Patterns are PCRE's, with A&B (both) and ~(A) (not); write \\& and \\~ for the characters.\n"
                   "Both sides of & match the same text, so lines with `a` and no `b` are: -x '.*a.*&~(.*b.*)'\n"
                   "Files are UTF-8, or UTF-16 or UTF-32 with a byte-order mark. Lines end with LF or CRLF.");
    command.callback([request, &status] {
        take_pattern(*request);
        status = cli::grep(*request);
    });
}

void add_explain(CLI::App& app, int& status) {
    const auto pattern = std::make_shared<std::string>();
    const auto most_terms = std::make_shared<std::size_t>(20);
    CLI::App& command = *app.add_subcommand("explain", "Show what the compiler builds for dtre::match<PATTERN>");
    command.add_option("pattern", *pattern, "As in C++: start it with (?E) for & and ~")->required();
    command.add_option("--terms", *most_terms, "How many derived terms to list")
        ->check(CLI::NonNegativeNumber)
        ->capture_default_str();
    command.callback([=, &status] { status = cli::explain(*pattern, *most_terms); });
}

void add_series_options(CLI::App& command, cli::series_request& request) {
    command.add_option("expression", request.expression, "In the algebraic syntax, or a pattern that starts with (?E)")
        ->required();
    command.add_option("-w,--weights", request.weights, "boolean, integers, rationals, reals or min_plus")
        ->capture_default_str();
    command.add_option("-a,--alphabet", request.alphabet, "The letters, as in abc; by default all");
}

void add_dot(CLI::App& app, int& status) {
    const auto request = std::make_shared<cli::series_request>();
    request->weights = "boolean";
    CLI::App& command = *app.add_subcommand("dot", "Write the derived-term automaton of an expression for Graphviz");
    add_series_options(command, *request);
    command.add_flag("-d,--deterministic", request->deterministic, "Determinise it");
    command.add_flag("-b,--breaking", request->breaking, "Split its terms at their sums");
    command.add_option("--max-states", request->max_states, "Give up past this many states")
        ->check(CLI::PositiveNumber)
        ->capture_default_str();
    command.callback([request, &status] { status = cli::dot(*request); });
}

void add_weight(CLI::App& app, int& status) {
    const auto request = std::make_shared<cli::series_request>();
    request->weights = "rationals";
    CLI::App& command = *app.add_subcommand("weight", "Print the weight that an expression gives to each word");
    add_series_options(command, *request);
    command.add_option("words", request->words, "'' is the empty word")->required();
    command.callback([request, &status] { status = cli::weight(*request); });
}

void add_compare(CLI::App& app, int& status) {
    const auto patterns = std::make_shared<std::pair<std::string, std::string>>();
    CLI::App& command = *app.add_subcommand("compare", "Prove two patterns equivalent, or tell them apart by a text");
    command.add_option("first", patterns->first, "As in C++: start it with (?E) for & and ~")->required();
    command.add_option("second", patterns->second, "Likewise")->required();
    command.callback([patterns, &status] { status = cli::compare(patterns->first, patterns->second); });
}

} // namespace

int main(int argc, char** argv) {
    std::ios::sync_with_stdio(false);
    int status = cli::trouble;
    CLI::App app("Regular expressions and weighted series, as derived-term automata.", "dtre");
    app.footer("Exit status: 0 for yes (a line selected, patterns equivalent), 1 for no, 2 for an error.");
    app.require_subcommand(0, 1);
    for (const auto add : {add_grep, add_explain, add_dot, add_weight, add_compare}) add(app, status);
    try {
        app.parse(argc, argv);
        if (app.get_subcommands().empty()) std::cerr << app.help();
    } catch (const CLI::ParseError& problem) {
        return app.exit(problem) == 0 ? cli::yes : cli::trouble;
    } catch (const std::exception& problem) {
        std::cerr << "dtre: " << problem.what() << '\n';
        return cli::trouble;
    }
    if (std::cout.flush()) return status;
    std::cerr << "dtre: cannot write the output\n";
    return cli::trouble;
}
