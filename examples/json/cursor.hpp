#pragma once

#include <string_view>

namespace json {

// A place in the text. Each `take` function moves past what it is asked for, if that comes next, and says whether it
// did.
class cursor {
public:
    cursor(std::string_view text, std::size_t offset) : text_(text), offset_(offset) {}

    std::size_t offset() const { return offset_; }
    bool at_end() const { return offset_ == text_.size(); }
    std::string_view since(std::size_t begin) const { return text_.substr(begin, offset_ - begin); }

    // The next byte, or 0 at the end.
    unsigned char peek() const { return static_cast<unsigned char>(at_end() ? '\0' : text_[offset_]); }
    void advance() { ++offset_; }

    bool take(std::string_view word) {
        if (!text_.substr(offset_).starts_with(word)) return false;
        offset_ += word.size();
        return true;
    }

    bool take_one_of(std::string_view choices) {
        if (at_end() || choices.find(text_[offset_]) == std::string_view::npos) return false;
        advance();
        return true;
    }

    bool take_run_of(std::string_view choices) {
        const std::size_t begin = offset_;
        while (take_one_of(choices)) continue;
        return offset_ > begin;
    }

private:
    std::string_view text_;
    std::size_t offset_;
};

} // namespace json
