#pragma once

#include <ctlr/declare/control.hpp>
#include <ctlr/drive/errors/first_error.hpp>

namespace ctlr::detail {

// The handler that does what actions ask for through their controls.
template <class Next>
class steering : public Next {
    using t = tables<typename Next::grammar>;
    using slot = typename Next::sink_type::slot;

public:
    // An action that drops the lookahead must know whether it has been fetched.
    static constexpr bool needs_each_fetch = true;

    // After the action. Returns whether its reduction goes on. If not, the moves stop as for a rejection.
    template <class T>
    constexpr bool obey(control<T>& used) {
        const requests& wanted = used.ctlr_asked;
        if (wanted.ends_quiet) Next::end_quiet();
        if (wanted.drops_lookahead) drops_lookahead_ = true;
        ending_ = wanted.end;
        if constexpr (!std::is_void_v<T>) {
            if (ending_ != requests::goes_on && used.ctlr_value) {
                value_.template emplace<T>(std::move(*used.ctlr_value));
                value_type_ = index_in<typename slot::types, T>;
            }
        }
        return ending_ == requests::goes_on;
    }

    CTLR_INLINE constexpr symbol_id lookahead_after_action(auto& parser, symbol_id terminal) {
        if (drops_lookahead_) [[unlikely]]
            terminal = drop(parser, terminal);
        return Next::lookahead_after_action(parser, terminal);
    }

    constexpr status on_rejection(auto& parser) {
        if (ending_ == requests::goes_on) return Next::on_rejection(parser);
        if (ending_ == requests::accepts) return status::accepted;
        this->record_rejection(parser);
        return status::failed;
    }

    constexpr bool has_accepted_early() const { return ending_ == requests::accepts; }

    // With several start symbols, the action may have accepted for another.
    template <class T>
    constexpr void deliver(auto& parser, auto& out) {
        if (value_type_ == index_in<typename slot::types, T>)
            out.emplace(std::move(value_.template get<T>()));
        else if constexpr (std::is_default_constructible_v<T>)
            if (value_type_ == none) out.emplace();
        if (!out)
            this->record(parser, error_kind::rejected, parser.lookahead.where,
                         fixed_message{"an action accepted without a value of the start symbol's type"});
    }

private:
    // Returns the lookahead that is left. The end of the input stays.
    CTLR_COLD constexpr symbol_id drop(auto& parser, symbol_id terminal) {
        drops_lookahead_ = false;
        if (terminal == t::no_token || terminal == t::end_of_input) return terminal;
        parser.lookahead.terminal = terminal;
        parser.sink.deleted(parser.lookahead.where, /*is_early=*/false);
        parser.drop_lookahead();
        Next::note_progress();
        return t::no_token;
    }

    requests::ending ending_ = requests::goes_on;
    bool drops_lookahead_ = false;
    slot value_;            // to accept with
    int value_type_ = none; // its index among the slot's types
};

} // namespace ctlr::detail
