#pragma once

// What a scanner does with a match whose symbol has code: `extend`, `keep`, a change of mode, or a conversion.

#include <ctlr/lex/entry.hpp>
#include <ctlr/token/token_value.hpp>

namespace ctlr::detail {

// Each match runs from `start` to the scanner's place.
template <class Scope, class Scanner>
struct symbol_code {
    using G = grammar_of<Scope>;

    // It depends on S so that only a lexer which extends instantiates it.
    template <class S, class T>
    using checked_for = checked<either<has_extend<S>, T, void>>;

    // A refusal takes all the rest, lest the same search be made again and again.
    template <class S>
    static constexpr checked_for<S, void> extend(Scanner& lexer, const char* start) {
        constexpr std::size_t unknown = std::string_view::npos;
        auto& edge = lexer.edge_;
        const std::string_view matched = lexer.between(start, lexer.place_);
        const std::string_view rest = lexer.between(lexer.place_, edge.horizon(start, lexer.end_));
        const checked_for<S, std::size_t> more = [&] {
            if constexpr (extends_in_pieces<S>)
                return S::extend(matched, rest, edge.is_whole(start, lexer.end_));
            else if constexpr (requires { edge.template extend_blindly<S>(matched, 0); })
                return edge.template extend_blindly<S>(matched, lexer.offset_of(start));
            else
                return S::extend(matched, rest);
        }();
        const std::size_t wanted = more ? *more : unknown;
        if (edge.waits_for(wanted < unknown - matched.size() ? matched.size() + wanted : unknown, start, lexer.end_)) {
            lexer.place_ = start;
            return reject{};
        }
        lexer.place_ += wanted < rest.size() ? wanted : rest.size();
        if (!more) return more.ctlr_refusal();
        if (wanted > rest.size() && wanted != unknown) return reject{fixed_message{"the text ends inside this token"}};
        return {};
    }

    // After `unread`, a skip is matched again, but not kept again.
    template <class S>
    static constexpr void keep(Scanner& lexer, const char* start, context_of<G>* context) {
        const span where = lexer.span_from(start);
        if (context == nullptr || where.begin < lexer.kept_until_) return;
        lexer.kept_until_ = where.end;
        S::keep(*context, lexer.between(start, lexer.place_), where);
    }

    // Returns null, or else why the mode cannot change.
    template <class S>
    CTLR_INLINE static constexpr const char* change_mode(const Scanner& lexer, const char* start, const auto& view) {
        return view.lexer.template follow<S>(lexer, lexer.between(start, lexer.place_), lexer.span_from(start));
    }

    // These two are visitors for `dispatch`, by entry.

    template <class Parser>
    struct skip_finisher {
        Scanner& lexer;
        const Parser& parser;
        const char* start;

        template <entry_id Entry>
        CTLR_INLINE constexpr checked<> on() {
            using found = typename lexicon<Scope>::template at<Entry>;
            if constexpr (has_extend<found>)
                if (checked<> done = extend<found>(lexer, start); !done) return done;
            if constexpr (keeps<G, found>) keep<found>(lexer, start, parser.context(internal{}));
            if constexpr (changes_mode<found>)
                if (const char* const why = change_mode<found>(lexer, start, parser)) return reject{fixed_message{why}};
            return {};
        }
    };

    template <class Parser>
    struct token_maker {
        Scanner& lexer;
        const Parser& parser;
        const char* start;

        template <entry_id Entry>
        CTLR_INLINE constexpr lexeme<G> on() {
            using found = typename lexicon<Scope>::template at<Entry>;
            if constexpr (has_extend<found>)
                if (const checked<> done = extend<found>(lexer, start); !done)
                    return {done.ctlr_refusal(), lexer.span_from(start)};
            if constexpr (changes_mode<found>)
                if (const char* const why = change_mode<found>(lexer, start, parser)) [[unlikely]]
                    return {fixed_message{why}, lexer.span_from(start)};
            constexpr bool text_lasts = !decltype(lexer.edge_)::is_piece;
            return make_lexeme<G, found, text_lasts>(lexer.between(start, lexer.place_), lexer.end_,
                                                     lexer.span_from(start), parser);
        }
    };
};

} // namespace ctlr::detail
