#pragma once

#include <ctlr/compile/settings.hpp>
#include <ctlr/drive/core/stack.hpp>
#include <ctlr/token/slot_layouts.hpp>

#include <memory>

namespace ctlr::detail {

template <class G>
using yacc_host = typename context_of<G>::ctlr_host;

// A slot (token/value_slot.hpp) that also has Bison's untyped value and its location. They go wherever its own value
// goes.
template <class G>
struct yacc_slot : stack_slot<G> {
    typename context_of<G>::ctlr_payload payload;

    void take(yacc_slot& from) {
        stack_slot<G>::take(from);
        payload = from.payload;
    }

    template <class Types>
    void copy_of(yacc_slot& from) {
        stack_slot<G>::template copy_of<Types>(from);
        payload = from.payload;
    }
};

// The stack of a parser in C, which the user's macros size and allocate.
template <class G, class Cell>
    requires requires { yacc_host<G>::yyfirst_cells; }
struct cell_store<yacc_slot<G>, Cell> {
    // Bison's first cell holds no symbol, and it fails as it fills the last.
    static constexpr int unused_cells = 2;
    static constexpr int inline_depth =
        yacc_host<G>::yyfirst_cells > unused_cells ? yacc_host<G>::yyfirst_cells - unused_cells : 1;

    context_of<G>* context = nullptr;

    std::ptrdiff_t greatest_depth(int limit_of_grammar) const {
        const std::ptrdiff_t wanted = context->host().yymost_cells() - unused_cells;
        return wanted < limit_of_grammar ? wanted : limit_of_grammar;
    }
    Cell* allocate(std::size_t count) const {
        auto* const cells = static_cast<Cell*>(context->host().yytake_memory(count * sizeof(Cell)));
        if (cells != nullptr) std::uninitialized_default_construct_n(cells, count);
        return cells;
    }
    void release(Cell* cells, std::size_t count) const {
        std::destroy_n(cells, count);
        context->host().yygive_memory(cells);
    }
};

} // namespace ctlr::detail
