#pragma once

// What a search has reached, and by which moves.

#include <ctlr/drive/errors/edits.hpp>
#include <ctlr/drive/repair/insertions.hpp>
#include <ctlr/drive/trials/trial_stacks.hpp>

namespace ctlr::detail {

enum class trial_move : unsigned char { start, shift, insert, remove, accept };

struct configuration {
    // Configurations with the same key have the same future.
    struct future {
        trial_stack stack;
        std::size_t place; // of the next token
        int shifts;        // since the last edit, as far as they count
        bool has_removed;  // an insertion would then only repeat a repair that inserts first

        constexpr word hash() const {
            return mixed(mixed(stack.hash(), place), 2 * static_cast<word>(shifts) + word{has_removed});
        }
        friend constexpr bool operator==(const future&, const future&) = default;
    };

    static constexpr std::size_t after_the_end = ~std::size_t{0};

    future key;
    int cost;
    int parent;
    trial_move move;
    symbol_id terminal; // that the move is about
    int next_token;     // its index among those seen, once it is known; or none
};

template <class G>
class configuration_set {
public:
    constexpr void clear() { all_.clear(); }
    constexpr int size() const { return all_.records.size; }
    constexpr configuration& operator[](int index) { return all_.records.at[index]; }
    constexpr const configuration& operator[](int index) const { return all_.records.at[index]; }

    // Of two equally cheap ways to one future, the milder is kept. Returns whether the future is new.
    constexpr bool add(const configuration& fresh) {
        const int count = size();
        const int index = all_.find_or_add(fresh);
        configuration& known = (*this)[index];
        if (index < count && known.cost == fresh.cost && harm_of(fresh) < harm_of(known)) {
            known.parent = fresh.parent;
            known.move = fresh.move;
            known.terminal = fresh.terminal;
        }
        return index == count;
    }

    // To make up a name or a number, or to drop one, changes the meaning more than punctuation does. And a keyword is
    // seldom written by mistake.
    constexpr int harm_of(const configuration& last) const {
        constexpr int for_content = 2;
        constexpr int for_keyword = 1;
        int harm = 0;
        for (const configuration* each = &last; each->move != trial_move::start; each = &(*this)[each->parent]) {
            if (is_edit(*each) && token_traits<G>::with_content.contains(each->terminal))
                harm += for_content;
            else if (each->move == trial_move::remove && token_traits<G>::keywords.contains(each->terminal))
                harm += for_keyword;
        }
        return harm;
    }

    // Those that lead to this configuration.
    template <class Tokens>
    constexpr void list_edits(int last, const Tokens& tokens, edit_list<G>& edits) const {
        int kept = 0;
        for (int i = last; i != none; i = (*this)[i].parent) kept += int{(*this)[i].move == trial_move::shift};

        edit_list<G> backwards;
        for (int i = last; i != none; i = (*this)[i].parent) {
            const configuration& each = (*this)[i];
            if (each.move == trial_move::shift) --kept;
            if (!is_edit(each)) continue;
            const span next = tokens.seen((*this)[each.parent].next_token).where;
            const kind<G> token(internal{}, each.terminal);
            if (each.move == trial_move::insert)
                backwards.add(internal{}, {edit_kind::inserted, token, {next.begin, next.begin}, kept});
            else
                backwards.add(internal{}, {edit_kind::deleted, token, next, kept});
        }
        for (std::size_t i = backwards.size(); i > 0; --i) edits.add(internal{}, backwards[i - 1]);
    }

private:
    static constexpr bool is_edit(const configuration& made) {
        return made.move == trial_move::insert || made.move == trial_move::remove;
    }

    indexed_set<configuration, most_search_records<G>> all_;
};

} // namespace ctlr::detail
