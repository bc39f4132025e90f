#pragma once

// The life of a server, and which message goes where. It follows version 3.17 of the Language Server Protocol.

#include <language_server/open_file.hpp>

#include <map>

namespace lsp {

template <class Language>
class server {
    using file = open_file<Language>;

public:
    server(std::istream& in, std::ostream& out) : channel_(in, out) {}

    // Returns the exit code, which is 0 only if the editor has asked for a shutdown.
    int run() {
        for (bool goes_on = true; goes_on;) {
            try {
                const std::optional<json> message = channel_.receive();
                goes_on = message && handle(*message);
            } catch (const protocol_error& failure) {
                refuse(nullptr, failure.code, failure.what());
            }
        }
        return stage_ == stage::shut_down ? 0 : 1;
    }

private:
    enum class stage { fresh, running, shut_down };

    // Returns false for `exit`.
    bool handle(const json& message) {
        const bool has_id = message.contains("id");
        if (!message.contains("method") && has_id && (message.contains("result") || message.contains("error")))
            return true; // this server asks nothing, and a response gets none
        if (has_id && !message["id"].is_number_integer() && !message["id"].is_string())
            throw protocol_error(error_code::invalid_request, "an id must be an integer or a string");

        const json id = has_id ? message["id"] : json();
        if (!message.contains("method") || !message["method"].is_string() || !message.contains("jsonrpc") ||
            message["jsonrpc"] != "2.0") {
            refuse(id, error_code::invalid_request, "this is no request of JSON-RPC 2.0");
            return true;
        }
        if (message["method"] == "exit" && !has_id) return false;
        const json no_params;
        serve(id, message["method"], message.contains("params") ? message["params"] : no_params);
        return true;
    }

    // The id of a notification is null.
    void serve(const json& id, const std::string& method, const json& params) {
        const auto fail = [&](error_code code, const std::string& why) {
            constexpr int error_type = 1;
            if (id.is_null())
                notify("window/logMessage", {{"type", error_type}, {"message", method + ": " + why}});
            else
                refuse(id, code, why);
        };
        try {
            if (!id.is_null())
                channel_.send({{"id", id}, {"result", answer(method, params)}});
            else if (stage_ == stage::running)
                take_note(method, params);
        } catch (const protocol_error& failure) {
            fail(failure.code, failure.what());
        } catch (const json::exception& failure) {
            fail(error_code::invalid_params, failure.what());
        } catch (const std::exception& failure) {
            fail(error_code::internal_error, failure.what());
        }
    }

    json answer(const std::string& method, const json& params) {
        static const std::map<std::string, json (file::*)(const json&) const> questions{
            {"textDocument/completion", &file::completions},
            {"textDocument/documentSymbol", &file::symbols},
            {"textDocument/foldingRange", &file::folds},
            {"textDocument/selectionRange", &file::selections},
            {"textDocument/semanticTokens/full", &file::semantic_tokens}};

        if (stage_ == stage::shut_down) throw protocol_error(error_code::invalid_request, "the server has shut down");
        if (method == "initialize") return initialize();
        if (stage_ == stage::fresh)
            throw protocol_error(error_code::server_not_initialized, "initialize must come first");
        if (method == "shutdown") {
            stage_ = stage::shut_down;
            return nullptr;
        }
        const auto known = questions.find(method);
        if (known == questions.end())
            throw protocol_error(error_code::method_not_found, "there is no method " + method);
        return (file_for(params).*known->second)(params);
    }

    json initialize() {
        constexpr int ranged_changes = 2;
        if (std::exchange(stage_, stage::running) != stage::fresh)
            throw protocol_error(error_code::invalid_request, "initialize may come only once");
        const json legend{{"tokenTypes", highlight_names}, {"tokenModifiers", json::array()}};
        return {{"serverInfo", {{"name", Language::name}}},
                {"capabilities",
                 {{"positionEncoding", "utf-16"},
                  {"textDocumentSync", {{"openClose", true}, {"change", ranged_changes}}},
                  {"completionProvider", json::object()},
                  {"documentSymbolProvider", true},
                  {"foldingRangeProvider", true},
                  {"selectionRangeProvider", true},
                  {"semanticTokensProvider", {{"legend", legend}, {"full", true}}}}}};
    }

    // It passes over those that it does not know.
    void take_note(const std::string& method, const json& params) {
        if (method == "textDocument/didOpen") {
            files_.insert_or_assign(uri_in(params), file(uri_in(params), params.at("textDocument").at("text")));
            publish(params, file_for(params).diagnostics());
        } else if (method == "textDocument/didChange") {
            for (const json& change : params.at("contentChanges").get_ref<const json::array_t&>())
                file_for(params).apply(change);
            publish(params, file_for(params).diagnostics());
        } else if (method == "textDocument/didClose") {
            files_.erase(uri_in(params));
            publish(params, json::array());
        }
    }

    static std::string uri_in(const json& params) { return params.at("textDocument").at("uri"); }

    file& file_for(const json& params) {
        const auto found = files_.find(uri_in(params));
        if (found == files_.end()) throw protocol_error(error_code::invalid_params, uri_in(params) + " is not open");
        return found->second;
    }

    void publish(const json& params, json diagnostics) {
        json news{{"uri", uri_in(params)}, {"diagnostics", std::move(diagnostics)}};
        const json& document = params["textDocument"];
        if (document.contains("version") && document["version"].is_number_integer())
            news["version"] = document["version"];
        notify("textDocument/publishDiagnostics", std::move(news));
    }

    void notify(const char* method, json params) { channel_.send({{"method", method}, {"params", std::move(params)}}); }

    void refuse(const json& id, error_code code, const std::string& why) {
        channel_.send({{"id", id}, {"error", {{"code", code}, {"message", why}}}});
    }

    transport channel_;
    stage stage_ = stage::fresh;
    std::map<std::string, file> files_;
};

} // namespace lsp
