#pragma once

// What can be wrong with a grammar's modes, and the first such fault.

#include <ctlr/check/fail.hpp>
#include <ctlr/check/modes/flow.hpp>
#include <ctlr/check/uses.hpp>

namespace ctlr::detail {

// Their names, with "or" between them.
template <class... M>
constexpr void write_modes(prose& out, mode_set chosen, mp_list<M...>) {
    constexpr void (*writers[])(prose&) = {named<M>::write...};
    for (; chosen != 0; chosen &= chosen - 1) {
        writers[lowest_bit(chosen)](out);
        if ((chosen & (chosen - 1)) != 0) out << " or ";
    }
}

struct too_many_modes {
    static constexpr void write(prose& out) { out << "the lexer has more than " << most_modes << " modes"; }
};

template <class S>
struct listed_stranger {
    static constexpr void write(prose& out) {
        out << "a mode lists " << named<S>{} << ", which is no token with a pattern";
        out << "\n  fix:    list only such tokens, other modes and ctlr::end";
        out << "\n          for what the mode skips, give it its own `using skip`";
    }
};

template <class S>
struct unlisted_in_order {
    static constexpr void write(prose& out) {
        out << named<S>{} << " is in the `order` of a mode that does not have it";
        out << "\n  fix:    list it in that mode, or remove it";
    }
};

template <class S>
struct nothing_to_leave {
    static constexpr void write(prose& out) {
        out << named<S>{} << " leaves a mode, but nothing enters a mode that has it";
        out << "\n  fix:    give the token that opens its mode `using enters = that_mode;`, and use it in a rule";
        out << "\n  or:     list " << named<S>{} << " in the mode that it should leave";
    }
};

template <class M>
struct never_entered {
    static constexpr void write(prose& out) {
        out << "nothing enters the mode " << named<M>{} << " from the main mode, in which a text starts";
        out << "\n  fix:    take the token that enters it out of the modes, or list it as ctlr::also_in_main<token>";
    }
};

template <class M>
struct never_left {
    static constexpr void write(prose& out) {
        out << "nothing leaves " << named<M>{} << " once it is entered, so the text could never end";
        out << "\n  fix:    give one of its tokens `static constexpr bool leaves = true;`";
        if (!same<M, main_mode>) out << "\n  or:     if the text may end in it, list ctlr::end in it";
    }
};

template <class S>
inline constexpr bool may_be_listed = is_mode<S> || same<S, end> || (role_of<S> == role::terminal && has_text<S>);
template <class... S>
inline constexpr bool may_be_listed<also_in_main<S...>> = !any_of<(role_of<S> != role::terminal)...>;
template <class S>
using is_unfit_for_mode = mp::mp_bool<!may_be_listed<S>>;

// Types without a user's name in them; compile/stages.hpp says why.
template <mode_set Homes, bool Leaves, mode_id Enters>
struct lexed_with {
    static constexpr lexed_symbol data{Homes, {Leaves, Enters}};
};
template <mode_set Pushed, mode_set Successors>
struct exits_with {
    static constexpr mode_exits data{Pushed, Successors};
};

template <class Declared, class Exits, class Terminals, class Skips>
struct mode_flow_job;
template <class Declared, class... Exits, class... Terminals, class... Skips>
struct mode_flow_job<Declared, mp_list<Exits...>, mp_list<Terminals...>, mp_list<Skips...>> {
    static constexpr mode_exits exits[sizeof...(Exits)] = {Exits::data...};
    static constexpr lexed_symbol terminals[sizeof...(Terminals) + 1] = {Terminals::data...,
                                                                         {all_bits, {}}}; // with the end marker
    static constexpr lexed_symbol skips[sizeof...(Skips) + 1] = {Skips::data..., {}};     // with a spare

    static constexpr auto start() {
        return mode_flow_phase(Declared::grammar, {exits, sizeof...(Exits), terminals, skips, sizeof...(Skips)});
    }
};

template <class G, class Scopes = scopes_of<G>>
struct mode_survey;
template <class G, class... Scopes>
struct mode_survey<G, mp_list<Scopes...>> {
    using plan = mode_plan<G>;

    template <class S>
    static constexpr mode_set homes_of = plan::set_of({is_in<typename lexicon<Scopes>::all, S>...});

    static constexpr mode_set reached = [] {
        mode_set found = only_mode(main_mode_id);
        for (int round = 0; round < plan::count; ++round)
            for (mode_id each = 0; each < plan::count; ++each)
                if ((found & only_mode(each)) != 0) found |= plan::exits[each].pushed | plan::exits[each].successors;
        return found;
    }();
    template <class Scope>
    static constexpr mode_exits exits_of = plan::exits[index_in<scopes_of<G>, Scope>];
    static constexpr mode_set pushed = (exits_of<Scopes>.pushed | ...);
    static constexpr mode_set entered = pushed | (exits_of<Scopes>.successors | ...);
    static constexpr mode_set closable =
        plan::with_predecessors(plan::ending | plan::set_of({exits_of<Scopes>.can_pop...}));

    template <class M>
    static constexpr bool holds(mode_set modes) {
        return (modes & only_mode(index_in<modes_of<G>, M>)) != 0;
    }
    template <class M>
    using is_unreached = mp::mp_bool<!holds<M>(reached)>;
    template <class M>
    using is_endless = mp::mp_bool<holds<M>(pushed & ~closable)>;
    template <class S>
    using leaves_nothing = mp::mp_bool<change_by<G, S>.pops() && (homes_of<S> & entered) == 0>;

    template <class Scope>
    struct missing_from {
        template <class S>
        using fn = mp::mp_bool<!is_in<typename scope<Scope>::tokens, S>>;
        using ranked = those_that<replaced_in<G, order_of<typename scope<Scope>::mode>>, fn>;
    };

    using fault =
        first_fault<blame_first<never_entered, those_that<modes_of<G>, is_unreached>>,
                    blame_first<nothing_to_leave, those_that<join<terminals_of<G>, all_skips_of<G>>, leaves_nothing>>,
                    blame_first<never_left, those_that<modes_of<G>, is_endless>>,
                    blame_first<unlisted_in_order, join<typename missing_from<Scopes>::ranked...>>>;

    // The lexer makes up some tokens, which may then come in any mode. It also drops some line ends, like skips.
    template <class S>
    static constexpr bool is_line_end = requires { requires same<S, typename indentation_of<G>::line_end>; };
    template <class S>
    using as_lexed = lexed_with<homes_of<S>, change_by<G, S>.leaves, change_by<G, S>.enters>;
    template <class S>
    using as_terminal = either<has_text<S> && !is_line_end<S>, as_lexed<S>, lexed_with<all_bits, false, none>>;

    template <int... Mode, class... Terminals, class... Skips>
    static auto describe(std::integer_sequence<int, Mode...>, mp_list<Terminals...>, mp_list<Skips...>)
        -> mode_flow_job<declared<G>, mp_list<exits_with<plan::exits[Mode].pushed, plan::exits[Mode].successors>...>,
                         mp_list<as_terminal<Terminals>...>,
                         join<only_if<changes_mode<Skips>, as_lexed<Skips>>...,
                              only_if<is_line_end<Terminals> && changes_mode<Terminals>, as_lexed<Terminals>>...>>;
    using flow_job =
        decltype(describe(std::make_integer_sequence<int, plan::count>{}, terminals_of<G>{}, all_skips_of<G>{}));
};

template <class Token>
struct other_than {
    template <class S>
    using fn = mp::mp_bool<!same<S, Token>>;
};

template <class G>
struct token_outside_mode {
    static constexpr misplaced_token found = result_of<typename mode_survey<G>::flow_job>;

    static constexpr void write(prose& out) {
        constexpr item_record item = declared<G>::grammar.items.at[found.item];
        using token = type_at<terminals_of<G>, item.after_dot>;
        out << "a rule needs " << named<token>{} << " where the lexer is in ";
        write_modes(out, found.modes, modes_of<G>{});
        out << ", which lacks it";
        if constexpr (declared<G>::grammar.rules.at[item.rule].head != declared<G>::grammar.accept_symbol()) {
            write_declared_rule<G, item.rule>(out << "\n  rule:   ");
            write_use_if_built_in<G, declared<G>::grammar.rules.at[item.rule].head>(out);
        }
        if (is_spelled_like_any<token>(those_that<terminals_of<G>, other_than<token>::template fn>{}))
            out << "\n  fix:    another token has the same text; if that is meant, write its name in the rule";
        else if ((found.modes & only_mode(main_mode_id)) != 0)
            out << "\n  fix:    where a mode lists it, write ctlr::also_in_main<" << named<token>{} << '>';
        else
            out << "\n  fix:    list it in that mode";
        out << "\n  or:     let a token before it enter or leave a mode";
    }
};

// A lexer that stands alone may be wrapped in one that gives other tokens, so the rules say nothing about it.
template <class G, bool FeedsParser>
constexpr auto find_mode_fault() {
    using strangers = those_that<typename symbol_lists<G>::lexed::listed, is_unfit_for_mode>;
    if constexpr (size_of<modes_of<G>> > most_modes)
        return found_fault<too_many_modes>{};
    else if constexpr (size_of<strangers> > 0)
        return found_fault<listed_stranger<mp::mp_front<strangers>>>{};
    else if constexpr (!std::is_void_v<typename mode_survey<G>::fault>)
        return found_fault<typename mode_survey<G>::fault>{};
    else if constexpr (!FeedsParser)
        return no_fault{};
    else
        return found_fault<either<token_outside_mode<G>::found.item == none, void, token_outside_mode<G>>>{};
}

template <class G, bool FeedsParser>
struct mode_check {
    using fault = void;
};
template <has_modes G, bool FeedsParser>
struct mode_check<G, FeedsParser> {
    using fault = typename decltype(find_mode_fault<G, FeedsParser>())::type;
};

} // namespace ctlr::detail
