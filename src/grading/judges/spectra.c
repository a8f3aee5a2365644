/* The eigenvalues and eigenvectors of a system. */
#include "calculus/coupled.h"
#include "calculus/evaluate.h"
#include "calculus/matrix.h"
#include "grading/judges/judges.h"
#include "number/form.h"

/* The vector is NULL for an eigenvalue that is given with none. */
typedef struct {
    const Expr *value, *vector;
} Eigenpair;

typedef LIST(Eigenpair) Eigenpairs;

/* e^(λt) v */
static Quasi solution_of(const Grader *grader, Eigenpair pair)
{
    Denotation vector = evaluate(&grader->scope, pair.vector);
    int size = grader->goal->statement->vocabulary.unknowns.count;
    Quasi entries = components_part(&grader->scope, pair.vector, vector);
    if (vector.kind != DENOTES_MATRIX || vector.array->rows != size || vector.array->columns != 1 ||
        !quasi_is_zero(quasi_derivative(grader->field, entries, 1)))
        scope_reject(&grader->scope, pair.vector, NULL,
                     arena_format(grader->arena, "is not a vector of %d numbers", size));
    return quasi_mul(grader->field, entries,
                     quasi_atom(grader->field, 0, evaluate_constant(&grader->scope, pair.value)));
}

static void add_pair(const Grader *grader, Eigenpairs *pairs, const Expr *value, const Expr *vector)
{
    Arena *arena = grader->arena;
    bool signed_vector = vector && expr_holds(vector, EXPR_PLUS_MINUS);
    PUSH(arena, *pairs,
         (Eigenpair){with_sign(arena, value, false), vector ? with_sign(arena, vector, false) : NULL});
    if (signed_vector || expr_holds(value, EXPR_PLUS_MINUS))
        PUSH(arena, *pairs,
             (Eigenpair){with_sign(arena, value, true),
                         signed_vector ? with_sign(arena, vector, true) : NULL});
}

/* Of eigenvalues that are listed apart and are not as many as the vectors: the one that a vector belongs to.
 */
static const Expr *value_that_fits(const Grader *grader, Exprs values, const Expr *vector)
{
    Hull right = hull_of(grader->field, grader->right.range.directions, (Quasis){0});
    EACH (value, values)
        for (int minus = 0; minus < 2; minus++) {
            Eigenpair pair = {with_sign(grader->arena, *value, minus),
                              with_sign(grader->arena, vector, minus)};
            if (quasi_is_zero(hull_reduce(grader->field, right, solution_of(grader, pair))))
                return expr_holds(vector, EXPR_PLUS_MINUS) ? *value : pair.value;
        }
    return values.items[0];
}

/* A vector goes with the eigenvalue before it, or after it if a vector comes first. Where each has a list of
 * its own, they go together in order. */
static Eigenpairs pairs_of(const Grader *grader, Relations lines)
{
    Exprs values = {0}, vectors = {0};
    int *owners = NEW_ARRAY(grader->arena, int, lines.count), turns = 0;
    bool vector_first = expr_holds(lines.items[0].sides.items[lines.items[0].sides.count - 1], EXPR_MATRIX),
         was_vector = vector_first;
    EACH (line, lines) {
        const Expr *last = line->sides.items[line->sides.count - 1];
        bool is_vector = expr_holds(last, EXPR_MATRIX);
        turns += is_vector != was_vector;
        was_vector = is_vector;
        if (is_vector)
            owners[vectors.count] = values.count - !vector_first;
        PUSH(grader->arena, *(is_vector ? &vectors : &values), last);
    }
    if (values.count == 0)
        work_refuse(grader->work, lines.items[0].span, "Write it as in λ = 4, v = (2, 3).",
                    "no eigenvalue is given");
    Eigenpairs pairs = {0};
    EACH (value, values)
        add_pair(grader, &pairs, *value, NULL);
    for (int i = 0; i < vectors.count; i++) {
        const Expr *owner = values.items[owners[i] < values.count ? owners[i] : values.count - 1];
        if (turns == 1 && values.count == vectors.count)
            owner = values.items[i];
        else if ((turns == 1 && values.count > 1) || expr_holds(owner, EXPR_PLUS_MINUS))
            owner = value_that_fits(grader, turns == 1 ? values : (Exprs){&owner, 1}, vectors.items[i]);
        add_pair(grader, &pairs, owner, vectors.items[i]);
    }
    return pairs;
}

/* The solutions e^(λt) v, so that any multiple, order or basis says the same. A conjugate may be left unsaid.
 */
Meaning meaning_of_spectrum(const Grader *grader, Relations lines)
{
    Meaning meaning = {0};
    Hull hull = {0};
    Eigenpairs pairs = pairs_of(grader, lines);
    EACH (pair, pairs) {
        Quasi solution = pair->vector ? solution_of(grader, *pair) : (Quasi){0};
        for (int side = 0; side < 2; side++, solution = quasi_conjugate(grader->field, solution))
            if (hull_add(grader->field, &hull, solution))
                PUSH(grader->arena, meaning.range.directions, solution);
    }
    meaning.range.whole = hull.rows.count ? hull.rows.items[0] : (Quasi){0};
    return meaning;
}

static int count_at_rate(Field *field, Quasis solutions, Scalar rate)
{
    int count = 0;
    EACH (solution, solutions)
        count += scalar_equal(field, solution->items[0].rate, rate);
    return count;
}

static void explain_pairs(const Grader *grader, Eigenpairs pairs, Verdict *verdict)
{
    Field *field = grader->field;
    Quasis right = grader->right.range.directions;
    Hull hull = hull_of(field, right, (Quasis){0});
    EACH (pair, pairs) {
        Quasi solution = pair->vector ? solution_of(grader, *pair) : (Quasi){0};
        if (!count_at_rate(field, right, evaluate_constant(&grader->scope, pair->value)))
            REASON("reason.eigenvalue", 0, {"value", pair->value});
        else if (pair->vector &&
                 (quasi_is_zero(solution) || !quasi_is_zero(hull_reduce(field, hull, solution))))
            REASON("reason.eigenvector", 0, {"vector", pair->vector}, {"value", pair->value});
        if (verdict->reasons.count)
            return;
    }
}

void judge_spectrum(const Grader *grader, const Reply *reply, Verdict *verdict)
{
    Field *field = grader->field;
    Eigenpairs pairs = pairs_of(grader, reply->equations);
    Quasis given = meaning_of_spectrum(grader, reply->equations).range.directions,
           right = grader->right.range.directions;
    explain_pairs(grader, pairs, verdict);
    bool may_be_rounded = false;
    EACH (pair, pairs)
        may_be_rounded |= has_decimal(pair->value) || (pair->vector && has_decimal(pair->vector));
    if (verdict->reasons.count && may_be_rounded && grader->digits) {
        verdict->reasons.count = 0;
        REASON("reason.decimals", 0, {0});
        return;
    }
    const Quasi *missing =
        verdict->reasons.count ? NULL : hull_lacks(field, hull_of(field, given, (Quasis){0}), right);
    if (missing) {
        Scalar rate = missing->items[0].rate;
        bool listed = false;
        EACH (pair, pairs)
            listed |= scalar_equal(field, evaluate_constant(&grader->scope, pair->value), rate);
        REASON(listed ? "reason.eigenvectors.few" : "reason.eigenvalue.missing",
               count_at_rate(field, right, rate), {"value", scalar_form(field, rate)});
    }
    verdict->finding = verdict->reasons.count ? FOUND_WRONG : FOUND_RIGHT;
}
