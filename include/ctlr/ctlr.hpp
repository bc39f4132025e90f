#pragma once

// Declare a grammar as types and parse with it. docs/reference.md describes every name.

#include <ctlr/support/enter.hpp>

// First, because compilers list every include on the way to a failed static_assert.
#include <ctlr/declare/control.hpp>

#include <ctlr/check/fail.hpp>

#include <ctlr/check/drafts.hpp>
#include <ctlr/declare/grammar.hpp>
#include <ctlr/parse/lexer.hpp>
#include <ctlr/parse/parse.hpp>
#include <ctlr/parse/parse_tree.hpp>
#include <ctlr/parse/push_parser.hpp>
#include <ctlr/parse/render.hpp>
#include <ctlr/version.hpp>

#include <ctlr/support/leave.hpp>
