/* Works a recurrence again as a student might. Each mistake changes one stage, and the rest is done right. */
#include "families/recurrences/solver.h"

typedef enum {
    PARTICULAR_LEFT_OUT,
    CONDITIONS_BEFORE_PARTICULAR,
    RESONANCE_IGNORED,
    ROOT_SIGNS,
    REPEATED_ROOT,
    FORCING_UNSHIFTED,
    INDEX_SHIFTED,
    LOWER_POWERS,
    SINE_PARTNER,
    FALSE_RESONANCE,
    ONE_ROOT_SIGN,
    COEFFICIENTS_REVERSED,
    NEEDLESS_POWER,
    PARTICULAR_SIGN,
    FORCING_COPIED,
    VALUES_SWAPPED,
    CONSTANTS_SWAPPED,
    CONSTANT_SIGN,
    SLIP_IN_ROOT,
    SLIP_IN_FORCING,
    SLIP_IN_PARTICULAR,
    SLIP_IN_CONSTANT,
    MISSTEP_COUNT
} Misstep;

/* The work that an ask takes. */
enum { FINDS_ROOTS = 1, FINDS_TRIAL = 2, FINDS_PARTICULAR = 4, ADDS = 8, FITS = 16 };

static const struct {
    const char *name;
    Rank rank;
    unsigned work; /* all of which the ask must take */
    int variants;
} missteps[MISSTEP_COUNT] = {
    [PARTICULAR_LEFT_OUT] = {"particular-left-out", RANK_CLASSIC, FINDS_PARTICULAR | ADDS, 1},
    [CONDITIONS_BEFORE_PARTICULAR] = {"conditions-before-particular", RANK_CLASSIC, FINDS_PARTICULAR | FITS,
                                      1},
    [RESONANCE_IGNORED] = {"resonance-ignored", RANK_CLASSIC, FINDS_TRIAL, 1},
    [ROOT_SIGNS] = {"root-signs", RANK_CLASSIC, FINDS_ROOTS, 1},
    [REPEATED_ROOT] = {"repeated-root", RANK_CLASSIC, FINDS_ROOTS, 1},
    [FORCING_UNSHIFTED] = {"forcing-unshifted", RANK_CLASSIC, FINDS_PARTICULAR, 1},
    [INDEX_SHIFTED] = {"index-shifted", RANK_CLASSIC, FITS, 2},
    [LOWER_POWERS] = {"lower-powers", RANK_CLASSIC, FINDS_TRIAL, 1},
    [SINE_PARTNER] = {"sine-partner", RANK_CLASSIC, FINDS_TRIAL, 2},
    [FALSE_RESONANCE] = {"false-resonance", RANK_COMMON, FINDS_TRIAL, 1},
    [ONE_ROOT_SIGN] = {"one-root-sign", RANK_COMMON, FINDS_ROOTS, 2},
    [COEFFICIENTS_REVERSED] = {"coefficients-reversed", RANK_COMMON, FINDS_ROOTS, 1},
    [NEEDLESS_POWER] = {"needless-power", RANK_COMMON, FINDS_ROOTS, 1},
    [PARTICULAR_SIGN] = {"particular-sign", RANK_COMMON, FINDS_PARTICULAR, 1},
    [FORCING_COPIED] = {"forcing-copied", RANK_COMMON, FINDS_PARTICULAR, 1},
    [VALUES_SWAPPED] = {"values-swapped", RANK_COMMON, FITS, 1},
    [CONSTANTS_SWAPPED] = {"constants-swapped", RANK_COMMON, FITS, 1},
    [CONSTANT_SIGN] = {"constant-sign", RANK_COMMON, FITS, 2},
    [SLIP_IN_ROOT] = {"slip-in-root", RANK_SLIP, FINDS_ROOTS, 4},
    [SLIP_IN_FORCING] = {"slip-in-base", RANK_SLIP, FINDS_TRIAL, 4},
    [SLIP_IN_PARTICULAR] = {"slip-in-particular", RANK_SLIP, FINDS_PARTICULAR, 4},
    [SLIP_IN_CONSTANT] = {"slip-in-constant", RANK_SLIP, FITS, 4},
};

static unsigned work_of(const RecurrenceSolver *s, const Answer *answer)
{
    unsigned forced = s->forced.groups.count ? FINDS_PARTICULAR : 0;
    switch (seeking_of(answer)) {
    case SEEK_PARTICULAR:
        return FINDS_PARTICULAR;
    case SEEK_HOMOGENEOUS:
        return FINDS_ROOTS;
    case SEEK_GENERAL:
        return FINDS_ROOTS | forced | ADDS;
    case SEEK_TRIAL:
        return FINDS_TRIAL;
    default:
        if (s->fitting.outcome == OUTCOME_GENERAL)
            return FINDS_ROOTS | forced | ADDS;
        return s->fitting.outcome == OUTCOME_UNIQUE && !s->writer->named.count
                   ? FINDS_ROOTS | forced | ADDS | FITS
                   : 0;
    }
}

Mistakes recurrence_mistakes(void *solver, const Answer *answer)
{
    const RecurrenceSolver *s = solver;
    Mistakes mistakes = {0};
    for (Misstep misstep = 0; misstep < MISSTEP_COUNT; misstep++)
        if ((missteps[misstep].work & ~work_of(s, answer)) == 0)
            PUSH(s->writer->arena, mistakes,
                 (Mistake){missteps[misstep].name, missteps[misstep].rank, missteps[misstep].variants,
                           &missteps[misstep]});
    return mistakes;
}

typedef struct {
    const RecurrenceSolver *s;
    Field *field;
    Lapses lapses;
    int variant; /* of the mistake that `makes` found last */
} Attempt;

static bool makes(Attempt *attempt, Misstep misstep)
{
    EACH (lapse, attempt->lapses)
        if (lapse->mistake->row == &missteps[misstep]) {
            attempt->variant = lapse->variant;
            return true;
        }
    return false;
}

static Scalar slipped(const Attempt *attempt, Scalar value)
{
    static const int steps[] = {1, -1, 2, -2};
    return scalar_add(attempt->field, value, scalar_integer(steps[attempt->variant]));
}

static Root slipped_root(const Attempt *attempt, Root root)
{
    Field *field = attempt->field;
    if (scalar_is_zero(field, root.im)) {
        root.re = slipped(attempt, root.re);
    } else {
        Scalar size = slipped(attempt, scalar_integer(3));
        root = (Root){scalar_mul(field, root.re, size), scalar_mul(field, root.im, size)};
    }
    if (scalar_is_zero(field, root_value(field, root)))
        work_leave(field->work);
    return root;
}

static bool same_root(Field *field, Root a, Root b)
{
    return scalar_equal(field, root_value(field, a), root_value(field, b));
}

static Root mistaken_root(Attempt *attempt, Root root)
{
    Field *field = attempt->field;
    Atoms right = attempt->s->atoms;
    Root ends[] = {right.items[0].root, right.items[right.count - 1].root}, found = root;
    if (makes(attempt, ROOT_SIGNS) ||
        (makes(attempt, ONE_ROOT_SIGN) && same_root(field, root, ends[attempt->variant])))
        found.re = scalar_negate(field, found.re);
    if (makes(attempt, COEFFICIENTS_REVERSED)) {
        Scalar inverse = scalar_div(field, SCALAR_ONE, scalar_conjugate(field, root_value(field, found)));
        found = (Root){scalar_re(field, inverse), scalar_im(field, inverse)};
    }
    return makes(attempt, SLIP_IN_ROOT) && same_root(field, root, ends[1]) ? slipped_root(attempt, found)
                                                                           : found;
}

static Atoms attempted_basis(Attempt *attempt)
{
    Atoms atoms = {0}, right = attempt->s->atoms;
    EACH (own, right) {
        Atom atom = {mistaken_root(attempt, own->root), makes(attempt, REPEATED_ROOT) ? 0 : own->power,
                     own->wave};
        atom.power += makes(attempt, NEEDLESS_POWER) && own == &right.items[right.count - 1];
        PUSH(attempt->field->arena, atoms, atom);
    }
    return atoms;
}

static Atoms attempted_trial(Attempt *attempt)
{
    Field *field = attempt->field;
    Atoms all = {0}, kept = {0};
    EACH (group, attempt->s->forced.groups) {
        Root root = characteristic_root(field, group);
        int lift = poly_multiplicity(field, attempt->s->recurrence->p, root_value(field, root));
        lift = (makes(attempt, RESONANCE_IGNORED) ? 0 : lift) + makes(attempt, FALSE_RESONANCE);
        if (makes(attempt, SLIP_IN_FORCING) && group == attempt->s->forced.groups.items)
            root = slipped_root(attempt, root);
        int top = lift + group_degree(group);
        add_atoms(field, &all, root, makes(attempt, LOWER_POWERS) ? top : lift, top + 1);
    }
    EACH (atom, all)
        if (!makes(attempt, SINE_PARTNER) || scalar_is_zero(field, atom->root.im) ||
            (atom->wave == CALL_SIN) == attempt->variant)
            PUSH(field->arena, kept, *atom);
    return kept;
}

static Quasi attempted_particular(Attempt *attempt)
{
    Field *field = attempt->field;
    const Recurrence *recurrence = attempt->s->recurrence;
    Quasi particular = attempt->s->forced.value;
    if (makes(attempt, PARTICULAR_LEFT_OUT))
        return (Quasi){0};
    Quasi typed = sequence_shifted(field, recurrence->forcing, -recurrence->shift);
    if (makes(attempt, FORCING_UNSHIFTED))
        particular = particular_for(field, recurrence->p, typed);
    if (makes(attempt, FORCING_COPIED))
        particular = typed;
    if (makes(attempt, SLIP_IN_PARTICULAR))
        particular = quasi_scale(field, particular,
                                 scalar_ratio(field, attempt->variant % 2 ? 1 : 2 + attempt->variant / 2,
                                              attempt->variant % 2 ? 2 + attempt->variant / 2 : 1));
    return quasi_scale(field, particular, scalar_integer(makes(attempt, PARTICULAR_SIGN) ? -1 : 1));
}

static Conditions attempted_conditions(Attempt *attempt)
{
    Conditions right = attempt->s->problem->conditions, taken = {0};
    EACH (condition, right)
        PUSH(attempt->field->arena, taken, *condition);
    if (makes(attempt, VALUES_SWAPPED) && taken.count > 1) {
        taken.items[0].value = right.items[1].value;
        taken.items[1].value = right.items[0].value;
    }
    return taken;
}

static Quasi attempted_solution(Attempt *attempt)
{
    Field *field = attempt->field;
    Atoms atoms = attempted_basis(attempt);
    Quasis basis = {0};
    EACH (atom, atoms)
        PUSH(field->arena, basis, atom_value(field, *atom));
    Quasi particular = attempted_particular(attempt);
    Scalar *constants =
        fitted_constants(field, attempted_conditions(attempt), basis,
                         makes(attempt, CONDITIONS_BEFORE_PARTICULAR) ? (Quasi){0} : particular);
    if (!constants)
        work_leave(field->work);
    Scalar *last = &constants[basis.count - 1], first = constants[0];
    if (makes(attempt, CONSTANTS_SWAPPED)) {
        constants[0] = *last;
        *last = first;
    }
    if (makes(attempt, CONSTANT_SIGN)) {
        Scalar *flipped = attempt->variant ? last : constants;
        *flipped = scalar_negate(field, *flipped);
    }
    if (makes(attempt, SLIP_IN_CONSTANT))
        *last = slipped(attempt, *last);
    Quasi solution = combination_of(field, basis, constants, particular);
    return makes(attempt, INDEX_SHIFTED) ? sequence_shifted(field, solution, attempt->variant ? 1 : -1)
                                         : solution;
}

/* With as many unknowns as the right one has, or fewer. */
static const Expr *trial_form(const RecurrenceSolver *s, Atoms atoms)
{
    Strings unknowns = {0};
    EACH (family, s->forced.trial->families)
        EACH (unknown, family->unknowns)
            PUSH(s->writer->arena, unknowns, *unknown);
    return atoms_combined(s->field, atoms, unknowns, s->writer->x);
}

Reply recurrence_reply(void *solver, const Answer *answer, Lapses lapses)
{
    const RecurrenceSolver *s = solver;
    Writer *w = s->writer;
    Attempt attempt = {s, s->field, lapses};
    unsigned work = work_of(s, answer);
    if (!work)
        return (Reply){answer->goal.words, answer->goal.value};
    if (work & FINDS_TRIAL)
        return (Reply){.value = trial_form(s, attempted_trial(&attempt))};
    if (work & FITS) {
        Quasi solution = attempted_solution(&attempt);
        if (seeking_of(answer) == SEEK_TERM)
            return (Reply){.value = number(w, quasi_at(s->field, solution, index_sought(s, &answer->ask)))};
        const Expr *joined = joined_powers_form(s->field, solution, first_given_index(s), w->x);
        return (Reply){.value = joined ? joined : positive_first(w->arena, function(w, solution))};
    }
    const Expr *free = work & FINDS_ROOTS
                           ? atoms_combined(s->field, attempted_basis(&attempt), s->fitting.constants, w->x)
                           : NULL;
    return (Reply){
        .value = plus(w, free, work & FINDS_PARTICULAR ? function(w, attempted_particular(&attempt)) : NULL)};
}
