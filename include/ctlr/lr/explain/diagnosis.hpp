#pragma once

#include <ctlr/lr/explain/example_search.hpp>
#include <ctlr/lr/explain/wording.hpp>
#include <ctlr/lr/lalr.hpp>
#include <ctlr/lr/table.hpp>

namespace ctlr::detail {

template <storage S>
struct diagnosis {
    text<S> message; // five lines for each explanation, then one that counts the other conflicts, if any
    buffer<explanation, S> explained;
    ints<S> symbols; // of the examples
    int unexplained = 0;
};

// Explains the first few conflicts of a sound grammar's table, which may come from lean lookaheads.
template <storage S>
class diagnosis_phase {
public:
    diagnosis<S> result;
    long long work = 0;

    // `names` is indexed by symbol, with literals in double quotes. `budget` is the work that the searches for one
    // conflict may take.
    constexpr diagnosis_phase(const grammar_data<S>& grammar, const grammar_properties<S>& properties,
                              const automaton<S>& states, const action_table<S>& table, method how,
                              const std::string_view* names, int max_explained, int budget = 120'000)
        : g_(grammar), a_(states), table_(table), method_(how), names_(names), max_explained_(max_explained),
          budget_(budget), follow_(grammar, properties), lalr_(grammar, properties, states, false), ways_(states),
          search_(grammar, properties, states), task_(table.conflict_state.size == 0 ? count_rest
                                                      : how == method::lr0           ? find_follow
                                                      : how == method::slr           ? find_lalr
                                                                                     : find_ways) {}

    constexpr bool step() {
        work += 10;
        switch (task_) {
        case find_follow: return advance(follow_, find_lalr), true;
        case find_lalr: return advance(lalr_, find_ways), true;
        case find_ways: return advance(ways_, choose), true;
        case choose: return consider_next(), true;
        case count_rest: return write_count(), false;
        default: return search(), true;
        }
    }

private:
    enum task { find_follow, find_lalr, find_ways, choose, search_both, search_first, search_second, count_rest };
    // The passes over the conflicts, most telling first. One that repeats the rules and the token of an explained
    // conflict is only counted.
    enum pass { new_rules_under_lalr, new_rules, new_token, passes };
    static constexpr int max_considered = 1000; // in each pass
    static constexpr int no_rule = example_search<S>::no_rule;

    template <class Phase>
    constexpr void advance(Phase& phase, task next) {
        if (!phase.step()) task_ = next;
        work += phase.work, phase.work = 0;
    }

    constexpr void consider_next() {
        if (considered_ == table_.conflict_state.size || considered_ == max_considered) considered_ = 0, ++pass_;
        if (pass_ == passes || result.explained.size >= max_explained_) {
            task_ = count_rest;
            return;
        }
        const int conflict = considered_++;
        const int rule = table_.conflict_rule.at[conflict], rival = table_.conflict_rival.at[conflict];
        const int state = table_.conflict_state.at[conflict], terminal = table_.conflict_terminal.at[conflict];
        for (int i = 0; i < result.explained.size; ++i, work += 5) {
            const int known = result.explained.at[i].conflict;
            if (table_.conflict_rule.at[known] == rule && table_.conflict_rival.at[known] == rival &&
                (pass_ != new_token || table_.conflict_terminal.at[known] == terminal))
                return;
        }
        e_.conflict = conflict, e_.state = state, e_.terminal = terminal, e_.shifts = rival < 0;
        e_.first.possible = lalr_allows(rival), e_.second.possible = lalr_allows(rule), work += 40;
        if (pass_ != new_rules_under_lalr || (e_.first.possible && e_.second.possible)) begin_explanation();
    }

    constexpr int first_rule() const { return e_.shifts ? no_rule : table_.conflict_rival.at[e_.conflict]; }
    constexpr int second_rule() const { return table_.conflict_rule.at[e_.conflict]; }

    // An LALR lookahead is exactly one that some prefix for the state allows.
    constexpr bool lalr_allows(int rule) const {
        if (rule < 0 || method_ >= method::lalr) return true;
        int reduction = a_.reduction_begin.at[e_.state];
        while (a_.reduction_rule.at[reduction] != rule) ++reduction;
        return lalr_.result.sets.contains(lalr_.result.of_reduction.at[reduction], e_.terminal);
    }
    constexpr bool slr_allows(int rule) const {
        return rule < 0 || method_ >= method::slr ||
               follow_.result.sets.contains(follow_.result.follow(g_.rule_head.at[rule]), e_.terminal);
    }

    constexpr void begin_explanation() {
        e_.first.item =
            e_.shifts ? shifting_item(g_, a_, e_.state, e_.terminal) : g_.rule_item.at[first_rule() + 1] - 1;
        e_.second.item = g_.rule_item.at[second_rule() + 1] - 1;
        // Until a search does better.
        spell_way_to(e_.state, e_.first), share_example();
        spent_ = 0, work += 100 + 2 * g_.symbols;
        if (e_.first.possible && e_.second.possible) return e_.examples = evidence::shared, begin_search(search_both);
        e_.examples = evidence::spurious;
        e_.method = slr_allows(first_rule()) && slr_allows(second_rule()) ? method::lalr : method::slr;
        if (e_.first.possible || e_.second.possible)
            return begin_search(e_.first.possible ? search_first : search_second);
        end_explanation();
    }

    constexpr void begin_search(task which) {
        task_ = which;
        search_.begin(e_.state, e_.terminal, which == search_second ? no_rule : first_rule(),
                      which == search_first ? no_rule : second_rule());
    }

    constexpr void search() {
        const auto outcome = spent_ < budget_ ? search_.step(ways_.result) : example_search<S>::gave_up;
        if (outcome == example_search<S>::gave_up) {
            e_.examples = evidence::unknown, end_explanation();
        } else if (outcome == example_search<S>::found) {
            reading& served = task_ == search_second ? e_.second : e_.first;
            spell_way_to(search_.meeting_state(), served);
            search_.append_rest(result.symbols), served.prefix_end = result.symbols.size;
            if (task_ == search_both) share_example();
            task_ == search_first&& e_.second.possible ? begin_search(search_second) : end_explanation();
        } else if (outcome == example_search<S>::none_exists) {
            // Only two reductions can each have a prefix and yet share none. IELR parts their states if that changes
            // the action, which it need not where a shift competes too.
            const bool shift_competes = a_.shift_sets.contains(a_.shift_set.at[e_.state], e_.terminal);
            e_.examples = evidence::separate;
            e_.method = shift_competes || method_ == method::ielr ? method::lr1 : method::ielr;
            begin_search(search_first);
        }
        spent_ += search_.work, work += search_.work, search_.work = 0;
    }

    constexpr void spell_way_to(int state, reading& r) {
        const approaches<S>& ways = ways_.result;
        r.prefix_begin = result.symbols.size;
        result.symbols.extend(ways.distance.at[state]);
        r.prefix_end = result.symbols.size;
        for (int i = r.prefix_end; i > r.prefix_begin; state = ways.parent.at[state], work += 4)
            result.symbols.at[--i] = a_.accessing_symbol.at[state];
        r.start = state;
    }
    constexpr void share_example() {
        e_.second.start = e_.first.start;
        e_.second.prefix_begin = e_.first.prefix_begin, e_.second.prefix_end = e_.first.prefix_end;
    }

    constexpr void end_explanation() {
        e_.fix = e_.method > method_ ? remedy::stronger_method : remedy_in_grammar(g_, e_);
        const int written = result.message.size;
        explanation_writer<S>{result.message, g_, names_, result.symbols, e_}.write();
        result.explained.push(e_), e_ = {}, task_ = choose, work += 200 + 10 * (result.message.size - written);
    }

    constexpr void write_count() {
        result.unexplained = table_.shift_reduce + table_.reduce_reduce - result.explained.size;
        if (result.unexplained == 0) return;
        const bool more = result.explained.size > 0;
        result.message << (more ? "and " : "") << result.unexplained << (more ? " more" : "")
                       << (result.unexplained == 1 ? " conflict\n" : " conflicts\n");
    }

    const grammar_data<S>& g_;
    const automaton<S>& a_;
    const action_table<S>& table_;
    method method_;
    const std::string_view* names_;
    int max_explained_, budget_;

    // The stronger methods' lookaheads, computed only under the weaker ones.
    first_follow_phase<S> follow_;
    lalr_phase<S> lalr_;
    approach_phase<S> ways_;
    example_search<S> search_;

    task task_;
    int pass_ = new_rules_under_lalr, considered_ = 0;
    explanation e_{}; // the one at hand
    long long spent_ = 0;
};

} // namespace ctlr::detail
