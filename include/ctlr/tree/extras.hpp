#pragma once

// Sorts out the text between the tokens of a tree.
//
// Skips are logged when they are lexed, and tokens are dropped when a repair gets to them. Either may happen long
// before the tokens in front of them are shifted, and a token that is made later may cover them. So they wait until a
// token after them is shifted, and then lose whatever is covered already.

#include <ctlr/tree/store.hpp>

namespace ctlr::detail {

template <class G>
class extra_collector {
public:
    skip_log<G> skipped;
    skip_log<G> dropped;
    node_array<tree_node<G>> kept;
    std::size_t covered = 0; // the text up to here is settled

    // For a leaf that has text.
    CTLR_INLINE constexpr void cover(span leaf) {
        if (!skipped.empty() || !dropped.empty()) settle_before(leaf.begin);
        covered = leaf.end;
    }

    // What was settled from this offset on is no longer so.
    constexpr void uncover(std::size_t offset) {
        while (kept.size > 0 && kept.last().span().end > offset) --kept.size;
        if (covered > offset) covered = offset;
    }

    constexpr void settle_before(std::size_t offset) {
        for (; !dropped.empty() && dropped.first().where.begin < offset; dropped.drop_first()) {
            settle_skips_before(dropped.first().where.begin);
            keep(dropped.first(), offset);
        }
        settle_skips_before(offset);
    }

    CTLR_INLINE constexpr void keep(labelled_span piece, std::size_t limit) {
        const span own{piece.where.begin > covered ? piece.where.begin : covered,
                       piece.where.end < limit ? piece.where.end : limit};
        if (own.begin >= own.end) return;
        node_facts facts = labelled(piece.label, own);
        facts.number = static_cast<node_number>(kept.size);
        facts.is_extra = true;
        kept.push({internal{}, facts});
        covered = own.end;
    }

private:
    CTLR_INLINE constexpr void settle_skips_before(std::size_t offset) {
        for (; !skipped.empty() && skipped.first().where.begin < offset; skipped.drop_first())
            keep(skipped.first(), offset);
    }
};

} // namespace ctlr::detail
