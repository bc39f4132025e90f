#pragma once

#include <cerrno>
#include <cstddef>
#include <span>
#include <string_view>
#include <utility>

namespace ctlr::detail {

// Reads what a std::istream has ready, and waits only if that is nothing.
template <class Stream>
class istream_reader {
    using traits = typename Stream::traits_type;
    using count_type = decltype(std::declval<Stream&>().gcount());

public:
    // To be sure of giving text back, it reads no further than the stream's own buffer reaches.
    istream_reader(Stream& input, bool may_give_back) : input_(input), may_give_back_(may_give_back) {}

    bool has_ended() const { return has_ended_; }
    bool has_failed() const { return has_failed_; }

    // Returns how many bytes it has read. The end of the stream is no reason to set failbit or to throw.
    std::size_t read(std::span<char> room) {
        has_failed_ = has_ended_ = input_.fail();
        if (has_failed_) return 0;
        const auto throwing = input_.exceptions();
        const count_type count = read_quietly(room.data(), static_cast<count_type>(room.size()), throwing);
        has_ended_ = !input_.good();
        has_failed_ = input_.bad();
        if (has_ended_) input_.clear(has_failed_ ? Stream::badbit : Stream::eofbit & ~throwing);
        input_.exceptions(throwing);
        return static_cast<std::size_t>(count);
    }

    // The text is the last that was read. A stream that cannot take it back goes bad.
    void give_back(std::string_view text) {
        if (text.empty() || has_failed_) return;
        input_.clear();
        if (!is_file_)
            while (!text.empty() && input_.rdbuf()->sputbackc(text.back()) != traits::eof()) text.remove_suffix(1);
        if (!text.empty() && !seek(-static_cast<count_type>(text.size()))) input_.setstate(Stream::badbit);
    }

private:
    // Only what the stream's buffer throws gets through, and only if the user has asked for that.
    count_type read_quietly(char* bytes, count_type room, typename Stream::iostate throwing) {
        struct restorer {
            Stream& input;
            typename Stream::iostate throwing;
            bool is_needed = true;

            // The stream is bad by then, and throws once more.
            ~restorer() {
#if __cpp_exceptions
                try {
                    if (is_needed) input.exceptions(throwing);
                } catch (const typename Stream::failure&) { // NOLINT(bugprone-empty-catch)
                }
#endif
            }
        } on_exception{input_, throwing};
        input_.exceptions(throwing & Stream::badbit);
        const count_type count = read_some(bytes, room);
        on_exception.is_needed = false;
        input_.exceptions(Stream::goodbit);
        if (has_failed_) input_.setstate(Stream::badbit);
        return count;
    }

    count_type read_some(char* bytes, count_type room) {
        if (!may_give_back_ && input_.rdbuf()->in_avail() > 0)
            return attempt([&] { return input_.readsome(bytes, room); });
        if (attempt([&] { return count_type{input_.peek() != traits::eof()}; }) == 0) return 0;
        if (const count_type count = input_.readsome(bytes, room); count > 0) return count;
        // It has no buffer, as std::cin has none while it is synchronised with C's. A file never keeps a reader
        // waiting.
        if (!std::exchange(has_tried_seeking_, true)) is_file_ = seek(0);
        return attempt([&] { return input_.read(bytes, is_file_ ? room : 1).gcount(); });
    }

    // Some buffers, as that of std::cin, give a failed read as the end of the file. Only errno tells them apart.
    template <class Read>
    count_type attempt(Read read) {
        for (;;) {
            errno = 0;
            const count_type count = read();
            if (!input_.eof() || input_.bad() || errno == 0) return count;
            has_failed_ = errno != EINTR;
            if (has_failed_) return count;
            input_.clear();
            if (count > 0) return count;
        }
    }

    bool seek(count_type distance) {
        return input_.rdbuf()->pubseekoff(distance, Stream::cur, Stream::in) != typename Stream::pos_type(-1);
    }

    Stream& input_;
    bool may_give_back_;
    bool has_ended_ = false;
    bool has_failed_ = false;
    bool has_tried_seeking_ = false;
    bool is_file_ = false;
};

} // namespace ctlr::detail
