#pragma once

#include "cursor.hpp"
#include "words.hpp"
#include "yacc_syntax.hpp"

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
        if (in_.at_end() || (in_rules_ && in_.take("%%"))) return bare<ctlr::end>();
        if (in_.take("_(")) return translatable_string();
        if (is_upper(c) || is_lower(c) || c == '_' || c == '.') return name_or_head();
        if (is_digit(c)) return in_.take_while(is_alphanumeric), valued<g::number>(type::number);
        if (c == '\'') return in_.skip_literal(), valued<g::character>(type::character);
        if (c == '"') return in_.skip_literal(), valued<g::string>(type::string);
        if (in_.take("<")) return in_.skip_type(start_), valued<g::tag>(type::tag);
        if (in_.take("{")) return in_.skip_braces(start_), valued<g::code>(type::code);
        if (in_.take("%")) return after_percent();
        if (take_reference()) return bare<g::reference>();
        if (in_.take("|")) return bare<ctlr::lit<"|">>();
        if (in_.take(";")) return bare<ctlr::lit<";">>();
        if (in_.take("=")) return bare<ctlr::lit<"=">>();
        in_.fail(start_, c == ':' ? "a colon must follow the name that heads a rule"
                                  : "this character has no meaning outside code, comments and literals");
    }

private:
    using g = yacc_syntax;
    using type = word::type;

    static bool continues_name(char c) { return is_alphanumeric(c) || c == '_' || c == '.' || c == '-'; }

    template <class Token>
    lexeme bare() const {
        return {Token{}, ctlr::span{start_, in_.at}};
    }
    template <class Token>
    lexeme valued(type kind) const {
        return {Token{}, word{kind, in_.since(start_)}, ctlr::span{start_, in_.at}};
    }

    bool take_reference() {
        const std::size_t bracket = in_.at;
        if (!in_.take("[")) return false;
        in_.skip_blanks();
        const bool named = continues_name(in_.peek());
        in_.take_while(continues_name);
        in_.skip_blanks();
        if (!named || !in_.take("]")) in_.fail(bracket, "expected one name between [ and ]");
        return true;
    }

    lexeme name_or_head() {
        in_.take_while(continues_name);
        const word name{type::name, in_.since(start_)};
        in_.skip_blanks();
        if (take_reference()) in_.skip_blanks();
        if (in_.take(":")) return {g::head{}, name, ctlr::span{start_, in_.at}};
        in_.at = start_ + name.text.size();
        return valued<g::identifier>(type::name);
    }

    // _("text")
    lexeme translatable_string() {
        const std::size_t quote = in_.at;
        if (in_.peek() != '"') in_.fail(start_, "expected a string after _(");
        in_.skip_literal();
        const word text{type::string, in_.since(quote)};
        if (!in_.take(")")) in_.fail(start_, "expected ) after this string");
        return {g::string{}, text, ctlr::span{start_, in_.at}};
    }

    lexeme after_percent() {
        if (in_.take("%")) return in_rules_ = true, bare<ctlr::lit<"%%">>();
        if (in_.take("{")) return in_.skip_prologue(start_), bare<g::prologue>();
        if (in_.take("?")) {
            in_.skip_blanks();
            if (!in_.take("{")) in_.fail(start_, "expected { after %?");
            return in_.skip_braces(in_.at - 1), valued<g::predicate>(type::predicate);
        }
        in_.take_while(continues_name);
        const std::string name = modern_spelling(in_.since(start_));
        if (name == "%empty") return valued<g::empty_mark>(type::directive);
        if (name == "%prec") return valued<g::prec_mark>(type::directive);
        if (in_rules_ && is_listed(" %dprec %merge %expect %expect-rr ", name))
            return valued<g::glr_mark>(type::directive);
        return valued<g::directive>(type::directive);
    }

    cursor in_;
    std::size_t start_ = 0; // of the token at hand
    bool in_rules_ = false;
};

} // namespace workbench
