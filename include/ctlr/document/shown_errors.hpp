#pragma once

// The errors of a document, up to the limit of its grammar.

#include <ctlr/document/graft.hpp>

namespace ctlr::detail {

// They are copied before a graft, as that may throw, and get their offsets after it.
template <class G, class Parsed>
class shown_errors {
    using segment_type = segment<G, Parsed>;
    using error = parse_error<Parsed>;

public:
    // A parse that has failed has one segment, which has just the errors to show.
    shown_errors(const segment_list<G, Parsed>& all, const reparse<G, Parsed>& made, const graft<G, Parsed>& joined,
                 bool has_failed)
        : room_(has_failed ? no_offset : limit + 1) {
        add_between(all, 0, made.first);
        for (const auto& each : joined.fresh) add(*each);
        add_between(all, made.last, all.size());
        if (errors_.size() == room_)
            errors_.back() = error(error_kind::rejected, errors_.back().span, {}, {}, more_errors);
    }

    std::vector<error> take() noexcept {
        for (std::size_t i = 0; i < errors_.size(); ++i)
            change_offsets(errors_[i], [&](std::size_t code) { return homes_[i]->offset_of(code); });
        return std::move(errors_);
    }

private:
    static constexpr std::size_t limit = limits_of<Parsed>.errors;

    void add_between(const segment_list<G, Parsed>& all, std::size_t first, std::size_t last) {
        for (std::size_t number = all.start_of(first).errors;
             number < all.start_of(last).errors && errors_.size() < room_;) {
            const segment_type& home = all[all.find(&tally::errors, number)];
            add(home);
            number += home.errors.size();
        }
    }

    void add(const segment_type& home) {
        for (std::size_t i = 0; i < home.errors.size() && errors_.size() < room_; ++i) {
            errors_.push_back(home.errors[i]);
            homes_.push_back(&home);
        }
    }

    std::size_t room_;
    std::vector<error> errors_;
    std::vector<const segment_type*> homes_;
};

} // namespace ctlr::detail
