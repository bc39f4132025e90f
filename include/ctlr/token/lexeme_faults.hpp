#pragma once

// What can be wrong with a lexeme that a lexer makes.

#include <ctlr/token/kind.hpp>

namespace ctlr::detail {

template <class T>
constexpr void write_value_type(prose& out) {
    if constexpr (std::is_void_v<T>)
        out << "no value";
    else
        out << spelled<T>{};
}

template <class Token, class Given>
struct wrong_token_value {
    static constexpr void write(prose& out) {
        out << "a lexer gives " << named<Token>{} << " the wrong value";
        write_value_type<value_of<Token>>(out << "\n  holds:  ");
        write_value_type<Given>(out << "\n  given:  ");
    }
};

template <class Token, class Given>
struct dangling_token_value {
    static constexpr void write(prose& out) {
        out << "a lexer gives " << named<Token>{} << " a value that would refer to a temporary";
        out << "\n  holds:  " << spelled<value_of<Token>>{};
        out << "\n  given:  " << spelled<Given>{};
        out << "\n  fix:    let the token own its content, or give it something that lasts";
    }
};

template <class G, class Other>
struct foreign_kind {
    static constexpr void write(prose& out) {
        out << "a lexer gives a kind of " << named<Other>{} << " to " << named<G>{};
    }
};

// Given is void for no value. A token that is not the grammar's is kind_of's to report.
template <class G, class Token, class Given>
constexpr auto find_lexeme_fault() {
    if constexpr (!is_token_of<G, Token>)
        return no_fault{};
    else if constexpr (!suits<Given, value_of<Token>>)
        return found_fault<wrong_token_value<Token, std::remove_cvref_t<Given>>>{};
    else if constexpr (conversion<Given, value_of<Token>>::risk == hazard::dangles)
        return found_fault<dangling_token_value<Token, Given>>{};
    else
        return no_fault{};
}
template <class G, class Token, class Given>
using lexeme_fault = typename decltype(find_lexeme_fault<G, Token, Given>())::type;

} // namespace ctlr::detail
