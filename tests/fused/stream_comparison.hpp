#pragma once

// Sets the fused driver beside the table driver, on a text that comes in pieces.

#include <ctlr/stream.hpp>
#include <fused/languages.hpp>
#include <support/pieces.hpp>

namespace fused_tests {

using ctlr::test::split;

// Its window is so small that it often moves, and some tokens are too long for it.
template <class G>
struct in_small_window : G {
    static constexpr ctlr::limits limits{.depth = 40, .heap = false, .errors = 5, .token_size = 30, .search = 200};
};

using streamed_records = in_small_window<records_of<std::string>>;
struct repaired_stream : streamed_records {
    static constexpr bool repair = true;
};

// The trace has a mark after each piece, so it also shows when the actions ran.
template <class G>
outcome streamed(const std::vector<std::string_view>& pieces) {
    trace actions;
    ctlr::stream_parser<G> parser(actions);
    for (const std::string_view piece : pieces) {
        parser.feed(piece);
        actions += '|';
    }
    const auto result = parser.finish();
    outcome all = outcome_of(result, actions);
    for (const auto& error : result.errors()) all.seen.append("\n").append(ctlr::render(error, result));
    return all;
}

template <class G>
outcome by_table(const std::vector<std::string_view>& pieces) {
    return streamed<driven<G, ctlr::driver::table>>(pieces);
}
template <class G>
outcome by_fused(const std::vector<std::string_view>& pieces) {
    using unrolled = driven<G, ctlr::driver::unrolled>;
    static_assert(is_fused<unrolled, ctlr::detail::piece_edge<unrolled::limits.token_size>>);
    return streamed<unrolled>(pieces);
}

} // namespace fused_tests
