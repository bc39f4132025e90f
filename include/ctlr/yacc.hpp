#pragma once

// What a parser that was converted from Bison runs on. See docs/bison.md.

#include <ctlr/ctlr.hpp>

#include <ctlr/support/enter.hpp>

#include <ctlr/yacc/cpp_types.hpp>
#include <ctlr/yacc/location.hpp>
#include <ctlr/yacc/parser.hpp>

#include <ctlr/support/leave.hpp>
