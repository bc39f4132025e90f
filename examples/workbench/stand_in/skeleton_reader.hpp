#pragma once

#include <workbench/stand_in/skeleton.hpp>

namespace workbench {

// It adds what it cannot carry over to the grammar's omissions.
class skeleton_reader {
public:
    explicit skeleton_reader(yacc_grammar& grammar) : grammar_(grammar) {}

    skeleton read() && {
        for (const declaration& each : grammar_.declarations) apply(each);
        if (made_.is_variant() && !made_.is_cpp) throw remark{variant_directive_, "variants need the C++ skeleton"};
        if (made_.is_variant() && grammar_.is_glr)
            grammar_.omit("glr-variant", variant_directive_,
                          "under GLR, variants are not merged, and an error may lose their values");
        if (made_.is_variant() && !made_.destructors.empty())
            grammar_.omit("variant-destructor", made_.destructors[0].code,
                          "with variants, %destructor runs only for what an error discards");
        for (const symbol& each : grammar_.symbols->all)
            if (grammar_.is_glr && each.identifier == "error" && each.in_a_rule)
                grammar_.warn(each.first_mention.text, "after an error in a split, actions run that Bison would drop");
        if (made_.is_cpp && made_.messages == skeleton::message_style::custom)
            grammar_.omit("parse.error", message_directive_,
                          "in C++, report_syntax_error is not called: the messages are detailed");
        return std::move(made_);
    }

private:
    using value_kind = skeleton::value_kind;

    void apply(const declaration& d) {
        if (d.directive.kind == word::type::prologue) {
            const bool is_after = made_.values == value_kind::union_directive;
            return made_.code[is_after ? "after" : "before"].push_back(inside(d.directive.text, 2));
        }
        const std::string name = modern_spelling(d.directive.text);
        if (name == "%define") return define(d);
        if (name == "%code") return add_code(d);
        if (name == "%union") return add_union(d);
        if (is_listed(" %param %parse-param %lex-param ", name)) return add_parameters(d, name);
        if (name == "%language" || name == "%skeleton") return choose_language(d);
        if (name == "%destructor") made_.destructors.push_back(code_for_symbols(d));
        if (name == "%printer") made_.printers.push_back(code_for_symbols(d));
        if (name == "%initial-action") made_.initial_action = last_code(d);
        if (name == "%name-prefix") made_.object_prefix = identifier_in(d, value_of(d, 0));
        if (name == "%locations") made_.has_locations = true;
        if (name == "%debug") made_.traces = true;
        if (name == "%no-lines") made_.has_lines = false;
        if (name == "%yacc") made_.defines_token_macros = true;
        if (name == "%error-verbose") made_.messages = skeleton::message_style::verbose;
        if (name == "%pure-parser") made_.pure = skeleton::purity::partial;
    }

    static std::string_view last_code(const declaration& d) {
        if (d.arguments.empty() || d.arguments.back().kind != word::type::code)
            throw remark{d.directive.text, std::string(d.directive.text) + " needs code in braces"};
        return d.arguments.back().text;
    }

    // It may be bare, in quotes or in braces, or missing.
    static std::string value_of(const declaration& d, std::size_t place) {
        if (place >= d.arguments.size()) return "";
        const word& value = d.arguments[place];
        const bool is_bare = value.kind != word::type::string && value.kind != word::type::code;
        return plain_text(is_bare ? value.text : inside(value.text));
    }

    static std::string identifier_in(const declaration& d, std::string value) {
        if (!value.empty() && !is_identifier(value)) throw remark{d.directive.text, "expected a C identifier here"};
        return value;
    }

    void add_code(const declaration& d) {
        const std::string_view block = inside(last_code(d));
        const std::string qualifier = d.arguments.size() > 1 ? std::string(d.arguments[0].text) : "";
        if (!qualifier.empty() && !is_listed(" top requires provides pre-printer post-printer ", qualifier))
            throw remark{d.arguments[0].text, "%code takes top, requires, provides, pre-printer or post-printer"};
        made_.code[qualifier].push_back(block);
    }

    void add_union(const declaration& d) {
        made_.values = value_kind::union_directive;
        made_.code["union"].push_back(inside(last_code(d)));
        if (d.arguments.size() > 1) made_.union_name = identifier_in(d, value_of(d, 0));
    }

    void add_parameters(const declaration& d, const std::string& directive) {
        for (const word& each : d.arguments) {
            const parameter made = parameter_in(each);
            if (directive != "%lex-param") made_.parse_parameters.push_back(made);
            if (directive != "%parse-param") made_.lex_parameters.push_back(made);
        }
    }

    // As in Bison, its name is its last identifier.
    static parameter parameter_in(const word& braces) {
        std::string text = braces.kind == word::type::code ? plain_text(inside(braces.text)) : "";
        const bool is_array = text.ends_with(']');
        if (is_array) text.erase(std::min(text.rfind('['), text.size()));
        const auto identifiers = read_code(text).identifiers;
        if (identifiers.empty()) throw remark{braces.text, "expected the declaration of a parameter, in braces"};

        const std::string name(identifiers.back());
        if (is_array) text.insert(text.rfind(name), "*");
        return {text, name};
    }

    void choose_language(const declaration& d) {
        const std::string chosen = upper_case(value_of(d, 0));
        if (is_listed(" C++ LALR1.CC GLR.CC GLR2.CC ", chosen))
            made_.is_cpp = true;
        else if (!is_listed(" C YACC.C GLR.C ", chosen))
            throw remark{d.directive.text, "only Bison's own parsers in C and C++ can be converted with their actions"};
    }

    static symbol_code code_for_symbols(const declaration& d) {
        return {d.arguments[0].text, {d.arguments.begin() + 1, d.arguments.end()}};
    }

    // %define

    void define(const declaration& d) {
        const std::string variable = modern_spelling(d.arguments[0].text);
        const std::string value = value_of(d, 1);
        if (define_name(d, variable, value) || define_flag(variable, value)) return;
        if (variable == "api.value.type") return choose_values(d, value);
        if (variable == "api.pure")
            return choose(d, made_.pure, value.empty() ? "true" : value, {"false", "true", "full"});
        if (variable == "parse.error") {
            message_directive_ = d.directive.text;
            return choose(d, made_.messages, value, {"simple", "verbose", "detailed", "custom"});
        }
        if (variable == "parse.lac") return choose(d, made_.has_lac, value, {"none", "full"});
        if (variable == "api.push-pull") return choose_push(d, value);
        if (!changes_nothing(variable, value))
            grammar_.omit(variable, d.directive.text, "%define " + variable + " is not carried over");
    }

    bool define_name(const declaration& d, const std::string& variable, const std::string& value) {
        const std::map<std::string_view, std::string*> identifiers{
            {"api.prefix", &made_.type_prefix},          {"api.token.prefix", &made_.token_prefix},
            {"api.symbol.prefix", &made_.symbol_prefix}, {"api.value.union.name", &made_.union_name},
            {"api.parser.class", &made_.cpp_class},      {"parser-class-name", &made_.cpp_class}};
        if (identifiers.contains(variable)) *identifiers.at(variable) = identifier_in(d, value);
        if (variable == "api.prefix") made_.object_prefix = value;
        if (variable == "api.namespace") made_.cpp_namespace = value.starts_with("::") ? value.substr(2) : value;
        if (variable == "api.location.type") made_.location_type = value;
        if (variable == "api.filename.type" || variable == "filename-type") made_.filename_type = value;
        return identifiers.contains(variable) ||
               is_listed(" api.namespace api.location.type api.filename.type filename-type ", variable);
    }

    bool define_flag(const std::string& variable, const std::string& value) {
        const std::map<std::string_view, bool*> flags{{"parse.trace", &made_.traces},
                                                      {"locations", &made_.has_locations},
                                                      {"api.token.raw", &made_.has_raw_tokens},
                                                      {"api.token.constructor", &made_.has_token_constructor},
                                                      {"api.value.automove", &made_.moves_values}};
        if (flags.contains(variable)) *flags.at(variable) = value != "false";
        return flags.contains(variable);
    }

    // The choices are in the order of the setting's values.
    template <class Setting>
    static void choose(const declaration& d, Setting& setting, std::string_view value,
                       std::initializer_list<std::string_view> choices) {
        const auto* const chosen = std::find(choices.begin(), choices.end(), value);
        if (chosen == choices.end()) throw remark{d.arguments.back().text, "this variable has no such value"};
        setting = static_cast<Setting>(chosen - choices.begin());
    }

    void choose_push(const declaration& d, const std::string& value) {
        enum class interface { pull, push, both } chosen{};
        choose(d, chosen, value, {"pull", "push", "both"});
        made_.is_pull = chosen != interface::push;
        made_.is_push = chosen != interface::pull;
        if (made_.is_push && grammar_.is_glr) throw remark{d.directive.text, "a GLR parser cannot be a push parser"};
    }

    void choose_values(const declaration& d, const std::string& value) {
        if (d.arguments.back().kind == word::type::code) {
            made_.value_type = value;
        } else if (value == "union") {
            made_.values = value_kind::union_of_types;
        } else if (value == "variant") {
            made_.values = value_kind::variant;
            variant_directive_ = d.directive.text;
        } else if (value != "union-directive") {
            throw remark{d.arguments.back().text, "api.value.type must be union, variant or a type in braces"};
        }
    }

    bool changes_nothing(const std::string& variable, const std::string& value) const {
        if (variable == "api.location.file") return value == "none";
        if (variable.starts_with("lr.default-reduction"))
            return value == (grammar_.method == ctlr::method::lr1 ? "accepting" : "most");
        return is_listed(" api.header.include define-location-comparison lr.keep-unreachable-state "
                         "lr.keep-unreachable-states lr.type parse.assert parse.lac.es-capacity-initial "
                         "parse.lac.memory-trace ",
                         variable);
    }

    yacc_grammar& grammar_;
    skeleton made_;
    std::string_view variant_directive_;
    std::string_view message_directive_;
};

} // namespace workbench
