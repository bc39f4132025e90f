#pragma once

#include <ctlr/compile/glr_tables.hpp>
#include <ctlr/drive/errors/first_error.hpp>
#include <ctlr/stream/error_site.hpp>
#include <ctlr/stream/stack_positions.hpp>

namespace ctlr::detail {

// What errors need of the text that a stream has let go. Each `text` is the window, which starts at `base`.
template <class Sink>
class history {
    using G = typename Sink::grammar;
    static constexpr bool blames_stack = Sink::may_reject || may_split<G>;

public:
    error_sites<G, errors_for<Sink>> sites;

    constexpr void look_at_errors(const errors_for<Sink>& errors, std::string_view text, std::size_t base) {
        const std::size_t count = errors.held(internal{});
        // Recovery forgets errors that only repeat another.
        sites.resize(count);
        site_count_ = count;
        if (settled_ > count) settled_ = count;
        for (std::size_t i = settled_; i < count; ++i) {
            const parse_error<G>& error = errors.held(internal{}, i);
            if (sites[i].error != error.span) sites[i] = sites_for(error, text, base);
            sites[i].shown.take_more(text, base);
            for (error_site& each : sites[i].of_notes) each.take_more(text, base);
            if (i == settled_ && i + 1 < count && sites[i].shown.lies_before(base)) ++settled_;
        }
    }

    constexpr bool wants_more() const {
        for (std::size_t i = settled_; i < site_count_; ++i)
            if (sites[i].shown.wants_more()) return true;
        return false;
    }

    // The text before `cut`, which starts a character, is about to go.
    constexpr void pass([[maybe_unused]] const auto& parser, [[maybe_unused]] const auto& lexer, std::size_t cut,
                        std::string_view text, std::size_t base) {
        if constexpr (has_modes<G>) {
            const auto& open = lexer.modes().open;
            const auto opener_at = [&](int index) { return open.at[index].opener; };
            line_counter counter = counter_;
            of_modes_.update(open.size, opener_at, counter, cut, text, base);
        }
        if constexpr (blames_stack) {
            const int with_bottom = static_cast<int>(parser.stack.depth()) + 1;
            const auto span_at = [&](int index) { return parser.stack.top().topmost(with_bottom - index)->span(); };
            on_stack_.update(with_bottom, span_at, counter_, cut, text, base);
        }
        counter_.advance_to(cut, text, base);
    }

    // The parse is over, and all the text is about to go.
    constexpr void pass_all(std::string_view text, std::size_t base) {
        counter_.advance_to(base + text.size(), text, base);
    }

    constexpr void clear() {
        sites.resize(0);
        site_count_ = 0;
        settled_ = 0;
        counter_ = {};
        if constexpr (blames_stack) on_stack_.clear();
        if constexpr (has_modes<G>) of_modes_.clear();
    }

private:
    constexpr auto sites_for(const parse_error<G>& error, std::string_view text, std::size_t base) const {
        const span shown = shown_span(error, text, base);
        sites_of_error<limits_of<G>.heap> made{error.span, site_of(shown, text, base), {}, {}};
        if (shown != error.span) {
            error_site at_end = site_of(error.span, text, base);
            at_end.take_more(text, base);
            made.end_of_input = at_end.where();
        }
        if constexpr (limits_of<G>.heap) {
            const auto add = [&](span where, auto...) { made.of_notes.push_back(site_of(where, text, base)); };
            for_each_note_in(error.whole_message(internal{}), add);
            if (const span opener = open_bracket_at(error).where; opener != span{}) add(opener);
        }
        return made;
    }

    constexpr error_site site_of(span where, std::string_view text, std::size_t base) const {
        if (where.begin >= base && where.begin - base <= text.size()) return {where, text, base, counter_};
        if constexpr (has_modes<G>)
            if (const position known = of_modes_.find(where.begin); known != unknown_position) return {where, known};
        if constexpr (blames_stack) return {where, on_stack_.find(where.begin)};
        return {where, unknown_position};
    }

    std::size_t site_count_ = 0;
    std::size_t settled_ = 0; // so many sites have all that they will get
    line_counter counter_;    // at the start of the window
    CTLR_NO_UNIQUE_ADDRESS
    optional_member<blames_stack, stack_positions<limits_of<G>.heap, limits_of<G>.depth>, 0> on_stack_;
    CTLR_NO_UNIQUE_ADDRESS
    optional_member<has_modes<G>, stack_positions<limits_of<G>.heap, limits_of<G>.modes>, 1> of_modes_;
};

} // namespace ctlr::detail
