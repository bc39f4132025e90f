#pragma once

// Puts what a reparse has made in the place of the old segments. All that can throw comes first, and changes nothing.

#include <ctlr/document/reparse.hpp>

#include <map>

namespace ctlr::detail {

template <class G, class Parsed>
class graft {
    using list_type = segment_list<G, Parsed>;
    using segment_type = segment<G, Parsed>;
    using draft = typename reparse<G, Parsed>::draft;
    using node = linked_node<G>;
    using run = typename segment_type::run;

public:
    typename list_type::segments fresh;

    graft(list_type& all, reparse<G, Parsed>& made)
        : all_(all), made_(made), flat_(made.parse.sink().nodes.store), end_(all.start_of(made.first)) {
        list_stubs();
        for (std::size_t i = 0; i < made.drafts.size(); ++i)
            add_segment(made.drafts[i], i + 1 < made.drafts.size() ? made.drafts[i + 1].start : made.ending);
        end_.offset = made.ending.offset;
        if (made.has_met_old_parse())
            plan_joining();
        else
            plan_change(nullptr, 0, 0, waiting_nodes(0));
        make_room();
    }

    void commit() noexcept {
        if (made_.has_met_old_parse()) update_later_checkpoints();
        for (auto change = changes_.rbegin(); change != changes_.rend(); ++change) {
            for (node* const child : change->children) child->far_parent = change->changed;
            if (change->changed == nullptr) continue;
            if (std::vector<node*>& children = change->changed->children; children.empty())
                children.swap(change->children);
            else
                replace_range(children, change->first, change->last, change->children);
        }
        for (const takeover& each : takeovers_) {
            (*each.from)->parent = each.parent;
            each.home->families[each.index] = std::move(*each.from);
        }
        all_.replace(made_.first, made_.last, fresh, end_);
    }

private:
    using numbers = std::span<const node_number>; // in the flat store

    // Other nodes take the place of some in a family, or become the root.
    struct family_change {
        family<G>* changed;
        std::size_t first, last;
        std::vector<node*> children;
    };

    // A new node gets the family of an old one, so that a long list need not be told of its new parent.
    struct takeover {
        std::unique_ptr<family<G>>* from;
        node* parent;
        segment_type* home;
        std::size_t index;
    };

    // Nodes

    void list_stubs() {
        const checkpoint<Parsed>& state = made_.drafts[0].start.state;
        for (std::size_t symbol = 0; symbol < state.stack.size(); ++symbol) {
            const run whole = all_[made_.first].runs[symbol];
            if (state.stack[symbol].node_count > 0) stubs_.push_back(whole);
            if (state.stack[symbol].node_count > 1) stubs_.push_back({nullptr, whole.last});
        }
    }

    bool is_stub(node_number number) const { return number < stubs_.size(); }

    node* fresh_node(node_number number) const {
        const auto is_later = [&](std::size_t i) { return made_.drafts[i].start.node_count > number; };
        const std::size_t home = first_where(fresh.size(), is_later) - 1;
        return &fresh[home]->nodes[number - made_.drafts[home].start.node_count];
    }

    run run_of(run_ends<node_number> ends) const {
        if (ends.first == no_node) return {};
        return {is_stub(ends.first) ? stubs_[ends.first].first : fresh_node(ends.first),
                is_stub(ends.last) ? stubs_[ends.last].last : fresh_node(ends.last)};
    }

    numbers waiting_nodes(int symbol) const {
        const node_assembler<Parsed>& nodes = made_.parse.sink().nodes;
        return {nodes.waiting.at + nodes.runs.at[symbol].first, nodes.waiting.at + nodes.end_of(symbol)};
    }

    // Segments

    void add_segment(draft& from, const snapshot<Parsed>& next) {
        auto made = std::make_unique<segment_type>();
        made->own_start = end_;
        made->own_start.offset = from.start.offset;
        made->shift = &list_type::no_shift;
        made->reach = from.reach - from.start.offset;
        if (!fresh.empty()) {
            refer_back(from.start, *made);
        } else if (made_.first > 0) {
            made->places = all_[made_.first].places;
            made->runs = all_[made_.first].runs;
        }
        segment_type& home = *fresh.emplace_back(std::move(made));
        copy_nodes(from.start, next, home);
        copy_the_rest(from, next, home);
        end_ = end_ + tally{0, home.nodes.size(), home.extras.size(), home.errors.size()};
    }

    // For a checkpoint that follows the last of the fresh segments.
    void refer_back(const snapshot<Parsed>& start, segment_type& to) const {
        const segment_type& before = *fresh.back();
        const snapshot<Parsed>& earlier = made_.drafts[fresh.size() - 1].start;
        to.places.reserve(start.places.size());
        for (const std::size_t offset : start.places) {
            if (offset < earlier.offset)
                to.places.push_back(before.places[place_of(offset, earlier.places)]);
            else
                to.places.push_back({&before, offset - earlier.offset});
        }
        to.runs.reserve(start.runs.size());
        for (const run_ends<node_number> ends : start.runs) to.runs.push_back(run_of(ends));
    }

    CTLR_INLINE static std::size_t code_of(std::size_t offset, const snapshot<Parsed>& start) {
        return offset < start.offset ? place_of(offset, start.places) : offset - start.offset + start.places.size();
    }

    // In place, since a copy of what has just been written would have to wait for it.
    CTLR_INLINE static void anchor_to(const segment_type& home, anchored_node<G>& made, const tree_node<Parsed>& plain,
                                      std::size_t index, const snapshot<Parsed>& start) {
        const node_facts& given = plain.stored(internal{});
        node_facts& facts = made.stored(internal{}) = given;
        facts.where.begin = code_of(given.where.begin, start);
        facts.where.end = code_of(given.where.end, start);
        facts.number = static_cast<node_number>(index);
        facts.is_anchored = true;
        made.home = &home;
    }

    void copy_nodes(const snapshot<Parsed>& start, const snapshot<Parsed>& next, segment_type& home) {
        const auto first = static_cast<node_number>(start.node_count);
        const auto is_earlier = [first](node_number child) { return child < first; };
        home.nodes.reserve(next.node_count - first);
        home.children.reserve(next.node_count - first);
        for (std::size_t number = first; number < next.node_count; ++number) {
            const auto& record = flat_.records.at[number];
            const numbers children(flat_.children.at + flat_.children_begin(number),
                                   flat_.children.at + record.children_end);
            const bool is_far_parent = std::any_of(children.begin(), children.end(), is_earlier);
            if (!is_far_parent)
                for (const node_number child : children) home.children.push_back(child - first);
            node& made = home.nodes.emplace_back();
            anchor_to(home, made, record.own, number - first, start);
            made.parent = record.parent < next.node_count ? record.parent - first : no_node;
            made.children_end = static_cast<node_number>(home.children.size());
            if (is_far_parent) add_family(home, children);
        }
    }

    void copy_the_rest(draft& from, const snapshot<Parsed>& next, segment_type& home) const {
        const snapshot<Parsed>& start = from.start;
        const tree_node<Parsed>* const extras = made_.parse.sink().extras.kept.at + start.extra_count;
        home.extras.resize(next.extra_count - start.extra_count);
        for (std::size_t i = 0; i < home.extras.size(); ++i) anchor_to(home, home.extras[i], extras[i], i, start);
        home.errors = std::move(from.errors);
        for (parse_error<Parsed>& error : home.errors)
            change_offsets(error, [&](std::size_t offset) { return code_of(offset, start); });
        home.blind_calls = std::move(from.blind_calls);
        for (blind_call& call : home.blind_calls) call.offset = code_of(call.offset, start);
        home.state = std::move(from.start.state);
    }

    // Families

    // For the last node of the segment.
    void add_family(segment_type& home, numbers children) {
        node* const parent = &home.nodes.back();
        if (std::unique_ptr<family<G>>* const old = family_to_take_over(children.front())) {
            takeovers_.push_back({old, parent, &home, home.families.size()});
            home.families.emplace_back();
            plan_change(old->get(), 0, (*old)->children.size(), children);
        } else {
            home.families.push_back(std::make_unique<family<G>>());
            home.families.back()->parent = parent;
            plan_change(home.families.back().get(), 0, 0, children);
        }
    }

    // One that starts with this child, and whose parent goes. Or null.
    std::unique_ptr<family<G>>* family_to_take_over(node_number child) const {
        const family<G>* const old = is_stub(child) ? stubs_[child].first->far_parent : nullptr;
        if (old == nullptr || old->children.front() != stubs_[child].first) return nullptr;
        const std::size_t number = old->parent->facts(internal{}).number;
        if (number >= all_.start_of(made_.last).nodes) return nullptr;
        segment_type& home = all_[all_.find(&tally::nodes, number)];
        return &home.families[home.family_index(number - home.start().nodes)];
    }

    // The old parse has given each run of its stack a parent, which must now have the new run.
    void plan_joining() {
        refer_back(made_.ending, joint_);
        for (int symbol = 0; const run old : all_[made_.last].runs) {
            const numbers children = waiting_nodes(symbol++);
            if (children.empty()) continue;
            if (family<G>* const parent = old.first->far_parent)
                plan_change(parent, parent->place_of(old.first), parent->place_of(old.last) + 1, children);
            else
                plan_change(nullptr, 0, 0, children);
        }
    }

    // Stubs whose nodes are in their place already cost nothing.
    void plan_change(family<G>* changed, std::size_t first, std::size_t last, numbers children) {
        std::vector<node*> added;
        added.reserve(children.size());
        for (const node_number child : children) {
            if (!is_stub(child)) {
                added.push_back(fresh_node(child));
                continue;
            }
            const run whole = stubs_[child];
            if (whole.first == nullptr) continue;
            const family<G>* const old = whole.first->far_parent;
            const std::size_t end = old == nullptr ? 0 : old->place_of(whole.last) + 1;
            if (added.empty() && first < last && changed->children[first] == whole.first && end <= last)
                first = end;
            else if (whole.first == whole.last)
                added.push_back(whole.first);
            else
                added.insert(added.end(), old->children.data() + old->place_of(whole.first),
                             old->children.data() + end);
        }
        changes_.push_back({changed, first, last, std::move(added)});
    }

    void make_room() {
        std::map<family<G>*, std::size_t> growth;
        for (const family_change& change : changes_)
            if (change.changed != nullptr && !change.changed->children.empty())
                growth[change.changed] += change.children.size();
        for (const auto& [grown, more] : growth)
            if (std::vector<node*>& children = grown->children; children.size() + more > children.capacity())
                children.reserve(2 * children.size() + more);
        all_.make_room(fresh.size());
    }

    // Checkpoints

    // Each refers only to what the one before it does, or has made. So this can stop at the first that stays as it is.
    void update_later_checkpoints() {
        segment_type& old = all_[made_.last];
        std::size_t index = made_.last + 1;
        while (index < all_.size() && update(all_[index], old)) ++index;
        old.places.swap(joint_.places);
        old.runs.swap(joint_.runs);
    }

    // Returns whether it has changed anything.
    bool update(segment_type& later, const segment_type& old) const {
        bool has_changed = false;
        const auto set = [&](auto& reference, auto value) { has_changed |= std::exchange(reference, value) != value; };
        for (auto& place : later.places)
            if (place.offset() < old.start().offset) set(place, joint_.places[old.place_of(place.offset())]);

        std::size_t symbol = 0;
        for (run& each : later.runs) {
            for (node* run::* const end : {&run::first, &run::last}) {
                if (each.*end == nullptr || (each.*end)->facts(internal{}).number >= old.start().nodes) continue;
                while (old.runs[symbol].*end != each.*end) ++symbol;
                set(each.*end, joint_.runs[symbol].*end);
            }
        }
        return has_changed;
    }

    list_type& all_;
    reparse<G, Parsed>& made_;
    const flat_store<Parsed>& flat_;
    tally end_;              // of the fresh segments
    std::vector<run> stubs_; // one that stands for nothing has no `first`
    segment_type joint_;     // the new places and runs of the first old segment that stays
    std::vector<family_change> changes_;
    std::vector<takeover> takeovers_;
};

} // namespace ctlr::detail
