// Each public header starts with this and ends with leave.hpp. Both are included many times, so they have no guard.

// windows.h, Arduino's headers and termios.h define these as macros. We avoid the names, but the standard library and
// Mp11 use or undefine them, so they are set aside until leave.hpp.
#pragma push_macro("min")
#pragma push_macro("max")
#pragma push_macro("abs")
#pragma push_macro("round")
#pragma push_macro("B1")
#undef min
#undef max
#undef abs
#undef round
#undef B1

// Warnings that object to the design, or that cannot both be satisfied.
#if defined(__clang__)
#pragma clang diagnostic push
#pragma clang diagnostic ignored "-Wunknown-warning-option"
#pragma clang diagnostic ignored "-Wpadded"
#pragma clang diagnostic ignored "-Wunsafe-buffer-usage"
#pragma clang diagnostic ignored "-Wctad-maybe-unsupported"
#pragma clang diagnostic ignored "-Wcovered-switch-default"
#pragma clang diagnostic ignored "-Wweak-vtables"
// A slot destroys a value whose exact type it knows.
#pragma clang diagnostic ignored "-Wdelete-non-abstract-non-virtual-dtor"
#elif defined(__GNUC__)
#pragma GCC diagnostic push
#pragma GCC diagnostic ignored "-Wpadded"
#pragma GCC diagnostic ignored "-Weffc++"
// A global of the user's may have the name of one of our parameters.
#pragma GCC diagnostic ignored "-Wshadow"
// What is useless for one grammar's types is needed for another's.
#pragma GCC diagnostic ignored "-Wuseless-cast"
#pragma GCC diagnostic ignored "-Wduplicated-branches"
#if __GNUC__ >= 13
// It takes a stage, whose life a reference extends, for one that dangles.
#pragma GCC diagnostic ignored "-Wdangling-reference"
#endif
#endif
