#pragma once

// Turns a random grammar into parsers that keep a run_log.

#include <ctlr/ctlr.hpp>
#include <recovery/run_log.hpp>

namespace recovery {

template <int Number>
struct t : ctlr::token<int> {};

// An inherited value is the only kind that is an lvalue.
template <class... Values>
bool rejects(run_log& log, int rule, temper mood, const Values&... values) {
    std::vector<int> inherited;
    ((std::is_reference_v<Values> ? inherited.push_back(values) : void()), ...);
    return log.act(rule, mood, inherited);
}

struct logged_action {
    int rule;
    temper mood;

    template <class... Values>
    ctlr::checked<int> operator()(run_log& log, Values&&... values) const {
        if (rejects<Values...>(log, rule, mood, values...)) return ctlr::reject{"no"};
        return log.rule_value();
    }
};

struct controlling_action {
    int rule;
    temper mood;
    int wishes;

    template <class... Values>
    ctlr::checked<int> operator()(run_log& log, ctlr::control<>& parser, Values&&... values) const {
        const bool is_rejected = rejects<Values...>(log, rule, mood, values...);
        if (log.grants(wishes, ends_quiet)) parser.end_quiet();
        if (log.grants(wishes, drops_lookahead)) parser.drop_lookahead();
        if (log.grants(wishes, stops))
            parser.stop("no more");
        else if (log.grants(wishes, accepts_now))
            parser.accept();
        if (is_rejected) return ctlr::reject{"no"};
        return log.rule_value();
    }
};

struct random_grammar : ctlr::grammar {
    using context = run_log;
    static constexpr ctlr::limits limits{.errors = patience, .rejections = patience};
};

template <class G, ctlr::method Method>
struct by_method : G {
    static constexpr auto method = Method;
};

// Conflicts are settled as Bison settles them.
template <class G, ctlr::driver Driver>
struct by_driver : G {
    static constexpr auto driver = Driver;
    static constexpr ctlr::conflict_count expect{ctlr::summary<G>.shift_reduce, ctlr::summary<G>.reduce_reduce};
};

template <class G>
struct replay {
    run_log& log;

    ctlr::lexeme<G> next() {
        constexpr ctlr::kind<G> kinds[] = {ctlr::kind_of<G, t<0>>, ctlr::kind_of<G, t<1>>, ctlr::kind_of<G, t<2>>,
                                           ctlr::kind_of<G, t<3>>, ctlr::kind<G>{}};
        const ctlr::span where{log.fetched, log.fetched + 1};
        const int token = log.fetch();
        return {token == end_of_input ? ctlr::kind_of<G, ctlr::end> : kinds[token], log.token_value(), where};
    }
};

template <class G>
bool parse_and_log(run_log& log) {
    const auto result = ctlr::parse<G>(replay<G>{log}, log);
    for (const auto& error : result.errors()) {
        if (error.kind == ctlr::error_kind::rejected)
            log.note_rejection();
        else
            log.note_wrong_token(error.span.begin);
    }
    return result.has_value();
}

// ctlr refuses a grammar whose settled conflicts make it reduce for ever.
template <class G, ctlr::method Method>
bool enrol_drivers(int grammar, const std::string& method_name) {
    using walked = by_driver<by_method<G, Method>, ctlr::driver::table>;
    using unrolled = by_driver<by_method<G, Method>, ctlr::driver::unrolled>;
    if constexpr (ctlr::detail::has_parser<walked, true>) {
        enrol(grammar, (method_name + "/table").c_str(), parse_and_log<walked>);
        enrol(grammar, (method_name + "/unrolled").c_str(), parse_and_log<unrolled>);
    }
    return true;
}

template <class G>
bool enrol_methods(int grammar) {
    return enrol_drivers<G, ctlr::method::lalr>(grammar, "lalr") &&
           enrol_drivers<G, ctlr::method::ielr>(grammar, "ielr") &&
           enrol_drivers<G, ctlr::method::lr1>(grammar, "canonical-lr");
}

} // namespace recovery
