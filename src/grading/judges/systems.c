/* A reply that is a system of equations with constant coefficients. */
#include "calculus/coupled.h"
#include "calculus/evaluate.h"
#include "calculus/jumps.h"
#include "calculus/matrix.h"
#include "grading/judges/judges.h"

static bool is_condition(const Grader *grader, const Expr *expr)
{
    for (int i = 0; i < expr->count; i++)
        if (is_condition(grader, expr->parts[i]))
            return true;
    return expr->kind == EXPR_AT && !expr_mentions(expr->parts[1], grader->x->text);
}

static void add_equations(const Scope *scope, Meaning *meaning, const Relation *typed)
{
    Field *field = scope->field;
    Denotation difference = evaluate_difference(scope, typed->sides.items[0], typed->sides.items[1]);
    for (int i = 0; i < (difference.kind == DENOTES_MATRIX ? difference.array->rows : 1); i++) {
        Coupled row =
            coupled_part(scope, typed->sides.items[0],
                         difference.kind == DENOTES_MATRIX ? difference.array->entries[i] : difference);
        PUSH(field->arena, meaning->range.directions,
             quasi_add(field, row.operators, jumps_from_zero(field, row.function)));
    }
}

/* Each equation is a direction, so that any order, multiple or sum of them says the same. */
Meaning meaning_of_system(const Grader *grader, const Reply *reply)
{
    if (grader->scope.domain)
        return rewritten_likeness(grader);
    const Vocabulary *own = reply->vocabulary ? reply->vocabulary : &grader->goal->statement->vocabulary;
    Strings letters = {0};
    Scope scope = grader->scope;
    scope.new_letters = &letters;
    scope.variable = own->variable;
    scope.unknowns = &(Unknowns){own->unknown, own->unknowns};
    scope_bind_unknown(&scope, own->unknown);
    Meaning meaning = {0};
    Problem problem = {grader->field};
    EACH (line, reply->equations) {
        if (is_condition(grader, line->sides.items[0]) || is_condition(grader, line->sides.items[1]))
            PUSH(grader->arena, problem.statement.conditions, *line);
        else
            add_equations(&scope, &meaning, line);
    }
    problem_read_conditions(&problem, scope);
    EACH (condition, problem.conditions)
        PUSH(grader->arena, meaning.conditions, condition_as_function(grader->field, condition));
    meaning.range.whole = meaning.range.directions.count ? meaning.range.directions.items[0] : (Quasi){0};
    return meaning;
}

/* `places` has the new component of each, after that of no unknown. */
static Quasis renumbered(Field *field, Quasis rows, const int *places)
{
    Quasis moved = {0};
    EACH (row, rows) {
        Quasi own = {0};
        EACH (mode, *row)
            own = quasi_add(field, own, quasi_placed(field, (Quasi){mode, 1}, places[mode->component]));
        PUSH(field->arena, moved, own);
    }
    return moved;
}

/* Whether the equations are right with the unknowns in some order, from `first` on. `places` is then that. */
static bool find_order(const Grader *grader, Quasis rows, int *places, int first, int size)
{
    if (first > size)
        return same_conditions(grader->field, renumbered(grader->field, rows, places),
                               grader->right.range.directions);
    for (int i = first; i <= size; i++) {
        int held = places[first];
        places[first] = places[i];
        places[i] = held;
        if (find_order(grader, rows, places, first + 1, size))
            return true;
        places[i] = places[first];
        places[first] = held;
    }
    return false;
}

/* The problem's own unknowns are known by their names. Those that a student brings in may come in any order.
 */
static void match_unknowns(const Grader *grader, Strings theirs, Quasis rows, int *places)
{
    Strings ours = grader->goal->statement->vocabulary.unknowns;
    bool named = true;
    EACH (name, theirs)
        named &= strings_hold(ours, *name);
    for (int j = 0; j < theirs.count; j++)
        for (places[j + 1] = named ? 1 : j + 1;
             named && !same_string(ours.items[places[j + 1] - 1], theirs.items[j]);)
            places[j + 1]++;
    if ((!named || grader->goal->kind == GOAL_SYSTEM) && theirs.count <= LARGEST_SYSTEM)
        find_order(grader, rows, places, 1, theirs.count);
}

void judge_system(const Grader *grader, const Reply *reply, Verdict *verdict)
{
    Field *field = grader->field;
    Strings ours = grader->goal->statement->vocabulary.unknowns,
            theirs = reply->vocabulary ? reply->vocabulary->unknowns : ours;
    verdict->finding = FOUND_WRONG;
    if (theirs.count != ours.count) {
        REASON("reason.system.size", ours.count, {0});
        return;
    }
    Meaning meaning = meaning_of_system(grader, reply);
    int places[LARGEST_DETERMINANT + 1] = {0};
    match_unknowns(grader, theirs, meaning.range.directions, places);
    Quasis rows = renumbered(field, meaning.range.directions, places), right = grader->right.range.directions;
    const Quasi *stray = hull_lacks(field, hull_of(field, right, (Quasis){0}), rows);
    if (stray)
        REASON("reason.system.equation", (int)(stray - rows.items) + 1, {0});
    else if (!same_conditions(field, rows, right))
        REASON("reason.system.size", ours.count, {0});
    else if (!same_conditions(field, renumbered(field, meaning.conditions, places), grader->right.conditions))
        REASON("reason.system.conditions", meaning.conditions.count, {0});
    else
        verdict->finding = FOUND_RIGHT;
}
