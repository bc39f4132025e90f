#pragma once

// Draws a track in SVG. It is entered on the left and left on the right, at one height, which is its *line*.

#include <ctlr/report/names.hpp>
#include <ctlr/report/railroad/track.hpp>

namespace ctlr::detail {

inline std::string escaped_for_xml(std::string_view plain) {
    std::string out;
    for (const char c : plain) {
        if (std::string_view("<>&\"'").find(c) == std::string_view::npos)
            out += c;
        else
            out += concat("&#", int{static_cast<unsigned char>(c)}, ';');
    }
    return out;
}

// In pixels.
inline constexpr int letter_width = 8;
inline int width_of_text(std::string_view shown) { return static_cast<int>(columns_taken(shown)) * letter_width; }

struct extent {
    int width = 0;
    int above = 0, below = 0; // the line
};

class track_drawing {
public:
    // `anchors` is by symbol, and empty for a token.
    track_drawing(const named_grammar& g, const std::vector<std::string>& anchors) : g_(g), anchors_(anchors) {}

    extent measure(const track& whole) const {
        if (whole.kind == track::station)
            return {width_of_text(g_.name(whole.symbol)) + 2 * padding + 2 * gap, half_box, half_box};
        if (whole.kind == track::sequence) return measure_sequence(whole);

        extent size = measure(whole.parts[0]);
        if (whole.kind == track::option) size.above = height_of_bypass(size);
        for (std::size_t i = 1; i < whole.parts.size(); ++i) {
            const extent part = measure(whole.parts[i]);
            size.width = std::max<int>(size.width, part.width);
            size.below = depth_of_branch(size.below, part) + part.below;
        }
        size.width += 2 * margin_of(whole);
        return size;
    }

    // Between two bars.
    std::string draw(const track& whole, int x, int y) {
        const int width = measure(whole).width;
        rails_ = concat('M', x, ' ', y - bend, 'v', 2 * bend, 'm', 0, ' ', -bend, 'h', lead);
        stations_.clear();
        place(whole, x + lead, y, width);
        rails_ += concat('M', x + lead + width, ' ', y, 'h', lead, 'm', 0, ' ', -bend, 'v', 2 * bend);
        return concat(R"(<path fill="none" stroke="currentColor" stroke-width="1.4" d=")", rails_, "\"/>\n", stations_);
    }

    static constexpr int lead = 12; // from each bar

private:
    static constexpr int half_box = 12, padding = 9, gap = 6, row_gap = 8;
    static constexpr int bend = 8; // the radius of a curve
    static constexpr int text_drop = 4, arrow = 4;

    static int margin_of(const track& whole) { return whole.kind == track::loop ? bend + gap : 2 * bend; }
    static int height_of_bypass(extent inner) { return std::max<int>(inner.above + row_gap, 2 * bend); }
    // Of its line, under parts that reach this far down.
    static int depth_of_branch(int taken, extent part) { return std::max<int>(taken + row_gap + part.above, 2 * bend); }

    extent measure_sequence(const track& whole) const {
        extent size;
        for (const track& part : whole.parts) {
            const extent own = measure(part);
            size = {size.width + own.width, std::max<int>(size.above, own.above), std::max<int>(size.below, own.below)};
        }
        return size;
    }

    // At the left of a room of this width.
    void place(const track& whole, int x, int y, int room) {
        const int width = measure(whole).width;
        if (room > width) rails_ += concat('M', x + width, ' ', y, 'h', room - width);
        if (whole.kind == track::station) return place_station(whole.symbol, x, y, width);
        if (whole.kind != track::sequence) return place_branches(whole, x, y, width);
        for (const track& part : whole.parts) {
            const int own = measure(part).width;
            place(part, x, y, own);
            x += own;
        }
    }

    void place_branches(const track& whole, int x, int y, int width) {
        const int margin = margin_of(whole);
        const int room = width - 2 * margin;
        rails_ += concat('M', x, ' ', y, 'h', margin, 'm', room, " 0h", margin);
        place(whole.parts[0], x + margin, y, room);

        const extent first = measure(whole.parts[0]);
        if (whole.kind == track::option) add_branch({}, x, y, room, -height_of_bypass(first));
        int taken = first.below;
        for (std::size_t i = 1; i < whole.parts.size(); ++i) {
            const extent part = measure(whole.parts[i]);
            const int depth = depth_of_branch(taken, part);
            if (whole.kind == track::loop)
                add_way_back(whole.parts[i], x + margin, y, room, depth);
            else
                add_branch(whole.parts[i], x, y, room, depth);
            taken = depth + part.below;
        }
    }

    // It parts from the line, goes down by `depth` or else up, and joins it again.
    void add_branch(const track& part, int x, int y, int room, int depth) {
        const int turn = depth > 0 ? bend : -bend;
        const int straight = depth - 2 * turn;
        rails_ += concat('M', x, ' ', y, to_upright(bend, turn), 'v', straight, to_level(bend, turn), 'm', room, " 0",
                         to_upright(bend, -turn), 'v', -straight, to_level(bend, -turn));
        place(part, x + 2 * bend, y + depth, room);
    }

    void add_way_back(const track& between, int x, int y, int room, int depth) {
        const int straight = depth - 2 * bend;
        rails_ += concat('M', x + room, ' ', y, to_upright(bend, bend), 'v', straight, to_level(-bend, bend), 'm',
                         -room, " 0", to_upright(-bend, -bend), 'v', -straight, to_level(bend, -bend));
        rails_ += concat('M', x + arrow, ' ', y + depth - arrow, 'l', -arrow, ' ', arrow, 'l', arrow, ' ', arrow);
        const track backwards = mirrored(between);
        const int indent = (room - measure(backwards).width) / 2;
        rails_ += concat('M', x, ' ', y + depth, 'h', indent);
        place(backwards, x + indent, y + depth, room - indent);
    }

    // Quarter turns, by where they end.
    static std::string to_upright(int dx, int dy) { return concat('q', dx, " 0 ", dx, ' ', dy); }
    static std::string to_level(int dx, int dy) { return concat("q0 ", dy, ' ', dx, ' ', dy); }

    void place_station(symbol_id symbol, int x, int y, int width) {
        const std::string& anchor = anchors_[static_cast<std::size_t>(symbol)];
        const bool is_token = anchor.empty();
        rails_ += concat('M', x, ' ', y, 'h', gap, 'm', width - 2 * gap, " 0h", gap);
        if (!is_token) stations_ += concat("<a href=\"#", anchor, "\">");
        stations_ += concat("<rect x=\"", x + gap, "\" y=\"", y - half_box, "\" width=\"", width - 2 * gap,
                            "\" height=\"", 2 * half_box, "\" rx=\"", is_token ? half_box : 0, "\" fill=\"",
                            is_token ? "#2a9d5c" : "#3b7dd8", R"(" fill-opacity=".16" stroke="currentColor"/>)");
        stations_ += concat("<text x=\"", x + width / 2, "\" y=\"", y + text_drop, R"(" text-anchor="middle">)",
                            escaped_for_xml(g_.name(symbol)), is_token ? "</text>\n" : "</text></a>\n");
    }

    const named_grammar& g_;
    const std::vector<std::string>& anchors_;
    std::string rails_, stations_;
};

} // namespace ctlr::detail
