#pragma once

#include <ctlr/parse/paused_parse.hpp>
#include <ctlr/parse/sources.hpp>

namespace ctlr {

// A parser that is handed one token at a time. It holds its stack, and so cannot be copied or moved.
//
// `What` is a grammar G, for its values, or else `tree<G>` or `traced<G>`.
template <class What, class Start = detail::first_start<detail::grammar_in<What>>>
class push_parser {
    using G = detail::grammar_in<What>;
    using outcome = typename detail::product<What>::template outcome<detail::result_in<What, Start>>;
    // If not, the build has failed, and the members must add no further error.
    static constexpr bool usable =
        detail::has_parser<G, detail::product<What>::runs_actions> && detail::is_in<detail::starts_of<G>, Start>;

public:
    template <class... Context>
        requires(!std::is_same_v<std::remove_cv_t<Context>, push_parser> && ...)
    constexpr explicit(sizeof...(Context) > 0) push_parser(Context&... context) {
        using call = detail::checked_call_for<What, Start, void, Context...>;
        static_assert(detail::raised(detail::fail<typename call::fault>));
        if constexpr (call::can_run) parse_.context = detail::address_of_context<G>(context...);
    }

    push_parser(const push_parser&) = delete;
    push_parser& operator=(const push_parser&) = delete;
    ~push_parser() = default;

    // Returns whether the parser wants more: false after the end of input, and after an error that it cannot
    // recover from. A token after the end is an error too.
    constexpr bool feed([[maybe_unused]] lexeme<G> token) {
        if constexpr (usable) {
            const bool is_end = token.kind() == kind_of<G, end>;
            if (has_ended_ && !is_end && parse_.progress == detail::status::accepted)
                parse_.fail(error_kind::rejected, token.span(), {"a token was fed after the end of the input"});
            if (!parse_.wants_more()) return false;
            has_ended_ = is_end;
            reached_ = token.span().end;
            lexeme<G>* unread = &token;
            parse_.run({{}, unread});
        }
        return parse_.wants_more();
    }

    // Could a token of this kind come next?
    constexpr bool accepts(kind<G> candidate) const {
        const std::optional<kind_set<G>> known = whole_expectation</*CountsNames=*/true>();
        if constexpr (usable)
            if (!known) return parse_.parser().handler.accepts(parse_.parser(), candidate.index());
        return known->contains(candidate);
    }

    constexpr kind_set<G> expected() const {
        const std::optional<kind_set<G>> known = whole_expectation</*CountsNames=*/false>();
        if constexpr (usable)
            if (!known) return parse_.parser().handler.expected(parse_.parser());
        return *known;
    }

    // Could the input end here?
    constexpr bool complete() const { return parse_.progress == detail::status::accepted || accepts(kind_of<G, end>); }

    // Ends the input, if that was not fed, and makes the parser ready for another, even if it throws.
    constexpr outcome finish() {
        if constexpr (usable) {
            const detail::restart_guard<push_parser> guard{*this};
            const span ending{reached_, reached_};
            feed({end{}, ending});
            parse_.conclude(ending);
            return parse_.wrap(std::move(parse_.outcome));
        }
        detail::ctlr_what_was_asked_for_is_not_there();
    }

    // For the built-in lexer.
    constexpr detail::context_of<G>* context(detail::internal) const { return parse_.context; }
    constexpr auto skips(detail::internal) const
        requires usable && (!detail::product<What>::runs_actions)
    {
        return const_cast<push_parser*>(this)->parse_.made_sink().skips(); // a lexer gets its parser as a constant
    }
    constexpr bool is_guessing(detail::internal) const
        requires usable
    {
        return parse_.machinery && parse_.parser().handler.is_guessing();
    }

private:
    friend detail::restart_guard<push_parser>;

    constexpr void restart() {
        parse_.restart();
        reached_ = 0;
        has_ended_ = false;
    }

    // Where the stack cannot be asked: before the parse, after it, and while tokens are held back.
    template <bool CountsNames>
    constexpr std::optional<kind_set<G>> whole_expectation() const {
        if (!parse_.wants_more()) return kind_set<G>{};
        if constexpr (usable) {
            using handler = detail::handler_for<detail::sink_of<What>>;
            constexpr kind_set<G> initial = detail::expected_tokens<G>(
                handler::prospects_of(detail::initial_states{detail::start_number<G, Start>}));
            if (parse_.is_fresh()) return initial;
            if constexpr (handler::edits_input)
                if (is_guessing(detail::internal{}))
                    return parse_.parser().handler.template foresee<CountsNames>(parse_.parser());
        }
        return std::nullopt;
    }

    detail::either<usable, detail::paused_parse<What, Start, detail::pushed_source<G>>, detail::missing_parse> parse_;
    std::size_t reached_ = 0; // the end of the last token
    bool has_ended_ = false;
};

} // namespace ctlr
