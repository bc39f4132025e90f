#pragma once

#include <ctlr/parse/call_checks.hpp>
#include <ctlr/scan/indentation/indenting_scanner.hpp>
#include <ctlr/text/input.hpp>

namespace ctlr {

// What `parse<G>` takes in place of a text: it has `next()` or `next(parser)`, which gives a lexeme of G or of a
// grammar that G derives from.
template <class Lexer, class G>
concept lexer_for =
    detail::is_lexer<G, Lexer> && detail::is_lexeme_for<G, typename decltype(detail::given_by<G, Lexer>())::type>;
namespace detail {

template <class Token>
struct convert_without_context {
    static constexpr void write(prose& out) {
        out << "the convert() of " << named<Token>{} << " needs the context, which this lexer gets from the parser";
        out << "\n  fix:    pass the parser on, as in lexer.next(parser)";
    }
};
template <class Token>
using asks_for_context = mp::mp_bool<converts_with_context<Token>>;
template <class G>
using convert_fault = convert_without_context<mp::mp_front<those_that<terminals_of<G>, asks_for_context>>>;

// It takes the place of a scanner that cannot be built, so that no further error follows the first.
template <class G>
struct missing_scanner {
    constexpr missing_scanner(std::string_view, std::size_t) {}
    constexpr lexeme<G> next(const auto&) { return {end{}, span{}}; }
    constexpr bool unread(span) { return false; }
    using state_type = scanner_state;
    static constexpr state_type state() { return {}; }
    static constexpr void restore(const state_type&) {}
    constexpr peeked_token peek(internal, std::size_t, const auto&) const { return {}; }
};

} // namespace detail

// The built-in lexer on its own: to feed a push parser, or to wrap in a lexer of your own. The text must outlive it.
template <class G>
class lexer {
    using fault = detail::fault_or<G, detail::lexicon_fault<G, false>>;
    using scanner_type = std::conditional_t<std::is_void_v<fault>, detail::text_lexer<G>, detail::missing_scanner<G>>;

public:
    // It has the `offset` from which the lexer goes on. Two are equal if the same text from there on gives the same
    // tokens.
    using state_type = typename scanner_type::state_type;

    // It starts at the offset `from`; spans count from the start of the text all the same.
    template <detail::lasting_text Text>
    constexpr explicit lexer(Text&& text, std::size_t from = 0) // NOLINT(bugprone-forwarding-reference-overload)
        : scanner_(detail::as_text(text), from) {
        static_assert(detail::raised(detail::fail<fault>));
        using of_lexer = detail::lexer_warnings<G, std::is_void_v<fault>>;
        static_assert(detail::raised(
            detail::warn<typename of_lexer::unmatched, typename of_lexer::swallowed, typename of_lexer::unreadable>));
    }
    template <detail::any_text Text>
    explicit lexer(const Text&&, std::size_t = 0)
        requires(!detail::lasting_text<Text>)
    = delete; // keep the text in a variable

    // `parser.accepts(kind)` decides whether a contextual token may match. Without a parser, each may.
    template <class Parser = detail::takes_anything>
    CTLR_INLINE constexpr lexeme<G> next(const Parser& parser = {}) {
        if constexpr (!requires { parser.context(detail::internal{}); })
            static_assert(detail::raised(detail::fail<detail::mp::mp_eval_or<void, detail::convert_fault, G>>));
        return scanner_.next(borrowed<Parser>{parser});
    }

    // Takes back the last token, whose span this is, so that next() lexes its text again. Without contextual tokens
    // that would change nothing, so it does nothing and returns false.
    constexpr bool unread(span where) { return scanner_.unread(where); }

    constexpr state_type state() const { return scanner_.state(); }
    // The text before the state's offset must be as it was.
    constexpr void restore(const state_type& saved) { scanner_.restore(saved); }

    template <class Parser>
    constexpr detail::peeked_token peek(detail::internal key, std::size_t distance, const Parser& parser) const {
        return scanner_.peek(key, distance, parser);
    }

private:
    // The scanner copies its parser, and this one may be large.
    template <class Parser>
    struct borrowed {
        const Parser& parser;
        constexpr bool accepts(kind<G> candidate) const { return parser.accepts(candidate); }
        constexpr bool is_guessing(detail::internal) const { return detail::is_guessing(parser); }
        constexpr auto skips(detail::internal) const { return detail::skip_log_of(parser); }
        constexpr detail::context_of<G>* context([[maybe_unused]] detail::internal key) const {
            if constexpr (requires { parser.context(key); })
                return parser.context(key);
            else
                return nullptr;
        }
    };

    scanner_type scanner_;
};

template <class G>
inline constexpr bool detail::can_peek<G, lexer<G>> = detail::can_peek<G, detail::text_lexer<G>>;
template <class G>
inline constexpr bool detail::can_restore<G, lexer<G>> = true;

} // namespace ctlr
