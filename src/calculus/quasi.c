#include "calculus/quasi.h"

#include "calculus/jumps.h"
#include "calculus/sequence.h"

typedef LIST(Mode) Modes;

bool onsets_equal(Field *field, const Onset *a, const Onset *b)
{
    return a == b || (a && b && a->impulse == b->impulse && scalar_equal(field, a->point, b->point));
}

static inline bool are_alike(Field *field, const Mode *a, const Mode *b)
{
    return a->component == b->component && scalar_equal(field, a->rate, b->rate) &&
           (a->onset == b->onset || onsets_equal(field, a->onset, b->onset));
}

/* The mode that is like the given one, which is added with a factor of zero if there is none. */
static inline Mode *place_of(Field *field, Modes *modes, const Mode *like)
{
    work_spend(field->work, modes->count);
    EACH (mode, *modes)
        if (are_alike(field, mode, like))
            return mode;
    Mode *added = PUSH_ROOM(field->arena, *modes);
    *added = (Mode){like->rate, {0}, like->onset, like->component};
    return added;
}

static inline void add_mode(Field *field, Modes *modes, const Mode *added)
{
    Mode *like = place_of(field, modes, added);
    like->factor = poly_add(field, like->factor, added->factor);
}

static inline Quasi without_zeros(Modes modes)
{
    int count = 0;
    while (count < modes.count && !poly_is_zero(modes.items[count].factor))
        count++;
    for (int i = count + 1; i < modes.count; i++)
        if (!poly_is_zero(modes.items[i].factor))
            modes.items[count++] = modes.items[i];
    return (Quasi){modes.items, count};
}

/* With room for that many more. */
static inline Modes copy_with_room(Field *field, Quasi f, int more)
{
    Mode *modes = arena_take(field->arena, sizeof(Mode) * (size_t)(f.count + more));
    for (int i = 0; i < f.count; i++)
        modes[i] = (Mode){f.items[i].rate, f.items[i].factor, f.items[i].onset, f.items[i].component};
    return (Modes){modes, f.count, f.count + more};
}

static inline Modes copy_of(Field *field, Quasi f)
{
    return copy_with_room(field, f, 0);
}

Quasi quasi_like(Field *field, const Mode *mode, Poly factor)
{
    Mode *made = arena_take(field->arena, sizeof *made);
    *made = (Mode){mode->rate, factor, mode->onset, mode->component};
    return (Quasi){made, !poly_is_zero(factor)};
}

Quasi quasi_mode(Field *field, Poly factor, Scalar rate)
{
    return quasi_like(field, &(Mode){rate}, factor);
}

Quasi quasi_constant(Field *field, Scalar value)
{
    return quasi_mode(field, poly_monomial(field, value, 0), SCALAR_ZERO);
}

Quasi quasi_atom(Field *field, int power, Scalar rate)
{
    return quasi_mode(field, poly_monomial(field, SCALAR_ONE, power), rate);
}

bool quasi_jumps(Quasi f)
{
    EACH (mode, f)
        if (mode->onset)
            return true;
    return false;
}

bool quasi_to_poly(Field *field, Quasi f, Poly *poly)
{
    *poly = f.count == 1 ? (Poly){f.items[0].factor.items, f.items[0].factor.count} : (Poly){0};
    return f.count == 0 || (f.count == 1 && !f.items[0].onset && !f.items[0].component &&
                            scalar_is_zero(field, f.items[0].rate));
}

Poly quasi_factor_like(Field *field, Quasi f, const Mode *like)
{
    work_spend(field->work, f.count);
    EACH (mode, f)
        if (are_alike(field, mode, like))
            return mode->factor;
    return (Poly){0};
}

Poly quasi_factor(Field *field, Quasi f, Scalar rate)
{
    return quasi_factor_like(field, f, &(Mode){rate});
}

bool quasi_equal(Field *field, Quasi f, Quasi g)
{
    if (f.items == g.items && f.count == g.count)
        return true;
    EACH (mode, f)
        if (!poly_equal(field, mode->factor, quasi_factor_like(field, g, mode)))
            return false;
    return f.count == g.count;
}

unsigned quasi_holds(const Field *field, Quasi f)
{
    unsigned holds = 0;
    EACH (mode, f)
        holds |= scalar_holds(field, mode->rate) | poly_holds(field, mode->factor) |
                 (mode->onset ? scalar_holds(field, mode->onset->point) : 0);
    return holds;
}

Quasi quasi_add(Field *field, Quasi f, Quasi g)
{
    if (f.count == 0 || g.count == 0)
        return f.count ? f : g;
    Modes sum = copy_with_room(field, f, g.count);
    EACH (mode, g)
        add_mode(field, &sum, mode);
    return without_zeros(sum);
}

Quasi quasi_sub(Field *field, Quasi f, Quasi g)
{
    if (g.count == 0)
        return f;
    Modes difference = copy_with_room(field, f, g.count);
    EACH (mode, g) {
        Mode *like = place_of(field, &difference, mode);
        like->factor = poly_sub(field, like->factor, mode->factor);
    }
    return without_zeros(difference);
}

static Scalar product_rate(Field *field, Scalar a, Scalar b)
{
    Scalar sum = scalar_add(field, a, b);
    return field->discrete ? scalar_add(field, sum, scalar_mul(field, a, b)) : sum;
}

Quasi quasi_mul(Field *field, Quasi f, Quasi g)
{
    Modes product = copy_with_room(field, (Quasi){0}, f.count + g.count);
    EACH (a, f)
        EACH (b, g) {
            Mode mode = a->onset || b->onset ? jumps_product(field, a, b)
                                             : (Mode){product_rate(field, a->rate, b->rate),
                                                      poly_mul(field, a->factor, b->factor)};
            mode.component = a->component + b->component;
            add_mode(field, &product, &mode);
        }
    return without_zeros(product);
}

Quasi quasi_scale(Field *field, Quasi f, Scalar factor)
{
    if (f.count == 0 || scalar_is_zero(field, factor))
        return (Quasi){0};
    Mode *scaled = arena_take(field->arena, sizeof(Mode) * (size_t)f.count);
    for (int i = 0; i < f.count; i++) {
        const Mode *mode = &f.items[i];
        scaled[i] = (Mode){mode->rate, poly_scale(field, mode->factor, factor), mode->onset, mode->component};
    }
    return (Quasi){scaled, f.count};
}

Quasi quasi_pow(Field *field, Quasi f, int natural)
{
    Poly polynomial;
    if (quasi_to_poly(field, f, &polynomial))
        return quasi_mode(field, poly_pow(field, polynomial, natural), SCALAR_ZERO);
    Quasi result = quasi_constant(field, SCALAR_ONE);
    for (; natural > 0; natural /= 2) {
        if (natural % 2)
            result = quasi_mul(field, result, f);
        if (natural > 1)
            f = quasi_mul(field, f, f);
    }
    return result;
}

Quasi quasi_coefficient(Field *field, Quasi f, Scalar symbol, int power)
{
    Modes part = copy_of(field, f);
    EACH (mode, part) {
        Scalar *coefficients = NEW_ARRAY(field->arena, Scalar, mode->factor.count);
        for (int i = 0; i < mode->factor.count; i++)
            coefficients[i] = scalar_coefficient(field, mode->factor.items[i], symbol, power);
        mode->factor = poly_of(field, coefficients, mode->factor.count);
    }
    return without_zeros(part);
}

Quasi quasi_component(Field *field, Quasi f, int component)
{
    Modes part = {0};
    EACH (mode, f)
        if (mode->component == component)
            PUSH(field->arena, part, (Mode){mode->rate, mode->factor, mode->onset});
    return (Quasi){part.items, part.count};
}

Quasi quasi_placed(Field *field, Quasi f, int component)
{
    Modes placed = copy_of(field, f);
    EACH (mode, placed)
        mode->component = component;
    return (Quasi){placed.items, placed.count};
}

Quasi quasi_conjugate(Field *field, Quasi f)
{
    Modes mirror = copy_of(field, f);
    EACH (mode, mirror) {
        mode->rate = scalar_conjugate(field, mode->rate);
        mode->factor = poly_map(field, mode->factor, scalar_conjugate);
    }
    return without_zeros(mirror);
}

Quasi quasi_re(Field *field, Quasi f)
{
    return quasi_scale(field, quasi_add(field, f, quasi_conjugate(field, f)), scalar_ratio(field, 1, 2));
}

Quasi quasi_im(Field *field, Quasi f)
{
    return quasi_re(field, quasi_scale(field, f, scalar_negate(field, SCALAR_I)));
}

static bool is_slower(Field *field, Scalar rate, Scalar other)
{
    Scalar gap = scalar_sub(field, scalar_pow(field, scalar_im(field, other), 2),
                            scalar_pow(field, scalar_im(field, rate), 2));
    return !(scalar_holds(field, gap) & ~(unsigned)(HOLDS_LETTER | HOLDS_SURD)) &&
           scalar_sign(field, gap) == SIGN_POSITIVE;
}

Quasi quasi_by_frequency(Field *field, Quasi f)
{
    Modes sorted = copy_of(field, f);
    for (int i = 1; i < f.count; i++) {
        int place = i;
        for (; place > 0 && is_slower(field, f.items[i].rate, sorted.items[place - 1].rate); place--)
            sorted.items[place] = sorted.items[place - 1];
        sorted.items[place] = f.items[i];
    }
    return (Quasi){sorted.items, sorted.count};
}

LongRun quasi_long_run(Field *field, Quasi f)
{
    LongRun run = {.growth = SIGN_ZERO};
    EACH (mode, f) {
        Sign growth = scalar_sign(field, scalar_re(field, mode->rate));
        Quasi *part = growth == SIGN_NEGATIVE ? &run.fading : &run.lasting;
        *part = quasi_add(field, *part, (Quasi){mode, 1});
        if (growth != SIGN_NEGATIVE && run.growth == SIGN_ZERO)
            run.growth = growth;
    }
    return run;
}

/* The product rule: (P e^(ax))' = (P' + aP) e^(ax). */
static Poly differentiated(Field *field, Poly factor, Scalar rate)
{
    if (field->discrete)
        return mode_difference(field, factor, rate);
    return poly_derivative_plus(field, factor, rate);
}

static Scalar mode_at(Field *field, const Mode *mode, Scalar point)
{
    Scalar exponential = field->discrete ? mode_power(field, mode->rate, point)
                                         : scalar_exp(field, scalar_mul(field, mode->rate, point));
    return scalar_mul(field, poly_at(field, mode->factor, point), exponential);
}

static Quasi derivative_with_jumps(Field *field, Quasi f)
{
    Modes derivative = {0};
    EACH (mode, f) {
        const Onset *onset = mode->onset;
        Mode own = *mode;
        own.factor = onset && onset->impulse ? poly_raise(field, mode->factor, 1)
                                             : differentiated(field, mode->factor, mode->rate);
        add_mode(field, &derivative, &own);
        if (onset && !onset->impulse)
            add_mode(field, &derivative,
                     &(Mode){SCALAR_ZERO, poly_monomial(field, mode_at(field, mode, onset->point), 0),
                             onset_at(field, onset->point, true), mode->component});
    }
    return without_zeros(derivative);
}

Quasi quasi_derivative(Field *field, Quasi f, int order)
{
    for (; order > 0 && quasi_jumps(f); order--)
        f = derivative_with_jumps(field, f);
    Modes derivative = copy_of(field, f);
    EACH (mode, derivative)
        for (int i = 0; i < order && !poly_is_zero(mode->factor); i++)
            mode->factor = differentiated(field, mode->factor, mode->rate);
    return without_zeros(derivative);
}

static Quasi applied_with_jumps(Field *field, Poly op, Quasi f)
{
    Quasi image = {0};
    for (int i = 0; i < op.count; i++) {
        f = i > 0 ? derivative_with_jumps(field, f) : f;
        image = quasi_add(field, image, quasi_scale(field, f, op.items[i]));
    }
    return image;
}

Quasi quasi_apply(Field *field, Poly op, Quasi f)
{
    if (quasi_jumps(f))
        return applied_with_jumps(field, op, f);
    Modes image = copy_of(field, f);
    EACH (mode, image) {
        Poly derivative = mode->factor;
        mode->factor = (Poly){0};
        for (int i = 0; i < op.count && !poly_is_zero(derivative); i++) {
            if (i > 0)
                derivative = differentiated(field, derivative, mode->rate);
            mode->factor = poly_add_multiple(field, mode->factor, op.items[i], derivative);
        }
    }
    return without_zeros(image);
}

Scalar quasi_at(Field *field, Quasi f, Scalar point)
{
    Scalar value = SCALAR_ZERO;
    if (quasi_jumps(f))
        f = jumps_piece_at(field, f, point);
    EACH (mode, f)
        value = scalar_add(field, value, mode_at(field, mode, point));
    return value;
}
