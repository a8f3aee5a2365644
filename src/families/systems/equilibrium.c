#include "families/systems/equilibrium.h"

#include "formula/print.h"

static Sign known_sign(Field *field, Scalar a)
{
    Sign sign = scalar_sign(field, a);
    if (sign != SIGN_UNKNOWN) {
        field_note_nonzero(field, sign == SIGN_ZERO ? SCALAR_ONE : a);
        return sign;
    }
    Relation sides = scalar_deciding_sides(field, a);
    const char *left = printed(field->arena, sides.sides.items[0], PRINT_TERMINAL);
    const char *right = printed(field->arena, sides.sides.items[1], PRINT_TERMINAL);
    work_refuse(field->work, (Span){0},
                arena_format(field->arena,
                             "Choose a case, under `assume` in a set or with --assume:\n"
                             "  assume: %.300s < %.300s\n  assume: %.300s > %.300s",
                             left, right, left, right),
                "the kind of the equilibrium depends on the letters");
}

/* With the sign of the trace that tells it from its twin, where it has one. */
static Equilibrium twin_of(Equilibrium stable, Sign trace)
{
    return trace == SIGN_NEGATIVE ? stable : stable + 1;
}

Equilibrium planar_kind(Field *field, Numbers a)
{
    Poly p = characteristic_of(field, a);
    Sign determinant = known_sign(field, p.items[0]);
    if (determinant == SIGN_NEGATIVE)
        return SADDLE;
    Sign trace = known_sign(field, scalar_negate(field, p.items[1]));
    bool diagonal = scalar_is_zero(field, a.entries[1]) && scalar_is_zero(field, a.entries[2]);
    if (trace == SIGN_ZERO)
        return determinant == SIGN_POSITIVE ? CENTRE : diagonal ? NEUTRAL : SHEAR;
    if (determinant == SIGN_ZERO)
        return twin_of(STABLE_LINE, trace);
    Sign discriminant = known_sign(field, quadratic_discriminant(field, p));
    if (discriminant == SIGN_ZERO)
        return twin_of(diagonal ? STABLE_STAR : STABLE_IMPROPER, trace);
    return twin_of(discriminant == SIGN_POSITIVE ? STABLE_NODE : STABLE_SPIRAL, trace);
}

/* What the name of a kind says of the matrix. */
static void premise_kind(Writer *w, Equilibrium kind, const Expr *matrix)
{
    static const Sign discriminants[] = {SIGN_POSITIVE, SIGN_NEGATIVE, SIGN_ZERO, SIGN_ZERO, SIGN_POSITIVE};
    Numbers identity = numbers_identity(w->field, 2);
    const Expr *trace = NULL, *determinant = expr_call(w->arena, CALL_DETERMINANT, matrix);
    for (int i = 0; i < 2; i++)
        trace =
            plus(w, trace,
                 row_of(w, times(w, matrix, numbers_form(w, (Numbers){2, 1, system_row(identity, i)})), i));
    premise_of_sign(w, determinant,
                    kind == SADDLE                         ? SIGN_NEGATIVE
                    : kind < STABLE_LINE || kind == CENTRE ? SIGN_POSITIVE
                                                           : SIGN_ZERO);
    if (kind == SADDLE)
        return;
    premise_of_sign(w, trace, kind > SADDLE ? SIGN_ZERO : kind % 2 ? SIGN_POSITIVE : SIGN_NEGATIVE);
    Sign discriminant = kind < SADDLE ? discriminants[kind / 2] : kind == CENTRE ? SIGN_NEGATIVE : SIGN_ZERO;
    premise_of_sign(w, minus(w, times(w, trace, trace), times(w, integer(w, 4), determinant)), discriminant);
    if (discriminant == SIGN_ZERO)
        premise_rank(w, minus(w, times(w, integer(w, 2), matrix), times(w, trace, numbers_form(w, identity))),
                     kind != STABLE_STAR && kind != UNSTABLE_STAR && kind != NEUTRAL);
}

static bool is_constant(const SystemSolver *s)
{
    return !s->jumps && quasi_is_zero(quasi_derivative(s->field, s->form.f, 1));
}

/* -A^(-1) f. It has no rows if there is not just one. */
static Numbers centre_of(const SystemSolver *s)
{
    Field *field = s->field;
    if (!s->forced)
        return system_new(field, s->form.a.rows, 1);
    Numbers inverse = is_constant(s) ? inverse_of_matrix(field, s->form.a) : (Numbers){0};
    Quasi f = quasi_scale(field, s->form.f, scalar_integer(-1));
    return inverse.rows ? numbers_mul(field, inverse, values_at_zero(field, (Quasis){&f, 1}, inverse.rows))
                        : inverse;
}

static void show_centre(SystemSolver *s, Numbers centre)
{
    Writer *w = s->writer;
    const MatrixForm *form = &s->form;
    state(w, "systems.equilibrium");
    Known point = introduce(w, NULL, numbers_form(w, centre));
    premise_zero(w, plus(w, times(w, form->matrix.key, point.key), form->forcing.key));
    premise_rank(w, form->matrix.key, centre.rows);
    quote(w, "point", point);
    put(w, "A", IDENTITY(w, form->matrix.key, form->matrix.name));
}

/* Beyond the plane, only the real parts count, and whether an eigenvalue on the axis is defective. */
static Equilibrium explain_stability(SystemSolver *s)
{
    Writer *w = s->writer;
    const Eigenvalue *growing = NULL, *defective = NULL;
    bool neutral = false;
    EACH (eigenvalue, s->eigenvalues) {
        Sign sign = known_sign(s->field, scalar_re(s->field, eigenvalue->value));
        growing = sign == SIGN_POSITIVE && !growing ? eigenvalue : growing;
        neutral |= sign == SIGN_ZERO;
    }
    EACH (eigenvalue, s->eigenvalues) {
        if (growing || eigenvalue->multiplicity == 1 ||
            !scalar_is_zero(s->field, scalar_re(s->field, eigenvalue->value)))
            continue;
        need_eigenvectors(s);
        defective = eigenvalue->vectors.count < eigenvalue->multiplicity ? eigenvalue : defective;
    }
    state(w, growing     ? "systems.growing"
             : defective ? "systems.drifting"
             : neutral   ? "systems.bounded"
                         : "systems.fading")
        ->role = STEP_PARAGRAPH;
    const Eigenvalue *culprit = growing ? growing : defective;
    if (culprit)
        quote(w, "value", culprit->known);
    EACH (eigenvalue, s->eigenvalues) {
        Sign sign = scalar_sign(s->field, scalar_re(s->field, eigenvalue->value));
        if (!culprit || eigenvalue == culprit)
            premise_of_sign(w, expr_call(s->arena, CALL_RE, eigenvalue->known.key), sign);
        if (!growing && sign == SIGN_ZERO && eigenvalue->multiplicity > 1)
            premise_rank(w, eigenvalue->shifted.key, s->form.a.rows - eigenvalue->vectors.count);
    }
    return culprit ? UNSTABLE : neutral ? NEUTRAL : ATTRACTING;
}

Equilibrium need_equilibrium(SystemSolver *s, const Ask *ask)
{
    Writer *w = s->writer;
    Numbers centre = centre_of(s);
    if (!centre.rows)
        refuse_ask(w, ask,
                   is_constant(s) ? "with this forcing, the system has no equilibrium or a whole line of them"
                                  : "the forcing changes with time, so the system has no equilibrium");
    need_matrix_form(s);
    if (s->forced && !s->classified)
        show_centre(s, centre);
    need_eigenvalues(s);
    if (centre.rows > 2)
        return explain_stability(s);
    Equilibrium kind = planar_kind(s->field, s->form.a);
    if (s->classified)
        return kind;
    s->classified = true;
    if (s->eigenvalues.items[0].multiplicity > 1)
        need_eigenvectors(s);
    state(w, arena_format(s->arena, "kind.%s", equilibrium_words[kind]))->role = STEP_PARAGRAPH;
    premise_kind(w, kind, s->form.matrix.key);
    return kind;
}

/* The portrait */

/* At a point on an axis that is not on an eigenline. */
static void show_velocity(SystemSolver *s)
{
    Writer *w = s->writer;
    bool above = scalar_is_zero(s->field, s->form.a.entries[2]);
    Numbers point = {2, 1, (Scalar[]){scalar_integer(!above), scalar_integer(above)}};
    say(w, above ? "systems.velocity.above" : "systems.velocity");
    show(w, IDENTITY(w, NULL, times(w, s->form.matrix.name, numbers_form(w, point)),
                     numbers_form(w, numbers_mul(s->field, s->form.a, point))));
}

void explain_portrait(SystemSolver *s, Equilibrium kind)
{
    bool complex = s->eigenvalues.items[0].complex;
    if (!complex && kind != SHEAR && kind != NEUTRAL)
        say(s->writer, "systems.eigenlines");
    if (kind <= UNSTABLE_NODE)
        say(s->writer, "systems.slower");
    if (complex || kind == STABLE_IMPROPER || kind == UNSTABLE_IMPROPER || kind == SHEAR)
        show_velocity(s);
}

static void describe_line(Writer *w, Numbers a, const Expr *key, Scalar value, int place, bool slow)
{
    static const char *const slots[][2] = {{"first", "one"}, {"second", "other"}};
    static const char *const phrases[][3] = {
        {"portrait.in", "portrait.still", "portrait.out"},
        {"portrait.in.other", "portrait.still.other", "portrait.out.other"}};
    Sign sign = known_sign(w->field, value);
    Known rate = introduce(w, NULL, number(w, value));
    Known line = introduce(
        w, NULL, numbers_form(w, null_space(w->field, numbers_shifted(w->field, a, value)).items[0]));
    premise(w, IDENTITY(w, NULL, times(w, key, line.key), times(w, rate.key, line.key)));
    premise_nonzero(w, line.key);
    premise_of_sign(w, rate.key, sign);
    if (slow)
        premise_of_sign(w, minus(w, expr_call(w->arena, CALL_DETERMINANT, key), times(w, rate.key, rate.key)),
                        SIGN_POSITIVE);
    put_word(w, slots[place][0], slow ? "portrait.tangent" : phrases[place][sign + 1], 0);
    quote(w, slots[place][1], line);
}

/* The cross product of a point and its velocity is a21 x^2 + ... - a12 y^2, and here it never changes sign.
 */
static void describe_turn(Writer *w, Numbers a, const Expr *key, const char *slot)
{
    Sign sign = known_sign(w->field, scalar_sub(w->field, a.entries[2], a.entries[1]));
    const Expr *below =
        row_of(w, times(w, key, numbers_form(w, (Numbers){2, 1, (Scalar[]){SCALAR_ONE, SCALAR_ZERO}})), 1);
    const Expr *above =
        row_of(w, times(w, key, numbers_form(w, (Numbers){2, 1, (Scalar[]){SCALAR_ZERO, SCALAR_ONE}})), 0);
    premise_of_sign(w, minus(w, below, above), sign);
    put_word(w, slot, sign == SIGN_POSITIVE ? "portrait.anticlockwise" : "portrait.clockwise", 0);
}

void describe_portrait(Writer *w, Numbers a, const Expr *key)
{
    Field *field = w->field;
    Equilibrium kind = planar_kind(field, a);
    Poly p = characteristic_of(field, a);
    bool starlike = kind == STABLE_STAR || kind == UNSTABLE_STAR || kind == NEUTRAL;
    bool turning = kind == STABLE_SPIRAL || kind == UNSTABLE_SPIRAL || kind == CENTRE;
    state(w, "portrait")->count = starlike ? 0 : turning ? 1 : 2;
    put_word(w, "kind", arena_format(w->arena, "result.%s", equilibrium_words[kind]), 0);
    premise_kind(w, kind, key);
    if (turning) {
        describe_turn(w, a, key, "first");
    } else if (!starlike && scalar_is_zero(field, quadratic_discriminant(field, p))) {
        describe_line(w, a, key, scalar_div(field, p.items[1], scalar_integer(-2)), 0, false);
        describe_turn(w, a, key, "second");
    } else if (!starlike) {
        Roots roots = quadratic_roots(field, p);
        describe_line(w, a, key, roots.items[kind == STABLE_NODE].re, 0, false);
        describe_line(w, a, key, roots.items[kind != STABLE_NODE].re, 1, kind <= UNSTABLE_NODE);
    }
}

Portrait *portrait_of(const SystemSolver *s)
{
    Field *field = s->field;
    bool planar = s->form.a.rows == 2 && s->form.shape != SHAPE_MODES;
    Numbers centre = planar ? centre_of(s) : (Numbers){0};
    if (!centre.rows)
        return NULL;
    Portrait *portrait = NEW(s->arena, Portrait);
    *portrait = (Portrait){s->form.a.entries, centre.entries};
    for (int i = 0; i < 2; i++)
        portrait->names[i] = s->size ? s->unknowns.items[i] : derivative(s->writer, s->writer->y, i);
    if (s->whole && s->whole->fitting.outcome == OUTCOME_UNIQUE) {
        Quasi z = state_of(s, s->whole->value);
        Scalar *start = NEW_ARRAY(s->arena, Scalar, 2);
        for (int i = 0; i < 2; i++)
            start[i] = quasi_at(field, quasi_component(field, z, i + 1),
                                s->problem->conditions.items[0].terms.items[0].point);
        portrait->start = start;
    }
    return portrait;
}
