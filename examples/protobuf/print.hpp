#pragma once

// Prints a tree as a .proto file, in one layout and without comments.

#include <protobuf/tree.hpp>

#include <cstdio>
#include <string>

namespace protobuf {

class printer {
public:
    static std::string print(const ast::file& file) {
        printer self;
        if (file.syntax) self.put("syntax = ", *file.syntax, ";");
        self.put_statements(file.statements);
        return self.out_;
    }

private:
    static constexpr std::size_t indent = 2;

    template <class... Parts>
    void put(const Parts&... parts) {
        (put_one(parts), ...);
    }

    template <class T>
    void put_list(const std::vector<T>& all, std::string_view separator) {
        for (const T& each : all) put(&each == all.data() ? "" : separator, each);
    }

    template <class... T>
    void put_statements(const std::vector<std::variant<T...>>& statements) {
        for (const auto& each : statements) {
            if (std::holds_alternative<std::monostate>(each)) continue;
            begin_line();
            std::visit([this](const auto& statement) { this->put_statement(statement); }, each);
        }
    }

    void begin_line() {
        if (!out_.empty()) out_ += '\n';
        out_.append(depth_ * indent, ' ');
    }

    // Parts of statements

    void put_one(const char* text) { out_ += text; }
    void put_one(std::string_view text) { out_ += text; }
    void put_one(std::int32_t number) { out_ += std::to_string(number); }
    void put_one(std::uint64_t number) { out_ += std::to_string(number); }
    void put_one(std::monostate) { put("max"); }
    void put_one(ast::number number) { put(number.is_negative ? "-" : "", number.size); }
    void put_one(ast::signed_name name) { put(name.is_negative ? "-" : "", name.name); }
    void put_one(double number) {
        char text[sizeof "-1.2345678901234567e-308"];
        std::snprintf(text, sizeof text, "%.17g", number);
        put(text);
    }
    template <class... T>
    void put_one(const std::variant<T...>& choice) {
        std::visit([this](const auto& chosen) { this->put_one(chosen); }, choice);
    }

    void put_one(const ast::full_name& name) { put_list(name, "."); }
    void put_one(const ast::type& type) { put(type.is_absolute ? "." : "", type.path); }
    void put_one(const ast::string& text) { put_list(text.pieces, " "); }
    void put_one(const ast::constant& constant) { put(constant.value); }
    void put_one(const ast::text_field& field) { put(field.key, ": ", field.value); }
    void put_one(const ast::rpc_side& side) { put(side.is_stream ? "(stream " : "(", side.type, ")"); }
    void put_one(const std::vector<ast::range>& ranges) { put_list(ranges, ", "); }
    void put_one(const std::vector<ast::string>& names) { put_list(names, ", "); }

    template <class T>
    void put_enclosed(const char* opening, const std::vector<T>& all, std::string_view separator, const char* closing) {
        put(opening);
        put_list(all, separator);
        put(closing);
    }
    void put_one(const std::vector<ast::constant>& values) { put_enclosed("[", values, ", ", "]"); }
    void put_one(const std::vector<ast::full_name>& key) { put_enclosed("[", key, "/", "]"); }
    void put_one(const ast::message_value& value) { put_enclosed("{", value.fields, " ", "}"); }
    void put_one(const ast::options& options) {
        if (options) put_enclosed(" [", *options, ", ", "]");
    }

    void put_one(const ast::option& option) {
        for (const auto& part : option.key) {
            const bool is_extension = std::holds_alternative<ast::type>(part);
            put(&part == option.key.data() ? "" : ".", is_extension ? "(" : "", part, is_extension ? ")" : "");
        }
        put(" = ", option.value);
    }
    void put_one(const ast::range& range) {
        put(range.first);
        if (range.last) put(" to ", *range.last);
    }
    void put_one(std::optional<ast::label> label) {
        constexpr const char* words[] = {"required ", "optional ", "repeated "};
        if (label) put(words[static_cast<int>(*label)]);
    }

    template <class... T>
    void put_one(const std::vector<std::variant<T...>>& body) {
        put(" {");
        ++depth_;
        put_statements(body);
        --depth_;
        begin_line();
        put("}");
    }

    // Statements

    void put_statement(std::monostate) {}
    void put_statement(const ast::package& s) { put("package ", s.name, ";"); }
    void put_statement(const ast::import& s) { put("import ", s.kind.value_or(""), s.kind ? " " : "", s.path, ";"); }
    void put_statement(const ast::option& s) { put("option ", s, ";"); }
    void put_statement(const ast::field& s) { put(s.label, s.type, " ", s.name, " = ", s.number, s.options, ";"); }
    void put_statement(const ast::map_field& s) {
        put("map<", s.key_type, ", ", s.value_type, "> ", s.name, " = ", s.number, s.options, ";");
    }
    void put_statement(const ast::group& s) {
        put(s.label, "group ", s.name, " = ", s.number, s.options, s.statements);
    }
    void put_statement(const ast::oneof& s) { put("oneof ", s.name, s.statements); }
    void put_statement(const ast::extensions& s) { put("extensions ", s.ranges, s.options, ";"); }
    void put_statement(const ast::reserved& s) { put("reserved ", s.what, ";"); }
    void put_statement(const ast::enum_field& s) { put(s.name, " = ", s.number, s.options, ";"); }
    void put_statement(const ast::enumeration& s) { put("enum ", s.name, s.statements); }
    void put_statement(const ast::message& s) { put("message ", s.name, s.statements); }
    void put_statement(const ast::extend& s) { put("extend ", s.type, s.statements); }
    void put_statement(const ast::service& s) { put("service ", s.name, s.statements); }
    void put_statement(const ast::rpc& s) { put("rpc ", s.name, s.request, " returns ", s.response, s.statements); }

    std::string out_;
    std::size_t depth_ = 0;
};

} // namespace protobuf
