#pragma once

// The moves of drive/core/machine.hpp, with what Bison adds to each: the untyped value, the location, the destructor
// and the trace.

#include <ctlr/drive/glr/glr.hpp>
#include <ctlr/drive/read_ahead/read_ahead.hpp>
#include <ctlr/drive/values/value_sink.hpp>
#include <ctlr/yacc/symbols.hpp>

namespace ctlr::detail {

// Any untyped action may ask for an error or for the end.
template <class G, const auto& Symbols>
struct yacc_sink : value_sink<G, /*MayReject=*/true> {
    using slot = yacc_slot<G>;
    using token_slot = payload_slot<G, detail::token_slot<G>>;
    using value_sink<G, true>::value_sink;

    struct by_index {
        auto operator[](int index) const {
            return [index](auto& parser, auto top, state_id state) {
                return yacc_moves<G, Symbols>(parser).act(first_declared_rule + index, top, state);
            };
        }
    };
    template <class Parser, class Hints>
    struct reducers {
        static constexpr by_index at{};
    };
};

// yacc/parser.hpp does the recovering, so it needs of the handlers only a count of shifts, and GLR.
template <class Sink>
struct yacc_handler
    : either<may_split<typename Sink::grammar>, glr<recovery<read_ahead<first_error<Sink>>>, /*JoinsEarly=*/false>,
             recovery<first_error<Sink>>> {};

template <class G, const auto& Symbols>
using yacc_state = lr_parser<yacc_sink<G, Symbols>, yacc_handler<yacc_sink<G, Symbols>>>;

template <class G, const auto& Symbols>
class yacc_moves {
    using t = tables<G>;
    using index = yacc_index<G, Symbols>;
    using state_type = yacc_state<G, Symbols>;
    using slot = yacc_slot<G>;
    using top_type = typename state_type::top_type;
    using payload = typename context_of<G>::ctlr_payload;

public:
    explicit yacc_moves(state_type& parser) : parser_(parser) {}

    // The lookahead lives in the user's variables, where actions may change it. This moves it into the parser.
    lexeme<G> take_lookahead() const {
        const auto own = host().yyvariables();
        const int place = index::of_number(std::exchange(own.token, yacc::no_token));
        load(parser_.lookahead.value.payload, place);
        if (Symbols[place].ctlr_lexeme != nullptr) return Symbols[place].ctlr_lexeme(own.value);
        return {internal{}, span{}, index::terminal_at(place)};
    }

    // The other way, for a token that GLR has read and not shifted.
    void give_back(const payload& token) const {
        const auto own = host().yyvariables();
        own.token = Symbols[token.symbol].number;
        if constexpr (is_untyped) own.value = token.value;
        own.location = token.location;
    }

    // Gives back the next of the tokens that GLR had read when an action stopped its moves, if there is one.
    bool take_from_queue() const {
        if constexpr (may_split<G>) {
            auto& queue = parser_.handler.queue;
            if (queue.empty()) return false;
            give_back(queue[0].value.payload);
            queue.drop_first();
            return true;
        } else {
            return false;
        }
    }

    // These two return false if the stack is at its limit.

    bool shift(state_id target) const {
        if (!parser_.make_room()) return false;
        parser_.lookahead.terminal = parser_.receive(take_lookahead());
        shift_to(parser_, target);
        trace("Shifting", parser_.stack.top()->value);
        return true;
    }

    // `error` reaches from the start of the first location to the end of the lookahead's.
    bool shift_error(state_id target, const decltype(payload::location)& first) const {
        payload range[] = {parser_.sink.context->head_, parser_.sink.context->head_, parser_.sink.context->head_};
        range[1].location = first;
        range[2].location = host().yyvariables().location;
        if (!parser_.push_without_value({}, target)) return false;
        slot& made = parser_.stack.top()->value;
        load(made.payload, yacc_error);
        host().yyjoin(made.payload.location, location_row<payload>{{range}}, 2);
        trace("Shifting", made);
        return true;
    }

    // The function of any rule. After a rejection, `rejected.length` symbols are the action's, and get no destructor.
    reduced<top_type> act(rule_id rule, top_type top, state_id state) const {
        auto& context = *parser_.sink.context;
        const int length = t::shapes.at[rule].length;
        context.body_ = {&top.above(-length)->value.payload, sizeof(typename state_type::stack_type::cell_type)};
        context.head_.value = length > 0 ? context.value(1) : decltype(payload::value){};
        host().yyjoin(context.head_.location, location_row<payload>{context.body_}, length);
        context.head_.symbol = index::of_head(rule);

        reduced<top_type> made{top, status::rejected};
        const auto call = [&] {
            made = reducers<state_type, no_hints<G, false>>::at[rule - first_declared_rule](parser_, top, state);
        };
        if (!guarded(call)) {
            context.fail();
            parser_.rejected.length = length;
        }
        if (made.outcome != status::running) return made;

        made.top->value.payload = context.head_;
        if (context.asked_ != yacc_step::go_on) {
            parser_.rejected.length = 1;
            return {made.top, status::rejected};
        }
        if (rule != t::end_matching_rule) trace("Reducing to", made.top->value);
        return made;
    }

    void discard_lookahead(const char* why) const {
        parser_.lookahead.terminal = parser_.receive(take_lookahead());
        slot token;
        token.take(parser_.lookahead.value);
        parser_.drop_lookahead();
        destroy(why, token);
    }
    void pop(const char* why) const {
        destroy(why, parser_.stack.top()->value);
        parser_.pop();
    }

    // From the user's variables.
    void load(payload& into, int place) const {
        const auto own = host().yyvariables();
        if constexpr (is_untyped) into.value = own.value;
        into.location = own.location;
        into.symbol = place;
    }

private:
    // Or else the values are Bison's variants, and the symbols have their types.
    static constexpr bool is_untyped = std::is_same_v<decltype(payload::value), yacc_value<G>>;

    auto& host() const { return parser_.sink.context->host(); }

    template <class Call>
    bool guarded(const Call& call) const {
        if constexpr (requires { host().yyguard(call); }) {
            return host().yyguard(call);
        } else {
            call();
            return true;
        }
    }

    void destroy(const char* why, slot& symbol) const {
        trace(why, symbol);
        const int place = symbol.payload.symbol;
        if (place != none && Symbols[place].ctlr_destructor != nullptr)
            Symbols[place].ctlr_destructor(*parser_.sink.context, symbol);
    }

    void trace([[maybe_unused]] const char* move, [[maybe_unused]] slot& symbol) const {
        if constexpr (requires { host().yytraces(); }) {
            const int place = symbol.payload.symbol;
            if (!host().yytraces() || place == none) return;
            host().yytrace(move, Symbols[place].name, symbol.payload.location, [&] {
                if (Symbols[place].ctlr_printer != nullptr) Symbols[place].ctlr_printer(*parser_.sink.context, symbol);
            });
        }
    }

    state_type& parser_;
};

} // namespace ctlr::detail
