#include "shared_grammar.hpp"

int main() { return *ctlr::parse<sums>("1+2") == sum_elsewhere("3") ? 0 : 1; }
