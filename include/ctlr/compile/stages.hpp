#pragma once

// Runs a phase (support/phase.hpp) at compile time. Compilers limit each constant expression, not their
// number, so every stage copies the paused phase from the stage before and resumes it.
//
// A job is a type with `static constexpr auto start()`, which returns the phase. Its name must not mention a
// user's type, and nor may that of a variable that refers to its result: the user's type may be in an unnamed
// namespace, and g++ -O0 writes every variable with internal linkage to the object file, here with all its empty cells.

namespace ctlr::detail {

// In statements, which the phases' prices overstate. Clang allows 1,048,576, and the step that crosses the line needs
// room too. A lower budget would cost memory, as the compiler keeps every stage.
inline constexpr long long stage_budget = 600'000;
// Below the depth of instantiation that both compilers allow.
inline constexpr int max_stages = 350;

struct first_stage {};
struct next_stage {};

template <class Job>
struct stage {
    decltype(Job::start()) phase;
    bool paused = true;

    constexpr explicit stage(first_stage) : phase(Job::start()) { resume(); }
    constexpr stage(next_stage, const stage& previous) : phase(previous.phase) {
        phase.work = 0;
        resume();
    }

private:
    constexpr void resume() {
        while (paused && phase.work < stage_budget) paused = phase.step();
    }
};

// A temporary whose life the reference extends, because g++ 12 with -g would describe every cell of a
// named constant. The cast makes it const, and so readable by later constant expressions.
template <class Job, int Number>
inline constexpr const stage<Job>& stage_of =
    static_cast<const stage<Job>>(stage<Job>(next_stage{}, stage_of<Job, Number - 1>));

template <class Job>
inline constexpr const stage<Job>& stage_of<Job, 0> = static_cast<const stage<Job>>(stage<Job>(first_stage{}));

template <class Job, int Number = 0>
constexpr int last_stage() {
    if constexpr (!stage_of<Job, Number>.paused) {
        return Number;
    } else if constexpr (Number < max_stages) {
        return last_stage<Job, Number + 1>();
    } else {
        static_assert(Number < max_stages, "ctlr: one phase of table construction passed the limit of 350 stages; "
                                           "use method::lalr, or split the grammar");
        return Number;
    }
}

// Use this in constant expressions only: a program that refers to it would hold megabytes of empty cells.
template <class Job>
inline constexpr const auto& result_of = stage_of<Job, last_stage<Job>()>.phase.result;

} // namespace ctlr::detail
