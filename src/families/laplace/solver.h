/* One problem while it is being solved. Each `need_` function writes its steps once, onto the page of the ask
 * that needs them first. */
#ifndef ODESHEET_LAPLACE_SOLVER_H
#define ODESHEET_LAPLACE_SOLVER_H

#include "answer/answering.h"
#include "technique/laplace/equation.h"
#include "technique/laplace/stages.h"

typedef enum {
    LAPLACE_SOLUTION,
    LAPLACE_TRANSFORM,
    LAPLACE_INVERSE,
    LAPLACE_STEPS,
    LAPLACE_CONVOLUTION,
    LAPLACE_TRANSFER,
    LAPLACE_IMPULSE_RESPONSE,
    LAPLACE_EQUATION,
    LAPLACE_VALUE,
    LAPLACE_ASK_COUNT
} LaplaceAsk;

extern const AskRow laplace_asks[LAPLACE_ASK_COUNT + 1];

static inline LaplaceAsk laplace_ask_of(const Answer *answer)
{
    return (LaplaceAsk)(answer->ask.row - laplace_asks);
}

/* A function or a transform that is a problem by itself. */
typedef struct {
    NamePair names;
    Original original; /* as far as it has been rewritten; of a transform, only the value is set */
    Known transform, function;
    Bursts bursts; /* of a function, or of one period of it */
    Image image;   /* of a transform */
} Exercise;

typedef struct {
    Writer *writer;
    Problem *problem;
    Solved *solved;
    Laplace *laplace;
    const LinearOde *ode; /* NULL for an exercise */
    bool modelled;
    Exercise exercise;
    LaplaceSolution whole, struck; /* the equation as it is, and under a unit impulse */
} LaplaceSolver;

/* In equations.c. */
void need_equation_transform(LaplaceSolver *s, LaplaceSolution *e);
void need_equation_solution(LaplaceSolver *s, LaplaceSolution *e);
void show_substitution(LaplaceSolver *s);

/* In facts.c. */
void list_equation_facts(LaplaceSolver *s);

/* In exercises.c. */
void start_exercise(LaplaceSolver *s);
bool holds_convolution(const Expr *form);
void need_steps(LaplaceSolver *s);
void need_transform(LaplaceSolver *s);
/* The inverse of a transform, a convolution worked out, or else the function as it was typed. */
void need_function(LaplaceSolver *s);
/* Whether the transform that is inverted holds an exponential. */
bool has_delay(const LaplaceSolver *s);
/* 1 - e^(-Ts) */
const Expr *period_divisor(const LaplaceSolver *s);

/* In mistakes.c. */
Mistakes laplace_mistakes(void *solver, const Answer *answer);
Reply laplace_reply(void *solver, const Answer *answer, Lapses lapses);

#endif
