#pragma once

#include <ctlr/document/state.hpp>
#include <ctlr/parse/result.hpp>

#include <span>

namespace ctlr {
namespace detail {

template <class G>
struct repairing : G {
    static constexpr bool repair = true;
};

template <class G>
struct final_grammar {
    static constexpr void write(prose& out) {
        out << "a document cannot add repair to " << named<G>{} << ", which is final";
        out << "\n  fix:    remove `final`, or add `static constexpr bool repair = true;`";
    }
};

} // namespace detail

// A text that always has its tree and its errors. It runs no action, and repairs whatever the grammar says.
template <class G, class Start = detail::first_start<G>>
class document {
    using call = detail::checked_call<G, false, Start, std::string_view>;
    static constexpr bool is_sealed = std::is_final_v<G> && !detail::is_repaired<G>;
    static constexpr bool usable = call::can_run && !is_sealed;
    static_assert(
        detail::raised(detail::fail<detail::either<is_sealed, detail::final_grammar<G>, typename call::fault>>));

    using parsed = detail::either<detail::is_repaired<G> || !usable, G, detail::repairing<G>>;
    using state = detail::document_state<G, parsed>;

public:
    document() : document(std::string_view{}) {}

    // It copies the text.
    template <detail::any_text Text>
    explicit document([[maybe_unused]] const Text& text) {
        if constexpr (usable) state_ = std::make_unique<state>(detail::as_text(text), detail::start_number<G, Start>);
    }

    document(const document& other) : document(other.text()) {}
    document(document&&) noexcept = default;
    document& operator=(document other) noexcept {
        state_.swap(other.state_);
        return *this;
    }
    ~document() = default;

    // What these three give lasts until the next edit.
    std::string_view text() const CTLR_LIFETIME_BOUND { return state_->text(); }
    const ctlr::tree<G>& tree() const CTLR_LIFETIME_BOUND { return state_->tree; }
    std::span<const parse_error<parsed>> errors() const CTLR_LIFETIME_BOUND { return state_->errors; }

    // Puts the text in the place of the span. Returns the part of the new text in which the tree has changed, or
    // nothing if the span is not in the old one.
    template <detail::any_text Text = std::string_view>
    std::optional<span> edit(span replaced, [[maybe_unused]] const Text& fresh) {
        if constexpr (usable)
            if (replaced.begin <= replaced.end && replaced.end <= state_->size())
                return state_->edit(replaced, detail::as_text(fresh));
        return std::nullopt;
    }

    // The tokens that could stand at the offset, or in place of the word that is there.
    kind_set<G> expected_at([[maybe_unused]] std::size_t offset) const {
        kind_set<G> all;
        if constexpr (usable)
            if (offset <= state_->size())
                for (const kind<parsed> each : state_->expected_at(offset))
                    all.insert(detail::internal{}, each.index());
        return all;
    }

private:
    std::unique_ptr<state> state_;
};

} // namespace ctlr
