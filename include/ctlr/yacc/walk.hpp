#pragma once

// The loop of drive/core/table_walk.hpp, with the lookahead where Bison has it: in the user's variables. It makes few
// calls, as projects run their parsers unoptimised too.

#include <ctlr/drive/engine.hpp>
#include <ctlr/yacc/moves.hpp>

namespace ctlr::detail {

template <class G, const auto& Symbols>
class yacc_walk {
    using t = tables<G>;
    using index = yacc_index<G, Symbols>;
    using moves = yacc_moves<G, Symbols>;
    using state_type = yacc_state<G, Symbols>;

    // Under canonical LR(1) Bison never reduces by default.
    static constexpr bool avoids_defaults = method_of<G> == method::lr1 && built<G>::reduces_by_default;

public:
    // Is each token tried on the states before it sets off a reduction?
    static constexpr bool checks_tokens = yacc_host<G>::yylac || avoids_defaults;

    // Makes moves until it needs a decision. `proved_token` has passed that check since the last shift.
    template <bool ForSpeed>
    CTLR_NOINLINE static yacc_step run(state_type& parser, int& proved_token) {
        using chains = mp::mp_eval_if_c<!skips_chains, void, all_chains, typename state_type::sink_type>;
        using hints = either<ForSpeed, goto_hints<G, chains>, no_hints<G, chains>>;
        using actions = typename state_type::sink_type::template reducers<state_type, hints>;
        constexpr bool inlines_actions =
            CTLR_OPTIMISES && machine<state_type>::has_small_values && t::rule_count <= most_inlined_rules;

        yacc_host<G>& host = parser.sink.context->host();
        const auto own = host.yyvariables();
        for (registers r{parser};;) {
            if constexpr (avoids_defaults) r.state = plain_code(t{}, r.state);
            action_code action = r.state - t::shift_reduce_offset;
            if (!is_shift_reduce(t{}, r.state)) {
                action = default_action_of(t{}, r.state);
                if (avoids_defaults || !needs_no_lookahead(t{}, r.state)) {
                    if (own.token == yacc::no_token) {
                        if (has_dead_ends && is_dead_end(t{}, r.state)) return yacc_step::report;
                        if (!may_split<G> || !moves(parser).take_from_queue())
                            if (const yacc_step next = read(host, own.token); next != yacc_step::go_on) return next;
                        if constexpr (checks_tokens) proved_token = yacc::no_token;
                    }
                    const symbol_id terminal = index::terminal_of(own.token);
                    if (terminal == t::no_token) [[unlikely]]
                        return yacc_step::decide;
                    action = action_entry(t{}, r.state, terminal);

                    if (begins_with_shift(t{}, action)) {
                        if (parser.stack.must_pause_at(r.top)) [[unlikely]]
                            return yacc_step::grow;
                        r.top.push(r.state);
                        r.state = action;
                        moves::load(r.top->value, own);
                        note_shift(parser, r.top, own.token);
                        continue;
                    }
                    if (!t::codes.is_reduction(action)) [[unlikely]]
                        return yacc_step::decide;
                    if (checks_tokens && proved_token != own.token && !is_end_rule(t::codes.rule_of(action))) {
                        if (!may_take<G>(present_states<top_type>{r.top, r.state}, terminal)) return yacc_step::report;
                        proved_token = own.token;
                    }
                }
            }

            const rule_id rule = t::codes.rule_of(action);
            reduced<top_type> made;
            if constexpr (inlines_actions)
                made =
                    dispatch<actions::count>(rule - first_declared_rule, cases_of<actions>{}, parser, r.top, r.state);
            else
                made = actions::at[rule - first_declared_rule](parser, r.top, r.state);
            r.top = made.top;
            if (made.outcome != status::running) [[unlikely]]
                return made.outcome == status::rejected ? yacc_step::reject : yacc_step::grow;
            r.state = hints::follow(made.hint, rule, r.top, skips_chains ? index::terminal_of(own.token) : t::no_token);

            if (is_end_rule(rule)) {
                moves::load_payload(r.top->value.payload, own);
                note_shift(parser, r.top, own.token);
            }
        }
    }

    // The same, by the unrolled driver.
    static yacc_step run_unrolled(unrollable<state_type, void>& parser) {
        parser.lookahead.terminal = t::no_token;
        const status stop = ascent<unrolled_steps>::run(parser, &parser.sink.context->host());
        if (stop == status::needs_room) return yacc_step::grow;
        return stop == status::rejected ? yacc_step::reject : yacc_step::decide;
    }

    // Calls yylex. A push parser may have to wait, and a scanner in C++ may throw a syntax_error.
    CTLR_ALWAYS_INLINE static yacc_step read(yacc_host<G>& host, int& token) {
        int number = 0;
        if constexpr (is_cpp_parser<G>) {
            if (!host.yyguard([&] { number = host.yyread(); })) return yacc_step::recover;
        } else if constexpr (std::is_same_v<decltype(host.yyread()), int>) {
            number = host.yyread();
        } else {
            const auto pushed = host.yyread();
            if (!pushed) return yacc_step::wait;
            number = *pushed;
        }
        token = number < 0 ? 0 : number;
        return yacc_step::go_on;
    }

private:
    using top_type = typename state_type::top_type;

    // Nothing may be able to tell that a unit rule was passed over.
    static constexpr bool skips_chains = requires {
        requires yacc_host<G>::yyhas_usual_locations && !can_trace<G> && !checks_tokens;
        requires skips_unit_chains<typename state_type::sink_type>;
    };

    // They go back to the parser when the loop is left, also by an exception.
    struct registers {
        state_type& parser;
        top_type top = parser.stack.top();
        state_id state = parser.state;

        CTLR_INLINE ~registers() {
            parser.stack.top() = top;
            parser.state = plain_code(t{}, state);
        }
    };

    // Only a state that takes nothing lists the invalid token, unless it has forks. Bison then reads no token.
    static constexpr bool is_dead_end(const auto& packed, state_id state) {
        return !may_split<G> && lists_action(packed, state, t::invalid_token);
    }
    static constexpr bool has_dead_ends = [] {
        for (state_id state = 0; state < t::state_count; ++state)
            if (is_dead_end(built<G>::packed, state)) return true;
        return false;
    }();

    // The tables match the end by an empty rule. Bison shifts it, and then asks the scanner again.
    CTLR_ALWAYS_INLINE static constexpr bool is_end_rule(rule_id rule) {
        return t::end_matching_rule != none && rule == t::end_matching_rule;
    }

    CTLR_ALWAYS_INLINE static void note_shift(state_type& parser, [[maybe_unused]] top_type top, int& token) {
        if constexpr (t::error_terminal != none) ++parser.handler.shifts_since_error;
        if constexpr (can_trace<G>) moves::trace(*parser.sink.context, "Shifting", index::of_number(token), top->value);
        token = yacc::no_token;
    }

    // See drive/unrolled/token_steps.hpp.
    struct unrolled_steps : token_steps<unrollable<state_type, void>, yacc_host<G>*> {
        CTLR_INLINE static unrolled_steps at(auto&&... parts) { return {unrolled_steps::token_steps::at(parts...)}; }
        CTLR_INLINE auto& host() const { return *this->tokens; }

        CTLR_INLINE bool look() {
            if (this->lookahead != t::no_token) return true;
            int& token = host().yyvariables().token;
            if (token == yacc::no_token) read(host(), token);
            this->lookahead = index::terminal_of(token);
            return this->lookahead != t::no_token;
        }
        static void note_start() {}
        CTLR_INLINE void shift_all_but_value(state_id target) {
            this->top.push(std::exchange(this->state, target));
            moves::load(this->top->value, host().yyvariables());
            note_shift(this->parser, this->top, host().yyvariables().token);
            this->lookahead = t::no_token;
        }
        // The action may change yychar.
        int token_before = 0;
        CTLR_INLINE bool may_reduce(rule_id) {
            token_before = host().yyvariables().token;
            return true;
        }
        CTLR_INLINE status commit(reduced<top_type> made) {
            this->top = made.top;
            if (host().yyvariables().token != token_before) this->lookahead = t::no_token;
            return made.outcome;
        }
    };

public:
    // That driver stops for nothing else, and an exception would lose its place.
    template <bool ForSpeed>
    static constexpr bool can_unroll =
        is_unrolled<typename state_type::sink_type, ForSpeed> && !checks_tokens && !has_dead_ends && !can_trace<G> &&
        !is_cpp_parser<G> && !may_split<G> && t::end_matching_rule == none &&
        size_of<typename value_types_of<G>::of_tokens> == 0 &&
        same<decltype(std::declval<yacc_host<G>&>().yyread()), int>;
};

} // namespace ctlr::detail
