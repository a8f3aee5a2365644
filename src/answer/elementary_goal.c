#include "answer/elementary_goal.h"

#include "calculus/elementary/calls.h"
#include "calculus/elementary/trees.h"
#include "calculus/elementary/value.h"
#include "number/linear.h"

static Scope scope_with(const Problem *problem, const Domain *domain, Denotation y)
{
    Scope scope = problem->scope;
    scope.domain = domain;
    scope_bind(&scope, domain->unknown, y);
    return scope;
}

static Scalar difference_at(const Problem *problem, const Domain *domain, Denotation y)
{
    Scope scope = scope_with(problem, domain, y);
    return evaluate_difference(&scope, problem->typed.sides.items[0], problem->typed.sides.items[1]).constant;
}

Scalar elementary_residual(const Problem *problem, const Domain *domain, const Residual *residual, Scalar y)
{
    Scalar difference = difference_at(problem, domain, denote_constant(y));
    if (residual->share != FORCING_LEFT_OUT)
        return difference;
    return scalar_sub(problem->field, difference,
                      difference_at(problem, domain, denote_constant(SCALAR_ZERO)));
}

int typed_order(const Problem *problem, const Domain *domain)
{
    Field *field = problem->field;
    Scalar difference = difference_at(problem, domain, denote_unknown_function(field));
    int order = function_order(field, domain->unknown);
    while (order > 0 &&
           scalar_is_zero(
               field, function_partial(field, difference, function_unknown(field, domain->unknown, order))))
        order--;
    return order;
}

bool elementary_solves(const Problem *problem, const Domain *domain, const Goal *goal, Scalar y)
{
    Field *field = problem->field;
    Scalar rest = elementary_residual(problem, domain, &goal->residual, y);
    if (!goal->terms)
        return scalar_is_zero(field, rest);
    for (int power = typed_order(problem, domain); power < goal->terms; power++) {
        if (!scalar_is_zero(field, function_at_point(field, rest, domain->interval.anchor)))
            return false;
        rest = function_derivative(field, rest);
    }
    return true;
}

static Formula with_unknown(Algebra *a, Formula difference, Formula y, int order)
{
    for (int k = 0; k <= order; k++, y = formula_derivative(a, y, a->x))
        difference =
            formula_with(a, difference, formula_unknown(a, a->domain->unknown, k).items[0].items[0].base, y);
    return difference;
}

const Expr *leftover_form(const Problem *problem, const Scope *scope, const Residual *residual,
                          const Expr *function)
{
    Domain domain = *scope->domain;
    Algebra *a = algebra_new(scope, &domain);
    Formula y = formula_read(a, function);
    int order = typed_order(problem, &domain);
    a->scope = scope_with(problem, &domain, denote_unknown_function(a->field));
    Formula left = formula_read(a, problem->typed.sides.items[0]);
    Formula difference = formula_sub(a, left, formula_read(a, problem->typed.sides.items[1]));
    Formula rest = with_unknown(a, difference, y, order);
    if (residual->share == FORCING_LEFT_OUT)
        rest = formula_sub(a, rest, with_unknown(a, difference, (Formula){0}, order));
    return formula_tree(a, formula_simplified(a, rest));
}

const Condition *elementary_unmet(const Problem *problem, const Domain *domain, Conditions conditions,
                                  Scalar y, Scalar *found)
{
    Scope scope = scope_with(problem, domain, denote_constant(y));
    EACH (condition, conditions) {
        *found = elementary_value(&scope, condition->typed.sides.items[0]);
        if (!scalar_equal(scope.field, *found, elementary_value(&scope, condition->typed.sides.items[1])))
            return condition;
    }
    return NULL;
}

int independent_constants(Field *field, Scalar y, Strings constants, int order)
{
    LinearSystem matrix = system_new(field, order, constants.count);
    for (int j = 0; j < constants.count; j++) {
        Scalar entry = function_partial(field, y, scalar_unknown(field, constants.items[j]));
        for (int i = 0; i < order; i++) {
            entry = i ? function_derivative(field, entry) : entry;
            system_row(matrix, i)[j] = entry;
        }
    }
    return system_rank(field, matrix);
}

void check_elementary(const Problem *problem, Scope scope, const Goal *goal, const Expr *value)
{
    if (!value || !goal->residual.reason)
        return;
    Strings constants = free_names(&scope, value);
    scope = with_free_constants(scope, value);
    Scalar y = elementary_value(&scope, value), found;
    if (!elementary_solves(problem, scope.domain, goal, y))
        scope_reject(&scope, value, NULL, "does not solve the equation as it was typed");
    if (elementary_unmet(problem, scope.domain, goal->conditions, y, &found))
        scope_reject(&scope, value, NULL, "does not meet the conditions as they were typed");
    if (goal->any_one || goal->conditions.count)
        return;
    int order = typed_order(problem, scope.domain);
    if (independent_constants(scope.field, y, constants, order) != order)
        scope_reject(&scope, value, NULL, "is not the general solution");
}
