#pragma once

// Parsing a std::istream. This is all templates, so that a program which only feeds pieces needs no iostreams.

#include <ctlr/parse/parse_tree.hpp>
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

// A class that reads like a stream may be a lexer all the same.
template <class Input, class G>
concept stream_for = input_stream<Input> && !is_lexer<G, Input>;

template <class What, class Start, class Stream, class G = grammar_in<What>>
stream_outcome<What, Start> read_stream(Stream& input, context_of<G>* context) {
    stream_engine<What, Start> engine;
    engine.set_context(context);
    istream_reader<Stream> reader(input, /*may_give_back=*/is_steered<sink_of<What>>);
    while (!reader.has_ended() && engine.wants_text()) {
        engine.take(reader.read(engine.make_room()));
        if (reader.has_failed()) engine.break_off("the input could not be read");
        if (reader.has_ended()) engine.end_text();
        if (const auto rest = engine.text_after_accepting()) {
            reader.give_back(*rest);
            break;
        }
    }
    return engine.finish();
}

template <class What, class Start, class Stream, class... Context>
stream_outcome<What, Start> parse_stream([[maybe_unused]] Stream& input, [[maybe_unused]] Context&... context) {
    using call = checked_stream_call<What, Start, Context...>;
    static_assert(raised(fail<typename call::fault>));
    if constexpr (call::can_run)
        return read_stream<What, Start>(input, address_of_context<grammar_in<What>>(context...));
    else
        ctlr_what_was_asked_for_is_not_there();
}

} // namespace detail

// These parse all that is left of a std::istream.
template <class G, class Start = detail::first_start<G>, class Input, class... Context>
    requires detail::stream_for<Input, G>
stream_result<G, value_of<Start>> parse(Input&& input, Context&... context) {
    return detail::parse_stream<G, Start>(input, context...);
}

template <class G, class Start = detail::first_start<G>, class Input>
    requires detail::stream_for<Input, G>
stream_result<G, tree<G>> parse_tree(Input&& input) {
    return detail::parse_stream<tree<G>, Start>(input);
}

} // namespace ctlr
