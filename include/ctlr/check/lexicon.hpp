#pragma once

// What can be wrong with a grammar's patterns and conversions, and the first such fault.

#include <ctlr/check/grammar.hpp>
#include <ctlr/check/modes/faults.hpp>
#include <ctlr/compile/lexing/lexer_tables.hpp>
#include <ctlr/lex/warnings/witness.hpp>

namespace ctlr::detail {

template <class Scope, entry_id Entry>
constexpr void write_entry(prose& out) {
    out << (lexicon<Scope>::is_skip(Entry) ? "the skip " : "") << named<typename lexicon<Scope>::template at<Entry>>{};
}

template <class Scope>
constexpr void write_mode([[maybe_unused]] prose& out) {
    if constexpr (has_modes<grammar_of<Scope>>) out << " in " << named<typename scope<Scope>::mode>{};
}

template <class Scope>
constexpr void write_text_leading_to(prose& out, dfa_state state) {
    out.quote(text_leading_to(result_of<typename built_lexer<Scope>::product_job>, built_lexer<Scope>::classes, state)
                  .view());
}

template <class Scope>
struct bad_pattern {
    static constexpr lexer_fault fault = built_lexer<Scope>::fault();

    static constexpr void write(prose& out) {
        if constexpr (fault.problem == lexer_problem::malformed) {
            write_malformed(out);
        } else if constexpr (fault.problem == lexer_problem::matches_empty) {
            write_entry<Scope, fault.entry>(out);
            out << " can match empty text";
            out << "\n  fix:    make it take at least one byte, as with + for *";
        } else if constexpr (fault.problem == lexer_problem::tie) {
            write_tie(out);
        } else {
            out << "the lexer is too large";
            out << "\n  limit:  " << fault.reason;
            out << "\n  fix:    lower repeat counts, or match the rest of a token in its extend()";
        }
    }

    static constexpr void write_malformed(prose& out) {
        constexpr std::size_t most_quoted = 40;
        const std::string_view text = built_lexer<Scope>::all.at[fault.entry].text;
        out << "bad pattern in ";
        write_entry<Scope, fault.entry>(out);
        out << " at offset " << fault.position;
        out << "\n  why:    " << fault.reason;
        out << "\n  from:   ";
        out.quote(text.substr(static_cast<std::size_t>(fault.position), most_quoted));
    }

    static constexpr void write_tie(prose& out) {
        write_entry<Scope, fault.entry>(out);
        out << " and ";
        write_entry<Scope, fault.other>(out);
        out << " match the same text";
        write_mode<Scope>(out);
        out << "\n  text:   ";
        write_text_leading_to<Scope>(out, result_of<typename built_lexer<Scope>::product_job>.tied_state);
        if (built_lexer<Scope>::all.at[fault.entry].form == spelling::pattern)
            out << "\n  fix:    list the token that should win first in `using order`, or change a pattern";
        else
            out << "\n  fix:    use one of them throughout: a struct derived from a literal is another token";
    }
};

template <class S>
struct skip_without_pattern {
    static constexpr void write(prose& out) {
        out << named<S>{} << " is in `using skip` but has no pattern";
        out << "\n  fix:    use pattern<...>";
    }
};

template <class S>
struct token_without_pattern {
    static constexpr void write(prose& out) {
        out << named<S>{} << " has no pattern, so the built-in lexer cannot find it";
        out << "\n  fix:    give token<> a pattern as its second argument, or parse with a lexer of your own";
    }
};

template <class S>
struct unused_in_indentation {
    static constexpr void write(prose& out) {
        out << named<S>{} << " is in `using indentation`, but is no token of any rule";
        out << "\n  fix:    use it in a rule, as in rule<newline, indent, list1<statement>, dedent>";
    }
};

template <class S>
struct token_without_conversion {
    static constexpr void write(prose& out) {
        out << named<S>{} << " cannot make its value from text";
        out << "\n  holds:  " << spelled<typename S::ctlr_value>{};
        out << "\n  fix:    give it a static convert(std::string_view) that returns that, or ctlr::checked of it";
    }
};

template <class S>
struct dangling_token {
    static constexpr void write(prose& out) {
        out << "the value of " << named<S>{} << " would refer to a temporary that is then destroyed";
        out << "\n  gives:  " << spelled<converted_by<S>>{};
        out << "\n  makes:  " << spelled<typename S::ctlr_value>{};
        out << "\n  fix:    let the token own its content, or let convert() return something that lasts";
    }
};

template <class S>
struct longer_than_a_character {
    static constexpr void write(prose& out) {
        out << named<S>{} << " holds one character, but can match more";
        out << "\n  fix:    give it a static convert(std::string_view) that picks the character, or let it hold a "
               "string";
    }
};

template <class Scope>
struct drops_characters {
    template <class S>
    static constexpr bool test() {
        if constexpr (character_type<typename S::ctlr_value> && !has_convert<S>)
            return has_extend<S> ||
                   result_of<sample_job_of<Scope>>.takes_two_characters.at[index_in<typename lexicon<Scope>::all, S>];
        else
            return false;
    }

    template <class S>
    using fn = mp::mp_bool<test<S>()>;
};

template <class Scope>
constexpr auto find_pattern_fault() {
    if constexpr (built_lexer<Scope>::fault().problem != lexer_problem::sound) {
        return found_fault<bad_pattern<Scope>>{};
    } else {
        using too_long = those_that<typename lexicon<Scope>::coded_tokens, drops_characters<Scope>::template fn>;
        return found_fault<blame_first<longer_than_a_character, too_long>>{};
    }
}

// Never called: the result's type is the answer.
template <class... Scopes>
auto first_pattern_fault(mp_list<Scopes...>)
    -> found_fault<first_fault<typename decltype(find_pattern_fault<Scopes>())::type...>>;

template <class S>
struct bad_base {
    static constexpr void write(prose& out) {
        out << named<S>{} << " cannot have the base " << base_of<S>;
        out << "\n  fix:    give a base from 2 to 36, and only to a token that holds an integer";
    }
};

constexpr bool is_readable(number_form form) {
    if (form.is_floating) return form.base == 10;
    return form.base >= number_form::lowest_base && form.base <= number_form::highest_base;
}

template <class S>
concept misuses_base = has_base<S> && reads_number<S> && !is_readable(number_form_of<S>());
template <class S>
using has_bad_base = mp::mp_bool<misuses_base<S>>;

// Can token/token_value.hpp make its value?
template <class S, class T = typename S::ctlr_value>
constexpr bool is_convertible_token() {
    if constexpr (has_convert<S>)
        return yield<converted_by<S>, T>::fits;
    else if constexpr (std::is_floating_point_v<T>)
        return sizeof(T) <= sizeof(double);
    else
        return std::is_void_v<T> || (std::is_integral_v<T> && number_type<T>) ||
               std::is_constructible_v<T, std::string_view>;
}

template <class S>
using lacks_text = mp::mp_bool<!has_text<S> && !std::is_same_v<S, error>>;
template <class S>
using lacks_skip_text = mp::mp_bool<!requires { S::ctlr_text; }>;
template <class S>
using lacks_conversion = mp::mp_bool<has_text<S> && !is_convertible_token<S>()>;
template <class S>
using converts_to_temporary =
    mp::mp_bool<requires { requires yield<converted_by<S>, typename S::ctlr_value>::dangles; }>;

// The tokens that `using indentation` names but no rule does, and those that the built-in lexer has no way to give.
template <class G>
struct token_supply {
    using unused = mp_list<>;
    using unlexed = those_that<terminals_of<G>, lacks_text>;
};
template <is_indented G>
struct token_supply<G> {
    using words = indentation_of<G>;
    using made_up = mp_list<typename words::indent, typename words::dedent>;
    using named = join<mp_list<typename words::line_end>, made_up, typename words::opening, typename words::closing,
                       typename words::introducers>;

    template <class S>
    using is_unused = mp::mp_bool<!is_in<terminals_of<G>, S>>;
    template <class S>
    using is_unlexed = mp::mp_bool<lacks_text<S>::value && !is_in<made_up, S>>;

    using unused = those_that<named, is_unused>;
    using unlexed = those_that<terminals_of<G>, is_unlexed>;
};

// A lexer that stands alone may leave tokens without a pattern to a lexer around it.
template <class G, bool NeedsAllTokens>
constexpr auto find_lexer_fault() {
    using bad_skips = those_that<all_skips_of<G>, lacks_skip_text>;
    using unused = typename token_supply<G>::unused;
    using unlexed = typename token_supply<G>::unlexed;
    using unconverted = those_that<terminals_of<G>, lacks_conversion>;
    using dangling = those_that<terminals_of<G>, converts_to_temporary>;
    using baseless = those_that<terminals_of<G>, has_bad_base>;
    if constexpr (size_of<bad_skips> != 0)
        return found_fault<skip_without_pattern<mp::mp_front<bad_skips>>>{};
    else if constexpr (size_of<unused> != 0)
        return found_fault<unused_in_indentation<mp::mp_front<unused>>>{};
    else if constexpr (NeedsAllTokens && size_of<unlexed> != 0)
        return found_fault<token_without_pattern<mp::mp_front<unlexed>>>{};
    else if constexpr (size_of<unconverted> != 0)
        return found_fault<token_without_conversion<mp::mp_front<unconverted>>>{};
    else if constexpr (size_of<dangling> != 0)
        return found_fault<dangling_token<mp::mp_front<dangling>>>{};
    else if constexpr (size_of<baseless> != 0)
        return found_fault<bad_base<mp::mp_front<baseless>>>{};
    else if constexpr (!std::is_void_v<typename mode_check<G, NeedsAllTokens>::fault>)
        return found_fault<typename mode_check<G, NeedsAllTokens>::fault>{};
    else
        return decltype(first_pattern_fault(scopes_of<G>{})){};
}
template <class G, bool NeedsAllTokens>
using lexicon_fault = typename decltype(find_lexer_fault<G, NeedsAllTokens>())::type;

} // namespace ctlr::detail
