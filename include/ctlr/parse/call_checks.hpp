#pragma once

// What can be wrong with a call to parse, beyond the grammar itself.

#include <ctlr/check/grammar_warnings.hpp>
#include <ctlr/text/input.hpp>
#include <ctlr/token/lexeme.hpp>

namespace ctlr::detail {

// It stands for the parser in the question whether something is a lexer.
template <class G>
struct any_parser {
    constexpr bool accepts(kind<G>) const { return true; }
};

template <class Given>
concept like_a_lexeme = requires(Given given) { given.slot(internal{}); };

// A std::ranges::subrange has a next() too, so for text it must give a lexeme.
template <class G, class Input>
concept is_lexer = requires(Input& input) {
    requires !any_text<Input> || like_a_lexeme<decltype(input.next())>;
    input.next();
} || requires(Input& input) { input.next(any_parser<G>{}); };

template <class G, class Input>
concept is_text_for = !same<Input, void> && !is_lexer<G, Input>;

// Never called: the result's type is the answer.
template <class G, class Lexer>
constexpr auto given_by() {
    if constexpr (requires(Lexer& lexer) { lexer.next(any_parser<G>{}); })
        return std::type_identity<std::remove_cvref_t<decltype(std::declval<Lexer&>().next(any_parser<G>{}))>>{};
    else
        return std::type_identity<std::remove_cvref_t<decltype(std::declval<Lexer&>().next())>>{};
}

template <class G, class Given>
inline constexpr bool is_lexeme_for = false;
template <class G, class Other>
inline constexpr bool is_lexeme_for<G, lexeme<Other>> = std::is_same_v<G, Other> || related_to<Other, G>;

template <class G, class Given>
struct foreign_lexeme {
    static constexpr void write(prose& out) {
        out << "the lexer does not give tokens of " << named<G>{};
        out << "\n  gives:  " << spelled<Given>{};
        out << "\n  fix:    make next() return ctlr::lexeme<" << named<G>{} << '>';
    }
};

template <class Input>
struct unusable_input {
    static constexpr void write(prose& out) {
        out << "the input is neither text nor a lexer";
        out << "\n  given:  " << spelled<std::remove_cvref_t<Input>>{};
        out << "\n  fix:    pass contiguous bytes, or an object that is not const and has next()";
        if constexpr (std::is_pointer_v<std::decay_t<Input>>)
            out << "\n          give the size too, as with std::span; only a pointer to char ends at a zero";
        if constexpr (requires(Input& input) { input.gcount(); })
            out << "\n          for a std::istream, include <ctlr/stream.hpp>";
    }
};

template <class Token>
struct temporary_text {
    static constexpr void write(prose& out) {
        out << "the value of " << named<Token>{} << " may point into a temporary string";
        out << "\n  fix:    keep the text in a variable that outlives the result";
    }
};

template <class G>
struct wrong_context {
    static constexpr void write(prose& out) {
        if constexpr (std::is_void_v<context_of<G>>)
            out << named<G>{} << " takes no context\n  fix:    add `using context = a_type;`";
        else
            out << named<G>{} << " needs a context\n  fix:    pass one variable of type " << spelled<context_of<G>>{};
    }
};

struct needless_context {
    static constexpr void write(prose& out) { out << "a tree runs no action, and so takes no context"; }
};

template <class G>
struct no_such_start {
    static constexpr void write(prose& out) {
        out << "the symbol to parse is not a start symbol of " << named<G>{};
        out << "\n  fix:    list it in `using start = symbols<...>`";
    }
};

template <class G, class Start>
inline constexpr int start_number = index_in<starts_of<G>, Start>;

// Could a token's value point into the text? One without a destructor could, unless it is a number or an enumeration.
// One with a destructor is taken to own what it holds, unless both it and the start symbol's value hold a view.
template <class Start>
struct may_view_text {
    template <class T>
    static constexpr bool test() {
        if constexpr (std::is_trivially_destructible_v<T>)
            return !std::is_arithmetic_v<T> && !std::is_enum_v<T>;
        else if constexpr (holds_view<T>)
            return holds_view<value_of<Start>>;
        else
            return false;
    }
    template <class Token>
    using fn = mp::mp_bool<test<typename Token::ctlr_value>()>;
};

template <class G, class Start>
using viewing_tokens = those_that<terminals_of<G>, may_view_text<Start>::template fn>;

template <class G, class Start, class Text>
concept outlives_text = !lasting_text<Text> && !mp::mp_empty<viewing_tokens<G, Start>>::value;

template <class G, class... Context>
inline constexpr bool is_context_for =
    std::is_void_v<context_of<G>> ? sizeof...(Context) == 0
                                  : sizeof...(Context) == 1 && (std::is_convertible_v<Context*, context_of<G>*> && ...);

// Null if the grammar takes none.
template <class G, class... Context>
constexpr context_of<G>* address_of_context([[maybe_unused]] Context&... context) {
    return {std::addressof(context)...};
}

// Input is void for a push parser.
template <class G, bool RunsActions, class Start, class Input, class... Context>
constexpr auto find_call_fault() {
    if constexpr (!has_parser<G, RunsActions>) {
        return found_fault<grammar_fault<G, RunsActions>>{};
    } else if constexpr (!is_in<starts_of<G>, Start>) {
        return found_fault<no_such_start<G>>{};
    } else if constexpr (RunsActions ? !is_context_for<G, Context...> : sizeof...(Context) > 0) {
        return found_fault<either<RunsActions, wrong_context<G>, needless_context>>{};
    } else if constexpr (std::is_void_v<Input>) {
        return no_fault{};
    } else if constexpr (is_lexer<G, Input>) {
        using given = typename decltype(given_by<G, Input>())::type;
        return found_fault<mp::mp_if_c<is_lexeme_for<G, given>, void, foreign_lexeme<G, given>>>{};
    } else if constexpr (!any_text<Input>) {
        return found_fault<unusable_input<Input>>{};
    } else if constexpr (RunsActions && outlives_text<G, Start, Input>) {
        return found_fault<temporary_text<mp::mp_front<viewing_tokens<G, Start>>>>{};
    } else {
        return find_lexer_fault<G, true>();
    }
}

// `fault` is what fails the build. A grammar with a conflict has one and can still run, so that a static_assert on its
// parse adds no second error.
template <class G, bool RunsActions, class Start, class Input, class... Context>
struct checked_call {
    using call_fault = typename decltype(find_call_fault<G, RunsActions, Start, Input, Context...>())::type;
    static constexpr bool can_run = std::is_void_v<call_fault>;
    using fault = mp::mp_if<std::is_void<grammar_fault<G, RunsActions>>, call_fault, grammar_fault<G, RunsActions>>;

    using of_lexer = lexer_warnings<G, std::is_void_v<fault> && is_text_for<G, Input>>;
    static_assert(raised(warn<rule_warning<G, std::is_void_v<fault>>, typename of_lexer::unmatched,
                              typename of_lexer::swallowed, typename of_lexer::unreadable>));
};

} // namespace ctlr::detail
