#pragma once

// Views of a grammar for people: sets, items, tables, graphs and traces. See docs/reports.md.

#include <ctlr/ctlr.hpp>

#include <ctlr/support/enter.hpp>

#include <ctlr/report/report.hpp>
#include <ctlr/report/table_survey.hpp>
#include <ctlr/report/traced.hpp>

#include <ctlr/support/leave.hpp>
