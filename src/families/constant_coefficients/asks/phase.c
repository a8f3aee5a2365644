/* The phase of an oscillation, and the form A cos(ωt - φ). */
#include "families/constant_coefficients/asks/oscillation.h"
#include "families/constant_coefficients/short_names.h"
#include "number/approximate.h"

static const char *phase_letter(Solver *s)
{
    return letter_for(s->writer, &s->findings->phase_letter, "phi theta psi");
}

/* The letter with the subscript of another name. */
static const Expr *name_like(Solver *s, const char *letter, const Expr *other)
{
    return expr_name(s->arena,
                     arena_format(s->arena, "%s%s", letter, other->text + strcspn(other->text, "_")));
}

static const Expr *named_wave(Solver *s, const Oscillation *oscillation, CallKind function)
{
    return with_root_names(s, wave_form(s->field, &oscillation->group, function, s->writer->x));
}

/* For a meaning: the real or the imaginary part of size × e^(i angle). */
static const Expr *polar_part(Writer *w, CallKind part, const Expr *size, const Expr *angle)
{
    const Expr *turn = expr_exp(w->arena, times(w, imaginary_unit(w->field), angle));
    return expr_call(w->arena, part, times(w, size, turn));
}

static const Expr *scaled_call(Writer *w, const Expr *factor, CallKind function, const Expr *angle)
{
    return times(w, factor, expr_call(w->arena, function, angle));
}

static const Expr *envelope_form(Solver *s, const Oscillation *oscillation)
{
    Group envelope = {.growth = oscillation->group.growth, .offset = oscillation->group.offset};
    return atom_form(s->field, &envelope, oscillation->power, CALL_COS, s->writer->x);
}

static void mention_envelope(Solver *s, const Oscillation *oscillation)
{
    Writer *w = s->writer;
    const Expr *atom = atom_form(s->field, &oscillation->group, oscillation->power, CALL_COS, w->x);
    say(w, "phase.envelope");
    Known envelope = introduce(w, NULL, envelope_form(s, oscillation));
    quote(w, "envelope", envelope);
    premise(w,
            IDENTITY(w, NULL,
                     times(w, envelope.key, wave_form(s->field, &oscillation->group, CALL_COS, w->x)), atom));
}

/* A cos(ωt - φ) = A cos φ cos ωt + A sin φ sin ωt, and what that asks of A and φ. */
static void compare_coefficients(Solver *s, const Oscillation *oscillation, const Expr *amplitude,
                                 const Expr *angle, const Expr *owner)
{
    Writer *w = s->writer;
    const Expr *cosine = named_wave(s, oscillation, CALL_COS), *sine = named_wave(s, oscillation, CALL_SIN);
    const Expr *along = scaled_call(w, amplitude, CALL_COS, angle);
    const Expr *across = scaled_call(w, amplitude, CALL_SIN, angle);
    const Expr *cosine_share = coefficient_in(w, owner, oscillation, CALL_COS);
    const Expr *sine_share = coefficient_in(w, owner, oscillation, CALL_SIN);
    if (oscillation->power > 0 || !scalar_is_zero(s->field, oscillation->group.growth))
        mention_envelope(s, oscillation);
    say(w, "phase.expand");
    declare_constant(w, amplitude->text);
    declare_constant(w, angle->text);
    show(w, IDENTITY(w, NULL, scaled_call(w, amplitude, CALL_COS, minus(w, cosine->parts[0], angle)),
                     plus(w, times(w, along, cosine), times(w, across, sine))));
    state(w, "phase.compare")->layout = LAYOUT_ROW;
    put_waves(s, oscillation, owner);
    show(w, equation(w, minus(w, polar_part(w, CALL_RE, amplitude, angle), cosine_share), along,
                     number(w, oscillation->cosine)));
    show(w, equation(w, minus(w, polar_part(w, CALL_IM, amplitude, angle), sine_share), across,
                     number(w, oscillation->sine)));
}

static Scalar quarter_turns(Writer *w, int count)
{
    return scalar_mul(w->field, full_turn(w), scalar_ratio(w->field, count, 4));
}

/* An angle that opens with no minus sign: 2π - arctan 3, or arctan 3 - 1. */
static Quantity angle_of(Writer *w, const Expr *name, Scalar value)
{
    Quantity angle = quantity_of(w, name, value);
    if (angle.exact->kind != EXPR_SUM)
        return angle;
    const Expr *plain = NULL, *arctangents = NULL;
    for (int i = 0; i < angle.exact->count; i++) {
        const Expr *term = angle.exact->parts[i];
        const Expr **sum =
            (term->kind == EXPR_NEGATION ? term->parts[0] : term)->kind == EXPR_CALL ? &arctangents : &plain;
        *sum = plus(w, *sum, term);
    }
    angle.exact =
        plain && plain->kind == EXPR_NEGATION ? plus(w, arctangents, plain) : plus(w, plain, arctangents);
    return angle;
}

/* What a sentence says of the signs of the angle's cosine and sine, which are those of the coefficients. */
static void premise_signs(Solver *s, const Oscillation *oscillation, const Expr *owner)
{
    static const RelationKind relations[] = {RELATION_LESS, RELATION_EQUAL, RELATION_GREATER};
    Writer *w = s->writer;
    for (CallKind wave = CALL_SIN; wave <= CALL_COS; wave++) {
        Sign sign = scalar_sign(s->field, wave == CALL_COS ? oscillation->cosine : oscillation->sine);
        if (sign != SIGN_UNKNOWN)
            premise_sign(w, coefficient_in(w, owner, oscillation, wave), relations[sign - SIGN_NEGATIVE]);
    }
}

/* Opens a step that places the angle, and returns it: in [0, 2π), or in (-π, π] for a signed phase. Where
 * letters leave the sign of one coefficient open, the other's still fixes a half-plane. */
static Quantity place_angle(Solver *s, const Oscillation *oscillation, const Expr *name)
{
    Writer *w = s->writer;
    Field *field = s->field;
    Sign along = scalar_sign(field, oscillation->cosine), across = scalar_sign(field, oscillation->sine);
    bool left = along == SIGN_NEGATIVE, below = across == SIGN_NEGATIVE;
    int back = below && s->request->signed_phase ? 4 : 0;
    if (is_on_axis(s, oscillation)) {
        state(w, "phase.axis");
        return quantity_of(w, name, quarter_turns(w, across == SIGN_ZERO ? 2 * left : 1 + 2 * below - back));
    }
    if (along == SIGN_UNKNOWN) {
        state(w, below ? "phase.below" : "phase.above");
        Scalar cotangent = scalar_div(field, oscillation->cosine, oscillation->sine);
        return angle_of(
            w, name,
            scalar_sub(field, quarter_turns(w, 1 + 2 * below - back), scalar_arctan(field, cotangent)));
    }
    if (across == SIGN_UNKNOWN)
        state(w, left ? "phase.left" : "phase.right");
    else
        state(w, "phase.quadrant")->count = below ? 4 - left : 1 + left;
    Scalar tangent = scalar_div(field, oscillation->sine, oscillation->cosine);
    Quantity angle = angle_of(
        w, name,
        scalar_add(field, quarter_turns(w, (left ? 2 : 4 * below) - back), scalar_arctan(field, tangent)));
    check(w, DEFINITION(w, NULL, name, angle.exact));
    put(w, "tangent", IDENTITY(w, NULL, expr_call(s->arena, CALL_TAN, name), in_fractions(w, tangent)));
    return angle;
}

/* How many full turns to take from an angle to bring it into the range of a phase. None with letters. */
static int excess_turns(Solver *s, Scalar angle)
{
    enum { MOST_TURNS = 1000000 };
    Field *field = s->field;
    bool centred = s->request->signed_phase;
    Scalar turns = scalar_div(field, angle, full_turn(s->writer));
    /* The signed range is closed at its upper end, so that case is mirrored. */
    turns = centred ? scalar_sub(field, scalar_ratio(field, 1, 2), turns) : turns;
    double about = scalar_holds(field, turns) & HOLDS_LETTER ? 0 : scalar_to_double(field, turns);
    int whole = about > -MOST_TURNS && about < MOST_TURNS ? (int)about - (about < (int)about) : 0;
    return centred ? -whole : whole;
}

/* The phase is the angle less the constant in the group's argument, brought back within one turn. */
static Quantity absorb_constant(Solver *s, const Group *group, Quantity angle, const Expr *name)
{
    Writer *w = s->writer;
    Field *field = w->field;
    Scalar offset = scalar_negate(field, group->phase);
    int whole = excess_turns(s, scalar_add(field, angle.value, offset));
    Scalar unwound = quarter_turns(w, -4 * whole);
    state(w, "phase.constant")->count = whole != 0;
    Quantity phase = angle_of(w, name, scalar_add(field, angle.value, scalar_add(field, offset, unwound)));
    derive_quantity(w, phase, NULL, plus(w, plus(w, angle.name, number(w, offset)), number(w, unwound)));
    return phase;
}

/* Any other angle is tested in the formula that it goes into. One of 0 drops out of that. */
static void check_angle(Writer *w, const Oscillation *oscillation, const Expr *amplitude, const Expr *angle,
                        const Expr *owner)
{
    for (CallKind wave = CALL_SIN; wave <= CALL_COS; wave++)
        check(w, IDENTITY(w, NULL, scaled_call(w, amplitude, wave, angle),
                          coefficient_in(w, owner, oscillation, wave)));
}

static bool has_strict_sign(Field *field, Scalar a)
{
    Sign sign = scalar_sign(field, a);
    return sign == SIGN_POSITIVE || sign == SIGN_NEGATIVE;
}

void need_phase(Solver *s, const Ask *ask, Oscillation *oscillation, const Expr *owner, bool alone)
{
    Writer *w = s->writer;
    if (oscillation->phase.name)
        return;
    if (!has_strict_sign(s->field, oscillation->cosine) && !has_strict_sign(s->field, oscillation->sine))
        refuse_ask(w, ask, "the quadrant of the phase depends on the letters");
    const Expr *amplitude = amplitude_name(s, oscillation, alone);
    const Expr *phase = name_like(s, phase_letter(s), amplitude), *angle = phase;
    if (!scalar_is_zero(s->field, oscillation->group.phase))
        angle = name_like(s, letter_for(w, &s->findings->angle_letter, "delta psi chi"), amplitude);
    compare_coefficients(s, oscillation, amplitude, angle, owner);
    if (oscillation->amplitude.name) {
        say(w, "amplitude.known");
        put(w, "amplitude",
            DEFINITION(w, amplitude_in(w, owner, oscillation), amplitude, oscillation->amplitude.exact));
    } else {
        state(w, is_on_axis(s, oscillation) ? "amplitude.axis" : "amplitude.squares");
        derive_amplitude(s, oscillation, amplitude, owner);
        premise_sign(w, amplitude, RELATION_GREATER);
    }
    oscillation->phase = place_angle(s, oscillation, angle);
    premise_signs(s, oscillation, owner);
    derive_quantity(w, oscillation->phase, NULL, NULL);
    mention(w, "angle", angle);
    if (is_on_axis(s, oscillation))
        check_angle(w, oscillation, amplitude, angle, owner);
    if (angle != phase)
        oscillation->phase = absorb_constant(s, &oscillation->group, oscillation->phase, phase);
}

static bool is_plain_angle(const Expr *angle)
{
    return !expr_holds(angle, EXPR_CALL) && !expr_holds(angle, EXPR_SUM);
}

const Expr *phased_form(Solver *s, const Oscillation *oscillation, bool named)
{
    enum { LONGEST_AMPLITUDE = 24 };
    Writer *w = s->writer;
    const Expr *amplitude = oscillation->amplitude.exact, *phase = oscillation->phase.exact;
    if (named && !is_plain_angle(phase))
        phase = oscillation->phase.name;
    if (named && expr_size(amplitude) > LONGEST_AMPLITUDE)
        amplitude = oscillation->amplitude.name;
    const Expr *angle = linear_form(s->field, oscillation->group.frequency, SCALAR_ZERO, w->x);
    angle = plus(w, angle,
                 phase->kind == EXPR_SUM ? expr_unary(s->arena, EXPR_NEGATION, phase)
                                         : expr_negate(s->arena, phase));
    return times(w, amplitude, scaled_call(w, envelope_form(s, oscillation), CALL_COS, angle));
}

void reserve_phased_letters(Solver *s)
{
    amplitude_letter(s);
    phase_letter(s);
}

static const Expr *free_letter(Writer *w, const char *letter)
{
    declare_constant(w, letter);
    return expr_name(w->arena, letter);
}

/* The problem's own letter if that is the frequency, and otherwise one that it does not use. */
static const Expr *pattern_frequency(Solver *s, Oscillations oscillations)
{
    Writer *w = s->writer;
    const Expr *own = number(w, oscillations.items[0]->group.frequency);
    if (oscillations.count == 1 && own->kind == EXPR_NAME)
        return own;
    return free_letter(w, problem_uses(s->problem, "omega")
                              ? letter_for(w, &s->findings->frequency_letter, "Omega nu mu")
                              : "omega");
}

/* e^(at) if an oscillation grows or fades, and a power of t that all have. */
static const Expr *pattern_envelope(Solver *s, Oscillations oscillations)
{
    Writer *w = s->writer;
    int power = oscillations.items[0]->power;
    bool steady = true;
    EACH (each, oscillations) {
        power = (*each)->power == power ? power : 0;
        steady = steady && scalar_is_zero(s->field, (*each)->group.growth);
    }
    const Expr *envelope = expr_power(s->arena, w->x, power);
    if (steady)
        return envelope;
    Symbols spare = symbols_borrow(&w->symbols);
    const Expr *rate = free_letter(w, symbols_take(&spare, "a sigma b"));
    return times(w, envelope, expr_exp(s->arena, times(w, rate, w->x)));
}

void put_phased_pattern(Solver *s, Oscillations oscillations)
{
    Writer *w = s->writer;
    const Expr *amplitude = free_letter(w, amplitude_letter(s)), *phase = free_letter(w, phase_letter(s));
    const Expr *frequency = pattern_frequency(s, oscillations);
    const Expr *size = times(w, amplitude, pattern_envelope(s, oscillations));
    const Expr *meant = times(w, pattern_envelope(s, oscillations),
                              polar_part(w, CALL_RE, amplitude, minus(w, phase, times(w, w->x, frequency))));
    put(w, "form",
        IDENTITY(w, meant, scaled_call(w, size, CALL_COS, minus(w, times(w, frequency, w->x), phase))));
    mention(w, "amplitude", amplitude);
}
