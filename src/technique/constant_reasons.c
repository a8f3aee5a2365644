/* The reasons that a reader needs between the system for the constants and their values. */
#include "derivation/premises.h"
#include "derivation/quantity.h"
#include "technique/constant_rows.h"

/* Whether a reader could doubt that it is not zero. */
static bool is_opaque(Writer *w, Scalar a)
{
    unsigned holds = scalar_holds(w->field, a);
    if (!(holds & HOLDS_EXPONENTIAL))
        return holds & HOLDS_LETTER;
    const Expr *form = number(w, a);
    return expr_holds(form, EXPR_CALL) || form->kind == EXPR_SUM || form->kind == EXPR_QUOTIENT;
}

static bool is_lone(Field *field, const Scalar *row, int column)
{
    return scalar_is_zero(field, row[1 - column]) && !scalar_is_zero(field, row[column]);
}

typedef struct {
    int row, column; /* the row is -1 if there is none */
} Pivot;

/* A constant that is alone in its equation, or else one with a plain coefficient. */
static Pivot easiest_pivot(Writer *w, LinearSystem system)
{
    for (int lone = 1; lone >= 0; lone--)
        for (int i = 0; i < 2; i++)
            for (int j = 1; j >= 0; j--) {
                const Scalar *row = system_row(system, i);
                bool plain = scalar_is_rational(row[j]) && !scalar_is_zero(w->field, row[j]);
                if (lone ? is_lone(w->field, row, j) && !is_opaque(w, row[j]) : plain)
                    return (Pivot){i, j};
            }
    return (Pivot){-1};
}

static void show_determinant(Fitting *f, LinearSystem system)
{
    Writer *w = f->writer;
    const Scalar *top = system_row(system, 0), *bottom = system_row(system, 1);
    Scalar value = scalar_sub(w->field, scalar_mul(w->field, top[0], bottom[1]),
                              scalar_mul(w->field, top[1], bottom[0]));
    const Expr *meaning = minus(w, times(w, number(w, top[0]), number(w, bottom[1])),
                                times(w, number(w, top[1]), number(w, bottom[0])));
    say(w, "conditions.determinant");
    Known determinant = introduce(w, meaning, number(w, value));
    quote(w, "determinant", determinant);
    premise_sign(w, determinant.key, RELATION_UNEQUAL);
}

static void scale_row(Field *field, Scalar *row, int columns, Scalar factor)
{
    for (int j = 0; j < columns; j++)
        row[j] = scalar_mul(field, row[j], factor);
}

static void show_substitution(Fitting *f, LinearSystem system, Pivot pivot)
{
    Writer *w = f->writer;
    Field *field = w->field;
    Scalar *solved = system_row(system, pivot.row), *other = system_row(system, 1 - pivot.row);
    int left = 1 - pivot.column;
    scale_row(field, solved, system.columns, scalar_div(field, SCALAR_ONE, solved[pivot.column]));
    Scalar multiple = other[pivot.column];
    for (int j = 0; j < system.columns; j++)
        other[j] = scalar_sub(field, other[j], scalar_mul(field, multiple, solved[j]));
    const Expr *value = plus(w, number(w, solved[2]),
                             multiple_of(field, scalar_negate(field, solved[left]), constant_name(f, left)));
    say(w, "conditions.substitute")->count = pivot.row + 1;
    put(w, "known", equation(w, row_origin(f, solved), constant_name(f, pivot.column), value));
    show(w, row_equation(f, other));
}

/* The coefficient in a row that has one constant left, without its minus sign. */
static Known introduce_divisor(Fitting *f, Scalar *row, int column)
{
    Writer *w = f->writer;
    if (number(w, row[column])->kind == EXPR_NEGATION)
        scale_row(w->field, row, f->basis.count + 1 + w->problem->conditions.count, scalar_integer(-1));
    field_note_nonzero(w->field, row[column]);
    aside(w, "divisor");
    Known divisor = introduce(w, NULL, number(w, row[column]));
    check(w, equation(w, row_origin(f, row), times(w, divisor.key, constant_name(f, column)),
                      number(w, row[f->basis.count])));
    return divisor;
}

PairWorking show_pair_working(Fitting *f)
{
    Writer *w = f->writer;
    Field *field = w->field;
    LinearSystem system = system_of(f, true);
    Pivot pivot = easiest_pivot(w, system);
    PairWorking working = {0};
    if (pivot.row < 0 || is_full(w)) {
        if (!conditions_share_point(w->problem))
            show_determinant(f, system);
        return working;
    }
    int left = 1 - pivot.column;
    Scalar *other = system_row(system, 1 - pivot.row);
    working.explained = !is_lone(field, other, left);
    if (!working.explained && conditions_share_point(w->problem))
        return working;
    const Scalar *solved = system_row(system, pivot.row);
    working.known[pivot.column] =
        is_lone(field, solved, pivot.column) && (working.explained || scalar_is_zero(field, solved[2]));
    if (working.explained) {
        show_substitution(f, system, pivot);
        working.known[left] = scalar_equal(field, other[left], SCALAR_ONE);
    }
    if (is_opaque(w, other[left])) {
        working.divisor = introduce_divisor(f, other, left);
        working.explained = true;
    }
    return working;
}

/* Where a condition meets a solution that is one sine or cosine: the function that it finds, and the angle.
 */
typedef struct {
    CallKind wave;
    Scalar frequency, point;
} WaveValue;

typedef LIST(WaveValue) WaveValues;

/* Those with an angle other than 0. None unless they explain all the conditions, and by one function. */
static WaveValues wave_values(Fitting *f, int column)
{
    Field *field = f->writer->field;
    WaveValues values = {0};
    Groups groups = groups_of(field, f->basis.items[column]);
    const Group *group = groups.items;
    if (groups.count != 1 || f->basis.items[column].items[0].component || !group_oscillates(field, group) ||
        group->cosine.count + group->sine.count != 1)
        return values;
    EACH (condition, f->writer->problem->conditions) {
        ConditionTerm term = condition->terms.items[0];
        CallKind wave = (group->sine.count + term.order) % 2 ? CALL_SIN : CALL_COS;
        if (condition->terms.count != 1 || (term.order > 0 && !scalar_is_zero(field, group->growth)))
            return (WaveValues){0};
        bool known = scalar_is_zero(field, term.point);
        EACH (earlier, values)
            known = known || scalar_equal(field, earlier->point, term.point);
        if (known)
            continue;
        if (values.count && values.items[0].wave != wave)
            return (WaveValues){0};
        PUSH(field->arena, values, (WaveValue){wave, group->frequency, term.point});
    }
    return values;
}

static void show_vanishing_wave(Fitting *f, int column, WaveValues values)
{
    Writer *w = f->writer;
    say(w, "conditions.drops")->count = values.items[0].wave == CALL_COS;
    EACH (value, values) {
        const Expr *meaning =
            taken_at(w, linear_form(w->field, value->frequency, SCALAR_ZERO, w->x), number(w, value->point));
        Known angle =
            introduce(w, meaning, in_fractions(w, scalar_mul(w->field, value->frequency, value->point)));
        quote(w, "angles", angle);
        premise(w, IDENTITY(w, NULL, expr_call(w->arena, value->wave, angle.key), integer(w, 0)));
    }
    mention(w, "constant", constant_name(f, column));
}

void show_vanishing_waves(Fitting *f)
{
    LinearSystem system = system_of(f, false);
    for (int j = 0; j < f->basis.count; j++) {
        int rows = 0;
        while (rows < system.rows && scalar_is_zero(f->writer->field, system_row(system, rows)[j]))
            rows++;
        WaveValues values = rows == system.rows ? wave_values(f, j) : (WaveValues){0};
        if (values.count)
            show_vanishing_wave(f, j, values);
    }
}
