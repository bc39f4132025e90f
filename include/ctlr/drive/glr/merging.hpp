#pragma once

// Makes the value of a link whose readings are merged. Each reading is replayed on the ordinary stack in turn.
//
// Readings have parts in common, and there may be far more readings than parts. So a first walk counts the uses of each
// link, and the second makes each value once and keeps it for as long as others need a copy.

#include <ctlr/drive/glr/deferred_moves.hpp>

namespace ctlr::detail {

// By nonterminal: a function that merges the value of an earlier reading into that of a later one.
template <class Slot, class Nonterminals>
struct mergers;
template <class Slot, class... N>
struct mergers<Slot, mp_list<N...>> {
    template <class Merging>
    static constexpr void merge([[maybe_unused]] Slot& earlier, [[maybe_unused]] Slot& later) {
        if constexpr (merges_values<Merging>) {
            using type = value_of<Merging>;
            type merged =
                Merging::merge(std::move(earlier.template get<type>()), std::move(later.template get<type>()));
            later.clear();
            later.template emplace<type>(std::move(merged));
        } else if constexpr (requires { Merging::ctlr_merge(earlier, later); }) {
            Merging::ctlr_merge(earlier, later); // what it merges is no typed value
        } else if constexpr (has_merge<Merging>) {
            Merging::merge();
        }
    }

    static constexpr void (*at[sizeof...(N)])(Slot&, Slot&) = {merge<either<has_merge<N>, N, nonterminal<>>>...};
};

template <class Moves>
class merging {
    using parser_type = typename Moves::parser_type;
    using grammar = typename parser_type::grammar;
    using slot = typename parser_type::slot;

    template <class... Shared>
    static auto types_held_by(mp_list<Shared...>) -> mp_list<held_by<grammar, Shared>...>;
    using shared_types = decltype(types_held_by(typename shared_symbols<grammar>::all{}));

public:
    constexpr explicit merging(Moves& moves) : moves_(moves) {}

    // Puts the link's symbol on the stack. Returns false if that fails, and then the moves say why.
    constexpr bool make(link_id root) {
        if (links_.size == 0) links_.fill(graph().links.size, {.uses_left = 0, .kept_at = none});
        if (use_counter counter{*this}; !graph().walk(root, counter)) return false;

        const span whole = moves_.span_of(root);
        kept_.clear();
        earlier_.clear();
        keep_trunk(-graph().lower_of(root).level);
        const std::size_t depth = parser().stack.depth();
        const bool is_made = graph().walk(root, *this);

        if (moves_.outcome == status::rejected) give_up(root, depth, whole);
        for (; moves_.shifted < graph().upper_of(root).level; ++moves_.shifted) parser().handler.note_shift();
        return is_made;
    }

    // For the second walk.

    constexpr reading_id play(int script) {
        return moves_.play(script,
                           [this](state_id target, int place) { return push_copy(target, moves_.token(place)); });
    }

    constexpr reading_id enter(link_id link) {
        const state_id target = graph().upper_of(link).state;
        if (graph().links.at[link].first_reading == none) {
            const int place = graph().token_of(link);
            const bool is_pushed =
                place < 0 ? push_copy(target, kept(-1 - place)) : push_copy(target, moves_.token(place));
            return is_pushed ? walk_goes_on : walk_stops;
        }
        sharing& shared = links_.at[link];
        if (shared.kept_at == none) return graph().links.at[link].first_reading;

        if (!push_copy(target, kept(shared.kept_at))) return walk_stops;
        if (--shared.uses_left == 0) kept(shared.kept_at).value.clear();
        return walk_goes_on;
    }

    constexpr reading_id leave(link_id link, reading_id done) {
        if (!moves_.reduce_link(link, done)) return walk_stops;
        slot& value = parser().stack.top()->value;
        if (done != graph().links.at[link].first_reading) {
            const int head = graph().tables.head_of(graph().readings.at[done].rule);
            mergers<slot, nonterminals_of<grammar>>::at[head](earlier_.back().value, value);
            earlier_.pop_back();
        }
        if (const reading_id next = merged_after(done); next != none) {
            move_top_to(earlier_);
            return next;
        }

        if (sharing& shared = links_.at[link]; shared.uses_left > 1) {
            --shared.uses_left;
            shared.kept_at = static_cast<int>(kept_.size());
            kept_.emplace_back().where = parser().stack.top()->span();
            kept_.back().value.template copy_of<shared_types>(value);
        }
        return walk_goes_on;
    }

private:
    using kept_symbol = held_token<grammar, slot>;

    struct sharing {
        int uses_left;
        int kept_at; // or none, if its value has not been made
    };

    // An empty link is made anew for each use, as its place in the input and what it inherits are those of the use.
    struct use_counter {
        merging& self;

        constexpr reading_id enter(link_id link) const {
            auto& graph = self.graph();
            if (graph.links.at[link].first_reading == none) return walk_goes_on;
            if (!graph.is_empty(link) && self.links_.at[link].uses_left++ > 0) return walk_goes_on;

            const reading_id first = graph.settle(link);
            if (!self.moves_.is_strict || !graph.has_rival(first) || self.merged_after(first) != none) return first;
            self.moves_.report_ambiguity(link);
            return walk_stops;
        }
        constexpr reading_id leave(link_id, reading_id done) const { return self.merged_after(done); }
    };

    constexpr parser_type& parser() const { return moves_.parser; }
    constexpr auto& graph() const { return moves_.graph; }
    constexpr kept_symbol& kept(int place) { return kept_[static_cast<std::size_t>(place)]; }

    // Or none.
    constexpr reading_id merged_after(reading_id done) const {
        return graph().tables.merges(graph().readings.at[done].rule) ? graph().readings.at[done].next : none;
    }

    // Each reading needs these symbols of the trunk. They are the first that are kept, from the top down.
    constexpr void keep_trunk(int count) {
        for (; count > 0; --count) move_top_to(kept_);
    }

    constexpr void move_top_to(std::vector<kept_symbol>& symbols) {
        symbols.emplace_back().where = parser().stack.top()->span();
        symbols.back().value.take(parser().stack.top()->value);
        parser().state = parser().stack.top().pop();
    }

    template <class Held>
    constexpr bool push_copy(state_id target, Held& symbol) {
        if (!moves_.push_without_value(target, symbol.where)) return false;
        parser().stack.top()->value.template copy_of<shared_types>(symbol.value);
        return true;
    }

    // A rejection in one reading rejects the whole text that was to be merged.
    constexpr void give_up(link_id root, std::size_t depth, span whole) {
        while (parser().stack.depth() > depth) parser().state = parser().stack.top().pop();
        parser().rejected.target = none;
        parser().rejected.length = moves_.push_without_value(graph().upper_of(root).state, whole) ? 1 : 0;
    }

    Moves& moves_;
    small_vector<sharing> links_;
    std::vector<kept_symbol> kept_;
    std::vector<kept_symbol> earlier_; // for each link that is being merged: the value of its readings so far
};

} // namespace ctlr::detail
