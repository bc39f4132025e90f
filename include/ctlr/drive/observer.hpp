#pragma once

namespace ctlr::detail {

// An observer sees every move; report/ and the parse tree have theirs. It has
//
//     fetched(terminal, span)
//     shifted(terminal, span, state)   where the state is the one that the move leads to
//     reduced(rule, span, state)       likewise
//     accepted()
//     failed(error_kind)
//
// and for recovery
//
//     popped()                         a symbol is taken off the stack
//     assumed(symbol, span, state)     a separator or an ending is pushed without being read
//     discarded(terminal, span)        the lookahead is dropped
//     unread()                         the lookahead is given back, to be fetched again
//     inserted(terminal)               a repair has made up the token that was just fetched
//     deleted(terminal, span)          a repair drops the lookahead
//
// Under GLR it sees the moves of the reading that survives, once that is known. One that wants to see the others has
// `watch(graph)`; see glr/driver.hpp.
struct unobserved {};

} // namespace ctlr::detail
