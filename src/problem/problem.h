/* A problem as it is posed, whatever its family: its statement, its letters, and what is assumed of them. */
#ifndef ODESHEET_PROBLEM_PROBLEM_H
#define ODESHEET_PROBLEM_PROBLEM_H

#include "calculus/evaluate.h"
#include "calculus/jump_forms.h"
#include "notation/read.h"

enum { ORDER_LIMIT = 100 };

/* A value for a letter. It may use the letters that were given before it. */
typedef struct {
    const char *name;
    Text value;
} Given;

typedef LIST(Given) Givens;

typedef struct {
    Text equation;
    Texts conditions;
    Text variable;
    Texts assumptions;
    Texts letters;      /* names that are declared, such as Vin */
    Givens givens;      /* put in for their letters, in the printed statement too */
    StatementForm form; /* what `equation` is taken for, unless it is plainly an equation */
    Texts known;        /* solutions that the student is given */
    Text answer;        /* the author's solution, which stands in where no method finds one */
    bool as_system;     /* all that is asked is to write it as a system */
} Posed;

/* The sum of weight × y^(order)(point) over the terms is `value`. */
typedef struct {
    Scalar weight;
    int order;
    Scalar point;
    int component; /* from 1 in a system, and else 0 */
} ConditionTerm;

typedef struct {
    LIST(ConditionTerm) terms;
    Scalar value;
    Relation stated; /* as it is printed: two sides, whose difference is the sum less the value */
    Relation typed;
} Condition;

typedef LIST(Condition) Conditions;

typedef struct {
    Field *field;
    Statement statement;                         /* as it is printed */
    Relation typed;                              /* the equation */
    Relations typed_definitions;                 /* those of the statement, and then its periodicity */
    Relations typed_equations, typed_conditions; /* those of a system */

    Scope scope;           /* the variable, the letters, and the functions that are defined */
    Strings letters;       /* those that the printed statement holds */
    Strings given;         /* those that have values */
    JumpStyle jumps;       /* as the author writes them */
    Conditions conditions; /* once the family has read them; one for each entry of a vector */
    Relations assumptions; /* the author's */
    bool eliminated;       /* an assumed equation took a letter out, so the values are not as stated */
    bool has_givens;       /* the statement was typed with given letters, and is printed with their values */
    Texts known;           /* these three are as posed */
    Text answer;
    bool as_system;
} Problem;

/* Its trees alone. `names` are those that are declared or have values. */
Statement posed_statement(Work *work, const Posed *posed, Strings names);
/* Reads the trees and gives the letters their values. The equation itself is for its family to evaluate. */
Problem *problem_read(Work *work, const Posed *posed);
/* The problem's scope, with the unknown function of an equation left symbolic. */
Scope problem_open_scope(const Problem *problem);

/* How many unknowns a system has; 0 for any other problem. */
static inline int problem_size(const Problem *problem)
{
    return problem->statement.vocabulary.unknowns.count;
}
/* The name of the unknown function, or of the vector of a system. */
const Expr *problem_unknown(const Problem *problem);
/* Binds it to f, which for a system has components. */
void problem_bind_solution(const Problem *problem, Scope *scope, Quasi f);
/* The T of f(t + T) = f(t), as it was typed. */
Scalar problem_period(const Problem *problem);

/* y(0) = 1, y(0) = 0 has most likely lost a prime. */
void conditions_warn_of_repeats(const Problem *problem);
/* Whether all the conditions are at one point. There must be some. */
bool conditions_share_point(const Problem *problem);
/* Whether they give y, y', ... y^(order-1) at one point, each by itself. Those of a system never do. */
bool conditions_are_initial(const Problem *problem, int order);
int highest_condition_order(Conditions conditions);
/* Where a solution may be sought: the one point that the conditions or a remark choose, or else several, from
 * 0 to the right first. */
Scalars anchors_to_try(const Problem *problem);

/* The operator applied to `function`, in the given spelling: y'' + 3y', or (D^2 + 3D)y. */
const Expr *operator_form(const Problem *problem, Poly op, const Expr *function, Spelling spelling);

/* A derivative as it is written before a point: in dots if the problem is, and otherwise in primes. */
const Expr *sample_derivative(const Problem *problem, const Expr *function, int order);

/* D, or what stands in for it. */
const Expr *problem_operator_symbol(const Problem *problem);

/* Whether the name is the unknown, the variable or a letter. */
bool problem_uses(const Problem *problem, const char *name);

/* All that is printed of a statement, in order: its equations, any conditions, and its definitions. */
Relations statement_lines(Arena *arena, const Statement *statement, bool with_conditions);
/* The equation, and all the lines, as a question shows them: in differentials if it was typed so. */
Relation posed_equation(Arena *arena, const Statement *statement);
Relations posed_lines(Arena *arena, const Statement *statement);
/* Whether it cannot stand in a sentence, as it has definitions, pieces or a matrix. */
bool statement_is_tall(const Statement *statement);

/* Whether any line of it holds the name. */
bool statement_mentions(const Statement *statement, const char *name);

/* Puts the values of the given letters into the printed statement, which otherwise keeps the author's form. A
 * family calls it once it has evaluated the equation and the conditions, and so has met their faults. */
void problem_put_in_values(Problem *problem);
/* The same for any tree. */
const Expr *problem_with_values(const Problem *problem, const Expr *expr);

/* Stages of problem_read. */
void problem_assume(Problem *problem, Texts assumptions);
void problem_define(Problem *problem);
/* `scope` has the unknown function symbolic. */
void problem_read_conditions(Problem *problem, Scope scope);

#endif
