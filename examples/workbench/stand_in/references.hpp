#pragma once

// Turns $1, @$ and their like into C++.

#include <workbench/stand_in/conversion.hpp>

namespace workbench {

// `holder` is a YYSTYPE. The symbol is null if it is not known, as for $0.
inline std::string typed_value(const conversion& file, const std::string& holder, const symbol* of,
                               const reference& used) {
    const std::string_view tag = used.tag.empty() && of != nullptr ? of->type : used.tag;
    if (tag.empty() && file.is_typed() && of != nullptr)
        throw remark{used.text, of->is_marker() ? "this value needs a <type>" : of->name() + " has no declared type"};
    if (type_in(tag).empty()) return holder;
    if (file.shape.values != skeleton::value_kind::union_of_types) return holder + '.' + type_in(tag);
    if (used.tag.empty()) return holder + '.' + file.member_of(*of);
    return "(*reinterpret_cast<std::add_pointer_t<" + type_in(tag) + ">>(&" + holder + "))";
}

class action_rewriter {
public:
    // The places of the operands whose values the action uses. The head's is 0.
    std::set<int> used_values;

    action_rewriter(const conversion& file, const yacc_grammar::rule& rule) : file_(file), rule_(rule) {}

    std::string rewrite() {
        return rewritten(rule_.action, [this](const reference& each) { return spell(each); });
    }

    const symbol& operand_at(int place) const {
        return place == 0 ? *rule_.head : *(*rule_.operands)[static_cast<std::size_t>(place - 1)].is;
    }

private:
    std::string spell(const reference& used) {
        const std::optional<int> place = used.name.empty() ? used.place : place_named(used);
        if (place && (*place > rule_.visible_operands || *place < -most_depth))
            throw remark{used.text, "the rule has no such symbol"};
        // The symbols before an action in the middle lie under its own empty rule.
        const int shift = rule_.head->is_marker() ? rule_.visible_operands : 0;
        const std::string argument = place ? std::to_string(*place - shift) : "";
        if (used.is_location) return "yyp.location(" + argument + ')';

        const bool is_in_rule = !place || *place > 0;
        if (is_in_rule) used_values.insert(place.value_or(0));
        const symbol* const of = is_in_rule ? &operand_at(place.value_or(0)) : nullptr;
        if (of == nullptr && used.tag.empty() && file_.is_typed()) throw remark{used.text, "this value needs a <type>"};
        if (file_.shape.is_variant()) return spell_variant(used, of, place);
        return typed_value(file_, "yyp.value(" + argument + ')', of, used);
    }

    std::string spell_variant(const reference& used, const symbol* of, std::optional<int> place) const {
        if (of != nullptr && of->type.empty() && used.tag.empty())
            throw remark{used.text, of->name() + " has no declared type"};
        if (of == nullptr || (!used.tag.empty() && used.tag != of->type)) {
            file_.grammar.omit("variant-type", used.text,
                               "with variants, only a symbol of the rule can be used, as its declared type");
            return std::string(used.text);
        }
        if (!place) return "yyval";
        const std::string name = "yy" + std::to_string(*place);
        return file_.shape.moves_values ? "std::move(" + name + ')' : name;
    }

    // No place stands for the head. A [name] hides the symbol's own.
    std::optional<int> place_named(const reference& used) const {
        const auto is_called = [&](const symbol& each, std::string_view name) {
            return used.name == (name.empty() ? each.identifier : name);
        };
        std::vector<std::optional<int>> found;
        if (is_called(*rule_.head, rule_.own_name)) found.emplace_back();
        for (int place = 1; place <= rule_.visible_operands; ++place) {
            const auto& [is, name] = (*rule_.operands)[static_cast<std::size_t>(place - 1)];
            if (is_called(*is, name)) found.emplace_back(place);
        }
        if (found.size() == 1) return found[0];
        throw remark{used.text,
                     found.empty() ? "the rule has no such symbol" : "several symbols of the rule have this name"};
    }

    static constexpr int most_depth = 1'000'000;

    const conversion& file_;
    const yacc_grammar::rule& rule_;
};

// For %destructor, %printer and %initial-action, which have only $$ and @$.
inline std::string rewritten_for(const conversion& file, std::string_view code, const symbol* of,
                                 const std::string& value, const std::string& location) {
    return rewritten(code, [&](const reference& used) {
        if (!used.is_own()) throw remark{used.text, "only $$ and @$ can be used here"};
        if (used.is_location) return location;
        if (file.shape.is_variant()) return value;
        const bool has_type = of != nullptr && !of->type.empty();
        return typed_value(file, value, has_type ? of : nullptr, used);
    });
}

} // namespace workbench
