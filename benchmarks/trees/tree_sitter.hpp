#pragma once

// tree-sitter with its grammar of Python, as a program would own it.

#include <tree_sitter/api.h>

#include <memory>
#include <string_view>

extern "C" const TSLanguage* tree_sitter_python();

namespace sitter {

using tree = std::unique_ptr<TSTree, decltype(&ts_tree_delete)>;

class parser {
public:
    parser() { ts_parser_set_language(parser_.get(), tree_sitter_python()); }

    tree parse(std::string_view text, const TSTree* edited = nullptr) const {
        return {ts_parser_parse_string(parser_.get(), edited, text.data(), static_cast<std::uint32_t>(text.size())),
                ts_tree_delete};
    }

private:
    std::unique_ptr<TSParser, decltype(&ts_parser_delete)> parser_{ts_parser_new(), ts_parser_delete};
};

} // namespace sitter
