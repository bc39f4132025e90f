#pragma once

#include <ctlr/drive/engine.hpp>
#include <ctlr/parse/call_checks.hpp>
#include <ctlr/parse/result.hpp>

namespace ctlr {

// A parser that is handed one token at a time. It holds its stack, and so cannot be copied or moved.
template <class G, class Start = detail::first_start<G>>
class push_parser {
    using value_type = value_of<Start>;
    using context_pointer = detail::context_of<G>*;
    // If not, the build has failed, and the members must add no further error.
    static constexpr bool usable = detail::has_parser<G, true> && detail::is_in<detail::starts_of<G>, Start>;

public:
    template <class... Context>
        requires(!std::is_same_v<std::remove_cv_t<Context>, push_parser> && ...)
    constexpr explicit(sizeof...(Context) > 0) push_parser(Context&... context) {
        using call = detail::checked_call<G, true, Start, void, Context...>;
        static_assert(detail::raised(detail::fail<typename call::fault>));
        if constexpr (call::can_run) context_ = detail::address_of_context<G>(context...);
    }
    push_parser(const push_parser&) = delete;
    push_parser& operator=(const push_parser&) = delete;
    ~push_parser() = default;

    // Returns whether the parser wants more: false after the end of input, and after an error that it cannot
    // recover from. Further tokens are then ignored.
    constexpr bool feed([[maybe_unused]] lexeme<G> token) {
        if constexpr (usable) {
            if (!begin()) return false;
            reached_ = token.span().end;
            status_ = unfinished;
            engine_->feed(token);
            resume();
        }
        return status_ == detail::status::needs_token;
    }

    // Could a token of this kind come next?
    constexpr bool accepts([[maybe_unused]] kind<G> candidate) const {
        if constexpr (!usable)
            return false;
        else if (is_fresh())
            return initial_expectation().contains(candidate);
        else
            return status_ == detail::status::needs_token && engine_->accepts(candidate);
    }
    constexpr kind_set<G> expected() const {
        if constexpr (!usable)
            return {};
        else if (is_fresh())
            return initial_expectation();
        else
            return status_ == detail::status::needs_token ? engine_->expected() : kind_set<G>{};
    }
    // Could the input end here?
    constexpr bool complete() const { return status_ == detail::status::accepted || accepts(kind_of<G, end>); }

    // Ends the input, if that was not fed, and makes the parser ready for another, even if it throws.
    constexpr result<G, value_type> finish() {
        const restart_guard restart{*this};
        if constexpr (usable) {
            const span ending{reached_, reached_};
            feed({end{}, ending});
            if (status_ == detail::status::accepted)
                engine_->template move_value_to<value_type>(outcome_.value(detail::internal{}));
            if (status_ == unfinished) outcome_.fail(detail::internal{}, ending, "an exception ended the parse");
        }
        return std::move(outcome_);
    }

private:
    // The status while the engine runs, and so the one that an exception leaves behind.
    static constexpr detail::status unfinished = detail::status::running;

    struct restart_guard {
        push_parser& parser;

        constexpr ~restart_guard() {
            parser.engine_.reset();
            parser.status_ = detail::status::needs_token;
            parser.reached_ = 0;
            parser.outcome_.value(detail::internal{}).reset();
            parser.outcome_.errors(detail::internal{}).keep_first(detail::internal{}, 0);
        }
    };

    // No action runs until the first token is fed, so a parser that is never used has no effects.
    constexpr bool begin() {
        if (is_fresh()) {
            status_ = unfinished;
            engine_.emplace(detail::start_number<G, Start>, outcome_.errors(detail::internal{}), context_);
            resume();
        }
        return status_ == detail::status::needs_token;
    }
    // If making the engine threw, there is none, but the status is `unfinished`.
    constexpr bool is_fresh() const { return !engine_ && status_ == detail::status::needs_token; }
    constexpr void resume() {
        detail::no_lexer lexer;
        status_ = engine_->run(lexer);
    }
    static constexpr kind_set<G> initial_expectation() {
        constexpr kind_set<G> initial = [] {
            detail::stack_for<G, detail::empty_slot, false> empty;
            empty.mark(empty.top(), detail::start_number<G, Start>);
            return detail::expected_tokens<G>(empty);
        }();
        return initial;
    }

    result<G, value_type> outcome_{detail::internal{}};
    std::optional<std::conditional_t<usable, detail::engine<G>, detail::no_value>> engine_;
    context_pointer context_ = nullptr;
    detail::status status_ = detail::status::needs_token;
    std::size_t reached_ = 0; // the end of the last token
};

} // namespace ctlr
