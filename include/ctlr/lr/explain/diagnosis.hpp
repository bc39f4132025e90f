#pragma once

#include <ctlr/lr/explain/enclosing.hpp>
#include <ctlr/lr/explain/example_search.hpp>
#include <ctlr/lr/explain/wording.hpp>
#include <ctlr/lr/lalr.hpp>
#include <ctlr/lr/table.hpp>

namespace ctlr::detail {

template <storage S>
struct diagnosis {
    text<S> message; // five lines for each explanation, then one that counts the other conflicts, if any
    buffer<explanation, S> explained;
    buffer<symbol_id, S> symbols; // of the examples
    int unexplained = 0;
};

// The work that the searches for one conflict's examples may take.
inline constexpr int default_search_budget = 120'000;

// Explains the first few conflicts of a sound grammar's table. For each that it chooses, it searches for one example
// that serves both readings, or else for one of each, and then words the explanation.
template <storage S>
class diagnosis_phase {
public:
    diagnosis<S> result;
    long long work = 0;

    // `names` is indexed by symbol, with literals in double quotes.
    constexpr diagnosis_phase(const grammar_data<S>& grammar, const grammar_properties<S>& properties,
                              const automaton<S>& states, const action_table<S>& table, method how,
                              const std::string_view* names, int max_explained, int budget = default_search_budget)
        : g_(grammar), properties_(properties), a_(states), table_(table), method_(how), names_(names),
          max_explained_(max_explained), budget_(budget), follow_(grammar, properties),
          lalr_(grammar, properties, states, false), ways_(states), search_(grammar, properties, states),
          task_(first_task()) {}

    constexpr bool step() {
        work += per_step;
        if (task_ == find_follow) {
            advance(follow_, method_ < method::lalr ? find_lalr : find_ways);
        } else if (task_ == find_lalr) {
            advance(lalr_, find_ways);
        } else if (task_ == find_ways) {
            advance(ways_, choose);
        } else if (task_ == choose) {
            consider_next();
        } else if (task_ == count_rest) {
            write_count();
            return false;
        } else {
            search();
        }
        return true;
    }

private:
    enum price { per_step = 16, per_conflict = 50, per_comparison = 6, per_explanation = 300, per_character = 10 };

    enum task { find_follow, find_lalr, find_ways, choose, search_both, search_first, search_second, count_rest };

    // The passes over the conflicts, most telling first. One that repeats the rules and the token of an explained
    // conflict is only counted.
    enum pass { new_rules_under_lalr, new_rules, new_token, pass_count };
    static constexpr int most_considered = 1000; // in each pass, unless more are to be explained

    using search_type = example_search<S>;

    // A method's conflict may be one that a stronger method would not have, so those lookaheads are found first.
    constexpr task first_task() const {
        if (table_.conflicts.size == 0) return count_rest;
        if (method_ == method::lr0 || has_built_in_symbols()) return find_follow;
        return method_ == method::slr ? find_lalr : find_ways;
    }

    constexpr bool has_built_in_symbols() const {
        for (symbol_id symbol = g_.terminal_count; symbol < g_.accept_symbol(); ++symbol)
            if (is_built_in_name(names_[symbol])) return true;
        return false;
    }

    template <class Phase>
    constexpr void advance(Phase& phase, task next) {
        if (!phase.step()) task_ = next;
        work += phase.work;
        phase.work = 0;
    }

    constexpr void consider_next() {
        const bool has_seen_enough = considered_ >= most_considered && considered_ >= max_explained_;
        if (considered_ == table_.conflicts.size || has_seen_enough) {
            considered_ = 0;
            ++pass_;
        }
        if (pass_ == pass_count || result.explained.size >= max_explained_) {
            task_ = count_rest;
            return;
        }

        e_.conflict = considered_++;
        const conflict& candidate = at_hand();
        if (repeats_an_explained(candidate)) return;
        e_.state = candidate.state;
        e_.terminal = candidate.terminal;
        e_.shifts = candidate.rival == none;
        e_.first.possible = lalr_allows(candidate.rival);
        e_.second.possible = lalr_allows(candidate.rule);
        work += per_conflict;
        if (pass_ != new_rules_under_lalr || (e_.first.possible && e_.second.possible)) begin_explanation();
    }

    constexpr const conflict& at_hand() const { return table_.conflicts.at[e_.conflict]; }

    constexpr bool repeats_an_explained(const conflict& candidate) {
        work += result.explained.size * per_comparison;
        for (int i = 0; i < result.explained.size; ++i) {
            const conflict& known = table_.conflicts.at[result.explained.at[i].conflict];
            const bool has_same_rules = known.rule == candidate.rule && known.rival == candidate.rival;
            if (has_same_rules && (pass_ != new_token || known.terminal == candidate.terminal)) return true;
        }
        return false;
    }

    // An LALR lookahead is exactly one that some prefix for the state allows. The rule is none for the shift.
    constexpr bool lalr_allows(rule_id rule) const {
        if (rule == none || method_ >= method::lalr) return true;
        int reduction = a_.states.at[e_.state].reductions.begin;
        while (a_.reductions.at[reduction].rule != rule) ++reduction;
        return lalr_.result.sets.contains(lalr_.result.of_reduction.at[reduction], e_.terminal);
    }

    constexpr bool slr_allows(rule_id rule) const {
        if (rule == none || method_ >= method::slr) return true;
        return follow_.result.sets.contains(follow_.result.follow(g_.rules.at[rule].head), e_.terminal);
    }

    constexpr void begin_explanation() {
        const conflict& rules = at_hand();
        e_.first.item = e_.shifts ? shifting_item(g_, a_, e_.state, e_.terminal) : g_.rules.at[rules.rival].last_item;
        e_.second.item = g_.rules.at[rules.rule].last_item;
        // Until a search does better.
        spell_way_to(e_.state, e_.first);
        share_example();
        spent_ = 0;
        work += per_explanation + 2 * g_.symbols.size;

        if (e_.first.possible && e_.second.possible) {
            e_.examples = evidence::shared;
            begin_search(search_both);
            return;
        }
        e_.examples = evidence::spurious;
        e_.method = slr_allows(rules.rival) && slr_allows(rules.rule) ? method::lalr : method::slr;
        if (e_.first.possible)
            begin_search(search_first);
        else if (e_.second.possible)
            begin_search(search_second);
        else
            end_explanation();
    }

    constexpr void begin_search(task which) {
        task_ = which;
        const rule_id first = which == search_second ? none : at_hand().rival;
        const rule_id second = which == search_first ? none : at_hand().rule;
        search_.begin(e_.state, e_.terminal, first, second);
    }

    constexpr void search() {
        const auto outcome = spent_ < budget_ ? search_.step(ways_.result) : search_type::gave_up;
        if (outcome == search_type::found) {
            take_example();
        } else if (outcome == search_type::none_exists) {
            search_apart();
        } else if (outcome == search_type::gave_up) {
            e_.examples = evidence::unknown;
            end_explanation();
        }
        spent_ += search_.work;
        // The search's prices set its budget, and are about half of what it takes.
        work += 2 * search_.work;
        search_.work = 0;
    }

    constexpr void take_example() {
        reading& served = task_ == search_second ? e_.second : e_.first;
        spell_way_to(search_.meeting_state(), served);
        search_.append_rest(result.symbols);
        served.prefix.end = result.symbols.size;
        if (task_ == search_both) share_example();

        if (task_ == search_first && e_.second.possible)
            begin_search(search_second);
        else
            end_explanation();
    }

    // Only two reductions can each have a prefix and yet share none. IELR parts their states if that changes the
    // action, which it need not where a shift competes too.
    constexpr void search_apart() {
        e_.examples = evidence::separate;
        e_.method = a_.shifts(e_.state, e_.terminal) || method_ == method::ielr ? method::lr1 : method::ielr;
        begin_search(search_first);
    }

    constexpr void spell_way_to(state_id state, reading& side) {
        const approaches<S>& ways = ways_.result;
        side.prefix = {result.symbols.size, result.symbols.size + ways.distance.at[state]};
        result.symbols.extend(side.prefix.size());
        for (int i = side.prefix.end - 1; i >= side.prefix.begin; --i) {
            result.symbols.at[i] = a_.states.at[state].accessing_symbol;
            state = ways.parent.at[state];
        }
        side.start = state;
        work += side.prefix.size() * per_comparison;
    }

    constexpr void share_example() {
        e_.second.start = e_.first.start;
        e_.second.prefix = e_.first.prefix;
    }

    constexpr void find_enclosing(reading& side, symbol_id follower) {
        const enclosing_search<S> search{g_, properties_, follow_.result, a_, names_};
        side.enclosing =
            search.around(side.item, side.start, result.symbols.at + side.prefix.begin, side.prefix.size(), follower);
        if (side.enclosing != none) work += side.prefix.size() * per_explanation;
    }

    constexpr void end_explanation() {
        find_enclosing(e_.first, e_.shifts ? none : e_.terminal);
        find_enclosing(e_.second, e_.terminal);
        // Unless a stronger method was found to help, e_.method is still the weakest.
        e_.fix = e_.method > method_ ? remedy::stronger_method : remedy_in_grammar(g_, e_);
        const int written = result.message.size;
        explanation_writer<S>{result.message, g_, names_, result.symbols, e_}.write();
        result.explained.push(e_);
        e_ = {};
        task_ = choose;
        work += per_explanation + (result.message.size - written) * per_character;
    }

    constexpr void write_count() {
        result.unexplained = table_.shift_reduce + table_.reduce_reduce - result.explained.size;
        if (result.unexplained == 0) return;
        if (result.explained.size > 0)
            result.message << "and " << result.unexplained << " more";
        else
            result.message << result.unexplained;
        result.message << (result.unexplained == 1 ? " conflict\n" : " conflicts\n");
    }

    const grammar_data<S>& g_;
    const grammar_properties<S>& properties_;
    const automaton<S>& a_;
    const action_table<S>& table_;
    method method_;
    const std::string_view* names_;
    int max_explained_;
    int budget_;

    first_follow_phase<S> follow_;
    lalr_phase<S> lalr_;
    approach_phase<S> ways_;
    search_type search_;

    task task_;
    int pass_ = new_rules_under_lalr;
    int considered_ = 0;
    explanation e_{}; // the one at hand
    long long spent_ = 0;
};

} // namespace ctlr::detail
