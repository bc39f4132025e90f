#pragma once

// The meaning of the directives outside rules.

#include "words.hpp"
#include "yacc_grammar.hpp"

namespace workbench {

// The directives that shape only the code that yacc or Bison would write.
inline bool leaves_tables_alone(std::string_view directive) {
    return is_listed(
        " %code %debug %defines %destructor %error-verbose %file-prefix %fixed-output-files %header %ident "
        "%initial-action %language %lex-param %locations %name-prefix %no-lines %output %param "
        "%parse-param %printer %pure-parser %require %skeleton %token-table %union %verbose %yacc ",
        directive);
}

inline int value_of(const word& number) {
    const bool is_hex = number.text.starts_with("0x") || number.text.starts_with("0X");
    const std::string_view digits = number.text.substr(is_hex ? 2 : 0);
    int value = 0;
    const auto [end, fault] = std::from_chars(digits.data(), digits.data() + digits.size(), value, is_hex ? 16 : 10);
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
            if (declares_tokens(each)) read_symbols(each, true);
        for (const declaration& each : declarations)
            if (!declares_tokens(each)) apply(each);
    }

private:
    using associativity = ctlr::runtime_grammar::associativity;

    static bool declares_tokens(const declaration& d) { return is_listed(" %token %term ", d.directive.text); }

    void apply(const declaration& d) {
        const std::string name = modern_spelling(d.directive.text);
        if (name == "%left") return add_level(d, associativity::left);
        if (name == "%right") return add_level(d, associativity::right);
        if (name == "%nonassoc" || name == "%binary") return add_level(d, associativity::nonassoc);
        if (name == "%precedence") return add_level(d, associativity::none);
        if (name == "%start") return set_start(d);
        if (name == "%expect" || name == "%expect-rr") return set_expectation(d, name == "%expect");
        if (name == "%define") return define(d);
        if (name == "%type" || name == "%nterm")
            read_symbols(d, false);
        else if (name == "%default-prec" || name == "%no-default-prec")
            grammar_.rules_inherit_precedence = name == "%default-prec";
        else if (name == "%glr-parser" || name == "%nondeterministic-parser")
            grammar_.warn(d.directive.text, name + " is not honoured: at a conflict ctlr takes one action, not all");
        else if (!leaves_tables_alone(name))
            throw remark{d.directive.text, name + " is no directive of yacc or Bison"};
    }

    // Reads `<type> NAME 300 "alias" ...`, in which all but the names is optional.
    std::vector<symbol*> read_symbols(const declaration& d, bool as_tokens) {
        std::vector<symbol*> listed;
        std::string_view type;
        const word* aliasable = nullptr;
        for (const word& argument : d.arguments) {
            if (argument.kind == word::type::tag) {
                type = argument.text, aliasable = nullptr;
            } else if (argument.kind == word::type::number && as_tokens && !listed.empty()) {
                if (value_of(argument) == 0) listed.back()->is_end_marker = true;
            } else if (argument.kind == word::type::string && aliasable) {
                symbols_.add_alias(*aliasable, argument), aliasable = nullptr;
            } else if (argument.is_symbol()) {
                symbol& named = *listed.emplace_back(&symbols_[argument]);
                named.is_token |= as_tokens;
                if (!type.empty()) named.type = type;
                if (declares_tokens(d) && argument.kind != word::type::string) aliasable = &argument;
            } else {
                throw remark{argument.text, "expected a symbol in this " + std::string(d.directive.text)};
            }
        }
        if (listed.empty()) throw remark{d.directive.text, std::string(d.directive.text) + " needs a symbol"};
        return listed;
    }

    void add_level(const declaration& d, associativity side) {
        grammar_.levels.push_back({side, read_symbols(d, true)});
        for (symbol* member : grammar_.levels.back().members) {
            if (member->has_level) throw remark{d.directive.text, member->name() + " already has a precedence"};
            member->has_level = true;
        }
    }

    void set_start(const declaration& d) {
        for (symbol* listed : read_symbols(d, false)) {
            if (!grammar_.start) grammar_.start = listed;
            if (listed != grammar_.start)
                grammar_.warn(d.directive.text, "only the first start symbol is honoured, not " + listed->name());
        }
    }

    void set_expectation(const declaration& d, bool of_shift_reduce) {
        if (d.arguments.size() != 1 || d.arguments[0].kind != word::type::number)
            throw remark{d.directive.text, std::string(d.directive.text) + " needs one number"};
        if (!grammar_.expected) grammar_.expected = {d.directive.text};
        (of_shift_reduce ? grammar_.expected->shift_reduce : grammar_.expected->reduce_reduce) =
            value_of(d.arguments[0]);
    }

    void define(const declaration& d) {
        if (d.arguments.empty()) throw remark{d.directive.text, "%define needs a variable"};
        if (d.arguments[0].text != "lr.type") return;
        std::string_view value = d.arguments.back().text;
        if (value.starts_with('"') || value.starts_with('{')) value = value.substr(1, value.size() - 2);
        if (!is_listed(" lalr ielr canonical-lr ", value))
            throw remark{d.arguments.back().text, "lr.type must be lalr, ielr or canonical-lr"};
        grammar_.method = value == "lalr"   ? ctlr::method::lalr
                          : value == "ielr" ? ctlr::method::ielr
                                            : ctlr::method::lr1;
    }

    yacc_grammar& grammar_;
    symbol_table& symbols_;
};

} // namespace workbench
