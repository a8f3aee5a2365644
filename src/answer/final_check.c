#include "answer/final_check.h"

#include "answer/curves.h"
#include "answer/elementary_goal.h"
#include "answer/loose_formulas.h"
#include "answer/substituted.h"
#include "calculus/memo.h"
#include "calculus/transform.h"
#include "derivation/verify.h"

typedef struct {
    const Solved *solved;
    Scope scope;
} FinalCheck;

static bool is_negligible(Field *field, Scalar a)
{
    enum { PLACES = 20 };
    Scalar squared = scalar_mul(field, a, scalar_conjugate(field, a));
    return scalar_sign(field,
                       scalar_sub(field, squared, scalar_pow(field, scalar_integer(10), -2 * PLACES))) ==
           SIGN_NEGATIVE;
}

static void check_conditions_met(const FinalCheck *check, const Goal *goal, const Expr *value, Quasi y)
{
    Field *field = check->scope.field;
    Scope scope = goal_scope(check->solved, goal);
    scope.checking = check->scope.checking;
    if (goal->rounded)
        y = evaluate_components(&scope, value);
    scope.bindings = check->solved->problem->scope.bindings;
    problem_bind_solution(check->solved->problem, &scope,
                          with_start(check->solved->problem, &goal->residual, y));
    EACH (condition, goal->conditions) {
        const Expr *const *sides = condition->typed.sides.items;
        Scalar excess =
            scalar_sub(field, evaluate_constant(&scope, sides[0]), evaluate_constant(&scope, sides[1]));
        if (goal->rounded ? !is_negligible(field, excess) : !scalar_is_zero(field, excess))
            scope_reject(&scope, value, NULL, "does not meet the conditions as they were typed");
    }
}

static void check_rest(const FinalCheck *check, const Goal *goal, const Expr *value, Quasi y)
{
    const Problem *problem = check->solved->problem;
    y = with_start(problem, &goal->residual, y);
    for (int order = poly_degree(residual_of(problem, &goal->residual).op); order > 0; order--) {
        if (!scalar_is_zero(problem->field, quasi_at(problem->field, y, SCALAR_ZERO)))
            scope_reject(&check->scope, value, NULL, "does not start from rest");
        y = quasi_derivative(problem->field, y, 1);
    }
}

static void check_image(const Scope *scope, const Expr *value, Transform image, const Expr *transform)
{
    if (!transform_equal(scope->field, image, transform_part(scope, transform, evaluate(scope, transform))))
        scope_reject(scope, value, NULL, "does not go with its transform");
}

/* Constants that were found numerically are left free for the equation, which then holds exactly. */
static void check_function(const FinalCheck *check, const Goal *goal, const Expr *value)
{
    if (check->scope.domain && check->scope.domain->supplied) {
        check_substituted(check->solved->problem, &check->scope, value);
        return;
    }
    Problem with_memo = *check->solved->problem, *problem = &with_memo;
    with_memo.scope.memo = check->scope.memo;
    if (check->scope.domain) {
        check_elementary(problem, check->scope, goal, value);
        return;
    }
    Scope scope = with_free_constants(check->scope, value);
    Quasi y = evaluate_components(&scope, value);
    if (problem->statement.form == FORM_TRANSFORM)
        check_image(&scope, value, transform_of(scope.field, y), problem->typed.sides.items[1]);
    else if (!quasi_is_zero(residual_at(problem, &goal->residual, y)))
        scope_reject(&scope, value, NULL, "does not solve the equation as it was typed");
    if (goal->conditions.count)
        check_conditions_met(check, goal, value, y);
    if (goal->residual.share == FORCING_STRUCK)
        check_rest(check, goal, value, y);
}

/* With F(s) for the transform of f, f(t + T) = f(t) has F(s)(1 - e^(-Ts)) as that of one period. */
static Transform periodic_transform(const Problem *problem, Quasi f)
{
    Field *field = problem->field;
    Scalar back = scalar_negate(field, problem_period(problem));
    Quasi one = quasi_constant(field, SCALAR_ONE),
          window = quasi_sub(field, one, jumps_step(field, scalar_negate(field, back)));
    return transform_div(field, transform_of(field, quasi_mul(field, f, window)),
                         (Transform){quasi_sub(field, one, quasi_atom(field, 0, back)), one});
}

static void check_transform(const FinalCheck *check, const Goal *goal, const Expr *value)
{
    const Problem *problem = check->solved->problem;
    if (goal->original != check->solved->solution.value)
        check_function(check, goal, goal->original);
    Scope scope = with_free_constants(check->scope, goal->original);
    Quasi f = evaluate_function(&scope, goal->original);
    bool periodic = problem->statement.periodicity.sides.count;
    check_image(&scope, value, periodic ? periodic_transform(problem, f) : transform_of(scope.field, f),
                value);
}

/* A real operator needs each root of the forcing, and its conjugate, once for each power that goes with it.
 */
static void check_annihilator(const FinalCheck *check, const Expr *value)
{
    Field *field = check->scope.field;
    Quasi forcing = residual_of(check->solved->problem, &(Residual){FORCING_WHOLE}).function;
    Poly op = evaluate_operator(&check->scope, value);
    int least = 0;
    EACH (mode, forcing) {
        int own = mode->factor.count,
            mirror = quasi_factor(field, forcing, scalar_conjugate(field, mode->rate)).count;
        least += (own > mirror ? own : mirror) * (mirror ? 1 : 2);
    }
    if (poly_degree(op) != least || !quasi_is_zero(quasi_apply(field, op, forcing)))
        scope_reject(&check->scope, value, NULL,
                     "is not the least annihilator of the forcing as it was typed");
}

/* What the box of a key holds, after any label. */
static const Expr *printed_answer(const FinalCheck *check, const Answer *answer)
{
    EACH (step, answer->result)
        EACH (claim, (*step)->claims)
            if (claim_is_displayed(claim))
                return claim->relation.sides.items[claim->relation.sides.count - 1];
    scope_reject(&check->scope, answer->goal.value, NULL, "is not printed");
}

/* A box may use names that the result defines under it, as in cos(2t - φ) with φ = arctan 3. */
static bool abbreviates_goal(const FinalCheck *check, const Answer *answer, const Expr *printed)
{
    Scope scope = with_free_constants(check->scope, answer->goal.value);
    Quasi graded = evaluate_function(&scope, answer->goal.value);
    EACH (step, answer->result)
        EACH (claim, (*step)->claims) {
            Exprs sides = claim->relation.sides;
            if (!claim->hidden && sides.count > 1 && sides.items[0]->kind == EXPR_NAME &&
                sides.items[sides.count - 1] != printed)
                scope_bind(&scope, sides.items[0]->text, evaluate(&scope, sides.items[1]));
        }
    return quasi_equal(scope.field, evaluate_function(&scope, printed), graded);
}

static void check_answer(const FinalCheck *check, const Answer *answer)
{
    const Goal *goal = &answer->goal;
    if (!goal->value || goal->kind == GOAL_NUMBER)
        return;
    const Expr *value = goal->value, *printed = printed_answer(check, answer);
    if (printed != value && !(goal->kind == GOAL_FUNCTION && abbreviates_goal(check, answer, printed)))
        scope_reject(&check->scope, printed, NULL, "is not the answer that is graded");
    if (goal->kind == GOAL_OPERATOR)
        check_annihilator(check, value);
    else if (goal->kind == GOAL_TRANSFORM)
        check_transform(check, goal, value);
    else if (goal->kind == GOAL_FUNCTION && value != check->solved->solution.value)
        check_function(check, goal, value);
}

static void run(void *data)
{
    const FinalCheck *check = data;
    const Solved *solved = check->solved;
    check_loose_formulas(solved, &check->scope);
    if (solved->solution.curves)
        check_curves(solved->problem, check->scope.checking, solved->solution.curves);
    else
        check_function(check, &solved->solution, solved->solution.value);
    EACH (answer, solved->answers)
        check_answer(check, answer);
}

void final_check(const Solved *solved, Memo *memo)
{
    FinalCheck check = {solved, solved->scope};
    check.scope.checking = "final check";
    check.scope.memo = memo ? memo_for(&check.scope, memo) : NULL;
    verify_by(&check.scope, run, &check);
}
