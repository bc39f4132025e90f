#pragma once

// Traces of a declared grammar's real parser.

#include <ctlr/report/declared.hpp>
#include <ctlr/report/trace/split_recorder.hpp>
#include <ctlr/stream/from_istream.hpp>

namespace ctlr {

// In place of G, it has a push_parser or a stream_parser give `.result` and `.trace`.
template <class G>
struct traced;

namespace detail {

// The sink that runs the actions, and keeps a log of the moves.
template <class G>
class trace_sink : public value_sink<G> {
public:
    using transparent = void;

    static constexpr bool needs_spans = true;
    static constexpr bool sees_every_move = true;

    parse_log log;

    trace_sink(state_id start, context_of<G>* given) : value_sink<G>(start, given), log(named_grammar_of<G>(), start) {}

    template <class Graph>
    split_recorder<Graph> watch(Graph& graph) {
        return {log, split_, graph};
    }

    void reads(std::string_view text, std::size_t its_offset) {
        text_ = text;
        offset_ = its_offset;
    }
    void fetched(symbol_id terminal, span where) {
        // A stream may have let go of the text of a token that is fetched again.
        if (!is_empty(where) && where.begin >= offset_ && where.begin - offset_ < text_.size())
            log.input_text[next_place()] = text_.substr(where.begin - offset_, where.end - where.begin);
        log.input.push_back(terminal < tables<G>::terminal_count ? terminal : parse_log::invalid_token);
    }
    // The log keeps one input for all steps, so the earlier ones also show the token as it is lexed the second time.
    void unread() {
        log.input.pop_back();
        log.input_text.erase(next_place());
    }

    void shifted(symbol_id, span, state_id state) { log.shift(state); }
    void reduced(rule_id rule, span, state_id state) {
        if (!split_.is_merging) log.reduce(rule, state);
    }
    void accepted() { log.note(parse_log::move::accept); }

    void inserted(symbol_id terminal) { log.note(parse_log::move::insert, terminal); }
    // Moves that are put off are shown by the tokens that they take.
    void deleted(span, bool is_early) {
        if (is_early)
            unread();
        else
            log.discard();
    }
    void discarded(span) { log.discard(); }
    void assumed(symbol_id symbol, span, state_id state) { log.assume(symbol, state); }
    void popped() { log.pop(); }
    void failed(error_kind what) {
        // Only the first is kept, so only that is worth counting for.
        const int step_number = log.failure.empty() ? log.shown_steps() + 1 : 0;
        log.fail(parse_log::move::error, concat(description_of(what), " at step ", step_number));
    }

private:
    int next_place() const { return static_cast<int>(log.input.size()); }

    static const char* description_of(error_kind what) {
        if (what == error_kind::syntax) return "a syntax error";
        if (what == error_kind::lexical) return "a lexical error";
        if (what == error_kind::too_deep) return "the stack is full";
        if (what == error_kind::ambiguous) return "an ambiguity";
        return "an action rejects";
    }

    std::string_view text_; // empty under a user's lexer
    std::size_t offset_ = 0;
    split_notes split_;
};

template <class Result>
struct traced_result {
    Result result;
    ctlr::trace trace;
};

template <class G>
struct product<traced<G>> : product<G> {
    template <class = G>
    using sink = trace_sink<G>;

    template <class Result>
    using outcome = traced_result<Result>;
    template <class Result>
    static outcome<Result> wrap(Result&& parsed, trace_sink<G>* used) {
        if (used != nullptr) return {static_cast<Result&&>(parsed), trace(std::move(used->log))};
        parse_log empty(named_grammar_of<G>(), 0);
        empty.failure = parsed.error().message;
        return {static_cast<Result&&>(parsed), trace(std::move(empty))};
    }
};

} // namespace detail

// Like parse, but it gives `.result` and `.trace`. It is a parser of its own, so parse pays nothing for it.
template <class G, class Start = detail::first_start<G>, class Input, class... Context>
detail::traced_result<result<G, value_of<Start>>> parse_traced(Input&& input, Context&... context) {
    using call = detail::checked_call<G, true, Start, Input, Context...>;
    static_assert(detail::raised(detail::fail<typename call::fault>));
    if constexpr (call::can_run) {
        std::optional<trace> moves;
        const auto keep_log = [&](detail::trace_sink<G>& sink) { moves.emplace(std::move(sink.log)); };
        auto parsed = detail::parse_whole<traced<G>, Start>(input, detail::address_of_context<G>(context...), keep_log);
        return {std::move(parsed), std::move(moves).value()};
    } else {
        detail::ctlr_what_was_asked_for_is_not_there();
    }
}

template <class G, class Start = detail::first_start<G>, class Input, class... Context>
    requires detail::stream_for<Input, G>
detail::traced_result<stream_result<G, value_of<Start>>> parse_traced(Input&& input, Context&... context) {
    return detail::parse_stream<traced<G>, Start>(input, context...);
}

} // namespace ctlr
