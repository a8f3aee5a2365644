#include "technique/constants.h"

#include "derivation/premises.h"
#include "number/approximate.h"
#include "technique/constant_rows.h"

const char *const outcome_words[] = {"general", "unique", "family", "none"};

static void show_derivatives(Fitting *f)
{
    Writer *w = f->writer;
    int highest = highest_condition_order(w->problem->conditions);
    if (highest > 0)
        say(w, "conditions.derivatives")->count = highest;
    Quasi current = f->solution;
    for (int order = 1; order <= highest; order++) {
        current = quasi_derivative(w->field, current, 1);
        show(w, IDENTITY(w, NULL, derivative(w, w->y, order), f->form(f->data, current, order)));
    }
}

/* What the row's left side is the value of, such as y(0) or y(0) - y(pi). NULL for any other shape. */
static const Expr *row_label(Writer *w, const Condition *condition)
{
    const Expr *left = condition->stated.sides.items[0], *right = condition->stated.sides.items[1];
    if (expr_mentions(right, w->y->text))
        return scalar_is_zero(w->field, condition->value) ? condition_residual(w, condition) : NULL;
    return scalar_equal(w->field, evaluate_constant(&w->scope, right), condition->value) ? left : NULL;
}

/* Each row reads as its condition does, with y_p's share still on the left. True if the rows say
 * outright what each constant is. */
static bool show_system(Fitting *f, LinearSystem system)
{
    Writer *w = f->writer;
    bool outright = system.rows == f->basis.count;
    say(w, "conditions.system")->layout = LAYOUT_SYSTEM;
    w->step->count = system.rows;
    for (int i = 0; i < system.rows; i++) {
        const Condition *condition = &w->problem->conditions.items[i];
        const Scalar *row = system_row(system, i);
        const Expr *share = number(w, scalar_sub(w->field, condition->value, row[f->basis.count]));
        Claim claim = equation(w, condition_residual(w, condition), plus(w, row_form(f, row, 0, 1), share),
                               number(w, condition->value));
        claim.label = row_label(w, condition);
        show(w, claim);
        outright = outright && expr_same(claim.relation.sides.items[0], constant_name(f, i));
    }
    return outright;
}

/* Takes the first unused row with that constant as the pivot, and clears the constant from the later ones. */
static void show_cleared_column(Fitting *f, LinearSystem system, int column, bool *used)
{
    Writer *w = f->writer;
    Field *field = w->field;
    const Scalar *pivot = NULL;
    int cleared = 0;
    for (int i = 0; i < system.rows; i++) {
        Scalar *row = system_row(system, i);
        if (used[i] || scalar_is_zero(field, row[column]))
            continue;
        if (!pivot) {
            pivot = row;
            used[i] = true;
            continue;
        }
        Scalar multiple = scalar_div(field, row[column], pivot[column]);
        for (int j = 0; j < system.columns; j++)
            row[j] = scalar_sub(field, row[j], scalar_mul(field, multiple, pivot[j]));
        if (cleared++ == 0) {
            say(w, "conditions.eliminate")->layout = LAYOUT_SYSTEM;
            mention(w, "constant", constant_name(f, column));
            put(w, "pivot", row_equation(f, pivot));
        }
        w->step->count = cleared;
        show(w, row_equation(f, row));
    }
}

static void show_elimination(Fitting *f)
{
    LinearSystem system = system_of(f, true);
    bool *used = NEW_ARRAY(f->writer->arena, bool, system.rows);
    for (int column = 0; column + 1 < f->basis.count; column++)
        show_cleared_column(f, system, column, used);
}

static void show_contradiction(Fitting *f, const Scalar *row)
{
    Writer *w = f->writer;
    const Expr *right = number(w, row[f->basis.count]);
    field_note_nonzero(w->field, row[f->basis.count]);
    state(w, "conditions.none")->count = w->problem->conditions.count;
    put(w, "contradiction", equation(w, row_origin(f, row), integer(w, 0), right));
    premise_sign(w, right, RELATION_UNEQUAL);
    f->outcome = OUTCOME_NONE;
}

static void record_constant(Fitting *f, const char *slot, Claim claim)
{
    Writer *w = f->writer;
    put(w, slot, claim);
    PUSH(w->arena, f->lines, claim.relation);
}

/* 1/(e^L - e^(-L)), as it comes out of the equations, where that is shorter than e^L/(e^(2L) - 1). */
static const Expr *value_form(Writer *w, Scalar value, Scalar determinant)
{
    Field *field = w->field;
    const Expr *form = number(w, value);
    if (!(scalar_holds(field, determinant) & HOLDS_EXPONENTIAL) || !expr_holds(form, EXPR_QUOTIENT))
        return form;
    if (scalar_looks_negative(field, determinant))
        determinant = scalar_negate(field, determinant);
    const Expr *above = number(w, scalar_mul(field, value, determinant)), *below = number(w, determinant);
    if (expr_holds(above, EXPR_QUOTIENT) || expr_holds(below, EXPR_QUOTIENT))
        return form;
    const Expr *quotient = expr_over(w->arena, above, below);
    return expr_size(quotient) <= expr_size(form) ? quotient : form;
}

/* The constant of a reduced row's pivot, in terms of the free ones. A tracked row is shown to follow from the
 * conditions. Initial conditions need no such proof, as they have just one solution. */
static const Expr *fixed_constant(Fitting *f, LinearSystem system, Echelon echelon, int index)
{
    Writer *w = f->writer;
    const Scalar *row = system_row(system, index);
    int column = echelon.pivot_columns[index], order = f->basis.count;
    bool tracked = system.columns > order + 1;
    const Expr *value =
        plus(w, value_form(w, row[order], tracked && order == 2 ? echelon.determinant : SCALAR_ONE),
             row_form(f, row, column + 1, -1));
    if (tracked)
        premise(w, equation(w, row_origin(f, row), constant_name(f, column), value));
    return value;
}

static void put_in_constants(Fitting *f, LinearSystem system, Echelon echelon)
{
    Writer *w = f->writer;
    Field *field = w->field;
    Scalar *values = NEW_ARRAY(w->arena, Scalar, f->basis.count);
    for (int j = 0; j < f->basis.count; j++)
        values[j] = scalar_unknown(field, f->constants.items[j]);
    fitting_values(field, system, echelon, values, f->basis.count);
    for (int i = 0; i < echelon.rank; i++) {
        int j = echelon.pivot_columns[i];
        Scalar change = scalar_sub(field, values[j], scalar_unknown(field, f->constants.items[j]));
        f->solution = quasi_add(field, f->solution, quasi_scale(field, f->basis.items[j], change));
    }
}

static void open_constants(Fitting *f, int fixed, bool outright)
{
    Writer *w = f->writer;
    if (outright) {
        aside(w, "conditions.unique");
        return;
    }
    const char *some = fixed < f->basis.count ? "conditions.family" : "conditions.unique";
    state(w, fixed == 0 ? "conditions.all-free" : some)->count = w->problem->conditions.count;
}

static void show_constants(Fitting *f, LinearSystem system, Echelon echelon, bool outright)
{
    Writer *w = f->writer;
    int order = f->basis.count;
    open_constants(f, echelon.rank, outright);
    const Expr **values = NEW_ARRAY(w->arena, const Expr *, order);
    for (int i = 0; i < echelon.rank; i++)
        values[echelon.pivot_columns[i]] = fixed_constant(f, system, echelon, i);
    for (int j = 0; j < order; j++) {
        if (values[j])
            record_constant(f, "values", DEFINITION(w, NULL, constant_name(f, j), values[j]));
        else
            mention(w, "free", constant_name(f, j));
    }
}

/* Once the constants are defined, says those that the working has not. */
static void conclude_pair(Fitting *f, PairWorking working)
{
    Writer *w = f->writer;
    if (!working.explained || (working.known[0] && working.known[1]))
        return;
    say(w, working.divisor.key ? "conditions.divide" : "conditions.solved");
    if (working.divisor.key) {
        const Expr *key = working.divisor.key, *zero = integer(w, 0);
        put(w, "nonzero", comparison(IDENTITY(w, key, working.divisor.form, zero), RELATION_UNEQUAL));
        premise(w, comparison(IDENTITY(w, NULL, key, zero), RELATION_UNEQUAL));
        /* It differs from many a number besides 0. */
        check(w, IDENTITY(w, minus(w, key, key), zero));
    }
    for (int j = 0; j < 2; j++)
        if (!working.known[j])
            put(w, "values", (Claim){CLAIM_IDENTITY, f->lines.items[j]});
}

static void solve_exactly(Fitting *f)
{
    Writer *w = f->writer;
    bool initial = !f->partial && conditions_are_initial(w->problem, f->basis.count);
    LinearSystem system = system_of(f, !initial);
    show_derivatives(f);
    bool outright = show_system(f, system) && !is_brief(w);
    if (is_full(w))
        show_elimination(f);
    Echelon echelon = system_reduce(w->field, system, f->basis.count);
    if (!initial)
        field_note_nonzero(w->field, echelon.determinant);
    const Scalar *contradiction = fitting_contradiction(w->field, system, echelon, f->basis.count);
    if (!is_brief(w) && echelon.rank < f->basis.count && !w->field->discrete)
        show_vanishing_waves(f);
    if (contradiction) {
        show_contradiction(f, contradiction);
        return;
    }
    put_in_constants(f, system, echelon);
    bool pair = f->basis.count == 2 && system.rows == 2 && echelon.rank == 2 && !outright && !is_brief(w);
    PairWorking working = pair ? show_pair_working(f) : (PairWorking){0};
    show_constants(f, system, echelon, outright || working.explained);
    conclude_pair(f, working);
    f->outcome = echelon.rank < f->basis.count ? OUTCOME_FAMILY : OUTCOME_UNIQUE;
}

/* Whether each row would take about a line. */
static bool is_readable(Fitting *f, LinearSystem system)
{
    enum { MOST_ROWS = 4, LONGEST_ROW = 80 };
    if (system.rows > MOST_ROWS)
        return false;
    for (int i = 0; i < system.rows; i++)
        if (expr_size(row_form(f, system_row(system, i), 0, 1)) > LONGEST_ROW)
            return false;
    return true;
}

static void show_rounded(Fitting *f, LinearSystem system, const Scalar *values)
{
    Writer *w = f->writer;
    enum { CHECKED_DIGITS = 55 };
    Field *field = w->field;
    bool shown = !is_brief(w) && is_readable(f, system);
    if (shown) {
        show_derivatives(f);
        show_system(f, system);
    }
    state(w, shown ? "conditions.numerically" : "conditions.rounded")->layout = LAYOUT_ROW;
    f->how = FITTED_NUMERICALLY;
    f->solution = f->particular;
    for (int j = 0; j < f->basis.count; j++) {
        const Expr *name = constant_name(f, j);
        Named named = name_number(w, name->text, values[j]);
        check(w, DEFINITION(w, NULL, name, scalar_rounded(field, values[j], CHECKED_DIGITS)));
        check(w, approximation(w, name, named.value));
        record_constant(f, NULL, approximation(w, name, named.shown));
        f->solution = quasi_add(field, f->solution, quasi_scale(field, f->basis.items[j], values[j]));
    }
}

static void show_zero_constants(Fitting *f)
{
    Writer *w = f->writer;
    state(w, "conditions.trivial");
    for (int j = 0; j < f->basis.count; j++)
        record_constant(f, "values", DEFINITION(w, NULL, constant_name(f, j), integer(w, 0)));
    f->solution = f->particular;
    f->how = FITTED_AS_ZEROS;
}

/* False if the system is not one for balls. */
static bool solve_in_balls(Fitting *f)
{
    Writer *w = f->writer;
    int order = f->basis.count;
    unsigned holds = 0;
    EACH (solution, f->basis)
        holds |= quasi_holds(w->field, *solution);
    if (order < 3 || w->problem->conditions.count != order ||
        !(holds & (HOLDS_NAMED_ROOT | HOLDS_ROOT_OF_UNITY)))
        return false;
    LinearSystem system = system_of(f, false);
    Scalar *values = NEW_ARRAY(w->arena, Scalar, order);
    if (poly_holds(w->field, (Poly){system.entries, order * (order + 1)}) & HOLDS_LETTER ||
        !solve_numerically(w->field, system.entries, order, values))
        return false;
    f->outcome = OUTCOME_UNIQUE;
    bool forced = false;
    for (int i = 0; i < order; i++)
        forced = forced || !scalar_is_zero(w->field, system_row(system, i)[order]);
    if (forced)
        show_rounded(f, system, values);
    else
        show_zero_constants(f);
    return true;
}

void fit_constants(Fitting *f)
{
    if (!solve_in_balls(f))
        solve_exactly(f);
}

void allow_no_solution(Arena *arena, Goal *goal, Outcome outcome)
{
    static const char *const suited[] = {"none", NULL};
    goal->words = outcome == OUTCOME_NONE ? suited[0] : NULL;
    goal->suited_words = suited;
    goal->wrong_words = arena_copy(arena, &(Step){"reason.solvable"}, sizeof(Step));
}

Goal fitted_goal(const Problem *problem, const Fitting *fitting, const Expr *form)
{
    return (Goal){GOAL_FUNCTION, .value = form, .rounded = fitting->how == FITTED_NUMERICALLY,
                  .conditions = fitting->outcome == OUTCOME_NONE ? (Conditions){0} : problem->conditions};
}
