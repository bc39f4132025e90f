#pragma once

#include <ctlr/parse/render.hpp>
#include <ctlr/stream/line_counter.hpp>

namespace ctlr::detail {

// What is kept of a stream around one error: enough to locate it and to render it.
class error_site {
public:
    // On either side. An excerpt may move back over a line break, and looks a character past its own ends.
    static constexpr std::size_t reach = excerpt_reach + 8;

    constexpr error_site() = default;
    // For an error whose text has gone.
    constexpr error_site(std::size_t error, position where) : error_(error), first_position_(where) {}
    // For an error in this text, at whose start the counter is. Call `take_more` next.
    constexpr error_site(std::size_t error, std::string_view text, std::size_t base, line_counter counter)
        : error_(error), first_(base), has_text_(base == 0 || error - base >= reach) {
        if (error - base > reach) first_ += start_of_character(text, error - base - reach);
        counter.advance_to(has_text_ ? first_ : error, text, base);
        first_position_ = counter.where;
    }

    constexpr bool is_at(std::size_t offset) const { return error_ == offset; }

    constexpr void take_more(std::string_view text, std::size_t base) {
        while (has_room() && first_ + size_ < base + text.size()) {
            bytes_[size_] = text[first_ + size_ - base];
            ++size_;
        }
    }
    // Could more of the stream be shown?
    constexpr bool wants_more() const {
        if (!has_room()) return false;
        return size_ < utf16_evidence || kept().find_first_of("\r\n", error_ - first_) == std::string_view::npos;
    }

    constexpr position where() const {
        if (!has_text_) return first_position_;
        position found = first_position_;
        const std::size_t from = first_ == 0 ? byte_order_mark_size(kept()) : 0;
        count_characters(found, kept(), from, visible_offset(kept(), error_ - first_));
        return found;
    }

    template <class G>
    constexpr rendering render(const parse_error<G>& error, std::string_view name) const {
        const std::string_view beginning = kept().substr(0, utf16_evidence);
        if (first_ == 0 && is_due_to_utf16(beginning, error_)) return ctlr::render(error, beginning, name);
        error_writer writer;
        put_place(writer, name, where());
        put_complaint(writer, error);
        if (has_text_) put_excerpt(writer, kept(), {error_ - first_, error.span.end - first_});
        return writer.out;
    }

private:
    static constexpr std::size_t capacity = 2 * reach + most_continuations; // with room to start at a character

    constexpr bool has_room() const { return has_text_ && size_ < capacity; }
    constexpr std::string_view kept() const { return view_of(bytes_, size_); }

    std::size_t error_ = std::string_view::npos; // these two are offsets in the stream
    std::size_t first_ = 0;
    position first_position_;
    std::size_t size_ = 0;
    bool has_text_ = false;
    char bytes_[capacity]{};
};

} // namespace ctlr::detail
