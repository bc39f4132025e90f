#pragma once

#include <ctlr/drive/errors/error_list.hpp>
#include <ctlr/parse/render.hpp>
#include <ctlr/stream/line_counter.hpp>

#include <span>

namespace ctlr::detail {

// What is kept of a stream around one span: enough to locate it and to render it.
class error_site {
public:
    // An excerpt may move back over a line break or to the start of a comment, and looks a character past its own ends.
    static constexpr std::size_t margin = 12;
    static constexpr std::size_t reach = excerpt_reach + margin; // before the error

    constexpr error_site() = default;
    // For a span whose text has gone.
    constexpr error_site(span error, position where) : error_(error), first_position_(where) {}
    // For one in this text, at whose start the counter is. Call `take_more` next.
    constexpr error_site(span error, std::string_view text, std::size_t base, line_counter counter)
        : error_(error), first_(base), has_text_(base == 0 || error.begin - base >= reach) {
        if (error.begin - base > reach) first_ += start_of_character(text, error.begin - base - reach);
        counter.advance_to(has_text_ ? first_ : error.begin, text, base);
        first_position_ = counter.where;
    }

    constexpr bool is_of(span error) const { return error_ == error; }

    constexpr bool lies_before(std::size_t offset) const { return error_.end + capacity < offset; }

    constexpr void take_more(std::string_view text, std::size_t base) {
        while (has_room() && first_ + size_ < base + text.size()) {
            bytes_[size_] = text[first_ + size_ - base];
            ++size_;
        }
        if (error_.end >= base && error_.end - base < text.size()) ends_line_ = breaks_line(text[error_.end - base]);
    }
    // Could more of the stream be shown?
    constexpr bool wants_more() const {
        if (!has_room()) return false;
        const std::size_t last = error_.end > error_.begin ? error_.end - 1 : error_.begin;
        return size_ < utf16_evidence || kept().find_first_of("\r\n", last - first_) == std::string_view::npos;
    }

    constexpr position where() const {
        if (!has_text_) return first_position_;
        position found = first_position_;
        const std::size_t from = first_ == 0 ? byte_order_mark_size(kept()) : 0;
        count_characters(found, kept(), from, visible_offset(kept(), error_.begin - first_));
        return found;
    }

    constexpr error_scene scene() const {
        if (!has_text_) return {error_, where()};
        // A text counts as UTF-16 only if its size is even, and the pieces must not decide that.
        const bool is_utf16 = first_ == 0 && is_due_to_utf16(kept().substr(0, utf16_evidence), error_.begin);
        const std::string_view text = kept().substr(0, is_utf16 ? size_ - size_ % utf16_unit : size_);
        return {error_, where(), text, true, {error_.begin - first_, error_.end - first_}, ends_line_};
    }

private:
    // With room to start at a character.
    static constexpr std::size_t capacity = most_continuations + reach + longest_underline + margin;

    constexpr bool has_room() const { return has_text_ && size_ < capacity; }
    constexpr std::string_view kept() const { return view_of(bytes_, size_); }

    span error_{std::string_view::npos, std::string_view::npos}; // these two are offsets in the stream
    std::size_t first_ = 0;
    position first_position_;
    std::size_t size_ = 0;
    bool has_text_ = false;
    bool ends_line_ = true;
    char bytes_[capacity]{};
};

// Those of one error. Without the heap, its notes have none.
template <bool UsesHeap>
struct sites_of_error {
    span error{std::string_view::npos, std::string_view::npos};
    error_site shown;
    CTLR_NO_UNIQUE_ADDRESS either<UsesHeap, std::vector<error_site>, std::span<error_site, 0>> of_notes;
    position end_of_input; // only for an error there, which is shown further up

    constexpr position where() const { return shown.is_of(error) ? shown.where() : end_of_input; }

    constexpr error_scene scene_of(span where) const {
        for (const error_site& each : of_notes)
            if (each.is_of(where)) return each.scene();
        return {where};
    }
};

// One for each error of such a list.
template <class G, class Errors>
class error_sites {
    using sites = sites_of_error<limits_of<G>.heap>;

public:
    constexpr sites& operator[](std::size_t index) { return all_[index]; }
    constexpr const sites& operator[](std::size_t index) const { return all_[index]; }

    constexpr void resize(std::size_t count) {
        if constexpr (limits_of<G>.heap)
            all_.resize(count);
        else
            for (std::size_t i = count; i < Errors::capacity; ++i) all_[i] = {};
    }

private:
    either<limits_of<G>.heap, std::vector<sites>, sites[limits_of<G>.heap ? 1 : Errors::capacity]> all_{};
};

} // namespace ctlr::detail
