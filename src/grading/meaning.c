/* What a reply denotes, and what the right answer does. */
#include "calculus/elementary/domain.h"
#include "grading/judges/judges.h"

Range range_of_tree(Scope scope, const Expr *expr)
{
    Strings names = free_names(&scope, expr);
    scope = with_free_constants(scope, expr);
    if (scope.domain)
        return range_of(scope.field,
                        (scope.domain->supplied ? substituted_likeness : elementary_likeness)(&scope, expr),
                        names);
    return range_of(scope.field, jumps_from_zero(scope.field, evaluate_components(&scope, expr)), names);
}

Quasi condition_as_function(Field *field, const Condition *condition)
{
    Quasi f = quasi_mode(field, poly_monomial(field, condition->value, 0), SCALAR_I);
    EACH (term, condition->terms)
        f = quasi_add(field, f,
                      quasi_like(field, &(Mode){term->point, .component = term->component},
                                 poly_monomial(field, term->weight, term->order)));
    return f;
}

/* `difference` is the equation's left side less its right. */
static Meaning meaning_of_statement(Field *field, Denotation difference, Conditions conditions)
{
    Scalar unit = poly_is_zero(difference.op) ? SCALAR_ZERO
                                              : scalar_div(field, SCALAR_ONE, poly_leading(difference.op));
    Quasi forcing =
        quasi_scale(field, jumps_from_zero(field, difference.function), scalar_negate(field, unit));
    Meaning meaning = {.range = {forcing, forcing},
                       .op = poly_scale(field, difference.op, unit),
                       .kernel = quasi_scale(field, kernel_part(difference), unit)};
    EACH (condition, conditions)
        PUSH(field->arena, meaning.conditions, condition_as_function(field, condition));
    return meaning;
}

static Meaning meaning_of_equations(const Grader *grader, const Reply *reply)
{
    Strings letters = {0};
    Scope scope = grader->scope;
    scope.new_letters = &letters;
    scope_bind(&scope, reply->unknown, denote_unknown_function(grader->field));
    const Relation *equation = &reply->equations.items[0];
    /* An equation among elementary functions has its conditions alone for a meaning. */
    Denotation difference =
        scope.domain ? denote_linear((Poly){0}, (Quasi){0})
                     : evaluate_difference(&scope, equation->sides.items[0], equation->sides.items[1]);
    if (!scope.domain && (difference.kind != DENOTES_LINEAR || poly_is_zero(difference.op)))
        work_refuse(grader->work, equation->span, NULL, "the unknown cancels out of this equation");
    scope.domain = NULL;
    Problem problem = {grader->field};
    problem.statement.conditions = (Relations){reply->equations.items + 1, reply->equations.count - 1};
    problem_read_conditions(&problem, scope);
    return meaning_of_statement(grader->field, difference, problem.conditions);
}

static Meaning meaning_of_operator(const Grader *grader, const Expr *expr)
{
    Strings letters = {0};
    Scope scope = grader->scope;
    scope.new_letters = &letters;
    Poly op = evaluate_operator(&scope, expr);
    return (Meaning){.op = poly_is_zero(op) ? op : poly_monic(grader->field, op)};
}

static Meaning meaning_of_transform(Scope scope, const Expr *expr)
{
    scope = with_free_constants(scope, expr);
    return (Meaning){
        .transform =
            denote_transform(scope.field, transform_part(&scope, expr, evaluate(&scope, expr))).transform};
}

Meaning meaning_of(const Grader *grader, const Reply *reply)
{
    if (reply->words)
        return (Meaning){reply->words};
    if (grader->goal->kind == GOAL_SPECTRUM)
        return meaning_of_spectrum(grader, reply->equations);
    if (wants_system(grader->goal))
        return meaning_of_system(grader, reply);
    if (!reply->value)
        return meaning_of_equations(grader, reply);
    if (grader->goal->kind == GOAL_OPERATOR)
        return meaning_of_operator(grader, reply->value);
    if (grader->goal->kind == GOAL_TRANSFORM)
        return meaning_of_transform(grader->scope, reply->value);
    return (Meaning){.range = range_of_tree(grader->scope, reply->value)};
}

bool same_conditions(Field *field, Quasis a, Quasis b)
{
    return range_same(field, &(Range){.directions = a}, &(Range){.directions = b}, (Quasis){0});
}

bool meaning_same(const Grader *grader, const Meaning *a, const Meaning *b, Quasis slack)
{
    Field *field = grader->field;
    if (a->transform && b->transform)
        return transform_equal(field, *a->transform, *b->transform);
    return same_string(a->words, b->words) && poly_equal(field, a->op, b->op) &&
           quasi_equal(field, a->kernel, b->kernel) && range_same(field, &a->range, &b->range, slack) &&
           same_conditions(field, a->conditions, b->conditions);
}

Meaning meaning_of_goal(const Grader *grader)
{
    const Goal *goal = grader->goal;
    const Problem *problem = grader->problem;
    if (goal->curves)
        work_leave(grader->work);
    if (goal->words || goal->interval)
        return (Meaning){goal->words};
    if (goal->kind == GOAL_SPECTRUM)
        return meaning_of_spectrum(grader, goal->lines);
    if (wants_system(goal)) {
        Relations lines = statement_lines(grader->arena, goal->statement, true);
        lines.count = goal->statement->equations.count + goal->statement->conditions.count;
        return meaning_of_system(grader, &(Reply){.equations = lines});
    }
    if (goal->kind == GOAL_EQUATION && grader->scope.domain)
        return meaning_of_statement(grader->field, denote_linear((Poly){0}, (Quasi){0}), problem->conditions);
    if (goal->kind == GOAL_EQUATION)
        return meaning_of_statement(grader->field, residual_of(problem, &(Residual){FORCING_WHOLE}),
                                    problem->conditions);
    if (goal->kind == GOAL_OPERATOR)
        return meaning_of_operator(grader, goal->value);
    if (goal->kind == GOAL_TRANSFORM)
        return meaning_of_transform(grader->scope, goal->value);
    return (Meaning){.range = range_of_tree(goal_scope(grader->solved, goal), goal->value)};
}
