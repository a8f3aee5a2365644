/* A system of first order that stands for one equation among elementary functions. */
#include "calculus/elementary/supplied.h"
#include "grading/judges/judges.h"
#include "number/linear.h"

typedef struct {
    const Grader *grader;
    const Reply *reply;
    Scope scope; /* with the reply's unknowns and its variable */
    int order;
    Scalar highest; /* what the problem makes of its highest derivative */
    int satisfied;  /* the most equations in a row that any order of the unknowns has met */
    bool conditions_met;
} Matching;

Meaning rewritten_likeness(const Grader *grader)
{
    const Problem *problem = grader->problem;
    Scope scope = problem_open_scope(problem);
    scope.domain = grader->scope.domain;
    Quasi look = elementary_likeness(
        &scope, expr_minus(grader->arena, problem->typed.sides.items[0], problem->typed.sides.items[1]));
    Meaning meaning = {.range = {look, look}};
    EACH (condition, problem->conditions)
        PUSH(grader->arena, meaning.conditions, condition_as_function(grader->field, condition));
    return meaning;
}

/* The reply's equations or its conditions, one for each entry, with the column for its unknowns. */
static Relations lines_with(const Matching *m, const Expr *column, bool conditions)
{
    Arena *arena = m->grader->arena;
    Relations lines = {0};
    EACH (line, m->reply->equations) {
        Exprs sides = line->sides;
        bool at_point = expr_holds(sides.items[0], EXPR_AT) || expr_holds(sides.items[1], EXPR_AT);
        for (int k = 0; k + 1 < sides.count && at_point == conditions; k++) {
            const Expr *gap = written_out(&m->scope, column,
                                          expr_binary(arena, EXPR_SUM, sides.items[k],
                                                      expr_negate(arena, sides.items[sides.count - 1])));
            for (int i = 0; i < (gap->kind == EXPR_MATRIX ? gap->count : 1); i++)
                PUSH(arena, lines,
                     relation_of(arena, gap->kind == EXPR_MATRIX ? gap->parts[i] : gap,
                                 expr_integer(arena, 0)));
        }
    }
    return lines;
}

static const Expr *hidden_name(Arena *arena, int place)
{
    return expr_name(arena, arena_format(arena, "#entry%d", place));
}

/* Whether the equations fix the derivative of each unknown. */
static bool fixes_each_rate(const Matching *m)
{
    Field *field = m->grader->field;
    Scope scope = m->scope;
    Exprs names = {0};
    for (int j = 0; j < m->order; j++) {
        PUSH(field->arena, names, hidden_name(field->arena, j));
        scope_bind(&scope, names.items[j]->text,
                   denote_constant(function_unknown(field, names.items[j]->text, 0)));
    }
    Relations equations = lines_with(m, expr_matrix(field->arena, names, 1), false);
    LinearSystem rates = system_new(field, equations.count, m->order);
    for (int i = 0; i < equations.count; i++)
        for (int j = 0; j < m->order; j++)
            system_row(rates, i)[j] =
                function_partial(field, evaluate_constant(&scope, equations.items[i].sides.items[0]),
                                 function_unknown(field, names.items[j]->text, 1));
    return equations.count == m->order && system_reduce(field, rates, m->order).rank == m->order;
}

static bool meets_conditions(const Matching *m, const Expr *column)
{
    Field *field = m->grader->field;
    Problem problem = {field};
    Scope scope = problem_open_scope(m->grader->problem);
    Quasis theirs = {0};
    problem.statement.conditions = lines_with(m, column, true);
    problem_read_conditions(&problem, scope);
    EACH (condition, problem.conditions)
        PUSH(field->arena, theirs, condition_as_function(field, condition));
    return same_conditions(field, theirs, m->grader->right.conditions);
}

/* `column` has the derivatives of y that the unknowns stand for, which are tried in each order from `first`
 * on. */
static void try_orders(Matching *m, Expr *column, int first)
{
    Field *field = m->grader->field;
    for (int i = first; i < m->order && !m->conditions_met; i++) {
        Expr *next = expr_copy(field->arena, column);
        next->parts[first] = column->parts[i];
        next->parts[i] = column->parts[first];
        try_orders(m, next, first + 1);
    }
    if (first < m->order)
        return;
    Relations equations = lines_with(m, column, false);
    Scalar highest = function_unknown(field, m->grader->y->text, m->order);
    int met = 0;
    while (met < equations.count &&
           scalar_is_zero(
               field, function_with(field, evaluate_constant(&m->scope, equations.items[met].sides.items[0]),
                                    highest, m->highest)))
        met++;
    m->satisfied = met > m->satisfied ? met : m->satisfied;
    m->conditions_met = met == m->order && meets_conditions(m, column);
}

/* The arithmetic takes bars for one sign only. */
static void refuse_bars(const Scope *scope, const Expr *expr)
{
    if (expr->kind == EXPR_CALL && expr->function == CALL_ABS)
        scope_reject(scope, expr, NULL, "has bars, and systems with those are not compared");
    for (int i = 0; i < expr->count; i++)
        refuse_bars(scope, expr->parts[i]);
}

void judge_rewritten(const Grader *grader, const Reply *reply, Verdict *verdict)
{
    Field *field = grader->field;
    const Statement *key = grader->goal->statement;
    const Vocabulary *own = reply->vocabulary;
    Matching m = {grader, reply, problem_open_scope(grader->problem), key->equations.count};
    m.scope.domain = grader->scope.domain;
    Exprs state = {0};
    for (int k = 0; k < m.order; k++)
        PUSH(field->arena, state, expr_derivative(field->arena, grader->y, k, SPELLING_PRIMES, NULL));
    const Expr *column = expr_matrix(field->arena, state, 1),
               *last = key->equations.items[m.order - 1].sides.items[1];
    Unknowns unknowns = {key->vocabulary.unknown, key->vocabulary.unknowns};
    m.scope.unknowns = &unknowns;
    m.highest = evaluate_constant(&m.scope, written_out(&m.scope, column, last));
    unknowns = (Unknowns){own->unknown, own->unknowns};
    m.scope.variable = own->variable;
    verdict->finding = FOUND_WRONG;
    if (own->unknowns.count != m.order || !fixes_each_rate(&m)) {
        REASON("reason.system.size", m.order, {0});
        return;
    }
    refuse_bars(&m.scope, last);
    EACH (line, reply->equations)
        EACH (side, line->sides)
            refuse_bars(&m.scope, *side);
    try_orders(&m, expr_copy(field->arena, column), 0);
    if (m.satisfied < m.order)
        REASON("reason.system.equation", m.satisfied + 1, {0});
    else if (!m.conditions_met)
        REASON("reason.system.conditions", lines_with(&m, column, true).count, {0});
    else
        verdict->finding = FOUND_RIGHT;
}
