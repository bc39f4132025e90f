#pragma once

#include <fstream>
#include <string>

namespace ctlr::test {

// The most memory that this process has held. Not by getrusage, whose peak starts at the size of the parent process.
inline long peak_kilobytes() {
    std::ifstream status("/proc/self/status");
    long peak = 0;
    for (std::string word; status >> word;)
        if (word == "VmHWM:") status >> peak;
    return peak;
}

} // namespace ctlr::test
