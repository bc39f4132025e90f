#pragma once

// What the actions of a converted grammar see.
//
// The *host* is a struct that the converter writes. It holds the parameters of yyparse and stands between the library
// and the user's code; parser.hpp lists what it must have.

#include <ctlr/declare/symbols.hpp>
#include <ctlr/support/attributes.hpp>

#include <array>
#include <climits>
#include <cstddef>

namespace ctlr {
namespace yacc {

// In place of a value, a location or a symbol that is not there.
struct nothing {};

} // namespace yacc

namespace detail {

// Tokens that must be shifted after an error before another is reported.
inline constexpr std::size_t yacc_quiet = 3;

template <class Value, class Location>
struct yacc_payload {
    Value value;
    Location location;
    int token_number; // while a token waits under GLR
};

// The payloads of neighbouring symbols. The cells that hold them have a type that depends on the whole grammar, which
// is not known yet where an action is compiled.
template <class Payload>
struct payload_row {
    Payload* first = nullptr;
    std::ptrdiff_t stride = sizeof(Payload);

    CTLR_ALWAYS_INLINE Payload& operator[](std::ptrdiff_t place) const {
        void* const found = reinterpret_cast<char*>(first) + place * stride;
        return *static_cast<Payload*>(found);
    }
};

// The second argument of YYLLOC_DEFAULT. In Bison that is a pointer, so it can become one, to a copy.
template <class Payload, std::size_t Count>
struct location_row {
    using location = decltype(Payload::location);

    payload_row<Payload> symbols;
    std::array<location, Count>& copies;

    CTLR_ALWAYS_INLINE location& operator[](std::ptrdiff_t place) const { return symbols[place].location; }
    operator location*() const {
        for (std::ptrdiff_t place = 0; place < std::ptrdiff_t{Count}; ++place)
            copies.data()[place] = symbols[place].location;
        return copies.data();
    }
};

// What the parser does next.
enum class yacc_step { go_on, wait, decide, grow, reject, report, recover, accept, abort, exhaust, leave };

template <class G, const auto& Symbols>
class yacc_moves;

} // namespace detail

namespace yacc {

template <class G, const auto& Symbols>
class parser;

template <class Host, class Value, class Location>
class context {
public:
    using ctlr_host = Host;
    using ctlr_payload = detail::yacc_payload<Value, Location>;

    static constexpr int no_result = INT_MIN;

    CTLR_ALWAYS_INLINE Host& host() const { return *host_; }

    // $$ and @$.
    CTLR_ALWAYS_INLINE Value& value() { return head_.value; }
    CTLR_ALWAYS_INLINE Location& location() { return head_.location; }
    // $n and @n.
    CTLR_ALWAYS_INLINE Value& value(int place) const { return body_[place].value; }
    CTLR_ALWAYS_INLINE Location& location(int place) const { return body_[place].location; }

    // YYERROR, YYACCEPT, YYABORT and YYNOMEM. They take effect when the action returns.
    void fail() { asked_ = detail::yacc_step::recover; }
    void accept() { asked_ = detail::yacc_step::accept; }
    void abort() { asked_ = detail::yacc_step::abort; }
    void exhaust() { asked_ = detail::yacc_step::exhaust; }
    // Likewise, for what an action's `return` gives. yyparse returns it, and runs no destructor.
    CTLR_ALWAYS_INLINE void result(int given) {
        if (given == no_result) return;
        asked_ = detail::yacc_step::leave;
        result_ = given;
    }

    // yyerrok and YYRECOVERING.
    void end_quiet() const { *shifts_since_error_ = detail::yacc_quiet; }
    bool is_recovering() const { return *shifts_since_error_ < detail::yacc_quiet; }

private:
    template <class G, const auto& Symbols>
    friend class detail::yacc_moves;
    template <class G, const auto& Symbols>
    friend class parser;

    Host* host_ = nullptr;
    std::size_t* shifts_since_error_ = nullptr;
    detail::payload_row<ctlr_payload> body_; // its first is the symbol before the rule
    ctlr_payload head_{Value(), Location(), 0};
    Location error_start_{};
    detail::yacc_step asked_ = detail::yacc_step::go_on;
    int result_ = 0;
};

// A nonterminal with %merge. The function gets the value to set, and then the values of the two readings.
template <auto Merge>
struct merged_by : nonterminal<> {
    static constexpr void merge() {}

    // Where two readings differ in their own rules, Bison mostly gives the later rule's first.
    template <class Slot>
        requires requires(Slot& slot) { slot.payload; }
    static void ctlr_merge(const Slot& earlier, Slot& later) {
        const auto later_value = later.payload.value;
        Merge(later.payload.value, later_value, earlier.payload.value);
    }
};

} // namespace yacc
} // namespace ctlr
