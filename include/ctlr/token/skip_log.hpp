#pragma once

// How the built-in lexer tells a tree of the text that it skips.

#include <ctlr/support/growing_array.hpp>
#include <ctlr/token/kind.hpp>

namespace ctlr::detail {

template <class S>
inline constexpr bool is_bare_terminal = false;
template <fixed_string Text>
inline constexpr bool is_bare_terminal<pattern<Text>> = true;
template <fixed_string Text>
inline constexpr bool is_bare_terminal<lit<Text>> = true;
template <fixed_string Text>
inline constexpr bool is_bare_terminal<caseless<Text>> = true;
template <class T, fixed_string Text>
inline constexpr bool is_bare_terminal<token<T, Text>> = true;

template <class... S>
auto named_among(mp_list<S...>) -> join<only_if<!is_bare_terminal<S>, S>...>;

template <class G>
using named_skips = decltype(named_among(all_skips_of<G>{}));

template <class G>
inline constexpr int first_skip_label = size_of<typename numbering<G>::all>;

// What a tree calls a symbol or a named skip. It is none for any other type.
template <class G, class S>
inline constexpr int label_of = symbol_number<G, S> != none ? symbol_number<G, S>
                                : is_in<named_skips<G>, S>  ? first_skip_label<G> + index_in<named_skips<G>, S>
                                                            : none;

struct labelled_span {
    span where;
    int label;
};

// A queue of them, in the order of the text.
template <class G>
class skip_log {
public:
    static constexpr int no_run = 0;

    // The lexer may have gone back, and may then cut the same text otherwise.
    CTLR_INLINE constexpr void begin_at(std::size_t offset) {
        for (; !empty() && all_.last().where.begin >= offset; run_ = no_run) all_.pop();
    }

    // A run of blanks may come in parts, which then have the same number.
    CTLR_INLINE constexpr void add(int label, span where, int run = no_run) {
        if (run != no_run && run == run_ && !empty() && all_.last().where.end == where.begin)
            all_.last().where.end = where.end;
        else
            all_.push({where, label});
        run_ = run;
    }

    CTLR_INLINE constexpr bool empty() const { return first_ == all_.size; }
    CTLR_INLINE constexpr const labelled_span& first() const { return all_.at[first_]; }
    CTLR_INLINE constexpr void drop_first() {
        if (++first_ == all_.size) first_ = all_.size = 0;
    }

private:
    growing_array<labelled_span, std::ptrdiff_t> all_;
    std::ptrdiff_t first_ = 0;
    int run_ = no_run;
};

// That of a parser, or of what stands for one. It is a nullptr_t unless the parser makes a tree that needs it.
template <class Parser>
CTLR_INLINE constexpr auto skip_log_of([[maybe_unused]] const Parser& parser) {
    if constexpr (requires { parser.skips(internal{}); })
        return parser.skips(internal{});
    else
        return nullptr;
}

template <class Parser, class G>
concept logs_skips =
    requires(const Parser& parser) { requires same<decltype(parser.skips(internal{})), skip_log<G>*>; };

} // namespace ctlr::detail
