#pragma once

// What can be wrong with a grammar's patterns and conversions, and the first such fault.

#include <ctlr/check/grammar.hpp>
#include <ctlr/compile/lexicon.hpp>

namespace ctlr::detail {

template <class G, int Entry>
constexpr prose& write_entry(prose& out) {
    return write_name<typename lexicon<G>::template at<Entry>>(out << (Entry < lexicon<G>::skips ? "the skip " : ""));
}

// Compilers print a fault's name, so it does not mention the job.
template <class G, bool InSubsets>
struct bad_pattern {
    using job =
        std::conditional_t<InSubsets, typename built_lexer<G>::subset_job, typename built_lexer<G>::pattern_job>;
    static constexpr lexer_fault fault = result_of<job>.fault;

    static constexpr void write(prose& out) {
        if constexpr (fault.problem == lexer_problem::malformed) {
            const std::string_view text = built_lexer<G>::entries[fault.entry].text;
            write_entry<G, fault.entry>(out << "bad pattern in ")
                << " at offset " << fault.position << "\n  why:    " << fault.reason;
            (out << "\n  from:   ").quote(text.substr(static_cast<std::size_t>(fault.position), 40));
        } else if constexpr (fault.problem == lexer_problem::matches_empty) {
            write_entry<G, fault.entry>(out)
                << " can match empty text\n  fix:    make it take at least one byte, as with + for *";
        } else if constexpr (fault.problem == lexer_problem::tie) {
            write_entry<G, fault.other>(write_entry<G, fault.entry>(out) << " and ")
                << " match the same text\n  text:   ";
            out.quote({result_of<job>.witness.at, static_cast<std::size_t>(result_of<job>.witness.size)});
            out << (built_lexer<G>::entries[fault.entry].form != spelling::pattern
                        ? "\n  fix:    use one of them throughout: a struct derived from a literal is another token"
                        : "\n  fix:    list the token that should win first in `using order`, or change a pattern");
        } else {
            out << "the lexer is too large\n  limit:  " << fault.reason << "\n  fix:    lower repeat counts, or "
                << "match the rest of a token in its extend()";
        }
    }
};

template <class S>
struct skip_without_pattern {
    static constexpr void write(prose& out) {
        write_name<S>(out) << " is in `using skip` but has no pattern\n  fix:    use pattern<...>";
    }
};

template <class S>
struct token_without_pattern {
    static constexpr void write(prose& out) {
        write_name<S>(out) << " has no pattern, so the built-in lexer cannot find it\n  fix:    give token<> a "
                              "pattern as its second argument, or parse with a lexer of your own";
    }
};

template <class S>
struct token_without_conversion {
    static constexpr void write(prose& out) {
        write_name<S>(out)
            << " cannot make its value from text\n  holds:  " << type_name<typename S::ctlr_value>()
            << "\n  fix:    give it a static convert(std::string_view) that returns that, or ctlr::checked of it";
    }
};

template <class S>
using conversion_result = yield<decltype(S::convert(std::string_view{})), typename S::ctlr_value>;

template <class S>
struct dangling_token {
    static constexpr void write(prose& out) {
        write_name<S>(out << "the value of ") << " would refer to a temporary that is then destroyed";
        write_type<decltype(S::convert(std::string_view{}))>(out << "\n  gives:  ");
        write_type<typename S::ctlr_value>(out << "\n  makes:  ");
        out << "\n  fix:    let the token own its content, or let convert() return something that lasts";
    }
};

template <class S, class T = typename S::ctlr_value>
constexpr bool is_convertible_token() {
    if constexpr (converts<S>)
        return conversion_result<S>::fits;
    else if constexpr (std::is_floating_point_v<T>)
        return sizeof(T) <= sizeof(double);
    else
        return std::is_void_v<T> || (std::is_integral_v<T> && !std::is_same_v<T, bool>) ||
               std::is_constructible_v<T, std::string_view>;
}

template <class S>
using lacks_text = mp::mp_bool<!has_text<S> && !std::is_same_v<S, error>>;
template <class S>
using lacks_skip_text = mp::mp_bool<!requires { S::ctlr_text; }>;
template <class S>
using lacks_conversion = mp::mp_bool<has_text<S> && !is_convertible_token<S>()>;

template <class S>
using converts_to_temporary = mp::mp_bool<requires { requires conversion_result<S>::dangles; }>;

// A lexer that stands alone may leave tokens without a pattern to a lexer around it.
template <class G, bool NeedsAllTokens>
constexpr auto find_lexer_fault() {
    using bad_skips = mp::mp_copy_if<skips_of<G>, lacks_skip_text>;
    using unlexed = mp::mp_copy_if<terminals_of<G>, lacks_text>;
    using unconverted = mp::mp_copy_if<terminals_of<G>, lacks_conversion>;
    using dangling = mp::mp_copy_if<terminals_of<G>, converts_to_temporary>;
    if constexpr (!mp::mp_empty<bad_skips>::value)
        return type_identity<skip_without_pattern<mp::mp_front<bad_skips>>>{};
    else if constexpr (NeedsAllTokens && !mp::mp_empty<unlexed>::value)
        return type_identity<token_without_pattern<mp::mp_front<unlexed>>>{};
    else if constexpr (!mp::mp_empty<unconverted>::value)
        return type_identity<token_without_conversion<mp::mp_front<unconverted>>>{};
    else if constexpr (!mp::mp_empty<dangling>::value)
        return type_identity<dangling_token<mp::mp_front<dangling>>>{};
    else if constexpr (result_of<typename built_lexer<G>::pattern_job>.fault.problem != lexer_problem::none)
        return type_identity<bad_pattern<G, false>>{};
    else if constexpr (result_of<typename built_lexer<G>::subset_job>.fault.problem != lexer_problem::none)
        return type_identity<bad_pattern<G, true>>{};
    else
        return type_identity<void>{};
}
template <class G, bool NeedsAllTokens>
using lexicon_fault = typename decltype(find_lexer_fault<G, NeedsAllTokens>())::type;

} // namespace ctlr::detail
