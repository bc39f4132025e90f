#pragma once

#include <ctlr/support/missing.hpp>
#include <ctlr/token/kind.hpp>
#include <ctlr/token/value_slot.hpp>

namespace ctlr {

template <class G>
class lexeme;

namespace detail {

inline constexpr const char* no_reason = "invalid token";

template <class Token, class Given>
struct wrong_token_value {
    static constexpr void write(prose& out) {
        using wanted = value_of<Token>;
        write_name<Token>(out << "a lexer gives ")
            << " the wrong value\n  holds:  " << (std::is_void_v<wanted> ? "no value" : type_name<wanted>())
            << "\n  given:  " << (std::is_void_v<Given> ? "no value" : type_name<Given>());
    }
};

template <class G, class Other>
struct foreign_kind {
    static constexpr void write(prose& out) {
        write_name<G>(write_name<Other>(out << "a lexer gives a kind of ") << " to ");
    }
};

template <class Token, class Given>
struct dangling_token_value {
    static constexpr void write(prose& out) {
        write_name<Token>(out << "a lexer gives ") << " a value that would refer to a temporary";
        write_type<value_of<Token>>(out << "\n  holds:  ");
        write_type<Given>(out << "\n  given:  ");
        out << "\n  fix:    let the token own its content, or give it something that lasts";
    }
};

template <class G, class Token, class Given>
constexpr auto find_lexeme_fault() {
    if constexpr (!is_token_of<G, Token>)
        return type_identity<void>{};
    else if constexpr (!suits<Given, value_of<Token>>)
        return type_identity<wrong_token_value<Token, std::remove_cvref_t<Given>>>{};
    else if constexpr (conversion<Given, value_of<Token>>::risk == hazard::dangles)
        return type_identity<dangling_token_value<Token, Given>>{};
    else
        return type_identity<void>{};
}
template <class G, class Token, class Given>
using lexeme_fault = typename decltype(find_lexeme_fault<G, Token, Given>())::type;

// Can G's parser take this lexeme as it is?
template <class G, class Lexeme>
inline constexpr bool is_laid_out_for = false;
template <class G, class Other>
inline constexpr bool is_laid_out_for<G, lexeme<Other>> =
    same_terminals<G, Other> &&
    std::is_same_v<typename value_slots<G>::of_token, typename value_slots<Other>::of_token>;

// By kind: one more than the index of its value's type, or 0.
template <class G, class... Tokens>
constexpr auto value_indices(mp_list<Tokens...>) {
    using types = mp::mp_push_front<typename value_slots<G>::token_types, void>;
    return frozen<narrowest<mp::mp_size<types>::value>, sizeof...(Tokens) + 2>(
        numbers<static_cast<int>(mp::mp_find<types, typename Tokens::ctlr_value>::value)..., 0, 0>{});
}
template <class G>
inline constexpr auto value_index_of = value_indices<G>(terminals_of<G>{});

} // namespace detail

// What a lexer gives: a token with its value, the end of input, or an error.
template <class G>
class lexeme {
public:
    template <class Token>
    CTLR_INLINE constexpr lexeme(Token, ctlr::span where) : kind_(kind_of<G, Token>), span_(where) {
        if constexpr (!std::is_void_v<detail::lexeme_fault<G, Token, void>>)
            static_assert(detail::raised(detail::fail<detail::lexeme_fault<G, Token, void>>));
    }

    // A number that does not fit in the token's type is a lexical error.
    template <class Token, class Value>
    CTLR_INLINE constexpr lexeme(Token, [[maybe_unused]] Value&& value, ctlr::span where)
        : kind_(kind_of<G, Token>), span_(where) {
        using held = value_of<Token>;
        if constexpr (!std::is_void_v<detail::lexeme_fault<G, Token, Value>>) {
            static_assert(detail::raised(detail::fail<detail::lexeme_fault<G, Token, Value>>));
        } else if constexpr (detail::is_token_of<G, Token>) {
            if constexpr (detail::conversion<Value, held>::risk == detail::hazard::narrows) {
                if (!detail::conversion<Value, held>::fits(value)) [[unlikely]] {
                    invalidate(detail::misfit_message);
                    return;
                }
            }
            value_.template emplace<held>(static_cast<held>(static_cast<Value&&>(value)));
        }
    }

    // A token that holds a value gets a value-initialised one.
    CTLR_INLINE constexpr lexeme(ctlr::kind<G> chosen, ctlr::span where) : kind_(chosen), span_(where) {
        fill_by_kind();
    }

    // The same, but a token that holds just this type gets the value.
    template <class Value>
    CTLR_INLINE constexpr lexeme(ctlr::kind<G> chosen, Value&& value, ctlr::span where) : kind_(chosen), span_(where) {
        using given = std::remove_cvref_t<Value>;
        constexpr std::size_t index = boost::mp11::mp_find<types, given>::value;
        static_assert(index < type_count, "ctlr: a lexer gives a value of a type that no token holds");
        // Where nothing needs destroying, a value that nobody reads is cheaper than a branch.
        constexpr bool harmless = std::is_same_v<decltype(value_), detail::plain_slot<detail::leaf<given>>>;
        if constexpr (index < type_count) {
            if (harmless || detail::value_index_of<G>.at[chosen.index()] == index + 1)
                value_.template emplace<given>(static_cast<Value&&>(value));
            else
                fill_by_kind();
        }
    }

    // Kinds and lexemes of a grammar that this one derives from serve too.
    template <class Other>
    constexpr lexeme(ctlr::kind<Other> chosen, ctlr::span where) : lexeme(own_kind(chosen), where) {}
    template <class Other, class Value>
    constexpr lexeme(ctlr::kind<Other> chosen, Value&& value, ctlr::span where)
        : lexeme(own_kind(chosen), static_cast<Value&&>(value), where) {}
    template <detail::related_to<G> Other>
    constexpr lexeme(lexeme<Other> other)
        : kind_(other.kind()), span_(other.span()), message_(other.message(detail::internal{})) {
        if (kind_ == ctlr::kind<G>{} && other.kind() != ctlr::kind<Other>{}) message_ = "no rule uses this token";
        visit_value_type(move_from<Other>{*this, other});
    }

    // A lexical error.
    CTLR_INLINE constexpr lexeme(reject refusal, ctlr::span where) : span_(where), message_(refusal.message) {}

    // For a terminal that is known to hold no value.
    CTLR_INLINE constexpr lexeme(detail::internal, ctlr::span where, int terminal)
        : kind_(detail::internal{}, terminal), span_(where) {}

    constexpr ctlr::kind<G> kind() const { return kind_; }
    constexpr ctlr::span span() const { return span_; }

    // Why it is no valid token.
    constexpr const char* message() const {
        return message_ != nullptr ? message_ : kind_ == ctlr::kind<G>{} ? detail::no_reason : "";
    }
    // Asking for another token's value ends the program.
    template <class Token>
    constexpr value_of<Token>& value() {
        if (kind_ != kind_of<G, Token>) detail::ctlr_what_was_asked_for_is_not_there();
        return value_.template get<value_of<Token>>();
    }

    constexpr auto& slot(detail::internal) { return value_; }
    constexpr const char* message(detail::internal) const { return message_; }

private:
    using types = typename detail::value_slots<G>::token_types;

    static constexpr std::size_t type_count = boost::mp11::mp_size<types>::value;

    template <class Other>
    static constexpr ctlr::kind<G> own_kind([[maybe_unused]] ctlr::kind<Other> chosen) {
        if constexpr (detail::related_to<Other, G>) {
            return chosen;
        } else {
            static_assert(detail::raised(detail::fail<detail::foreign_kind<G, Other>>));
            return {};
        }
    }

    constexpr void invalidate(const char* why) {
        kind_ = {};
        message_ = why;
    }

    // Calls `visitor.on<Index>()` for the type of this kind's value, if it has one.
    template <class Visitor>
    CTLR_INLINE constexpr void visit_value_type([[maybe_unused]] Visitor visitor) {
        if constexpr (type_count > 0)
            if (const int index = detail::value_index_of<G>.at[kind_.index()]; index > 0)
                detail::dispatch<type_count>(index - 1, visitor);
    }

    CTLR_INLINE constexpr void fill_by_kind() { visit_value_type(fill{*this}); }

    template <class Other>
    struct move_from {
        lexeme& to;
        lexeme<Other>& from;
        template <int Index>
        constexpr void on() {
            using type = boost::mp11::mp_at_c<types, static_cast<std::size_t>(Index)>;
            if constexpr (detail::is_in<typename detail::value_slots<Other>::token_types, type>)
                to.value_.template emplace<type>(std::move(from.slot(detail::internal{}).template get<type>()));
        }
    };

    struct fill {
        lexeme& token;
        template <int Index>
        CTLR_INLINE constexpr void on() {
            using type = boost::mp11::mp_at_c<types, static_cast<std::size_t>(Index)>;
            if constexpr (std::is_default_constructible_v<type>)
                token.value_.template emplace<type>();
            else
                token.invalidate("the lexer gave this token no value");
        }
    };

    ctlr::kind<G> kind_;
    ctlr::span span_;
    const char* message_ = nullptr;
    typename detail::value_slots<G>::of_token value_;
};

} // namespace ctlr
