#pragma once

// The syntax tree of a .proto file. Each struct has the values of its rule in grammar.hpp, in their order, so that its
// rule needs no action. Names and strings are views of the file's text.

#include <cstdint>
#include <optional>
#include <string_view>
#include <variant>
#include <vector>

namespace protobuf::ast {

using name = std::string_view;
using full_name = std::vector<name>; // a.b.c

// Literals that follow each other are one string. Each is as it was written, with its quotes and escapes.
struct string {
    std::vector<std::string_view> pieces;
};

// What a body holds. An empty statement, and one with an error, is a std::monostate.
template <class... Statements>
using body = std::vector<std::variant<Statements..., std::monostate>>;

struct type {
    bool is_absolute; // it starts with a dot
    full_name path;
};

// Options

using magnitude = std::variant<std::uint64_t, double>;

struct number {
    bool is_negative;
    magnitude size;
};

struct signed_name {
    bool is_negative;
    ast::name name;
};

struct text_field;
struct message_value {
    std::vector<text_field> fields;
};

struct constant {
    std::variant<signed_name, number, string, message_value, std::vector<constant>> value;
};

struct text_field {
    std::variant<name, std::vector<full_name>> key; // in brackets, it has parts that slashes divide
    constant value;
};

struct option {
    std::vector<std::variant<name, type>> key; // the name of an extension is a type in parentheses
    constant value;
};
using options = std::optional<std::vector<option>>;

// Fields

enum class label { required, optional, repeated };

struct field {
    std::optional<ast::label> label;
    ast::type type;
    ast::name name;
    std::int32_t number;
    ast::options options;
};

struct map_field {
    ast::type key_type;
    ast::type value_type;
    ast::name name;
    std::int32_t number;
    ast::options options;
};

struct range {
    std::int32_t first;
    std::optional<std::variant<std::int32_t, std::monostate>> last; // or else "max"
};

struct extensions {
    std::vector<range> ranges;
    ast::options options;
};

struct reserved {
    std::variant<std::vector<range>, std::vector<string>> what;
};

// Definitions

struct enum_field {
    ast::name name;
    std::int32_t number;
    ast::options options;
};

struct enumeration {
    ast::name name;
    body<option, enum_field, reserved> statements;
};

struct message;
struct group;
struct oneof;
struct extend;
using message_body = body<field, enumeration, message, extend, extensions, group, option, oneof, map_field, reserved>;

struct message {
    ast::name name;
    message_body statements;
};

struct group {
    std::optional<ast::label> label;
    ast::name name;
    std::int32_t number;
    ast::options options;
    message_body statements;
};

struct oneof {
    ast::name name;
    body<option, field, group> statements;
};

struct extend {
    ast::type type;
    body<field, group> statements;
};

struct rpc_side {
    bool is_stream;
    ast::type type;
};

struct rpc {
    ast::name name;
    rpc_side request, response;
    body<option> statements;
};

struct service {
    ast::name name;
    body<option, rpc> statements;
};

// Files

struct import {
    std::optional<std::string_view> kind; // weak or public
    string path;
};

struct package {
    full_name name;
};

struct file {
    std::optional<string> syntax;
    body<import, package, option, message, enumeration, extend, service> statements;
};

} // namespace protobuf::ast
