#pragma once

#include <workbench/reader/cursor.hpp>
#include <workbench/reader/words.hpp>
#include <workbench/reader/yacc_syntax.hpp>

namespace workbench {

// It ends at the second %%, after which the file is code. It throws a remark for text that is no token.
class yacc_lexer {
public:
    using lexeme = ctlr::lexeme<yacc_syntax>;

    explicit yacc_lexer(std::string_view source) : in_(source) {}

    lexeme next() {
        in_.skip_blanks();
        start_ = in_.at;
        const char c = in_.peek();
        if (in_.at_end() || (in_rules_ && in_.take("%%"))) return end_of_rules();
        if (in_.take("_(")) return translatable_string();
        if (starts_name(c)) return name_or_head();
        if (is_digit(c)) return number();
        if (c == '\'') return literal<syntax::character>(type::character);
        if (c == '"') return literal<syntax::string>(type::string);
        if (in_.take("<")) return tag();
        if (in_.take("{")) return code();
        if (in_.take("%")) return after_percent();
        if (c == '[') return reference();
        if (in_.take("|")) return bare<ctlr::lit<"|">>();
        if (in_.take(";")) return bare<ctlr::lit<";">>();
        if (in_.take("=")) return bare<ctlr::lit<"=">>();
        in_.fail(start_, c == ':' ? "a colon must follow the name that heads a rule"
                                  : "this character has no meaning outside code, comments and literals");
    }

    // Once it has ended.
    std::string_view epilogue() const { return epilogue_; }

private:
    using syntax = yacc_syntax;
    using type = word::type;

    static bool starts_name(char c) { return is_upper(c) || is_lower(c) || c == '_' || c == '.'; }
    static bool continues_name(char c) { return is_alphanumeric(c) || c == '_' || c == '.' || c == '-'; }

    template <class Token>
    lexeme bare() const {
        return {Token{}, ctlr::span{start_, in_.at}};
    }
    template <class Token>
    lexeme valued(type kind) const {
        return {Token{}, word{kind, in_.since(start_)}, ctlr::span{start_, in_.at}};
    }

    lexeme end_of_rules() {
        epilogue_ = in_.rest();
        return bare<ctlr::end>();
    }

    // Returns the name, which is empty if no [ is next.
    std::string_view take_reference() {
        const std::size_t bracket = in_.at;
        if (!in_.take("[")) return {};
        in_.skip_blanks();
        const std::size_t first = in_.at;
        in_.take_while(continues_name);
        const std::string_view name = in_.since(first);
        in_.skip_blanks();
        if (name.empty() || !in_.take("]")) in_.fail(bracket, "expected one name between [ and ]");
        return name;
    }

    lexeme reference() {
        const word name{type::name, take_reference()};
        return {syntax::reference{}, name, ctlr::span{start_, in_.at}};
    }

    lexeme number() {
        in_.take_while(is_alphanumeric);
        return valued<syntax::number>(type::number);
    }

    template <class Token>
    lexeme literal(type kind) {
        in_.skip_literal();
        return valued<Token>(kind);
    }

    lexeme tag() {
        in_.skip_type(start_);
        return valued<syntax::tag>(type::tag);
    }

    lexeme code() {
        in_.skip_braces(start_);
        return valued<syntax::code>(type::code);
    }

    lexeme name_or_head() {
        in_.take_while(continues_name);
        const word name{type::name, in_.since(start_)};
        in_.skip_blanks();
        const rule_head head{name, take_reference()};
        in_.skip_blanks();
        if (in_.take(":")) return {syntax::head{}, head, ctlr::span{start_, in_.at}};
        in_.at = start_ + name.text.size();
        return valued<syntax::identifier>(type::name);
    }

    // _("text")
    lexeme translatable_string() {
        const std::size_t quote = in_.at;
        if (in_.peek() != '"') in_.fail(start_, "expected a string after _(");
        in_.skip_literal();
        const word text{type::string, in_.since(quote), /*is_translated=*/true};
        if (!in_.take(")")) in_.fail(start_, "expected ) after this string");
        return {syntax::string{}, text, ctlr::span{start_, in_.at}};
    }

    lexeme after_percent() {
        if (in_.take("%")) return start_of_rules();
        if (in_.take("{")) return prologue();
        if (in_.take("?")) return predicate();
        return directive();
    }

    lexeme start_of_rules() {
        in_rules_ = true;
        return bare<ctlr::lit<"%%">>();
    }

    lexeme prologue() {
        in_.skip_prologue(start_);
        return valued<syntax::prologue>(type::prologue);
    }

    // %?{ code }
    lexeme predicate() {
        in_.skip_blanks();
        const std::size_t brace = in_.at;
        if (!in_.take("{")) in_.fail(start_, "expected { after %?");
        in_.skip_braces(brace);
        return valued<syntax::predicate>(type::predicate);
    }

    lexeme directive() {
        in_.take_while(continues_name);
        const std::string name = modern_spelling(in_.since(start_));
        if (name == "%empty") return valued<syntax::empty_mark>(type::directive);
        if (name == "%prec") return valued<syntax::prec_mark>(type::directive);
        if (in_rules_ && is_listed(" %dprec %merge %expect %expect-rr ", name))
            return valued<syntax::glr_mark>(type::directive);
        return valued<syntax::directive>(type::directive);
    }

    cursor in_;
    std::size_t start_ = 0; // of the token at hand
    bool in_rules_ = false;
    std::string_view epilogue_;
};

} // namespace workbench
