/* What the files of this folder share: one question being graded, and the exact meaning of a reply. */
#ifndef ODESHEET_GRADING_GRADER_H
#define ODESHEET_GRADING_GRADER_H

#include "calculus/group.h"
#include "calculus/transform.h"
#include "grading/grade.h"
#include "grading/range.h"

/* What a reply denotes. The fields that are not of its kind are zero. */
typedef struct {
    const char *words;
    Range range;       /* a function, a number, or an equation's forcing */
    Poly op;           /* monic: an annihilator, or an equation's left side */
    Quasis conditions; /* each as a function, so that a hull can tell whether two lists say the same */
    Quasi kernel;      /* of an equation's convolution */
    const Transform *transform;
} Meaning;

typedef struct {
    Work *work;
    Arena *arena;
    Field *field;
    const Solved *solved;
    const Problem *problem;
    const Answer *answer;
    const Goal *goal;
    const Expr *x, *y; /* the variable and the unknown */
    Scope scope;       /* the solved problem's */
    Meaning right;     /* that of the right answer */
    /* The digits that a rounded number needs. With 0, any decimal passes for all that rounds to it: a choice
     * is offered as wrong only if it is wrong even so. The choices of a seed depend on that rule. */
    int digits;
} Grader;

/* It lacks the meaning of the right answer. */
Grader grader_of(Work *work, const Solved *solved, const Answer *answer);

/* Runs a task on a grader for the answer, with an allowance of work of its own. False if the task was
 * refused; `obstacle` then says why, and the work has no new fault. */
typedef void GraderTask(Grader *grader, void *data);
bool grader_run(Work *work, const Solved *solved, const Answer *answer, GraderTask *task, void *data,
                Fault *obstacle);

/* Likewise within a run, and on its allowance. `obstacle` may be NULL. */
bool grader_try(Grader *grader, GraderTask *task, void *data, Fault *obstacle);

/* A copy that outlives the try that it was found in. */
Fault fault_kept(Arena *arena, const Fault *fault);

/* The reply that the family's own working leads to, with a mistake or with none. */
Reply grader_attempt(const Grader *grader, const Mistake *mistake, int variant);
Mistakes grader_mistakes(const Grader *grader);

/* The range of a tree over its free names. */
Range range_of_tree(Scope scope, const Expr *expr);

Meaning meaning_of(const Grader *grader, const Reply *reply);
bool meaning_same(const Grader *grader, const Meaning *a, const Meaning *b, Quasis slack);
bool same_conditions(Field *field, Quasis a, Quasis b);

/* The reply as a key or a list of choices displays it: y = ..., or with ≈ if it is `rounded`. */
Step *reply_step(Arena *arena, const Goal *goal, const Reply *reply);

/* Never refuses, and names no mistake. */
Verdict judge(Grader *grader, const Reply *reply);

void judge_transform(const Grader *grader, const Reply *reply, Verdict *verdict);
/* The tree with each ± taken as one sign. It is the same tree if it has none. */
const Expr *with_sign(Arena *arena, const Expr *expr, bool minus);
/* y^(k)(a) becomes x^k e^(ax). The right side goes with e^(ix), as no point is imaginary. */
Quasi condition_as_function(Field *field, const Condition *condition);

/* In systems.c. */
static inline bool wants_system(const Goal *goal)
{
    return goal->kind == GOAL_SYSTEM || (goal->kind == GOAL_EQUATION && goal->statement);
}
Meaning meaning_of_system(const Grader *grader, const Reply *reply);
Meaning meaning_of_spectrum(const Grader *grader, Relations lines);
void judge_system(const Grader *grader, const Reply *reply, Verdict *verdict);
void judge_spectrum(const Grader *grader, const Reply *reply, Verdict *verdict);
/* True, with the verdict, if it is not a vector or a matrix of the right size, or should be none. */
bool explain_shape(const Grader *grader, const Expr *value, Verdict *verdict);
/* These name the first equation that leaves something, and the first entry of a matrix that is off. */
void explain_system_leftover(const Grader *grader, const Range *range, Quasi rest, Verdict *verdict);
void explain_entry(const Grader *grader, Quasi stray, Verdict *verdict);

/* The verdict on a function whose values are all wanted. */
void judge_reach(const Grader *grader, const Range *range, Verdict *verdict);

typedef struct {
    const char *slot;
    const Expr *expr;
} Mention;

/* A zeroed mention ends the list. A long formula for the slot "rest" is left out, and PHRASE.brief is said
 * instead. REASON adds to `verdict`, by `grader`. */
void add_reason(const Grader *grader, Verdict *verdict, const char *phrase, int count,
                const Mention *mentions);
#define REASON(phrase, count, ...) add_reason(grader, verdict, phrase, count, (Mention[]){__VA_ARGS__, {0}})
/* Fills a slot of the last reason. */
void cite_in_reason(const Grader *grader, Verdict *verdict, const char *slot, Relation equation);

const Expr *form_of(const Grader *grader, Quasi f);

/* Gives `*copy` the part, unless that is the original's own. It copies the original if `*copy` is NULL. */
void replace_part(Arena *arena, const Expr *original, Expr **copy, int index, const Expr *part);

bool has_decimal(const Expr *expr);

typedef enum {
    ROUNDING_NONE,    /* no values near its decimals put it into the target */
    ROUNDING_UNSURE,  /* none were found, but the search was not complete */
    ROUNDING_MISSED,  /* some do, but are not what was typed; `culprit` is set if one is near */
    ROUNDING_UNSAID,  /* it is a whole number that would be right after ≈ */
    ROUNDING_ROUGH,   /* some do, but `culprit` has too few digits */
    ROUNDING_MATCHED, /* `range` is that of the answer with the exact values put in */
} RoundingKind;

typedef struct {
    RoundingKind kind;
    Range range;
    const Expr *culprit;
} Rounding;

/* Looks for exact numbers, each within half a unit of the last place of a decimal in the reply, that bring
 * all its values into the target. */
Rounding unround(Grader *grader, const Reply *reply, const Range *target, Quasis slack);

#endif
