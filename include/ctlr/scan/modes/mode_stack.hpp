#pragma once

#include <ctlr/compile/lexing/mode_plan.hpp>
#include <ctlr/support/growing_array.hpp>

namespace ctlr::detail {

// A copy of the text that opened a mode, since a stream does not keep that.
template <std::size_t Capacity>
struct opening_text {
    std::size_t size = 0;
    char bytes[Capacity]{};

    static constexpr opening_text of(std::string_view text) {
        opening_text copy;
        for (const char byte : text) copy.bytes[copy.size++] = byte;
        return copy;
    }
    constexpr std::string_view view() const { return view_of(bytes, size); }
    constexpr bool operator==(const opening_text& other) const { return view() == other.view(); }
};
template <>
struct opening_text<0> {
    static constexpr opening_text of(std::string_view) { return {}; }
    static constexpr std::string_view view() { return {}; }
    constexpr bool operator==(const opening_text&) const = default;
};

template <class G>
using opening_for = opening_text<mode_plan<G>::remembering != 0 ? limits_of<G>.opening : 0>;

// What is kept while a mode is open, and for any that takes its place.
template <class G>
struct open_mode {
    mode_id outer; // the mode to go back to
    span opener;
    CTLR_NO_UNIQUE_ADDRESS opening_for<G> opening;

    // Where it began makes no difference to the tokens.
    friend constexpr bool operator==(const open_mode& one, const open_mode& other) {
        return one.outer == other.outer && one.opening == other.opening;
    }
};

template <class G>
using open_modes = nesting<open_mode<G>, limits_of<G>.heap, limits_of<G>.modes>;

template <class G>
struct mode_stack {
    mode_id present = main_mode_id;
    CTLR_NO_UNIQUE_ADDRESS opening_for<G> outermost_opening; // of one that has taken the place of the first mode
    open_modes<G> open;

    friend constexpr bool operator==(const mode_stack&, const mode_stack&) = default;

    constexpr std::string_view opening() const {
        return (open.size > 0 ? open.last().opening : outermost_opening).view();
    }

    CTLR_INLINE constexpr void pop() { present = open.size > 0 ? open.at[--open.size].outer : main_mode_id; }

    // The innermost mode in which the input must not end, or null. The main mode inside itself changes no token, so
    // that is left to the parser, which knows more of a missing bracket.
    constexpr const open_mode<G>* find_unclosed() const {
        mode_id inner = present;
        for (int depth = open.size - 1; depth >= 0; inner = open.at[depth--].outer) {
            const bool is_main_in_main = inner == main_mode_id && open.at[depth].outer == main_mode_id;
            if (!is_main_in_main && (mode_plan<G>::ending & only_mode(inner)) == 0) return &open.at[depth];
        }
        return nullptr;
    }
};

// What it takes to put a mode_stack back as it was at a mark. It costs no more than the changes did.
template <class G>
class mode_journal {
public:
    constexpr void mark() { has_changes_ = false; }
    constexpr bool has_changes() const { return has_changes_; }

    constexpr void note_change(const mode_stack<G>& before) {
        if (std::exchange(has_changes_, true)) return;
        mode_ = before.present;
        outermost_opening_ = before.outermost_opening;
        untouched_ = before.open.size;
        popped_.size = 0;
    }
    constexpr void note_pop(const mode_stack<G>& before) {
        note_change(before);
        if (untouched_ > 0 && before.open.size == untouched_) popped_.push(before.open.at[--untouched_]);
    }

    constexpr void undo(mode_stack<G>& changed) const {
        if (!has_changes_) return;
        changed.present = mode_;
        changed.outermost_opening = outermost_opening_;
        changed.open.size = untouched_;
        for (int i = popped_.size - 1; i >= 0; --i) changed.open.push(popped_.at[i]);
    }

private:
    bool has_changes_ = false;
    mode_id mode_ = main_mode_id;
    CTLR_NO_UNIQUE_ADDRESS opening_for<G> outermost_opening_;
    int untouched_ = 0; // so many of the open modes
    open_modes<G> popped_;
};

// For a lexer that never goes back.
struct no_journal {
    CTLR_INLINE static constexpr void mark() {}
    CTLR_INLINE static constexpr void note_change(const auto&) {}
    CTLR_INLINE static constexpr void note_pop(const auto&) {}
};

} // namespace ctlr::detail
