// Recursion would overflow the stack on a long chain. So a node is not printed but replaced by its parts, on a stack
// of work.

#include <lua/outline.hpp>
#include <lua/print.hpp>

#include <algorithm>

namespace lua {
namespace {

using printing::layout;
using printing::outline;
using printing::part;

constexpr std::size_t spaces_per_level = 2;
// The indentation stops growing here, lest the output be quadratic in the depth.
constexpr std::size_t deepest_indent = 100;

bool needs_escape(char c) { return c < ' ' || c > '~' || c == '"' || c == '\\'; }

// It has all three digits, so that a digit after it cannot be taken for part of it.
std::string decimal_escape(char c) {
    constexpr std::size_t width = 3;
    const std::string digits = std::to_string(static_cast<unsigned char>(c));
    std::string escape = "\\";
    escape.append(width - digits.size(), '0');
    return escape + digits;
}

class printer {
public:
    explicit printer(const ast::tree& nodes) : nodes_(nodes) {}

    std::string run() && {
        outline root;
        root.form("chunk", nodes_.root);
        schedule(root);
        while (!work_.empty()) {
            const part next = work_.back();
            work_.pop_back();
            std::visit([this](auto item) { this->write(item); }, next);
        }
        return std::move(out_);
    }

private:
    void schedule(const outline& node) { work_.insert(work_.end(), node.parts.rbegin(), node.parts.rend()); }

    template <class Id>
    void write(Id id) {
        outline node;
        std::visit(node, nodes_[id]);
        schedule(node);
    }

    void write(std::string_view word) { out_ += word; }

    void write(const ast::string* literal) {
        out_ += '"';
        for (const char c : literal->bytes) {
            if (needs_escape(c))
                out_ += decimal_escape(c);
            else
                out_ += c;
        }
        out_ += '"';
    }

    void write(layout mark) {
        switch (mark) {
        case layout::space: out_ += ' '; break;
        case layout::open: out_ += '('; break;
        case layout::close: out_ += ')'; break;
        case layout::indent: ++depth_; break;
        case layout::outdent: --depth_; break;
        case layout::new_line: new_line(); break;
        }
    }

    void new_line() {
        out_ += '\n';
        out_.append(spaces_per_level * std::min(depth_, deepest_indent), ' ');
    }

    const ast::tree& nodes_;
    std::vector<part> work_; // the last comes first
    std::string out_;
    std::size_t depth_ = 0;
};

} // namespace

std::string print(const ast::tree& tree) { return printer(tree).run(); }

} // namespace lua
