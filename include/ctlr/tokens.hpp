#pragma once

// Strings and comments for the built-in lexer. See docs/lexing.md.

#include <ctlr/ctlr.hpp>

#include <ctlr/support/enter.hpp>

#include <ctlr/ready_made/comments.hpp>
#include <ctlr/ready_made/quoted_string.hpp>

#include <ctlr/support/leave.hpp>
