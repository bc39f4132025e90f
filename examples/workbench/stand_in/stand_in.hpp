#pragma once

// `convert --actions` and `convert --header`: what stands in for the files that Bison writes.

#include <workbench/stand_in/c_source.hpp>
#include <workbench/stand_in/cpp_source.hpp>

namespace workbench {

inline std::string stand_in_source(const conversion& file, const grammar_outline& outline) {
    return file.shape.is_cpp ? cpp_source_writer(file, outline).write() : c_source_writer(file, outline).write();
}

// The source holds the same text, under the same guard.
inline std::string stand_in_header(const conversion& file) {
    const std::string text = file.shape.is_cpp ? cpp_header_writer(file).write() : c_header_writer(file).write();
    return opening_comment(file) + '\n' + text;
}

} // namespace workbench
