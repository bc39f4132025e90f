#pragma once

// What can be wrong with a call that parses text in pieces.

#include <ctlr/parse/product.hpp>

namespace ctlr::detail {

template <class Token>
struct view_into_piece {
    static constexpr void write(prose& out) {
        out << "the value of " << named<Token>{} << " would point into a piece of text that is soon overwritten";
        out << "\n  makes:  " << spelled<typename Token::ctlr_value>{};
        out << "\n  fix:    let it own its text, as std::string does";
    }
};

template <class Token>
using views_piece = mp::mp_bool<may_point_into_text<typename Token::ctlr_value>>;

template <class S>
struct extends_blindly {
    static constexpr void write(prose& out) {
        out << "the extend() of " << named<S>{} << " cannot tell the end of a piece from the end of the text";
        out << "\n  fix:    give it a third parameter, `bool is_whole`";
        out << "\n          while that is false, return more than rest.size() if more text could change the answer";
    }
};

template <class S>
using needs_whole_text = mp::mp_bool<has_extend<S> && !extends_in_pieces<S>>;

template <class What, class Start, class... Context>
struct checked_stream_call {
    using G = grammar_in<What>;
    using as_text = checked_call_for<What, Start, std::string_view, Context...>;

    template <class Sound = G>
    using blind = those_that<join<all_skips_of<Sound>, terminals_of<Sound>>, needs_whole_text>;

    static constexpr auto find_fault() {
        if constexpr (!std::is_void_v<typename as_text::fault>)
            return found_fault<typename as_text::fault>{};
        else if constexpr (size_of<blind<>> > 0)
            return found_fault<extends_blindly<mp::mp_front<blind<>>>>{};
        else if constexpr (!product<What>::runs_actions ||
                           mp::mp_empty<those_that<terminals_of<G>, views_piece>>::value)
            return no_fault{};
        else
            return found_fault<view_into_piece<mp::mp_front<those_that<terminals_of<G>, views_piece>>>>{};
    }

    using fault = typename decltype(find_fault())::type;
    static constexpr bool can_run = as_text::can_run;
};

// If not, the build has failed, and the members of a stream_parser must add no further error.
template <class What, class Start, class G = grammar_in<What>>
constexpr bool has_stream_parser() {
    if constexpr (has_parser<G, product<What>::runs_actions> && is_in<starts_of<G>, Start>)
        return std::is_void_v<lexicon_fault<G, true>>;
    else
        return false;
}

} // namespace ctlr::detail
