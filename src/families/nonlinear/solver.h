/* One problem while it is being solved.
 *
 * The methods take x and y for two variables. To the verifier y is an unknown function, so a line is tied to
 * the equation by being a multiple of y' - f. Once a line has been integrated, the verifier takes its
 * constant for the function of x and y that it equals. Each later line is then an identity. */
#ifndef ODESHEET_NONLINEAR_SOLVER_H
#define ODESHEET_NONLINEAR_SOLVER_H

#include "answer/answering.h"
#include "answer/curves.h"
#include "draw/generator.h"
#include "technique/integration/integrate.h"

/* LINEAR serves a linear equation that is here for its other asks. */
typedef enum { SEPARABLE, EXACT, BERNOULLI, HOMOGENEOUS, LINEAR, METHOD_COUNT } FirstOrderMethod;

typedef enum {
    FIRST_SOLUTION,
    FIRST_KIND,
    FIRST_EQUILIBRIA,
    FIRST_FIELD,
    FIRST_EULER,
    FIRST_HEUN,
    FIRST_RUNGE_KUTTA,
    FIRST_VALUE,
    FIRST_ASK_COUNT
} FirstOrderAsk;

extern const AskRow first_order_asks[FIRST_ASK_COUNT + 1];

static inline FirstOrderAsk first_order_ask_of(const Answer *answer)
{
    return (FirstOrderAsk)(answer->ask.row - first_order_asks);
}

typedef enum {
    STAGE_FORM,
    STAGE_EXACTNESS,
    STAGE_FACTOR,
    STAGE_INTEGRALS,
    STAGE_CONDITION,
    STAGE_EXPLICIT,
    STAGE_LOST,
    STAGE_COUNT
} FirstOrderStage;

/* Each of the tables has two stages after those: its first step, and its estimate. */
enum { TABLE_COUNT = FIRST_RUNGE_KUTTA - FIRST_EULER + 1 };

/* u' = g(x) h(u) */
typedef struct {
    const Base *u;
    Formula g, h;
} Separation;

typedef struct Potential Potential;

/* M + N y' = 0, which is exact once it is multiplied by the factor. */
typedef struct {
    Formula m, n;
    const Base *factor_of;  /* NULL if it needs none */
    Formula growth;         /* of the factor's logarithm */
    bool cleared;           /* M and N are those of the slope as one fraction */
    const Potential *tried; /* what was found as the method was tried */
} Exactness;

/* y' + p y = q y^n */
typedef struct {
    Formula p, q;
    Scalar n;
} Bernoulli;

/* y/x, (y - k)/(x - h), and ax + by + c */
typedef enum { OF_RATIO, OF_SHIFTED_RATIO, OF_LINE } SubstitutionKind;

/* v = inner(x, y), and y = outer(x, v). */
typedef struct {
    SubstitutionKind kind;
    Formula inner, outer;
    Formula slope; /* y' in terms of v */
    Separation separation;
} Substitution;

/* left = offset + C scale, where only `left` holds y. */
typedef struct {
    Formula left, offset, scale;
} Integral;

/* The equation for solutions that cannot be listed, as there are infinitely many of sin y = 0. */
typedef struct {
    Claim equation;
    Formula factor; /* its left side, in x and y */
} Unsolved;

typedef struct MethodRow MethodRow;

/* What one method comes to. */
typedef struct {
    const MethodRow *method;
    Integral integral;
    Known level;    /* it has no form where the author gave the solution explicitly */
    Claim implicit; /* with the constant's value, if a condition gives one */
    Exprs special;  /* the solutions that were met by the way */
    int announced;  /* how many of them the page has said might be lost */
    LIST(Unsolved) unsolved;
    Exprs lost; /* those of `special` that no constant gives */
    Exprs branches;
    Domain *interval; /* of the branch that meets the condition */
    bool steady;      /* the condition lies on one of `special` */
    bool doubtful;    /* and there the slope has no bounded derivative by y */
    Relations lines[STAGE_COUNT];
} Solution;

/* A value of y at which the slope of y' = f(y) may change its sign, or the end of the search for those. */
typedef struct {
    Scalar at;
    bool rounded;
    bool rests; /* it is an equilibrium */
} Divide;

typedef struct {
    const char *obstacle;
    LIST(Divide) divides; /* rising */
    bool algebraic;       /* they were found from the factors of the slope */
    int searched;         /* as in Curves */
} PhaseLine;

typedef struct {
    Writer *writer;
    Problem *problem;
    Solved *solved;
    Algebra *a;
    Integrator integrator;
    const Base *x, *y, *v;
    const Expr *constant, *first_constant;

    Relation equation;
    Formula m, n, slope; /* M + N y' = 0, as it was typed */
    Known normal;        /* y' - f */
    Curves curves;
    Scalar x0, y0;
    Interval stated; /* by a remark such as x > 0 */
    bool singular;   /* the equation gives no slope at the point of the condition */

    bool fits[METHOD_COUNT];
    bool leaves_integrals; /* one by x that no rule finds may stay in the answer */
    Separation separation;
    Exactness exactness;
    Bernoulli bernoulli, linear;
    Substitution substitution;

    const PhaseLine *phase_line;
    Relations first_steps[TABLE_COUNT];

    const Integral *mistaken; /* in a student's attempt, what stands in the place of a method's integral */

    Solution *solution; /* the first that was found */
    Solution *work;     /* the one being written */
    bool written;       /* the first is on a page */
} FirstOrder;

/* In equation.c. */
/* Reads the equation, names the constants, and tests the methods. */
void start_first_order(FirstOrder *s, Texts constant_names);

/* In working.c. */
/* False if the task is refused, which leaves no fault. */
bool attempt_quietly(const FirstOrder *s, void (*task)(void *data), void *data);
/* False too where that cannot be decided. */
bool proved_to_satisfy(const FirstOrder *s, const Relation *relation, const Expr *f);
bool try_value(const FirstOrder *s, const Expr *tree, Scalar *value);
const Expr *xy_form(const FirstOrder *s, Formula f);
/* Whether it is written with a minus in front. */
bool starts_with_minus(const FirstOrder *s, Formula f);
/* 0, 1, or 2 for anything higher: in the derivative, and with `unknown` in that name too. */
int degree_in_unknown(const Expr *expr, const char *unknown);
Formula in_factors(const FirstOrder *s, Formula f);
/* The powers that hold the variable, or the rest with the coefficient. */
Formula part_in(const FirstOrder *s, Monomial m, const Base *variable, bool holding);
/* Has the logarithms among its terms printed without bars. */
void drop_bars(const FirstOrder *s, Formula logs);
/* Puts a value in for a base. A logarithm that had no bars gains none. */
Formula with_base_replaced(const FirstOrder *s, Formula f, const Base *base, Formula value);
const Expr *partial_by(const FirstOrder *s, const Expr *f, const Base *by);
/* left = right, where left - right is `factor` times y' - f. */
Claim rearranged(const FirstOrder *s, Formula factor, const Expr *left, const Expr *right);
/* Says y = f, in a slot or displayed, and has it put into the equation. Leaves y unknown again. */
void put_solution(FirstOrder *s, const char *slot, const Expr *f);
/* The slope at a point, or not a number. */
double slope_at(const FirstOrder *s, double x, double y);
/* Makes the claim that was printed last a line of the marker's key. */
void mark_step(FirstOrder *s, FirstOrderStage stage);

/* In special.c. */
typedef struct {
    Scalars values;
    Formulas unsolved; /* the factors whose zeros cannot be listed */
} Zeros;

/* Of the factors that hold `u` alone. */
Zeros zeros_in(const FirstOrder *s, Formula f, const Base *u);
/* Keeps the solutions y = outer(u) on which `f` is zero. `meaning` is a tree for f. A phrase says them. */
void note_special(FirstOrder *s, const char *phrase, Formula f, const Expr *meaning, const Base *u,
                  Formula outer);
void note_constant_solutions(FirstOrder *s, const char *phrase);

/* Each method has a test, a function that says why it fits, one that tells whether its integrals can be
 * found, and its working as far as the Integral. */
struct MethodRow {
    const char *word;
    const char *failure; /* the test that an equation fails */
    bool (*fits)(FirstOrder *s);
    void (*recognise)(FirstOrder *s);
    bool (*succeeds)(FirstOrder *s);
    void (*work)(FirstOrder *s);
    const char *(*hint)(const FirstOrder *s);
    bool divides; /* by a function of y, so that constant solutions are noted first */
};

extern const MethodRow separable_method, exact_method, bernoulli_method, homogeneous_method, linear_method;
extern const MethodRow *const first_order_methods[METHOD_COUNT];

/* In separable.c. `rate` is du/dy. */
bool separate_variables(const FirstOrder *s, Formula slope, const Base *u, Separation *separation);
bool separation_succeeds(FirstOrder *s, const Separation *separation);
void work_separation(FirstOrder *s, const Separation *separation, Formula rate);

/* In integral.c. */
/* Whether a rule finds the integral by x, or it may stay as it is. */
bool integrates_by_x(FirstOrder *s, Formula f);
/* What clears the fractions and the leading minus of left = right + c, where that is worth a line; or 1. */
Scalar tidying_multiplier(const FirstOrder *s, Formula left, Formula right);
/* Multiplies the integral that was shown with the first constant. */
void rescale_integral(FirstOrder *s, Scalar multiplier);
const Expr *integral_right(const FirstOrder *s, const Integral *integral, const Expr *constant);
/* The function of x and y that its constant equals. */
Formula level_of(const FirstOrder *s, const Integral *integral);
/* Displays it under the open step, and makes it the solution's. */
void show_integral(FirstOrder *s, Integral integral, const Expr *constant);
/* Says left = right + c, and then brings it to its neatest form. */
void settle_constant(FirstOrder *s, Formula left, Formula right, Formula factor);
Scalar apply_condition(FirstOrder *s);

/* In isolate.c. */
typedef struct {
    Exprs branches;
    const char *phrase;
    Relation gathered; /* a line on the way; it may have no sides */
    Formulas limits;   /* the solution ends where one of them vanishes */
} Isolation;

/* Solves left = right for y. It has no branches where a student would not do that. */
Isolation isolate_unknown(const FirstOrder *s, Formula left, Formula right);

/* In branches.c. */
/* (centre + sign × root)/divisor. A negative order makes it the reciprocal of the root. */
typedef struct {
    Formula centre, radicand, divisor;
    int order;
} Radical;

/* The root is the one that is positive at the sample, if its order is even. */
const Expr *radical_tree(const FirstOrder *s, Radical radical, int sign);
const Expr *fraction_tree(const FirstOrder *s, Formula above, Formula below);
/* Whether a base other than an exponential has an exponent of that sign. */
bool has_powers(Algebra *a, Monomial m, int sign);
/* The most that can be taken out of all their terms, leaving no denominators. */
Formula common_to(const FirstOrder *s, const Formula *formulas, int count);

/* In supplied.c. Takes the author's answer for the solution, once it is proved to be one. */
Solution *work_supplied(FirstOrder *s);

/* In solution.c. */
Solution *work_method(FirstOrder *s, const MethodRow *method);
/* Finds the interval of the one explicit solution. It also ends where one of the limits vanishes. */
void bound_solution(FirstOrder *s, Formulas limits);

/* In methods.c. */
void test_methods(FirstOrder *s);
/* An equation that needs a factor is not exact, and one in ax + by + c is not homogeneous. */
bool is_of_kind(const FirstOrder *s, FirstOrderMethod method);
/* Writes the methods that the answer is to show, unless an earlier one has. Refuses if none fits. */
void need_first_order_solution(FirstOrder *s, const Answer *answer);
/* Finds it for the verifier alone. NULL if there is none. */
const Solution *find_solution(FirstOrder *s);

/* In result.c. */
void show_curve_check(FirstOrder *s, const char *phrase, const Expr *branch);
void show_level_check(FirstOrder *s, const Solution *solution);
void give_solution(FirstOrder *s, Answer *answer);
/* Displays the lines of the answer proper, and returns them. */
Relations show_curves(FirstOrder *s, const Solution *solution);
/* Whether there is one explicit solution, and it is proved to reach the point. */
bool solution_reaches(const FirstOrder *s, const Solution *solution, Scalar point);

/* In phase_line.c. */
/* Finds it once. */
const PhaseLine *phase_line_of(FirstOrder *s);
/* To nine places. */
Scalar decimal_near(Field *field, double value);

/* In equilibria.c and tables.c. */
void find_equilibria(FirstOrder *s);
int pose_equilibria(void *solver, const Answer *answer);
/* Fills the open step with the sentence that sorts them by their stability. */
void sort_equilibria(FirstOrder *s, Equilibria equilibria);
void answer_equilibria(void *solver, Answer *answer);
int pose_table(void *solver, const Answer *answer);
void answer_table(void *solver, Answer *answer);
/* A decimal if it ends soon. */
const Expr *plain_number(Writer *w, Scalar value);
/* Adds a cell to the open table: the value of `meaning`, rounded. */
void add_rounded_cell(Writer *w, const Expr *meaning, Scalar value);
March march_of(const FirstOrder *s, const Answer *answer);
const Scheme *scheme_of(FirstOrderAsk ask);
enum { TABLE_PLACES = 6, MOST_STRIDES = 100 };

/* In rivals.c. */
void list_rivals(FirstOrder *s, Curves *curves);

/* In mistakes.c. */
typedef enum {
    COUNTED_TWICE,
    FUNCTION_OMITTED,
    TERM_NEGATED,
    TERM_SCALED,
    PRODUCT_RULE_LOST,
    SIGN_LOST,
    NOT_INVERTED,
    DIFFERENTIATED,
    NOT_INTEGRATED,
    SLIP_IN_FACTOR,
    STEP_TOO_FEW,
    STEP_TOO_MANY,
    LATE_POINT,
    OTHER_SCHEME,
    DOWNHILL,
    WRONG_KIND,
    SIGNS_REVERSED,
    VARIABLES_SWAPPED,
    SLOPE_INVERTED,
    AXIS_MIRRORED,
    EQUILIBRIUM_MISSED,
} Slip;

const char *slip_name(Slip slip);
void list_misreadings(FirstOrder *s);
Mistakes first_order_mistakes(void *solver, const Answer *answer);
Reply first_order_reply(void *solver, const Answer *answer, Lapses lapses);

/* In draws.c. */
extern const ProblemGenerator first_order_generator;
extern const Appraisal first_order_appraisal;

#endif
