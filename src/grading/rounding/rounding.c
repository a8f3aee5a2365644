/* "Correct to the digits given" is proved by finding the exact numbers that the decimals stand for.
 *
 * Those that the answer is linear in are solved for. The others, such as rates and phases, are tried from
 * the numbers of the right answer. */
#include "grading/rounding/rounding.h"

#include "grading/rounding/inexact.h"
#include "number/approximate.h"
#include "number/linear.h"

#include <math.h>

enum { MOST_TRIALS = 600 };

/* A decimal, and what it is being taken for. */
typedef struct {
    Decimal given;
    Scalars candidates; /* a linear one has only the value as typed */
    Scalar exact;
} Guess;

typedef struct {
    Grader *grader;
    const Expr *typed;
    const Range *target;
    Hull hull;     /* of the target's directions and the slack */
    Leeway leeway; /* zero for the decimals as they are typed */
    LIST(Guess) decimals;
    const Expr *tree; /* with a name for each decimal */
    int trials;
    bool gave_up; /* on some trial */
    Rounding result;
} Search;

/* A tie may be rounded either way. */
static bool rounds_to(Field *field, Scalar exact, const Decimal *decimal)
{
    if (scalar_holds(field, exact) & HOLDS_VARIABLE || !scalar_is_real(field, exact))
        return false;
    if (decimal->irrational && scalar_is_rational(exact))
        return scalar_equal(field, exact, decimal->value);
    Sign above = scalar_sign(field, scalar_sub(field, decimal->most, exact));
    Sign below = scalar_sign(field, scalar_sub(field, exact, decimal->least));
    return (above == SIGN_POSITIVE || above == SIGN_ZERO) && (below == SIGN_POSITIVE || below == SIGN_ZERO);
}

/* A decimal has no sign, so the number is offered with either. Doubles only spare the exact test. Candidates
 * are told apart by their forms, as two named roots may be equal in a way that cannot be proved. */
static void offer_to(Field *field, Guess *decimal, Scalar number)
{
    const Decimal *given = &decimal->given;
    number = scalar_div(field, number, given->cofactor);
    if (scalar_holds(field, number) & HOLDS_VARIABLE)
        return;
    double size = scalar_to_double(field, number);
    if (fabs(size) * 1.01 < scalar_to_double(field, given->least) ||
        fabs(size) * 0.99 > scalar_to_double(field, given->most))
        return;
    number = size < 0 ? scalar_negate(field, number) : number;
    EACH (candidate, decimal->candidates)
        if (expr_same(scalar_form(field, *candidate), scalar_form(field, number)))
            return;
    if (rounds_to(field, number, given))
        PUSH(field->arena, decimal->candidates, number);
}

static void offer(Search *search, Scalar number)
{
    EACH (decimal, search->decimals)
        if (decimal->given.role != ROLE_LINEAR)
            offer_to(search->grader->field, decimal, number);
}

static void offer_parts(Search *search, Scalar number)
{
    Field *field = search->grader->field;
    Scalar parts[] = {scalar_re(field, number), scalar_im(field, number)};
    for (int i = 0; i < COUNT_OF(parts); i++)
        if (!scalar_is_zero(field, parts[i])) {
            offer(search, parts[i]);
            offer(search, scalar_div(field, parts[i], scalar_pi(field)));
            offer(search, scalar_div(field, SCALAR_ONE, parts[i]));
        }
}

static Scalar turned(Field *field, Scalar angle, int quarters)
{
    return scalar_add(field, angle, scalar_mul(field, scalar_pi(field), scalar_ratio(field, quarters, 2)));
}

/* A phase may be any number of turns away. */
static void offer_far_phases(Search *search, Scalar angle)
{
    Field *field = search->grader->field;
    double quarter = scalar_to_double(field, turned(field, SCALAR_ZERO, 1));
    EACH (decimal, search->decimals)
        for (int sign = -1; decimal->given.role == ROLE_ANGLE && sign <= 1; sign += 2) {
            double gap =
                sign * scalar_to_double(field, decimal->given.value) - scalar_to_double(field, angle);
            if (fabs(gap) < 1e6)
                offer_to(field, decimal, turned(field, angle, (int)lround(gap / quarter)));
        }
}

/* The angle of a coefficient, for a sine or a cosine of either sign, as a phase and as a delay. */
static void offer_phases(Search *search, Scalar coefficient, Scalar frequency)
{
    Field *field = search->grader->field;
    Scalar re = scalar_re(field, coefficient), angle = SCALAR_ZERO;
    Exponentials parts = scalar_exponentials(field, coefficient, false);
    if (parts.count == 1) {
        angle = scalar_im(field, parts.items[0].exponent);
        coefficient = parts.items[0].factor;
        re = scalar_re(field, coefficient);
    }
    if (!scalar_is_zero(field, re))
        angle = scalar_add(field, angle,
                           scalar_arctan(field, scalar_div(field, scalar_im(field, coefficient), re)));
    for (int quarters = -5; quarters <= 5; quarters++) {
        Scalar phase = turned(field, angle, quarters);
        offer(search, phase);
        offer(search, scalar_div(field, phase, scalar_pi(field)));
        offer(search, scalar_div(field, phase, frequency));
    }
    if (search->leeway.digits)
        offer_far_phases(search, angle);
}

/* The phase of cos(ω(x - a)), for a condition at a. */
static void offer_shifts(Search *search, Scalar rate)
{
    Field *field = search->grader->field;
    EACH (condition, search->grader->problem->conditions)
        EACH (term, condition->terms)
            offer(search, scalar_mul(field, scalar_im(field, rate), term->point));
}

static void offer_numbers(Search *search)
{
    Field *field = search->grader->field;
    EACH (row, search->hull.rows)
        EACH (mode, *row)
            offer_parts(search, mode->rate);
    EACH (mode, search->target->base) {
        offer_parts(search, mode->rate);
        if (search->leeway.digits)
            offer_shifts(search, mode->rate);
        Scalar frequency = scalar_im(field, mode->rate);
        bool wave = !scalar_is_zero(field, frequency);
        EACH (coefficient, mode->factor) {
            offer_parts(search, scalar_mul(field, *coefficient, scalar_integer(wave ? 2 : 1)));
            if (wave && !(scalar_holds(field, *coefficient) & HOLDS_LETTER))
                offer_phases(search, *coefficient, frequency);
        }
    }
}

static Range range_with_exact(const Search *search)
{
    Scope scope = search->grader->scope;
    EACH (decimal, search->decimals)
        scope_bind(&scope, decimal->given.name, denote_constant(decimal->exact));
    return range_of_tree(scope, search->tree);
}

/* What must vanish for a range to lie in the target: linear equations in the errors of the decimals. */
static Scalars equations_of(const Search *search, const Range *range)
{
    Field *field = search->grader->field;
    Scalars equations = {0};
    for (int i = -1; i < range->directions.count; i++) {
        Quasi stray = hull_reduce(field, search->hull,
                                  i < 0 ? quasi_sub(field, range->base, search->target->base)
                                        : range->directions.items[i]);
        EACH (mode, stray)
            EACH (coefficient, mode->factor)
                PUSH(field->arena, equations, *coefficient);
    }
    return equations;
}

static LinearSystem system_of(const Search *search, Scalars equations)
{
    Field *field = search->grader->field;
    int count = search->decimals.count;
    LinearSystem system = system_new(field, equations.count, count + 1);
    for (int i = 0; i < equations.count; i++) {
        Scalar rest = equations.items[i], *row = system_row(system, i);
        for (int j = 0; j < count; j++) {
            Scalar error = scalar_unknown(field, search->decimals.items[j].given.name);
            row[j] = scalar_coefficient(field, rest, error, 1);
            rest = scalar_coefficient(field, rest, error, 0);
        }
        row[count] = scalar_negate(field, rest);
    }
    return system;
}

static void record(Search *search, Rounding rounding)
{
    search->gave_up |= rounding.kind == ROUNDING_UNSURE;
    if (rounding.kind > search->result.kind)
        search->result = rounding;
}

/* Of the decimals that are not exact, the one with the fewest digits. */
static const Expr *roughest(const Search *search)
{
    const Decimal *found = NULL;
    EACH (decimal, search->decimals)
        if ((!found || decimal->given.digits < found->digits) &&
            !scalar_equal(search->grader->field, decimal->exact, decimal->given.value))
            found = &decimal->given;
    return found ? found->typed : NULL;
}

/* A decimal that the equations leave free keeps the value as typed, though another might have served. */
static void check_errors(Search *search, LinearSystem system, Echelon echelon)
{
    Field *field = search->grader->field;
    int count = search->decimals.count;
    for (int i = 0; i < echelon.rank; i++) {
        const Scalar *row = system_row(system, i);
        Guess *decimal = &search->decimals.items[echelon.pivot_columns[i]];
        decimal->exact = scalar_add(field, decimal->given.value, row[count]);
        if (!rounds_to(field, decimal->exact, &decimal->given)) {
            bool alone = poly_term_count(field, poly_of(field, row, count)) == 1;
            bool near = fabs(scalar_to_double(field, row[count])) <
                        scalar_to_double(field, decimal->given.value) / 10;
            record(search,
                   (Rounding){alone ? ROUNDING_MISSED : ROUNDING_UNSURE,
                              .culprit = near && !decimal->given.compound ? decimal->given.typed : NULL});
            return;
        }
    }
    record(search, (Rounding){ROUNDING_MATCHED, range_with_exact(search), roughest(search)});
}

static void solve_for_linear(Grader *grader, void *data)
{
    Search *search = data;
    Field *field = grader->field;
    EACH (decimal, search->decimals)
        if (decimal->given.role == ROLE_LINEAR)
            decimal->exact =
                scalar_add(field, decimal->given.value, scalar_unknown(field, decimal->given.name));
    Range range = range_with_exact(search);
    if (range.reach == REACH_UNKNOWN)
        return;
    EACH (decimal, search->decimals)
        if (decimal->given.role == ROLE_LINEAR)
            decimal->exact = decimal->given.value;
    LinearSystem system = system_of(search, equations_of(search, &range));
    Echelon echelon = system_reduce(field, system, search->decimals.count);
    for (int i = echelon.rank; i < system.rows; i++)
        if (!scalar_is_zero(field, system_row(system, i)[search->decimals.count]))
            return;
    check_errors(search, system, echelon);
}

static void try_candidates(Search *search, int index)
{
    if (search->result.kind == ROUNDING_MATCHED)
        return;
    if (search->trials == MOST_TRIALS) {
        record(search, (Rounding){ROUNDING_UNSURE});
    } else if (index == search->decimals.count) {
        search->trials++;
        if (!grader_try(search->grader, solve_for_linear, search, NULL))
            record(search, (Rounding){ROUNDING_UNSURE});
    } else {
        Guess *decimal = &search->decimals.items[index];
        EACH (candidate, decimal->candidates) {
            decimal->exact = *candidate;
            try_candidates(search, index + 1);
        }
    }
}

/* Lets decimals be exact, though they are near numbers of the right answer. False if that adds nothing. */
static bool admit_as_typed(Search *search)
{
    bool added = false;
    EACH (decimal, search->decimals) {
        bool known = !decimal->given.perhaps_exact;
        EACH (candidate, decimal->candidates)
            known = known || scalar_equal(search->grader->field, *candidate, decimal->given.value);
        if (!known)
            PUSH(search->grader->arena, decimal->candidates, decimal->given.value);
        added = added || !known;
    }
    return added;
}

/* With more phases than the target has oscillations, none need be a phase of the target. */
static bool has_spare_phases(const Search *search)
{
    int phases = 0, halves = 0;
    EACH (decimal, search->decimals)
        phases += decimal->given.role == ROLE_ANGLE;
    EACH (mode, search->target->base)
        halves += scalar_is_real(search->grader->field, mode->rate) ? 0 : mode->factor.count;
    return halves > 0 && 2 * phases > halves;
}

static void search_within_leeway(Grader *grader, void *data)
{
    Search *search = data;
    Inexact inexact = search->leeway.digits ? inexact_gathered(grader, search->typed, search->leeway)
                                            : inexact_as_typed(grader, search->typed);
    if (inexact.decimals.count > MOST_DECIMALS)
        work_leave(grader->work);
    search->tree = inexact.tree;
    bool all_linear = true, buried = false;
    EACH (decimal, inexact.decimals) {
        PUSH(grader->arena, search->decimals, (Guess){*decimal});
        all_linear &= decimal->role == ROLE_LINEAR;
        buried |= decimal->role == ROLE_BURIED;
    }
    if (!search->decimals.items)
        return;
    if (!all_linear)
        offer_numbers(search);
    EACH (decimal, search->decimals)
        if (decimal->candidates.count == 0)
            PUSH(grader->arena, decimal->candidates, decimal->given.value);
    try_candidates(search, 0);
    if (admit_as_typed(search))
        try_candidates(search, 0);
    bool incomplete = search->leeway.digits && (search->gave_up || has_spare_phases(search));
    if ((buried || incomplete) && search->result.kind != ROUNDING_MATCHED)
        search->result = (Rounding){ROUNDING_UNSURE};
}

static Rounding search_with(Search search, Leeway leeway)
{
    search.leeway = leeway;
    return grader_try(search.grader, search_within_leeway, &search, NULL) ? search.result
                                                                          : (Rounding){ROUNDING_UNSURE};
}

Rounding unround(Grader *grader, const Reply *reply, const Range *target, Quasis slack)
{
    int digits = grader->digits;
    if (!digits && !has_decimal(reply->value))
        return (Rounding){ROUNDING_NONE};
    Search search = {grader, reply->value, target, hull_of(grader->field, target->directions, slack)};
    if (!digits)
        return search_with(search, (Leeway){0});
    /* Whole numbers are seldom rounded, so they may show that a reply is right, but not why it is wrong. */
    const Leeway leeways[] = {{digits}, {digits, true, reply->rounded}, {1, true, reply->rounded}};
    Rounding first = {ROUNDING_NONE};
    for (int i = 0; i < COUNT_OF(leeways); i++) {
        Rounding found = leeways[i].digits == DIGITS_EXACT ? first : search_with(search, leeways[i]);
        if (found.kind == ROUNDING_MATCHED && leeways[i].digits != digits)
            found.kind = ROUNDING_ROUGH;
        if (found.kind >= ROUNDING_ROUGH)
            return found;
        first = i == 0 ? found : first;
    }
    if (digits != DIGITS_EXACT && grader->goal->kind == GOAL_NUMBER &&
        search_with(search, (Leeway){digits, true, true}).kind == ROUNDING_MATCHED)
        return (Rounding){ROUNDING_UNSAID};
    return first;
}
