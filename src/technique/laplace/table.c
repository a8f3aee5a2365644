#include "technique/laplace/table.h"

static const CallKind calls[] = {
    [WAVE_COS] = CALL_COS, [WAVE_SIN] = CALL_SIN, [WAVE_COSH] = CALL_COSH, [WAVE_SINH] = CALL_SINH};

static bool is_hyperbolic(Wave wave)
{
    return wave == WAVE_COSH || wave == WAVE_SINH;
}

static bool is_odd(Wave wave)
{
    return wave == WAVE_SIN || wave == WAVE_SINH;
}

static void add_entry(Field *field, Entries *entries, Entry entry)
{
    if (!scalar_is_zero(field, entry.coefficient))
        PUSH(field->arena, *entries, entry);
}

/* Takes the modes at rate ± step out of f, where `step` is the frequency, or i times that. */
static void take_pair(Field *field, Entries *entries, Quasi *f, Entry even, Scalar step)
{
    Scalar up = scalar_add(field, even.rate, step), down = scalar_sub(field, even.rate, step);
    Poly first = quasi_factor(field, *f, up), second = quasi_factor(field, *f, down);
    *f =
        quasi_sub(field, *f, quasi_add(field, quasi_mode(field, first, up), quasi_mode(field, second, down)));
    Entry odd = even;
    odd.wave++;
    for (int power = (first.count > second.count ? first.count : second.count) - 1; power >= 0; power--) {
        Scalar a = poly_coefficient(first, power), b = poly_coefficient(second, power);
        even.power = odd.power = power;
        even.coefficient = scalar_add(field, a, b);
        odd.coefficient =
            scalar_mul(field, scalar_sub(field, a, b), even.wave == WAVE_COS ? SCALAR_I : SCALAR_ONE);
        add_entry(field, entries, even);
        add_entry(field, entries, odd);
    }
}

static bool take_hyperbolic(Field *field, Entries *entries, Quasi *f, Scalars frequencies)
{
    Scalar rate = f->items[0].rate;
    EACH (frequency, frequencies)
        for (int sign = -1; sign <= 1; sign += 2) {
            Scalar step = scalar_mul(field, *frequency, scalar_integer(sign)),
                   middle = scalar_add(field, rate, step);
            if (poly_is_zero(quasi_factor(field, *f, scalar_add(field, middle, step))))
                continue;
            take_pair(field, entries, f, (Entry){.rate = middle, WAVE_COSH, *frequency}, *frequency);
            return true;
        }
    return false;
}

Entries entries_of(Field *field, Quasi f, Scalars hyperbolic)
{
    Entries entries = {0};
    while (f.count) {
        Mode mode = f.items[0];
        Scalar frequency = scalar_im(field, mode.rate);
        if (!scalar_is_zero(field, frequency) &&
            !poly_is_zero(quasi_factor(field, f, scalar_conjugate(field, mode.rate)))) {
            frequency = scalar_looks_negative(field, frequency) ? scalar_negate(field, frequency) : frequency;
            take_pair(field, &entries, &f, (Entry){.rate = scalar_re(field, mode.rate), WAVE_COS, frequency},
                      scalar_mul(field, SCALAR_I, frequency));
        } else if (!take_hyperbolic(field, &entries, &f, hyperbolic)) {
            for (int power = poly_degree(mode.factor); power >= 0; power--)
                add_entry(field, &entries, (Entry){mode.factor.items[power], power, mode.rate});
            f = (Quasi){f.items + 1, f.count - 1};
        }
    }
    return entries;
}

Quasi entry_value(Field *field, Entry entry)
{
    Poly factor = poly_monomial(field, entry.coefficient, entry.power);
    if (!is_hyperbolic(entry.wave)) {
        Group group = {.growth = entry.rate, .frequency = entry.frequency};
        *(entry.wave == WAVE_SIN ? &group.sine : &group.cosine) = factor;
        return group_value(field, &group);
    }
    factor = poly_scale(field, factor, scalar_ratio(field, 1, 2));
    return (is_odd(entry.wave) ? quasi_sub : quasi_add)(
        field, quasi_mode(field, factor, scalar_add(field, entry.rate, entry.frequency)),
        quasi_mode(field, factor, scalar_sub(field, entry.rate, entry.frequency)));
}

const Expr *entry_function(const Laplace *l, Entry entry)
{
    Writer *w = l->writer;
    const Expr *atom = atom_form(w->field, &(Group){.growth = entry.rate}, entry.power, CALL_COS, w->x);
    if (entry.wave)
        atom = times(w, atom,
                     wave_form(w->field, &(Group){.frequency = entry.frequency}, calls[entry.wave], w->x));
    return scalar_times(w->field, entry.coefficient, atom);
}

/* s, or s^2 ± frequency^2 */
static Poly base_of(Field *field, Entry entry)
{
    Scalar square = scalar_mul(field, scalar_pow(field, entry.frequency, 2),
                               scalar_integer(is_hyperbolic(entry.wave) ? -1 : 1));
    return entry.wave ? poly_of(field, (Scalar[]){square, SCALAR_ZERO, SCALAR_ONE}, 3)
                      : poly_monomial(field, SCALAR_ONE, 1);
}

/* Over base^(power + 1), and before the shift. Each factor t is one -d/ds. */
static Poly numerator_of(Field *field, Entry entry)
{
    Poly base = base_of(field, entry), slope = poly_derivative(field, base);
    Poly above = is_odd(entry.wave) ? poly_monomial(field, entry.frequency, 0)
                                    : poly_monomial(field, SCALAR_ONE, entry.wave != WAVE_NONE);
    for (int k = 1; k <= entry.power; k++)
        above = poly_sub(field, poly_scale(field, poly_mul(field, above, slope), scalar_integer(k)),
                         poly_mul(field, poly_derivative(field, above), base));
    return poly_scale(field, above, entry.coefficient);
}

const Expr *shifted_frequency(const Laplace *l, Scalar rate)
{
    return poly_form(l->writer->field, poly_linear(l->writer->field, rate), l->s, POWERS_FALLING);
}

const Expr *entry_transform(const Laplace *l, Entry entry)
{
    Writer *w = l->writer;
    const Expr *s = shifted_frequency(l, entry.rate);
    const Expr *below = expr_power(w->arena, poly_form(w->field, base_of(w->field, entry), s, POWERS_FALLING),
                                   entry.power + 1);
    if (is_odd(entry.wave) && !entry.power && scalar_equal(w->field, entry.coefficient, SCALAR_ONE))
        return expr_over(w->arena, number(w, entry.frequency), below);
    return quotient_form(w, numerator_of(w->field, entry), s, below);
}

Fraction entry_fraction(Laplace *l, Entry entry)
{
    Field *field = l->writer->field;
    Poly shift = poly_linear(field, entry.rate);
    Factors below = {0};
    if (is_hyperbolic(entry.wave))
        below = real_factors(&l->fractions, poly_compose(field, base_of(field, entry), shift));
    else
        PUSH(field->arena, below, factor_of_root(field, (Root){entry.rate, entry.frequency}, 1));
    EACH (factor, below)
        factor->multiplicity *= entry.power + 1;
    return (Fraction){poly_compose(field, numerator_of(field, entry), shift), below};
}

const char *entry_rule(Field *field, Entry entry)
{
    static const char *const rules[] = {"rule.power", "rule.cosine", "rule.sine", "rule.hyperbolic",
                                        "rule.hyperbolic"};
    if (entry.wave || entry.power)
        return rules[entry.wave];
    return scalar_is_zero(field, entry.rate) ? "rule.constant" : "rule.exponential";
}

static const Expr *sum_over(const Laplace *l, Entries entries, const Expr *(*form)(const Laplace *, Entry))
{
    Exprs terms = {0};
    EACH (entry, entries)
        PUSH(l->writer->arena, terms, form(l, *entry));
    return expr_sum(l->writer->arena, terms);
}

const Expr *entries_function(const Laplace *l, Entries entries)
{
    return sum_over(l, entries, entry_function);
}

const Expr *entries_transform(const Laplace *l, Entries entries)
{
    return sum_over(l, entries, entry_transform);
}
