#pragma once

// The store of a document's tree.

#include <ctlr/document/segment.hpp>
#include <ctlr/tree/store.hpp>

#include <atomic>

namespace ctlr::detail {

// Moves the fresh elements in, and moves those behind them only if their count is another.
template <class T>
void replace_range(std::vector<T>& all, std::size_t first, std::size_t last, std::vector<T>& fresh) {
    const auto rest = fresh.begin() + static_cast<std::ptrdiff_t>(std::min<std::size_t>(last - first, fresh.size()));
    const auto reached = std::move(fresh.begin(), rest, all.begin() + static_cast<std::ptrdiff_t>(first));
    const auto after = all.erase(reached, all.begin() + static_cast<std::ptrdiff_t>(last));
    all.insert(after, std::make_move_iterator(rest), std::make_move_iterator(fresh.end()));
}

// The segments from the latest edit on share one shift of their starts. So an edit need tell only those between it and
// the edit before.
template <class G, class Parsed>
class segment_list final : public node_store<G> {
    using node = tree_node<G>;

public:
    using segment_type = segment<G, Parsed>;
    using segments = std::vector<std::unique_ptr<segment_type>>;

    static constexpr tally no_shift{};

    segment_list() = default;
    segment_list(const segment_list&) = delete;
    segment_list& operator=(const segment_list&) = delete;
    ~segment_list() = default;

    std::size_t size() const { return all_.size(); }
    segment_type& operator[](std::size_t index) const { return *all_[index]; }

    // The index may be that after the last.
    tally start_of(std::size_t index) const { return index < size() ? all_[index]->start() : total_; }
    std::size_t reach_of(std::size_t index) const { return start_of(index).offset + all_[index]->reach; }

    // The first that depends on the byte at this offset, or on there being none.
    std::size_t first_reaching(std::size_t offset) const {
        return first_where(size(), [&](std::size_t index) { return reach_of(index) > offset; });
    }

    // The one that has this offset, node, extra or error.
    std::size_t find(std::size_t tally::* kind, std::size_t number) const {
        const std::size_t latest = latest_found_.load(std::memory_order_relaxed);
        if (latest < size() && start_of(latest).*kind <= number && number < start_of(latest + 1).*kind) return latest;
        const std::size_t found =
            first_where(size(), [&](std::size_t index) { return start_of(index).*kind > number; }) - 1;
        latest_found_.store(found, std::memory_order_relaxed);
        return found;
    }

    // Editing

    void make_room(std::size_t more) {
        if (size() + more > all_.capacity()) all_.reserve(2 * size() + more);
    }

    // The fresh ones take the place of these, and reach to `end`. It needs room, and then cannot throw.
    void replace(std::size_t first, std::size_t last, segments& fresh, tally end) noexcept {
        shift_from(last);
        const tally growth = end - start_of(last);
        shift_ = shift_ + growth;
        total_ = total_ + growth;
        replace_range(all_, first, last, fresh);
        first_shifted_ = first + fresh.size();
        for (std::size_t index = first_shifted_; index < size() && reach_of(index) < reach_of(index - 1); ++index)
            all_[index]->reach += reach_of(index - 1) - reach_of(index);
    }

    // The tree

    std::size_t node_count() const override { return total_.nodes; }
    const node& node_at(std::size_t number) const override { return locate(number).get(); }

    std::size_t child_count(std::size_t number) const override {
        const located whole = locate(number);
        if (const family<G>* const own = whole.far_children()) return own->children.size();
        return whole.get().children_end - whole.home.children_begin(whole.index);
    }

    const node& child(std::size_t number, std::size_t place) const override {
        const located whole = locate(number);
        if (const family<G>* const own = whole.far_children()) return *own->children[place];
        return whole.home.nodes[whole.home.children[whole.home.children_begin(whole.index) + place]];
    }

    const node* parent(std::size_t number) const override {
        const located part = locate(number);
        if (part.get().far_parent != nullptr) return part.get().far_parent->parent;
        return part.get().parent == no_node ? nullptr : &part.home.nodes[part.get().parent];
    }

    std::size_t extra_count() const override { return total_.extras; }
    const node& extra_at(std::size_t number) const override {
        const segment_type& home = *all_[find(&tally::extras, number)];
        return home.extras[number - home.start().extras];
    }

private:
    struct located {
        const segment_type& home;
        std::size_t index;

        const linked_node<G>& get() const { return home.nodes[index]; }

        // Or null.
        const family<G>* far_children() const {
            if (get().rule() == 0 || get().children_end != home.children_begin(index)) return nullptr;
            const std::size_t own = home.family_index(index);
            return own < home.families.size() ? home.families[own].get() : nullptr;
        }
    };

    located locate(std::size_t number) const {
        const segment_type& home = *all_[find(&tally::nodes, number)];
        return {home, number - home.start().nodes};
    }

    void shift_from(std::size_t first) {
        for (; first_shifted_ < first; ++first_shifted_) set_shift(*all_[first_shifted_], no_shift);
        while (first_shifted_ > first) set_shift(*all_[--first_shifted_], shift_);
    }

    static void set_shift(segment_type& moved, const tally& shift) {
        moved.own_start = moved.start() - shift;
        moved.shift = &shift;
    }

    segments all_;
    std::size_t first_shifted_ = 0;
    tally shift_;
    tally total_;
    mutable std::atomic<std::size_t> latest_found_ = 0; // a guess, since readers mostly stay in one place
};

} // namespace ctlr::detail
