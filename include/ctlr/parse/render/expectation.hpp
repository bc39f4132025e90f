#pragma once

// What was expected, as a list in words.

#include <ctlr/parse/render/quotation.hpp>
#include <ctlr/token/kind_set.hpp>

namespace ctlr::detail {

// Calls `say` with each phrase, and then with the name of each token that starts none of them.
template <class G, class Say>
constexpr void for_each_expected(const kind_set<G>& expected, Say say) {
    kind_set<G> covered;
    if constexpr (has_phrases<G>) {
        using phrases = phrase_tables<G>;
        for (int phrase = 0; phrase < phrase_count<G>; ++phrase) {
            if (!expected.has_phrase(internal{}, phrase)) continue;
            for (const kind<G> each : expected)
                if (phrases::starts(phrase, each.index())) covered.insert(internal{}, each.index());

            bool is_new = true;
            for (int earlier = 0; earlier < phrase && is_new; ++earlier)
                is_new = !expected.has_phrase(internal{}, earlier) || phrases::words[earlier] != phrases::words[phrase];
            if (is_new) say(phrases::words[phrase]);
        }
    }
    for (const kind<G> each : expected)
        if (!covered.contains(each)) say(each.name());
}

// Writes "a, b or c", and cuts a very long list short.
class list_writer {
public:
    constexpr list_writer(error_writer& writer, std::size_t count)
        : writer_(writer), start_(writer.out.size()), left_(count) {}

    CTLR_COLD constexpr void put(std::string_view name) {
        if (left_ == 0) return;
        if (writer_.out.size() - start_ > longest_part && left_ > 1) {
            writer_.put("or ");
            writer_.put_number(std::exchange(left_, 0));
            return writer_.put(" others");
        }
        writer_.put_safely(name, longest_token_name);
        --left_;
        if (left_ > 0) writer_.put(left_ > 1 ? ", " : " or ");
    }

private:
    error_writer& writer_;
    std::size_t start_;
    std::size_t left_;
};

template <class G>
CTLR_COLD constexpr void put_expected(error_writer& writer, const kind_set<G>& expected) {
    std::size_t count = 0;
    for_each_expected(expected, [&](std::string_view) { ++count; });
    list_writer list(writer, count);
    writer.put("expected ");
    for_each_expected(expected, [&](std::string_view name) { list.put(name); });
}

// Its name, and its text unless the name is that already.
CTLR_COLD constexpr void put_found(error_writer& writer, std::string_view name, std::string_view text) {
    writer.put_safely(name, longest_token_name);
    if (name.starts_with('"') || !is_worth_quoting(text)) return;
    writer.put(' ');
    put_quotation(writer, text);
}

} // namespace ctlr::detail
