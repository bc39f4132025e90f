#pragma once

// Turns a random grammar into parsers that keep a run_log.

#include <ctlr/ctlr.hpp>
#include <recovery/run_log.hpp>

namespace recovery {

template <int Number>
struct t : ctlr::token<> {};

struct logged_action {
    int rule;
    temper mood;

    ctlr::checked<> operator()(run_log& log) const {
        if (log.act(rule, mood)) return ctlr::reject{"no"};
        return {};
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
        return {token == end_of_input ? ctlr::kind_of<G, ctlr::end> : kinds[token], where};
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
