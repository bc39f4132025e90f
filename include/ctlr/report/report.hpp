#pragma once

#include <ctlr/check/drafts.hpp>
#include <ctlr/report/item_list.hpp>
#include <ctlr/report/json/construction.hpp>
#include <ctlr/report/railroad/sheet.hpp>
#include <ctlr/report/runtime_declaration.hpp>
#include <ctlr/report/trace/backtracker.hpp>
#include <ctlr/report/trace/glr_simulation.hpp>
#include <ctlr/report/trace/trace.hpp>
#include <ctlr/report/views/classes.hpp>
#include <ctlr/report/views/conflicts.hpp>
#include <ctlr/report/views/graphs.hpp>
#include <ctlr/report/views/items.hpp>
#include <ctlr/report/views/merges.hpp>
#include <ctlr/report/views/table.hpp>

namespace ctlr {

// What one method builds from one grammar. Symbols are given by name, and a list of them is in braces or is any
// range of strings. Whatever is wrong throws report_error, or in a constant expression fails the build.
class report {
    using braced_names = std::initializer_list<std::string_view>;

public:
    explicit report(const runtime_grammar& source, ctlr::method how = method::lalr, const report_limits& limits = {})
        : report(detail::runtime_declaration(source).load(), how, limits) {}

    constexpr report(detail::named_grammar named, ctlr::method how, const report_limits& limits)
        : g_(std::move(named)), limits_(limits), built_(detail::construct(g_, how, limits)) {}

    // Queries.

    constexpr detail::table_summary summary() const { return built_.summary(); }
    constexpr bool nullable(std::string_view symbol) const { return built_.properties.nullable.at[g_.symbol(symbol)]; }
    constexpr bool in_first(std::string_view symbol, std::string_view token) const {
        return built_.sets.sets.contains(built_.sets.first(g_.symbol(symbol)), g_.terminal(token));
    }
    constexpr bool in_follow(std::string_view nonterminal, std::string_view token) const {
        const detail::symbol_id symbol = g_.symbol(nonterminal);
        if (symbol < g_.data.terminal_count)
            detail::refuse("only a nonterminal has a FOLLOW set, not ", g_.name(symbol));
        return built_.sets.sets.contains(built_.sets.follow(symbol), g_.terminal(token));
    }
    template <class Names = braced_names>
    constexpr bool is_viable_prefix(const Names& symbols) const {
        return detail::state_after(g_, built_, symbols) != detail::none;
    }
    template <class Names = braced_names>
    constexpr item_list valid_items(const Names& prefix) const {
        return {g_, built_, detail::state_after(g_, built_, prefix)};
    }
    constexpr classification classify() const { return detail::gather_class_evidence(g_, limits_).conclusion(); }

    // Views.

    std::string sets(report_format format = report_format::text) const {
        return view(format, detail::write_sets, built_);
    }
    std::string items(report_format format = report_format::text) const {
        return view(format, detail::write_items, built_);
    }
    std::string merges(report_format format = report_format::text) const {
        return view(format, detail::write_merges, limits_);
    }
    std::string table(report_format format = report_format::text) const {
        return view(format, detail::write_table, built_);
    }
    std::string conflicts(report_format format = report_format::text) const {
        return view(format, detail::write_conflicts, built_, limits_);
    }
    std::string classes(report_format format = report_format::text) const {
        return view(format, detail::write_classes, limits_);
    }
    std::string automaton_graph() const { return detail::draw_automaton(g_, built_); }
    std::string nfa_graph() const { return detail::draw_item_nfa(g_); }
    std::string railroad() const { return detail::railroad_sheet(g_).draw_all(); }
    std::string railroad(std::string_view nonterminal) const {
        return detail::railroad_sheet(g_).draw(g_.symbol(nonterminal));
    }
    std::string json() const { return detail::construction_json(g_, built_, limits_).write(); }

    // Traces.

    template <class Names = braced_names>
    trace parse(const Names& tokens) const {
        constexpr detail::state_id initial_state = 0;
        detail::parse_log log = detail::begin_log(g_, tokens, initial_state);
        if (g_.is_glr) return trace(detail::glr_simulation(std::move(log), built_, limits_).run());
        return trace(detail::run_tables(std::move(log), built_, limits_));
    }
    template <class Names = braced_names>
    trace backtrack(const Names& tokens) const {
        detail::backtracker search(detail::begin_log(g_, tokens, detail::parse_log::no_state));
        return trace(search.run(limits_));
    }

private:
    template <class Writer, class... Facts>
    std::string view(report_format format, Writer write, const Facts&... facts) const {
        detail::document out(format);
        write(out, g_, facts...);
        return out.take();
    }

    detail::named_grammar g_;
    report_limits limits_;
    detail::analysis built_;
};

} // namespace ctlr
