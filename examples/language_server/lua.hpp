#pragma once

// All that the server knows of Lua.

#include <language_server/language.hpp>
#include <lua/grammar/grammar.hpp>

namespace lua {

struct language {
    static constexpr auto name = "lua";

    // The compiler's own. That passes over a first line for the shell before it parses, and so here it is a skip.
    struct shell_line : ctlr::pattern<"^#![^\r\n]*"> {};
    struct grammar : lua::grammar {
        using skip = symbols<lua::grammar::skip, shell_line>;
    };

    using tree = ctlr::tree<grammar>;

    static lsp::highlight highlight_of(const tree::node& leaf) {
        using enum lsp::highlight;
        if (leaf.is<syntax::name>()) return variable;
        if (leaf.is<syntax::numeral>()) return number;
        if (leaf.is<syntax::short_string>() || leaf.is<syntax::long_string>()) return string;
        if (leaf.is<ctlr::line_comment<"--">>() || leaf.is<syntax::long_comment>() || leaf.is<shell_line>())
            return comment;
        return none;
    }

    static bool folds(const tree::node& node) {
        return node.is<syntax::function_body>() || node.is<syntax::control_structure>() || node.is<syntax::table>() ||
               node.is<syntax::long_string>() || node.is<syntax::long_comment>();
    }

    static std::vector<lsp::definition> definitions_in(const tree& whole, const tree::node& node) {
        using enum lsp::symbol_kind;
        const auto declaration = node.as<syntax::declaration>();
        if (!declaration) return {};

        if (whole.child<syntax::function_body>(*declaration)) {
            const auto names = whole.children<syntax::name>(*declaration);
            const ctlr::span dotted{names.front().span().begin, names.back().span().end};
            return {{dotted, whole.child<ctlr::lit<":">>(*declaration) ? method : function}};
        }
        std::vector<lsp::definition> all;
        for (const auto& local : whole.children<syntax::local_name>(*declaration))
            if (const auto own = whole.child<syntax::name>(local)) all.push_back({own->span(), variable});
        return all;
    }
};

} // namespace lua
