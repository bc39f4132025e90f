#pragma once

// Reads the user's C or C++ as far as the converter must: its identifiers, and its references to values and locations.

#include <workbench/convert/cpp_names.hpp>
#include <workbench/reader/cursor.hpp>

#include <charconv>
#include <limits>
#include <optional>
#include <utility>

namespace workbench {

// $$, $2, $<tag>name, @$, @[name] and their like.
struct reference {
    std::string_view text;
    bool is_location = false;
    std::string_view tag = {};     // with its angle brackets
    std::optional<int> place = {}; // with neither this nor a name, it is $$ or @$
    std::string_view name = {};

    bool is_own() const { return !place && name.empty(); }
};

class code_reader {
public:
    explicit code_reader(std::string_view code) : in_(code) {}

    struct macro {
        std::string_view name;
        std::string_view body; // with its parameters
    };

    // Without those that name members, or that a directive defines or asks after.
    std::vector<std::string_view> identifiers;
    std::vector<macro> macros;
    std::vector<reference> references;

    code_reader&& read() && {
        while (!in_.at_end()) read_piece();
        return std::move(*this);
    }

private:
    void read_piece() {
        const std::size_t start = in_.at;
        const bool is_member = std::exchange(follows_dot_, false);
        if (continues_identifier(in_.peek())) {
            in_.take_while(continues_identifier);
            if (!is_member && is_identifier(in_.since(start))) note_identifier(in_.since(start));
        } else if (in_.take("#")) {
            in_.take_while([](char c) { return c == ' ' || c == '\t'; });
            directive_ = in_.rest();
        } else if (in_.take(".") || in_.take("->")) {
            follows_dot_ = true;
        } else if (in_.peek() != '$' && in_.peek() != '@') {
            skip_other_piece();
        } else if (const std::optional<reference> found = take_reference()) {
            references.push_back(*found);
        } else {
            in_.at = start + 1; // a stray one, which Bison copies too
        }
    }

    void note_identifier(std::string_view name) {
        const bool is_directive = name.data() == directive_.data() || name == "defined";
        const std::string_view before = std::exchange(last_directive_, is_directive ? name : "");
        if (before == "define")
            macros.push_back({name, first_line_of(in_.rest())});
        else if (!is_listed(" undef ifdef ifndef defined ", before))
            identifiers.push_back(name);
    }

    static std::string_view first_line_of(std::string_view code) {
        std::size_t end = code.find('\n');
        while (end != std::string_view::npos && code.substr(0, end).ends_with('\\')) end = code.find('\n', end + 1);
        return code.substr(0, end);
    }

    // The epilogue has not been read before, and may hold a literal or a comment that never ends.
    void skip_other_piece() {
        const std::size_t start = in_.at;
        try {
            in_.skip_piece_of_code();
        } catch (const remark&) {
            const bool runs_to_end = in_.at == start || in_.since(start).starts_with("/*");
            if (runs_to_end) in_.at += in_.rest().size();
        }
    }

    std::optional<reference> take_reference() {
        const std::size_t start = in_.at;
        reference found{.text = {}, .is_location = in_.peek() == '@'};
        ++in_.at;
        if (!found.is_location && in_.peek() == '<' && !take_tag(found)) return std::nullopt;
        if (!in_.take("$") && !take_place(found) && !take_name(found)) return std::nullopt;
        found.text = in_.since(start);
        return found;
    }

    bool take_tag(reference& found) {
        const std::size_t start = in_.at;
        const std::string_view line = in_.rest().substr(0, longest_part);
        int depth = 0;
        for (std::size_t i = 0; i < line.size() && line[i] != '\n'; ++i) {
            if (line[i] == '<') ++depth;
            if (line[i] == '>' && line[i - 1] != '-') --depth;
            if (depth > 0) continue;
            in_.at += i + 1;
            found.tag = in_.since(start);
            return true;
        }
        return false;
    }

    bool take_place(reference& found) {
        const std::string_view rest = in_.rest();
        int place = 0;
        const auto [end, fault] = std::from_chars(rest.data(), rest.data() + rest.size(), place);
        if (fault == std::errc::invalid_argument) return false;
        in_.at += static_cast<std::size_t>(end - rest.data());
        found.place = fault == std::errc{} ? place : std::numeric_limits<int>::max();
        return true;
    }

    bool take_name(reference& found) {
        if (in_.peek() == '[') {
            const std::size_t closer = in_.rest().substr(0, longest_part).find(']');
            if (closer == std::string_view::npos) return false;
            found.name = in_.rest().substr(1, closer - 1);
            in_.at += closer + 1;
        } else {
            const std::size_t start = in_.at;
            in_.take_while(continues_identifier);
            found.name = in_.since(start);
        }
        return !found.name.empty();
    }

    // Of a tag or a name in brackets. It keeps a file full of `$<` from taking quadratic time.
    static constexpr std::size_t longest_part = 1000;

    cursor in_;
    bool follows_dot_ = false;
    std::string_view directive_;      // from after the last #
    std::string_view last_directive_; // if that was the last identifier
};

inline code_reader read_code(std::string_view code) { return code_reader(code).read(); }

// With each reference replaced by what `spell` gives for it.
template <class Spell>
std::string rewritten(std::string_view code, Spell spell) {
    std::string out;
    std::size_t done = 0;
    for (const reference& each : read_code(code).references) {
        const auto start = static_cast<std::size_t>(each.text.data() - code.data());
        out += code.substr(done, start - done);
        out += spell(each);
        done = start + each.text.size();
    }
    return out.append(code.substr(done));
}

// Without the brackets or quotes of this size at its ends.
inline std::string_view inside(std::string_view text, std::size_t size = 1) {
    return text.substr(size, text.size() - 2 * size);
}

// On one line, and without comments.
inline std::string plain_text(std::string_view code) {
    std::string out;
    for (cursor in(code); !in.at_end();) {
        const std::size_t start = in.at;
        in.skip_piece_of_code();
        const std::string_view piece = in.since(start);
        const bool is_blank = piece.starts_with("//") || piece.starts_with("/*") || is_space(piece[0]);
        if (!is_blank)
            out += piece;
        else if (!out.empty() && !out.ends_with(' '))
            out += ' ';
    }
    if (out.ends_with(' ')) out.pop_back();
    return out;
}

// The directives at the start of a prologue, up to the last that sets up the system's headers. Those are config.h and
// the macros with reserved names.
inline std::string_view settings_at_start_of(std::string_view prologue) {
    std::string_view settings = prologue.substr(0, 0);
    int depth = 0;
    bool has_setting = false;
    for (cursor in(prologue); !in.at_end(); in.take("\n")) {
        const std::size_t start = in.at;
        while (!in.at_end() && in.peek() != '\n') in.skip_piece_of_code();
        std::string line = plain_text(in.since(start));
        std::erase(line, ' ');
        const bool is_config = line == "#include<config.h>" || line == "#include\"config.h\"";
        if (!line.empty() && !is_config && (!line.starts_with('#') || line.starts_with("#include"))) break;
        depth += int{line.starts_with("#if")} - int{line.starts_with("#endif")};
        has_setting = has_setting || is_config || line.starts_with("#define_") || line.starts_with("#undef_");
        if (depth == 0 && std::exchange(has_setting, false)) settings = in.since(0);
    }
    return settings;
}

} // namespace workbench
