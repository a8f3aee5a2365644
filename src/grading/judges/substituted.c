/* Where the author's answer to a system or a recurrence is checked by substitution, so is a reply. */
#include "answer/substituted.h"
#include "grading/judges/judges.h"
#include "number/form.h"

/* That of a sequence has its first terms for coefficients. */
Quasi substituted_likeness(const Scope *scope, const Expr *expr)
{
    enum { TERMS = 4 };
    Field *field = scope->field;
    if (!expr_mentions(expr, scope->variable))
        return evaluate_components(scope, expr);
    if (field->discrete) {
        Scalar terms[TERMS];
        int first = 0;
        scalar_to_integer(scope->domain->interval.anchor, &first);
        for (int k = 0; k < TERMS; k++)
            terms[k] = value_at_index(scope, expr, first + k);
        return quasi_mode(field, poly_of(field, terms, TERMS), SCALAR_ZERO);
    }
    Scope own = scope_of_supplied(scope);
    const Expr *column = written_out(&own, NULL, expr);
    if (column->kind != EXPR_MATRIX)
        return elementary_likeness(&own, column);
    Quasi whole = {0};
    for (int i = 0; i < column->count; i++)
        whole =
            quasi_add(field, whole, quasi_placed(field, elementary_likeness(&own, column->parts[i]), i + 1));
    return whole;
}

static void add_index_reason(const Grader *grader, const char *phrase, Substituted reply, Verdict *verdict)
{
    REASON(phrase, 0, {reply.rest ? "rest" : NULL, reply.rest});
    Relation index =
        relation_of(grader->arena, grader->x, scalar_form(grader->field, scalar_integer(reply.place)));
    cite_in_reason(grader, verdict, "index", index);
}

static void explain_failure(const Grader *grader, Substituted reply, Verdict *verdict)
{
    if (reply.rest && grader->field->discrete) {
        add_index_reason(grader, "reason.index.leftover", reply, verdict);
    } else if (reply.rest) {
        REASON("reason.system.leftover", reply.place, {"rest", reply.rest});
    } else {
        bool free = scalar_holds(grader->field, reply.found) & HOLDS_UNKNOWN;
        REASON(!reply.proved ? "reason.index.condition"
               : free        ? "reason.condition.free"
                             : "reason.condition",
               0, {"found", scalar_form(grader->field, reply.found)});
        cite_in_reason(grader, verdict, "condition", reply.unmet->stated);
    }
}

typedef struct {
    const Expr *forms[2];
    bool same;
} Pair;

static void compare_at_any_index(Grader *grader, void *data)
{
    Pair *pair = data;
    Domain domain = *grader->scope.domain;
    int first = 0;
    scalar_to_integer(domain.interval.anchor, &first);
    domain.index = any_later_index(grader->field, first);
    Scope scope = scope_supplying(grader->problem, &domain, pair->forms[0]);
    pair->same =
        denotation_is_zero(grader->field, evaluate_difference(&scope, pair->forms[0], pair->forms[1]));
}

/* Where the key itself is only checked at its first terms, it is still the key. */
static bool is_the_key(const Grader *grader, const Expr *value)
{
    Grader own = *grader;
    Pair pair = {{value, grader->goal->value}};
    return expr_same(value, grader->scope.domain->supplied) || expr_same(value, grader->goal->value) ||
           (grader_try(&own, compare_at_any_index, &pair, NULL) && pair.same);
}

void judge_substituted(const Grader *grader, const Expr *value, Verdict *verdict)
{
    const Problem *problem = grader->problem;
    int size = problem_size(problem);
    verdict->finding = FOUND_WRONG;
    value = size ? written_out(&problem->scope, NULL, value) : value;
    if (size ? value->kind != EXPR_MATRIX || value->order != 1 || value->count != size
             : expr_holds(value, EXPR_MATRIX)) {
        REASON(size ? "reason.shape.vector" : "reason.shape.single", size, {0});
        return;
    }
    Domain domain = *grader->scope.domain;
    domain.implies_bars = !problem->conditions.count;
    Scope scope = scope_supplying(problem, &domain, value);
    Substituted reply = substitute(problem, &scope);
    if (reply.rest || reply.unmet) {
        explain_failure(grader, reply, verdict);
        return;
    }
    Substituted key =
        reply.linear && !problem->conditions.count && reply.constants == written_order_of(problem)
            ? reply
            : substitute(problem, &grader->scope);
    if (reply.constants < key.constants) {
        REASON(key.constants > 1 ? "reason.few"
               : reply.proved    ? "reason.no-constant"
                                 : "reason.index.constant",
               key.constants, {0});
        return;
    }
    verdict->finding = FOUND_UNDECIDED;
    if (!reply.proved && !is_the_key(grader, value))
        add_index_reason(grader, "reason.index.unproved", reply, verdict);
    else if (key.constants && key.linear && !reply.linear)
        REASON("reason.reach", 0, {0});
    else
        verdict->finding = FOUND_RIGHT;
}
