// The classic worked examples, with the state numbers of the classic figures.

#include "helpers.hpp"

#include <doctest/doctest.h>

#include <set>

using namespace report_tests;
using ctlr::method;

namespace {

struct example {
    const char *name, *rules;
    int figures[4][3]; // for LR(0), SLR, LALR and LR(1): states, shift/reduce, reduce/reduce
    const char* input;
    std::vector<int> reductions;
};

// clang-format off
const example examples[] = {
    {"expressions", "E -> E + T | T; T -> T * F | F; F -> ( E ) | id",
     {{12, 2, 0}, {12, 0, 0}, {12, 0, 0}, {22, 0, 0}}, "id * id + id", {6, 4, 6, 3, 2, 6, 4, 1}},
    {"right-recursive", "E -> T + E | T; T -> int * T | int | ( E )",
     {{11, 2, 0}, {11, 0, 0}, {11, 0, 0}, {20, 0, 0}}, "int * ( int + int )", {4, 4, 2, 1, 5, 3, 2}},
    {"handles", "S -> a A B e; A -> A b c | b; B -> d",
     {{10, 0, 0}, {10, 0, 0}, {10, 0, 0}, {10, 0, 0}}, "a b b c d e", {3, 2, 4, 1}},
    {"same-bodies", "S -> a A B e; A -> A b c | b; B -> b",
     {{9, 1, 0}, {9, 0, 0}, {9, 0, 0}, {9, 0, 0}}, "a b b c b e", {3, 2, 4, 1}},
    {"backtrack", "S -> E F; E -> a b; F -> a b a",
     {{9, 0, 0}, {9, 0, 0}, {9, 0, 0}, {9, 0, 0}}, "a b a b a", {2, 3, 1}},
    {"parentheses", "S -> X; X -> ( X ) | ( )",
     {{7, 0, 0}, {7, 0, 0}, {7, 0, 0}, {11, 0, 0}}, "( ( ( ) ) )", {3, 2, 2, 1}},
    {"empty-rules", "S -> a S A | ; A -> B b; B -> A c |",
     {{8, 3, 0}, {8, 0, 0}, {8, 0, 0}, {13, 0, 0}}, "a b c b", {2, 5, 3, 4, 3, 1}},
    {"assignment", "S -> L = R | R; L -> * R | id; R -> L",
     {{10, 1, 0}, {10, 1, 0}, {10, 0, 0}, {14, 0, 0}}, "* id = id", {4, 5, 3, 4, 5, 1}},
    {"merged-cores", "S -> a A d | b B d | a B e | b A e; A -> c; B -> c",
     {{13, 0, 6}, {13, 0, 2}, {13, 0, 2}, {14, 0, 0}}, "b c e", {5, 4}},
    {"ambiguous", "E -> E + E | E * E | ( E ) | id",
     {{10, 4, 0}, {10, 4, 0}, {10, 4, 0}, {18, 8, 0}}, nullptr, {}},
    {"dangling-else", "S -> if e then S | if e then S else S | other",
     {{9, 1, 0}, {9, 1, 0}, {9, 1, 0}, {16, 1, 0}}, nullptr, {}},
};
// clang-format on

ctlr::runtime_grammar grammar_named(std::string_view name) {
    return grammar_from(std::find_if(std::begin(examples), std::end(examples), [&](const example& each) {
                            return each.name == name;
                        })->rules);
}

ctlr::report report_on(std::string_view name, method how = method::slr) {
    return ctlr::report(grammar_named(name), how);
}

// Each state's cells under the given columns, with "." for a blank.
strings table_rows(const ctlr::report& report, const std::string& columns) {
    strings lines;
    for (const row& state : rows_of(report.table(markdown), "State", 0)) {
        REQUIRE(state.size() == split(columns).size() + 1);
        std::string line = state.at("State") + ':';
        for (const std::string& title : split(columns)) line += ' ' + (state.at(title).empty() ? "." : state.at(title));
        lines.push_back(line);
    }
    return lines;
}

strings follow_sets(std::string_view name) {
    return column(rows_of(report_on(name).sets(markdown), "Nonterminal"), "FOLLOW");
}

strings conflict_states(const ctlr::report& report) {
    return column(rows_of(report.conflicts(markdown), "State"), "State");
}

} // namespace

TEST_CASE("each method gives the textbook's states, conflicts and reductions") {
    constexpr method methods[] = {method::lr0, method::slr, method::lalr, method::lr1};
    for (const example& each : examples) {
        CAPTURE(each.rules);
        bool conflict_free[4] = {};
        for (int i = 0; i < 4; ++i) {
            CAPTURE(i);
            const ctlr::report report = report_on(each.name, methods[i]);
            const auto [states, shift_reduce, reduce_reduce] = each.figures[i];
            CHECK(report.summary().states == states);
            CHECK(report.summary().shift_reduce == shift_reduce);
            CHECK(report.summary().reduce_reduce == reduce_reduce);
            CHECK(std::ssize(conflict_states(report)) == shift_reduce + reduce_reduce);
            conflict_free[i] = shift_reduce + reduce_reduce == 0;
            if (conflict_free[i]) CHECK(report.parse(split(each.input)).reductions() == each.reductions);
        }
        const ctlr::classification found = report_on(each.name).classify();
        CHECK(found.lr0 == conflict_free[0]);
        CHECK(found.slr == conflict_free[1]);
        CHECK(found.lalr == conflict_free[2]);
        CHECK(found.lr1 == conflict_free[3]);
    }
}

TEST_CASE("the SLR table of expressions") {
    CHECK(follow_sets("expressions") == strings{"+ ) $", "+ * ) $", "+ * ) $"});
    CHECK(conflict_states(report_on("expressions", method::lr0)) == strings{"2", "9"});
    CHECK(table_rows(report_on("expressions"), "id + * ( ) $ E T F") ==
          strings{"0: s5 . . s4 . . 1 2 3", "1: . s6 . . . acc . . .", "2: . r2 s7 . r2 r2 . . .",
                  "3: . r4 r4 . r4 r4 . . .", "4: s5 . . s4 . . 8 2 3", "5: . r6 r6 . r6 r6 . . .",
                  "6: s5 . . s4 . . . 9 3", "7: s5 . . s4 . . . . 10", "8: . s6 . . s11 . . . .",
                  "9: . r1 s7 . r1 r1 . . .", "10: . r3 r3 . r3 r3 . . .", "11: . r5 r5 . r5 r5 . . ."});
}

TEST_CASE("the SLR table of a grammar with empty rules") {
    CHECK(report_on("empty-rules").sets() == "Nonterminal  Nullable  FIRST  FOLLOW\n"
                                             "S            yes       a      b $\n"
                                             "A            no        b      b c $\n"
                                             "B            yes       b      b\n");
    CHECK(table_rows(report_on("empty-rules"), "a b c $ S A B") ==
          strings{"0: s2 r2 . r2 1 . .", "1: . . . acc . . .", "2: s2 r2 . r2 3 . .", "3: . r5 . . . 4 5",
                  "4: . r1 s6 r1 . . .", "5: . s7 . . . . .", "6: . r4 . . . . .", "7: . r3 r3 r3 . . ."});
}

TEST_CASE("the SLR table of parentheses, as aligned text") {
    CHECK(follow_sets("parentheses") == strings{"$", ") $"});
    CHECK(report_on("parentheses").table() == R"(SLR(1): 7 states, 0 shift/reduce and 0 reduce/reduce conflicts

Rules
Number  Rule
0       S' -> S
1       S -> X
2       X -> ( X )
3       X -> ( )

ACTION and GOTO
State  (   )   $    S  X
0      s3           1  2
1              acc
2              r1
3      s3  s5          4
4          s6
5          r3  r3
6          r2  r2
)");
}

TEST_CASE("precedence settles the ambiguous grammar") {
    CHECK(conflict_states(report_on("ambiguous")) == strings{"7", "7", "8", "8"});
    CHECK(table_rows(report_on("ambiguous"), "+ * id ( ) $ E")[7] == "7: s4/r1 s5/r1 . . r1 r1 .");

    ctlr::runtime_grammar settled = grammar_named("ambiguous");
    constexpr auto left = ctlr::runtime_grammar::associativity::left;
    settled.precedence = {{left, {"+"}}, {left, {"*"}}};
    const ctlr::report report(settled, method::slr);
    CHECK(table_rows(report, "+ * id ( ) $ E")[7] == "7: r1 s5 . . r1 r1 .");
    CHECK(table_rows(report, "+ * id ( ) $ E")[8] == "8: r2 r2 . . r2 r2 .");
    CHECK(column(rows_of(report.table(markdown), "State", 1), "Reason") ==
          strings{"+ is left-associative", "* binds tighter than the rule", "the rule binds tighter than +",
                  "* is left-associative"});
    CHECK(!report.classify().lr1);
    CHECK(has(report.classes(), "LALR(1)  no      4 conflicts that precedence settles"));
}

TEST_CASE("viable prefixes and their valid items") {
    const ctlr::report report = report_on("handles");
    for (const char* prefix : {"", "a", "a b", "a A", "a A b", "a A b c", "a A d", "a A B", "a A B e"})
        CHECK_MESSAGE(report.is_viable_prefix(split(prefix)), prefix);
    for (const char* prefix : {"a b b", "a A A", "A b c", "a A d e", "a A b c d"})
        CHECK_MESSAGE(!report.is_viable_prefix(split(prefix)), prefix);

    const ctlr::item_list items = report.valid_items({"a", "A"});
    REQUIRE(items.size() == 3);
    CHECK(items[0] == "S -> a A . B e");
    CHECK(items[1] == "A -> A . b c");
    CHECK(items[2] == "B -> . d");
    CHECK(report.valid_items({"a", "b", "b"}).size() == 0);
}

TEST_CASE("the rightmost derivation, with its handles") {
    CHECK(report_on("handles").parse(split("a b b c d e")).derivation() ==
          "Sentential form  Handle   Position  Rule\n"
          "S\n"
          "a A B e          a A B e  1         S -> a A B e\n"
          "a A d e          d        3         B -> d\n"
          "a A b c d e      A b c    2         A -> A b c\n"
          "a b b c d e      b        2         A -> b\n");
}

TEST_CASE("a trace shows stack, input and action") {
    CHECK(report_on("parentheses").parse({"(", ")"}).steps() == "Step  Stack      Input  Action\n"
                                                                "1     0          ( ) $  shift 3\n"
                                                                "2     0 ( 3      ) $    shift 5\n"
                                                                "3     0 ( 3 ) 5  $      reduce 3: X -> ( )\n"
                                                                "4     0 X 2      $      reduce 1: S -> X\n"
                                                                "5     0 S 1      $      accept\n");
}

TEST_CASE("subset construction on the drawn item NFA gives the LR(0) states") {
    std::map<int, std::multimap<std::string, int>> edges;
    int items = 0;
    for (const std::string& line : split(report_on("right-recursive").nfa_graph(), '\n')) {
        const strings words = split(line);
        if (!has(line, "label=")) continue;
        if (words[1] == "->")
            edges[std::stoi(words[0])].emplace(split(line, '"')[1], std::stoi(words[2]));
        else
            ++items;
    }
    CHECK(items == 18);

    const auto closed = [&](std::set<int> set) {
        for (std::size_t before = 0; before != set.size();) {
            before = set.size();
            for (const int item : set)
                for (const auto& [label, target] : edges[item])
                    if (label == "\xce\xb5") set.insert(target);
        }
        return set;
    };
    std::vector<std::set<int>> states{closed({0})};
    for (std::size_t state = 0; state < states.size(); ++state) {
        std::map<std::string, std::set<int>> moves;
        for (const int item : states[state])
            for (const auto& [label, target] : edges[item])
                if (label != "\xce\xb5") moves[label].insert(target);
        for (const auto& move : moves)
            if (std::count(states.begin(), states.end(), closed(move.second)) == 0)
                states.push_back(closed(move.second));
    }
    CHECK(states.size() == 11);
}

TEST_CASE("LALR merges four pairs of LR(1) states for assignments") {
    const auto merges = rows_of(report_on("assignment").merges(markdown), "LALR(1) state");
    CHECK(column(merges, "LALR(1) state") == strings{"4", "5", "7", "8"});
    CHECK(column(merges, "LR(1) states") == strings{"4 11", "5 12", "7 13", "8 10"});
    CHECK(has(report_on("handles").merges(), "No states are merged."));

    const auto initial = rows_of(report_on("assignment", method::lr1).items(markdown), "Part", 0);
    CHECK(column(initial, "Item") ==
          strings{"S' -> . S", "S -> . L = R", "S -> . R", "L -> . * R", "L -> . id", "R -> . L"});
    CHECK(column(initial, "Part") == strings{"kernel", "closure", "closure", "closure", "closure", "closure"});
    CHECK(column(initial, "Lookaheads") == strings{"$", "$", "$", "= $", "= $", "$"});
    CHECK(column(initial, "Goto") == strings{"1", "2", "3", "4", "5", "2"});

    const auto lookaheads_in_state_2 = [](method how) {
        return column(rows_of(report_on("assignment", how).items(markdown), "Part", 2), "Lookaheads");
    };
    CHECK(lookaheads_in_state_2(method::slr) == strings{"", "= $"});
    CHECK(lookaheads_in_state_2(method::lalr) == strings{"$", "$"});
}

TEST_CASE("without tables the parser must undo a reduction") {
    const ctlr::trace trace = report_on("backtrack").backtrack(split("a b a b a"));
    CHECK(has(trace.steps(), "8     E E a    $            undo shift\n"
                             "9     E E      a $          undo reduce 2: E -> a b\n"
                             "10    E a b    a $          shift\n"));
    CHECK(trace.accepted());
    CHECK(trace.reductions() == std::vector{2, 3, 1});
    CHECK(trace.derivation() == report_on("backtrack").parse(split("a b a b a")).derivation());
}

TEST_CASE("why a grammar is not LL(1)") {
    CHECK(report_on("expressions").classify().left_recursive);
    CHECK(has(report_on("expressions").classes(), "LL(1)    no      left recursion in  E -> E + T\n"));

    const ctlr::classification prefixed = report_on("right-recursive").classify();
    CHECK((prefixed.common_prefix && !prefixed.left_recursive && !prefixed.ll1));
    CHECK(has(report_on("right-recursive").classes(), "a common prefix in  E -> T + E  and  E -> T\n"));

    CHECK(ctlr::report(grammar_from("E -> T X; X -> + E | ; T -> id | ( E )")).classify().ll1);
    CHECK(has(ctlr::report(grammar_from("S -> A a; A -> a |")).classes(),
              "the token a predicts both  A -> a  and  A -> (empty)"));
    CHECK(ctlr::report(grammar_from("S -> A B x | y; A -> a | ; B -> S z")).classify().left_recursive);
}
