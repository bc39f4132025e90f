#pragma once

#include <ctlr/compile/symbols.hpp>
#include <ctlr/support/frozen.hpp>
#include <ctlr/types/name.hpp>

namespace ctlr::detail {

template <class S>
constexpr std::string_view text_of() {
    return {S::ctlr_text.text, static_cast<std::size_t>(S::ctlr_text.size)};
}

// A symbol as the user wrote it, without qualifiers; a literal as its text in quotes.
template <class S>
struct symbol_name {
    static constexpr void write(prose& out) {
        const std::string_view type = type_name<S>();
        out << type.substr(static_cast<std::size_t>(last_identifier(type).data() - type.data()));
    }
};
template <fixed_string Text>
struct symbol_name<lit<Text>> {
    static constexpr void write(prose& out) { out.quote(text_of<lit<Text>>()); }
};
template <fixed_string Text>
struct symbol_name<caseless<Text>> {
    static constexpr void write(prose& out) { (out << "caseless<").quote(text_of<caseless<Text>>()) << '>'; }
};
template <fixed_string Text>
struct symbol_name<pattern<Text>> {
    static constexpr void write(prose& out) { (out << "pattern<").quote(text_of<pattern<Text>>()) << '>'; }
};
template <class T, fixed_string Text>
struct symbol_name<token<T, Text>> {
    static constexpr void write(prose& out) { (out << "token<").quote(text_of<token<T, Text>>()) << '>'; }
};
template <template <class...> class Template, class First, class... Rest>
struct symbol_name<Template<First, Rest...>> {
    static constexpr void write(prose& out) {
        symbol_name<First>::write(out << last_identifier(type_name<Template<First, Rest...>>()) << '<');
        ((std::is_void_v<Rest> ? void() : symbol_name<Rest>::write(out << ", ")), ...);
        out << '>';
    }
};
template <>
struct symbol_name<end> {
    static constexpr void write(prose& out) { out << '$'; }
};

// A terminal as the reader of a syntax error should see it.
template <class S>
struct display_name {
    static constexpr void write(prose& out) {
        if constexpr (std::is_same_v<S, end>)
            out << "end of input";
        else if constexpr (requires { std::string_view{S::name}; })
            out << std::string_view{S::name};
        else if constexpr (S::ctlr_form != spelling::pattern)
            out.quote(text_of<S>());
        else
            symbol_name<S>::write(out);
    }
};

template <class... Writers>
constexpr prose write_all(ints<storage::heap>& ends) {
    prose out;
    [[maybe_unused]] const int each[] = {(Writers::write(out), ends.push(out.size), 0)...};
    return out;
}

// The strings that some writers write, as constants. `Source::write(ends)` calls write_all.
template <class Source, int Count>
class string_table {
    static constexpr prose written() {
        ints<storage::heap> ends;
        return Source::write(ends);
    }
    // Up to clang 14, a template argument may not make a temporary that allocates.
    static constexpr int written_size() { return written().size; }
    static constexpr frozen<char, written_size()> characters{written()};

    struct views {
        std::string_view at[static_cast<std::size_t>(Count)];
    };
    static constexpr views split() {
        ints<storage::heap> ends;
        Source::write(ends);
        views all{};
        for (int i = 0, begin = 0; i < Count; begin = ends.at[i++])
            all.at[i] = {characters.at + begin, static_cast<std::size_t>(ends.at[i] - begin)};
        return all;
    }

public:
    static constexpr views strings = split();
};

struct added_start_name {
    static constexpr void write(prose& out) { out << "$accept"; }
};

template <class G>
struct all_symbol_names {
    template <class... S>
    static constexpr prose write(ints<storage::heap>& ends, mp_list<S...>) {
        return write_all<symbol_name<S>..., added_start_name>(ends);
    }
    static constexpr prose write(ints<storage::heap>& ends) { return write(ends, typename numbering<G>::all{}); }
};

struct invalid_token_name {
    static constexpr void write(prose& out) { out << "invalid token"; }
};

template <class G>
struct all_display_names {
    template <class... S>
    static constexpr prose write(ints<storage::heap>& ends, mp_list<S...>) {
        return write_all<display_name<S>..., display_name<end>, invalid_token_name>(ends);
    }
    static constexpr prose write(ints<storage::heap>& ends) { return write(ends, terminals_of<G>{}); }
};

// By symbol.
template <class G>
inline constexpr const auto& names_of =
    string_table<all_symbol_names<G>, static_cast<int>(mp::mp_size<typename numbering<G>::all>::value) + 1>::strings;

// By terminal, and then one for no valid token.
template <class G>
inline constexpr const auto& display_names_of = string_table<all_display_names<G>, token_count<G> + 2>::strings;

} // namespace ctlr::detail
