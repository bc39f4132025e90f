#pragma once

// Texts with an index of their lines, and messages about them from any pass of a compiler. See docs/diagnostics.md.
// It also has `render` for a tree.

#include <ctlr/ctlr.hpp>

#include <ctlr/support/enter.hpp>

#include <ctlr/diagnostics/diagnostic.hpp>
#include <ctlr/diagnostics/tree_text.hpp>

#include <ctlr/support/leave.hpp>
