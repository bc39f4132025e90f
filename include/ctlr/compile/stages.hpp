#pragma once

// Runs a phase (support/phase.hpp) at compile time. Compilers limit each constant expression, not their
// number, so every stage copies the paused phase from the stage before and resumes it.
//
// A job is a type with `static constexpr auto start()`, which returns the phase. Its name must not mention a
// user's type, and nor may that of a variable that refers to its result: the user's type may be in an unnamed
// namespace, and g++ -O0 writes every variable with internal linkage to the object file, here with all its empty cells.

namespace ctlr::detail {

// In statements, which the phases' prices overstate. The step that crosses the line needs room too. A lower budget
// would cost memory, as the compiler keeps every stage.
#if defined(__GNUC__) && !defined(__clang__)
inline constexpr long long stage_budget = 1'500'000; // g++ allows 33 million operations, and a statement takes up to 13
#else
inline constexpr long long stage_budget = 600'000; // clang allows 1,048,576 statements
#endif
// Below the depth of instantiation that both compilers allow.
inline constexpr int max_stages = 350;

// In place of a phase's work.
inline constexpr long long has_finished = -1;

template <class Job>
using phase_of = decltype(Job::start());

// The phase is a variable of its own here, and no member of a larger object, because g++ pays for each level above a
// cell that it writes. It would also keep a second copy of each stage if these were functions of constants alone.
template <class Job>
struct stage_maker {
    constexpr const phase_of<Job> first() {
        phase_of<Job> phase = Job::start();
        resume(phase);
        return phase;
    }
    constexpr const phase_of<Job> after(const phase_of<Job>& previous) {
        phase_of<Job> phase = previous;
        phase.work = 0;
        resume(phase);
        return phase;
    }

private:
    static constexpr void resume(phase_of<Job>& phase) {
        while (phase.step())
            if (phase.work >= stage_budget) return;
        phase.work = has_finished;
    }
};

// A temporary whose life the reference extends, because g++ 12 with -g would describe every cell of a
// named constant. It is returned as const, and so is readable by later constant expressions.
template <class Job, int Number>
inline constexpr const phase_of<Job>& stage_of = stage_maker<Job>{}.after(stage_of<Job, Number - 1>);
template <class Job>
inline constexpr const phase_of<Job>& stage_of<Job, 0> = stage_maker<Job>{}.first();

template <class Job, int Number = 0>
constexpr int last_stage() {
    if constexpr (stage_of<Job, Number>.work == has_finished) {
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
inline constexpr const auto& result_of = stage_of<Job, last_stage<Job>()>.result;

} // namespace ctlr::detail
