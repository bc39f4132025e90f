#pragma once

namespace ctlr {

// How the tables are built, weakest first.
enum class method { lr0, slr, lalr, ielr, lr1 };

} // namespace ctlr
