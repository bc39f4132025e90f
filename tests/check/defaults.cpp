// Rules and tokens that C++ would take, but that would give a wrong value.

#include <ctlr/ctlr.hpp>
#include <ctlr/stream.hpp>

#include <array>
#include <functional>
#include <map>
#include <sstream>
#include <string>

#ifndef FAULT
#define FAULT (-1)
#endif

enum class colour { red, green };
struct operation {
    int left;
    char sign;
    int right;
};
struct placed {
    ctlr::span where;
    std::size_t size;
};
struct slice {
    const char* first;
    std::size_t size;
};
class opaque {
public:
    explicit opaque(std::string_view text) : first_(text.data()) {}
    char first() const { return *first_; }

private:
    const char* first_;
};

struct word : ctlr::token<std::string, "[a-z]+"> {};
struct number : ctlr::token<int, "[0-9]+"> {};
struct size : ctlr::token<std::size_t, "[0-9]+"> {};
struct width : ctlr::token<void, "[0-9]+x"> {};

template <class T, class... Symbols>
struct made : ctlr::nonterminal<T> {
    static constexpr auto rules() { return ctlr::rule<Symbols...>; }
};
template <class T, auto Action, class... Symbols>
struct given : ctlr::nonterminal<T> {
    static constexpr auto rules() { return ctlr::rule<Symbols...>(Action); }
};

struct language : ctlr::grammar {
    using context = int;
#if FAULT == TOKEN_AS_BOOL
    // says: a rule has neither an action nor a value
    // says: value -> "true"
    // says: add an action that returns bool
    struct value : made<bool, lit<"true">> {};
#elif FAULT == TOKENS_AS_ENUMERATOR
    // says: would always give zero or false
    struct value : made<colour, ctlr::choice<lit<"red">, lit<"green">>> {};
#elif FAULT == TOKEN_AS_VARIANT
    // says: would always give zero or false
    struct value : made<std::variant<int, std::string>, lit<"null">> {};
#elif FAULT == TOO_FEW_VALUES
    // says: must have one value for each member
    // says: (int&&, int&&)
    struct value : made<operation, number, lit<"+">, number> {};
#elif FAULT == TOO_FEW_ELEMENTS
    // says: must have one value for each member
    struct value : made<std::array<int, 3>, number, lit<",">, number> {};
#elif FAULT == ELIDED_BRACES
    // says: must have one value for each member
    struct value : made<placed, size, lit<",">, size, lit<",">, size> {};
#elif FAULT == RESULT_AS_FIRST_MEMBER
    // says: an action has the wrong result
    struct value : given<operation, std::negate{}, number> {};
#elif FAULT == SIZE_CONSTRUCTOR
    // says: read as a count or a position
    struct value : made<std::vector<std::string>, size> {};
#elif FAULT == SIZE_CONSTRUCTOR_INSIDE
    // says: read as a count or a position
    struct value : made<std::optional<std::vector<int>>, number> {};
#elif FAULT == SIZE_CONSTRUCTOR_IN_PAIR
    // says: read as a count or a position
    struct value : made<std::pair<std::string, std::vector<int>>, word, number> {};
#elif FAULT == SUBSTRING_CONSTRUCTOR
    // says: read as a count or a position
    struct value : made<std::string, word, size> {};
#elif FAULT == RESULT_AS_SIZE
    // says: an action has the wrong result
    struct value : given<std::vector<std::string>, std::identity{}, size> {};
#elif FAULT == WIDE_FLOATING_NUMBER
    // says: cannot make its value
    struct value : made<int, made<long double, number>> {};
#elif FAULT == CONTEXT_BY_VALUE
    // says: an action takes the context as if it were a value
    // says: write that parameter as `context&`
    static int area(int across, int down) { return across * down; }
    struct value : given<int, area, width, number> {};
#elif FAULT == CONTEXT_AS_OPERAND
    // says: an action takes the context as if it were a value
    struct value : given<int, std::multiplies<int>{}, width, number> {};
#elif FAULT == CONTEXT_AS_GENERIC_OPERAND
    // says: an action takes the context as if it were a value
    struct value : given<int, std::multiplies{}, width, number> {};
#elif FAULT == CONTEXT_COPIED_BY_GENERIC
    // says: an action takes the context as if it were a value
    struct value : nonterminal<> {
        static constexpr auto rules() {
            return rule<number>([](auto total, ctlr::span, int more) { total += more; });
        }
    };
#elif FAULT == MUTABLE_ACTION
    // says: is made afresh for each call
    // says: keep what changes in a `using context`
    struct value : nonterminal<int> {
        static constexpr auto rules() {
            return rule<lit<"*">>([count = 0]() mutable { return ++count; });
        }
    };
#elif FAULT == CHARACTER_IN_QUOTES
    // says: letter holds one character, but can match more
    struct letter : token<char, "'[a-z]'"> {};
    struct value : list<letter> {};
#elif FAULT == SOMETIMES_TWO_CHARACTERS
    // says: holds one character, but can match more
    struct value : list<token<char32_t, "<=?">> {};
#elif FAULT == POINTER_INTO_PIECE
    // says: the value of name would point into a piece of text
    struct name : token<std::optional<slice>, "[a-z]+"> {
        static slice convert(std::string_view text) { return {text.data(), text.size()}; }
    };
    struct value : list<name> {};
#elif FAULT == PRIVATE_POINTER_INTO_PIECE
    // says: would point into a piece of text
    struct value : list<token<opaque, "[a-z]+">> {};
#elif FAULT == EXTEND_OF_WHOLE_TEXT
    // says: the extend() of field cannot tell the end of a piece from the end of the text
    // says: bool is_whole
    struct field : token<void, "[a-z]+"> {
        static std::size_t extend(std::string_view, std::string_view rest) { return rest.find('\n'); }
    };
    struct value : list<field> {};
#elif FAULT == MERGE_WITHOUT_GLR
    // says: the merge of value joins nothing without GLR
    struct value : nonterminal<> {
        static constexpr auto rules() { return one_of(rule<lit<"n">>, rule<value, value>); }
        static void merge() {}
    };
    static constexpr ctlr::conflict_count expect{.shift_reduce = 1};
#elif FAULT == LONE_RANK
    // warns: a rank settles nothing
    // warns: value -> "a" rank<2>
    // warns: lone_rank = false
    struct value : made<void, lit<"a">, ctlr::rank<2>> {};
    static constexpr bool glr = true;
#elif FAULT == TOKEN_AFTER_END
    // warns: a rule needs a token after the end of the input
    // warns: value -> number end ";"
    struct value : made<int, number, ctlr::end, lit<";">> {};
#elif FAULT == TOKEN_AFTER_WHAT_ENDS
    // warns: a rule needs a token after the end of the input
    struct value : made<int, made<int, number, ctlr::end>, opt<lit<",">>, lit<";">> {};
#else
    struct value : nonterminal<int> {
        static constexpr auto rules() {
            return one_of(rule<>, rule<error, lit<";">>, rule<number, ctlr::end, opt<lit<";">>>,
                          rule<lit<"+">>([](const auto& total, ctlr::span) { return total; }),
                          rule<lit<"-">, number>([](auto& total, int less) { return total -= less; }));
        }
    };
#endif
    using start = value;
};

int main() {
    int total = 0;
#if FAULT == POINTER_TO_BYTES
    // says: only a pointer to char ends at a zero
    const unsigned char packet[] = {7, 0, 8};
    return ctlr::parse<language>(+packet, total) ? 0 : 1;
#elif defined(LONE_RANK) || defined(TOKEN_AFTER_END) || defined(TOKEN_AFTER_WHAT_ENDS)
    return ctlr::parse<language>("1", total) ? 0 : 1;
#else
    return ctlr::parse<language>(std::istringstream("1"), total) ? 0 : 1;
#endif
}
