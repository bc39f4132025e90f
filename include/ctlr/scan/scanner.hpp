#pragma once

#include <ctlr/check/lexicon.hpp>
#include <ctlr/scan/numbers/floating.hpp>
#include <ctlr/scan/unrolled_match.hpp>
#include <ctlr/support/optional_member.hpp>
#include <ctlr/text/encoding.hpp>
#include <ctlr/text/input.hpp>
#include <ctlr/text/utf8.hpp>
#include <ctlr/token/lexeme.hpp>

namespace ctlr {
namespace detail {

// A reference that convert() returns stays one until the token's value is made.
template <class G, class Token, class Result>
CTLR_INLINE constexpr lexeme<G> lexeme_from(std::remove_cv_t<Result> converted, span where) {
    using held = typename Token::ctlr_value;
    using outcome = yield<Result, held>;
    if constexpr (outcome::is_reject) {
        return {converted, where};
    } else if constexpr (outcome::is_checked) {
        if (!converted) [[unlikely]]
            return {reject{converted.message()}, where};
        if constexpr (std::is_void_v<held>)
            return {Token{}, where};
        else
            return {Token{}, static_cast<typename outcome::passed>(*converted), where};
    } else {
        return {Token{}, static_cast<typename outcome::passed>(converted), where};
    }
}

template <class T>
concept character_type = is_in<mp_list<char, char8_t, char16_t, char32_t, wchar_t>, T>;

// The first character of the text. One that is no UTF-8 is a byte, which only a byte can hold.
template <class G, class Token>
CTLR_INLINE constexpr lexeme<G> character_lexeme(std::string_view text, span where) {
    using type = typename Token::ctlr_value;
    const character first = character_at(text, 0);
    if constexpr (sizeof(type) == 1) {
        if (first.size == 1) [[likely]]
            return {Token{}, static_cast<type>(text[0]), where};
    } else {
        if (first.code < 0) return {reject{"the text is not valid UTF-8"}, where};
        if (number_fits<type>(first.code)) return {Token{}, static_cast<type>(first.code), where};
    }
    return {reject{"the character does not fit in its type"}, where};
}

template <class G, class Token>
CTLR_INLINE constexpr lexeme<G> make_lexeme([[maybe_unused]] std::string_view text,
                                            [[maybe_unused]] const char* readable_end, span where) {
    using type = typename Token::ctlr_value;
    if constexpr (converts<Token>) {
        if constexpr (std::is_void_v<decltype(Token::convert(text))>)
            return Token::convert(text), lexeme<G>{Token{}, where};
        else
            return lexeme_from<G, Token, decltype(Token::convert(text))>(Token::convert(text), where);
    } else if constexpr (std::is_void_v<type>) {
        return {Token{}, where};
    } else if constexpr (character_type<type>) {
        return character_lexeme<G, Token>(text, where);
    } else if constexpr (std::is_arithmetic_v<type>) {
        type value{};
        number_status status{};
        if constexpr (std::is_integral_v<type>)
            status = read_integer(text, value);
        else
            status = read_floating(text, value, readable_end);
        if (status != number_status::ok) [[unlikely]]
            return {reject{status == number_status::malformed ? "malformed number" : misfit_message}, where};
        return {Token{}, value, where};
    } else {
        return {Token{}, type(text), where};
    }
}

struct takes_anything {
    static constexpr bool accepts(auto) { return true; }
};

// The built-in lexer, once the grammar's patterns are known to be sound.
template <class G>
class scanner {
    using t = lexer_tables<G>;
    using words = lexicon<G>;
    using quick = single_bytes<G>;
    template <bool ForSpeed>
    static constexpr bool unrolls = driver_of<G> == driver::unrolled || (driver_of<G> == driver::automatic && ForSpeed);

public:
    constexpr explicit scanner(std::string_view text, std::size_t from = 0)
        : begin_(text.data()), place_(begin_ + (from == 0            ? byte_order_mark(text)
                                                : from < text.size() ? from
                                                                     : text.size())),
          end_(begin_ + text.size()) {}

    // The driver has many copies of this, so it deals only with a single blank and with tokens of one byte.
    template <class Parser, bool Unrolls = unrolls<CTLR_FOR_SPEED>>
    CTLR_INLINE constexpr lexeme<G> next(const Parser& parser) {
        if constexpr (t::has_choices) before_token_.place = place_;
        if constexpr (Unrolls) {
            if (const char* start = place_; end_ - start >= 2) [[likely]] {
                int found = quick::table.at[static_cast<unsigned char>(*start)];
                if (quick::set.count > 0 && found == quick::blank)
                    found = quick::table.at[static_cast<unsigned char>(*++start)];
                place_ = start;
                if (found < quick::blank) return ++place_, lexeme<G>{internal{}, span_from(start), found};
            }
        }
        return scan<Unrolls>(parser);
    }

    // Takes back the last token and what was skipped before it, which for another parser may be other tokens.
    constexpr bool unread(span) {
        if constexpr (t::has_choices) {
            place_ = before_token_.place != nullptr ? before_token_.place : place_;
            if constexpr (t::memory > 0)
                if (failed_.has_passed(place_)) failed_ = before_token_.failed;
        }
        return t::has_choices;
    }

private:
    struct bookmark {
        const char* place = nullptr;
        CTLR_NO_UNIQUE_ADDRESS dead_ends<t::memory> failed;
    };

    template <bool Unrolls, class Parser>
    CTLR_NOINLINE constexpr lexeme<G> scan(Parser parser) {
        for (;;) {
            const char* start = place_;
            if (start == end_) [[unlikely]]
                return {end{}, span_from(start)};
            if constexpr (Unrolls) {
                int single = quick::table.at[static_cast<unsigned char>(*start)];
                if constexpr (quick::set.count > 0 && quick::set.count <= byte_ranges::capacity) {
                    if (single == quick::blank) {
                        place_ = start = runs_of<quick>::skip(start + 1, end_);
                        if (start == end_) [[unlikely]]
                            continue;
                        single = quick::table.at[static_cast<unsigned char>(*start)];
                    }
                }
                if (single < quick::blank) return ++place_, lexeme<G>{internal{}, span_from(start), single};
            }
            const match found = find<Unrolls>(parser);
            place_ = found.end;
            if (found.entry >= words::with_code) return {internal{}, span_from(start), t::terminal.at[found.entry]};
            if (found.entry >= words::skips) {
                if constexpr (words::with_code > words::skips)
                    return dispatch<words::with_code, words::skips>(found.entry, token_maker{*this, start});
            } else if (found.entry < 0) [[unlikely]] {
                const match skipped = past_error(begin_, start, place_, end_);
                place_ = skipped.end;
                return {reject{complaints[skipped.entry]}, span_from(start)};
            } else if constexpr (any_extends(skips_of<G>{})) {
                if (const checked<> done = dispatch<words::skips>(found.entry, skip_extender{*this, start}); !done)
                    return {reject{done.message()}, span_from(start)};
            }
        }
    }

    template <class... S>
    static constexpr bool any_extends(mp_list<S...>) {
        return (extends<S> || ...);
    }

    CTLR_INLINE constexpr span span_from(const char* start) const {
        return {static_cast<std::size_t>(start - begin_), static_cast<std::size_t>(place_ - begin_)};
    }
    CTLR_INLINE static constexpr std::string_view between(const char* first, const char* last) {
        return {first, static_cast<std::size_t>(last - first)};
    }

    template <bool Unrolls, class Parser>
    CTLR_INLINE constexpr match find(const Parser& parser) {
        if constexpr (Unrolls) {
            if (!failed_.ahead_of(place_)) [[likely]]
                if (const match found = unrolled_match<t, quick>::from(place_, end_); found.entry >= 0) [[likely]]
                    return found;
        }
        if constexpr (t::has_choices && t::memory > 0)
            if (!failed_.has_passed(before_token_.place)) before_token_.failed = failed_;
        return walk(place_, end_, failed_, parser);
    }
    template <class Parser>
    CTLR_NOINLINE static constexpr match walk(const char* place, const char* end, dead_ends<t::memory>& failed,
                                              Parser parser) {
        return longest_match(t{}, place, end, failed,
                             [&](int entry) { return parser.accepts(kind<G>(internal{}, t::terminal.at[entry])); });
    }

    static constexpr const char* complaints[4] = {utf16_message, "unexpected character", "unfinished token",
                                                  "malformed token"};

    // Which complaint fits, and where to go on. `reached` is where the automaton died.
    CTLR_COLD static constexpr match past_error(const char* begin, const char* start, const char* reached,
                                                const char* end) {
        if (start - begin < 2 && looks_like_utf16(between(begin, end))) return {0, end};
        const int complaint = reached == start ? 1 : reached == end ? 2 : 3;
        if (reached == start) ++reached;
        for (int tail = 0; tail < 3 && reached != end && (*reached & 0xc0) == 0x80; ++tail) ++reached;
        return {complaint, reached};
    }

    // A refusal takes all the rest, lest the same search be made again and again.
    template <class S>
    CTLR_INLINE constexpr checked<> extend([[maybe_unused]] const char* start) {
        if constexpr (extends<S>) {
            const std::string_view rest = between(place_, end_);
            checked<std::size_t> more = S::extend(between(start, place_), rest);
            place_ += more && *more < rest.size() ? *more : rest.size();
            if (!more) return reject{more.message()};
        }
        return {};
    }

    struct skip_extender {
        scanner& self;
        const char* start;
        template <int Entry>
        CTLR_INLINE constexpr checked<> on() {
            return self.template extend<typename words::template at<Entry>>(start);
        }
    };
    struct token_maker {
        scanner& self;
        const char* start;
        template <int Entry>
        CTLR_INLINE constexpr lexeme<G> on() {
            using found = typename words::template at<Entry>;
            if (const checked<> done = self.template extend<found>(start); !done)
                return {reject{done.message()}, self.span_from(start)};
            return make_lexeme<G, found>(between(start, self.place_), self.end_, self.span_from(start));
        }
    };

    const char* begin_;
    const char* place_;
    const char* end_;
    CTLR_NO_UNIQUE_ADDRESS dead_ends<t::memory> failed_;
    CTLR_NO_UNIQUE_ADDRESS optional_member<t::has_choices, bookmark, 0> before_token_;
};

// Takes the place of a scanner that cannot be built.
template <class G>
struct missing_scanner {
    constexpr missing_scanner(std::string_view, std::size_t) {}
    constexpr lexeme<G> next(const auto&) { return {end{}, span{}}; }
    constexpr bool unread(span) { return false; }
};

} // namespace detail

// The built-in lexer on its own: to feed a push parser, or to wrap in a lexer of your own. The text must outlive it.
template <class G>
class lexer {
    using fault = detail::fault_or<G, detail::lexicon_fault<G, false>>;

public:
    // It starts at the offset `from`; spans count from the start of the text all the same.
    template <detail::lasting_text Text>
    constexpr explicit lexer(Text&& text, std::size_t from = 0) // NOLINT(bugprone-forwarding-reference-overload)
        : scanner_(detail::as_text(text), from) {
        static_assert(detail::raised(detail::fail<fault>));
    }
    template <detail::any_text Text>
    explicit lexer(const Text&&, std::size_t = 0)
        requires(!detail::lasting_text<Text>)
    = delete; // keep the text in a variable

    // `parser.accepts(kind)` decides whether a contextual token may match. Without a parser, each may.
    template <class Parser = detail::takes_anything>
    constexpr lexeme<G> next(const Parser& parser = {}) {
        return scanner_.next(borrowed<Parser>{parser});
    }

    // Takes back the last token, whose span this is, so that next() lexes its text again. Without contextual tokens
    // that would change nothing, so it does nothing and returns false.
    constexpr bool unread(span where) { return scanner_.unread(where); }

private:
    template <class Parser>
    struct borrowed {
        const Parser& parser;
        constexpr bool accepts(kind<G> candidate) const { return parser.accepts(candidate); }
    };

    std::conditional_t<std::is_void_v<fault>, detail::scanner<G>, detail::missing_scanner<G>> scanner_;
};

} // namespace ctlr
