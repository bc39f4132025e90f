// The playground's part in WebAssembly: the workbench's reader and ctlr's reports, behind two functions.

#include <workbench/convert/header.hpp>
#include <workbench/input_tokens.hpp>
#include <workbench/method_names.hpp>
#include <workbench/reader/reader.hpp>
#include <workbench/source_file.hpp>

namespace {

using namespace workbench;

constexpr int most_states = 5000;
constexpr int most_steps = 1000;
constexpr int most_explained = 40;

// Answers one question about one grammar, and notes what it finds at which place of the text.
class inquiry {
public:
    // Each line is `KIND LINE COLUMN LINE COLUMN WORDS`, with the columns that a script counts.
    std::string notes;

    explicit inquiry(std::string_view text) : file_(source_file("grammar", text)) {}

    // It is empty after an error.
    std::string answer(std::string_view topic, ctlr::method method, const std::string& tokens) {
        try {
            read();
            return answer_or_throw(topic, method, tokens);
        } catch (const remark& fault) {
            note("error", fault);
        } catch (const syntax_error& fault) {
            const ctlr::diagnostic said = ctlr::diagnostic_of(fault, file_);
            note("error", said.span, said.message);
        } catch (const ctlr::report_error& fault) {
            note("error", {rule_named_in(fault.what()), fault.what()});
        }
        return "";
    }

private:
    void read() {
        grammar_ = read_grammar(file_.text());
        for (const remark& each : grammar_.warnings) note("warning", each);
        for (const remark& each : grammar_.omissions) note("warning", each);
        for (const word& each : grammar_.end_in_rules)
            note("warning", {each.text, "the end marker in a rule counts as an ordinary token"});
        for (const yacc_grammar::rule& each : grammar_.rules) note("rule", {each.where, ""});
    }

    std::string answer_or_throw(std::string_view topic, ctlr::method method, const std::string& tokens) {
        if (topic == "header") {
            const grammar_outline outline = outline_of(grammar_, {method, most_states});
            return header_writer(grammar_, outline, "my_grammar").write("a grammar in the playground");
        }
        const int explained = topic == "explanations" ? most_explained : 0;
        const ctlr::report report(grammar_.as_data(), method, {most_states, most_steps, explained});
        if (topic == "railroad") return report.railroad();
        if (topic == "trace") return report.parse(input_tokens(grammar_, {tokens})).json();
        return report.json();
    }

    // A report knows no places, but it starts with the name of a nonterminal that is at fault.
    std::string_view rule_named_in(std::string_view message) const {
        for (const yacc_grammar::rule& each : grammar_.rules)
            if (message.starts_with(each.head->name() + " derives ")) return each.where;
        return file_.text().substr(0, 0);
    }

    void note(std::string_view kind, const remark& said) {
        const auto begin = static_cast<std::size_t>(said.where.data() - file_.text().data());
        note(kind, {begin, begin + said.where.size()}, said.message);
    }

    void note(std::string_view kind, ctlr::span where, std::string_view words) {
        notes += kind;
        for (const std::size_t offset : {where.begin, where.end}) {
            const ctlr::position place = file_.locate(offset, ctlr::column_unit::utf16);
            notes += ' ' + std::to_string(place.line) + ' ' + std::to_string(place.column);
        }
        notes += ' ' + ctlr::printable(words) + '\n';
    }

    ctlr::source file_;
    yacc_grammar grammar_;
};

struct reply {
    std::string answer, notes;
};

reply& last_reply() {
    static reply kept;
    return kept;
}

} // namespace

// Each result lasts until the next question. The grammar and the tokens may hold any byte.
extern "C" const char* answer(const char* topic, const char* method, const char* grammar, std::size_t grammar_size,
                              const char* tokens, std::size_t tokens_size) {
    inquiry asked({grammar, grammar_size});
    last_reply().answer = asked.answer(topic, method_named(method).value_or(ctlr::method::lalr), {tokens, tokens_size});
    last_reply().notes = std::move(asked.notes);
    return last_reply().answer.c_str();
}

extern "C" const char* notes() { return last_reply().notes.c_str(); }
