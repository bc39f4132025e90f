/* What the converter cannot see. */
typedef struct item { long parts[5]; } item;
typedef struct rule { long parts[3]; } rule;
#define SIZES (sizeof(item) + sizeof(rule))
#define GIVE_UP(status) return status
#define YY_(text) (strcmp(text, "syntax error, unexpected %s, expecting %s") == 0 ? "%s statt %s!" : text)
