#pragma once

#include <protobuf/tree.hpp>

#include <string>

namespace protobuf {

struct parsed {
    ast::file tree;
    std::vector<std::string> errors; // each with its place and source line
};

// The text must outlive the result.
parsed parse(std::string_view text, std::string_view file_name);

} // namespace protobuf
