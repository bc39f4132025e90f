// Streams as their users meet them: files, failures, reuse, and how soon a token is seen.

#include <ctlr/stream.hpp>
#include <support/pieces.hpp>

#include <doctest/doctest.h>

#include <fstream>
#include <sstream>

namespace {

struct sums : ctlr::grammar {
    struct context {
        int lines = 0;
    };
    struct number : token<int, "[0-9]+"> {};
    struct text : token<void, "'[^']*'"> {};
    struct total : nonterminal<int> {
        static constexpr auto rules() {
            return one_of(rule<>, rule<total, text>([](context& seen, int sum) {
                              ++seen.lines;
                              return sum;
                          }),
                          rule<total, number, lit<";">>([](context& seen, int sum, int more) {
                              if (more == 13) throw std::runtime_error("unlucky");
                              ++seen.lines;
                              return sum + more;
                          }));
        }
    };
    using start = total;
    using skip = pattern<R"(\s+)">;
};

constexpr int sum_of_pieces() {
    sums::context seen;
    ctlr::stream_parser<sums> parser(seen);
    parser.feed("1");
    parser.feed("2; 3");
    parser.feed("0;");
    return *parser.finish();
}
static_assert(sum_of_pieces() == 42);

TEST_CASE("an action runs as soon as its last token is certain") {
    sums::context seen;
    ctlr::stream_parser<sums> parser(seen);
    CHECK(parser.feed("1;"));
    CHECK(seen.lines == 1);
    CHECK(parser.feed("'" + std::string(200'000, 'x')));
    CHECK(parser.feed("'"));
    CHECK(seen.lines == 2);
    CHECK_FALSE(parser.feed(";"));
    CHECK_FALSE(parser.finish());

    CHECK_THROWS(parser.feed("13;"));
    CHECK_FALSE(parser.feed("1;"));
    const auto broken = parser.finish();
    CHECK(std::string(ctlr::render(broken.error(), broken)).starts_with("input:1:1: an exception ended the parse"));

    CHECK(parser.feed("5;"));
    CHECK(*parser.finish() == 5);
    CHECK(*parser.finish() == 0);
}

TEST_CASE("an error far into a std::istream has its line") {
    std::string text;
    for (int i = 0; i < 50'000; ++i) text += "1; 'é'\r\n";
    sums::context seen;
    const auto result = ctlr::parse<sums>(std::istringstream(text + "2; 3 4;\n5;"), seen);
    CHECK(std::string(ctlr::render(result.error(), result, "sums")) ==
          "sums:50001:6: expected \";\", found number \"4\"\n  2; 3 4;\n       ^");
}

TEST_CASE("the end of a stream is no failure, even for one that throws") {
    std::istringstream input("1; 2;");
    input.exceptions(std::ios::failbit | std::ios::badbit);
    sums::context seen;
    CHECK(*ctlr::parse<sums>(input, seen) == 3);
    CHECK(input.rdstate() == std::ios::eofbit);
    CHECK(input.exceptions() == (std::ios::failbit | std::ios::badbit));
}

// It breaks where its text ends.
struct breaking_buffer : std::stringbuf {
    using std::stringbuf::stringbuf;
    int_type underflow() override { throw std::runtime_error("broken"); }
};

TEST_CASE("a read that fails is an error") {
    breaking_buffer buffer("1;");
    std::istream broken(&buffer);
    std::ifstream missing("/no/such/file");
    std::ifstream folder("/");
    for (std::istream* const input : std::initializer_list<std::istream*>{&broken, &missing, &folder}) {
        sums::context seen;
        const auto result = ctlr::parse<sums>(*input, seen);
        CHECK_FALSE(result.has_value());
        CHECK(std::string_view(result.error().message) == "the input could not be read");
        CHECK(input->fail());
    }
}

TEST_CASE("what a stream's buffer throws gets through, if the stream says so") {
    breaking_buffer buffer("1;");
    std::istream input(&buffer);
    input.exceptions(std::ios::badbit | std::ios::failbit);
    sums::context seen;
    CHECK_THROWS_WITH(static_cast<void>(ctlr::parse<sums>(input, seen)), "broken");
    CHECK((seen.lines == 1 && input.exceptions() == (std::ios::badbit | std::ios::failbit)));
}

TEST_CASE("a failed read is never the end, and an interrupted one is made again") {
    for (const int error : {EINTR, EAGAIN, ETIMEDOUT, ENOMEM}) {
        ctlr::test::peer buffer;
        buffer.pieces = {"1;", "", "2;"};
        buffer.error = error;
        sums::context seen;
        const auto result = ctlr::parse<sums>(std::istream(&buffer), seen);
        CHECK((error == EINTR ? result && *result == 3 : !result.has_value()));
    }
}

struct header : ctlr::grammar {
    struct start : nonterminal<int> {
        static constexpr auto rules() {
            constexpr auto accept = [](ctlr::control<int>& parser, int size) {
                parser.accept(size);
                return 0;
            };
            using number = token<int, "[0-9]+">;
            return one_of(rule<number, lit<";">>(accept), rule<lit<"~">, number, opt<lit<"kb">>>(accept));
        }
    };
    using skip = pattern<" +">;
};

std::string rest_after_header(std::istream& input) {
    CHECK(*ctlr::parse<header>(input) == 5);
    CHECK(input.good());
    return {std::istreambuf_iterator<char>(input), {}};
}

TEST_CASE("what follows accept stays in the stream, and nothing more is asked for") {
    const std::string body(200'000, 'x');
    std::istringstream whole("5; " + body);
    CHECK(rest_after_header(whole) == ' ' + body);
    std::istringstream with_lookahead("~5  7 ?");
    CHECK(rest_after_header(with_lookahead) == "  7 ?");

    ctlr::test::peer buffer;
    buffer.pieces = {"5", ";ab", "cd"};
    std::istream input(&buffer);
    CHECK(*ctlr::parse<header>(input) == 5);
    CHECK(buffer.reads == 2);
    CHECK(std::string(std::istreambuf_iterator<char>(input), {}) == "abcd");
}

struct messages : ctlr::grammar {
    using context = int;
    struct counted : token<void, "[0-9]+:"> {
        static std::size_t extend(std::string_view size, std::string_view, bool) {
            return std::stoul(std::string(size));
        }
    };
    struct delimited : token<void, "<"> {
        static std::size_t extend(std::string_view, std::string_view rest, bool) {
            return std::min(rest.find('>'), rest.size()) + 1;
        }
    };
    struct message : nonterminal<> {
        static constexpr auto rules() {
            return rule<ctlr::choice<counted, delimited>>([](int& answered) { ++answered; });
        }
    };
    using start = list<message>;
};

TEST_CASE("a message is acted on at its last byte") {
    int answered = 0;
    ctlr::stream_parser<messages> parser(answered);
    for (const std::string& message : {"50000:" + std::string(50'000, '>'), '<' + std::string(5000, 'x') + '>'}) {
        const int before = answered;
        for (const char& byte : message) {
            REQUIRE(answered == before);
            parser.feed(std::string_view(&byte, 1));
        }
        CHECK(answered == before + 1);
    }
    parser.feed("4:ab");
    CHECK(parser.finish().error().message == std::string_view("the text ends inside this token"));
    CHECK(ctlr::parse<messages>("4:ab", answered).error().span == ctlr::span{0, 4});
}

} // namespace
