#pragma once

#include <ctlr/lex/byte_classes.hpp>
#include <ctlr/lex/outcomes.hpp>

namespace ctlr::detail {

inline constexpr int in_no_literal = max_nfa_size; // after every node

template <storage S>
struct subset_automaton : dfa<S> {
    ints<S> literal_node; // by state: its least node inside a literal, or in_no_literal
    lexer_fault fault;
    buffer<char, S> witness; // a shortest text on which two entries tie
};

// The subset construction, breadth first. A state is the set of its threads: the nodes that take a byte or accept.
//
// For each state, it first advances each thread, which gives each class of bytes its move: the list of the nodes that
// such a byte leads to. Then it fills the state's row with the ε-closures of those moves. Lists share their tails, so
// the classes that lead to the same nodes have the very same move, and its closure is taken once.
template <storage S>
class subsets_phase {
public:
    subset_automaton<S> result;
    long long work = 0;

    constexpr subsets_phase(lexer_entries entries, const nfa<S>& automaton, const byte_classes<S>& classes)
        : nfa_(automaton), classes_(classes), chooser_(entries) {
        result.codes = {entries.size};
        result.class_count = classes.members.size;
        last_closure_with_.extend(nfa_.nodes.size);
        state_from_.extend(nfa_.nodes.size);
        move_of_.extend(result.class_count);

        add_state({0, 0}, 0, in_no_literal); // dead_state
        for (entry_id entry = 0; entry < entries.size; ++entry) pending_.push(nfa_.entry_start.at[entry]);
        close_pending(); // start_state
        begin_state();
    }

    constexpr bool step() {
        const long long before = work;
        if (unadvanced_.begin < unadvanced_.end)
            advance(threads_.at[unadvanced_.begin++]);
        else if (class_ < result.class_count)
            fill_row();
        else if (++state_ < origins_.size)
            begin_state();
        else
            return false;
        work += per_step;
        total_work_ += work - before;

        if (chooser_.tied != none)
            report_tie();
        else if (const char* const limit = limit_passed())
            result.fault = {lexer_problem::too_large, limit};
        return result.fault.problem == lexer_problem::sound;
    }

private:
    enum price {
        per_step = 22,
        per_move = 12,
        per_class = 8,
        per_node = 15,
        per_closure = 60,
        per_state = 60,
        per_offer = 12
    };

    // The first node of a list, and the rest.
    struct move {
        int node;
        int rest;
        int longer;       // the newest list whose rest this is
        dfa_state target; // none until its closure has been taken
    };
    static constexpr int empty_move = 0;

    // How a state was first reached.
    struct origin {
        dfa_state from;
        class_id on;
    };

    constexpr const char* limit_passed() const {
        if (origins_.size > max_dfa_states) return "the automaton has more than 10,000 states";
        if (origins_.size * result.class_count > max_dfa_cells) return "the table has more than 800,000 cells";
        const int records = threads_.size + moves_.size + result.choice_entry.size;
        if (total_work_ > max_subset_work || records > max_subset_records)
            return "the patterns overlap in too many ways";
        return nullptr;
    }

    constexpr void begin_state() {
        unadvanced_ = threads_of_.at[state_];
        class_ = 0;
        moves_.size = 0;
        moves_.push({.node = none, .rest = empty_move, .longer = empty_move, .target = dead_state});
    }

    constexpr int add_move(int node, int rest) {
        moves_.push({.node = node, .rest = rest, .longer = empty_move, .target = none});
        work += per_move;
        return moves_.size - 1;
    }

    // Adds the node after this thread to the move of each class that the thread takes.
    constexpr void advance(int thread) {
        const nfa_node node = nfa_.nodes.at[thread];
        if (node.kind == operation::take_byte) {
            const class_id taken = classes_.class_of.at[node.operand];
            move_of_.at[taken] = add_move(thread + 1, move_of_.at[taken]);
        } else if (node.kind == operation::take_set) {
            const range cover = classes_.cover_of.at[node.operand];
            const int first_of_this_thread = moves_.size;
            for (int i = cover.begin; i < cover.end; ++i) {
                const int shorter = move_of_.at[classes_.covered.at[i]];
                // Classes that shared a move go on sharing one, so this thread extends each list only once.
                if (moves_.at[shorter].longer < first_of_this_thread) {
                    const int longer = add_move(thread + 1, shorter);
                    moves_.at[shorter].longer = longer;
                }
                move_of_.at[classes_.covered.at[i]] = moves_.at[shorter].longer;
            }
            work += (cover.end - cover.begin) * per_class;
        }
    }

    // Copies the known targets into the row, and then takes one closure and pauses. The next call copies that target.
    constexpr void fill_row() {
        const class_id first = class_;
        for (; class_ < result.class_count && moves_.at[move_of_.at[class_]].target != none; ++class_) {
            result.next.push(moves_.at[move_of_.at[class_]].target);
            move_of_.at[class_] = empty_move;
        }
        if (class_ < result.class_count) moves_.at[move_of_.at[class_]].target = target_of(move_of_.at[class_]);
        work += (class_ - first) * per_class;
    }

    constexpr dfa_state target_of(int list) {
        if (moves_.at[list].rest != empty_move) {
            for (; list != empty_move; list = moves_.at[list].rest) pending_.push(moves_.at[list].node);
            return close_pending();
        }
        // Every keyword falls back to the one node of identifiers, so the closure of one node is worth remembering.
        int node = moves_.at[list].node;
        while (nfa_.nodes.at[node].kind == operation::jump) node += nfa_.nodes.at[node].operand;
        if (state_from_.at[node] == dead_state) {
            pending_.push(node);
            state_from_.at[node] = close_pending();
        }
        return state_from_.at[node];
    }

    // The state for the ε-closure of the pending nodes: a known one, or else a new one.
    constexpr dfa_state close_pending() {
        const int first = threads_.size;
        unsigned hash = 0; // the order of the threads does not matter
        int literal_node = in_no_literal;
        ++closure_;
        while (pending_.size > 0) {
            for (int place = pending_.at[--pending_.size]; last_closure_with_.at[place] != closure_;) {
                last_closure_with_.at[place] = closure_;
                const nfa_node node = nfa_.nodes.at[place];
                if (node.kind == operation::fork) {
                    pending_.push(place + node.operand);
                    ++place;
                } else if (node.kind == operation::jump) {
                    place += node.operand;
                } else {
                    threads_.push(place);
                    // Squaring keeps sets with equal sums apart. The offset is any prime.
                    hash += static_cast<unsigned>(place) * (static_cast<unsigned>(place) + some_buckets);
                    if (node.is_in_literal && place < literal_node) literal_node = place;
                }
                work += per_node;
            }
        }
        work += per_closure;

        // Neither the dead state nor the start may be found this way: without entries both are empty.
        for (dfa_state known = states_.first(hash); known > start_state; known = states_.next(known)) {
            if (!is_last_closure(threads_of_.at[known], threads_.size - first)) continue;
            threads_.size = first;
            return known;
        }
        return add_state({first, threads_.size}, hash, literal_node);
    }

    constexpr bool is_last_closure(range threads, int size) const {
        if (threads.end - threads.begin != size) return false;
        int i = threads.begin;
        while (i < threads.end && last_closure_with_.at[threads_.at[i]] == closure_) ++i;
        return i == threads.end;
    }

    constexpr dfa_state add_state(range threads, unsigned hash, int literal_node) {
        for (int i = threads.begin; i < threads.end; ++i)
            if (nfa_.nodes.at[threads_.at[i]].kind == operation::accept)
                chooser_.offer(nfa_.nodes.at[threads_.at[i]].operand);
        work += per_state + chooser_.offer_count() * chooser_.offer_count() * per_offer;

        states_.add(hash);
        threads_of_.push(threads);
        origins_.push({.from = state_, .on = class_});
        result.literal_node.push(literal_node);
        result.outcome.push(chooser_.choose(result));
        return origins_.size - 1;
    }

    // The tie is in the newest state. Its witness is spelled backwards from there, in visible characters if it can be.
    constexpr void report_tie() {
        result.fault = {lexer_problem::tie, "", chooser_.tied, chooser_.tied_with};
        for (dfa_state state = origins_.size - 1; state != start_state; state = origins_.at[state].from)
            pending_.push(origins_.at[state].on);
        while (pending_.size > 0) {
            const byte_set& bytes = classes_.members.at[pending_.pop()];
            const byte_set visible = bytes & byte_set::between('!', '~');
            result.witness.push(static_cast<char>(visible.empty() ? bytes.next(0) : visible.next(0)));
        }
    }

    const nfa<S>& nfa_;
    const byte_classes<S>& classes_;
    outcome_chooser<S> chooser_;
    long long total_work_ = 0; // through all stages, for the limit

    // By state.
    hash_index<S> states_{some_buckets};
    buffer<range, S> threads_of_;
    buffer<origin, S> origins_;
    ints<S> threads_;

    // The state at hand.
    dfa_state state_ = dead_state;
    range unadvanced_{};
    buffer<move, S> moves_;
    ints<S> move_of_; // by class
    class_id class_ = 0;

    // The closure at hand.
    ints<S> pending_;
    int closure_ = 0;                 // counts them
    ints<S> last_closure_with_;       // by node
    buffer<dfa_state, S> state_from_; // by node: the closure of it alone, or dead_state if that is not known
};

} // namespace ctlr::detail
