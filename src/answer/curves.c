#include "answer/curves.h"

#include "answer/goal.h"
#include "calculus/elementary/value.h"

Stability stability_of(const Equilibrium *equilibrium)
{
    bool repels = equilibrium->below == SIGN_NEGATIVE || equilibrium->above == SIGN_POSITIVE;
    bool attracts = equilibrium->below == SIGN_POSITIVE || equilibrium->above == SIGN_NEGATIVE;
    return repels && attracts ? SEMISTABLE : attracts ? STABLE : repels ? UNSTABLE : ISOLATED;
}

static Scalar difference_of(const Scope *scope, const Relation *relation)
{
    return scalar_sub(scope->field, elementary_value(scope, relation->sides.items[0]),
                      elementary_value(scope, relation->sides.items[1]));
}

bool curve_satisfies(const Problem *problem, const Domain *domain, const Relation *relation, const Expr *f)
{
    Scope scope = problem_open_scope(problem);
    scope.domain = domain;
    scope = with_free_constants(scope, f);
    scope_bind(&scope, problem->statement.vocabulary.unknown, denote_constant(elementary_value(&scope, f)));
    return scalar_is_zero(scope.field, difference_of(&scope, relation));
}

bool level_is_constant(const Problem *problem, const Curves *curves, const Expr *level)
{
    Scope scope = problem_open_scope(problem);
    scope.domain = curves->domain;
    Field *field = scope.field;
    Scalar rate = function_unknown(field, problem->statement.vocabulary.unknown, 1);
    Scalar change = function_derivative(field, elementary_value(&scope, level));
    return !scalar_is_zero(field, change) &&
           scalar_is_zero(field, function_with(field, change, rate, elementary_value(&scope, curves->slope)));
}

static void check_level(const Problem *problem, const Scope *scope, const Curves *curves)
{
    Field *field = scope->field;
    Scalar rate = function_unknown(field, problem->statement.vocabulary.unknown, 1);
    Scalar slope = elementary_value(scope, curves->slope);
    if (!scalar_is_zero(field, function_with(field, difference_of(scope, &problem->typed), rate, slope)))
        scope_reject(scope, curves->slope, NULL, "is not the slope of the equation as it was typed");
    if (curves->level && !level_is_constant(problem, curves, curves->level))
        scope_reject(scope, curves->level, NULL, "does not tell the solutions apart");
}

void check_curves(const Problem *problem, const char *checking, const Curves *curves)
{
    Scope scope = problem_open_scope(problem);
    scope.domain = curves->domain;
    scope.checking = checking;
    check_level(problem, &scope, curves);
    EACH (f, curves->branches) {
        bool solves = curve_satisfies(problem, curves->domain, &problem->typed, *f);
        EACH (condition, problem->conditions)
            solves = solves && curve_satisfies(problem, curves->domain, &condition->typed, *f);
        if (!solves)
            scope_reject(&scope, *f, NULL, "does not solve the problem as it was typed");
    }
    EACH (f, curves->lost)
        if (!curve_satisfies(problem, curves->domain, &problem->typed, *f))
            scope_reject(&scope, *f, NULL, "does not solve the equation as it was typed");
}
