#pragma once

// Chooses between the moves as Bison's parsers do, which user code can observe: when it reads a token, how it recovers,
// and what it destroys. The host (context.hpp) has
//
//     yyvariables()                  yychar, yylval, yylloc and yynerrs, as token, value, location and error_count
//     yybegin()                      resets those that Bison resets
//     yyread()                       calls yylex; a push parser's gives no value when its one token is used up
//     yyjoin(whole, parts, count)    runs YYLLOC_DEFAULT
//     yyreport(mistake)              tells of a syntax error, and returns false if memory is exhausted
//     yycomplain(message)            calls yyerror
//     yylac                          a constant: is each token checked before it sets off a reduction?
//
// and it may have
//
//     yystart(context)               runs %initial-action
//     yyreword(text)                 translates a message
//     yyhas_usual_locations          a constant that is true unless the user has a YYLLOC_DEFAULT
//     yytraces(), yytrace(move, name, location, print_value)
//     yyguard(call)                  only in C++: returns false if the call threw a syntax_error, which it reports
//     yyfirst_cells, yymost_cells(), yytake_memory(size), yygive_memory(pointer)
//                                    only in C: YYINITDEPTH, YYMAXDEPTH, YYMALLOC and YYFREE

#include <ctlr/drive/values/steering.hpp>
#include <ctlr/parse/call_checks.hpp>
#include <ctlr/parse/result.hpp>
#include <ctlr/yacc/walk.hpp>

#include <optional>

namespace ctlr::yacc {

template <class G, const auto& Symbols>
class parser {
    using call = detail::checked_call<G, true, detail::first_start<G>, void, detail::context_of<G>>;
    static_assert(detail::raised(detail::fail<typename call::fault>));

    using t = detail::tables<G>;
    using state_type = detail::yacc_state<G, Symbols>;
    using host_type = detail::yacc_host<G>;
    using location_type = decltype(detail::context_of<G>::ctlr_payload::location);
    using index = detail::yacc_index<G, Symbols>;
    using walk = detail::yacc_walk<G, Symbols>;
    using step = detail::yacc_step;

    static_assert(!t::is_written_out && !detail::is_repaired<G> && !detail::is_steered<typename state_type::sink_type>,
                  "ctlr: a converted grammar can have no `repair`, no `control` and no rule that is written out, "
                  "until it is parsed by ctlr::parse");

public:
    parser() {
        state_.handler.errors = &errors_;
        context_.shifts_since_error_ = &state_.handler.shifts_since_error;
        if constexpr (requires { state_.stack.store.context; }) state_.stack.store.context = &context_;
    }

    // Parses until the end, or until the host has no token. After the end it starts afresh.
    int run(host_type& host) {
        context_.host_ = &host;
        for (step next = std::exchange(has_begun_, true) ? step::go_on : begin();;) {
            switch (next) {
            case step::go_on: next = move(); break;
            case step::wait: return wants_more;
            case step::decide: next = decide(); break;
            case step::grow: next = state_.make_room() ? step::go_on : step::exhaust; break;
            case step::reject: next = after_rejection(); break;
            case step::report: next = report(); break;
            case step::recover: next = recover(); break;
            case step::accept: return end(accepted);
            case step::abort: return end(aborted);
            case step::leave: return leave();
            default: host.yycomplain(reworded("memory exhausted")); return end(exhausted);
            }
        }
    }

    // Runs the destructors of all that it holds, as after an exception.
    void clean_up() {
        while (token() != no_token || moves().take_from_queue()) moves().discard_lookahead("Cleanup: discarding");
        while (state_.stack.depth() > 0) moves().pop("Cleanup: popping");
        state_.state = 0;
        has_begun_ = false;
    }

    // By their places in the table. Without `yylac` they are those that Bison would name, which may be wrong.
    std::vector<int> expected() {
        std::vector<int> places;
        for (int place = 0; place < index::token_count; ++place)
            if (const detail::symbol_id terminal = index::terminal_at(place); terminal != t::invalid_token)
                if (walk::checks_tokens ? detail::may_take<G>(state_.states(), terminal) : is_listed(terminal))
                    places.push_back(place);
        return places;
    }

private:
    // What `run` returns, as yyparse and yypush_parse do.
    static constexpr int accepted = 0;
    static constexpr int aborted = 1;
    static constexpr int exhausted = 2;
    static constexpr int wants_more = 4;

    detail::yacc_moves<G, Symbols> moves() { return detail::yacc_moves<G, Symbols>(state_); }
    host_type& host() const { return context_.host(); }
    int& token() const { return host().yyvariables().token; }

    const char* reworded(const char* text) const {
        if constexpr (requires { host().yyreword(text); }) text = host().yyreword(text);
        return text;
    }

    // Has the state an action for it, other than the default one?
    bool is_listed(detail::symbol_id terminal) const {
        if (detail::is_fork<G>(state_.state, terminal)) return true;
        return detail::lists_action(t{}, state_.state, terminal) &&
               detail::packed_action(t{}, state_.state, terminal) != detail::action_codes::error;
    }

    step begin() {
        errors_.keep_first(detail::internal{}, 0);
        context_.end_quiet();
        proved_token_ = no_token;
        token() = no_token;
        host().yybegin();
        if constexpr (requires { host().yystart(context_); }) host().yystart(context_);
        moves().load_payload(state_.stack.top()->value.payload, host().yyvariables());
        return std::exchange(context_.asked_, step::go_on);
    }

    int end(int result) {
        const int last_token = token();
        clean_up();
        token() = has_shifted_end_ ? no_token : last_token;
        has_shifted_end_ = false;
        return result;
    }

    int leave() {
        while (state_.stack.depth() > 0) state_.pop();
        has_begun_ = false;
        return context_.result_;
    }

    step move() {
        step next = step::reject;
        if constexpr (walk::template can_unroll<CTLR_FOR_SPEED>)
            next = walk::run_unrolled(state_);
        else
            moves().guarded([&] { next = walk::template run<CTLR_FOR_SPEED>(state_, proved_token_); });
        return next;
    }

    // The lookahead is neither shifted nor sets off a reduction.
    step decide() {
        const detail::symbol_id terminal = index::terminal_of(token());
        if (terminal == t::no_token) { // the scanner has reported an error
            token() = Symbols[detail::yacc_invalid].number;
            // Bison's C++ parser starts it at the last reduction.
            if (!detail::is_cpp_parser<G>) context_.error_start_ = host().yyvariables().location;
            return step::recover;
        }
        if constexpr (detail::may_split<G>)
            if (detail::is_fork<G>(state_.state, terminal)) return split();
        has_shifted_end_ = detail::packed_action(t{}, state_.state, terminal) == t::codes.accept();
        return has_shifted_end_ ? step::accept : step::report;
    }

    // Errors

    step report() {
        const auto own = host().yyvariables();
        if (!context_.is_recovering()) {
            if (!detail::is_glr<G>) ++own.error_count;
            mistake_.found = own.token == no_token ? no_token : index::of_number(own.token);
            mistake_.expected = expected();
            mistake_.location = &own.location;
            detail::write_message(mistake_, Symbols, reworded(detail::format_for(mistake_)));
            if (!host().yyreport(mistake_)) return step::exhaust;
            if (detail::is_glr<G>) ++own.error_count;
        }
        context_.error_start_ = own.location;
        if (state_.handler.shifts_since_error == 0 && own.token != no_token) {
            if (own.token == 0) return step::abort;
            moves().discard_lookahead("Error: discarding");
        }
        return step::recover;
    }

    // A typed action may have returned a `reject`, and so not have asked for anything.
    step after_rejection() {
        const step asked = std::exchange(context_.asked_, step::go_on);
        if (asked == step::go_on) host().yycomplain(state_.sink.refusal.message.view().text);
        state_.pop_rejected_rule();
        if (asked != step::go_on && asked != step::recover) return asked;
        if (!detail::is_cpp_parser<G> && !detail::is_glr<G>) ++host().yyvariables().error_count;
        return step::recover;
    }

    step recover() {
        state_.handler.shifts_since_error = 0;
        proved_token_ = no_token;
        for (;;) {
            if (const detail::state_id target = detail::error_target<G>(state_.state); target != detail::none)
                return moves().shift_error(target) ? step::go_on : step::exhaust;
            if (state_.stack.depth() == 0) return step::abort;
            context_.error_start_ = state_.stack.top()->value.payload.location;
            moves().pop("Error: popping");
        }
    }

    // GLR

    struct scanner_source : detail::plain_source {
        parser& owner;

        bool fetch(state_type&, auto /*view*/, detail::symbol_id& terminal) const {
            walk::read(owner.host(), owner.token());
            terminal = owner.moves().take_lookahead();
            return true;
        }
    };

    step split() {
        state_.mark_stack();
        state_.lookahead.terminal = moves().take_lookahead();
        state_.handler.split(state_);
        const detail::status outcome =
            state_.handler.follow_all_stacks(static_cast<state_type&>(state_), scanner_source{{}, *this});
        if (state_.has_lookahead()) {
            moves().give_back(state_.lookahead.value.payload);
            state_.drop_lookahead();
        }
        if (outcome == detail::status::running) return step::go_on;
        if (outcome == detail::status::accepted) return step::accept;
        if (outcome == detail::status::unexpected_token) return step::report;
        if (outcome == detail::status::rejected) return step::reject;
        if (errors_[0].kind != error_kind::ambiguous) return step::exhaust;
        host().yycomplain(reworded("syntax is ambiguous"));
        return step::abort;
    }

    detail::context_of<G> context_;
    detail::unrollable<state_type, void> state_{0, &context_};
    detail::errors_for<typename state_type::sink_type> errors_;

    mistake<location_type> mistake_; // an action may still read its message
    int proved_token_ = no_token;
    bool has_begun_ = false;
    bool has_shifted_end_ = false;
};

} // namespace ctlr::yacc
