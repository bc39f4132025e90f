#pragma once

// The parameters of a function (8.7) and of a lambda (6.14). Only a function's have annotations, so these rules are
// templates.
//
// The reference says in words that a parameter without a default cannot follow one that has one, and that a lone `*`
// needs a name after it. Here the rules say so.

#include <python/grammar/vocabulary.hpp>

namespace python::syntax {

template <class Parameter>
struct defparameter : group<Parameter, lit<"=">, expression> {};

template <class Parameter>
struct keyword_only_parameter : group<comma, choice<Parameter, defparameter<Parameter>>> {};

template <class Parameter>
struct parameter_list_kwargs : group<lit<"**">, Parameter, opt<comma>> {};

template <class Parameter, class Starred>
struct parameter_list_starargs : choice<group<lit<"*">, Starred, list<keyword_only_parameter<Parameter>>,
                                              opt<group<comma, opt<parameter_list_kwargs<Parameter>>>>>,
                                        group<lit<"*">, list1<keyword_only_parameter<Parameter>>,
                                              opt<group<comma, opt<parameter_list_kwargs<Parameter>>>>>,
                                        parameter_list_kwargs<Parameter>> {};

template <class Parameter, class Starred>
struct parameter_list_defaults : choice<group<list1<defparameter<Parameter>, comma>,
                                              opt<group<comma, opt<parameter_list_starargs<Parameter, Starred>>>>>,
                                        parameter_list_starargs<Parameter, Starred>> {};

template <class Parameter, class Starred>
struct parameter_list_no_posonly
    : choice<group<list1<Parameter, comma>, opt<group<comma, opt<parameter_list_defaults<Parameter, Starred>>>>>,
             parameter_list_defaults<Parameter, Starred>> {};

template <class Parameter, class Starred = Parameter>
struct parameter_list
    : choice<group<list1<Parameter, comma>, comma, lit<"/">,
                   opt<group<comma, opt<parameter_list_no_posonly<Parameter, Starred>>>>>,
             group<opt<group<list1<Parameter, comma>, comma>>, list1<defparameter<Parameter>, comma>, comma, lit<"/">,
                   opt<group<comma, opt<parameter_list_defaults<Parameter, Starred>>>>>,
             parameter_list_no_posonly<Parameter, Starred>> {};

} // namespace python::syntax
