/* A function is right if all that it ranges over is wanted, and if it ranges over all that is wanted. */
#include "grading/judges/judges.h"
#include "grading/rounding/rounding.h"
#include "number/approximate.h"

static bool explain_leftover(const Grader *grader, const Range *range, Verdict *verdict)
{
    const Residual *residual = &grader->goal->residual;
    Quasi rest = residual_at(grader->problem, residual, range->whole);
    if (quasi_is_zero(rest))
        return false;
    verdict->finding = FOUND_WRONG;
    if (problem_size(grader->problem))
        explain_system_leftover(grader, range, rest, verdict);
    else
        REASON(residual->reason, 0, {"rest", form_of(grader, rest)});
    return true;
}

static bool explain_condition(const Grader *grader, Quasi y, Verdict *verdict)
{
    Field *field = grader->field;
    Scope scope = grader->scope;
    problem_bind_solution(grader->problem, &scope, with_start(grader->problem, &grader->goal->residual, y));
    EACH (condition, grader->goal->conditions) {
        Scalar left = evaluate_constant(&scope, condition->stated.sides.items[0]);
        Scalar excess = scalar_sub(field, left, evaluate_constant(&scope, condition->stated.sides.items[1]));
        if (scalar_is_zero(field, excess))
            continue;
        verdict->finding = FOUND_WRONG;
        const Expr *found = scalar_form(field, left);
        REASON(scalar_holds(field, excess) & HOLDS_UNKNOWN ? "reason.condition.free" : "reason.condition", 0,
               {"found", found});
        cite_in_reason(grader, verdict, "condition", condition->stated);
        return true;
    }
    return false;
}

/* Whether a difference could be no more than the error of constants that were found numerically. */
static bool within_our_error(const Grader *grader, Quasi difference)
{
    Field *field = grader->field;
    if (!grader->goal->rounded || quasi_holds(field, difference) & (HOLDS_LETTER | HOLDS_UNKNOWN))
        return false;
    EACH (mode, difference)
        EACH (term, mode->factor)
            if (scalar_to_double(field, scalar_mul(field, *term, scalar_conjugate(field, *term))) > 1e-30)
                return false;
    return true;
}

/* For a function that leaves the goal by `stray`. */
static void judge_stray(const Grader *grader, const Range *range, Quasi stray, Verdict *verdict)
{
    if (grader->goal->residual.reason) {
        /* A goal with rounded constants differs even from the exact solution, which passes both tests. */
        if (!explain_leftover(grader, range, verdict) && !explain_condition(grader, range->whole, verdict))
            verdict->finding = grader->goal->rounded ? FOUND_RIGHT : FOUND_UNDECIDED;
    } else if (!within_our_error(grader, stray)) {
        verdict->finding = FOUND_WRONG;
        if (grader->goal->kind == GOAL_NUMBER)
            REASON("reason.number", 0, {0});
        else if (grader->goal->kind == GOAL_MATRIX)
            explain_entry(grader, stray, verdict);
        else
            REASON("reason.differs", 0, {"rest", form_of(grader, stray)});
    }
}

static bool trial_works(const Grader *grader, const Range *range, Poly p)
{
    Field *field = grader->field;
    Hull images = {0};
    EACH (direction, range->directions)
        hull_add(field, &images, quasi_apply(field, p, *direction));
    return !hull_add(field, &images, residual_at(grader->problem, &grader->goal->residual, range->base));
}

static void judge_trial(const Grader *grader, const Range *range, Quasi stray, Verdict *verdict)
{
    Field *field = grader->field;
    judge_reach(grader, range, verdict);
    if (verdict->finding != FOUND_WRONG && !quasi_is_zero(stray)) {
        *verdict = (Verdict){FOUND_WRONG, .reply = verdict->reply};
        REASON("reason.trial.spare", 0, {"term", form_of(grader, stray)});
    }
    Poly p = residual_of(grader->problem, &grader->goal->residual).op;
    const Quasi *idle = NULL;
    EACH (direction, range->directions)
        if (!idle && quasi_is_zero(quasi_apply(field, p, *direction)))
            idle = direction;
    if (idle)
        REASON("remark.idle", 0, {"term", form_of(grader, *idle)});
    verdict->arguable = verdict->finding == FOUND_WRONG && trial_works(grader, range, p);
    if (verdict->arguable)
        REASON("remark.works", 0, {0});
}

static void judge_range(const Grader *grader, const Range *range, Verdict *verdict)
{
    Field *field = grader->field;
    const Range *goal = &grader->right.range;
    Quasi stray = hull_reduce(field, hull_of(field, goal->directions, grader->goal->slack),
                              quasi_sub(field, range->whole, goal->base));
    if (grader->goal->kind == GOAL_SPAN)
        judge_trial(grader, range, stray, verdict);
    else if (grader->goal->words || !quasi_is_zero(stray))
        judge_stray(grader, range, stray, verdict);
    else
        judge_reach(grader, range, verdict);
}

/* For a function that is not right as it stands. */
static void judge_decimals(Grader *grader, Verdict *verdict)
{
    Rounding rounding = unround(grader, &verdict->reply, &grader->right.range, grader->goal->slack);
    if (rounding.kind == ROUNDING_MISSED && rounding.culprit) {
        verdict->reasons.count = grader->goal->kind == GOAL_NUMBER ? 0 : verdict->reasons.count;
        REASON("reason.digits", 0, {"decimal", rounding.culprit});
    } else if (rounding.kind == ROUNDING_UNSURE) {
        *verdict = (Verdict){FOUND_UNDECIDED, .reply = verdict->reply};
        REASON("reason.decimals", 0, {0});
    } else if (rounding.kind == ROUNDING_UNSAID) {
        *verdict = (Verdict){FOUND_UNDECIDED, .reply = verdict->reply};
        REASON("reason.whole", 0, {0});
    } else if (rounding.kind >= ROUNDING_ROUGH) {
        *verdict = (Verdict){FOUND_UNDECIDED, .reply = verdict->reply};
        judge_range(grader, &rounding.range, verdict);
        if (verdict->finding == FOUND_RIGHT)
            verdict->finding = FOUND_ROUNDED;
        if (verdict->finding == FOUND_ROUNDED && rounding.kind == ROUNDING_ROUGH && rounding.culprit) {
            *verdict = (Verdict){FOUND_WRONG, .nearly = true, .rough = true, .reply = verdict->reply};
            REASON(grader->digits == DIGITS_EXACT ? "reason.inexact" : "reason.rough", grader->digits,
                   {"decimal", rounding.culprit});
        }
    }
}

static int count_waves(const Grader *grader, const Expr *expr)
{
    bool wave = expr->kind == EXPR_CALL && (expr->function == CALL_SIN || expr->function == CALL_COS);
    int count = (wave || expr->kind == EXPR_I) && (!wave || expr_mentions(expr, grader->scope.variable));
    for (int i = 0; i < expr->count; i++)
        count += count_waves(grader, expr->parts[i]);
    return count;
}

/* The arithmetic's constants are real, but one who writes Re(C e^(ix)) means a complex C. */
static void refuse_complex_constants(const Grader *grader, const Expr *expr)
{
    bool part = expr->kind == EXPR_CALL && (expr->function == CALL_RE || expr->function == CALL_IM);
    if (part && free_names(&grader->scope, expr).count)
        scope_reject(&grader->scope, expr, NULL, "takes a part of a constant that may be complex");
    for (int i = 0; i < expr->count; i++)
        refuse_complex_constants(grader, expr->parts[i]);
}

static void reject_form(const Grader *grader, const char *reason, Verdict *verdict)
{
    verdict->finding = FOUND_WRONG;
    verdict->rough = true;
    REASON(reason, 0, {0});
}

void judge_function(Grader *grader, const Expr *value, Verdict *verdict)
{
    refuse_complex_constants(grader, value);
    if (explain_shape(grader, value, verdict))
        return;
    Range range = range_of_tree(grader->scope, value);
    judge_range(grader, &range, verdict);
    if (verdict->finding != FOUND_RIGHT && !grader->goal->words)
        judge_decimals(grader, verdict);
    if (grader->goal->phased && verdict_accepts(verdict) &&
        count_waves(grader, value) > count_waves(grader, grader->goal->value))
        reject_form(grader, "reason.form", verdict);
    if (grader->goal->stepped && verdict_accepts(verdict) && expr_holds(value, EXPR_PIECES))
        reject_form(grader, "reason.pieces", verdict);
    if (grader->problem->statement.form == FORM_FUNCTION && verdict_accepts(verdict) &&
        (expr_holds(value, EXPR_CONVOLUTION) || expr_holds(value, EXPR_DEFINITE)))
        reject_form(grader, "reason.integral", verdict);
}
