/* Where a problem's functions are elementary, a reply is right by its residual, its conditions and its
 * Wronskian. */
#include "answer/elementary_goal.h"
#include "calculus/elementary/trees.h"
#include "calculus/elementary/value.h"
#include "grading/judges/judges.h"
#include "notation/ranges.h"
#include "number/form.h"

Quasi elementary_likeness(const Scope *scope, const Expr *expr)
{
    enum { LEAST_RATE = 10000, RATES = 90000 };
    Field *field = scope->field;
    Domain domain = *scope->domain;
    domain.implies_bars = true;
    Algebra *a = algebra_new(scope, &domain);
    Formula f = formula_expanded(a, formula_read(a, expr));
    Quasi sum = {0};
    EACH (m, f) {
        int power = 0;
        bool natural = scalar_to_integer(monomial_exponent(*m, a->x), &power) && power >= 0 &&
                       power <= POLY_DEGREE_LIMIT;
        Monomial rest = natural ? monomial_without(a, *m, a->x) : *m;
        Scalar rate = scalar_integer(rest.count ? LEAST_RATE + (int)(powers_hash(a, rest) % RATES) : 0);
        sum = quasi_add(field, sum,
                        quasi_mode(field, poly_monomial(field, m->coefficient, natural ? power : 0), rate));
    }
    return sum;
}

/* A tree with its constants. */
typedef struct {
    Scope scope;
    Strings constants;
    Scalar value;
} Valued;

/* With no condition, one who leaves the bars off a logarithm has only chosen another interval. */
static Valued valued(const Grader *grader, const Expr *expr)
{
    Valued v = {with_free_constants(grader->scope, expr), free_names(&grader->scope, expr)};
    Domain *domain = arena_copy(grader->arena, v.scope.domain, sizeof *domain);
    domain->implies_bars = !grader->problem->conditions.count;
    v.scope.domain = domain;
    v.value = elementary_value(&v.scope, expr);
    return v;
}

/* e^(x^2 + C) stands for C e^(x^2) by custom. */
static Reach reach_of(Field *field, const Valued *reply)
{
    Reach reach = REACH_ALL;
    EACH (name, reply->constants) {
        Scalar constant = scalar_unknown(field, *name),
               direction = function_partial(field, reply->value, constant);
        EACH (other, reply->constants) {
            Scalar second = function_partial(field, direction, scalar_unknown(field, *other));
            if (scalar_is_zero(field, second))
                continue;
            if (other != name || !scalar_equal(field, second, direction))
                return REACH_UNKNOWN;
            reach = REACH_POSITIVE;
        }
    }
    return reach;
}

static void judge_generality(const Grader *grader, const Valued *reply, Verdict *verdict)
{
    Field *field = grader->field;
    Valued right = valued(grader, grader->goal->value);
    int order = typed_order(grader->problem, grader->scope.domain);
    int wanted = independent_constants(field, right.value, right.constants, order);
    int found = independent_constants(field, reply->value, reply->constants, order);
    if (found < wanted) {
        verdict->finding = FOUND_WRONG;
        if (reply->constants.count > found)
            REASON("reason.merged", found, {0});
        REASON(wanted > 1 ? "reason.few" : "reason.no-constant", wanted, {0});
        return;
    }
    Reach reach = wanted && reach_of(field, &right) == REACH_ALL ? reach_of(field, reply) : REACH_ALL;
    verdict->finding = reach == REACH_UNKNOWN ? FOUND_UNDECIDED : FOUND_RIGHT;
    if (reach != REACH_ALL)
        REASON(reach == REACH_UNKNOWN ? "reason.reach" : "remark.positive", 0, {0});
    if (grader->goal->any_one && found)
        REASON("remark.constants", 0, {0});
}

/* The degree of the first false term that a series goes on to, or 0. Substituting the series leaves `rest`.
 */
static int first_false_term(const Grader *grader, Scalar series, Scalar rest)
{
    Field *field = grader->field;
    int order = typed_order(grader->problem, grader->scope.domain);
    for (int degree = 0; !scalar_is_zero(field, series) && !scalar_is_zero(field, rest); degree++) {
        series = function_derivative(field, series);
        if (degree < order)
            continue;
        if (!scalar_is_zero(field, function_at_point(field, rest, grader->scope.domain->interval.anchor)))
            return degree;
        rest = function_derivative(field, rest);
    }
    return 0;
}

/* The series that each constant multiplies may stop at a degree of its own. */
static void judge_later_terms(const Grader *grader, const Valued *reply, Verdict *verdict)
{
    Field *field = grader->field;
    Scalar series = reply->value,
           rest = elementary_residual(grader->problem, reply->scope.domain, &grader->goal->residual, series);
    int degree = 0;
    for (int i = 0; i < reply->constants.count && !degree; i++) {
        Scalar constant = scalar_unknown(field, reply->constants.items[i]);
        degree = first_false_term(grader, function_partial(field, series, constant),
                                  function_partial(field, rest, constant));
        series = function_with(field, series, constant, SCALAR_ZERO);
        rest = function_with(field, rest, constant, SCALAR_ZERO);
    }
    degree = degree ? degree : first_false_term(grader, series, rest);
    if (!degree)
        return;
    *verdict = (Verdict){FOUND_WRONG, .nearly = true, .reply = verdict->reply};
    REASON("reason.later-term", degree, {0});
}

static void judge_solution(const Grader *grader, const Expr *value, Verdict *verdict)
{
    const Goal *goal = grader->goal;
    Valued reply = valued(grader, value);
    Scalar found;
    verdict->finding = FOUND_WRONG;
    if (!elementary_solves(grader->problem, reply.scope.domain, goal, reply.value)) {
        if (goal->terms)
            REASON("reason.terms", goal->terms - 1, {0});
        else
            REASON(goal->residual.reason, 0,
                   {"rest", leftover_form(grader->problem, &reply.scope, &goal->residual, value)});
        return;
    }
    const Condition *unmet =
        elementary_unmet(grader->problem, reply.scope.domain, goal->conditions, reply.value, &found);
    if (!unmet) {
        judge_generality(grader, &reply, verdict);
        if (goal->terms && verdict->finding == FOUND_RIGHT)
            judge_later_terms(grader, &reply, verdict);
        return;
    }
    REASON(scalar_holds(grader->field, found) & HOLDS_UNKNOWN ? "reason.condition.free" : "reason.condition",
           0, {"found", scalar_form(grader->field, found)});
    cite_in_reason(grader, verdict, "condition", unmet->stated);
}

/* A function that no equation pins down, such as a Wronskian. */
static void judge_plain_function(const Grader *grader, const Expr *value, Verdict *verdict)
{
    Field *field = grader->field;
    Scalar given = valued(grader, value).value, right = valued(grader, grader->goal->value).value;
    bool same = grader->goal->scalable
                    ? !scalar_is_zero(field, given) &&
                          scalar_is_zero(field, function_derivative(field, scalar_div(field, given, right)))
                    : scalar_equal(field, given, right);
    verdict->finding = same ? FOUND_RIGHT : FOUND_WRONG;
    if (!same)
        REASON("reason.function", 0, {0});
}

static Scalar difference_of(const Grader *grader, Scope scope, const char *unknown, const Relation *equation)
{
    Field *field = grader->field;
    scope_bind(&scope, unknown, denote_constant(function_unknown(field, grader->y->text, 0)));
    return evaluate_difference(&scope, equation->sides.items[0], equation->sides.items[1]).constant;
}

/* Two equations are the same if one is the other times a function of the variable. */
static void judge_equation(const Grader *grader, const Reply *reply, Verdict *verdict)
{
    Field *field = grader->field;
    Strings letters = {0};
    Scope scope = grader->scope;
    scope.new_letters = &letters;
    Scalar given = difference_of(grader, scope, reply->unknown, reply->equations.items);
    Scalar ratio =
        scalar_div(field, given, difference_of(grader, scope, grader->y->text, &grader->problem->typed));
    bool same = !scalar_is_zero(field, given);
    for (int order = function_order(field, grader->y->text); same && order >= 0; order--)
        same = scalar_is_zero(
            field, function_partial(field, ratio, function_unknown(field, grader->y->text, order)));
    Quasis conditions = meaning_of(grader, reply).conditions;
    if (!same)
        REASON("reason.equation.differs", 0, {0});
    else if (!same_conditions(field, conditions, grader->right.conditions))
        REASON("reason.equation.conditions", conditions.count, {0});
    verdict->finding = verdict->reasons.count ? FOUND_WRONG : FOUND_RIGHT;
}

void judge_elementary(const Grader *grader, const Reply *reply, Verdict *verdict)
{
    const Goal *goal = grader->goal;
    if (goal->kind == GOAL_EQUATION) {
        judge_equation(grader, reply, verdict);
    } else if (goal->kind == GOAL_SYSTEM) {
        judge_rewritten(grader, reply, verdict);
    } else if (grader->scope.domain->supplied) {
        judge_substituted(grader, reply->value, verdict);
    } else if (goal->words) {
        verdict->finding = FOUND_WRONG;
        REASON("reason.unsolvable", 0, {0});
    } else {
        (goal->residual.reason ? judge_solution : judge_plain_function)(grader, reply->value, verdict);
    }
    /* A decimal may stand for e or ln 2, and nothing here can tell. */
    if (verdict->finding == FOUND_WRONG && reply->value && goal->value && has_decimal(reply->value) &&
        !grader->problem->statement.decimals) {
        *verdict = (Verdict){FOUND_UNDECIDED, .reply = verdict->reply};
        REASON("reason.decimals", 0, {0});
    }
}

Verdict judge_interval(const Grader *grader, const Text *typed)
{
    const Interval *right = grader->goal->interval;
    const Expr *form = read_range(grader->work, typed, &grader->problem->statement.vocabulary);
    Interval given = interval_typed(&grader->scope, form);
    bool same = intervals_same(grader->field, &given, right);
    Verdict judged = {same && !(form->order & ~(INTERVAL_FROM | INTERVAL_TO)) ? FOUND_RIGHT : FOUND_WRONG,
                      .restated = true};
    Verdict *verdict = &judged;
    if (verdict->finding == FOUND_WRONG)
        REASON(same ? "reason.interval.closed" : "reason.interval", 0, {0});
    return judged;
}
