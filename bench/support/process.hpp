// Runs another program and measures it.
#pragma once

#include "support/outcome.hpp"

#include <spawn.h>
#include <sys/resource.h>
#include <sys/wait.h>
#include <unistd.h>

#include <stdexcept>
#include <string>
#include <vector>

namespace bench {

inline double in_seconds(const timeval& time) {
    return static_cast<double>(time.tv_sec) + static_cast<double>(time.tv_usec) / 1e6;
}

// Its processor time and peak memory, with those of the programs that it starts. Throws unless it succeeds.
inline outcome run_process(std::vector<std::string> command) {
    std::vector<char*> arguments;
    arguments.reserve(command.size() + 1);
    for (std::string& word : command) arguments.push_back(word.data());
    arguments.push_back(nullptr);
    pid_t child = 0;
    int status = 0;
    rusage usage{};
    if (posix_spawnp(&child, arguments[0], nullptr, nullptr, arguments.data(), environ) != 0 ||
        wait4(child, &status, 0, &usage) != child || status != 0)
        throw std::runtime_error(command[0] + " failed on " + command.back());
    return {.memory = static_cast<std::size_t>(usage.ru_maxrss) * 1024,
            .seconds = in_seconds(usage.ru_utime) + in_seconds(usage.ru_stime)};
}

} // namespace bench
