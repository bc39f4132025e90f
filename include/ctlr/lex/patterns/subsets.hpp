#pragma once

#include <ctlr/lex/patterns/byte_classes.hpp>

namespace ctlr::detail {

// The patterns alone, without the literals.
template <storage S>
struct subset_automaton : sparse_automaton<S> {
    buffer<entry_id, S> matches;
    buffer<range, S> matches_of; // by state: the patterns that match on reaching it
    lexer_fault fault;
};

// The subset construction, breadth first. A state is the set of its threads: the nodes that take a byte or accept.
//
// For each state, it cuts the classes of bytes into stretches that all the threads treat alike. Then it advances each
// thread, which gives each stretch its move: the list of the nodes that such a class leads to. The ε-closures of those
// moves are the targets. Lists share their tails, so the stretches that lead to the same nodes have the very same move,
// and its closure is taken once.
template <storage S>
class subsets_phase {
public:
    subset_automaton<S> result;
    long long work = 0;

    constexpr subsets_phase(const nfa<S>& automaton, const byte_classes<S>& classes)
        : nfa_(automaton), classes_(classes) {
        last_closure_with_.extend(nfa_.nodes.size);
        state_from_.extend(nfa_.nodes.size);
        pending_.extend(2 * nfa_.nodes.size); // the nodes of a move, and one for each fork
        move_from_.extend(byte_count);
        end_of_stretch_.extend(byte_count);

        add_state({0, 0}, 0); // dead_state
        for (int i = 0; i < nfa_.pattern_starts.size; ++i) pending_.at[i] = nfa_.pattern_starts.at[i];
        close(nfa_.pattern_starts.size); // start_state
    }

    constexpr bool step() {
        if (sets_.size < nfa_.sets.size) {
            add_set(nfa_.sets.at[sets_.size].spans);
            return true;
        }
        const long long before = work;
        if (stretch_ == byte_count) {
            if (result.transitions_of.size == threads_of_.size) return false;
            begin_state(threads_of_.at[result.transitions_of.size]);
        }
        const long long pause = before + longest_step;
        while (unadvanced_.begin < unadvanced_.end && work < pause) advance(threads_.at[unadvanced_.begin++]);
        if (work < pause) add_transitions(pause);

        total_work_ += work - before;
        if (threads_of_.size > max_dfa_states)
            result.fault = {lexer_problem::too_large, too_many_dfa_states};
        else if (total_work_ > max_subset_work || threads_.size + moves_.size > max_subset_records)
            result.fault = {lexer_problem::too_large, too_much_overlap};
        else if (result.transitions.size > max_dfa_cells)
            result.fault = {lexer_problem::too_large, too_many_dfa_cells};
        return result.fault.problem == lexer_problem::sound;
    }

private:
    enum price {
        per_state = 60,
        per_thread = 12,
        per_stretch = 12,
        per_node = 11,
        per_closure = 50,
        per_transition = 10
    };
    static constexpr int longest_step = 20'000;

    // The first node of a list, and the rest.
    struct move {
        int node;
        int rest;
        int longer;       // the newest list whose rest this is
        dfa_state target; // none until its closure has been taken
    };
    static constexpr int empty_move = 0;

    // A set of the automaton, as classes.
    struct class_set {
        byte_set cuts; // each class that differs from the one below it in whether it is in the set
        range spans;   // in spans_
    };

    constexpr void add_set(range byte_spans) {
        const int first = spans_.size;
        for (int i = byte_spans.begin; i < byte_spans.end; ++i) {
            const range span{classes_.classes_below.at[nfa_.spans.at[i].begin],
                             classes_.classes_below.at[nfa_.spans.at[i].end]};
            if (spans_.size > first && spans_.at[spans_.size - 1].end == span.begin)
                spans_.at[spans_.size - 1].end = span.end;
            else if (span.begin < span.end)
                spans_.push(span);
        }
        byte_set cuts{};
        for (int i = first; i < spans_.size; ++i) {
            cuts.insert(spans_.at[i].begin);
            if (spans_.at[i].end < byte_count) cuts.insert(spans_.at[i].end);
        }
        sets_.push({cuts, {first, spans_.size}});
        work += per_state + byte_spans.size() * per_thread;
    }

    // Notes the state's matches, and cuts the classes wherever a thread begins or ceases to take them.
    constexpr void begin_state(range threads) {
        const int first_match = result.matches.size;
        byte_set cuts{};
        for (int i = threads.begin; i < threads.end; ++i) {
            const nfa_node node = nfa_.nodes.at[threads_.at[i]];
            if (node.kind == operation::accept)
                result.matches.push(node.operand);
            else
                cuts = cuts | sets_.at[node.operand].cuts;
        }
        result.matches_of.push({first_match, result.matches.size});

        int stretch = 0;
        for (int w = 0; w < byte_set::word_count; ++w)
            for (word rest = cuts.at[w]; rest != 0; rest &= rest - 1)
                stretch = end_of_stretch_.at[stretch] = w * word_bits + lowest_bit(rest);
        end_of_stretch_.at[stretch] = byte_count;

        unadvanced_ = threads;
        stretch_ = 0;
        first_transition_ = result.transitions.size;
        moves_.size = 0;
        moves_.push({.node = none, .rest = empty_move, .longer = empty_move, .target = dead_state});
        work += per_state + (threads.end - threads.begin) * per_thread;
    }

    // Adds the node after this thread to the move of each stretch that the thread takes.
    constexpr void advance(int thread) {
        const nfa_node node = nfa_.nodes.at[thread];
        if (node.kind == operation::accept) return;
        const range spans = sets_.at[node.operand].spans;
        const int first_of_this_thread = moves_.size;
        int stretches = 0;
        for (int i = spans.begin; i < spans.end; ++i) {
            const range taken = spans_.at[i];
            for (int stretch = taken.begin; stretch < taken.end; stretch = end_of_stretch_.at[stretch], ++stretches) {
                const int shorter = move_from_.at[stretch];
                // Stretches that shared a move go on sharing one, so this thread extends each list only once.
                if (moves_.at[shorter].longer < first_of_this_thread) {
                    moves_.at[shorter].longer = moves_.size;
                    moves_.push({.node = thread + 1, .rest = shorter, .longer = empty_move, .target = none});
                }
                move_from_.at[stretch] = moves_.at[shorter].longer;
            }
        }
        work += stretches * per_stretch;
    }

    // Goes on through the stretches until the state is done, or until `work` reaches the pause.
    constexpr void add_transitions(long long pause) {
        const int first = result.transitions.size;
        int stretch = stretch_;
        for (; stretch < byte_count && work < pause; stretch = end_of_stretch_.at[stretch]) {
            const int list = move_from_.at[stretch];
            if (list == empty_move) continue;
            move_from_.at[stretch] = empty_move;
            if (moves_.at[list].target == none) moves_.at[list].target = target_of(list);
            result.transitions.push({stretch, end_of_stretch_.at[stretch] - 1, moves_.at[list].target});
        }
        stretch_ = stretch;
        work += (result.transitions.size - first) * per_transition;
        if (stretch == byte_count) result.transitions_of.push({first_transition_, result.transitions.size});
    }

    constexpr dfa_state target_of(int list) {
        if (moves_.at[list].rest != empty_move) {
            int count = 0;
            for (; list != empty_move; list = moves_.at[list].rest) pending_.at[count++] = moves_.at[list].node;
            return close(count);
        }
        // Each alternative of a class leads to the same node, so the closure of one node is worth remembering.
        int node = moves_.at[list].node;
        while (nfa_.nodes.at[node].kind == operation::jump) node += nfa_.nodes.at[node].operand;
        if (state_from_.at[node] == dead_state) {
            pending_.at[0] = node;
            state_from_.at[node] = close(1);
        }
        return state_from_.at[node];
    }

    // The state for the ε-closure of the first so many pending nodes: a known one, or else a new one.
    constexpr dfa_state close(int pending) {
        const int closure = ++closure_;
        const int first = threads_.size;
        threads_.extend(nfa_.nodes.size); // more than enough
        int end = first;
        int visited = 0;
        unsigned hash = 0; // the order of the threads does not matter
        while (pending > 0) {
            for (int place = pending_.at[--pending]; last_closure_with_.at[place] != closure; ++visited) {
                last_closure_with_.at[place] = closure;
                const nfa_node node = nfa_.nodes.at[place];
                if (node.kind == operation::fork) {
                    pending_.at[pending++] = place + node.operand;
                    ++place;
                } else if (node.kind == operation::jump) {
                    place += node.operand;
                } else {
                    threads_.at[end++] = place;
                    // Squaring keeps sets with equal sums apart. The offset is any prime.
                    hash += static_cast<unsigned>(place) * (static_cast<unsigned>(place) + some_buckets);
                }
            }
        }
        work += per_closure + visited * per_node;

        // Neither the dead state nor the start may be found this way: without patterns both are empty.
        dfa_state known = states_.first(hash);
        while (known > start_state && !is_last_closure(threads_of_.at[known], end - first)) known = states_.next(known);
        threads_.size = known > start_state ? first : end;
        return known > start_state ? known : add_state({first, end}, hash);
    }

    constexpr bool is_last_closure(range threads, int size) const {
        if (threads.end - threads.begin != size) return false;
        int i = threads.begin;
        while (i < threads.end && last_closure_with_.at[threads_.at[i]] == closure_) ++i;
        return i == threads.end;
    }

    constexpr dfa_state add_state(range threads, unsigned hash) {
        states_.add(hash);
        threads_of_.push(threads);
        return threads_of_.size - 1;
    }

    const nfa<S>& nfa_;
    const byte_classes<S>& classes_;
    buffer<class_set, S> sets_;
    buffer<range, S> spans_;
    long long total_work_ = 0; // through all stages, for the limit

    // By state.
    hash_index<S> states_{some_buckets};
    buffer<range, S> threads_of_;
    ints<S> threads_;

    // The state at hand. A stretch is known by its first class, and there are never more classes than bytes.
    range unadvanced_{};
    int stretch_ = byte_count; // the next to get its transition
    int first_transition_ = 0;
    buffer<move, S> moves_;
    ints<S> move_from_, end_of_stretch_; // by stretch

    // The closure at hand.
    ints<S> pending_;
    int closure_ = 0;                 // counts them
    ints<S> last_closure_with_;       // by node
    buffer<dfa_state, S> state_from_; // by node: the closure of it alone, or dead_state if that is not known
};

} // namespace ctlr::detail
