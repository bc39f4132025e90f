// flags: -fsanitize=address
// The stack's limits and its memory, and a pointer to the locations.
%code requires {
#include <stdio.h>
#include <stdlib.h>
struct job { int depth, most, allowed, held; };
#define YYLTYPE_IS_TRIVIAL 1
}
%code {
static void* take(job* own, size_t size) { return own->allowed-- > 0 ? (++own->held, malloc(size)) : NULL; }
static void give(job* own, void* memory) { --own->held; free(memory); }
static void cover(YYLTYPE* all, const YYLTYPE* parts, int count) { *all = parts[count]; all->last_line += count; }
#define YYINITDEPTH 20
#define YYMAXDEPTH own->most << 1
#define YYMALLOC(size) take(own, size)
#define YYFREE(memory) give(own, memory)
#define YYLLOC_DEFAULT(all, parts, count) cover(&(all), parts, count)
static int yylex(YYSTYPE*, YYLTYPE*, job* own) { return own->depth-- > 0 ? 'a' : 0; }
static void yyerror(YYLTYPE*, job*, char* message) { puts(message); }
}
%define api.pure full
%locations
%param {job* own}
%destructor { if (own->depth > 0) return; putchar('~'); } 'a'
%%
all: rest { printf("line %d\n", @$.last_line); };
rest: 'a' | 'a' rest;
%%
int main(void) {
    job jobs[] = {{17, 2, 0, 0}, {25, 2, 9, 0}, {25, 100, 0, 0}, {197, 100, 9, 0}, {300, 100, 9, 0}};
    for (job& each : jobs) {
        const int status = yyparse(&each);
        printf("%d, holds %d, has allocated %d\n", status, each.held, each.allowed < 9);
    }
}
