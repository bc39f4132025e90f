#pragma once

#include <ctlr/drive/errors/parse_error.hpp>

#include <vector>

namespace ctlr::detail {

template <class G>
inline constexpr bool can_recover = symbol_number<G, error> != none || is_repaired<G>;

inline constexpr fixed_message more_errors{"there are more errors, which are left out"};

// The errors of one parse.
template <class G, bool MayBeMany>
class error_list {
    using error = parse_error<G>;

public:
    // After `limits.errors` come a notice that the others are left out, and the error that ends the parse.
    static constexpr std::size_t capacity = MayBeMany ? std::size_t{2} + limits_of<G>.errors : 1;

    constexpr error_list() = default;
    constexpr error_list(const error_list& other) { adopt<const error&>(other); }
    constexpr error_list(error_list&& other) noexcept(!may_spill) { adopt<error&&>(other); }
    constexpr error_list& operator=(error_list other) noexcept(!may_spill) {
        keep_first(internal{}, 0);
        adopt<error&&>(other);
        return *this;
    }
    CTLR_INLINE constexpr ~error_list() {
        if (limits_of<G>.heap && is_made_) [[unlikely]]
            release();
    }

    constexpr const error* begin() const { return size_ == 0 ? nullptr : cells(*this); }
    constexpr const error* end() const { return begin() + size_; }
    constexpr std::size_t size() const { return size_; }
    constexpr bool empty() const { return size_ == 0; }

    constexpr const error& operator[](std::size_t index) const {
        if (index >= size_) ctlr_what_was_asked_for_is_not_there();
        return begin()[index];
    }

    // Past the limit, each takes the place of the one before it, and stays out of sight.
    CTLR_TRIVIAL constexpr error& add(internal key, error_kind what, span where, message_view message) {
        if (!MayBeMany) {
            size_ = count_ = 1;
            return fill(0, what, where, message);
        }
        if (count_ == limit) fill(size_++, error_kind::rejected, where, more_errors);
        if (count_++ < limit) ++size_;
        return fill(held(key) - 1, what, where, message);
    }

    // The parse has failed, so the latest error counts whatever the limit is.
    constexpr void show_latest(internal) {
        if (!MayBeMany || count_ <= limit) return;
        if (count_ == limit + 1)
            cells(*this)[limit] = cells(*this)[limit + 1];
        else
            size_ = limit + 2;
    }

    // With those that are left out.
    constexpr std::size_t count(internal) const { return count_; }
    // With the one out of sight.
    constexpr std::size_t held(internal) const { return count_ > limit ? capacity : count_; }
    constexpr const error& held(internal, std::size_t index) const { return cells(*this)[index]; }
    constexpr error& latest(internal key) { return cells(*this)[held(key) - 1]; }
    // The one that was the latest at this count. Null if it is left out.
    constexpr error* latest_of(internal key, std::size_t count) {
        if (count == count_) return &latest(key);
        return count < count_ && count <= limit ? cells(*this) + (count - 1) : nullptr;
    }

    constexpr void keep_first(internal, std::size_t count) {
        if (count < count_) count_ = count;
        size_ = count_ > limit ? limit + 1 : count_;
    }

private:
    static constexpr std::size_t limit = MayBeMany ? limits_of<G>.errors : 1;
    static constexpr std::size_t usual_capacity = limits{}.errors + 2;
    static constexpr bool may_spill = limits_of<G>.heap && capacity > usual_capacity;
    static constexpr std::size_t inline_capacity = may_spill ? 1 : capacity;

    struct array {
        either<may_spill, std::vector<error>, error[inline_capacity]> at;

        constexpr array() noexcept {} // or `construct_at` would clear it first
    };

    // Only an error makes the array, so that a short parse does not spend its time clearing it.
    union storage {
        char nothing;
        array errors;

        // If this were always constant, g++ would clear all of the union.
        constexpr storage() {
            if (std::is_constant_evaluated()) nothing = 0;
        }
        constexpr ~storage() {}
    };

    static constexpr auto* cells(auto& self) { return &self.storage_.errors.at[0]; }

    // g++ 12 cannot destroy an array of a temporary in a constant expression, and only the messages need it.
    CTLR_COLD constexpr void release() {
        if constexpr (may_spill)
            storage_.errors.~array();
        else
            for (error& each : storage_.errors.at) each.set_message(internal{}, fixed_message{""});
    }

    constexpr error& cell(std::size_t index) {
        if (!std::exchange(is_made_, true)) std::construct_at(&storage_.errors);
        if constexpr (may_spill)
            if (index >= storage_.errors.at.size()) storage_.errors.at.resize(index + 1);
        return storage_.errors.at[index];
    }

    constexpr error& fill(std::size_t index, error_kind what, span where, message_view message) {
        error& made = cell(index);
        made.kind = what;
        made.span = where;
        made.found = {};
        made.expected = {};
        made.set_message(internal{}, message);
        if constexpr (is_repaired<G>) made.edits.clear(internal{});
        return made;
    }

    template <class Error, class Other>
    constexpr void adopt(Other& other) {
        for (std::size_t i = 0; i < other.held(internal{}); ++i) cell(i) = static_cast<Error>(cells(other)[i]);
        size_ = other.size_;
        count_ = other.count_;
    }

    std::size_t size_ = 0;
    std::size_t count_ = 0;
    bool is_made_ = false;
    storage storage_;
};

} // namespace ctlr::detail
