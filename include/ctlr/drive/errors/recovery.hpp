#pragma once

#include <ctlr/drive/errors/first_error.hpp>

namespace ctlr::detail {

// Where the state shifts `error` to, or none.
template <class G>
constexpr state_id error_target(state_id state) {
    return tables<G>::error_terminal == none ? none : shift_target(tables<G>{}, state, tables<G>::error_terminal);
}

// Can recovery by `error` rules go on with this state on top?
template <class G>
constexpr bool can_take_error(state_id state) {
    return error_target<G>(state) != none || list_tables<G>::has_list_on_top(state);
}

// What all handlers that go on after an error build on. To add one, derive it from a chain that has this, and link it
// in drive/engine.hpp for the grammars that `can_recover`. error_rules/error_rules.hpp is the model:
//
//     on_wrong_token   records the error unless it is too soon, mends the stack, and marks it;
//     resume           does all that needs tokens, and must see to it that the same stop cannot come for ever.
template <class Next>
class recovery : public Next {
public:
    static constexpr bool recovers = true;
    // An error is not reported until so many tokens have been shifted since the last.
    static constexpr auto quiet = static_cast<std::size_t>(limits_of<typename Next::grammar>.quiet);

    std::size_t shifts_since_error = quiet;

    CTLR_INLINE constexpr void note_shift() {
        Next::note_shift();
        ++shifts_since_error;
    }

    // For a handler that has recorded a wrong token, and would leave it to those after it.
    static constexpr bool can_recover(const auto& /*parser*/) { return false; }
    static constexpr status recover(auto& /*parser*/) { return status::failed; }
};

} // namespace ctlr::detail
