#pragma once

#include <ctlr/report/error.hpp>
#include <ctlr/text/utf8.hpp>

#include <string>
#include <vector>

namespace ctlr::detail {

inline constexpr std::string_view epsilon = "\xce\xb5";

// Writes a directed graph in Graphviz's language. Nodes are numbers, and labels are printable text.
class dot_writer {
public:
    dot_writer(std::string_view name, std::string_view settings)
        : out_(concat("digraph ", name, " {\n    ", settings, ";\n    node [fontname=\"monospace\"];\n",
                      "    edge [fontname=\"monospace\"];\n")) {}

    // Several lines are set flush left.
    void node(int number, const std::vector<std::string>& texts, std::string_view style) {
        out_ += concat("    ", number, " [");
        open_label();
        for (const std::string& line : texts) {
            write_escaped(line);
            if (texts.size() > 1) out_ += "\\l";
        }
        close_label(style);
    }

    void edge(int from, int to, std::string_view label = "", std::string_view style = "") {
        out_ += concat("    ", from, " -> ", to, " [");
        open_label();
        write_escaped(label);
        close_label(style);
    }

    std::string take() {
        out_ += "}\n";
        return std::move(out_);
    }

private:
    // Graphviz 2 reads no quoted string over 16 KB, but joins strings with `+`.
    static constexpr std::size_t longest_string = 8000;

    void open_label() {
        out_ += "label=\"";
        string_start_ = out_.size();
    }
    void close_label(std::string_view style) { out_ += concat('"', style.empty() ? "" : ", ", style, "];\n"); }

    void write_escaped(std::string_view plain) {
        for (const char c : plain) {
            if (out_.size() - string_start_ > longest_string && !is_continuation(c)) start_another_string();
            if (c == '"' || c == '\\') out_ += '\\';
            out_ += c;
            if (c == '&') out_ += "amp;";
        }
    }
    void start_another_string() {
        out_ += "\" + \"";
        string_start_ = out_.size();
    }

    std::string out_;
    std::size_t string_start_ = 0;
};

} // namespace ctlr::detail
