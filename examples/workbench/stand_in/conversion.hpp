#pragma once

// All that the writers of a stand-in for Bison's parser know of the file.

#include <workbench/convert/speller.hpp>
#include <workbench/stand_in/differences.hpp>
#include <workbench/stand_in/pattern.hpp>
#include <workbench/stand_in/skeleton_reader.hpp>
#include <workbench/stand_in/tokens.hpp>

#include <ctlr/source.hpp>

namespace workbench {

struct output_choices {
    std::string output_name; // as #line gives it
    bool has_c_linkage = false;
};

// It adds what it cannot carry over to the grammar's omissions.
class conversion {
public:
    yacc_grammar& grammar;
    output_choices chosen;
    const ctlr::source& input;
    std::string file_name{input.name().substr(input.name().rfind('/') + 1)};
    skeleton shape = skeleton_reader(grammar).read();
    std::vector<numbered_token> tokens = number_tokens(grammar, shape);
    code_survey code{grammar, shape};
    // All that occur in the types and parameters, which the generated code must not hide.
    std::unordered_set<std::string> identifiers;

    conversion(yacc_grammar& read, const ctlr::source& source, output_choices choices)
        : grammar(read), chosen(std::move(choices)), input(source) {
        shape.has_locations = shape.has_locations || code.has_locations;
        for (const parameter& each : shape.parse_parameters) note_identifiers(each.declaration);
        for (const symbol& each : grammar.symbols->all) survey_symbol(each);
        omit_translations();
    }

    // Does any code of the file have an identifier that starts so?
    bool uses(std::string_view start) const {
        const auto first = code.identifiers.lower_bound(start);
        return first != code.identifiers.end() && first->starts_with(start);
    }

    // Whole lines with a text that stands for this piece of the file. A blank line follows a final backslash.
    std::string in_place_of(std::string_view piece, std::string_view text) const {
        std::string lines = std::string(text) + (text.find('\\') == std::string_view::npos ? "\n" : "\n\n");
        if (!shape.has_lines) return lines;
        constexpr std::size_t widest_margin = 200;
        const auto [line, column] = input.locate(offset_of(piece), ctlr::column_unit::bytes);
        const std::string margin(text.starts_with('\n') ? 0 : std::min(column - 1, widest_margin), ' ');
        return "#line " + std::to_string(line) + ' ' + string_literal(input.name()) + '\n' + margin + lines +
               back_to_output + '\n';
    }

    std::string in_place_of(std::string_view piece) const { return piece.empty() ? "" : in_place_of(piece, piece); }

    std::string code_of(std::string_view qualifier) const {
        std::string all;
        if (const auto blocks = shape.code.find(qualifier); blocks != shape.code.end())
            for (const std::string_view block : blocks->second) all += in_place_of(block);
        return all;
    }

    // With --c-linkage, what the user declares belongs to C.
    std::string as_users(const std::string& text) const {
        return chosen.has_c_linkage && !text.empty() ? "extern \"C\" {\n" + text + "} // extern \"C\"\n\n" : text;
    }

    // The whole output, once the numbers of its own lines are known.
    std::string numbered(std::string_view output) const {
        std::string out;
        std::size_t next_line = 2;
        for (const char c : output) {
            next_line += std::size_t{c == '\n'};
            if (c == back_to_output)
                out += "#line " + std::to_string(next_line) + ' ' + string_literal(chosen.output_name);
            else
                out += c;
        }
        return out;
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
        return "yykind_" + std::to_string(offset_of(each.first_mention.text));
    }

    // Must each value that an action refers to have a type?
    bool is_typed() const { return has_tags_ || shape.values != skeleton::value_kind::given_type; }

    // Fills a pattern (pattern.hpp) with these values, and with those that any may use.
    std::string fill(std::string_view pattern, named_values values = {}) const {
        const std::string owners = shape.object_prefix + ' ' + shape.cpp_namespace + ' ' + shape.cpp_class;
        values.insert({{"guard", "YY_" + upper_case(snake_case(owners + ' ' + file_name)) + "_INCLUDED"},
                       {"yy", shape.object_prefix},
                       {"YY", upper_case(shape.type_prefix)},
                       {"class", shape.cpp_class},
                       {"renamed", flag(shape.object_prefix != "yy")},
                       {"retyped", flag(shape.type_prefix != "yy")},
                       {"cpp", flag(shape.is_cpp)},
                       {"glr", flag(grammar.is_glr)},
                       {"pull", flag(shape.is_pull)},
                       {"push", flag(shape.is_push)},
                       {"pure", flag(shape.has_own_variables())},
                       {"located", flag(shape.has_locations)},
                       {"variant", flag(shape.is_variant())},
                       {"simple", flag(shape.messages == skeleton::message_style::simple)},
                       {"custom", flag(shape.messages == skeleton::message_style::custom)}});
        return filled(pattern, values);
    }

private:
    static constexpr char back_to_output = '\r'; // source_file leaves none in the user's text

    std::size_t offset_of(std::string_view piece) const {
        return static_cast<std::size_t>(piece.data() - input.text().data());
    }

    void note_identifiers(std::string_view text) {
        for (const std::string_view name : read_code(text).identifiers) identifiers.emplace(name);
    }

    void survey_symbol(const symbol& each) {
        if (!each.type.empty() && !each.is_marker()) has_tags_ = true;
        if (shape.is_variant()) note_identifiers(each.type);
        if (!each.is_token) return;

        if (shape.defines_token_macros && shape.token_prefix.empty()) code.macros.emplace(each.identifier, "");
        if (is_cpp_keyword(shape.token_prefix + each.identifier))
            grammar.omit("keyword", each.first_mention.text,
                         each.identifier + " is a keyword of C++, so this token gets no constant");
        if (each.is_end_marker && each.in_a_rule && each.has_level)
            grammar.omit("end-precedence", each.first_mention.text,
                         "the precedence of the end marker is not carried over");
    }

    void omit_translations() {
        for (const declaration& each : grammar.declarations)
            for (const word& argument : each.arguments)
                if (argument.kind == word::type::string && argument.is_translated)
                    grammar.omit("translated-alias", argument.text, "this alias is not translated in messages");
    }

    bool has_tags_ = false;
};

inline std::string with_comma(const std::string& words) { return words.empty() ? "" : words + ", "; }

// `int count, char* name`, or with `&parameter::name` just the names. It goes on from any words before.
inline std::string listed(const std::vector<parameter>& parameters, std::string parameter::* part,
                          std::string before = "") {
    for (const parameter& each : parameters) before = with_comma(before) + each.*part;
    return before;
}

} // namespace workbench
