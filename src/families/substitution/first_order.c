/* One equation of any kind as a system of first order. The author's terms are moved and renamed, and never
 * worked out, so that bars and roots keep their meaning. */
#include "answer/substituted.h"
#include "calculus/elementary/trees.h"
#include "derivation/forms.h"
#include "families/substitution/family.h"
#include "families/substitution/methodless.h"

typedef struct {
    Writer *writer;
    Problem *problem;
    Solved *solved;
    int order;
    Exprs names; /* of y, y', ... */
} Rewriting;

static bool accepts(const Outline *outline)
{
    return outline->as_system && !outline->needs_transform;
}

/* The equation as lead × y^(n) = rest. */
typedef struct {
    const Expr *lead, *rest;
    bool negated; /* that is the right side less the left */
} Isolated;

static bool is_highest(const Rewriting *r, const Expr *expr)
{
    return expr->kind == EXPR_DERIVATIVE && expr->order == r->order;
}

static bool holds_highest(const Rewriting *r, const Expr *expr)
{
    for (int i = 0; i < expr->count; i++)
        if (holds_highest(r, expr->parts[i]))
            return true;
    return is_highest(r, expr);
}

static _Noreturn void refuse_form(const Rewriting *r, const Expr *expr)
{
    scope_reject(&r->problem->scope, expr, "Write each derivative out, and solve for the highest.",
                 "keeps this equation from being written as a system");
}

/* With the names for y and its lower derivatives. */
static const Expr *renamed(const Rewriting *r, const Expr *expr)
{
    Writer *w = r->writer;
    bool derivative = expr->kind == EXPR_DERIVATIVE;
    if (expr->kind == EXPR_OPERATOR ||
        (derivative && (!expr_same(expr->parts[0], w->y) || expr->order >= r->order)))
        refuse_form(r, expr);
    if (derivative || expr_same(expr, w->y))
        return r->names.items[derivative ? expr->order : 0];
    Expr *copy = expr_copy(w->arena, expr);
    for (int i = 0; i < expr->count; i++)
        copy->parts[i] = renamed(r, expr->parts[i]);
    return copy;
}

/* What multiplies the highest derivative in a term. */
static const Expr *cofactor(const Rewriting *r, const Expr *term)
{
    Writer *w = r->writer;
    if (is_highest(r, term) && expr_same(term->parts[0], w->y))
        return integer(w, 1);
    if (term->kind == EXPR_QUOTIENT)
        return expr_over(w->arena, cofactor(r, term->parts[0]), renamed(r, term->parts[1]));
    if (term->kind != EXPR_PRODUCT)
        refuse_form(r, term);
    const Expr *product = NULL;
    for (int i = 0, found = 0; i < term->count; i++) {
        bool first = holds_highest(r, term->parts[i]) && !found++;
        product = times(w, product, (first ? cofactor : renamed)(r, term->parts[i]));
    }
    return product;
}

/* `left` says on which side the terms count. */
static void sort_terms(const Rewriting *r, Isolated *sorted, const Expr *expr, bool left)
{
    Writer *w = r->writer;
    if (expr->kind == EXPR_SUM || expr->kind == EXPR_NEGATION) {
        for (int i = 0; i < expr->count; i++)
            sort_terms(r, sorted, expr->parts[i], left != (expr->kind == EXPR_NEGATION));
    } else if (holds_highest(r, expr)) {
        sorted->lead = (left ? plus : minus)(w, sorted->lead, cofactor(r, expr));
    } else {
        sorted->rest = (left ? minus : plus)(w, sorted->rest, renamed(r, expr));
    }
}

static Isolated isolated(const Rewriting *r)
{
    const Expr *const *sides = r->problem->statement.equation.sides.items;
    const Expr *zero = integer(r->writer, 0);
    Isolated sorted = {zero, zero, !holds_highest(r, sides[0])};
    sort_terms(r, &sorted, sides[!sorted.negated], false);
    sort_terms(r, &sorted, sides[sorted.negated], true);
    return sorted;
}

/* The verifier needs some point about which the equation is real. */
static const Domain *find_domain(const Problem *problem)
{
    Field *field = problem->field;
    Scope scope = problem_open_scope(problem);
    Scalars anchors = anchors_to_try(problem);
    EACH (anchor, anchors) {
        Domain *domain = NEW(field->arena, Domain);
        *domain = (Domain){interval_about(field, *anchor), problem->statement.vocabulary.unknown};
        domain->interval.local = true;
        Algebra *a = algebra_new(&scope, domain);
        EACH (side, problem->typed.sides)
            formula_read(a, *side);
        if (!a->unreal)
            return domain;
    }
    work_refuse(field->work, problem->typed.span, "Say where it is, with a remark such as x > 20.",
                "no interval was found on which this problem is real");
}

static void name_state(Rewriting *r, Vocabulary *vocabulary)
{
    Writer *w = r->writer;
    vocabulary->unknown = symbols_name(&w->symbols, "x z u w")->text;
    state(w, "systems.state")->layout = LAYOUT_ROW;
    declare_function(w, w->y);
    for (int k = 0; k < r->order; k++) {
        PUSH(w->arena, vocabulary->unknowns, arena_format(w->arena, "%s_%d", vocabulary->unknown, k + 1));
        PUSH(w->arena, r->names, expr_name(w->arena, vocabulary->unknowns.items[k]));
        show(w, DEFINITION(w, NULL, r->names.items[k], derivative(w, w->y, k)));
    }
}

static Claim last_equation(const Rewriting *r, const Ask *ask)
{
    Writer *w = r->writer;
    Isolated sorted = isolated(r);
    Scope scope = w->scope;
    for (int k = 0; k < r->order; k++)
        scope_bind(&scope, r->names.items[k]->text,
                   denote_constant(function_unknown(w->field, w->y->text, k)));
    Scalar lead = evaluate_constant(&scope, sorted.lead);
    if (scalar_is_zero(w->field, lead))
        refuse_ask(w, ask, "its highest derivative cancels or vanishes");
    if (!scalar_is_function(w->field, lead))
        field_note_nonzero(w->field, lead);
    const Expr *meaning = expr_over(w->arena, the_statement(w), sorted.lead);
    return equation(w, sorted.negated ? expr_negate(w->arena, meaning) : meaning,
                    derivative(w, r->names.items[r->order - 1], 1),
                    expr_over(w->arena, sorted.rest, sorted.lead));
}

static void answer_system(void *rewriting, Answer *answer)
{
    Rewriting *r = rewriting;
    Writer *w = r->writer;
    if (r->order < 2 || r->order > LARGEST_SYSTEM ||
        highest_condition_order(r->problem->conditions) >= r->order)
        refuse_ask(w, &answer->ask,
                   arena_format(w->arena,
                                "it needs an order from 2 to %d, and conditions on lower derivatives",
                                LARGEST_SYSTEM));
    Statement *first = NEW(w->arena, Statement);
    first->vocabulary = r->problem->statement.vocabulary;
    r->names = (Exprs){0};
    name_state(r, &first->vocabulary);
    say(w, "systems.first-order");
    open_result(w, r->solved, answer, "");
    w->step->layout = LAYOUT_ROW;
    for (int k = 0; k < r->order; k++) {
        show(w, k + 1 < r->order
                    ? IDENTITY(w, NULL, derivative(w, r->names.items[k], 1), r->names.items[k + 1])
                    : last_equation(r, &answer->ask));
        PUSH(w->arena, first->equations, w->step->claims.items[k].relation);
    }
    EACH (condition, r->problem->conditions) {
        const Expr *const *sides = condition->stated.sides.items;
        show(w, equation(w, condition_residual(w, condition), renamed(r, sides[0]), renamed(r, sides[1])));
    }
    state(w, "answer.where");
    for (int k = 0; k < r->order; k++)
        put(w, "values", IDENTITY(w, NULL, r->names.items[k], derivative(w, w->y, k)));
    answer->goal.statement = first;
}

static const AskRow asks[] = {
    {"system", GOAL_SYSTEM, .uses_conditions = true, .answer = answer_system, "hint.system"},
    {0},
};

static void solve(Problem *problem, Writer *w, Solved *solved)
{
    Rewriting r = {w, problem, solved};
    start_without_methods(problem, solved);
    r.order = written_order_of(problem);
    w->scope.domain = find_domain(problem);
    aside(w, "statement");
    check_statement(w);
    pose_each_ask(w, &r, solved);
    answer_each_ask(w, &r, solved);
    finish_each_ask(w, &r, solved);
    solved->figure.obstacle = "plot.unknown";
    conclude(w, solved, no_attempts(problem), no_words, NULL);
}

const Family first_order_forms = {
    .name = "system",
    .accepts = accepts,
    .solve = solve,
    .asks = asks,
    .method = no_method,
    .rules = no_words,
    .facts = no_words,
    .appraisal = &any_draw,
};
