#pragma once

// Railroad diagrams, one under another, as one picture.

#include <ctlr/report/railroad/drawing.hpp>
#include <ctlr/report/railroad/syntax.hpp>

#include <set>

namespace ctlr::detail {

// `syntax-` and the name, with a dot and a number for each byte that is unfit for a link.
inline std::string anchor_for(std::string_view name) {
    std::string anchor = "syntax-";
    for (const char c : name) {
        const int byte = static_cast<unsigned char>(c);
        if (is_ascii_letter(byte) || is_ascii_digit(byte) || c == '_' || c == '-')
            anchor += c;
        else
            anchor += concat('.', byte, '.');
    }
    return anchor;
}

class railroad_sheet {
public:
    explicit railroad_sheet(const named_grammar& g)
        : g_(g), tracks_(g), anchors_(static_cast<std::size_t>(g.data.terminal_count)) {
        std::set<std::string> taken;
        for (symbol_id symbol = g.data.terminal_count; symbol < g.data.symbols.size; ++symbol) {
            std::string anchor = anchor_for(g.name(symbol));
            // Structs in different scopes may have one name.
            if (!taken.insert(anchor).second) anchor += concat("..", symbol);
            anchors_.push_back(std::move(anchor));
        }
    }

    std::string draw_all() {
        for (const symbol_id symbol : tracks_.shown()) add(symbol);
        return picture();
    }

    std::string draw(symbol_id symbol) {
        if (!tracks_.has_rules(symbol))
            refuse("only a nonterminal that was declared has a diagram, not ", g_.name(symbol));
        add(symbol);
        return picture();
    }

private:
    static constexpr int margin = 12, title_height = 14, title_gap = 10, least_above = 8, diagram_gap = 20;
    // As a file of its own it cannot take a page's colours, and black lines would vanish on a dark page.
    static constexpr const char* backdrop = "<style>svg:root { background: white }</style>\n";

    void add(symbol_id symbol) {
        const track whole = tracks_.of(symbol);
        track_drawing drawing(g_, anchors_);
        const extent size = drawing.measure(whole);
        const int title = height_ + title_height;
        const int line = title + title_gap + std::max<int>(size.above, least_above);

        content_ += concat("<g id=\"", anchors_[static_cast<std::size_t>(symbol)], "\">\n<text x=\"", margin, "\" y=\"",
                           title, R"(" font-weight="bold">)", escaped_for_xml(g_.name(symbol)), "</text>\n",
                           drawing.draw(whole, margin, line), "</g>\n");
        width_ = std::max<int>({width_, size.width + 2 * track_drawing::lead, width_of_text(g_.name(symbol))});
        height_ = line + size.below + diagram_gap;
    }

    std::string picture() const {
        const int width = width_ + 2 * margin;
        return concat(R"(<svg xmlns="http://www.w3.org/2000/svg" width=")", width, "\" height=\"", height_,
                      "\" viewBox=\"0 0 ", width, ' ', height_,
                      R"(" font-family="monospace" font-size="13" fill="currentColor" xml:space="preserve">)", '\n') +
               backdrop + content_ + "</svg>\n";
    }

    const named_grammar& g_;
    syntax_tracks tracks_;
    std::vector<std::string> anchors_; // by symbol
    std::string content_;
    int width_ = 0;
    int height_ = margin;
};

} // namespace ctlr::detail
