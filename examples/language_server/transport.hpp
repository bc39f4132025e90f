#pragma once

// The base protocol: each message is JSON, after a header that gives its length.

#include <nlohmann/json.hpp>

#include <algorithm>
#include <cctype>
#include <charconv>
#include <istream>
#include <optional>
#include <ostream>
#include <stdexcept>

namespace lsp {

using nlohmann::json;

enum class error_code {
    parse_error = -32700,
    invalid_request = -32600,
    method_not_found = -32601,
    invalid_params = -32602,
    internal_error = -32603,
    server_not_initialized = -32002
};

struct protocol_error : std::runtime_error {
    error_code code;

    protocol_error(error_code what, const std::string& why) : std::runtime_error(why), code(what) {}
};

class transport {
public:
    transport(std::istream& in, std::ostream& out) : in_(in), out_(out) {}

    // Nothing at the end of the input. After a protocol_error it can go on with the next message.
    std::optional<json> receive() {
        std::optional<std::size_t> length;
        for (std::string line; std::getline(in_, line);) {
            if (line.ends_with('\r')) line.pop_back();
            if (line.empty() && !length)
                throw protocol_error(error_code::parse_error, "a header has no valid Content-Length");
            if (line.empty()) return read_content(*length);
            if (const auto given = length_in(line)) length = given;
        }
        return std::nullopt;
    }

    void send(json message) {
        message["jsonrpc"] = "2.0";
        const std::string content = message.dump(-1, ' ', false, json::error_handler_t::replace);
        out_ << "Content-Length: " << content.size() << "\r\n\r\n" << content << std::flush;
    }

private:
    static constexpr std::size_t longest_message = std::size_t{1} << 30;

    // After a header without a length, the line starts with that message's content.
    static std::optional<std::size_t> length_in(std::string line) {
        constexpr std::string_view field = "content-length:";
        for (char& each : line) each = static_cast<char>(std::tolower(static_cast<unsigned char>(each)));
        const std::size_t name = line.rfind(field);
        if (name == std::string::npos) return std::nullopt;
        const std::size_t digits = std::min(line.find_first_not_of(' ', name + field.size()), line.size());
        const char* const end = line.data() + line.size();
        std::size_t length = 0;
        const auto [reached, failure] = std::from_chars(line.data() + digits, end, length);
        if (failure != std::errc{} || reached != end || length > longest_message) return std::nullopt;
        return length;
    }

    json read_content(std::size_t length) {
        std::string content(length, '\0');
        if (!in_.read(content.data(), static_cast<std::streamsize>(length)))
            throw protocol_error(error_code::parse_error, "the input ends inside a message");
        try {
            return json::parse(content);
        } catch (const json::exception& failure) {
            throw protocol_error(error_code::parse_error, failure.what());
        }
    }

    std::istream& in_;
    std::ostream& out_;
};

} // namespace lsp
