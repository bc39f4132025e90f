// Built once for each set of flags, with UNIT naming the result.

#include "unit.hpp"

#ifndef UNIT
#define UNIT plain_unit
#endif

namespace {

bool step(ctlr::lexer<nesting>& lexer, ctlr::push_parser<nesting>& parser) { return parser.feed(lexer.next()); }
double parse(std::string_view text) { return *ctlr::parse<nesting>(text); }

} // namespace

const unit UNIT{sizeof(ctlr::lexer<nesting>) + sizeof(ctlr::push_parser<nesting>), step, parse};
