#pragma once

#include <ctlr/report/state_items.hpp>

namespace ctlr {

class report;

// Items as text, such as "S -> a A . B e". Unlike a vector of strings it works in every constant expression.
class item_list {
public:
    constexpr std::size_t size() const { return static_cast<std::size_t>(ends_.size); }

    constexpr std::string_view operator[](std::size_t index) const {
        const int begin = index == 0 ? 0 : ends_.at[index - 1];
        return {letters_.at + begin, static_cast<std::size_t>(ends_.at[index] - begin)};
    }

    constexpr bool contains(std::string_view item) const {
        for (std::size_t index = 0; index < size(); ++index)
            if ((*this)[index] == item) return true;
        return false;
    }

private:
    friend report;

    constexpr item_list(const detail::named_grammar& g, const detail::analysis& built, detail::state_id state) {
        if (state == detail::none) return;
        const auto items = detail::items_in_state(built, state);
        for (int i = 0; i < items.size; ++i) {
            detail::write_item(letters_, g.data, g.names(), items.at[i].item);
            ends_.push(letters_.size);
        }
    }

    detail::prose letters_;                    // of all the items, with nothing between them
    detail::ints<detail::storage::heap> ends_; // by item, in letters_
};

} // namespace ctlr
