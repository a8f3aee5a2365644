/* Periodic and antiperiodic conditions. About the middle of the interval, each holds just one constant. */
#include "families/eigenvalues/solver.h"

static Scalar half_length(const EigenSolver *s)
{
    return scalar_div(s->writer->field, s->boundary.length, scalar_integer(2));
}

/* The wave that both rows hold; for ν = 0 there is none. */
static const Expr *shared_wave(const EigenSolver *s, Sign sign)
{
    Scalar angle = scalar_mul(s->writer->field, mu_of(s), half_length(s));
    return sign == SIGN_ZERO ? NULL : wave_at(s, sign, s->boundary.joined > 0, angle);
}

static void show_rows(EigenSolver *s, Sign sign)
{
    Writer *w = s->writer;
    Field *field = w->field;
    bool periodic = s->boundary.joined > 0, flat = sign == SIGN_ZERO;
    Scalar slope = flat ? SCALAR_ONE : mu_of(s);
    const Scalar sizes[] = {!periodic ? SCALAR_ONE
                            : flat    ? scalar_negate(field, half_length(s))
                                      : scalar_integer(-1),
                            scalar_mul(field, slope, scalar_integer(periodic ? sign : 1))};
    state(w, flat && periodic ? "eigen.joined.flat" : "eigen.joined")->layout = LAYOUT_ROW;
    for (int row = 0; row < 2; row++) {
        const End *end = &s->boundary.ends[row];
        Scalar size = scalar_mul(field, scalar_mul(field, scalar_integer(2), end->value), sizes[row]);
        const Expr *residual = condition_residual(w, end->condition);
        if (scalar_is_zero(field, size)) {
            premise_zero(w, residual);
            continue;
        }
        Scalar constant = scalar_unknown(field, s->constants[row != periodic]->text);
        Scalar sense = scalar_integer(scalar_looks_negative(field, size) ? -1 : 1);
        const Expr *left = scalar_times(field, scalar_mul(field, scalar_mul(field, size, sense), constant),
                                        shared_wave(s, sign));
        show_marked(s, LINES_BOUNDARY,
                    equation(w, times(w, number(w, sense), residual), left, integer(w, 0)));
    }
}

void solve_joined(EigenSolver *s, Sign sign)
{
    Writer *w = s->writer;
    const Expr *one = integer(w, 1);
    int wave = s->boundary.joined > 0;
    Exprs functions = {0};
    show_rows(s, sign);
    if (sign == SIGN_ZERO && wave) {
        state(w, "eigen.constant");
        PUSH(w->arena, functions, one);
        add_single(s, sign, SCALAR_ZERO, functions);
    } else if (sign != SIGN_POSITIVE) {
        state(w, sign == SIGN_ZERO ? "eigen.only-zero" : "eigen.joined.none");
        if (sign != SIGN_ZERO)
            put_comparison(s, "factor", shared_wave(s, sign), RELATION_UNEQUAL, integer(w, 0),
                           evaluate_constant(&w->scope, shared_wave(s, sign)));
    } else {
        Scalar mu = show_sequence(s, wave, half_length(s));
        state(w, "eigen.joined.both");
        PUSH(w->arena, functions, trial_form(s, sign, mu, SCALAR_ZERO, (const Expr *[]){one, NULL}));
        PUSH(w->arena, functions, trial_form(s, sign, mu, SCALAR_ZERO, (const Expr *[]){NULL, one}));
        add_sequence(s, wave, mu, functions);
    }
}
