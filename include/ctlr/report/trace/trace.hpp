#pragma once

#include <ctlr/report/output/document.hpp>
#include <ctlr/report/output/dot.hpp>
#include <ctlr/report/trace/parse_log.hpp>

namespace ctlr {

// The moves of one parse, and the views of them.
class trace {
public:
    explicit trace(detail::parse_log log) : log_(std::move(log)) {}

    bool accepted() const { return log_.failure.empty(); }
    // Why the input was not accepted.
    const std::string& failure() const { return log_.failure; }

    // The numbers of the rules reduced by, in order, without those that were undone.
    std::vector<int> reductions() const {
        std::vector<int> rules;
        for (const step& reduction : lasting_reductions()) rules.push_back(reduction.number);
        return rules;
    }

    // A row shows at most `width` symbols of the stack, and as many of the input.
    std::string steps(report_format format = report_format::text, int width = 30) const {
        detail::grid cells{"Step", "Stack", "Input", "Action"};
        for (const step& each : log_.steps)
            cells.add_row({std::to_string(cells.rows.size()), stack_text(each.top, width, true),
                           input_text(each.position, width, true), action_text(each)});
        return laid_out(cells, format);
    }

    // The rightmost derivation. A handle's position counts symbols from 1.
    std::string derivation(report_format format = report_format::text, int width = 30) const {
        require_acceptance("derivation");
        const auto& g = log_.grammar;
        detail::grid cells{"Sentential form", "Handle", "Position", "Rule"};
        cells.add_row({std::string(g.name(log_.top().symbol))});
        const std::vector<step> made = lasting_reductions();
        for (auto each = made.rbegin(); each != made.rend(); ++each) {
            const int rule = each->number, length = g.data.rule_length(rule);
            std::string form = stack_text(each->top, width, false), handle;
            if (const std::string rest = input_text(each->position, width, false); !rest.empty())
                detail::append_word(form, rest);
            for (int i = 0; i < length; ++i)
                detail::append_word(handle, g.name(g.data.item_symbol.at[g.data.rule_item.at[rule] + i]));
            cells.add_row({form.empty() ? "(empty)" : form, length == 0 ? "(empty)" : handle,
                           std::to_string(log_.at(each->top).depth - length + 1), g.rule_text(rule)});
        }
        return laid_out(cells, format);
    }

    // The parse tree, for Graphviz.
    std::string tree_graph() const {
        require_acceptance("parse tree");
        detail::dot_writer graph("parse_tree", "ordering=out");
        for (std::vector<int> pending{log_.top_index()}; !pending.empty();) {
            const int index = pending.back();
            pending.pop_back();
            const auto& node = log_.at(index);
            const bool is_token = node.rule == detail::parse_log::no_rule;
            graph.node(index, {label_of(node)}, is_token ? "shape=box" : "shape=ellipse");
            if (is_token) continue;
            const std::size_t siblings = pending.size();
            for (int child = node.last_child; child != node.below; child = log_.at(child).below)
                pending.push_back(child);
            for (std::size_t i = pending.size(); i > siblings; --i) graph.edge(index, pending[i - 1]);
            if (pending.size() > siblings) continue;
            graph.node(-index, {std::string(detail::epsilon)}, "shape=plaintext");
            graph.edge(index, -index);
        }
        return graph.take();
    }

private:
    using step = detail::parse_log::step;
    using move = detail::parse_log::move;

    static std::string laid_out(const detail::grid& cells, report_format format) {
        detail::document out(format);
        out.table(cells);
        return out.take();
    }

    void require_acceptance(std::string_view wanted) const {
        if (!accepted()) detail::refuse("there is no ", wanted, ", as the input was not accepted: ", failure());
    }

    std::vector<step> lasting_reductions() const {
        std::vector<step> made;
        for (const step& each : log_.steps) {
            if (each.kind == move::reduce) made.push_back(each);
            if (each.kind == move::undo_reduce) made.pop_back();
        }
        return made;
    }

    // A token shows its text too, unless that is its name.
    std::string label_of(const detail::parse_log::entry& node) const {
        const std::string_view name = log_.grammar.name(node.symbol);
        if (node.position < 0 || log_.input_text.empty() || name.starts_with('"')) return std::string(name);
        return detail::concat(name, ": ", detail::printable(log_.input_text[static_cast<std::size_t>(node.position)]));
    }

    std::string stack_text(int top, int width, bool with_states) const {
        std::vector<int> shown;
        for (; top != 0 && static_cast<int>(shown.size()) < width; top = log_.at(top).below) shown.push_back(top);
        with_states = with_states && log_.at(0).state != detail::parse_log::no_state;
        std::string words = top != 0 ? "..." : with_states ? std::to_string(log_.at(0).state) : "";
        for (auto index = shown.rbegin(); index != shown.rend(); ++index) {
            detail::append_word(words, log_.grammar.name(log_.at(*index).symbol));
            if (with_states) detail::append_word(words, std::to_string(log_.at(*index).state));
        }
        return words;
    }

    std::string input_text(int position, int width, bool with_end_marker) const {
        std::string words;
        for (int at = position; at < static_cast<int>(log_.input.size()); ++at) {
            if (log_.token_at(at) == log_.grammar.data.end_terminal()) {
                if (with_end_marker) detail::append_word(words, log_.token_name(at));
                return words;
            }
            if (at - position >= width) break;
            detail::append_word(words, log_.token_name(at));
        }
        detail::append_word(words, "...");
        return words;
    }

    std::string action_text(const step& each) const {
        switch (each.kind) {
        case move::shift:
            return each.number == detail::parse_log::no_state ? "shift" : detail::concat("shift ", each.number);
        case move::reduce: return detail::concat("reduce ", each.number, ": ", log_.grammar.rule_text(each.number));
        case move::undo_shift: return "undo shift";
        case move::undo_reduce:
            return detail::concat("undo reduce ", each.number, ": ", log_.grammar.rule_text(each.number));
        case move::pop: return "pop";
        case move::assume: return detail::concat("assume ", log_.grammar.name(each.number));
        case move::shift_error: return detail::concat("shift error, to ", each.number);
        case move::discard: return "discard";
        case move::error: return "error";
        case move::accept: return "accept";
        default: return "give up";
        }
    }

    detail::parse_log log_;
};

} // namespace ctlr
