#pragma once

#include <workbench/usage.hpp>

#include <filesystem>
#include <fstream>
#include <random>

namespace workbench {

// A build never sees half of the text: it goes to a new file, which then takes the place of the old.
inline void write_whole(const std::filesystem::path& path, const std::string& text) {
    namespace fs = std::filesystem;
    std::error_code fault;
    const bool is_device = fs::is_other(path, fault);
    const fs::path target = is_device ? path : fs::weakly_canonical(path, fault);
    const fs::path draft = is_device ? path : fs::path(target) += '.' + std::to_string(std::random_device()());

    std::ofstream file(draft, std::ios::binary);
    file << text;
    file.close();
    fault.assign(file ? 0 : errno, std::generic_category());
    if (!is_device && !fault) fs::rename(draft, target, fault);
    if (std::error_code ignored; !is_device) fs::remove(draft, ignored);
    if (fault) throw usage_error("cannot write " + path.string() + ": " + fault.message());
}

} // namespace workbench
