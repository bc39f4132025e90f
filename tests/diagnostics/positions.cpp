// `source` beside a plain reference, on seeded texts.

#include <ctlr/source.hpp>
#include <support/parsing.hpp>

#include <random>

using ctlr::column_unit;

namespace {

struct piece {
    std::string_view bytes;
    std::size_t utf16_units; // or 0 for a line break
};

// No two of them make another character or line break together, except CR and LF.
constexpr piece pieces[] = {{"a", 1},    {"\t", 1},   {"\u00e9", 1}, {"\u65e5", 1}, {"\U0001f600", 2}, {"\xff", 1},
                            {"\xc3", 1}, {"\xf0", 1}, {"\n", 0},     {"\r\n", 0},   {"\r", 0}};
constexpr column_unit units[] = {column_unit::characters, column_unit::bytes, column_unit::utf16};

struct boundary {
    std::size_t offset, line;
    std::size_t columns[std::size(units)];
};

struct known_text {
    std::string text;
    std::vector<boundary> boundaries;
};

known_text random_text(unsigned seed, std::size_t first_line) {
    std::mt19937 dice(seed);
    known_text made{seed % 4 == 0 ? "\xef\xbb\xbf" : "", {}};
    made.boundaries.push_back({made.text.size(), first_line, {1, 1, 1}});
    const unsigned rarity_of_breaks = seed % 3 == 0 ? 100 : 1;
    for (auto count = dice() % 600; count > 0; --count) {
        const piece next = pieces[dice() % std::size(pieces)];
        if (next.utf16_units == 0 && dice() % rarity_of_breaks != 0) continue;
        if (next.bytes == "\n" && made.text.ends_with('\r')) continue;
        made.text += next.bytes;
        const auto [offset, line, columns] = made.boundaries.back();
        if (next.utf16_units == 0)
            made.boundaries.push_back({made.text.size(), line + 1, {1, 1, 1}});
        else
            made.boundaries.push_back(
                {made.text.size(),
                 line,
                 {columns[0] + 1, columns[1] + next.bytes.size(), columns[2] + next.utf16_units}});
    }
    return made;
}

TEST_CASE("locate and offset agree with a count, in every unit") {
    for (unsigned seed = 0; seed < 150; ++seed) {
        const auto [text, boundaries] = random_text(seed, 1 + seed % 2 * 39);
        const ctlr::source file(text, "f", boundaries[0].line);
        bool agrees = true;
        for (const boundary& each : boundaries) {
            const bool ends_line = &each == &boundaries.back() || (&each)[1].line > each.line;
            for (std::size_t unit = 0; unit < std::size(units); ++unit) {
                const ctlr::position where{each.line, each.columns[unit]};
                agrees = agrees && file.locate(each.offset, units[unit]) == where;
                agrees = agrees && file.offset(where, units[unit]) == each.offset;
                if (ends_line)
                    agrees = agrees && file.offset({where.line, where.column + 7}, units[unit]) == each.offset;
            }
        }
        for (std::size_t offset = 0; offset < text.size() && seed % 10 == 0; ++offset)
            agrees = agrees && file.locate(offset) == ctlr::locate(text, offset);
        CHECK_MESSAGE(agrees, "seed ", seed);
    }
}

TEST_CASE("a place that is not there is taken for the nearest") {
    const ctlr::source file("a\U0001f600b\r\nc\n", "f", 10);
    CHECK(file.locate(99) == ctlr::position{12, 1});
    CHECK(file.locate(7) == file.locate(6));
    CHECK(file.locate(3, column_unit::bytes) == ctlr::position{10, 4});
    CHECK(file.offset({10, 3}, column_unit::utf16) == 1);
    CHECK((file.offset({9, 5}) == 0 && file.offset({11, 0}) == 8 && file.offset({99, 1}) == 10));
    CHECK((ctlr::source("").locate(0) == ctlr::position{} && ctlr::source("").offset({3, 3}) == 0));
}

TEST_CASE("a source owns its text and its name") {
    const ctlr::source file(std::string(40, 'x'), std::string(40, 'n'));
    CHECK((file.text() == std::string(40, 'x') && file.name() == std::string(40, 'n')));
}

#if !defined(__clang__) || !defined(__GLIBCXX__) // clang cannot evaluate the std::string of libstdc++ 12
static_assert([] {
    const ctlr::source file("a\nb");
    return file.locate(2) == ctlr::position{2, 1} && file.offset({2, 2}) == 3;
}());
#endif

} // namespace
