#pragma once

// Parsing a std::istream. This is all templates, so that a program which only feeds pieces needs no iostreams.

#include <ctlr/stream/istream_reader.hpp>
#include <ctlr/stream/stream_checks.hpp>
#include <ctlr/stream/stream_engine.hpp>

#include <iosfwd>

namespace ctlr {
namespace detail {

template <class Input>
concept input_stream = requires(Input& input, char* bytes) {
    requires std::is_convertible_v<decltype(input.read(bytes, 1)), std::istream&>;
};

template <class G, class Start, class Stream>
stream_result<G, value_of<Start>> parse_stream(Stream& input, context_of<G>* context) {
    stream_engine<G, Start> engine;
    engine.set_context(context);
    istream_reader<Stream> reader(input, /*may_give_back=*/actions_of<G>.any_controls);
    while (!reader.has_ended() && engine.wants_text()) {
        const auto room = engine.make_room();
        engine.take(reader.read(room.data, room.size));
        if (reader.has_failed()) engine.break_off("the input could not be read");
        if (reader.has_ended()) engine.end_text();
        if (const auto rest = engine.text_after_accepting()) {
            reader.give_back(*rest);
            break;
        }
    }
    return engine.finish();
}

} // namespace detail

// Parses all that is left of a std::istream.
template <class G, class Start = detail::first_start<G>, class Input, class... Context>
    requires(detail::input_stream<Input> && !detail::is_lexer<G, Input>)
stream_result<G, value_of<Start>> parse([[maybe_unused]] Input&& input, [[maybe_unused]] Context&... context) {
    using call = detail::checked_stream_call<G, Start, Context...>;
    static_assert(detail::raised(detail::fail<typename call::fault>));
    if constexpr (call::can_run)
        return detail::parse_stream<G, Start>(input, detail::address_of_context<G>(context...));
    else
        return {};
}

} // namespace ctlr
