#pragma once

// Parsing a std::istream. This is all templates, so that a program which only feeds pieces needs no iostreams.

#include <ctlr/stream/stream_checks.hpp>
#include <ctlr/stream/stream_engine.hpp>

#include <cerrno>
#include <iosfwd>

namespace ctlr {
namespace detail {

template <class Input>
concept input_stream = requires(Input& input, char* bytes) {
    requires std::is_convertible_v<decltype(input.read(bytes, 1)), std::istream&>;
};

struct block_read {
    std::size_t size;
    bool is_last;
    bool has_failed;
};

// Some stream buffers, as that of std::cin, give a failed read as the end of the file. Only errno tells them apart.
inline bool is_read_error(int error) {
    return error == EIO || error == EISDIR || error == EBADF || error == ECONNRESET;
}

// The last block is short, which is no reason to set failbit or to throw.
template <class Stream>
block_read read_block(Stream& input, char* bytes, std::size_t room) {
    if (input.fail()) return {.size = 0, .is_last = true, .has_failed = true};
    const auto throwing = input.exceptions();
    input.exceptions(Stream::goodbit);
    errno = 0;
    input.read(bytes, static_cast<decltype(input.gcount())>(room));
    const bool is_last = !input.good();
    const bool has_failed = input.bad() || (is_last && is_read_error(errno));
    if (is_last) input.clear(has_failed ? Stream::badbit : Stream::eofbit & ~throwing);
    input.exceptions(throwing);
    return {static_cast<std::size_t>(input.gcount()), is_last, has_failed};
}

template <class G, class Start, class Stream>
stream_result<G, value_of<Start>> parse_stream(Stream& input, context_of<G>* context) {
    stream_engine<G, Start> engine;
    engine.set_context(context);
    for (bool is_last = false; !is_last && engine.wants_text();) {
        const auto room = engine.make_room();
        const block_read block = read_block(input, room.data, room.size);
        engine.take(block.size);
        if (block.has_failed) engine.break_off("the input could not be read");
        is_last = block.is_last;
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
