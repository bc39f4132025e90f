#pragma once

// What `using replacements` makes of a symbol. Rules keep their types; a replaced symbol only has its successor's
// number, and is never reached itself.

#include <ctlr/compile/settings.hpp>

namespace ctlr::detail {

template <class Replacement>
struct replacement_parts {
    using before = void; // check/replacement_faults.hpp refuses it
    using after = void;
};
template <class Old, class New>
struct replacement_parts<replace<Old, New>> {
    using before = Old;
    using after = New;
};

template <class Replacements>
struct replacing;
template <class... Each>
struct replacing<mp_list<Each...>> {
    using befores = mp_list<typename replacement_parts<Each>::before...>;
    using afters = mp_list<typename replacement_parts<Each>::after...>;

    // A successor may be replaced in its turn. A circle of them ends at a symbol that is still among the befores.
    template <class S, int Steps = sizeof...(Each)>
    struct last_successor {
        using type = S;
    };
    template <class S, int Steps>
        requires(Steps > 0 && is_in<befores, S>)
    struct last_successor<S, Steps> : last_successor<type_at<afters, index_in<befores, S>>, Steps - 1> {};

    template <class S>
    using is_settled = mp::mp_bool<role_of<S> != role::wrapper && !is_in<befores, typename last_successor<S>::type>>;
    // The befores, less those that only a faulty setting has.
    using settled = without_repeats<those_that<befores, is_settled>>;

    template <class... S>
    static mp_list<typename last_successor<S>::type...> in(mp_list<S...>);
};

template <class G, class Symbols>
using replaced_in = decltype(replacing<replacements_of<G>>::in(Symbols{}));
template <class G>
using replaced_symbols = typename replacing<replacements_of<G>>::settled;

} // namespace ctlr::detail
