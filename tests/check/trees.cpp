// A question that a tree could never answer fails the build.

#include <ctlr/document.hpp>

#ifndef FAULT
#define FAULT (-1)
#endif

struct language : ctlr::grammar {
    struct number : token<void, "[0-9]+"> {};
    struct word : token<void, "[a-z]+"> {};
    struct sum : nonterminal<> {
        static constexpr auto in_tree = ctlr::in_tree::unless_single;
        static constexpr auto rules() { return one_of(rule<number>, rule<sum, lit<"+">, number>); }
    };
    struct ending : nonterminal<> {
        static constexpr auto in_tree = ctlr::in_tree::never;
        static constexpr auto rules() { return one_of(rule<lit<";">>, rule<ctlr::end>); }
    };
    struct key : ctlr::group<word> {};
    struct setting : ctlr::group<key, opt<ctlr::group<lit<"=">, sum>>, ending> {};
    struct file : list1<setting, lit<",">> {};
    using start = file;
};

struct sealed final : language {};

bool asks(const ctlr::tree<language>& tree) {
    const auto file = *tree.root().as<language::file>();
    [[maybe_unused]] const auto setting = *tree.child<language::setting>(file);
#if FAULT == THROUGH_A_NAME
    // says: word is never a child of setting
    return bool{tree.child<language::word>(setting)};
#elif FAULT == NEVER_ALONE
    // says: "+" is never a child of setting
    return tree.children<ctlr::lit<"+">>(setting).empty();
#elif FAULT == NOT_IN_THE_TREE
    // says: ending is never a child of setting
    return bool{tree.child<language::ending>(setting)};
#elif FAULT == LIST_IN_ITSELF
    // says: file is never a child of file
    return bool{tree.child<language::file>(file)};
#elif FAULT == CHILD_OF_A_TOKEN
    // says: word is never a child of number
    return bool{tree.child<language::word>(*tree.child<language::number>(setting))};
#elif FAULT == FINAL_GRAMMAR
    // says: a document cannot add repair to sealed, which is final
    return ctlr::document<sealed>("").edit({}, "a").has_value();
#else
    return tree.child<language::number>(setting) && tree.child<language::sum>(setting) &&
           tree.child<ctlr::lit<";">>(setting) && tree.child<ctlr::end>(setting) && tree.child<ctlr::lit<",">>(file) &&
           tree.child<ctlr::error>(setting);
#endif
}
