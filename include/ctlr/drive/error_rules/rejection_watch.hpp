#pragma once

#include <cstddef>

namespace ctlr::detail {

// A rejection discards no token, so an error rule that rejects could be tried for ever. An action may well reject a
// few times and then accept, so only a long run without progress is taken for a loop. Progress is a token that is
// shifted, or a stack that is lower than before.
class rejection_watch {
public:
    constexpr void note_progress() { lowest_depth_ = no_depth; }

    // Returns whether this rejection, which left the stack at `depth`, shows a loop.
    constexpr bool is_looping(std::size_t depth, std::size_t errors_recorded, int patience) {
        if (depth < lowest_depth_) {
            lowest_depth_ = depth;
            errors_before_loop_ = errors_recorded;
            repeats_ = 0;
            return false;
        }
        ++repeats_;
        if (repeats_ < patience && (!has_looped_ || repeats_ < patience_after_a_loop)) return false;
        repeats_ = 0;
        has_looped_ = true;
        return true;
    }

    // Counting the loop's first rejection. The others only repeat it.
    constexpr std::size_t errors_before_loop() const { return errors_before_loop_; }

private:
    static constexpr std::size_t no_depth = ~std::size_t{0};
    static constexpr int patience_after_a_loop = 10; // which keeps a long faulty text quick

    std::size_t lowest_depth_ = no_depth; // since the last shift of a token
    std::size_t errors_before_loop_ = 0;
    int repeats_ = 0;
    bool has_looped_ = false;
};

} // namespace ctlr::detail
