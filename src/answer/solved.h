/* A solved problem. It stands alone: grading, marks, plots, JSON and exports read this, and know no family.
 * It lives in the arena of its problem. */
#ifndef ODESHEET_ANSWER_SOLVED_H
#define ODESHEET_ANSWER_SOLVED_H

#include "answer/goal.h"
#include "answer/request.h"
#include "derivation/named.h"

typedef struct {
    Ask ask;
    const Step *prompt; /* "Find the general solution of {equation}." */
    const Step *task;   /* the same with the equation left out, for a part or after the author's text */
    const Step *hint;
    Steps working; /* builds on the working of the answers before it */
    Steps result;  /* what a key prints; the first displayed claim, if any, is the answer proper */
    Goal goal;
    unsigned stages; /* those of its ask, unless the method that is shown has others */
} Answer;

/* One method's way to its result. */
typedef struct {
    const char *method;
    const Expr *particular;
    int effort;
    Steps steps; /* they stand in the working of an answer too */
} Derivation;

enum { MOST_STAGES = 16 };

/* Something that a marker gives points for. */
typedef struct {
    const char *name;       /* its key under `marks`, and the NAME of the phrase "stage.NAME" */
    int weight;             /* its usual share */
    const char *instead_of; /* the stage whose share under `marks` it takes, if it has no key of its own */
    bool copied;            /* it earns nothing where the student is shown the equation */
    bool reached;           /* this problem has it */
    Relations lines;        /* what the marker looks for; with none, the answer itself */
} Stage;

typedef enum {
    FACT_FORMULA,
    FACT_FORMULAS,
    FACT_WORD,
    FACT_WORDS,
    FACT_RELATION,
    FACT_NUMBER,
    FACT_NULL,
    FACT_RECORDS
} FactKind;

typedef struct Fact Fact;
typedef LIST(Fact) Facts;

/* A field of the problem in JSON and in templates, such as `basis`. */
struct Fact {
    const char *name;
    FactKind kind;
    union {
        const Expr *formula;
        Exprs formulas;
        const char *word;
        Strings words;
        const Relation *relation;
        int number;
        LIST(Facts) records;
    };
};

/* An oscillator m D^2 + c D + k of numbers, and the names of its response curve's axes. */
typedef struct {
    Poly op;
    const Expr *frequency, *amplitude;
} ResponseCurve;

/* What a plot shows. */
typedef struct {
    const char *obstacle; /* a phrase that says why there is nothing to draw, or NULL */
    Quasi solution;       /* real, and linear in the constants */
    Strings constants;
    Quasi steady;             /* what the solution settles to; zero if it does not */
    Quasi forcing;            /* drawn beside it, unless it is zero */
    bool from_zero;           /* nothing is known before 0 */
    Scalar end;               /* of the range that is known; zero if all is */
    Exprs components;         /* the names of those of the solution, which is then unique */
    const Portrait *portrait; /* drawn in the place of all that, or NULL */
    /* If it is set, `solution` is a constant that holds the variable: an elementary function on this
     * interval. */
    const struct Interval *interval;
    const struct Curves *curves;   /* if set, their direction field is drawn instead */
    const ResponseCurve *response; /* likewise */
} Figure;

/* Mistakes are tried by rank. A slip has too many forms to be recognised in a student's answer. */
typedef enum { RANK_ALWAYS, RANK_CLASSIC, RANK_COMMON, RANK_SLIP } Rank;

typedef struct {
    const char *name; /* the phrase "mistake.NAME" describes it */
    Rank rank;
    int variants;
    const void *row; /* the family's own */
    bool later;      /* than the first rule for choices, which never uses it */
} Mistake;
typedef LIST(Mistake) Mistakes;

typedef struct {
    const Mistake *mistake;
    int variant;
} Lapse;

/* The mistakes of one attempt, in the order of the family's list. */
typedef struct {
    Lapse items[2];
    int count;
} Lapses;

/* Works a question again as a student might. `solver` is the family's own, and nothing else looks inside. */
typedef struct {
    void *solver;
    /* Where several give the same reply, the first is the one that is named. */
    Mistakes (*mistakes)(void *solver, const Answer *answer);
    /* Where a mistake does not arise in this problem, it changes nothing, or the work is left.
     * All replies are written alike, so that the look of one gives nothing away. */
    Reply (*reply)(void *solver, const Answer *answer, Lapses lapses);
} Attempts;

/* No list of steps here but `steps` holds a hidden step, but steps do hold hidden claims. */
typedef struct {
    const Request *request;
    const char *family;
    const Problem *problem; /* its `statement` has the names, the equation and the conditions to print */
    Scope scope;            /* the problem's, with the names of its roots */
    Steps steps;            /* all that were verified, in order */
    NamedNumbers where;
    Relation range;       /* where the variable lies, to be printed with the equation; or no sides */
    Steps assumptions;    /* what is assumed of the letters; goes with the statement or the answers */
    LIST(Answer) answers; /* one for each ask */
    LIST(Derivation) derivations;
    LIST(Stage) stages; /* bit n of an answer's `stages` stands for item n */
    Facts facts;
    Goal solution; /* the whole solution, whatever was asked; the general one if none meets the conditions */
    Figure figure; /* if the request is `plotted` */
    const char *const *words; /* all that answer any ask of the family, and then NULL */
    Attempts attempts;
    bool stated; /* an answer has written the equation down */
} Solved;

/* Adds the stages of a family's table, each with its lines. One with none has not been reached. */
void add_marked_stages(Arena *arena, Solved *solved, const Stage *table, const Relations *lines, int count);
void add_formula_fact(Arena *arena, Solved *solved, const char *name, const Expr *formula);

/* NULL if it has none of that name. */
const Fact *solved_fact(const Solved *solved, const char *name);
/* The scope that a goal's value is read in. Names that it lacks are arbitrary constants. */
Scope goal_scope(const Solved *solved, const Goal *goal);

#endif
