#pragma once

// ctlr.hpp leaves this out, as merely reading it makes a compiler instantiate the phase.

#include <ctlr/compile/declaration.hpp>
#include <ctlr/support/phase.hpp>

namespace ctlr::detail {

// The grammar as data, for run time or for one constant expression.
template <class G>
constexpr grammar_data<storage::heap> load_grammar() {
    return finish(load_phase<storage::heap>(declared<G>::data)).grammar;
}

} // namespace ctlr::detail
