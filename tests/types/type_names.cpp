// Names of types, also as a compiler that cannot be run here spells them.

#include <support/parsing.hpp>

using namespace ctlr::detail;

namespace {

std::string plainly(std::string_view type) {
    prose out;
    return std::string(write_plainly(out, type).view());
}

TEST_CASE("a type's name is read from MSVC's signatures") {
    constexpr signature_frame frame("const char *__cdecl ctlr::detail::signature_with<double>(void)");
    constexpr auto read = [frame](std::string_view signature) { return without_class_key(frame.type_in(signature)); };
    static_assert(read("const char *__cdecl ctlr::detail::signature_with<struct expr>(void)") == "expr");
    static_assert(read("const char *__cdecl ctlr::detail::signature_with<void>(void)") == "void");

    constexpr std::string_view list =
        read("const char *__cdecl ctlr::detail::signature_with<struct ctlr::list<struct calc::expr,void> >(void)");
    static_assert(last_identifier(list) == "list");
    static_assert(last_identifier("`anonymous-namespace'::calc::expr") == "expr");
    CHECK(plainly("std::pair<class std::basic_string<char,struct std::char_traits<char>,class std::allocator<char> >,"
                  "enum my_struct >") == "std::pair<std::string,my_struct >");
}

TEST_CASE("and from this compiler's") {
    static_assert(type_name<ctlr::span>() == "ctlr::span" && type_name<double>() == "double");
    static_assert(last_identifier(type_name<ctlr::list<ctlr::opt<ctlr::error>>>()) == "list");
}

template <char>
struct marked {};

TEST_CASE("brackets and quotes inside a literal do not count") {
    static_assert(last_identifier(type_name<ctlr::opt<ctlr::lit<"<">>>()) == "opt");
    static_assert(last_identifier(type_name<ctlr::list<ctlr::error, ctlr::lit<"->">>>()) == "list");
    static_assert(last_identifier(type_name<ctlr::list<ctlr::lit<"\">">, ctlr::lit<"<\\">>>()) == "list");
    static_assert(last_identifier(type_name<ctlr::list<marked<'>'>, marked<'"'>>>()) == "list");
}

TEST_CASE("a message names a character by all the digits of its code point") {
    CHECK(legible("\u00e9 \U0001F600 \U0010FFFD").view() == "U+00E9 U+1F600 U+10FFFD");
}

} // namespace
