// The classic grammars of the textbooks, each with an input.

function classic(title: string, declarations: string, rules: string[], input: string) {
  const grammar = [declarations, "%%", ...rules.map((rule) => `${rule} ;`), ""].join("\n").trimStart();
  return { title, grammar, input };
}

const operators = ["E : E '+' E\n  | E '*' E\n  | '(' E ')'\n  | id"];

export const cases = [
  classic("Expressions", "%token id", ["E : E '+' T | T", "T : T '*' F | F", "F : '(' E ')' | id"], "id * id + id"),
  classic(
    "Right recursion",
    "%token int",
    ["E : T '+' E | T", "T : int '*' T | int | '(' E ')'"],
    "int * ( int + int )",
  ),
  classic("Handles", "%token a b c d e", ["S : a A B e", "A : A b c | b", "B : d"], "a b b c d e"),
  classic("Rules with the same body", "%token a b c e", ["S : a A B e", "A : A b c | b", "B : b"], "a b b c b e"),
  classic("No need to backtrack", "%token a b", ["S : E F", "E : a b", "F : a b a"], "a b a b a"),
  classic("Parentheses", "", ["S : X", "X : '(' X ')' | '(' ')'"], "( ( ( ) ) )"),
  classic("Empty rules", "%token a b c", ["S : a S A | %empty", "A : B b", "B : A c | %empty"], "a b c b"),
  classic("Assignment: LALR, but not SLR", "%token id", ["S : L '=' R | R", "L : '*' R | id", "R : L"], "* id = id"),
  classic(
    "Merged cores: LR(1), but not LALR",
    "%token a b c d e",
    ["S : a A d | b B d | a B e | b A e", "A : c", "B : c"],
    "b c e",
  ),
  classic("Ambiguous expressions", "%token id", operators, "id * id + id"),
  classic("The same with precedence", "%token id\n%left '+'\n%left '*'", operators, "id * id + id"),
  classic(
    "The dangling else",
    "%token if e then else other",
    ["S : if e then S\n  | if e then S else S\n  | other"],
    "if e then if e then other else other",
  ),
  classic("LL(1) expressions", "%token id", ["E : T X", "X : '+' E | %empty", "T : id | '(' E ')'"], "id + ( id )"),
] as const;
