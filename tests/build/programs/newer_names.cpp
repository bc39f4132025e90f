// Uses every public name that public_names.cpp does not, as that file stays as it was first released.

#include <ctlr/ctlr.hpp>

namespace {

struct words : ctlr::grammar {
    struct name : token<void, "[a-z]+"> {};
    struct from : lit<"from"> {
        static constexpr bool contextual = true;
    };
    using start = list<name, from>;
    static constexpr ctlr::limits limits{.rejections = 5};
};

static_assert(ctlr::verify<words>);

bool lexes_again() {
    ctlr::lexer<words> lexer("from");
    const ctlr::lexeme<words> first = lexer.next();
    return lexer.unread(first.span()) && lexer.next().span() == first.span();
}

} // namespace

int main() { return lexes_again() ? 0 : 1; }
