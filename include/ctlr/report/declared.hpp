#pragma once

// Reports on a declared grammar, and traces of its real parser.

#include <ctlr/compile/heap_grammar.hpp>
#include <ctlr/parse/parse.hpp>
#include <ctlr/report/report.hpp>
#include <ctlr/report/trace/split_recorder.hpp>

namespace ctlr {
namespace detail {

template <class G>
constexpr named_grammar named_grammar_of() {
    static_assert(raised(fail<rule_fault<G>>));
    if constexpr (std::is_void_v<rule_fault<G>>) {
        named_grammar named(load_grammar<G>(), built_names_of<G>.at);
        if constexpr (is_glr<G>) {
            named.is_glr = true;
            for (rule_id rule = 0; rule < named.data.rules.size; ++rule) {
                named.ranks.push(glr_tables<G>::rank_of(rule));
                named.merges.push(glr_tables<G>::merges(rule));
            }
        }
        return named;
    } else {
        return {{}, static_cast<const std::string_view*>(nullptr)}; // the build has failed by now
    }
}

// An observer (drive/observer.hpp) that keeps a log.
struct parse_recorder {
    parse_log log;
    std::string_view source = {}; // empty under a user's lexer
    split_notes split = {};

    template <class Graph>
    split_recorder<Graph> watch(Graph& graph) {
        return {log, split, graph};
    }

    void fetched(symbol_id terminal, span where) {
        const bool is_valid = terminal < log.grammar.data.terminal_count;
        log.input.push_back(is_valid ? terminal : parse_log::invalid_token);
        if (!source.empty()) log.input_text.emplace_back(source.substr(where.begin, where.end - where.begin));
    }
    void shifted(symbol_id terminal, span, state_id state) {
        if (terminal == log.grammar.data.error_terminal)
            log.shift_error(state);
        else
            log.shift(state);
    }
    void reduced(rule_id rule, span, state_id state) {
        if (!split.is_merging) log.reduce_or_match_end(rule, state);
    }
    void accepted() { log.note(parse_log::move::accept); }
    void failed(error_kind what) {
        // Only the first is kept, so only that is worth counting for.
        const int step_number = log.failure.empty() ? log.shown_steps() + 1 : 0;
        log.fail(parse_log::move::error, concat(description_of(what), " at step ", step_number));
    }

    void popped() { log.pop(); }
    void assumed(symbol_id symbol, span, state_id state) { log.assume(symbol, state); }
    void discarded(symbol_id, span) { log.discard(); }
    void inserted(symbol_id terminal) { log.note(parse_log::move::insert, terminal); }
    void deleted(symbol_id, span) { log.discard(); }
    // The log keeps one input for all steps, so the earlier ones also show the token as it is lexed the second time.
    void unread() {
        log.input.pop_back();
        if (!source.empty()) log.input_text.pop_back();
    }

private:
    static const char* description_of(error_kind what) {
        if (what == error_kind::syntax) return "a syntax error";
        if (what == error_kind::lexical) return "a lexical error";
        if (what == error_kind::too_deep) return "the stack is full";
        if (what == error_kind::ambiguous) return "an ambiguity";
        return "an action rejects";
    }
};

template <class Result>
struct traced_result {
    Result result;
    ctlr::trace trace;
};

} // namespace detail

// A conflict does not fail the build here, so this is the way to study one.
template <class G>
constexpr report report_of(method how = detail::method_of<G>, const report_limits& limits = {}) {
    return {detail::named_grammar_of<G>(), how, limits};
}

// Like parse, but it gives `.result` and `.trace`. It is a parser of its own, so parse pays nothing for it.
template <class G, class Start = detail::first_start<G>, class Input, class... Context>
detail::traced_result<result<G, value_of<Start>>> parse_traced(Input&& input, Context&... context) {
    detail::parse_recorder recorder{{detail::named_grammar_of<G>(), detail::start_number<G, Start>}};
    if constexpr (!detail::is_lexer<G, Input> && detail::any_text<Input>) recorder.source = detail::as_text(input);
    auto outcome = detail::parse_observed<G, Start>(std::forward<Input>(input), recorder, context...);
    return {std::move(outcome), trace(std::move(recorder.log))};
}

} // namespace ctlr
