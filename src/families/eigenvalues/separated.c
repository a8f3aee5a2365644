/* One condition at each end. The left one leaves a single constant, and the right one multiplies that by a
 * function of μ. */
#include "families/eigenvalues/solver.h"

/* The multiples of C and S that meet the left condition. */
static void left_weights(const EigenSolver *s, Sign sign, Scalar mu, Scalar weights[2])
{
    Field *field = s->writer->field;
    const End *end = &s->boundary.ends[0];
    bool level = scalar_is_zero(field, end->value);
    Scalar slope = scalar_mul(field, end->slope, sign == SIGN_ZERO ? SCALAR_ONE : mu);
    field_note_nonzero(field, level ? end->slope : end->value);
    weights[0] = level ? SCALAR_ONE : scalar_negate(field, scalar_div(field, slope, end->value));
    weights[1] = scalar_integer(!level);
}

static const Expr *eigenfunction(const EigenSolver *s, Sign sign, Scalar mu)
{
    Writer *w = s->writer;
    Scalar weights[2];
    left_weights(s, sign, mu, weights);
    const Expr *forms[2];
    for (int i = 0; i < 2; i++)
        forms[i] = scalar_is_zero(w->field, weights[i]) ? NULL : number(w, weights[i]);
    return trial_form(s, sign, mu, s->boundary.left, forms);
}

static Exprs just(const EigenSolver *s, const Expr *function)
{
    Exprs one = {0};
    PUSH(s->writer->arena, one, function);
    return one;
}

/* For a meaning: the condition's residual, over the exponential at its end. */
static const Expr *bare_residual(const EigenSolver *s, int end, Scalar divisor)
{
    Writer *w = s->writer;
    const Boundary *b = &s->boundary;
    Scalar point = end ? scalar_add(w->field, b->left, b->length) : b->left;
    Scalar envelope = scalar_exp(w->field, scalar_mul(w->field, b->growth, point));
    return expr_over(w->arena, condition_residual(w, b->ends[end].condition),
                     number(w, scalar_mul(w->field, envelope, divisor)));
}

/* Returns the constant that is left. */
static const Expr *meet_left_condition(EigenSolver *s, Sign sign)
{
    Writer *w = s->writer;
    Field *field = w->field;
    const End *end = &s->boundary.ends[0];
    Scalar weights[2], mu = mu_of(s);
    left_weights(s, sign, mu, weights);
    int kept = !scalar_is_zero(field, weights[1]);
    Scalar divisor = kept ? end->value : scalar_mul(field, end->slope, sign == SIGN_ZERO ? SCALAR_ONE : mu);
    const Expr *other = kept ? scalar_times(field, weights[0], s->constants[1]) : integer(w, 0);
    state(w, "eigen.left");
    put(w, "condition", stated(w, end->condition->stated, &end->condition->typed));
    put(w, "constant", equation(w, bare_residual(s, 0, divisor), s->constants[!kept], other));
    show(w, DEFINITION(w, NULL, w->y, times(w, s->constants[kept], eigenfunction(s, sign, mu))));
    premise_zero(w, condition_residual(w, end->condition));
    premise_zero(w, equation_residual(s));
    return s->constants[kept];
}

/* Its first coefficient is made to look positive, which `*sense` records. */
static Determinant determinant_of(const EigenSolver *s, Sign sign, Scalar *sense)
{
    Writer *w = s->writer;
    Field *field = w->field;
    const End *end = &s->boundary.ends[1];
    Scalar weights[2], mu = sign == SIGN_ZERO ? SCALAR_ONE : mu_of(s), length = s->boundary.length;
    left_weights(s, sign, mu, weights);
    Scalar slope = scalar_mul(field, end->slope, mu);
    Scalar cosine =
        scalar_add(field, scalar_mul(field, end->value, weights[0]), scalar_mul(field, slope, weights[1]));
    Scalar sine = scalar_sub(field, scalar_mul(field, end->value, weights[1]),
                             scalar_mul(field, scalar_mul(field, slope, scalar_integer(sign)), weights[0]));
    if (sign == SIGN_ZERO) {
        cosine = scalar_add(field, cosine, scalar_mul(field, sine, length));
        sine = SCALAR_ZERO;
    }
    *sense =
        scalar_integer(scalar_looks_negative(field, scalar_is_zero(field, sine) ? cosine : sine) ? -1 : 1);
    Determinant d = {sign, scalar_mul(field, cosine, *sense), scalar_mul(field, sine, *sense)};
    Scalar angle = scalar_mul(field, mu, length);
    d.form = sign == SIGN_ZERO ? number(w, d.cosine)
                               : plus(w, scalar_times(field, d.sine, wave_at(s, sign, 1, angle)),
                                      scalar_times(field, d.cosine, wave_at(s, sign, 0, angle)));
    return d;
}

static Determinant meet_right_condition(EigenSolver *s, Sign sign, const Expr *constant)
{
    Writer *w = s->writer;
    Field *field = w->field;
    const Condition *condition = s->boundary.ends[1].condition;
    Scalar sense;
    Determinant d = determinant_of(s, sign, &sense);
    bool holds = scalar_is_zero(field, d.cosine) && scalar_is_zero(field, d.sine);
    state(w, holds ? "eigen.right.holds" : "eigen.right");
    put(w, "condition", stated(w, condition->stated, &condition->typed));
    if (holds) {
        premise_zero(w, condition_residual(w, condition));
        return d;
    }
    const Expr *left =
        sign == SIGN_ZERO ? scalar_times(field, d.cosine, constant) : times(w, constant, d.form);
    show_marked(s, LINES_BOUNDARY, equation(w, bare_residual(s, 1, sense), left, integer(w, 0)));
    return d;
}

/* tan μL = ..., unless the divisor may vanish. */
static Claim root_equation(const EigenSolver *s, const Determinant *d)
{
    Writer *w = s->writer;
    Field *field = w->field;
    if (scalar_sign(field, d->sine) == SIGN_UNKNOWN)
        return equation(w, expr_copy(w->arena, d->form), d->form, integer(w, 0));
    Scalar angle = scalar_mul(field, mu_of(s), s->boundary.length);
    const Expr *divisor = scalar_times(field, d->sine, wave_at(s, d->sign, 0, angle));
    return equation(w, expr_over(w->arena, d->form, divisor),
                    expr_call(w->arena, d->sign == SIGN_POSITIVE ? CALL_TAN : CALL_TANH, number(w, angle)),
                    number(w, scalar_negate(field, scalar_div(field, d->cosine, d->sine))));
}

static bool has_letters(const EigenSolver *s)
{
    const Boundary *b = &s->boundary;
    const Scalar all[] = {b->level,         b->scale,         b->length,       b->ends[0].value,
                          b->ends[0].slope, b->ends[1].value, b->ends[1].slope};
    return poly_holds(s->writer->field, (Poly){all, COUNT_OF(all)}) & HOLDS_LETTER;
}

static void solve_by_roots(EigenSolver *s, const Determinant *d, const Expr *constant)
{
    Writer *w = s->writer;
    if (d->sign == SIGN_NEGATIVE && has_letters(s))
        refuse_ask(w, s->ask, "how many eigenvalues the hyperbolic case has depends on the other letters");
    Found found = {FOUND_ROOTS, number(w, eigenvalue_at(s, d->sign, mu_of(s))),
                   just(s, eigenfunction(s, d->sign, mu_of(s))), *d, root_equation(s, d)};
    state(w, "eigen.nonzero");
    mention(w, "constant", constant);
    show(w, found.equation);
    found.roots = has_letters(s) ? (Scalars){0} : bracket_roots(s, d);
    state(w, d->sign == SIGN_POSITIVE ? "eigen.roots.endless" : "eigen.roots")->count = found.roots.count / 2;
    if (d->sign == SIGN_POSITIVE || found.roots.count)
        PUSH(w->arena, s->found, found);
}

static void solve_flat(EigenSolver *s, const Determinant *d)
{
    Writer *w = s->writer;
    if (scalar_is_zero(w->field, d->cosine)) {
        add_single(s, SIGN_ZERO, SCALAR_ZERO, just(s, eigenfunction(s, SIGN_ZERO, SCALAR_ZERO)));
        return;
    }
    field_note_nonzero(w->field, d->cosine);
    state(w, "eigen.only-zero");
    premise_nonzero(w, d->form);
}

/* If only the sinh is there, its factor vanishes where one exponential meets both conditions. */
static void solve_hyperbolic(EigenSolver *s, const Determinant *d, const Expr *constant)
{
    Writer *w = s->writer;
    Field *field = w->field;
    Sign cosine = scalar_sign(field, d->cosine), sine = scalar_sign(field, d->sine);
    if (cosine != SIGN_UNKNOWN && sine != SIGN_UNKNOWN && cosine * sine >= 0) {
        state(w, "eigen.positive");
        mention(w, "constant", constant);
        mention(w, "mu", s->mu);
        const Scalar parts[] = {d->cosine, d->sine};
        for (int i = 0; i < 2; i++)
            if (!scalar_is_zero(field, parts[i]))
                premise_sign(w,
                             scalar_times(field, scalar_integer(sine ? sine : cosine), number(w, parts[i])),
                             RELATION_GREATER);
        return;
    }
    const End *end = &s->boundary.ends[0];
    if (cosine != SIGN_ZERO || scalar_is_zero(field, end->slope)) {
        solve_by_roots(s, d, constant);
        return;
    }
    Scalar rate = scalar_negate(field, scalar_div(field, end->value, end->slope));
    Sign direction = scalar_sign(field, rate);
    if (direction == SIGN_UNKNOWN)
        refuse_ask(w, s->ask, "it depends on the signs of the other letters");
    Scalar mu = scalar_mul(field, rate, scalar_integer(direction));
    state(w, "eigen.factor");
    mention(w, "constant", constant);
    show(w, equation(w,
                     expr_over(w->arena, number(w, d->sine),
                               number(w, scalar_div(field, d->sine, scalar_sub(field, mu_of(s), mu)))),
                     s->mu, number(w, mu)));
    add_single(
        s, SIGN_NEGATIVE, mu,
        just(s, exponential_form(field, scalar_add(field, rate, s->boundary.growth), SCALAR_ZERO, w->x)));
}

static void solve_oscillating(EigenSolver *s, const Determinant *d, const Expr *constant)
{
    Field *field = s->writer->field;
    int wave = scalar_is_zero(field, d->cosine);
    if (!wave && !scalar_is_zero(field, d->sine)) {
        solve_by_roots(s, d, constant);
        return;
    }
    Scalar factor = wave ? d->sine : d->cosine;
    if (scalar_sign(field, factor) == SIGN_UNKNOWN)
        refuse_ask(s->writer, s->ask, "it depends on the signs of the other letters");
    Scalar mu = show_sequence(s, wave, s->boundary.length);
    premise_nonzero(s->writer, number(s->writer, factor));
    add_sequence(s, wave, mu, just(s, eigenfunction(s, SIGN_POSITIVE, mu)));
}

void solve_separated(EigenSolver *s, Sign sign)
{
    const Expr *constant = meet_left_condition(s, sign);
    Determinant d = meet_right_condition(s, sign, constant);
    if (sign == SIGN_ZERO)
        solve_flat(s, &d);
    else
        (sign == SIGN_NEGATIVE ? solve_hyperbolic : solve_oscillating)(s, &d, constant);
}
