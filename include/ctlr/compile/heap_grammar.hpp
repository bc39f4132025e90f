#pragma once

// ctlr.hpp leaves this out, as merely reading it makes a compiler instantiate the phase.

#include <ctlr/compile/writing_out.hpp>
#include <ctlr/support/frozen.hpp>
#include <ctlr/support/phase.hpp>

namespace ctlr::detail {

// A program must not refer to a stage, so each buffer of the grammar goes through a frozen copy.
template <class Built, auto Member>
struct frozen_member {
    using cell = std::remove_cvref_t<decltype((Built::grammar.*Member).at[0])>;
    static constexpr frozen<cell, (Built::grammar.*Member).size> cells{Built::grammar.*Member};

    static constexpr buffer<cell, storage::heap> thaw() {
        buffer<cell, storage::heap> copy;
        for (int i = 0; i < cells.size; ++i) copy.push(cells.at[i]);
        return copy;
    }
};

template <class Built>
constexpr grammar_data<storage::heap> thaw_grammar() {
    using staged = grammar_data<storage::staged>;
    constexpr int terminal_count = Built::grammar.terminal_count;
    constexpr symbol_id error_terminal = Built::grammar.error_terminal;
    constexpr rule_id end_matching_rule = Built::grammar.end_matching_rule;

    grammar_data<storage::heap> g;
    g.terminal_count = terminal_count;
    g.error_terminal = error_terminal;
    g.end_matching_rule = end_matching_rule;
    g.items = frozen_member<Built, &staged::items>::thaw();
    g.rules = frozen_member<Built, &staged::rules>::thaw();
    g.symbols = frozen_member<Built, &staged::symbols>::thaw();
    g.start_rules = frozen_member<Built, &staged::start_rules>::thaw();
    g.preferences = frozen_member<Built, &staged::preferences>::thaw();
    g.list_rules = frozen_member<Built, &staged::list_rules>::thaw();
    g.token_of_keyword = frozen_member<Built, &staged::token_of_keyword>::thaw();
    g.token_of_rule = frozen_member<Built, &staged::token_of_rule>::thaw();
    g.origins = frozen_member<Built, &staged::origins>::thaw();
    g.steps = frozen_member<Built, &staged::steps>::thaw();
    g.declared_rules = frozen_member<Built, &staged::declared_rules>::thaw();
    g.declared_bodies = frozen_member<Built, &staged::declared_bodies>::thaw();
    g.nonempty_lists = frozen_member<Built, &staged::nonempty_lists>::thaw();
    return g;
}

// The grammar that the tables are built from, for run time or for one constant expression.
template <class G>
constexpr grammar_data<storage::heap> load_grammar() {
    if constexpr (built<G>::grammar.is_written_out())
        return thaw_grammar<built<G>>();
    else
        return finish(load_phase<storage::heap>(declared<G>::data)).grammar;
}

} // namespace ctlr::detail
