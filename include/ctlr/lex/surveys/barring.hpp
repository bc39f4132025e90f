#pragma once

#include <ctlr/lex/dfa.hpp>

namespace ctlr::detail {

// Finds whether a skip can match a text that starts with a contextual token. Only then may the token have to bar it.
template <storage S>
class barring_phase {
public:
    bool result = false;
    long long work = 0;

    constexpr barring_phase(lexer_entries entries, const dfa<S>& automaton) : entries_(entries), d_(automaton) {
        is_seen_.extend(d_.state_count());
    }

    constexpr bool step() {
        work += per_state;
        if (next_ < d_.state_count()) {
            if (has(next_, &lexer_entry::contextual)) waiting_.push(next_);
            ++next_;
            return true;
        }
        if (waiting_.size == 0) return false;
        const range all = d_.transitions_of.at[waiting_.pop()];
        for (int i = all.begin; i < all.end && !result; ++i) {
            const dfa_state target = d_.transitions.at[i].target;
            if (is_seen_.at[target]) continue;
            is_seen_.at[target] = true;
            waiting_.push(target);
            result = has(target, &lexer_entry::skipped);
        }
        work += all.size() * per_state;
        return !result;
    }

private:
    enum price { per_state = 25 };

    // Is any entry that may win in the state of this kind?
    constexpr bool has(dfa_state state, bool lexer_entry::* kind) const {
        outcome_code code = d_.outcome.at[state];
        for (; d_.codes.is_choice(code); code = d_.choice_otherwise.at[d_.codes.choice_of(code)])
            if (entries_.at[d_.choice_entry.at[d_.codes.choice_of(code)]].*kind) return true;
        return code != outcome_codes::nothing && entries_.at[outcome_codes::entry_of(code)].*kind;
    }

    lexer_entries entries_;
    const dfa<S>& d_;
    dfa_state next_ = start_state;
    flags<S> is_seen_;
    buffer<dfa_state, S> waiting_;
};

} // namespace ctlr::detail
