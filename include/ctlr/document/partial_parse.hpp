#pragma once

// A parse that starts at a checkpoint, and takes others on its way.

#include <ctlr/document/checkpoint.hpp>
#include <ctlr/document/source.hpp>
#include <ctlr/tree/builder.hpp>

namespace ctlr::detail {

template <class G>
class document_sink : public tree_builder<G> {
public:
    using tree_builder<G>::tree_builder;

    // The fewest nodes that recovery has left, since this was last reset.
    std::size_t fewest_nodes = no_offset;

    void popped() {
        tree_builder<G>::popped();
        fewest_nodes = std::min<std::size_t>(fewest_nodes, this->nodes.store.node_count());
    }
};

// A checkpoint, with what it meant in the parse that took it.
template <class G>
struct snapshot {
    checkpoint<G> state;
    std::size_t offset = 0;
    std::vector<std::size_t> places;
    std::vector<run_ends<node_number>> runs; // by symbol
    std::size_t node_count = 0;
    std::size_t extra_count = 0;
};

// The nodes from before its start are not in its store. For each run of them it has one *stub*, and a second that
// stands for nothing if the run has many. The stubs are its first nodes.
template <class G>
class partial_parse {
    using engine_type = engine<document_sink<G>, document_source<G>>;

public:
    errors_for<document_sink<G>> errors;
    window_lexer<G> lexer;
    pause_plan plan;

    // `start` needs only its state, its offset and its places.
    partial_parse(state_id initial, const snapshot<G>& start, text_tail text, std::size_t reach)
        : lexer(text, start.offset, reach), engine_(initial, errors, nullptr) {
        if (start.offset == 0)
            sink().reads(text.bytes, 0);
        else
            restore(start);
    }

    document_sink<G>& sink() { return engine_.parser().sink; }

    // Until the parse ends, or pauses for a checkpoint or at the cursor.
    status run() {
        for (;;) {
            const status stop = engine_.run({lexer.scanner, plan});
            if (stop != status::needs_token || plan.latest != pause_plan::cause::window) return stop;
            lexer.widen();
        }
    }

    // At a pause

    std::size_t offset() const { return engine_.parser().lookahead.where.end; }

    // Is the last token one of the text, and on the stack, with nothing read after it?
    bool is_between_tokens() const {
        if constexpr (is_indented<G>)
            if (!lexer.scanner.is_inside_line()) return false;
        const auto& parser = engine_.parser();
        const bool is_on_stack = !is_empty(parser.lookahead.where) && parser.stack.top()->span().end == offset();
        return is_on_stack && lexer.scanner.offset() == offset() && offset() >= text_tail::lead;
    }

    snapshot<G> take_snapshot() {
        snapshot<G> taken{{{}, lexer.scanner.state(), {}, engine_.parser().handler.memory()}, offset(), {0}, {}};
        for_each_span(taken.state,
                      [&](span where) { taken.places.insert(taken.places.end(), {where.begin, where.end}); });
        std::sort(taken.places.begin(), taken.places.end());
        taken.places.erase(std::unique(taken.places.begin(), taken.places.end()), taken.places.end());
        describe_stack(taken);
        if constexpr (has_modes<G>)
            for (int i = 0; i < taken.state.lexer.modes.open.size; ++i)
                taken.state.openers.push_back(places_of(taken.state.lexer.modes.open.at[i].opener, taken));
        taken.node_count = sink().nodes.store.node_count();
        taken.extra_count = static_cast<std::size_t>(sink().extras.kept.size);
        return taken;
    }

    // Runs to the cursor. If a repair is open there, it counts what any of the cheapest would let come.
    kind_set<G> find_expected() {
        const auto& parser = engine_.parser();
        if (run() != status::needs_token) return {};
        if (parser.handler.is_guessing()) {
            plan.waits_at_cursor = false;
            if (const auto foreseen = foresee()) return *foreseen;
            if (run() != status::needs_token) return {};
        }
        return parser.handler.expected(parser);
    }

private:
    std::optional<kind_set<G>> foresee() {
        const auto& parser = engine_.parser();
        if constexpr (document_source<G>::can_peek)
            return parser.handler.template foresee</*CountsNames=*/false>(parser,
                                                                          document_source<G>{lexer.scanner, plan});
        else
            return parser.handler.template foresee</*CountsNames=*/false>(parser);
    }

    int depth() const { return static_cast<int>(engine_.parser().stack.depth()); }
    span span_of(int symbol) const { return engine_.parser().stack.top().topmost(depth())[symbol].span(); }

    void for_each_span([[maybe_unused]] const checkpoint<G>& state, auto take) const {
        for (int symbol = 0; symbol < depth(); ++symbol) take(span_of(symbol));
        if constexpr (has_modes<G>)
            for (int i = 0; i < state.lexer.modes.open.size; ++i) take(state.lexer.modes.open.at[i].opener);
    }

    static place_pair places_of(span where, const snapshot<G>& taken) {
        return {place_of(where.begin, taken.places), place_of(where.end, taken.places)};
    }

    void describe_stack(snapshot<G>& taken) {
        const auto& parser = engine_.parser();
        const node_assembler<G>& nodes = sink().nodes;
        taken.state.stack.reserve(parser.stack.depth());
        taken.runs.reserve(parser.stack.depth());
        for (int symbol = 0; symbol < depth(); ++symbol) {
            const int above = depth() - 1 - symbol;
            const node_number first = nodes.runs.at[symbol].first;
            const node_number end = nodes.end_of(symbol);
            taken.state.stack.push_back({.state = above == 0 ? parser.state : parser.stack.state_under(above - 1),
                                         .waiting_rule = nodes.runs.at[symbol].waiting_rule,
                                         .node_count = std::min<std::size_t>(end - first, checkpoint<G>::many),
                                         .where = places_of(span_of(symbol), taken)});
            if (first == end)
                taken.runs.push_back({no_node, no_node});
            else
                taken.runs.push_back({nodes.waiting.at[first], nodes.waiting.at[end - 1]});
        }
    }

    void restore(const snapshot<G>& start) {
        auto& parser = engine_.parser();
        const auto span_at = [&](place_pair where) { return span{start.places[where.begin], start.places[where.end]}; };
        for (const auto& symbol : start.state.stack) {
            parser.push_without_value(span_at(symbol.where), symbol.state);
            push_stubs(symbol, span_at(symbol.where));
        }
        parser.lookahead.where = {start.offset, start.offset};
        parser.handler.recall(start.state.repairs);
        sink().extras.covered = start.offset;

        auto lexer_state = start.state.lexer;
        lexer_state.offset = start.offset;
        if constexpr (is_indented<G>) lexer_state.so_far.content_end = start.offset;
        if constexpr (has_modes<G>)
            for (int i = 0; const place_pair opener : start.state.openers)
                lexer_state.modes.open.at[i++].opener = span_at(opener);
        lexer.scanner.restore(lexer_state);
    }

    void push_stubs(const typename checkpoint<G>::symbol& symbol, span where) {
        node_assembler<G>& nodes = sink().nodes;
        nodes.runs.push({static_cast<node_number>(nodes.waiting.size), symbol.waiting_rule});
        for (std::size_t i = 0; i < symbol.node_count; ++i) nodes.add_to_run({i == 0 ? where : just_after(where)});
    }

    engine_type engine_;
};

} // namespace ctlr::detail
