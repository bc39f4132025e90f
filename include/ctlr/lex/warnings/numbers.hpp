#pragma once

// Does the built-in conversion understand every text that a token of a number matches?

#include <ctlr/lex/warnings/witness.hpp>
#include <ctlr/text/number_form.hpp>

namespace ctlr::detail {

// What token/numbers/ reads, as an automaton. Its letters are the values of digits and letters, and a few more.
struct number_syntax {
    enum letter : int { other = number_form::highest_base, sign, point, separator };
    enum state {
        start,
        after_sign,
        after_prefix,
        after_binary_prefix,
        after_point_alone,
        after_e,
        after_exponent_sign,
        unreadable,
        // Those from here on accept.
        zero,
        digits,
        base_2_digits,
        base_16_digits,
        fraction,
        exponent,
        // Decimal digits after a leading zero: only zeros, one more digit, several that are octal, and an 8 or a 9.
        zeros,
        one_after_zeros,
        like_octal,
        unlike_octal
    };

    number_form form;

    constexpr int letter_of(int byte) const {
        if (byte != 0 && byte == static_cast<unsigned char>(form.separator)) return separator;
        if (byte == '+' || byte == '-') return sign;
        return byte == '.' ? point : static_cast<int>(digit_value(static_cast<char>(byte)));
    }

    constexpr state after(state from, int taken) const {
        if (taken == separator) return from;
        if (from == start && taken == sign) return after_sign;
        if (form.is_floating) return in_floating(from, taken);
        return form.base == number_form::by_prefix ? in_any_base(from, taken) : in_own_base(from, taken);
    }

private:
    static constexpr bool is_letter(int taken, char c) { return c != 0 && taken == static_cast<int>(digit_value(c)); }

    constexpr state in_own_base(state from, int taken) const {
        if (from == zero && is_letter(taken, prefix_letter_of(form.base))) return after_prefix;
        if (taken >= form.base) return unreadable;
        return from <= after_sign && taken == 0 ? zero : digits;
    }

    static constexpr state in_any_base(state from, int taken) {
        if (from == zero && is_letter(taken, 'x')) return after_prefix;
        if (from == zero && is_letter(taken, 'b')) return after_binary_prefix;
        if (from == after_prefix || from == base_16_digits) return taken < 16 ? base_16_digits : unreadable;
        if (from == after_binary_prefix || from == base_2_digits) return taken < 2 ? base_2_digits : unreadable;
        if (taken >= 10) return unreadable;
        if (from <= after_sign) return taken == 0 ? zero : digits;
        if (from == digits || from == unlike_octal) return from;
        if (taken >= 8) return unlike_octal;
        if (from == zero || from == zeros) return taken == 0 ? zeros : one_after_zeros;
        return like_octal;
    }

    static constexpr state in_floating(state from, int taken) {
        if (taken < 10) {
            if (from <= after_sign || from == digits) return digits;
            return from == after_point_alone || from == fraction ? fraction : exponent;
        }
        if (taken == point) return from <= after_sign ? after_point_alone : from == digits ? fraction : unreadable;
        if (is_letter(taken, 'e') && (from == digits || from == fraction)) return after_e;
        return taken == sign && from == after_e ? after_exponent_sign : unreadable;
    }
};

template <storage S>
struct number_warning {
    enum { no_warning, unreadable, looks_octal } kind = no_warning;
    buffer<char, S> text; // a shortest one that shows it
};

// Runs the lexer's automaton and that of the syntax side by side, breadth first.
template <storage S>
class number_warning_phase {
public:
    number_warning<S> result;
    long long work = 0;

    constexpr number_warning_phase(const dfa<S>& automaton, const byte_classes<S>& classes, entry_id token,
                                   number_form form)
        : d_(automaton), classes_(classes), token_(token), syntax_{form} {
        letters_in_.extend(classes.count);
        for (int byte = 0; byte <= last_ascii; ++byte)
            letters_in_.at[classes.class_of.at[byte]] |= word{1} << syntax_.letter_of(byte);
        for (int byte = last_ascii + 1; byte < byte_count; ++byte)
            if (byte == last_ascii + 1 || classes.class_of.at[byte] != classes.class_of.at[byte - 1])
                letters_in_.at[classes.class_of.at[byte]] |= word{1} << number_syntax::other;
        seen_with_.extend(d_.state_count());
        reach({start_state, number_syntax::start, none});
    }

    constexpr bool step() {
        const pair here = pairs_.at[next_];
        if (d_.first_winner(here.state) == token_) {
            if (here.syntax < number_syntax::zero) return conclude(number_warning<S>::unreadable, next_);
            if (here.syntax == number_syntax::like_octal && like_octal_ == none) like_octal_ = next_;
            if (here.syntax == number_syntax::unlike_octal) has_high_digits_ = true;
        }
        const range all = d_.transitions_of.at[here.state];
        for (int i = all.begin; i < all.end; ++i) follow(here, d_.transitions.at[i]);
        work += per_pair + all.size() * per_transition;

        if (++next_ < pairs_.size) return true;
        return like_octal_ != none && !has_high_digits_ && conclude(number_warning<S>::looks_octal, like_octal_);
    }

private:
    enum price { per_pair = 24, per_transition = 14, per_letter = 30 };

    struct pair {
        dfa_state state;
        number_syntax::state syntax;
        int parent;
    };

    constexpr void reach(pair fresh) {
        if ((seen_with_.at[fresh.state] >> fresh.syntax & 1) != 0) return;
        seen_with_.at[fresh.state] |= 1 << fresh.syntax;
        pairs_.push(fresh);
    }

    constexpr void follow(pair here, dfa_transition each) {
        if (here.syntax == number_syntax::unreadable) return reach({each.target, here.syntax, next_});
        word letters = 0;
        for (class_id taken = each.low; taken <= each.high; ++taken) letters |= letters_in_.at[taken];
        for (; letters != 0; letters &= letters - 1) {
            reach({each.target, syntax_.after(here.syntax, lowest_bit(letters)), next_});
            work += per_letter;
        }
    }

    // Returns false, as that ends the phase.
    constexpr bool conclude(decltype(number_warning<S>::kind) kind, int last) {
        result.kind = kind;
        for (int each = last; pairs_.at[each].parent != none; each = pairs_.at[each].parent) result.text.push(0);
        for (int place = result.text.size - 1; place >= 0; --place) {
            const pair to = pairs_.at[last];
            const pair from = pairs_.at[to.parent];
            result.text.at[place] = byte_between<S>(d_, classes_, from.state, to.state, [&](int byte) {
                return from.syntax == number_syntax::unreadable ||
                       syntax_.after(from.syntax, syntax_.letter_of(byte)) == to.syntax;
            });
            last = to.parent;
        }
        return false;
    }

    const dfa<S>& d_;
    const byte_classes<S>& classes_;
    entry_id token_;
    number_syntax syntax_;
    buffer<word, S> letters_in_; // by class
    ints<S> seen_with_;          // by state: a bit for each state of the syntax
    buffer<pair, S> pairs_;
    int next_ = 0;
    int like_octal_ = none; // the first such pair
    bool has_high_digits_ = false;
};

} // namespace ctlr::detail
