/* An answer's clauses. Each is told by its name (labels.c), the names that it defines are put in
 * (definitions.c), and what is left are replies (clauses.c). */
#ifndef ODESHEET_GRADING_READING_CLAUSES_H
#define ODESHEET_GRADING_READING_CLAUSES_H

#include "grading/reading.h"

enum { MOST_CLAUSES = 120 };

typedef enum {
    LABEL_NONE,    /* it is a value */
    LABEL_FREE,    /* a name that means nothing here */
    LABEL_ASKED,   /* that of what was asked for */
    LABEL_FURTHER, /* that of one of the goal's further numbers */
    LABEL_ASIDE,   /* that of another quantity */
} LabelKind;

typedef struct {
    LabelKind kind;
    const Expr *typed;
    const Further *further; /* for the last two kinds, unless nothing is known of the quantity */
} Label;

Label label_of(const Grader *grader, const Expr *side);

/* The problem's, in which a label may take an argument: y_p(x) = ..., q(D) = ... */
Vocabulary vocabulary_for(const Grader *grader, const Text *typed);

/* label = value = value ... */
typedef struct {
    Label label;
    Exprs values;
    bool approximate; /* the last value follows ≈ */
    bool defines;     /* another clause has used its label */
} Clause;

typedef LIST(Clause) Clauses;

/* The value of a clause that has no decimals, or else its first. */
const Expr *exact_value(const Clause *clause);

/* Puts the value of each name that one clause defines into the others. */
void apply_definitions(const Grader *grader, Clauses clauses);

/* The clauses' values in the order of their names, if those are a series such as c_1, c_2 or A, B with one
 * name for each constant of the goal. */
Exprs values_of_constants(const Grader *grader, Clauses clauses);

/* C' is a constant of its own. */
const Expr *with_primed_constants(const Grader *grader, const Expr *expr);

/* The unknown with a subscript that marks a part of it, as y_h and y_p have. */
bool is_part_of_unknown(const Grader *grader, const char *name);

/* Refuses a letter that would pass for a constant, and cannot be meant as one. */
void check_letters(const Grader *grader, const Expr *expr);

#endif
