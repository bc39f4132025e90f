#pragma once

// One mistake in the input.

#include <ctlr/drive/core/sink.hpp>
#include <ctlr/drive/errors/edits.hpp>
#include <ctlr/drive/errors/surroundings.hpp>
#include <ctlr/token/kind_set.hpp>
#include <ctlr/token/lexeme.hpp>

namespace ctlr {

namespace detail {

// It has the member `message`, and keeps the text that this points to.
template <class G>
class error_message {
public:
    const char* message = ""; // for all but syntax errors

    constexpr error_message() = default;
    constexpr error_message(const error_message& other) { *this = other; }
    ~error_message() = default;

    constexpr error_message& operator=(const error_message& other) {
        if (this != &other) set_message(internal{}, other.whole_message(internal{}));
        return *this;
    }

    // With its notes, unless the user has put another message in its place.
    CTLR_TRIVIAL constexpr message_view whole_message(internal) const {
        return kept_.view().text == message ? kept_.view() : fixed_message{message};
    }

    constexpr void set_message(internal, message_view text) {
        kept_ = text;
        message = kept_.view().text;
    }

private:
    message_for<G> kept_;
};

} // namespace detail

template <class G>
struct parse_error : detail::error_message<G> {
    error_kind kind = error_kind::syntax;
    ctlr::span span;      // of the token found, or of the rule that rejected
    ctlr::kind<G> found;  // no valid token unless the error is one of syntax
    kind_set<G> expected; // for syntax and lexical errors
    // Under GLR, of an ambiguity: those of two readings, numbered as in a tree.
    CTLR_NO_UNIQUE_ADDRESS detail::optional_member<detail::is_glr<G>, int[2], 0> rules = {};
    CTLR_NO_UNIQUE_ADDRESS detail::optional_member<detail::is_repaired<G>, detail::edit_list<G>, 1> edits = {};
    CTLR_NO_UNIQUE_ADDRESS
    detail::optional_member<detail::limits_of<G>.heap, detail::surroundings<G>, 2> ctlr_surroundings = {};

    constexpr parse_error() {} // leaves the room for a message unwritten
    constexpr parse_error(error_kind what, ctlr::span where, ctlr::kind<G> token, kind_set<G> tokens,
                          const detail::any_message& text)
        : kind(what), span(where), found(token), expected(tokens) {
        this->set_message(detail::internal{}, text.view());
    }
};

} // namespace ctlr
