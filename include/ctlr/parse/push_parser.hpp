#pragma once

#include <ctlr/parse/paused_parse.hpp>

namespace ctlr {

// A parser that is handed one token at a time. It holds its stack, and so cannot be copied or moved.
template <class G, class Start = detail::first_start<G>>
class push_parser {
    // If not, the build has failed, and the members must add no further error.
    static constexpr bool usable = detail::has_parser<G, true> && detail::is_in<detail::starts_of<G>, Start>;

public:
    template <class... Context>
        requires(!std::is_same_v<std::remove_cv_t<Context>, push_parser> && ...)
    constexpr explicit(sizeof...(Context) > 0) push_parser(Context&... context) {
        using call = detail::checked_call<G, true, Start, void, Context...>;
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
            detail::no_lexer lexer;
            if (parse_.is_fresh()) parse_.run(lexer);
            const bool is_end = token.kind() == kind_of<G, end>;
            if (has_ended_ && !is_end && parse_.progress == detail::status::accepted)
                parse_.fail(error_kind::rejected, token.span(), {"a token was fed after the end of the input"});
            if (!parse_.wants_more()) return false;
            has_ended_ = is_end;
            reached_ = token.span().end;
            parse_.progress = parse_.unfinished;
            parse_.machinery->feed(token);
            parse_.run(lexer);
        }
        return parse_.wants_more();
    }

    // Could a token of this kind come next?
    constexpr bool accepts([[maybe_unused]] kind<G> candidate) const {
        if constexpr (!usable)
            return false;
        else if (parse_.is_fresh())
            return initial_expectation().contains(candidate);
        else
            return parse_.wants_more() && parse_.machinery->accepts(candidate);
    }
    constexpr kind_set<G> expected() const {
        if constexpr (!usable)
            return {};
        else if (parse_.is_fresh())
            return initial_expectation();
        else
            return parse_.wants_more() ? parse_.machinery->expected() : kind_set<G>{};
    }
    // Could the input end here?
    constexpr bool complete() const { return parse_.progress == detail::status::accepted || accepts(kind_of<G, end>); }

    // Ends the input, if that was not fed, and makes the parser ready for another, even if it throws.
    constexpr result<G, value_of<Start>> finish() {
        const restart_guard restart{*this};
        if constexpr (usable) {
            const span ending{reached_, reached_};
            feed({end{}, ending});
            parse_.conclude(ending);
        }
        return std::move(parse_.outcome);
    }

    // For a skip that keeps its text.
    constexpr detail::context_of<G>* context(detail::internal) const { return parse_.context; }

private:
    struct restart_guard {
        push_parser& parser;

        constexpr ~restart_guard() {
            parser.parse_.restart();
            parser.reached_ = 0;
            parser.has_ended_ = false;
        }
    };

    static constexpr kind_set<G> initial_expectation() {
        constexpr kind_set<G> initial = [] {
            detail::stack_for<G, detail::empty_slot, false> empty;
            empty.mark(empty.top(), detail::start_number<G, Start>);
            return detail::expected_tokens<G>(empty);
        }();
        return initial;
    }

    detail::paused_parse<G, Start, usable> parse_;
    std::size_t reached_ = 0; // the end of the last token
    bool has_ended_ = false;
};

} // namespace ctlr
