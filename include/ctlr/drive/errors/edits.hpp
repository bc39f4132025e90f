#pragma once

// What a repair does to the input.

#include <ctlr/support/missing.hpp>
#include <ctlr/token/kind.hpp>

namespace ctlr {

enum class edit_kind { inserted, deleted, skipped };

template <class G>
struct edit {
    edit_kind kind = edit_kind::inserted;
    ctlr::kind<G> token;      // no valid token for text that is skipped
    ctlr::span span;          // for an insertion it is empty, at the start of the token that comes next
    int ctlr_tokens_kept = 0; // from the error up to here
};

namespace detail {

template <class G>
class edit_list {
public:
    // A repair may follow skipped text.
    static constexpr std::size_t capacity = static_cast<std::size_t>(limits_of<G>.edits) + 1;

    constexpr const edit<G>* begin() const { return edits_; }
    constexpr const edit<G>* end() const { return edits_ + size_; }
    constexpr std::size_t size() const { return size_; }
    constexpr bool empty() const { return size_ == 0; }
    constexpr const edit<G>& operator[](std::size_t index) const {
        if (index >= size_) ctlr_what_was_asked_for_is_not_there();
        return edits_[index];
    }

    constexpr void add(internal, edit<G> made) { edits_[size_++] = made; }
    constexpr edit<G>& at(internal, std::size_t index) { return edits_[index]; }
    constexpr edit<G>& last(internal) { return edits_[size_ - 1]; }
    constexpr void clear(internal) { size_ = 0; }

private:
    std::size_t size_ = 0;
    edit<G> edits_[capacity];
};

} // namespace detail
} // namespace ctlr
