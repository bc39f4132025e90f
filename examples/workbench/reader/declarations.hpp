#pragma once

// The meaning of the directives outside rules.

#include <workbench/reader/words.hpp>
#include <workbench/reader/yacc_grammar.hpp>

#include <charconv>
#include <utility>

namespace workbench {

// The directives that shape only the code that yacc or Bison would write.
inline bool leaves_tables_alone(std::string_view directive) {
    return is_listed(" %code %debug %defines %error-verbose %file-prefix %fixed-output-files %header %ident "
                     "%initial-action %language %lex-param %locations %name-prefix %no-lines %output %param "
                     "%parse-param %pure-parser %require %token-table %union %verbose %yacc ",
                     directive);
}

inline int value_of(const word& number) {
    const bool is_hex = number.text.starts_with("0x") || number.text.starts_with("0X");
    const std::string_view digits = is_hex ? number.text.substr(std::string_view("0x").size()) : number.text;
    const int base = is_hex ? 16 : 10;
    int value = 0;
    const auto [end, fault] = std::from_chars(digits.data(), digits.data() + digits.size(), value, base);
    if (fault != std::errc{} || end != digits.data() + digits.size())
        throw remark{number.text, "this number is malformed or too large"};
    return value;
}

class declaration_reader {
public:
    explicit declaration_reader(yacc_grammar& grammar) : grammar_(grammar), symbols_(*grammar.symbols) {}

    void apply(const std::vector<declaration>& declarations) {
        // An alias may be used above the %token that declares it.
        for (const declaration& each : declarations)
            if (declares_tokens(each)) read_symbols(each, listed_as::tokens);
        for (const declaration& each : declarations)
            if (!declares_tokens(each)) apply(each);
    }

private:
    using associativity = ctlr::runtime_grammar::associativity;
    enum class listed_as { tokens, nonterminals, any_symbols };

    static bool declares_tokens(const declaration& d) { return is_listed(" %token %term ", d.directive.text); }

    void apply(const declaration& d) {
        if (d.directive.kind == word::type::prologue) return;
        const std::string name = modern_spelling(d.directive.text);
        if (name == "%left") return add_level(d, associativity::left);
        if (name == "%right") return add_level(d, associativity::right);
        if (name == "%nonassoc" || name == "%binary") return add_level(d, associativity::nonassoc);
        if (name == "%precedence") return add_level(d, associativity::none);
        if (name == "%start") return set_start(d);
        if (name == "%expect" || name == "%expect-rr") return set_expectation(d);
        if (name == "%define") return define(d);
        if (name == "%destructor" || name == "%printer") return mention_symbols(d);
        if (name == "%type" || name == "%nterm")
            read_symbols(d, name == "%type" ? listed_as::any_symbols : listed_as::nonterminals);
        else if (name == "%default-prec" || name == "%no-default-prec")
            grammar_.rules_inherit_precedence = name == "%default-prec";
        else if (name == "%glr-parser" || name == "%nondeterministic-parser")
            grammar_.is_glr = true;
        else if (name == "%skeleton")
            grammar_.is_glr = grammar_.is_glr || (!d.arguments.empty() && d.arguments[0].text.starts_with("\"glr"));
        else if (!leaves_tables_alone(name))
            throw remark{d.directive.text, name + " is no directive of yacc or Bison"};
    }

    // Reads `<type> NAME 300 "alias" ...`, in which all but the names is optional.
    std::vector<symbol*> read_symbols(const declaration& d, listed_as role) {
        const bool as_tokens = role == listed_as::tokens;
        std::vector<symbol*> listed;
        std::string_view type;
        const word* aliasable = nullptr; // the name that a string would be the alias of
        for (const word& argument : d.arguments) {
            if (argument.kind == word::type::tag) {
                type = argument.text;
                aliasable = nullptr;
            } else if (argument.kind == word::type::number && as_tokens && !listed.empty()) {
                give_number(*listed.back(), argument);
            } else if (argument.kind == word::type::string && aliasable) {
                give_alias(*aliasable, argument);
                aliasable = nullptr;
            } else if (argument.is_symbol()) {
                listed.push_back(&declare(argument, role, type));
                if (declares_tokens(d) && argument.kind != word::type::string) {
                    aliasable = &argument;
                    if (!std::exchange(listed.back()->is_declared, true))
                        listed.back()->named_at = argument.text.data();
                }
            } else {
                throw remark{argument.text, "expected a symbol in this " + std::string(d.directive.text)};
            }
        }
        if (listed.empty()) throw remark{d.directive.text, std::string(d.directive.text) + " needs a symbol"};
        return listed;
    }

    symbol& declare(const word& mention, listed_as role, std::string_view type) {
        symbol& named = symbols_[mention];
        if (role == listed_as::tokens) named.is_token = true;
        if (role == listed_as::nonterminals) named.is_nonterminal = true;
        if (named.is_token && named.is_nonterminal)
            throw remark{mention.text, named.name() + " cannot be both a token and a nonterminal"};
        if (type.empty()) return named;
        if (!named.type.empty()) throw remark{mention.text, named.name() + " already has a type"};
        named.type = type;
        return named;
    }

    static void give_number(symbol& token, const word& digits) {
        const int number = value_of(digits);
        if (token.number && token.number != number)
            throw remark{digits.text, token.name() + " already has the number " + std::to_string(*token.number)};
        token.number = number;
        if (number == 0) token.is_end_marker = true;
    }

    void give_alias(const word& name, const word& alias) {
        if (symbols_.add_alias(name, alias)) return;
        const bool has_alias = symbols_[name].quoted_at != nullptr;
        // As in Bison, a second alias is a token of its own.
        const symbol& owner = symbols_[alias];
        grammar_.warn(alias.text, has_alias ? std::string(name.text) + " already has an alias"
                                            : owner.name() + " is already the alias of another token");
    }

    void mention_symbols(const declaration& d) {
        if (d.arguments.size() < 2 || d.arguments[0].kind != word::type::code)
            throw remark{d.directive.text, std::string(d.directive.text) + " needs code, and then symbols or types"};
        for (const word& argument : d.arguments)
            if (argument.is_symbol()) symbols_[argument];
    }

    void add_level(const declaration& d, associativity side) {
        grammar_.levels.push_back({side, read_symbols(d, listed_as::tokens)});
        for (symbol* member : grammar_.levels.back().members) {
            if (member->has_level) throw remark{d.directive.text, member->name() + " already has a precedence"};
            member->has_level = true;
        }
    }

    void set_start(const declaration& d) {
        for (symbol* listed : read_symbols(d, listed_as::any_symbols)) {
            if (!grammar_.start) grammar_.start = listed;
            if (listed != grammar_.start)
                grammar_.omit("second-start", d.directive.text,
                              "only the first start symbol is honoured, not " + listed->name());
        }
    }

    void set_expectation(const declaration& d) {
        if (d.arguments.size() != 1 || d.arguments[0].kind != word::type::number)
            throw remark{d.directive.text, std::string(d.directive.text) + " needs one number"};
        if (!grammar_.expected) grammar_.expected = {d.directive.text};
        const int count = value_of(d.arguments[0]);
        if (d.directive.text == "%expect")
            grammar_.expected->shift_reduce = count;
        else
            grammar_.expected->reduce_reduce = count;
    }

    void define(const declaration& d) {
        if (d.arguments.empty()) throw remark{d.directive.text, "%define needs a variable"};
        if (d.arguments[0].text == "lr.type") grammar_.method = method_of(d.arguments.back());
    }

    // The value may be bare, in quotes or in braces.
    static ctlr::method method_of(const word& lr_type) {
        std::string_view value = lr_type.text;
        if (value.starts_with('"') || value.starts_with('{')) value = value.substr(1, value.size() - 2);
        if (value == "lalr") return ctlr::method::lalr;
        if (value == "ielr") return ctlr::method::ielr;
        if (value == "canonical-lr") return ctlr::method::lr1;
        throw remark{lr_type.text, "lr.type must be lalr, ielr or canonical-lr"};
    }

    yacc_grammar& grammar_;
    symbol_table& symbols_;
};

} // namespace workbench
