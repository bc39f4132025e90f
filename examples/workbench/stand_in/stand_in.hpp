#pragma once

// `convert --actions` and `convert --header`: what stands in for the files that Bison writes.

#include <workbench/stand_in/c_source.hpp>
#include <workbench/stand_in/cpp_source.hpp>

namespace workbench {

inline std::string finished(const conversion& file, const std::string& text) {
    return file.numbered(comment("Converted from " + file.file_name + " by ctlr's workbench.") + "\n\n" + text);
}

inline std::string stand_in_source(const conversion& file, const grammar_outline& outline) {
    return finished(file, file.shape.is_cpp ? cpp_source(file, outline) : c_source(file, outline));
}

// The source holds the same text, under the same guard.
inline std::string stand_in_header(const conversion& file) {
    return finished(file, file.shape.is_cpp ? cpp_header(file) : c_header(file));
}

} // namespace workbench
