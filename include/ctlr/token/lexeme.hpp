#pragma once

#include <ctlr/support/missing.hpp>
#include <ctlr/token/lexeme_faults.hpp>
#include <ctlr/token/slot_layouts.hpp>

namespace ctlr {

template <class G>
class lexeme;

namespace detail {

inline constexpr fixed_message no_reason{"invalid token"};

template <class G>
using message_for = kept_message<limits_of<G>.heap>;

// Can G's parser take this lexeme as it is?
template <class G, class Lexeme>
inline constexpr bool is_laid_out_for = false;
template <class G, class Other>
inline constexpr bool is_laid_out_for<G, lexeme<Other>> =
    same_terminals<G, Other> && std::is_same_v<token_slot<G>, token_slot<Other>> &&
    same<typename symbol_lists<G>::typed_keywords, typename symbol_lists<Other>::typed_keywords>;

// By kind: the index of its value's type among the tokens' types, or the number of those if it has no value.
template <class G, class... Tokens>
constexpr auto value_indices(mp_list<Tokens...>) {
    using types = typename token_slot<G>::types;
    constexpr int no_value = size_of<types>;
    using indices = numbers<index_in<types, held_by<G, Tokens>>..., no_value, no_value>;
    return frozen<narrowest<no_value>, indices::size>(indices::cells);
}
template <class G>
inline constexpr auto value_index_of = value_indices<G>(terminals_of<G>{});

} // namespace detail

// What a lexer gives: a token with its value, the end of input, or an error.
template <class G>
class lexeme {
public:
    template <class Token>
        requires(!detail::same<Token, reject>)
    CTLR_INLINE constexpr lexeme(Token, ctlr::span where) : kind_(kind_of<G, Token>), span_(where) {
        if constexpr (!std::is_void_v<detail::lexeme_fault<G, Token, void>>)
            static_assert(detail::raised(detail::fail<detail::lexeme_fault<G, Token, void>>));
        else if constexpr (detail::keeps_typing<G, Token>)
            value_.template emplace<detail::held_by<G, Token>>();
    }

    // A number that does not fit in the token's type is a lexical error.
    template <class Token, class Value>
    CTLR_INLINE constexpr lexeme(Token, [[maybe_unused]] Value&& value, ctlr::span where)
        : kind_(kind_of<G, Token>), span_(where) {
        using held = value_of<Token>;
        if constexpr (detail::keeps_typing<G, Token> && std::is_convertible_v<Value, std::string_view>) {
            note_typing<detail::held_by<G, Token>>(value);
        } else if constexpr (!std::is_void_v<detail::lexeme_fault<G, Token, Value>>) {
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
        visit_value_type(initialise{*this});
    }

    // A token that holds exactly this type gets the value. Any other drops it, and is made as above; but a caseless
    // keyword of an or_keyword takes a string as its text.
    template <class Value>
    CTLR_INLINE constexpr lexeme(ctlr::kind<G> chosen, Value&& value, ctlr::span where) : kind_(chosen), span_(where) {
        using given = std::remove_cvref_t<Value>;
        static_assert(detail::is_in<types, given>, "ctlr: a lexer gives a value of a type that no token holds");
        // If that is the only type and needs no destroying, a value that nobody reads is cheaper than a branch.
        constexpr bool is_harmless = detail::size_of<types> == 1 && !slot_type::owns_value;
        if constexpr (std::is_convertible_v<Value, std::string_view>)
            if (try_as_typing(value, detail::those_that<types, is_typing>{})) return;
        if constexpr (detail::is_in<types, given>) {
            if (is_harmless || value_index() == detail::index_in<types, given>)
                value_.template emplace<given>(static_cast<Value&&>(value));
            else
                visit_value_type(initialise{*this});
        }
    }

    // Kinds and lexemes of a related grammar serve too; see related_to.
    template <class Other>
    constexpr lexeme(ctlr::kind<Other> chosen, ctlr::span where) : lexeme(own_kind(chosen), where) {}
    template <class Other, class Value>
    constexpr lexeme(ctlr::kind<Other> chosen, Value&& value, ctlr::span where)
        : lexeme(own_kind(chosen), static_cast<Value&&>(value), where) {}
    template <detail::related_to<G> Other>
    constexpr lexeme(lexeme<Other> other)
        : kind_(other.kind()), span_(other.span()), message_(other.message(detail::internal{}).view()) {
        if (kind_ == ctlr::kind<G>{} && other.kind() != ctlr::kind<Other>{}) invalidate("no rule uses this token");
        visit_value_type(move_from<Other>{*this, other});
    }

    // A lexical error.
    CTLR_INLINE constexpr lexeme(const reject& refusal, ctlr::span where)
        : span_(where), message_(refusal.message.view()) {}
    CTLR_INLINE constexpr lexeme(detail::fixed_message why, ctlr::span where) : span_(where), message_(why) {}

    // For a terminal that is known to hold no value.
    CTLR_INLINE constexpr lexeme(detail::internal, ctlr::span where, int terminal)
        : kind_(detail::internal{}, terminal), span_(where) {}

    constexpr ctlr::kind<G> kind() const { return kind_; }
    constexpr ctlr::span span() const { return span_; }

    // Why it is no valid token.
    constexpr const char* message() const { return kind_ == ctlr::kind<G>{} ? message_.view().text : ""; }

    // Where that error is: its span, or the place that its message asks for.
    constexpr ctlr::span error_span() const { return detail::placed(message_.view(), span_); }

    // Asking for another token's value ends the program.
    template <class Token>
    constexpr value_of<Token>& value() {
        if (kind_ != kind_of<G, Token>) detail::ctlr_what_was_asked_for_is_not_there();
        return value_.template get<value_of<Token>>();
    }

    constexpr auto& slot(detail::internal) { return value_; }
    constexpr detail::message_for<G>& message(detail::internal) { return message_; }

private:
    using slot_type = detail::token_slot<G>;
    using types = typename slot_type::types;

    template <class Other>
    static constexpr ctlr::kind<G> own_kind([[maybe_unused]] ctlr::kind<Other> chosen) {
        if constexpr (detail::related_to<Other, G>) {
            return chosen;
        } else {
            static_assert(detail::raised(detail::fail<detail::foreign_kind<G, Other>>));
            return {};
        }
    }

    template <class Typing, class Text>
    constexpr void note_typing(const Text& typed) {
        value_.template emplace<Typing>(Typing::of(typed, detail::view_type<Text>));
    }

    template <class T>
    using is_typing = detail::mp::mp_bool<detail::is_typing<T>>;

    // Returns whether this kind holds one of them.
    template <class... Typings>
    CTLR_INLINE constexpr bool try_as_typing([[maybe_unused]] const auto& typed, detail::mp_list<Typings...>) {
        ((value_index() == detail::index_in<types, Typings> ? note_typing<Typings>(typed) : void()), ...);
        return ((value_index() == detail::index_in<types, Typings>) || ...);
    }

    constexpr void invalidate(const char* why) {
        kind_ = {};
        message_ = detail::message_view{why, nullptr};
    }

    CTLR_INLINE constexpr int value_index() const {
        return static_cast<int>(detail::value_index_of<G>.at[kind_.index()]);
    }

    // Calls `visitor.on<Index>()` for the type of this kind's value, if it has one.
    template <class Visitor>
    CTLR_INLINE constexpr void visit_value_type([[maybe_unused]] Visitor visitor) {
        constexpr int type_count = detail::size_of<types>;
        if constexpr (type_count > 0)
            if (value_index() < type_count) detail::dispatch<type_count>(value_index(), visitor);
    }

    struct initialise {
        lexeme& token;

        template <int Index>
        CTLR_INLINE constexpr void on() {
            using type = detail::type_at<types, Index>;
            if constexpr (std::is_default_constructible_v<type>)
                token.value_.template emplace<type>();
            else
                token.invalidate("the lexer gave this token no value");
        }
    };

    template <class Other>
    struct move_from {
        lexeme& to;
        lexeme<Other>& from;

        template <int Index>
        constexpr void on() {
            using type = detail::type_at<types, Index>;
            using their_types = typename detail::token_slot<Other>::types;
            if constexpr (detail::is_typing<type>) {
                // The other grammar may have no or_keyword for this keyword.
                const int held = detail::value_index_of<Other>.at[from.kind().index()];
                if (held == detail::size_of<their_types>) return to.value_.template emplace<type>();
            }
            if constexpr (detail::is_in<their_types, type>)
                to.value_.template emplace<type>(std::move(from.slot(detail::internal{}).template get<type>()));
        }
    };

    ctlr::kind<G> kind_;
    ctlr::span span_;
    detail::message_for<G> message_{detail::no_reason};
    slot_type value_;
};

} // namespace ctlr
