// `import ctlr;` gives the names of all the public headers but <ctlr/yacc.hpp>. See docs/installing.md.

module;

#include <ctlr/document.hpp>
#include <ctlr/report.hpp>
#include <ctlr/source.hpp>
#include <ctlr/stream.hpp>
#include <ctlr/tokens.hpp>
#include <ctlr/unicode.hpp>

export module ctlr;

export namespace ctlr {

// Declaring a grammar
using ctlr::also_in_main, ctlr::as, ctlr::caseless, ctlr::choice, ctlr::conflict_count, ctlr::driver, ctlr::end,
    ctlr::error, ctlr::fixed_string, ctlr::flag, ctlr::grammar, ctlr::group, ctlr::in_tree, ctlr::indentation,
    ctlr::inherited, ctlr::left, ctlr::level, ctlr::levels, ctlr::limits, ctlr::list, ctlr::list1, ctlr::lit,
    ctlr::located, ctlr::main_mode, ctlr::method, ctlr::mode, ctlr::nonassoc, ctlr::nonterminal, ctlr::one_of,
    ctlr::operator+, ctlr::opt, ctlr::or_keyword, ctlr::pattern, ctlr::prec, ctlr::prefer_shift, ctlr::rank,
    ctlr::replace, ctlr::right, ctlr::rule, ctlr::symbols, ctlr::token, ctlr::trailing, ctlr::value_of, ctlr::warnings;

// Ready-made tokens
using ctlr::block_comment, ctlr::line_comment, ctlr::nested_comment, ctlr::quoted_string;

// Actions
using ctlr::checked, ctlr::control, ctlr::reject, ctlr::span;

// Parsing
using ctlr::bad_result_access, ctlr::document, ctlr::parse, ctlr::parse_tree, ctlr::push_parser, ctlr::result,
    ctlr::stream_parser, ctlr::stream_result, ctlr::summary, ctlr::tree, ctlr::verify;

// Lexers
using ctlr::kind, ctlr::kind_of, ctlr::kind_set, ctlr::lexeme, ctlr::lexer, ctlr::lexer_for;

// Errors
using ctlr::column_unit, ctlr::diagnostic, ctlr::diagnostic_of, ctlr::edit, ctlr::edit_kind, ctlr::error_kind,
    ctlr::locate, ctlr::parse_error, ctlr::position, ctlr::render, ctlr::render_options, ctlr::severity, ctlr::source;

// Reports
using ctlr::classification, ctlr::item_list, ctlr::parse_traced, ctlr::printable, ctlr::report, ctlr::report_error,
    ctlr::report_format, ctlr::report_limits, ctlr::report_of, ctlr::runtime_grammar, ctlr::table_survey, ctlr::trace,
    ctlr::traced;

} // namespace ctlr

// Only a lookup by arguments finds this, so GCC would discard it as unused.
namespace ctlr::detail {
using detail::known_properties;
} // namespace ctlr::detail

// For the loops over braces in our templates, GCC looks this up in the importer.
export namespace std {
using std::initializer_list;
} // namespace std
