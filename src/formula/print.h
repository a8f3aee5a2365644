/* The one printer: it alone decides signs, brackets and spacing. What it prints reads back to the same
 * value. */
#ifndef ODESHEET_FORMULA_PRINT_H
#define ODESHEET_FORMULA_PRINT_H

#include "base/buffer.h"
#include "formula/expr.h"

typedef enum {
    PRINT_LATEX,    /* plain amsmath, which KaTeX renders too */
    PRINT_PAGE,     /* LaTeX for a paragraph that TeX breaks; wide pieces use the documents' own macros */
    PRINT_TEXT,     /* 3*x*exp(2*x), which SymPy reads too */
    PRINT_TERMINAL, /* 3x e^(2x), for people */
} PrintFormat;

/* The decimal mark and the names are a language's habits. They are zero for English, and PRINT_TEXT ignores
 * them. */
typedef struct {
    PrintFormat format;
    bool decimal_comma;
    const char *call_names[CALL_OTHER]; /* "sen" for CALL_SIN */
    const char *otherwise;              /* the word beside the last of some pieces */
    bool in_line;                       /* fractions are set small, as in running text */
    bool bracketed;                     /* a house's habit: cos(2x), even where cos 2x is clear */
    bool round_matrices;                /* another: matrices and vectors have round brackets in LaTeX */
} PrintStyle;

void print_expr(Buffer *out, const Expr *expr, const PrintStyle *style);
void print_relation(Buffer *out, const Relation *relation, const PrintStyle *style);

/* A term as it stands after others in a sum, with its sign: for the cells of a tableau. */
void print_later_term(Buffer *out, const Expr *term, const PrintStyle *style);

/* The expression in English habits, as a string in the arena. */
const char *printed(Arena *arena, const Expr *expr, PrintFormat format);

#endif
