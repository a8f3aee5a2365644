/* Why a vector or a matrix of functions is wrong. */
#include "calculus/evaluate.h"
#include "calculus/jumps.h"
#include "calculus/matrix.h"
#include "grading/judges/judges.h"

static Denotation value_with_constants(Scope scope, const Expr *expr)
{
    scope = with_free_constants(scope, expr);
    return evaluate(&scope, expr);
}

bool explain_shape(const Grader *grader, const Expr *value, Verdict *verdict)
{
    const Expr *right = grader->goal->value;
    if (!right || (!expr_holds(value, EXPR_MATRIX) && !expr_holds(right, EXPR_MATRIX)))
        return false;
    Denotation theirs = value_with_constants(grader->scope, value),
               ours = value_with_constants(grader->scope, right);
    const Array *wanted = ours.kind == DENOTES_MATRIX ? ours.array : NULL;
    if (wanted && theirs.kind == DENOTES_MATRIX && theirs.array->rows == wanted->rows &&
        theirs.array->columns == wanted->columns)
        return false;
    if (wanted && theirs.kind == DENOTES_CONSTANT && scalar_is_zero(grader->field, theirs.constant))
        return false;
    verdict->finding = FOUND_WRONG;
    REASON(!wanted               ? "reason.shape.single"
           : wanted->columns > 1 ? "reason.shape.matrix"
                                 : "reason.shape.vector",
           wanted ? wanted->rows : 0, {0});
    return true;
}

static int first_component(Quasi f)
{
    int first = f.items[0].component;
    EACH (mode, f)
        first = mode->component < first ? mode->component : first;
    return first;
}

/* Where there is just one solution, each unknown is right or wrong by itself. */
static void name_wrong_component(const Grader *grader, const Range *range, Verdict *verdict)
{
    Field *field = grader->field;
    Quasi gap = jumps_from_zero(field, quasi_sub(field, range->whole, grader->right.range.whole));
    if (!grader->goal->single || range->directions.count || quasi_is_zero(gap))
        return;
    int place = first_component(gap);
    const char *name = grader->problem->statement.vocabulary.unknowns.items[place - 1];
    if (quasi_component(field, gap, place).count == gap.count)
        REASON("reason.system.component", 0, {"name", expr_name(grader->arena, name)});
}

void explain_system_leftover(const Grader *grader, const Range *range, Quasi rest, Verdict *verdict)
{
    Field *field = grader->field;
    int row = first_component(rest);
    REASON("reason.system.leftover", row,
           {"rest", steps_form(&grader->problem->jumps, quasi_component(field, rest, row))});
    name_wrong_component(grader, range, verdict);
    for (int i = 0; i < range->directions.count; i++)
        if (!quasi_is_zero(
                residual_at(grader->problem, &(Residual){FORCING_LEFT_OUT}, range->directions.items[i]))) {
            REASON("reason.system.term", 0, {"term", form_of(grader, range->directions.items[i])});
            return;
        }
}

void explain_entry(const Grader *grader, Quasi stray, Verdict *verdict)
{
    int size = grader->goal->statement->vocabulary.unknowns.count, place = first_component(stray) - 1;
    REASON("reason.entry", 0, {"row", expr_integer(grader->arena, place / size + 1)},
           {"column", expr_integer(grader->arena, place % size + 1)},
           {"rest", steps_form(&grader->problem->jumps, quasi_component(grader->field, stray, place + 1))});
}
