#pragma once

#include <ctlr/declare/outcomes.hpp>

#include <algorithm>
#include <string>
#include <string_view>

namespace ctlr::detail {

// A text with unused room inside it, so that an edit moves only the bytes between it and the edit before.
class gap_text {
public:
    explicit gap_text(std::string_view text) : bytes_(text) {}

    std::size_t size() const { return bytes_.size() - gap_size_; }

    // Each of these views lasts until the next call of any.
    std::string_view from(std::size_t offset) {
        move_gap_to(std::min<std::size_t>(offset, gap_));
        return std::string_view(bytes_).substr(offset + gap_size_);
    }

    std::string_view whole() {
        if (gap_ <= size() / 2) return from(0);
        move_gap_to(size());
        return std::string_view(bytes_).substr(0, size());
    }

    std::string copy_of(span part) const {
        const std::size_t cut = std::clamp(gap_, part.begin, part.end);
        return bytes_.substr(part.begin, cut - part.begin) + bytes_.substr(cut + gap_size_, part.end - cut);
    }

    // It throws only if the text gets longer than it has ever been, and then changes nothing.
    void replace(span part, std::string_view fresh) {
        const std::size_t freed = part.end - part.begin;
        if (fresh.size() > gap_size_ + freed) widen_gap(fresh.size());
        move_gap_to(part.begin);
        std::copy(fresh.begin(), fresh.end(), bytes_.data() + gap_);
        gap_ += fresh.size();
        gap_size_ += freed - fresh.size();
    }

private:
    void widen_gap(std::size_t needed) {
        constexpr std::size_t share_of_text = 16;
        const std::size_t more = needed + size() / share_of_text;
        bytes_.insert(gap_, more, '\0');
        gap_size_ += more;
    }

    void move_gap_to(std::size_t offset) {
        char* const bytes = bytes_.data();
        if (offset < gap_)
            std::char_traits<char>::move(bytes + offset + gap_size_, bytes + offset, gap_ - offset);
        else if (offset > gap_)
            std::char_traits<char>::move(bytes + gap_, bytes + gap_ + gap_size_, offset - gap_);
        gap_ = offset;
    }

    std::string bytes_;
    std::size_t gap_ = 0;
    std::size_t gap_size_ = 0;
};

} // namespace ctlr::detail
