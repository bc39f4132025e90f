#pragma once

// All that the writers of a stand-in for Bison's parser know of the file.

#include <workbench/convert/speller.hpp>
#include <workbench/stand_in/skeleton_reader.hpp>
#include <workbench/stand_in/tokens.hpp>

namespace workbench {

// It adds what it cannot carry over to the grammar's omissions.
class conversion {
public:
    yacc_grammar& grammar;
    std::string file_name;
    bool has_c_linkage;
    skeleton shape = skeleton_reader(grammar).read();
    std::vector<numbered_token> tokens = number_tokens(grammar, shape);
    // All that occur in the file's code and types, which the generated names must not hide.
    std::unordered_set<std::string> identifiers;

    conversion(yacc_grammar& read, std::string name, bool for_c)
        : grammar(read), file_name(std::move(name)), has_c_linkage(for_c) {
        for (const auto& [qualifier, blocks] : shape.code)
            for (const std::string_view block : blocks) survey(block, /*is_action=*/false);
        for (const auto& rule : grammar.rules) survey(rule.action, /*is_action=*/true);
        for (const auto* list : {&shape.destructors, &shape.printers})
            for (const symbol_code& each : *list) survey(each.code, /*is_action=*/true);
        survey(shape.initial_action, /*is_action=*/true);
        for (const parameter& each : shape.parse_parameters) identifiers.insert(each.name);
        for (const symbol& each : grammar.symbols->all) survey_symbol(each);
        survey_epilogue();
        omit_translations();
    }

    // Does any code of the file have an identifier that starts so?
    bool uses(std::string_view start) const {
        const auto first = used_anywhere_.lower_bound(start);
        return first != used_anywhere_.end() && first->starts_with(start);
    }

    // The enumerator of a token, or nothing if it has none.
    std::string constant_of(const numbered_token& token) const {
        const std::string name = shape.token_prefix + token.identifier;
        return token.identifier.empty() || is_cpp_keyword(name) ? "" : name;
    }

    // With `api.value.type union`, each symbol with a type has a member.
    std::string member_of(const symbol& each) const {
        std::string name = (each.is_token ? shape.token_prefix : "") + each.identifier;
        if (is_identifier(each.identifier) && !is_cpp_keyword(name)) return name;
        return "yykind_" + std::to_string(places_.at(&each));
    }

    // Must each value that an action refers to have a type?
    bool is_typed() const { return has_tags_ || shape.values != skeleton::value_kind::given_type; }

    std::string guard() const {
        return "YY_" + upper_case(snake_case(shape.type_prefix + '_' + file_name)) + "_INCLUDED";
    }

private:
    void survey(std::string_view code, bool is_action) {
        const code_reader found = read_code(code);
        for (const std::string_view each : found.identifiers) {
            identifiers.emplace(each);
            note_use(each);
        }
        for (const reference& each : found.references) {
            if (is_action && each.is_location) shape.has_locations = true;
            for (const std::string_view name : read_code(each.tag).identifiers) identifiers.emplace(name);
        }
    }

    void survey_epilogue() {
        for (const std::string_view each : read_code(grammar.epilogue).identifiers) note_use(each);
    }

    void note_use(std::string_view identifier) {
        constexpr std::string_view internals =
            " YYBACKUP YYENABLE_NLS YYFREE YYMALLOC YYTRANSLATE yyerrstatus yylen yyloc yylsp yyoverflow yypact yyssp "
            "yystack_ yystate yytname yytoken yytoknum yytranslate yyval yyvsp yyla yylhs ";
        if (used_anywhere_.emplace(identifier).second && is_listed(internals, identifier))
            grammar.omit(identifier, std::string(identifier) + " belongs to the inside of Bison's parser, and is not " +
                                         "carried over");
    }

    void survey_symbol(const symbol& each) {
        places_.emplace(&each, places_.size());
        if (!each.type.empty() && !each.is_marker()) has_tags_ = true;
        if (shape.is_variant())
            for (const std::string_view name : read_code(each.type).identifiers) identifiers.emplace(name);
        if (!each.is_token) return;

        if (shape.defines_token_macros) identifiers.insert(shape.token_prefix + each.identifier);
        if (is_cpp_keyword(shape.token_prefix + each.identifier))
            grammar.omit(each.first_mention.text,
                         each.identifier + " is a keyword of C++, so this token gets no constant");
        if (each.is_end_marker && each.in_a_rule && each.has_level)
            grammar.omit(each.first_mention.text, "the precedence of the end marker is not carried over");
    }

    void omit_translations() {
        for (const declaration& each : grammar.declarations)
            for (const word& argument : each.arguments)
                if (argument.kind == word::type::string && argument.is_translated)
                    grammar.omit(argument.text, "this alias is not translated in messages");
    }

    std::set<std::string, std::less<>> used_anywhere_;
    std::unordered_map<const symbol*, std::size_t> places_;
    bool has_tags_ = false;
};

// `int count, char* name`, or with `&parameter::name` just the names. It goes on from any words before.
inline std::string listed(const std::vector<parameter>& parameters, std::string parameter::* part,
                          std::string before = "") {
    for (const parameter& each : parameters) before += (before.empty() ? "" : ", ") + each.*part;
    return before;
}

inline std::string with_comma(const std::string& words) { return words.empty() ? "" : words + ", "; }

// Replaces each @name@ of a pattern of our own. What it puts in is not searched again.
inline std::string filled(std::string_view pattern, const std::map<std::string_view, std::string>& values) {
    std::string out;
    for (std::size_t mark; (mark = pattern.find('@')) != std::string_view::npos;) {
        const std::size_t closer = pattern.find('@', mark + 1);
        out.append(pattern.substr(0, mark)).append(values.at(pattern.substr(mark + 1, closer - mark - 1)));
        pattern.remove_prefix(closer + 1);
    }
    return out.append(pattern);
}

} // namespace workbench
