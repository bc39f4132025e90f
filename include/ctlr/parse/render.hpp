#pragma once

#include <ctlr/parse/position.hpp>
#include <ctlr/parse/result.hpp>
#include <ctlr/text/input.hpp>

namespace ctlr {
namespace detail {

// A rendered error. Each of its parts is cut to a bound, so it needs neither the heap nor <string>.
class rendering {
public:
    constexpr const char* c_str() const { return text_; }
    constexpr const char* data() const { return text_; }
    constexpr std::size_t size() const { return size_; }
    constexpr operator std::string_view() const { return {text_, size_}; }

    template <class String>
        requires requires(const String& string) { string.get_allocator(), string.c_str(); }
    operator String() const {
        return String(text_, size_);
    }

    friend constexpr bool operator==(const rendering& a, std::string_view b) { return std::string_view(a) == b; }
    template <class Stream>
    friend Stream& operator<<(Stream& out, const rendering& shown) {
        out << std::string_view(shown);
        return out;
    }

private:
    friend class error_writer;
    static constexpr std::size_t capacity = 2047;

    char text_[capacity + 1]{};
    std::size_t size_ = 0;
};

class error_writer {
public:
    rendering out;

    constexpr void put(std::string_view piece) {
        for (const char c : piece)
            if (out.size_ < rendering::capacity) out.text_[out.size_++] = c;
    }
    constexpr void put_number(std::size_t number) {
        if (number >= 10) put_number(number / 10);
        put({&"0123456789"[number % 10], 1});
    }

    // Writes up to about `limit` bytes of text that nobody has vetted.
    constexpr void put_safely(std::string_view text, std::size_t limit) {
        const std::size_t start = out.size_;
        std::size_t i = 0;
        for (; i < text.size() && out.size_ - start < limit; i += character_at(text, i).size) put_character(text, i);
        if (i < text.size()) put("...");
    }

    constexpr void put_place(std::string_view name, position where) {
        put_safely(name, 400), put(":"), put_number(where.line), put(":"), put_number(where.column), put(": ");
    }

    // The line, or as much of it as is near the span, and a caret under that.
    constexpr void put_excerpt(std::string_view text, span where) {
        constexpr std::size_t before = 60, after = 60; // in bytes
        const std::size_t offset = visible_offset(text, where.begin), top = byte_order_mark(text);
        std::size_t first = offset, last = offset;
        while (first > top && offset - first < before && !breaks_line(text[first - 1])) --first;
        const bool cut = first > top && !breaks_line(text[first - 1]);
        while (cut && first < offset && (text[first] & 0xc0) == 0x80) ++first;
        while (last < text.size() && last - offset < after && !breaks_line(text[last]))
            last += character_at(text, last).size;

        put(cut ? "\n  ..." : "\n  ");
        for (std::size_t i = first; i < last; i += character_at(text, i).size) put_character(text, i);
        put(last < text.size() && !breaks_line(text[last]) ? "..." : ""), put(cut ? "\n     " : "\n  ");
        std::size_t i = first;
        for (; i < offset; i += character_at(text, i).size)
            for (int n = width_of(character_at(text, i)); n > 0; --n) put(text[i] == '\t' ? "\t" : " ");
        put("^");
        for (int owed = -1; i < last && i < where.end; i += character_at(text, i).size)
            for (owed += width_of(character_at(text, i)); owed > 0; --owed) put("~");
    }

private:
    static constexpr bool is_escaped(int code) { return code != '\t' && disturbs_layout(code); }
    static constexpr int width_of(character c) {
        return is_escaped(c.code) ? 4 * static_cast<int>(c.size) : cells_taken(c.code);
    }

    constexpr void put_character(std::string_view text, std::size_t offset) {
        const character c = character_at(text, offset);
        const std::string_view bytes(text.data() + offset, c.size);
        if (!is_escaped(c.code)) return put(bytes);
        constexpr const char* digits = "0123456789abcdef";
        for (const char byte : bytes) put("\\x"), put({digits + (byte >> 4 & 15), 1}), put({digits + (byte & 15), 1});
    }
};

template <class G>
constexpr void put_expected(error_writer& writer, const kind_set<G>& expected) {
    const std::size_t start = writer.out.size();
    std::size_t left = expected.size();
    writer.put("expected ");
    for (const kind<G> next : expected) {
        if (writer.out.size() - start > 400 && left > 1)
            return writer.put("or "), writer.put_number(left), writer.put(" others");
        writer.put_safely(next.name(), 60);
        writer.put(--left > 1 ? ", " : left == 1 ? " or " : "");
    }
}

} // namespace detail

// `name:line:column: expected ..., found ...`, then the source line and a caret, with no final line break.
// The result converts to std::string_view and std::string, has c_str(), and can be written to a stream.
template <class G, detail::any_text Text>
constexpr detail::rendering render(const parse_error<G>& error, const Text& input, std::string_view name = "input") {
    const std::string_view text = detail::as_text(input);
    detail::error_writer writer;
    if (error.span.begin < 2 && detail::looks_like_utf16(text)) {
        writer.put_place(name, {}), writer.put(detail::utf16_message);
        return writer.out;
    }
    writer.put_place(name, locate(text, error.span.begin));
    if (error.kind == error_kind::syntax) {
        if (!error.expected.empty()) detail::put_expected(writer, error.expected), writer.put(", ");
        writer.put(error.expected.empty() ? "unexpected " : "found "), writer.put_safely(error.found.name(), 60);
    } else {
        writer.put_safely(error.message, 400);
    }
    writer.put_excerpt(text, error.span);
    return writer.out;
}

} // namespace ctlr
