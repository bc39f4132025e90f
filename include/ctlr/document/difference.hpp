#pragma once

// Finds a span outside of which each byte lies in nodes of the same symbols as before an edit.
//
// Two nodes of one symbol differ only between their starts and between their ends. So any pairing of old nodes with new
// ones gives such a span, and a good one gives a short span.

#include <ctlr/document/reparse.hpp>

namespace ctlr::detail {

template <class G, class Parsed>
class difference {
public:
    static span of(const segment_list<G, Parsed>& old, reparse<G, Parsed>& made, text_edit edit) {
        const tally first = old.start_of(made.first);
        const tally last = old.start_of(made.last);
        const document_sink<Parsed>& sink = made.parse.sink();
        const std::size_t stubs = made.drafts[0].start.node_count;

        difference found(edit);
        found.pair_up(
            last.nodes - first.nodes, made.ending.node_count - stubs,
            [&](std::size_t i) { return old.node_at(first.nodes + i).facts(internal{}); },
            [&](std::size_t i) { return sink.nodes.store.node_at(stubs + i).facts(internal{}); });
        found.pair_up(
            last.extras - first.extras, made.ending.extra_count,
            [&](std::size_t i) { return old.extra_at(first.extras + i).facts(internal{}); },
            [&](std::size_t i) { return sink.extras.kept.at[i].facts(internal{}); });
        // Later nodes may start or end there.
        for (std::size_t i = 0; i < made.ending.places.size(); ++i)
            found.compare(old[made.last].places[i].offset(), made.ending.places[i]);
        return found.whole_;
    }

private:
    explicit difference(text_edit edit) : edit_(edit), whole_{edit.replaced.begin, edit.new_end} {}

    // Equal ones from the front, and then any of one symbol from the back.
    void pair_up(std::size_t old_count, std::size_t new_count, auto old_at, auto new_at) {
        std::size_t done = 0;
        while (done < old_count && done < new_count && is_same(old_at(done), new_at(done))) ++done;
        for (; done < old_count && done < new_count; --old_count, --new_count) {
            const node_facts before = old_at(old_count - 1);
            const node_facts after = new_at(new_count - 1);
            if (!has_same_symbol(before, after)) break;
            compare(before.where.begin, after.where.begin);
            compare(before.where.end, after.where.end);
        }
        for (std::size_t i = done; i < old_count; ++i) add(moved(old_at(i).where));
        for (std::size_t i = done; i < new_count; ++i) add(new_at(i).where);
    }

    static bool has_same_symbol(node_facts one, node_facts other) {
        return labels<G>::symbol_of(one.label) == labels<G>::symbol_of(other.label) &&
               one.is_missing == other.is_missing;
    }
    bool is_same(node_facts before, node_facts after) const {
        return has_same_symbol(before, after) && moved(before.where) == after.where;
    }

    span moved(span old) const { return {edit_.moved(old.begin), edit_.moved(old.end)}; }

    void compare(std::size_t old_offset, std::size_t new_offset) {
        const std::size_t now = edit_.moved(old_offset);
        if (now != new_offset) add({std::min<std::size_t>(now, new_offset), std::max<std::size_t>(now, new_offset)});
    }

    void add(span more) {
        whole_ = {std::min<std::size_t>(whole_.begin, more.begin), std::max<std::size_t>(whole_.end, more.end)};
    }

    text_edit edit_;
    span whole_;
};

} // namespace ctlr::detail
