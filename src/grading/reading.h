/* What a typed answer says. Its units are taken out (units.c), each clause is told by its name (labels.c),
 * the names that it defines are put in (definitions.c), and what is left are replies (reading.c). Everything
 * here refuses what it cannot read. */
#ifndef ODESHEET_GRADING_READING_H
#define ODESHEET_GRADING_READING_H

#include "grading/grader.h"

enum { MOST_CLAUSES = 120 };

typedef struct {
    Span span;
    unsigned measures; /* bit n stands for the Measure n */
    bool scaled;       /* as cm is, so that the number before it may be another than ours, and right */
    bool doubtful;     /* it may as well be an arbitrary constant */
} TypedUnit;

typedef LIST(TypedUnit) TypedUnits;

/* The text with spaces in the place of each unit that closes a formula. */
Text without_units(const Grader *grader, const Text *typed, TypedUnits *units);

/* The x or t that may stand for the problem's variable, or NULL. */
const char *other_variable(const Grader *grader);
/* The text with the problem's variable in the place of that. NULL unless it has only the other. */
const Text *in_own_variable(const Grader *grader, const Text *typed, const char *other);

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

typedef struct {
    LIST(Reply) replies;   /* one for each value that can be checked; the first is the answer proper */
    Exprs constants;       /* or else the values of the goal's constants, in the order of their names */
    const Expr *misnamed;  /* the name of another quantity, if the answer proper is given under it */
    const Expr *unchecked; /* the name of something else that is given, and whose value is not known */
    bool mismeasured;      /* a unit is that of another kind of quantity */
    bool restated;         /* the answer proper is not as it was typed */
    Fault doubt;           /* the reader's first warning; it has no message if there was none */
} AnswerReading;

AnswerReading read_answer(const Grader *grader, const Text *typed, TypedUnits units);

/* The clauses' values in the order of their names, if those are a series such as c_1, c_2 or A, B with one
 * name for each constant of the goal. */
Exprs values_of_constants(const Grader *grader, Clauses clauses);
Verdict judge_constants(Grader *grader, Exprs values);

/* Letters, in letters.c. Each of the next three returns the very tree if it has nothing to change. */

/* C' is a constant of its own. */
const Expr *with_primed_constants(const Grader *grader, const Expr *expr);
/* The e of ax^4 + ... + dx + e is a constant, and the I of D - I is the identity. */
const Expr *with_plain_letters(const Grader *grader, const Expr *expr);
/* ln C reaches all numbers, as C does, and |C| or sin C only some, as C^2 does. */
const Expr *with_like_reach(const Grader *grader, const Expr *expr);

/* The unknown with a subscript that marks a part of it, as y_h and y_p have. */
bool is_part_of_unknown(const Grader *grader, const char *name);

/* Refuses a letter that would pass for a constant, and cannot be meant as one. */
void check_letters(const Grader *grader, const Expr *expr);
/* For an answer that seems wrong. Refuses letters that were taken for constants, and may be something else.
 */
void check_constants(const Grader *grader, const Expr *expr);

#endif
