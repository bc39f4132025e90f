#pragma once

// Decides the choices of a grammar's lexer, for longest_match.

#include <ctlr/compile/lexing/lexer_tables.hpp>
#include <ctlr/scan/look_aheads.hpp>
#include <ctlr/scan/modes/guards.hpp>
#include <ctlr/text/encoding.hpp>
#include <ctlr/token/lexeme.hpp>

namespace ctlr::detail {

// For a lexer whose only choices are contextual.
template <class Scope, class Parser>
struct parser_judge {
    using G = grammar_of<Scope>;

    const Parser& parser;

    constexpr bool may_start(entry_id entry) const {
        return parser.accepts(kind<G>(internal{}, lexer_tables<Scope>::terminal.at[entry]));
    }
    static constexpr bool may_end(entry_id, const char*) { return true; }
    static constexpr context_mask meets_end(dfa_state) { return 0; }

    // Where nothing but contextual tokens can come, as inside a string, one that has matched is not lost to a skip.
    constexpr bool bars(entry_id matched, entry_id longer) const
        requires may_bar_skips<Scope>
    {
        if (!lexicon<Scope>::is_token(matched) || !lexicon<Scope>::is_skip(longer)) return false;
        if (contextual_place<G>.at[lexer_tables<Scope>::terminal.at[matched]] == contextual_count<G>) return false;
        for (int terminal = 0; terminal <= token_count<G>; ++terminal) {
            const bool is_ordinary =
                contextual_place<G>.at[terminal] == contextual_count<G> && terminal != symbol_number<G, error>;
            if (is_ordinary && parser.accepts(kind<G>(internal{}, terminal))) return false;
        }
        return true;
    }
};

// What a scanner keeps between tokens if its patterns have conditions.
template <class Scope, bool = built_lexer<Scope>::program.has_conditions>
class condition_keeper {
    using built = built_lexer<Scope>;
    using look_aheads = built_look_aheads<built>;
    static constexpr bool has_look_aheads = built::program.look_aheads.size > 0;

    static constexpr int memory() {
        if constexpr (has_look_aheads)
            return result_of<typename look_aheads::look_ahead_job>.memory();
        else
            return 0;
    }

    struct entry_facts {
        pattern_condition condition;
        bool contextual;
    };
    static constexpr auto facts = [] {
        frozen<entry_facts, lexicon<Scope>::size> all;
        for (entry_id entry = 0; entry < all.size; ++entry)
            all.at[entry] = {built::program.conditions.at[entry], built::all.at[entry].contextual};
        return all;
    }();

public:
    bool has_run_out = false; // has any look-ahead met the end of the text?

    constexpr explicit condition_keeper(std::string_view text)
        : first_(text.data() + (reads_bytes<grammar_of<Scope>> ? 0 : byte_order_mark_size(text))) {}

    template <class Parser>
    struct judge : parser_judge<Scope, Parser> {
        condition_keeper& keeper;
        const char* start;
        const char* end;

        constexpr bool may_start(entry_id entry) const {
            if (facts.at[entry].condition.starts_line && !starts_line(keeper.first_, start)) return false;
            return !facts.at[entry].contextual || parser_judge<Scope, Parser>::may_start(entry);
        }

        constexpr bool may_end([[maybe_unused]] entry_id entry, [[maybe_unused]] const char* place) const {
            if constexpr (has_look_aheads) {
                const pattern_condition condition = facts.at[entry].condition;
                if (condition.ahead == look_ahead::absent) return true;
                const look_ahead_outcome outcome = try_look_ahead(automaton_tables<look_aheads>{}, keeper.memory_,
                                                                  condition.selector, start, place, end);
                if (outcome == look_ahead_outcome::ran_out) keeper.has_run_out = true;
                return (outcome == look_ahead_outcome::matches) == (condition.ahead == look_ahead::wanted);
            } else {
                return true;
            }
        }

        constexpr bool passes_guard(entry_id entry, const char* place) const
            requires has_guards<Scope>
        {
            return guards<Scope>::pass(entry, start, place, this->parser);
        }
        constexpr context_mask past_guards(const char* place) const
            requires has_guards<Scope>
        {
            return guards<Scope>::outgrown(start, place);
        }
    };

    // For the token at `start`.
    template <class Parser>
    constexpr judge<Parser> judge_for(const Parser& parser, const char* start, const char* end) {
        return {{parser}, *this, start, end};
    }

private:
    const char* first_; // after any byte-order mark
    CTLR_NO_UNIQUE_ADDRESS look_ahead_memory<memory()> memory_;
};

template <class Scope>
class condition_keeper<Scope, false> {
public:
    static constexpr bool has_run_out = false;

    constexpr explicit condition_keeper(std::string_view) {}

    template <class Parser>
    static constexpr parser_judge<Scope, Parser> judge_for(const Parser& parser, const char*, const char*) {
        return {parser};
    }
};

} // namespace ctlr::detail
