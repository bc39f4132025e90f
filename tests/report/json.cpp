// The playground's tests read these with a browser. Here their form is pinned down.

#include "helpers.hpp"

#include <doctest/doctest.h>

using namespace report_tests;

namespace {

TEST_CASE("a construction as JSON") {
    CHECK(ctlr::report(grammar_from("S -> a"), ctlr::method::slr).json() ==
          R"x({"summary":"SLR(1): 3 states, 0 shift/reduce and 0 reduce/reduce conflicts","symbols":[)x"
          R"({"name":"a","is_token":true,"nullable":false,"first":[0],"follow":[]},)"
          R"({"name":"$","is_token":true,"nullable":false,"first":[1],"follow":[]},)"
          R"({"name":"S","is_token":false,"nullable":false,"first":[0],"follow":[1]},)"
          R"({"name":"S'","is_token":false,"nullable":false,"first":[0],"follow":[1]}],)"
          R"("rules":[{"head":3,"body":[2]},{"head":2,"body":[0]}],"states":[)"
          R"({"core":0,"items":[{"rule":0,"dot":0,"in_kernel":true,"lookaheads":null},)"
          R"({"rule":1,"dot":0,"in_kernel":false,"lookaheads":null}],"transitions":{"2":1,"0":2},)"
          R"("cells":{"0":"s2","2":"1"}},)"
          R"({"core":1,"items":[{"rule":0,"dot":1,"in_kernel":true,"lookaheads":0}],"transitions":{},)"
          R"("cells":{"1":"acc"}},)"
          R"({"core":2,"items":[{"rule":1,"dot":1,"in_kernel":true,"lookaheads":0}],"transitions":{},)"
          R"("cells":{"1":"r1"}}],)"
          R"("lookaheads":[[1]],"settlements":[],"conflicts":[],"explanations":[],"classes":[)"
          R"x({"name":"LR(0)","obstacle":""},{"name":"SLR(1)","obstacle":""},{"name":"LALR(1)","obstacle":""},)x"
          R"x({"name":"LR(1)","obstacle":""},{"name":"LL(1)","obstacle":""}]})x");
}

TEST_CASE("a conflict has both its trees, as far as the limit") {
    const auto sums = grammar_from("E -> E + E | n");
    const std::string json = ctlr::report(sums).json();
    CHECK(has(json, R"("conflicts":[{"state":4,"token":0,"rule":1,"explanation":0}])"));
    CHECK(has(json, R"("trees":[[{"symbol":3},{"symbol":0},{"symbol":3},{"symbol":0,"is_disputed":true},{"symbol":3},)"
                    R"({"symbol":3,"children":[2,3,4]},{"symbol":3,"children":[0,1,5]}],)"
                    R"([{"symbol":3},{"symbol":0},{"symbol":3},{"symbol":3,"children":[0,1,2],"is_disputed":true},)"
                    R"({"symbol":0},{"symbol":3},{"symbol":3,"children":[3,4,5]}]])"));
    CHECK(has(ctlr::report(sums, ctlr::method::lalr, {.conflicts = 0}).json(),
              R"("explanation":null}],"explanations":[])"));
}

TEST_CASE("a trace as JSON") {
    CHECK(ctlr::report(grammar_from("S -> a")).parse({"a"}).json() ==
          R"({"input":[0,1],"nodes":[{"symbol":null,"state":0,"below":0},{"symbol":0,"state":2,"below":0},)"
          R"({"symbol":2,"state":1,"below":0,"children":[1]}],"steps":[)"
          R"({"top":0,"position":0,"action":"shift 2","rule":null},)"
          R"({"top":1,"position":1,"action":"reduce 1: S -> a","rule":1},)"
          R"({"top":2,"position":1,"action":"accept","rule":null}],"failure":""})");
}

TEST_CASE("a name stays text in JSON") {
    const std::string name = "</script>\"\\\t\xff";
    const ctlr::report report(ctlr::runtime_grammar{.tokens = {name}, .rules = {{"S", {name}}}});
    CHECK(has(report.json(), R"("name":"\u003c/script>\"\\\\011\\377")"));
}

} // namespace
