#pragma once

// Reports on a declared grammar.

#include <ctlr/check/grammar.hpp>
#include <ctlr/compile/glr_tables.hpp>
#include <ctlr/compile/heap_grammar.hpp>
#include <ctlr/report/report.hpp>

namespace ctlr {
namespace detail {

template <class G>
constexpr named_grammar named_grammar_of() {
    static_assert(raised(fail<rule_fault<G>>));
    if constexpr (std::is_void_v<rule_fault<G>>) {
        named_grammar named(load_grammar<G>(), built_names_of<G>.at);
        if constexpr (is_glr<G>) {
            named.is_glr = true;
            for (rule_id rule = 0; rule < named.data.rules.size; ++rule) {
                named.ranks.push(glr_tables<G>::rank_of(rule));
                named.merges.push(glr_tables<G>::merges(rule));
            }
        }
        return named;
    } else {
        return {{}, static_cast<const std::string_view*>(nullptr)}; // the build has failed by now
    }
}

} // namespace detail

// A conflict does not fail the build here, so this is the way to study one.
template <class G>
constexpr report report_of(method how = detail::method_of<G>, const report_limits& limits = {}) {
    return {detail::named_grammar_of<G>(), how, limits};
}

} // namespace ctlr
