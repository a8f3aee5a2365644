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
/* Or on a new allowance. */
bool grader_try_afresh(Grader *grader, GraderTask *task, void *data, Fault *obstacle);

/* The reply that the family's own working leads to, with these mistakes in it. */
Reply grader_attempt(const Grader *grader, Lapses lapses);
Mistakes grader_mistakes(const Grader *grader);

/* The range of a tree over its free names. */
Range range_of_tree(Scope scope, const Expr *expr);

Meaning meaning_of(const Grader *grader, const Reply *reply);
/* Leaves the work for a goal that is curves. */
Meaning meaning_of_goal(const Grader *grader);
bool meaning_same(const Grader *grader, const Meaning *a, const Meaning *b, Quasis slack);
bool same_conditions(Field *field, Quasis a, Quasis b);

/* The reply as a key or a list of choices displays it: y = ..., or with ≈ if it is `rounded`. */
Step *reply_step(Arena *arena, const Goal *goal, const Reply *reply);

/* Never refuses, and names no mistake. */
Verdict judge(Grader *grader, const Reply *reply);

/* The tree with each ± taken as one sign. It is the same tree if it has none. */
const Expr *with_sign(Arena *arena, const Expr *expr, bool minus);
/* y^(k)(a) becomes x^k e^(ax). The right side goes with e^(ix), as no point is imaginary. */
Quasi condition_as_function(Field *field, const Condition *condition);

static inline bool wants_system(const Goal *goal)
{
    return goal->kind == GOAL_SYSTEM || (goal->kind == GOAL_EQUATION && goal->statement);
}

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

#endif
