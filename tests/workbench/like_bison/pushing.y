// flags:
// An impure push parser with a prefix, its traces and its own messages.
%define api.push-pull both
%define api.prefix {own}
%define parse.error custom
%locations
%{
#include <stdio.h>
#define YYDEBUG 1
static int logged;
static int count_log(FILE*, const char*, ...) { return ++logged; }
#define YYFPRINTF count_log
static int ownlex(void) { return 0; }
void ownerror(const char* message) { puts(message); }
static int before, inside;
%}
%code pre-printer { before = 1; }
%printer { inside = before; } 'a'
%initial-action { @$.first_line = 10; }
%%
all: 'a' 'b' { printf("line %d\n", @1.first_line); };
%%
static int yyreport_syntax_error(const yypcontext_t* context) {
    YYLTYPE* where = yypcontext_location(context);
    return printf("at line %d\n", where->first_line) < 0;
}
int main(void) {
    owndebug = 1;
    ownpstate* state = ownpstate_new();
    printf("a second: %d\n", ownpstate_new() != 0);
    printf("meanwhile: %d\n", ownparse());
    for (const char* next = "ab\0"; ownchar = *next++, ownpush_parse(state) == YYPUSH_MORE;) {}
    ownpstate_delete(state);
    printf("afterwards: %d\n", ownparse());
    printf("%d %d %d\n", OWNDEBUG, logged > 0, inside);
}
