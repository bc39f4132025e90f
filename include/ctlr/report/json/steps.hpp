#pragma once

// A trace, for a program that shows it in its own way. docs/reports.md lists the members.

#include <ctlr/report/output/json.hpp>
#include <ctlr/report/trace/step_tables.hpp>

namespace ctlr::detail {

inline void write_node(json_writer& out, const parse_log& log, const parse_log::entry& node) {
    out.key("symbol").number_or_null(node.symbol);
    out.key("state").number_or_null(node.state);
    out.key("below").number(node.below);
    if (node.rule == none) return;
    std::vector<int> children;
    for (int child = node.last_child; child != node.below; child = log.at(child).below) children.push_back(child);
    std::reverse(children.begin(), children.end());
    out.key("children").numbers(children);
}

inline void write_step(json_writer& out, const parse_log& log, const parse_log::step& step) {
    out.key("top").number(step.top);
    out.key("position").number(step.position);
    out.key("action").text(move_text(log.grammar, step));
    out.key("rule").number_or_null(step.kind == parse_log::move::reduce ? step.number : none);
}

inline std::string steps_as_json(const parse_log& log) {
    json_writer out;
    out.object([&] {
        out.key("input").numbers(log.input);
        out.key("nodes").objects(log.entry_count(), [&](int id) { write_node(out, log, log.at(id)); });
        out.key("steps").array([&] {
            for (const parse_log::step& step : log.steps)
                if (step.when != parse_log::timing::deferred) out.object([&] { write_step(out, log, step); });
        });
        out.key("failure").text(printable(log.failure));
    });
    return out.take();
}

} // namespace ctlr::detail
