#pragma once

// A log as a table of its steps, and as a derivation. `width` is the most symbols that a row shows of the stack, and
// of the input.

#include <ctlr/report/output/grid.hpp>
#include <ctlr/report/trace/parse_log.hpp>

namespace ctlr::detail {

// Without those that were undone, or only tried.
inline std::vector<parse_log::step> lasting_reductions(const parse_log& log) {
    std::vector<parse_log::step> made;
    for (const parse_log::step& each : log.steps) {
        if (each.when == parse_log::timing::tried) continue;
        if (each.kind == parse_log::move::reduce) made.push_back(each);
        if (each.kind == parse_log::move::undo_reduce) made.pop_back();
    }
    return made;
}

// A table of steps shows the states on the stack and the end marker. A sentential form has neither.
enum class shown_as { configuration, sentential_form };

inline std::string stack_text(const parse_log& log, parse_log::entry_id top, int width, shown_as style) {
    std::vector<parse_log::entry_id> shown;
    for (; top != parse_log::bottom && static_cast<int>(shown.size()) < width; top = log.at(top).below)
        shown.push_back(top);

    const state_id initial_state = log.at(parse_log::bottom).state;
    const bool with_states = style == shown_as::configuration && initial_state != parse_log::no_state;
    std::string words;
    if (top != parse_log::bottom)
        words = "...";
    else if (with_states)
        words = std::to_string(initial_state);
    for (auto id = shown.rbegin(); id != shown.rend(); ++id) {
        append_word(words, log.grammar.name(log.at(*id).symbol));
        if (with_states) append_word(words, std::to_string(log.at(*id).state));
    }
    return words;
}

inline std::string input_text(const parse_log& log, int position, int width, shown_as style) {
    std::string words;
    for (int at = position; at < static_cast<int>(log.input.size()); ++at) {
        if (log.token_at(at) == log.grammar.data.end_terminal()) {
            if (style == shown_as::configuration) append_word(words, log.token_name(at));
            return words;
        }
        if (at - position >= width) break;
        append_word(words, log.token_name(at));
    }
    // Either the row is full, or the parser stopped before it had read the end marker.
    append_word(words, "...");
    return words;
}

inline std::string move_text(const named_grammar& g, const parse_log::step& step) {
    using move = parse_log::move;
    switch (step.kind) {
    case move::shift: return step.number == parse_log::no_state ? "shift" : concat("shift ", step.number);
    case move::reduce: return concat("reduce ", step.number, ": ", g.rule_text(step.number));
    case move::match_end:
        return step.number == parse_log::no_state ? "match end" : concat("match end, to ", step.number);
    case move::undo_shift: return "undo shift";
    case move::undo_reduce: return concat("undo reduce ", step.number, ": ", g.rule_text(step.number));
    case move::pop: return "pop";
    case move::assume: return concat("assume ", g.name(step.number));
    case move::shift_error: return concat("shift error, to ", step.number);
    case move::discard: return "discard";
    case move::insert: return concat("insert ", g.name(step.number));
    case move::error: return "error";
    case move::accept: return "accept";
    case move::split: return concat("split ", step.number, " ways");
    case move::die: return "die";
    case move::join: return concat("join in ", step.number);
    case move::merge: return concat("merge readings of ", g.name(step.number));
    case move::decide: return "go on with this stack";
    case move::give_up:
    default: return "give up";
    }
}

inline grid step_grid(const parse_log& log, int width) {
    grid cells{"Step", "Stack", "Input", "Action"};
    std::size_t number = 0;
    for (const parse_log::step& step : log.steps) {
        if (step.when == parse_log::timing::deferred) continue;
        ++number;
        cells.add_row({std::to_string(number), stack_text(log, step.top, width, shown_as::configuration),
                       input_text(log, step.position, width, shown_as::configuration), move_text(log.grammar, step)});
    }
    return cells;
}

inline std::string form_before(const parse_log& log, const parse_log::step& reduction, int width) {
    std::string form = stack_text(log, reduction.top, width, shown_as::sentential_form);
    const std::string rest = input_text(log, reduction.position, width, shown_as::sentential_form);
    if (!rest.empty()) append_word(form, rest);
    return form.empty() ? "(empty)" : form;
}

inline std::string handle_text(const named_grammar& g, rule_id rule) {
    std::string handle;
    for (int place = 0; place < g.data.rule_length(rule); ++place)
        append_word(handle, g.name(g.data.body_symbol(rule, place)));
    return g.data.rule_length(rule) == 0 ? "(empty)" : handle;
}

// The reductions in reverse are a rightmost derivation.
inline grid derivation_grid(const parse_log& log, int width) {
    const named_grammar& g = log.grammar;
    grid cells{"Sentential form", "Handle", "Position", "Rule"};
    cells.add_row({std::string(g.name(log.top().symbol))});
    const std::vector<parse_log::step> made = lasting_reductions(log);
    for (auto reduction = made.rbegin(); reduction != made.rend(); ++reduction) {
        const rule_id rule = reduction->number;
        const int handle_position = log.at(reduction->top).depth - g.data.rule_length(rule) + 1;
        cells.add_row({form_before(log, *reduction, width), handle_text(g, rule), std::to_string(handle_position),
                       g.rule_text(rule)});
    }
    return cells;
}

} // namespace ctlr::detail
