/* An equation as formulas, and the interval that it is solved on. */
#ifndef ODESHEET_VARIABLE_EQUATION_H
#define ODESHEET_VARIABLE_EQUATION_H

#include "problem/problem.h"
#include "technique/linear/standard.h"

enum { HIGHEST_ORDER = 12, MOST_KNOWN = 5 };

/* A function that the author gives. */
typedef struct {
    const Expr *typed;
    Formula value;
} Supplied;

typedef struct {
    Problem *problem;
    Domain *domain;
    Algebra *algebra;
    int order;
    bool linear, negated;  /* the latter if the coefficients are those of the right side less the left */
    Formulas coefficients; /* a_0 first */
    Formula forcing;
    Interval
        continuous; /* where the equation itself is smooth, and can be solved for its highest derivative */
    LIST(Supplied) known;
} Equation;

/* Reads the conditions too. Refuses one at a singular point, or on the other side of one. */
Equation *equation_read(Problem *problem);

/* The author's answer, as a tree and as a formula. Refuses one that is not explicit. */
const Expr *equation_read_answer(Equation *e, Formula *value);

/* Narrows the interval to where a formula is smooth, and refuses conditions that it then leaves out. */
void equation_admit(Equation *e, const Expr *formula);

/* The scope of the equation's functions, with any other name in the tree as an arbitrary constant. */
Scope scope_with_constants(const Equation *e, const Expr *expr);

/* The equation as the sum of weights[k] s^k y^(k), where s is linear and is positive on the interval. */
typedef struct {
    Formula s;
    Scalar slope;
    Scalars weights;
    Formula multiplier; /* of the typed equation */
} EulerForm;

bool find_euler_form(const Equation *e, EulerForm *form);
/* The characteristic polynomial, if the coefficients are constant multiples of each other. */
bool find_constant_form(const Equation *e, Poly *p);
/* Its value at r, times s^r, is what the left side makes of s^r. */
Poly indicial_polynomial(Field *field, const EulerForm *form);

#endif
