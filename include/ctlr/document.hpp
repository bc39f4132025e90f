#pragma once

// A text that keeps its tree while it is edited. See docs/editors.md.

#include <ctlr/ctlr.hpp>

#include <ctlr/support/enter.hpp>

#include <ctlr/document/document.hpp>

#include <ctlr/support/leave.hpp>
