/* Makes up systems x' = Ax + f. The matrix is P J P^(-1), for a J of small whole eigenvalues and a P of small
 * whole eigenvectors. The forcing and the conditions are worked back from a solution in whole numbers. The
 * order of the calls for random numbers is part of the compatibility promise. */
#include "base/random.h"
#include "calculus/jumps.h"
#include "draw/trials.h"
#include "families/systems/draws.h"
#include "families/systems/solver.h"
#include "formula/print.h"

#include <stdlib.h>

enum { PATIENCE = 20000, HIGHEST_ORDER = 4, HIGHEST_DEGREE = 2, LARGEST_ENTRY = 9 };

typedef struct {
    Trials trials;
    Traits traits; /* with those that the author left out */
} Plan;

typedef struct {
    const int *of; /* the traits */
    Field *field;
    Random random;
    int size;
    Numbers j, p, a;
} Maker;

static bool serves(const Traits *traits)
{
    return traits->of[TRAIT_FAMILY] == FAMILY_SYSTEM || traits->of[TRAIT_KIND] != UNSAID;
}

static RootKind roots_of(int kind)
{
    return kind == KIND_SPIRAL      ? ROOTS_COMPLEX
           : kind == KIND_CENTRE    ? ROOTS_IMAGINARY
           : kind == KIND_DEFECTIVE ? ROOTS_REPEATED
                                    : ROOTS_DISTINCT;
}

static bool is_sound(Faults *faults, const Traits *given, const int *of)
{
    int kind = of[TRAIT_KIND], forcing = of[TRAIT_FORCING];
    bool may_resonate = forcing == FORCING_EXPONENTIAL
                            ? of[TRAIT_ROOTS] == ROOTS_DISTINCT || of[TRAIT_ORDER] > 2
                            : forcing == FORCING_TRIG && of[TRAIT_ROOTS] == ROOTS_IMAGINARY;
    bool sound = trait_is_sound(faults, given, TRAIT_FAMILY, of[TRAIT_FAMILY] == FAMILY_SYSTEM,
                                "`kind` is for a system");
    sound &=
        trait_is_sound(faults, given, TRAIT_ORDER, of[TRAIT_ORDER] > 1 && of[TRAIT_ORDER] <= HIGHEST_ORDER,
                       "a system is made with 2 to 4 unknowns");
    sound &= trait_is_sound(faults, given, TRAIT_KIND, kind == KIND_DEFECTIVE || of[TRAIT_ORDER] == 2,
                            "that is a kind of equilibrium in the plane, so it needs order 2");
    sound &=
        trait_is_sound(faults, given, TRAIT_ROOTS, kind == UNSAID || (int)roots_of(kind) == of[TRAIT_ROOTS],
                       "the `kind` has other eigenvalues");
    sound &= trait_is_sound(
        faults, given, TRAIT_FORCING, forcing != FORCING_MIXED && forcing != FORCING_PIECEWISE,
        "a system is made with `none`, `exponential`, `polynomial`, `trig`, `step` or `impulse`");
    sound &= trait_is_sound(faults, given, TRAIT_DEGREE,
                            of[TRAIT_DEGREE] <= (forcing && forcing < SMOOTH_FORCINGS ? HIGHEST_DEGREE : 0),
                            "the limit is 2, and only a forcing with no jump has one");
    sound &= trait_is_sound(
        faults, given, TRAIT_RESONANCE, of[TRAIT_RESONANCE] <= may_resonate,
        "a system resonates once: with `exponential` at a simple real eigenvalue, or with `trig` at an "
        "imaginary one");
    return sound & trait_is_sound(faults, given, TRAIT_CONDITIONS,
                                  of[TRAIT_CONDITIONS] != CONDITIONS_BOUNDARY,
                                  "a system is made with initial values or none");
}

static Numbers draw_numbers(Maker *m, int columns, int most, bool zeros)
{
    Numbers numbers = system_new(m->field, m->size, columns);
    for (int i = 0; i < m->size * columns; i++)
        numbers.entries[i] = scalar_integer(zeros ? random_between(&m->random, -most, most)
                                                  : random_nonzero(&m->random, most));
    return numbers;
}

/* The first two columns have the kind of eigenvalues that was asked for, and the others are simple. */
static void draw_eigenvalues(Maker *m)
{
    int values[] = {-1, -2, -3, 1, 2, 3, -4, 4, -5, 5}, roots = m->of[TRAIT_ROOTS];
    random_shuffle(&m->random, values, m->size == 2 ? COUNT_OF(values) : 8, sizeof *values);
    m->j = system_new(m->field, m->size, m->size);
    for (int i = 0; i < m->size; i++)
        system_row(m->j, i)[i] = scalar_integer(i > 1 || roots == ROOTS_DISTINCT ? values[i]
                                                : roots == ROOTS_IMAGINARY       ? 0
                                                                                 : values[0]);
    if (roots == ROOTS_REPEATED) {
        m->j.entries[1] = scalar_integer(
            m->size == 2 || m->of[TRAIT_KIND] == KIND_DEFECTIVE ? random_nonzero(&m->random, 1) : 0);
    } else if (roots != ROOTS_DISTINCT) {
        m->j.entries[1] = scalar_integer(random_nonzero(&m->random, roots == ROOTS_COMPLEX ? 3 : 4));
        m->j.entries[m->size] = scalar_negate(m->field, m->j.entries[1]);
    }
}

/* False unless its entries are small and whole, and each unknown is coupled to another both ways. */
static bool draw_matrix(Maker *m)
{
    draw_eigenvalues(m);
    m->p = draw_numbers(m, m->size, m->size == 2 ? 3 : 1, true);
    Numbers inverse = inverse_of_matrix(m->field, m->p);
    if (!inverse.rows)
        return false;
    m->a = numbers_mul(m->field, numbers_mul(m->field, m->p, m->j), inverse);
    for (int i = 0; i < m->size; i++) {
        int across = 0, down = 0;
        for (int j = 0, entry; j < m->size; j++) {
            if (!scalar_to_integer(system_row(m->a, i)[j], &entry) || abs(entry) > LARGEST_ENTRY)
                return false;
            across += j != i && entry;
            down += j != i && !scalar_is_zero(m->field, system_row(m->a, j)[i]);
        }
        if (!across || !down)
            return false;
    }
    return true;
}

static Scalar draw_rate(Maker *m)
{
    bool trig = m->of[TRAIT_FORCING] == FORCING_TRIG;
    if (m->of[TRAIT_FORCING] == FORCING_POLYNOMIAL)
        return SCALAR_ZERO;
    Scalar size = !m->of[TRAIT_RESONANCE] ? scalar_integer(random_nonzero(&m->random, 3))
                                          : m->j.entries[trig ? 1 : m->size * m->size - 1];
    return trig ? scalar_mul(m->field, SCALAR_I, size) : size;
}

/* A solution of x' = Ax with this rate, which is that of the first two columns of J or of its last. */
static Quasi free_motion(const Maker *m, Scalar rate)
{
    Field *field = m->field;
    Quasi wave = quasi_atom(field, 0, rate);
    if (scalar_is_real(field, rate))
        return transformed(field, m->p, quasi_placed(field, wave, m->size));
    return transformed(field, m->p,
                       quasi_sub(field, quasi_placed(field, quasi_re(field, wave), 1),
                                 quasi_placed(field, quasi_im(field, wave), 2)));
}

/* A particular solution in whole numbers, for a forcing with no jump. */
static Quasi draw_particular(Maker *m)
{
    Field *field = m->field;
    int degree = m->of[TRAIT_DEGREE];
    Scalar rate = draw_rate(m);
    Quasi x = {0};
    for (int power = 0; power <= degree; power++)
        x = quasi_add(
            field, x,
            along(field, quasi_re(field, quasi_atom(field, power, rate)), draw_numbers(m, 1, 2, true)));
    if (!m->of[TRAIT_RESONANCE])
        return x;
    Quasi swell = quasi_mode(
        field, poly_monomial(field, scalar_integer(random_nonzero(&m->random, 2)), degree + 1), SCALAR_ZERO);
    return quasi_add(field, x, quasi_mul(field, free_motion(m, rate), swell));
}

/* A step moves the equilibrium to a whole point, and an impulse adds whole multiples of the eigenvectors. */
static Quasi draw_jump(Maker *m)
{
    Field *field = m->field;
    bool step = m->of[TRAIT_FORCING] == FORCING_STEP;
    Scalar point = scalar_integer(random_between(&m->random, 1, 4));
    Numbers change = numbers_mul(field, m->p, draw_numbers(m, 1, 1, true));
    return along(field, (step ? jumps_step : jumps_impulse)(field, point),
                 step ? numbers_mul(field, m->a, change) : change);
}

/* Each eigenvector takes part, a whole number of times. */
static Numbers draw_start(Maker *m, Quasi particular)
{
    Quasi rest = along(m->field, quasi_atom(m->field, 0, SCALAR_ZERO),
                       numbers_mul(m->field, m->p, draw_numbers(m, 1, 2, false)));
    Quasi x = quasi_add(m->field, particular, rest);
    return values_at_zero(m->field, (Quasis){&x, 1}, m->size);
}

static const char *text_of(const Maker *m, Numbers numbers)
{
    Exprs entries = {0};
    for (int i = 0; i < numbers.rows * numbers.columns; i++)
        PUSH(m->field->arena, entries, scalar_form(m->field, numbers.entries[i]));
    return printed(m->field->arena, expr_matrix(m->field->arena, entries, numbers.columns), PRINT_TERMINAL);
}

/* NULL for a serial that gives no system. */
static const char *draw_system(Arena *arena, const Plan *plan, uint64_t serial, const char *t)
{
    Work work = {arena};
    Maker m = {plan->traits.of, field_new(&work), {serial}, plan->traits.of[TRAIT_ORDER]};
    if (!draw_matrix(&m))
        return NULL;
    const char *x = same_string(t, "x") ? "y" : "x";
    Buffer out = {arena};
    buffer_format(&out, "%s' = %s %s", x, text_of(&m, m.a), x);
    int kind = m.of[TRAIT_FORCING];
    Quasi particular = kind == FORCING_NONE || kind >= SMOOTH_FORCINGS ? (Quasi){0} : draw_particular(&m);
    Quasi forcing = kind >= SMOOTH_FORCINGS ? draw_jump(&m)
                                            : quasi_sub(m.field, quasi_derivative(m.field, particular, 1),
                                                        transformed(m.field, m.a, particular));
    if (!quasi_is_zero(forcing))
        buffer_format(&out, " + %s",
                      printed(arena,
                              entries_form(&(JumpStyle){m.field, expr_name(arena, t)}, forcing, m.size, 1),
                              PRINT_TERMINAL));
    if (m.of[TRAIT_CONDITIONS] == CONDITIONS_INITIAL)
        buffer_format(&out, ", %s(0) = %s", x, text_of(&m, draw_start(&m, particular)));
    return buffer_string(&out);
}

static void pose(Arena *arena, const void *plan, uint64_t serial, Span span, Posed *posed)
{
    const char *text = draw_system(arena, plan, serial, posed->variable.chars ? posed->variable.chars : "t");
    posed->equation = (Text){text, text ? strlen(text) : 0, span};
}

static bool suits(const void *data, DrawnEquation drawn)
{
    const Plan *plan = data;
    return has_all_traits(&system_appraisal, drawn, &plan->traits);
}

static const TrialRules rules = {pose, &system_appraisal, suits, PATIENCE};

static void *make_plan(Arena *arena, Faults *faults, const Traits *traits, Nice nice)
{
    Plan plan = {{&rules, nice}, *traits};
    int *of = plan.traits.of;
    of[TRAIT_FAMILY] = trait_or(traits, TRAIT_FAMILY, FAMILY_SYSTEM);
    of[TRAIT_ORDER] = trait_or(traits, TRAIT_ORDER, 2);
    of[TRAIT_RESONANCE] = trait_or(traits, TRAIT_RESONANCE, 0);
    bool ringing = of[TRAIT_RESONANCE] && of[TRAIT_FORCING] == FORCING_TRIG && of[TRAIT_KIND] == UNSAID;
    of[TRAIT_ROOTS] = trait_or(traits, TRAIT_ROOTS, ringing ? ROOTS_IMAGINARY : roots_of(of[TRAIT_KIND]));
    ForcingKind resonant = of[TRAIT_ROOTS] == ROOTS_IMAGINARY ? FORCING_TRIG : FORCING_EXPONENTIAL;
    of[TRAIT_FORCING] = trait_or(traits, TRAIT_FORCING,
                                 of[TRAIT_RESONANCE]          ? resonant
                                 : of[TRAIT_DEGREE] != UNSAID ? FORCING_POLYNOMIAL
                                                              : FORCING_NONE);
    of[TRAIT_DEGREE] = trait_or(traits, TRAIT_DEGREE, of[TRAIT_FORCING] == FORCING_POLYNOMIAL);
    of[TRAIT_CONDITIONS] =
        trait_or(traits, TRAIT_CONDITIONS,
                 of[TRAIT_FORCING] >= SMOOTH_FORCINGS ? CONDITIONS_INITIAL : CONDITIONS_NONE);
    return is_sound(faults, traits, of) ? arena_copy(arena, &plan, sizeof plan) : NULL;
}

const ProblemGenerator system_generator = {serves, make_plan, trials_source, trials_explain, pose};
