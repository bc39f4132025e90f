#pragma once

#include <ctlr/compile/tables.hpp>
#include <ctlr/drive/core/fences.hpp>

namespace ctlr::detail {

// What a reduction can tell the table walk of its goto. As a constant in the code, it spares the next move a chain of
// dependent loads. In rising order, the hints are: each state or shift-reduce action, for a head that leads only there;
// each head; and each head again, for one that starts a chain of unit rules.
template <class G, class Chains>
class goto_hints {
    using t = tables<G>;
    static constexpr int first_head = t::codes.reduce(t::rule_count) + t::shift_reduce_offset;
    static constexpr int first_chain = first_head + t::nonterminal_count;

public:
    static constexpr int of(rule_id rule) {
        int head = t::shapes.at[rule].head;
        if constexpr (!same<Chains, void>) {
            head = Chains::surely_becomes(head);
            if (starts_chain(Chains::all, head)) return first_chain + head;
        }
        return built<G>::packed.has_other_goto.at[head] ? first_head + head : default_goto_of(t{}, head);
    }

    // The state or the shift-reduce action that a reduction with this hint leads to. It left `top` on the stack.
    // Without the fences, the optimiser traces each later load back through every reduction, which more than doubles
    // its time on a large grammar.
    template <class Top>
    CTLR_INLINE static constexpr state_id follow(int hint, rule_id, Top top, [[maybe_unused]] symbol_id lookahead) {
        if (hint < first_head) return behind_fence(hint);
        if constexpr (!same<Chains, void>) {
            if (hint >= first_chain) {
                const int head = behind_fence(hint - first_chain);
                return goto_after_chain(t{}, Chains::all, top->state_under, head, lookahead);
            }
        }
        const int head = behind_fence(hint - first_head);
        return goto_entry(t{}, top->state_under, head);
    }
};

template <class G, class Chains>
struct no_hints {
    static constexpr int of(rule_id) { return none; }

    template <class Top>
    CTLR_INLINE static constexpr state_id follow(int, rule_id rule, Top top, symbol_id lookahead) {
        return goto_skipping<G, Chains>(top->state_under, tables<G>::shapes.at[rule].head, lookahead);
    }
};

} // namespace ctlr::detail
