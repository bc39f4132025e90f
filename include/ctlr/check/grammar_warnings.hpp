#pragma once

// The warnings for a grammar that builds, but cannot do what it says.

#include <ctlr/check/lexicon.hpp>

namespace ctlr::detail {

constexpr void write_way_to_silence(prose& out, const char* name) {
    out << "\n  or:     if you mean it, add `static constexpr ctlr::warnings warnings{." << name << " = false};`";
}

// Rules

template <class Built>
struct reachability_job {
    static constexpr auto start() { return reachability_phase(Built::grammar, Built::automaton, Built::table); }
};

// The first declared rule that no input is reduced by, or none. Those of an or_keyword are meant to lose.
template <class Built>
constexpr rule_id find_useless_rule(const grammar_data<storage::staged>& declared) {
    const auto& is_reduced = result_of<reachability_job<Built>>.is_reduced;
    for (rule_id rule = first_declared_rule; rule < declared.rules.size; ++rule)
        if (!is_reduced.at[rule] && declared.rules.at[rule].head != declared.accept_symbol() &&
            !declared.is_keyword_rule(rule))
            return rule;
    return none;
}

template <class G>
struct useless_rule : warning {
    static constexpr rule_id rule = find_useless_rule<built<G>>(declared<G>::grammar);

    static constexpr void write(prose& out) {
        out << "the way that conflicts are settled keeps a rule from ever being used";
        write_declared_rule<G, rule>(out << "\n  rule:   ");
        write_use_if_built_in<G, declared<G>::grammar.rules.at[rule].head>(out);
        out << "\n  fix:    see that the precedence levels are loosest first, and that each prefer_shift is right";
        write_way_to_silence(out, "useless_rule");
    }
};

// The first rule that needs a token after the end of the input, or none.
template <class G>
constexpr rule_id find_rule_past_the_end() {
    if constexpr (declared<G>::grammar.end_matching_rule != none) {
        const auto& items = declared<G>::grammar.items;
        const auto& can_do_without = result_of<typename as_declared<G>::endless_properties_job>.productive;
        for (item_id item = 0; item < items.size; ++item)
            if (items.at[item].after_dot != none && !can_do_without.at[items.at[item].after_dot] &&
                !as_declared<G>::final_properties.nullable_tail.at[item + 1])
                return items.at[item].rule;
    }
    return none;
}

template <class G>
struct rule_past_the_end : warning {
    static constexpr void write(prose& out) {
        constexpr rule_id rule = find_rule_past_the_end<G>();
        out << "a rule needs a token after the end of the input, so it can never be used";
        write_declared_rule<G, rule>(out << "\n  rule:   ");
        write_use_if_built_in<G, declared<G>::grammar.rules.at[rule].head>(out);
        out << "\n  fix:    let `end` be one choice among others, or put it last";
        write_way_to_silence(out, "useless_rule");
    }
};

// The first ranked rule whose head has neither a merge nor a rule with another rank, or none.
template <class G>
constexpr rule_id find_lone_rank() {
    if constexpr (declared<G>::loaded.first_ranked_rule != none) {
        const auto& g = declared<G>::grammar;
        const auto& ranks = ranks_of<G>.of_rule;
        for (rule_id rule = 0; rule < g.rules.size; ++rule) {
            if (!ranks.at[rule].is_given || merges_of<G>::cells.at[g.rules.at[rule].head - g.terminal_count] != 0)
                continue;
            rule_id other = g.symbols.at[g.rules.at[rule].head].first_rule;
            while (other != none && !ranks.at[rule].loses_to(ranks.at[other]) &&
                   !ranks.at[other].loses_to(ranks.at[rule]))
                other = g.rules.at[other].next_rule;
            if (other == none) return rule;
        }
    }
    return none;
}

template <class G>
struct lone_rank : warning {
    static constexpr void write(prose& out) {
        out << "a rank settles nothing, as it is compared only with other ranks in the same nonterminal";
        write_ranked_rule<G, find_lone_rank<G>()>(out);
        out << "\n  fix:    put different ranks in the rules of the nonterminal in which the readings meet";
        write_way_to_silence(out, "lone_rank");
    }
};

// Never called, like the searches for faults. It looks only into a grammar that IsSound.
template <class G, bool IsSound>
constexpr auto find_rule_warning() {
    if constexpr (!IsSound)
        return no_fault{};
    else if constexpr (warnings_of<G>.lone_rank && find_lone_rank<G>() != none)
        return found_fault<lone_rank<G>>{};
    else if constexpr (warnings_of<G>.useless_rule && find_rule_past_the_end<G>() != none)
        return found_fault<rule_past_the_end<G>>{};
    else if constexpr (!warnings_of<G>.useless_rule || built<G>::table.settlements.size == 0)
        return no_fault{};
    else
        return found_fault<either<useless_rule<G>::rule == none, void, useless_rule<G>>>{};
}

template <class G, bool IsSound>
using rule_warning = typename decltype(find_rule_warning<G, IsSound>())::type;

// Tokens

template <class Scope>
inline constexpr overlaps overlaps_in = result_of<typename built_lexer<Scope>::overlap_job>;

template <class Scope>
struct unmatched_token : warning {
    static constexpr overlap found = overlaps_in<Scope>.never_wins;

    static constexpr void write(prose& out) {
        write_entry<Scope, found.token>(out);
        if constexpr (found.rival == none) {
            out << " matches no text at all\n  fix:    change its pattern";
        } else {
            write_mode<Scope>(out << " can never match");
            out << ", as each text of it goes to another token or a skip";
            write_text_leading_to<Scope>(out << "\n  text:   ", found.state);
            write_entry<Scope, found.rival>(out << " goes to ");
            out << "\n  fix:    list it first in `using order`, make it contextual, or change a pattern";
        }
        write_way_to_silence(out, "unmatched_token");
    }
};

template <class Scope>
struct swallowed_token : warning {
    static constexpr overlaps all = overlaps_in<Scope>;

    static constexpr void write(prose& out) {
        using lexer = built_lexer<Scope>;
        const auto& product = result_of<typename lexer::product_job>;
        prose text;
        if (all.byte_before != 0) text << all.byte_before;
        text << text_leading_to(product, lexer::classes, all.swallowed.state).view();
        if (all.byte_before == 0)
            text << byte_between<storage::staged>(product, lexer::classes, all.swallowed.state, all.state_after);

        write_entry<Scope, all.swallowed.rival>(out);
        write_entry<Scope, all.swallowed.token>(out << " swallows ");
        out << ", since the longest match wins\n  text:   ";
        out.quote(text.view()) << " is skipped whole";
        out << "\n  fix:    take the token's text out of the skip's pattern";
        write_way_to_silence(out, "swallowed_token");
    }
};

template <class Scope, class Token>
using number_job_of = typename built_lexer<Scope>::template number_job<index_in<typename lexicon<Scope>::all, Token>,
                                                                       number_form_of<Token>()>;

template <class Scope, class Token>
struct unreadable_number : warning {
    static constexpr void write(prose& out) {
        const auto& found = result_of<number_job_of<Scope, Token>>;
        const bool is_unreadable = found.kind == number_warning<storage::staged>::unreadable;
        out << "the pattern of " << named<Token>{} << " admits text that the built-in conversion "
            << (is_unreadable ? "cannot read" : "reads as decimal, though it has no 8 or 9") << "\n  text:   ";
        out.quote(view_of(found.text.at, static_cast<std::size_t>(found.text.size))) << "\n  fix:    ";
        if (is_unreadable) out << "narrow the pattern, or ";
        out << "give the token ";
        out << "a static convert(std::string_view)";
        if (!number_form_of<Token>().is_floating && !has_base<Token>) out << ", or a `static constexpr int base`";
        if (is_unreadable && !has_digit_separator<Token>) out << ", or a `static constexpr char digit_separator`";
        write_way_to_silence(out, "unreadable_number");
    }
};

template <class Scope, class Token>
constexpr bool is_misread_number() {
    if constexpr (reads_number<Token> && !has_extend<Token> && warnings_of<grammar_of<Scope>>.unreadable_number)
        return result_of<number_job_of<Scope, Token>>.kind != number_warning<storage::staged>::no_warning;
    else
        return false;
}

// Never called: the result's type is the answer.
template <class Scope, class... Tokens>
auto first_number_warning(mp_list<Tokens...>)
    -> first_fault<either<is_misread_number<Scope, Tokens>(), unreadable_number<Scope, Tokens>, void>...>;

// A token that only comes with another mode may well be meant to lose.
template <class Scope>
constexpr bool has_unmatched_token() {
    constexpr entry_id token = overlaps_in<Scope>.never_wins.token;
    if constexpr (token == none)
        return false;
    else
        return scope<Scope>::template lists<typename lexicon<Scope>::template at<token>>;
}

// Each is void if there is no such warning, or if the lexer is not sound.
template <class G, bool IsSound, class Scopes = scopes_of<G>>
struct lexer_warnings {
    using unmatched = void;
    using swallowed = void;
    using unreadable = void;
};
template <class G, class... Scopes>
struct lexer_warnings<G, true, mp_list<Scopes...>> {
    static constexpr warnings wanted = warnings_of<G>;

    using unmatched =
        first_fault<either<wanted.unmatched_token && has_unmatched_token<Scopes>(), unmatched_token<Scopes>, void>...>;
    using swallowed = first_fault<either<wanted.swallowed_token && overlaps_in<Scopes>.swallowed.token != none,
                                         swallowed_token<Scopes>, void>...>;
    using unreadable = first_fault<decltype(first_number_warning<Scopes>(typename lexicon<Scopes>::coded_tokens{}))...>;
};

} // namespace ctlr::detail
