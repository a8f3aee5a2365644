/* Reads what people type into trees. One grammar serves plain text, Unicode and LaTeX.
 *
 * Everything here runs under a work_attempt, and refuses with a caret what is malformed or has two
 * readings. Whether an equation is linear, or its forcing within reach, is decided later, on the tree. */
#ifndef ODESHEET_NOTATION_READ_H
#define ODESHEET_NOTATION_READ_H

#include "base/work.h"
#include "formula/expr.h"

/* How to mend a problem of a kind that odesheet does not solve. */
extern const char *const OUT_OF_REACH;

enum { MOST_NAMES = 100, MOST_LETTERS_IN_A_NAME = 12, LARGEST_SYSTEM = 6 };

/* A letter that a problem gives a value, as in "with tau = RC". */
typedef struct {
    const char *name;
    const Expr *value;
} Shorthand;

/* How the terms of a sequence are written: a(n), a_n or a[n]. */
typedef enum { INDEX_NONE, INDEX_BRACKETED, INDEX_LOWERED, INDEX_SQUARE } Indexing;

/* What the letters of one problem stand for. */
typedef struct {
    const char *unknown;
    const char *variable;
    const char *operator_letter; /* read as EXPR_OPERATOR; NULL where D is a letter like any other */
    Strings functions;           /* further names that take primes and arguments, such as y_p and p */
    Strings letters;             /* e or i here are plain letters, not the constants; Vin here is one name */
    LIST(Shorthand) shorthands;  /* each is read as its value */
    bool amplitudes; /* an answer's acos(2x) is a cos(2x), as no arc of the variable is a solution */
    bool steps;      /* u(t - 1), H(t - 1) and δ(t) in an answer are steps and impulses, and no products */
    const char *frequency; /* the variable of a transform that was typed, as a rule s; else NULL */
    Strings forcings; /* those of `functions` that the problem defines or leaves general; f(t) stays whole */
    Strings unknowns; /* those of a system, whose `unknown` is the vector of them all; else none */
    VectorMark vector_mark; /* how that vector's name is printed */
    Indexing indexing;      /* if there is any, the unknown is a sequence and the variable its index */
    int lag;                /* how many places before that index its earliest term lies */
} Vocabulary;

/* A function of t or a transform is stated as an equation between its name and its formula: f(t) = t e^t, or
 * F(s) = 1/s, whose left side is an EXPR_AT. The unknown of both is f. */
typedef enum { FORM_EQUATION, FORM_FUNCTION, FORM_TRANSFORM } StatementForm;

/* An equation and its conditions. y(x) is read as y, and y'(0) as an EXPR_AT. */
typedef struct {
    Vocabulary vocabulary;
    Relation equation;    /* two sides */
    Relations conditions; /* two sides or more each: y(0) = y'(0) = 0 is one */
    Spelling spelling;    /* the author's way with derivatives */
    bool decimals;        /* a decimal was typed */
    bool differentials;   /* it was typed as M dx + N dy = 0, and has been divided by dx */
    StatementForm form;
    Relations definitions; /* f(t) = ... for each function that the equation names, as an EXPR_AT too */
    Relation periodicity;  /* f(t + T) = f(t), for the last function that is defined; no sides if not said */
    Relations equations;   /* a system's, as typed; `equation` is then all of it, between two vectors */
    const char *input;     /* a forcing that is left general, such as the f of x'' + x = f(t); or NULL */
    const Expr *range;     /* an EXPR_INTERVAL from a remark such as x > 0; or NULL */
    bool variable_unsaid;  /* nothing names or implies the variable, so it is the usual one for the unknown */
} Statement;

/* Conditions may follow the equation in its own text, and each of `conditions` may hold several.
 * `variable` is the author's choice, if its `chars` are set. `given` names letters that are known to be
 * constants, so that none of them is taken for the variable; one of several letters may be the unknown. */
Statement read_statement(Work *work, const Text *equation, Texts conditions, const Text *variable,
                         Strings given);

/* Reads a function of t or a transform, with its name or without. A text that is an equation for an unknown
 * function, or has conditions, is read as by read_statement. */
Statement read_subject(Work *work, StatementForm form, const Text *text, Texts conditions,
                       const Text *variable, Strings given);

const Expr *read_expression(Work *work, const Text *text, const Vocabulary *vocabulary);

/* One expression or a chain of them: an answer with its `y =`, an assumption, a printed line. */
Relation read_relation(Work *work, const Text *text, const Vocabulary *vocabulary);

/* The clauses of an answer, such as `x = A cos t, where A = 2`. Remarks that its constants are arbitrary, or
 * on where its variable lies, are left out. */
Relations read_relations(Work *work, const Text *text, const Vocabulary *vocabulary);

/* The name of one letter, however it is typed: `ω_0` and `\omega_{0}` both give "omega_0". */
const char *read_name(Work *work, const Text *text);

/* The same where a name is declared, so that it may have several letters: Vin. */
const char *read_declared_name(Work *work, const Text *text);

/* Each text may hold several, parted by commas. */
Strings read_declared_names(Work *work, Texts texts);

#endif
