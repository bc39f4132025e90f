#pragma once

// The names of a grammar's symbols, for messages at build time and at run time.

#include <ctlr/compile/writing_out.hpp>
#include <ctlr/support/frozen.hpp>
#include <ctlr/types/name.hpp>

namespace ctlr::detail {

// `out << named<S>{}` writes a symbol as the user wrote it, without qualifiers, and a literal as its text in quotes.
template <class S>
struct named {
    static constexpr void write(prose& out) {
        const std::string_view type = type_name<S>();
        out << type.substr(static_cast<std::size_t>(last_identifier(type).data() - type.data()));
    }
};

template <class S>
constexpr prose& operator<<(prose& out, named<S>) {
    named<S>::write(out);
    return out;
}

constexpr void write_with_text(prose& out, const char* word_name, std::string_view text) {
    out << word_name << '<';
    out.quote(text) << '>';
}

template <fixed_string Text>
struct named<lit<Text>> {
    static constexpr void write(prose& out) { out.quote(text_of<lit<Text>>()); }
};
template <fixed_string Text>
struct named<caseless<Text>> {
    static constexpr void write(prose& out) { write_with_text(out, "caseless", text_of<caseless<Text>>()); }
};
template <fixed_string Text>
struct named<pattern<Text>> {
    static constexpr void write(prose& out) { write_with_text(out, "pattern", text_of<pattern<Text>>()); }
};
template <class T, fixed_string Text>
struct named<token<T, Text>> {
    static constexpr void write(prose& out) { write_with_text(out, "token", text_of<token<T, Text>>()); }
};
template <>
struct named<end> {
    static constexpr void write(prose& out) { out << '$'; }
};
template <>
struct named<end_matcher> {
    static constexpr void write(prose& out) { out << "end"; }
};
template <int Rank>
struct named<rank<Rank>> {
    static constexpr void write(prose& out) { out << "rank<" << Rank << '>'; }
};
template <class Word, fixed_string Why>
struct named<misused<Word, Why>> : named<Word> {};

// Such as list<expr, ",">. An argument that is void has been left at its default.
template <template <class...> class Template, class First, class... Rest>
struct named<Template<First, Rest...>> {
    static constexpr void write(prose& out) {
        out << template_name<Template>() << '<';
        named<as_argument<First>>::write(out);
        (write_argument<Rest>(out), ...);
        out << '>';
    }

    template <class Argument>
    using as_argument = either<same<Argument, end>, end_matcher, Argument>;

    template <class Argument>
    static constexpr void write_argument([[maybe_unused]] prose& out) {
        if constexpr (!std::is_void_v<Argument>) named<as_argument<Argument>>::write(out << ", ");
    }
};

template <class List>
struct named<with_spans<List>> : named<List> {};

// The arguments of its type would bury the symbols.
template <class T, class... Symbols>
struct named<as<T, Symbols...>> {
    static constexpr void write(prose& out) {
        out << "as<" << last_identifier(type_name<T>());
        (named<either<same<Symbols, end>, end_matcher, Symbols>>::write(out << ", "), ...);
        out << '>';
    }
};

// A terminal as the reader of a syntax error should see it.
template <class S>
struct displayed {
    static constexpr void write(prose& out) {
        if constexpr (std::is_same_v<S, end>)
            out << "end of input";
        else if constexpr (has_name<S>)
            out << name_of<S>;
        else if constexpr (S::ctlr_form != spelling::pattern)
            out.quote(text_of<S>());
        else
            named<S>::write(out);
    }
};

// Each block is a constant of its own, since all of a large grammar's names are too much for one evaluation.
inline constexpr int strings_in_a_block = 128;

// Strings written one after another.
struct joined_strings {
    prose characters;
    frozen<int, strings_in_a_block> ends;
};

template <class... Writers>
constexpr joined_strings write_block(mp_list<Writers...>, int block) {
    constexpr void (*writers[])(prose&) = {Writers::write...};
    constexpr int usual_length = 32;
    joined_strings all;
    all.characters.reserve(strings_in_a_block * usual_length);
    for (int i = 0, index = block * strings_in_a_block; i < strings_in_a_block; ++i, ++index) {
        if (index < int{sizeof...(Writers)}) writers[index](all.characters);
        all.ends.at[i] = all.characters.size;
    }
    return all;
}

template <class Source, int Block>
struct string_block {
    static constexpr joined_strings write() { return detail::write_block(typename Source::writers{}, Block); }

    static constexpr frozen<int, strings_in_a_block> ends = write().ends;
    static constexpr frozen<char, ends.at[strings_in_a_block - 1]> characters{write().characters};

    static constexpr std::string_view string(int i) {
        const int begin = i == 0 ? 0 : ends.at[i - 1];
        return view_of(characters.at + begin, static_cast<std::size_t>(ends.at[i] - begin));
    }
};

template <class Source, int... Block>
constexpr auto join_blocks(std::integer_sequence<int, Block...>) {
    constexpr std::string_view (*blocks[])(int) = {string_block<Source, Block>::string...};
    frozen<std::string_view, size_of<typename Source::writers>> all;
    for (int i = 0; i < all.size; ++i) all.at[i] = blocks[i / strings_in_a_block](i % strings_in_a_block);
    return all;
}

// The strings that `Source::writers` write, as constants. The list is no argument itself, which keeps names short.
template <class Source>
struct string_table {
    static constexpr int count = size_of<typename Source::writers>;
    static constexpr frozen<std::string_view, count> strings =
        detail::join_blocks<Source>(std::make_integer_sequence<int, (count - 1) / strings_in_a_block + 1>{});
};

struct added_start_name {
    static constexpr void write(prose& out) { out << "$accept"; }
};
struct invalid_token_name {
    static constexpr void write(prose& out) { out << "invalid token"; }
};

template <template <class> class Writer, class... S>
mp_list<Writer<S>...> writers_for(mp_list<S...>);

template <class G>
struct all_symbol_names {
    using writers = mp::mp_push_back<decltype(writers_for<named>(typename numbering<G>::all{})), added_start_name>;
};
template <class G>
struct all_display_names {
    using writers =
        mp::mp_push_back<decltype(writers_for<displayed>(terminals_of<G>{})), displayed<end>, invalid_token_name>;
};

// By symbol.
template <class G>
inline constexpr const auto& names_of = string_table<all_symbol_names<G>>::strings;

// A list that is written out, less the empty one, is shown as list<x>+.
template <class List>
struct nonempty_name {
    static constexpr void write(prose& out) { out << named<List>{} << '+'; }
};

template <class G, class Indices = std::make_integer_sequence<int, built<G>::grammar.nonempty_lists.size>>
struct all_built_names;
template <class G, int... Index>
struct all_built_names<G, std::integer_sequence<int, Index...>> {
    using symbols = typename numbering<G>::all;
    using writers = mp::mp_push_back<decltype(writers_for<named>(symbols{})),
                                     nonempty_name<type_at<symbols, built<G>::grammar.nonempty_lists.at[Index]>>...,
                                     added_start_name>;
};

// By symbol of the grammar that the tables are built from.
template <class G>
inline constexpr const auto& built_names_of = string_table<all_built_names<G>>::strings;

// By terminal, and then one for no valid token.
template <class G>
inline constexpr const auto& display_names_of = string_table<all_display_names<G>>::strings;

} // namespace ctlr::detail
