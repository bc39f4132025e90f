#pragma once

#include <ctlr/stream/stream_checks.hpp>
#include <ctlr/stream/stream_engine.hpp>

namespace ctlr {

// A parser that is handed its text in pieces of any size. It holds its stack, and so cannot be copied or moved.
//
// `What` is as for a push_parser.
template <class What, class Start = detail::first_start<detail::grammar_in<What>>>
class stream_parser {
    using G = detail::grammar_in<What>;
    static constexpr bool usable = detail::has_stream_parser<What, Start>();

public:
    template <class... Context>
        requires(!std::is_same_v<std::remove_cv_t<Context>, stream_parser> && ...)
    constexpr explicit(sizeof...(Context) > 0) stream_parser(Context&... context) {
        using call = detail::checked_stream_call<What, Start, Context...>;
        static_assert(detail::raised(detail::fail<typename call::fault>));
        if constexpr (call::can_run) engine_.set_context(detail::address_of_context<G>(context...));
    }
    stream_parser(const stream_parser&) = delete;
    stream_parser& operator=(const stream_parser&) = delete;
    ~stream_parser() = default;

    // Returns whether the parser wants more. Once it does not, further text only completes the line of an error.
    template <detail::any_text Text>
    constexpr bool feed([[maybe_unused]] const Text& piece) {
        if constexpr (usable) {
            std::string_view rest = detail::as_text(piece);
            while (!rest.empty() && engine_.wants_text()) {
                const auto room = engine_.make_room();
                const std::size_t count = rest.copy(room.data(), room.size());
                rest.remove_prefix(count);
                engine_.take(count);
            }
            return engine_.is_parsing();
        } else {
            return false;
        }
    }

    // Ends the text, and makes the parser ready for another, even if it throws.
    constexpr detail::stream_outcome<What, Start> finish() {
        if constexpr (usable) return engine_.finish();
        detail::ctlr_what_was_asked_for_is_not_there();
    }

private:
    std::conditional_t<usable, detail::stream_engine<What, Start>, detail::no_value> engine_;
};

} // namespace ctlr
