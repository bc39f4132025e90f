#pragma once

// Chooses between the moves as Bison's parsers do, which user code can observe: when it reads a token, how it recovers,
// and what it destroys. The host (context.hpp) has
//
//     yyvariables()                  yychar, yylval, yylloc and yynerrs, as token, value, location and error_count
//     yybegin()                      runs %initial-action
//     yyread()                       calls yylex; a push parser's gives no value when its one token is used up
//     yyjoin(whole, parts, count)    runs YYLLOC_DEFAULT
//     yyreport(mistake)              tells of a syntax error, and returns false if memory is exhausted
//     yycomplain(message)            calls yyerror
//     yylac                          a constant: is each token checked before it sets off a reduction?
//
// and it may have
//
//     yyguard(call)                  only in C++: returns false if the call threw a syntax_error, which it reports
//     yytraces(), yytrace(move, name, location, print_value)

#include <ctlr/drive/values/steering.hpp>
#include <ctlr/parse/call_checks.hpp>
#include <ctlr/parse/result.hpp>
#include <ctlr/yacc/moves.hpp>

#include <optional>

namespace ctlr::yacc {

template <class G, const auto& Symbols>
class parser {
    using call = detail::checked_call<G, true, detail::first_start<G>, void, detail::context_of<G>>;
    static_assert(detail::raised(detail::fail<typename call::fault>));

    using t = detail::tables<G>;
    using state_type = detail::yacc_state<G, Symbols>;
    using host_type = typename detail::context_of<G>::ctlr_host;
    using value_type = decltype(detail::context_of<G>::ctlr_payload::value);
    using location_type = decltype(detail::context_of<G>::ctlr_payload::location);
    using index = detail::yacc_index<G, Symbols>;
    using step = detail::yacc_step;

    static constexpr bool is_cpp = requires(host_type& own, void (&work)()) { own.yyguard(work); };
    // Under canonical LR(1) Bison makes no default reductions. ctlr's tables have them unless there are `error` rules.
    static constexpr bool avoids_defaults = detail::method_of<G> == method::lr1 && t::error_terminal == detail::none;
    static constexpr bool checks_tokens = host_type::yylac || avoids_defaults;

    static_assert(!t::is_written_out && !detail::is_repaired<G> && !detail::is_steered<typename state_type::sink_type>,
                  "ctlr: a converted grammar can have no `repair`, no `control` and no rule that is written out, "
                  "until it is parsed by ctlr::parse");

public:
    parser() {
        state_.handler.errors = &errors_;
        context_.shifts_since_error_ = &state_.handler.shifts_since_error;
    }

    // Parses until the end, or until the host has no token. After the end it starts afresh.
    int run(host_type& host) {
        context_.host_ = &host;
        if (!std::exchange(has_begun_, true)) begin();
        for (step next = step::go_on;;) {
            switch (next) {
            case step::go_on: next = move(); break;
            case step::wait: return wants_more;
            case step::report: next = report(); break;
            case step::recover: next = recover(); break;
            case step::accept: return end(accepted);
            case step::abort: return end(aborted);
            default: host.yycomplain("memory exhausted"); return end(exhausted);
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
                if (checks_tokens ? would_take(terminal) : is_listed(terminal)) places.push_back(place);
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

    bool would_take(detail::symbol_id terminal) const { return detail::may_take<G>(state_.states(), terminal); }

    // Has the state an action for it, other than the default one?
    bool is_listed(detail::symbol_id terminal) const {
        if (detail::is_fork<G>(state_.state, terminal)) return true;
        return detail::lists_action(t{}, state_.state, terminal) &&
               detail::packed_action(t{}, state_.state, terminal) != detail::action_codes::error;
    }

    void begin() {
        errors_.keep_first(detail::internal{}, 0);
        context_.end_quiet();
        proved_token_ = no_token;
        token() = no_token;
        host().yybegin();
        moves().load(state_.stack.top()->value.payload, detail::none);
    }

    int end(int result) {
        const int last_token = token();
        clean_up();
        token() = has_shifted_end_ ? no_token : last_token;
        has_shifted_end_ = false;
        return result;
    }

    // The moves

    step move() {
        const detail::state_id state = state_.state;
        if (!avoids_defaults && detail::needs_no_lookahead(t{}, state))
            return reduce(detail::default_action_of(t{}, state));
        // Only a state that takes nothing lists the invalid token, unless it has forks. Bison then reads none.
        if (!detail::may_split<G> && detail::lists_action(t{}, state, t::invalid_token)) return step::report;
        if (token() == no_token && !moves().take_from_queue())
            if (const step read = read_token(); read != step::go_on) return read;

        const int place = index::of_number(token());
        if (place == detail::yacc_error) { // the scanner has reported it
            token() = Symbols[detail::yacc_invalid].number;
            return is_cpp ? step::recover : recover_from(host().yyvariables().location);
        }
        return act_on(index::terminal_at(place));
    }

    step read_token() {
        std::optional<int> read;
        if constexpr (is_cpp) {
            if (!host().yyguard([&] { read = host().yyread(); })) return step::recover;
        } else {
            read = host().yyread();
        }
        if (!read) return step::wait;
        token() = *read < 0 ? 0 : *read;
        proved_token_ = no_token;
        return step::go_on;
    }

    step act_on(detail::symbol_id terminal) {
        const detail::action_code code = detail::packed_action(t{}, state_.state, terminal);
        if (t::codes.is_shift(code)) {
            if (!moves().shift(detail::action_codes::target_of(code))) return step::exhaust;
            proved_token_ = no_token;
            return step::go_on;
        }
        if (code == t::codes.accept()) {
            has_shifted_end_ = true;
            return step::accept;
        }
        if (code == detail::action_codes::error)
            return detail::is_fork<G>(state_.state, terminal) ? split() : step::report;
        if (t::codes.rule_of(code) == t::end_matching_rule) return shift_end(code);

        if (checks_tokens && proved_token_ != token()) {
            if (!would_take(terminal)) return step::report;
            proved_token_ = token();
        }
        return reduce(code);
    }

    step reduce(detail::action_code code) {
        const detail::rule_id rule = t::codes.rule_of(code);
        const detail::status outcome = detail::reduce_to(state_, rule, state_.goto_after(rule));
        if (outcome != detail::status::running)
            return outcome == detail::status::rejected ? after_rejection() : step::exhaust;
        // That is where Bison's C++ parser starts an error that the scanner has reported.
        if constexpr (is_cpp) error_start_ = context_.location();
        return step::go_on;
    }

    // The tables match the end by an empty rule. Bison shifts it, and then asks the scanner again.
    step shift_end(detail::action_code code) {
        if (const step next = reduce(code); next != step::go_on) return next;
        moves().load(state_.stack.top()->value.payload, detail::yacc_end);
        ++state_.handler.shifts_since_error;
        token() = no_token;
        return step::go_on;
    }

    // Errors

    step report() {
        const auto own = host().yyvariables();
        if (!context_.is_recovering()) {
            ++own.error_count;
            const int found = own.token == no_token ? no_token : index::of_number(own.token);
            mistake<location_type> made{.found = found, .expected = expected(), .location = &own.location};
            made.message = detail::yacc_message(made, Symbols);
            if (!host().yyreport(made)) return step::exhaust;
        }
        error_start_ = own.location;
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
        ++host().yyvariables().error_count;
        return recover_from(context_.location());
    }

    step recover_from(const location_type& start) {
        error_start_ = start;
        return step::recover;
    }

    step recover() {
        state_.handler.shifts_since_error = 0;
        proved_token_ = no_token;
        for (;;) {
            if (const detail::state_id target = detail::error_target<G>(state_.state); target != detail::none) {
                if (!moves().shift_error(target, error_start_)) return step::exhaust;
                // Bison's C parsers give `error` the value of yylval, and its deterministic C++ parser a zero.
                if (is_cpp && !detail::is_glr<G>) state_.stack.top()->value.payload.value = value_type{};
                return step::go_on;
            }
            if (state_.stack.depth() == 0) return step::abort;
            error_start_ = state_.stack.top()->value.payload.location;
            moves().pop("Error: popping");
        }
    }

    // GLR

    struct scanner_source : detail::plain_source {
        parser& owner;

        bool fetch(state_type& state, auto /*view*/, detail::symbol_id& terminal) const {
            owner.read_token();
            terminal = state.receive(owner.moves().take_lookahead());
            return true;
        }
    };

    step split() {
        if constexpr (detail::may_split<G>) {
            state_.mark_stack();
            state_.lookahead.terminal = state_.receive(moves().take_lookahead());
            state_.handler.split(state_);
            const detail::status outcome = state_.handler.follow_all_stacks(state_, scanner_source{{}, *this});
            if (state_.has_lookahead()) {
                moves().give_back(state_.lookahead.value.payload);
                state_.drop_lookahead();
            }
            return after_split(outcome);
        } else {
            return step::report;
        }
    }

    step after_split(detail::status outcome) {
        if (outcome == detail::status::running) return step::go_on;
        if (outcome == detail::status::accepted) return step::accept;
        if (outcome == detail::status::unexpected_token) return step::report;
        if (outcome == detail::status::rejected) return after_rejection();
        if (errors_[0].kind != error_kind::ambiguous) return step::exhaust;
        host().yycomplain("syntax is ambiguous");
        return step::abort;
    }

    detail::context_of<G> context_;
    state_type state_{0, &context_};
    detail::error_list<G> errors_;

    location_type error_start_{};
    int proved_token_ = no_token; // since the last shift
    bool has_begun_ = false;
    bool has_shifted_end_ = false;
};

} // namespace ctlr::yacc
