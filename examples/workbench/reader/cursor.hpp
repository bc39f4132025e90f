#pragma once

// Steps over the pieces of a yacc file that nest or hold other text: comments, literals, types and code.

#include <workbench/reader/syntax.hpp>
#include <workbench/reader/words.hpp>

namespace workbench {

class cursor {
public:
    std::size_t at = 0;

    explicit cursor(std::string_view source) : source_(source) {}

    bool at_end() const { return at == source_.size(); }
    char peek() const { return at_end() ? '\0' : source_[at]; }
    std::string_view since(std::size_t start) const { return source_.substr(start, at - start); }
    std::string_view rest() const { return source_.substr(at); }
    [[noreturn]] void fail(std::size_t where, std::string message) const {
        throw remark{source_.substr(where, 1), std::move(message)};
    }

    bool take(std::string_view wanted) {
        if (!source_.substr(at).starts_with(wanted)) return false;
        at += wanted.size();
        return true;
    }
    template <class Test>
    void take_while(Test test) {
        while (!at_end() && test(peek())) ++at;
    }

    // Old grammars put commas between symbols, and generated ones have #line.
    void skip_blanks() {
        do {
            take_while(is_blank);
        } while (take_comment() || take_line("#line "));
    }

    // The cursor is on the opening quote.
    void skip_literal() {
        const std::size_t start = at;
        if (!take_literal()) fail(start, "this literal is not closed on its line");
    }

    // The rest of these start after the opening bracket, which is at `start`.

    void skip_type(std::size_t start) {
        for (std::size_t depth = 1; depth > 0;) {
            if (at_end()) fail(start, "this < is never closed");
            if (take("->")) continue;
            if (peek() == '<') ++depth;
            if (peek() == '>') --depth;
            ++at;
        }
    }

    void skip_braces(std::size_t start) {
        for (std::size_t depth = 1; depth > 0;) {
            if (at_end()) fail(start, "this { is never closed");
            if (take("{") || take("<%"))
                ++depth;
            else if (take("}") || take("%>"))
                --depth;
            else
                skip_piece_of_code();
        }
    }

    void skip_prologue(std::size_t start) {
        while (!take("%}")) {
            if (at_end()) fail(start, "this %{ is never closed by %}");
            skip_piece_of_code();
        }
    }

    // A comment, a literal or else a character.
    void skip_piece_of_code() {
        const std::size_t start = at;
        if (take("//")) {
            while (!at_end() && peek() != '\n') step();
        } else if (peek() == '"') {
            if (!take_raw_string()) skip_literal();
        } else if (peek() == '\'') {
            if (!take_literal()) at = start + 1; // a lone one, as in 1'000
        } else if (!take_comment()) {
            step();
        }
    }

private:
    static bool is_blank(char c) { return std::string_view(" ,\t\n\v\f\r").find(c) != std::string_view::npos; }

    // A backslash takes the next character with it.
    void step() {
        const bool escapes = peek() == '\\';
        ++at;
        if (escapes && !at_end()) ++at;
    }

    bool take_line(std::string_view opener) {
        if (!take(opener)) return false;
        take_while([](char c) { return c != '\n'; });
        return true;
    }

    bool take_comment() {
        constexpr std::string_view closer = "*/";
        const std::size_t start = at;
        if (!take("/*")) return take_line("//");
        const std::size_t close = source_.find(closer, at);
        if (close == std::string_view::npos) fail(start, "this comment is never closed");
        at = close + closer.size();
        return true;
    }

    // The cursor is on a quote.
    bool take_raw_string() {
        constexpr std::size_t longest_opener = 18;
        std::size_t prefix = at;
        while (prefix > 0 && (is_alphanumeric(source_[prefix - 1]) || source_[prefix - 1] == '_')) --prefix;
        const std::size_t bracket = rest().substr(0, longest_opener).find('(');
        if (prefix == at || !is_listed(" R LR uR UR u8R ", since(prefix)) || bracket == std::string_view::npos)
            return false;
        const std::string closer = ')' + std::string(rest().substr(1, bracket - 1)) + '"';
        const std::size_t close = source_.find(closer, at + bracket);
        if (close == std::string_view::npos) fail(at, "this raw string is never closed");
        at = close + closer.size();
        return true;
    }

    bool take_literal() {
        const std::string_view quote = source_.substr(at, 1);
        ++at;
        while (!at_end() && peek() != quote.front() && peek() != '\n') step();
        return take(quote);
    }

    std::string_view source_;
};

} // namespace workbench
