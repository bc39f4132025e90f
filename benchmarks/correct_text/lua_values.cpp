#include <correct_text/contenders.hpp>
#include <lua/grammar/grammar.hpp>

namespace {

template <class G>
std::size_t count_statements(std::string_view text) {
    lua::ast::tree tree;
    const auto block = ctlr::parse<G>(text, tree);
    return block ? block->size() : 0;
}

} // namespace

const contenders lua_values{count_statements<lua::grammar>, count_statements<without_repair<lua::grammar>>};
