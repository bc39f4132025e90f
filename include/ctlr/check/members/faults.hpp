#pragma once

// Finds the first setting or member that would be passed over; table.hpp has the table of them.

#include <ctlr/check/members/table.hpp>

namespace ctlr::detail {

template <class Member, class G, class S, member_home Place>
struct unusable_member {
    static constexpr void write(prose& out) {
        out << '`' << Member::spelling << "` of " << named<S>{};
        if ((Member::homes & Place) != 0) {
            out << " cannot be used as it is declared";
            out << "\n  fix:    declare it once, in public, as " << Member::declaration;
        } else {
            out << " has no effect in " << name_of_first(Place);
            out << "\n  fix:    move it to " << name_of_first(Member::homes);
            if (same<Member, name_member>) out << ", or write `expected_as` in a nonterminal";
        }
        out << "\n  or:     if it is your own, give it another name";
    }

    static constexpr const char* name_of_first(unsigned places) {
        constexpr const char* names[] = {"the grammar", "a token", "a skip", "a nonterminal", "a mode"};
        return names[lowest_bit(places)];
    }
};

// These two can say just what to write.
template <class G, class S>
struct unusable_member<keep_member, G, S, in_skip> {
    static constexpr void write(prose& out) {
        out << "keep() of " << named<S>{} << " cannot be called";
        out << "\n  fix:    ";
        if constexpr (std::is_void_v<context_of<G>>) out << "add `using context = a_type;` to the grammar, and ";
        out << "write it as " << keep_member::declaration << ", in public";
    }
};

template <class G, class N>
struct unusable_member<merge_member, G, N, in_nonterminal> {
    static constexpr void write(prose& out) {
        using value = value_of<N>;
        out << "the merge of " << named<N>{} << " cannot join two readings";
        out << "\n  fix:    declare it as `static " << spelled<value>{} << " merge(";
        if constexpr (!std::is_void_v<value>) out << spelled<value>{} << ", " << spelled<value>{};
        out << ")`, in public";
    }
};

template <class T>
constexpr bool is_called(std::string_view wanted) {
    if constexpr (requires { T::ctlr_text; }) {
        prose text;
        for (const char c : text_of<T>()) text << (is_ascii_capital(c) ? static_cast<char>(c | small_letter_bit) : c);
        if (text.view() == wanted) return true;
    }
    return last_identifier(type_name<T>()) == wanted;
}

template <class T>
concept is_like_a_setting = std::is_convertible_v<T, limits> || std::is_convertible_v<T, warnings> ||
                            std::is_convertible_v<T, conflict_count> ||
                            requires(T& derived) { []<class... Words>(indentation<Words...>&) {}(derived); };

// Is the type with this member's name the user's own? A symbol is, but for a lone token that no rule uses in place of a
// list of them. So is a struct or an enumeration that is called so.
template <class Member, class G, class T>
constexpr bool is_own_type() {
    if constexpr (role_of<T> == role::stranger || same<Member, enters_member>)
        return is_called<T>(Member::spelling) && !is_like_a_setting<T>;
    else if constexpr (role_of<T> == role::terminal && (same<Member, skip_member> || same<Member, order_member>))
        return is_in<terminals_of<G>, T> || is_called<T>(Member::spelling);
    else
        return true;
}

template <class Member, class G, class S, member_home Place>
constexpr bool is_passed_over() {
    if constexpr (!Member::template is_in<S>)
        return false;
    else if constexpr ((Member::homes & Place) == 0)
        return Member::template strays<G, S>;
    else if constexpr (Member::template fits<G, S>)
        return false;
    else if constexpr (mp::mp_valid<Member::template type_in, S>::value && !Member::template is_value_in<S>)
        return !is_own_type<Member, G, typename Member::template type_in<S>>();
    else
        return last_identifier(type_name<S>()) != Member::spelling; // a struct's own name is found in it
}

template <class G, class S, member_home Place, class... Members>
auto faults_among(mp_list<Members...>)
    -> join<only_if<is_passed_over<Members, G, S, Place>(), unusable_member<Members, G, S, Place>>...>;

using all_members = join<grammar_members, symbol_members>;

// A symbol may derive from a grammar for its words, and then has that one's settings.
template <class S, member_home Place>
using members_to_look_for = either<
    Place == in_grammar, all_members,
    either<has_only_usual_members<S>, usual_members, either<derives_from<S, grammar>, symbol_members, all_members>>>;

template <bool IsPlain>
struct member_search {
    template <class G, class S, member_home Place>
    using faults = mp_list<>;
};
template <>
struct member_search<false> {
    template <class G, class S, member_home Place>
    using faults = decltype(detail::faults_among<G, S, Place>(members_to_look_for<S, Place>{}));
};

template <class G, member_home Place, class... S>
auto faults_in(mp_list<S...>) -> join<typename member_search<is_plain_symbol<S>>::template faults<G, S, Place>...>;

template <class... S>
auto with_patterns(mp_list<S...>) -> join<only_if<has_text<S>, S>...>;

template <class G>
using setting_faults = member_search<false>::faults<G, G, in_grammar>;

template <class G>
using member_faults = join<decltype(faults_in<G, in_token>(terminals_of<G>{})),
                           decltype(faults_in<G, in_nonterminal>(nonterminals_of<G>{})),
                           decltype(faults_in<G, in_skip>(decltype(with_patterns(all_skips_of<G>{})){})),
                           decltype(faults_in<G, in_mode>(modes_of<G>{}))>;

} // namespace ctlr::detail
