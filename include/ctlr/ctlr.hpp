#pragma once

// Declare a grammar as types and parse with it. docs/reference.md describes every name.

#include <ctlr/declare/grammar.hpp>
#include <ctlr/parse/parse.hpp>
#include <ctlr/parse/push_parser.hpp>
#include <ctlr/parse/render.hpp>
#include <ctlr/parse/tree.hpp>
