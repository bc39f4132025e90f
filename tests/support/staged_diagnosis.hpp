#pragma once

// Diagnoses a grammar in text at compile time, in stages. A `Source` has a static constexpr `text` and `method`,
// which is lr0, slr or lalr. Use the results in constant expressions only.

#include <ctlr/compile/stages.hpp>
#include <ctlr/lr/collection.hpp>
#include <ctlr/lr/explain/diagnosis.hpp>
#include <support/grammar_text.hpp>

namespace ctlr::test::staged {

using namespace detail;

template <class Source>
struct reading_job {
    struct phase {
        named_grammar<storage::staged> result;
        long long work = 0;

        constexpr bool step() {
            grammar_reader<storage::staged>(Source::text, result).read();
            return false;
        }
    };
    static constexpr auto start() { return phase{}; }
};

template <class Source>
inline constexpr const auto& grammar = result_of<reading_job<Source>>;

template <class Source>
struct properties_job {
    static constexpr auto start() { return properties_phase(grammar<Source>.data); }
};

template <class Source>
struct sets_job {
    static constexpr auto start() {
        return first_follow_phase(grammar<Source>.data, result_of<properties_job<Source>>);
    }
};

template <class Source>
struct states_job {
    static constexpr auto start() {
        return collection_phase<storage::staged>(grammar<Source>.data, result_of<properties_job<Source>>, nullptr,
                                                 10'000);
    }
};

template <class Source>
struct sources_job {
    static constexpr auto start() {
        return source_phase(grammar<Source>.data, result_of<states_job<Source>>, traced_states::for_a_parser);
    }
};

template <class Source>
struct lalr_job {
    static constexpr auto start() {
        return lalr_phase(grammar<Source>.data, result_of<properties_job<Source>>, result_of<states_job<Source>>,
                          result_of<sources_job<Source>>, result_of<states_job<Source>>.shift_sets,
                          result_of<sources_job<Source>>.needs_lookaheads, false);
    }
};

template <class Source>
struct lookaheads_job {
    static constexpr auto start() {
        if constexpr (Source::method == method::lalr)
            return lalr_job<Source>::start();
        else
            return plain_lookahead_phase(grammar<Source>.data, result_of<states_job<Source>>, Source::method,
                                         &result_of<sets_job<Source>>);
    }
};

template <class Source>
struct table_job {
    static constexpr auto start() {
        return table_phase(grammar<Source>.data, result_of<states_job<Source>>, result_of<lookaheads_job<Source>>);
    }
};

template <class Source>
struct diagnosis_job {
    static constexpr auto start() {
        return diagnosis_phase<storage::staged>({grammar<Source>.data, result_of<properties_job<Source>>,
                                                 result_of<sets_job<Source>>, result_of<states_job<Source>>,
                                                 result_of<table_job<Source>>},
                                                Source::method, result_of<lalr_job<Source>>, grammar<Source>.names, 3);
    }
};

} // namespace ctlr::test::staged
