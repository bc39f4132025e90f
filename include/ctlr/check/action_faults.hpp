#pragma once

// The message for a rule that cannot make its value.

#include <ctlr/check/grammar_faults.hpp>
#include <ctlr/compile/actions/plans.hpp>

namespace ctlr::detail {

template <class G>
struct unfit_action {
    static constexpr rule_id rule = actions_of<G>.first_unfit;
    using plan = mp::mp_first<type_at<plans_of<G>, rule - first_declared_rule>>;
    using head = spelled<typename plan::signature::head>;

    static constexpr void write(prose& out) {
        const std::string_view head_name = names_of<G>.at[declared<G>::grammar.rules.at[rule].head];
        if constexpr (plan::facts.problem == action_problem::no_default) {
            write_problem(out, "a rule without an action cannot make its value");
            out << "\n  fix:    add an action that returns " << head{};
        } else if constexpr (plan::facts.problem == action_problem::wrong_parameters) {
            write_problem(out, "an action has the wrong parameters");
            out << "\n  fix:    take one parameter for each, by value or as shown, after an optional ";
            if (!std::is_void_v<context_of<G>>) out << "context&, ";
            out << "ctlr::control<";
            using start_value = typename mp::mp_front<starts_of<G>>::ctlr_value;
            if (!std::is_void_v<start_value>) out << spelled<start_value>{};
            out << ">& and ctlr::span";
        } else if constexpr (plan::facts.problem == action_problem::wrong_result) {
            write_problem(out, "an action has the wrong result");
            write_result(out);
            out << "\n  fix:    return " << head{} << ", the value type of " << head_name;
        } else {
            write_problem(out, "a rule's value would refer to a temporary that is then destroyed");
            write_result(out);
            out << "\n  makes:  " << head{};
            out << "\n  fix:    let the value of " << head_name
                << " own its content, or make it from something that lasts";
        }
    }

    static constexpr void write_problem(prose& out, const char* problem) {
        out << problem << "\n  rule:   ";
        if constexpr (plan::signature::has_sources)
            write_declared_rule<G, rule>(out);
        else
            write_rule_of<G>(out, rule);
        write_use_if_built_in<G, declared<G>::grammar.rules.at[rule].head>(out);
        out << "\n  gets:   (";
        write_values(out, typename plan::signature::values{});
        out << ')';
    }

    template <class... Values>
    static constexpr void write_values(prose& out, mp_list<Values...>) {
        [[maybe_unused]] const char* separator = "";
        ((out << std::exchange(separator, ", ") << spelled<std::remove_reference_t<Values>>{}
              << (std::is_reference_v<Values> ? "&" : "&&")),
         ...);
    }

    static constexpr void write_result([[maybe_unused]] prose& out) {
        if constexpr (plan::facts.has_action()) out << "\n  gives:  " << spelled<typename plan::call::result>{};
    }
};

} // namespace ctlr::detail
