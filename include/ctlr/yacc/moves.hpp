#pragma once

// The moves of drive/core/machine.hpp, with what Bison adds to each: the untyped value, the location, the destructor
// and the trace.

#include <ctlr/drive/glr/glr.hpp>
#include <ctlr/drive/read_ahead/read_ahead.hpp>
#include <ctlr/drive/values/value_sink.hpp>
#include <ctlr/yacc/symbols.hpp>

namespace ctlr::detail {

template <class G>
concept is_cpp_parser = requires(yacc_host<G>& host, void (&work)()) { host.yyguard(work); };
template <class G>
concept can_trace = requires(yacc_host<G>& host) { host.yytraces(); };

// The function of each rule, as a table for support/dispatch.hpp.
template <class Parser, class Moves, class Hints, class Indices>
struct yacc_reducers;
template <class Parser, class Moves, class Hints, int... Index>
struct yacc_reducers<Parser, Moves, Hints, std::integer_sequence<int, Index...>> {
    static constexpr int count = sizeof...(Index);
    static constexpr reducer<Parser> at[sizeof...(Index)] = {
        Moves::template act<first_declared_rule + Index, Hints::of(first_declared_rule + Index)>...};
};

// Any untyped action may ask for an error or for the end.
template <class G, const auto& Symbols>
struct yacc_sink : value_sink<G, /*MayReject=*/true> {
    using slot = yacc_slot<G>;
    using token_slot = slot;
    using value_sink<G, true>::value_sink;

    template <class Parser, class Hints>
    using reducers = yacc_reducers<Parser, yacc_moves<G, Symbols>, Hints,
                                   std::make_integer_sequence<int, tables<G>::rule_count - first_declared_rule>>;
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
    using cell_type = typename state_type::stack_type::cell_type;
    using context_type = context_of<G>;
    using payload = typename context_type::ctlr_payload;
    using location = decltype(payload::location);

public:
    explicit yacc_moves(state_type& parser) : parser_(parser) {}

    // The lookahead lives in the user's variables, where actions may change it. These copy it into an empty slot.

    CTLR_ALWAYS_INLINE static void load_payload(payload& into, const auto& own) {
        if constexpr (is_untyped) into.value = own.value;
        if constexpr (has_locations) into.location = own.location;
    }
    CTLR_ALWAYS_INLINE static void load(slot& into, const auto& own) {
        load_payload(into.payload, own);
        if constexpr (size_of<typename value_types_of<G>::of_tokens> > 0)
            if (const auto load_typed = Symbols[index::of_number(own.token)].ctlr_load) load_typed(into, own.value);
    }

    // For GLR, which holds tokens itself. Returns the terminal.
    symbol_id take_lookahead() const {
        const auto own = host().yyvariables();
        load(parser_.lookahead.value, own);
        parser_.lookahead.value.payload.token_number = own.token;
        return index::terminal_at(index::of_number(std::exchange(own.token, yacc::no_token)));
    }

    // The other way, for a token that GLR has read and not shifted.
    void give_back(const payload& token) const {
        const auto own = host().yyvariables();
        own.token = token.token_number;
        if constexpr (is_untyped) own.value = token.value;
        own.location = token.location;
    }

    // Gives back the next of the tokens that GLR had read when an action stopped its moves, if there is one.
    bool take_from_queue() const {
        if constexpr (may_split<G>) {
            if (parser_.handler.queue.empty()) return false;
            give_back(parser_.handler.queue[0].value.payload);
            parser_.handler.queue.drop_first();
        }
        return may_split<G>;
    }

    // `error` reaches from where the error starts to the end of the lookahead. Returns false if the stack is full.
    bool shift_error(state_id target) const {
        context_type& context = *parser_.sink.context;
        payload range[] = {context.head_, context.head_, context.head_};
        range[1].location = context.error_start_;
        range[2].location = host().yyvariables().location;
        if (!parser_.push_without_value({}, target)) return false;
        slot& made = parser_.stack.top()->value;
        load_payload(made.payload, host().yyvariables());
        if constexpr (is_lalr1_cc) made.payload.value = {};
        join<2>(context, made.payload.location, {range});
        trace(context, "Shifting", yacc_error, made);
        return true;
    }

    // After a rejection, `rejected.length` symbols are the action's, and get no destructor.
    template <rule_id Rule, int Hint>
    static reduced<top_type> act(state_type& parser, top_type top, state_id state) {
        using declared = declared_reducer<state_type, Rule, Hint>;
        constexpr int length = declared::length;
        constexpr bool has_action = declared::plan::facts.has_action();
        if (length == 0 && !parser.stack.prepare_for_empty_rule(top)) [[unlikely]]
            return {top, status::needs_room};

        context_type& context = *parser.sink.context;
        payload& head = context.head_;
        cell_type* const before = top.topmost(length + 1);
        if constexpr (has_locations && Rule != t::end_matching_rule) { // which in Bison is a shift
            join<length>(context, head.location, {&before->value.payload, sizeof(cell_type)});
            context.error_start_ = head.location;
        }
        if constexpr (has_action) context.body_ = {&before->value.payload, sizeof(cell_type)};
        if constexpr (length == 0 && !is_lalr1_cc)
            head.value = {};
        else if constexpr (length == 0 || has_action)
            head.value = before[length == 0 ? 0 : 1].value.payload.value;
        if constexpr (is_cpp_parser<G> && has_action) parser.rejected.length = length; // in case that it throws

        reduced<top_type> made{top, status::rejected};
        if constexpr (may_split<G>) // whose moves an exception must not cut short
            yacc_moves(parser).guarded([&] { made = declared::function(parser, top, state); });
        else
            made = declared::function(parser, top, state);
        if ((may_split<G> || declared::plan::facts.may_refuse) && made.outcome != status::running) [[unlikely]]
            return made;
        if constexpr (length == 0 || has_action) before[1].value.payload.value = head.value;
        if constexpr (has_locations) before[1].value.payload.location = head.location;
        if (has_action && context.asked_ != yacc_step::go_on) [[unlikely]] {
            parser.rejected.length = 1;
            return {made.top, status::rejected};
        }
        if constexpr (can_trace<G> && Rule != t::end_matching_rule)
            trace(context, "Reducing to", index::of_symbol(t::terminal_count + t::shapes.at[Rule].head),
                  before[1].value);
        return made;
    }

    // If an action throws a syntax_error, that is reported, and counts as YYERROR.
    void guarded(const auto& work) const {
        if constexpr (!is_cpp_parser<G>)
            work();
        else if (!host().yyguard(work))
            parser_.sink.context->fail();
    }

    void discard_lookahead(const char* why) const {
        const auto own = host().yyvariables();
        slot token;
        load(token, own);
        destroy(why, index::of_number(std::exchange(own.token, yacc::no_token)), token);
    }
    void pop(const char* why) const {
        destroy(why, index::on_top_in(parser_.state), parser_.stack.top()->value);
        parser_.pop();
    }

    CTLR_INLINE static void trace([[maybe_unused]] context_type& context, [[maybe_unused]] const char* move,
                                  [[maybe_unused]] int place, [[maybe_unused]] slot& symbol) {
        if constexpr (can_trace<G>)
            if (context.host().yytraces() && place != none) [[unlikely]]
                write_trace(context, move, Symbols[place], symbol);
    }

private:
    // Or else the values are Bison's variants, and the symbols have their types.
    static constexpr bool is_untyped = std::is_same_v<decltype(payload::value), yacc_value<G>>;
    static constexpr bool has_locations = !std::is_same_v<location, yacc::nothing>;
    static constexpr bool is_lalr1_cc = is_cpp_parser<G> && !is_glr<G>;

    auto& host() const { return parser_.sink.context->host(); }

    template <int Length>
    CTLR_INLINE static void join(context_type& context, location& whole, payload_row<payload> parts) {
        std::array<location, Length + 1> copies;
        context.host().yyjoin(whole, location_row<payload, Length + 1>{parts, copies}, Length);
    }

    CTLR_COLD static void write_trace(context_type& context, const char* move, const yacc::symbol<G>& row,
                                      slot& symbol) {
        context.host().yytrace(move, row.name, symbol.payload.location, [&] {
            if (row.ctlr_printer != nullptr) row.ctlr_printer(context, symbol);
        });
    }

    void destroy(const char* why, int place, slot& symbol) const {
        trace(*parser_.sink.context, why, place, symbol);
        if (place != none && Symbols[place].ctlr_destructor != nullptr)
            Symbols[place].ctlr_destructor(*parser_.sink.context, symbol);
    }

    state_type& parser_;
};

} // namespace ctlr::detail
