#pragma once

// The built-in lexer of a grammar with modes. It has a scanner for each, and the one whose mode it is has the place in
// the text. The modes follow the text alone, whatever a recovery makes of the tokens.

#include <ctlr/scan/modes/mode_stack.hpp>
#include <ctlr/scan/scanner.hpp>

#include <tuple>

namespace ctlr::detail {

// What a scanner gets in place of the parser.
template <class Lexer, class Parser>
struct mode_view {
    Lexer& lexer;
    Parser parser;

    constexpr bool accepts(auto candidate) const { return parser.accepts(candidate); }
    constexpr auto* context(internal key) const { return parser.context(key); }
    constexpr auto skips(internal) const { return skip_log_of(parser); }
    constexpr std::string_view opening() const { return lexer.opening(); }
};

template <class Lexer, class Parser>
constexpr mode_view<Lexer, takes_anything> taking_anything(const mode_view<Lexer, Parser>& view) {
    return {view.lexer, {}};
}

template <class G>
struct modal_state : scanner_state {
    mode_stack<G> modes;

    friend constexpr bool operator==(const modal_state&, const modal_state&) = default;
};

template <class G, class Edge, class Scopes = scopes_of<G>>
class modal_scanner;

template <class G, class Edge, class... Scopes>
class modal_scanner<G, Edge, mp_list<Scopes...>> {
    using plan = mode_plan<G>;
    static constexpr bool may_go_back = has_contextual_tokens<G> || is_indented<G>;
    static constexpr bool skips_change_mode = decltype(changes_any_mode(all_skips_of<G>{}))::value;

public:
    using ctlr_parts = void; // it cannot be fused
    using state_type = modal_state<G>;

    constexpr explicit modal_scanner(std::string_view text, std::size_t from = 0)
        : scanners_(scanner<Scopes, Edge>(text, from)...) {}

    template <class Parser>
    CTLR_INLINE constexpr lexeme<G> next(const Parser& parser) {
        if constexpr (may_go_back) mark();
        const mode_view<modal_scanner, Parser> view{*this, parser};
        if constexpr (skips_change_mode) {
            for (;;) {
                lexeme<G> token = next_in_mode(view);
                if (!std::exchange(has_skip_changed_mode_, false)) return token;
            }
        } else {
            return next_in_mode(view);
        }
    }

    // scanner.hpp describes these.

    constexpr bool unread(span) {
        if constexpr (has_contextual_tokens<G>) {
            if (bookmark_ == no_bookmark) return false;
            const auto turn = hand_over();
            journal_.undo(modes_);
            journal_.mark();
            in_mode([&](auto& next_one) {
                next_one.take_over(turn);
                next_one.go_back(bookmark_);
            });
        }
        return has_contextual_tokens<G>;
    }

    constexpr state_type state() const { return {{offset()}, modes_}; }
    constexpr state_type state_before(span last_token) const {
        state_type earlier{{journal_.has_changes() ? bookmark_ : last_token.begin}, modes_};
        journal_.undo(earlier.modes);
        return earlier;
    }
    constexpr void restore(const state_type& saved) {
        const auto turn = hand_over();
        modes_ = saved.modes;
        bookmark_ = no_bookmark;
        in_mode([&](auto& next_one) {
            next_one.take_over(turn);
            next_one.restore(saved);
        });
    }

    CTLR_INLINE constexpr Edge& edge() {
        if constexpr (Edge::is_piece)
            return *in_mode([](auto& current) { return &current.edge(); });
        else
            return std::get<main_mode_id>(scanners_).edge();
    }
    constexpr bool stays_open(std::string_view more) {
        return in_mode([&](auto& current) { return current.stays_open(more); });
    }
    CTLR_INLINE constexpr std::size_t offset() const {
        return in_mode([](const auto& current) { return current.offset(); });
    }
    constexpr std::string_view text_from(std::size_t from) const {
        return in_mode([&](const auto& current) { return current.text_from(from); });
    }
    constexpr std::size_t offset_for_unread() const { return bookmark_ != no_bookmark ? bookmark_ : offset(); }
    constexpr void resume(std::string_view text, std::size_t from) {
        std::apply([&](auto&... each) { (each.resume(text, from), ...); }, scanners_);
        if (edge().bookmark == nullptr) bookmark_ = no_bookmark;
    }

    constexpr const mode_stack<G>& modes() const { return modes_; }

    // The scanners call these.

    constexpr std::string_view opening() const { return modes_.opening(); }

    // For a token or a skip that changes the mode. Returns null, or else why it cannot.
    template <class S>
    CTLR_INLINE constexpr const char* follow(const auto& current, std::string_view text, span where) {
        constexpr mode_change change = change_by<G, S>;
        if constexpr (change.pops()) {
            journal_.note_pop(modes_);
            modes_.pop();
            give_turn(current.hand_over());
        } else {
            if (const char* const refusal = enter<change.enters, change.leaves>(text, where)) return refusal;
            std::get<std::size_t{change.enters}>(scanners_).take_over(current.hand_over());
        }
        return nullptr;
    }

    // What it returns means nothing.
    constexpr lexeme<G> start_again() {
        has_skip_changed_mode_ = true;
        return {end{}, span{}};
    }

    CTLR_COLD constexpr lexeme<G> at_end(span where) {
        const open_mode<G>* const unclosed = modes_.find_unclosed();
        if (unclosed == nullptr) return {end{}, where};
        const span opener = unclosed->opener;
        const auto turn = hand_over();
        while (modes_.open.size > 0) {
            journal_.note_pop(modes_);
            modes_.pop();
        }
        give_turn(turn);
        return {reject{fixed_message{"the input ends before this is closed"}}.at(opener), where};
    }

private:
    static constexpr std::size_t no_bookmark = ~std::size_t{0};

    template <class Scanners, class Use>
    struct scanner_user {
        Scanners& all;
        const Use& use;

        template <int Mode>
        CTLR_INLINE constexpr auto on() const {
            return use(std::get<std::size_t{Mode}>(all));
        }
    };

    // Returns `use(scanner)`, for that of the present mode.
    template <class Use>
    CTLR_INLINE constexpr auto in_mode(const Use& use) {
        return dispatch<plan::count>(modes_.present, scanner_user<decltype(scanners_), Use>{scanners_, use});
    }
    template <class Use>
    CTLR_INLINE constexpr auto in_mode(const Use& use) const {
        return dispatch<plan::count>(modes_.present, scanner_user<const decltype(scanners_), Use>{scanners_, use});
    }

    template <class View>
    struct token_taker {
        std::tuple<scanner<Scopes, Edge>...>& all;
        const View& view;

        template <int Mode>
        CTLR_INLINE constexpr lexeme<G> on() const {
            return std::get<std::size_t{Mode}>(all).next(view);
        }
    };
    template <class View>
    CTLR_INLINE constexpr lexeme<G> next_in_mode(const View& view) {
        if constexpr (plan::count > 1)
            if (modes_.present != main_mode_id) [[unlikely]]
                return dispatch<plan::count, main_mode_id + 1>(modes_.present, token_taker<View>{scanners_, view});
        return std::get<main_mode_id>(scanners_).next(view);
    }

    constexpr scanner_turn<G, Edge> hand_over() const {
        return in_mode([](const auto& current) { return current.hand_over(); });
    }
    CTLR_INLINE constexpr void give_turn(const scanner_turn<G, Edge>& turn) {
        in_mode([&](auto& next_one) { next_one.take_over(turn); });
    }

    // A search for a token that began in an earlier piece keeps its mark.
    CTLR_INLINE constexpr void mark() {
        if constexpr (Edge::is_piece)
            if (std::exchange(edge().bookmark, nullptr) != nullptr && bookmark_ != no_bookmark) return;
        bookmark_ = offset();
        journal_.mark();
    }

    // A mode that takes the place of another keeps that one's opening, if there is one.
    template <mode_id Mode, bool Replaces>
    CTLR_INLINE constexpr const char* enter(std::string_view text, span where) {
        if (!Replaces && modes_.open.size == limits_of<G>.modes) [[unlikely]]
            return "the text is nested too deeply";
        const bool opens = !Replaces || (modes_.open.size == 0 && modes_.present == main_mode_id);
        const std::string_view kept = opens && (plan::remembering & only_mode(Mode)) != 0 ? text : std::string_view{};
        if (kept.size() > std::size_t{limits_of<G>.opening}) [[unlikely]]
            return "this opening is too long";

        journal_.note_change(modes_);
        if (!Replaces)
            modes_.open.push({modes_.present, where, opening_for<G>::of(kept)});
        else if (opens)
            modes_.outermost_opening = opening_for<G>::of(kept);
        modes_.present = Mode;
        return nullptr;
    }

    std::tuple<scanner<Scopes, Edge>...> scanners_;
    mode_stack<G> modes_;
    CTLR_NO_UNIQUE_ADDRESS either<may_go_back, mode_journal<G>, no_journal> journal_;
    std::size_t bookmark_ = no_bookmark; // what `unread` goes back to
    bool has_skip_changed_mode_ = false;
};

// The built-in lexer, apart from indentation.
template <class G, class Edge>
using inner_scanner = either<has_modes<G>, modal_scanner<G, Edge>, scanner<G, Edge>>;

} // namespace ctlr::detail
