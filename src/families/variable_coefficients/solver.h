/* One problem while it is being solved. Each `need_` function writes its steps once, onto the page of the ask
 * that needs them first. */
#ifndef ODESHEET_VARIABLE_SOLVER_H
#define ODESHEET_VARIABLE_SOLVER_H

#include "answer/answering.h"
#include "families/variable_coefficients/equation.h"
#include "technique/characteristic.h"
#include "technique/constants.h"

typedef enum {
    BY_FACTOR,
    BY_PARAMETERS,
    BY_EULER,
    BY_REDUCTION,
    BY_SERIES,
    LINEAR_METHOD_COUNT,
    BY_CHECKING
} LinearMethod;

typedef enum {
    LINES_EQUATION,
    LINES_ROOTS,
    LINES_HOMOGENEOUS,
    LINES_FACTOR,
    LINES_REDUCED,
    LINES_WRONSKIAN,
    LINES_INTEGRALS,
    LINES_PARTICULAR,
    LINES_RECURRENCE,
    LINES_SERIES,
    LINES_CONSTANTS,
    LINE_KINDS
} LineKind;

typedef enum {
    LINEAR_SOLUTION,
    LINEAR_PARTICULAR,
    LINEAR_HOMOGENEOUS,
    LINEAR_WRONSKIAN,
    LINEAR_VERIFY,
    LINEAR_INTERVAL,
    LINEAR_EQUATION,
    LINEAR_VALUE,
    LINEAR_ASK_COUNT
} LinearAsk;

extern const AskRow linear_asks[LINEAR_ASK_COUNT + 1];

static inline LinearAsk linear_ask_of(const Answer *answer)
{
    return (LinearAsk)(answer->ask.row - linear_asks);
}

typedef struct {
    Writer *writer;
    Problem *problem;
    Solved *solved;
    Equation *equation;
    Algebra *algebra;
    Integrator integrator;
    Standard standard;
    const Expr *y_h, *y_p;
    Strings constants;
    Functions known;
    Steps model;

    LinearMethod method; /* the first that was shown */
    bool done[LINEAR_METHOD_COUNT];
    Characteristic roots; /* if the basis has come from them */
    Functions basis;
    Function particular;
    Known homogeneous, general, solution;
    Formula value; /* of the solution */
    Fitting fitting;
    int terms; /* of a series, whose `value` is then cut short */
    Relations lines[LINE_KINDS];

    Step *opening; /* it and these speak of the interval, which is known only at the end */
    Steps validities;
    bool standard_shown, constant_methods_shown, known_solve, concluded;
    bool renamed; /* the constants of the basis are not those of the last line */
} LinearSolver;

/* In opening.c. */
void start_linear(LinearSolver *s);
/* One side less the other, the way round that the coefficients were read. */
const Expr *oriented_statement(const LinearSolver *s);
void need_interval(LinearSolver *s);
/* The equation, unless it was typed so. The second names the interval first. */
void need_standard_line(LinearSolver *s);
void need_standard_form(LinearSolver *s);
/* Opens a step that will say where the answer holds. */
void state_validity(LinearSolver *s);
void settle_interval(LinearSolver *s);
/* Adds the claim that was written last to a marker's lines. */
void mark_last(LinearSolver *s, LineKind kind);

/* In methods.c. */
const char *linear_method_word(int index);
/* LINEAR_METHOD_COUNT for a word that is none of ours, or where none fits. */
LinearMethod linear_method_named(const char *word);
LinearMethod usual_method(const LinearSolver *s);
const MethodWords *words_of_ask(const LinearSolver *s, const Answer *answer);
void screen_linear_methods(const LinearSolver *s, const MethodWords *words);
/* Whether the answer is a series, and no closed form. */
bool is_by_series(const LinearSolver *s, const MethodWords *words);
void need_linear_basis(LinearSolver *s, const MethodWords *words);
void need_linear_particular(LinearSolver *s, const MethodWords *words);
/* After the solution, if it was asked for beside other methods. */
void need_linear_series(LinearSolver *s, const MethodWords *words);

/* In solution.c. */
/* The sum of each constant times its function, and the particular solution. */
const Expr *combination_form(Algebra *a, Strings constants, Formulas basis, Formula particular);
Formulas values_of(Algebra *a, Functions functions);
void show_homogeneous(LinearSolver *s, const char *phrase);
void need_linear_solution(LinearSolver *s, const MethodWords *methods);
/* The conditions as rows for the constants, as fitting_system has them. */
LinearSystem condition_rows(const LinearSolver *s, Formulas basis, Formula particular, bool tracked);
/* The solution with these values, which may hold the constants that stay free. */
const Expr *fitted_form(const LinearSolver *s, Formulas basis, Formula particular, const Scalar *values,
                        Formula *value);

/* In basis.c. */
void basis_from_constants(LinearSolver *s, Poly p);
void basis_from_indices(LinearSolver *s, const EulerForm *form);
void basis_from_known(LinearSolver *s);
/* The tree times what turns the standard form into the Cauchy-Euler form. */
const Expr *euler_multiple(LinearSolver *s, const EulerForm *form, const Expr *standard);
/* The real solutions that roots give, where each e^(rt) has this t. */
Formulas solutions_of_roots(Algebra *a, Factors factors, Formula t);

/* In constant_methods.c. False, with nothing written, unless the forcing is a quasi-polynomial in ln s. */
bool particular_by_exponential(LinearSolver *s, const EulerForm *form, const MethodWords *words,
                               Function *found);
/* Whether a method for constant coefficients can find that particular solution. */
bool constant_method_serves(const LinearSolver *s, const char *method);
/* False, with nothing written, unless such methods are asked for and the equation is one of theirs. */
bool particular_as_constant(LinearSolver *s, const MethodWords *words, Function *found);

/* In reduction.c. */
/* Returns a particular solution, or zero unless it is to be `forced`. */
Function reduce_order(LinearSolver *s, bool forced);

/* In substitution.c. */
/* Shows that a function solves the equation, or its homogeneous one. The open step gets it as {function}, and
 * displays its derivatives. The unknown is left bound to it. */
void show_put_in(LinearSolver *s, Function f, const Expr *name, bool forced);
bool solves(const LinearSolver *s, const Expr *function, bool forced);
/* Both add to the open step. The second refuses one that does not solve the homogeneous equation. */
void introduce_known(LinearSolver *s);
void need_known(LinearSolver *s);
/* y_1 for the index 0. */
const Expr *known_name(const LinearSolver *s, int index);
void check_authors_answer(LinearSolver *s);
void admit_supplied(LinearSolver *s, const Expr *function);
_Noreturn void refuse_supplied(const LinearSolver *s, const Expr *function, const char *complaint,
                               bool forced);
void refuse_unmet_conditions(const LinearSolver *s, const Expr *function);

/* In series.c. */
enum { HIGHEST_SERIES_DEGREE = 8 }; /* of the coefficients and the forcing */
/* Why it does not fit, or NULL. */
const char *series_obstacle(const LinearSolver *s);
/* Fills the slots {centre} and {power} of a prompt. */
void pose_series(LinearSolver *s);
/* `beside` a closed form it is held to that, and is not the answer. */
void solve_by_series(LinearSolver *s, bool beside);

/* In mistakes.c. */
Mistakes linear_mistakes(void *solver, const Answer *answer);
Reply linear_reply(void *solver, const Answer *answer, Lapses lapses);

#endif
