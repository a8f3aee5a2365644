#include "plot/axis.h"

#include "formula/print.h"
#include "plot/trace.h"

#include <math.h>
#include <stdlib.h>

enum { MOST_STEPS = 6, PLAIN_PLACES = 4, COORDINATE_PLACES = 4 };

/* Forgives the error of a division that should come out whole. */
#define NEARLY 1e-6

/* digits × 10^exponent */
typedef struct {
    long long digits;
    int exponent;
} Decimal;

static double power_of_ten(int exponent)
{
    double power = 1;
    for (int i = abs(exponent); i > 0; i--)
        power *= 10;
    return exponent < 0 ? 1 / power : power;
}

/* The exponent of the leading digit of a positive number. */
static int magnitude(double size)
{
    int exponent = 0;
    while (size * (1 + NEARLY) < power_of_ten(exponent))
        exponent--;
    while (size * (1 + NEARLY) >= power_of_ten(exponent + 1))
        exponent++;
    return exponent;
}

static double decimal_value(Decimal decimal)
{
    return (double)decimal.digits * power_of_ten(decimal.exponent);
}

static Decimal trimmed(Decimal decimal)
{
    for (; decimal.digits != 0 && decimal.digits % 10 == 0; decimal.digits /= 10)
        decimal.exponent++;
    return decimal.digits ? decimal : (Decimal){0};
}

/* Without its sign or an exponent. */
static const char *plain_digits(Arena *arena, Decimal decimal)
{
    int places = decimal.exponent < 0 ? -decimal.exponent : 0;
    const char *digits = arena_format(arena, "%0*lld", places + 1, llabs(decimal.digits));
    int whole = (int)strlen(digits) - places;
    return places ? arena_format(arena, "%.*s.%s", whole, digits, digits + whole)
                  : arena_format(arena, "%s%.*d", digits, decimal.exponent, 0);
}

/* The least of the given multiples of a power of ten, which end with 100, that is at least `size`. */
static Decimal rounded_up(double size, const int *multiples)
{
    Decimal decimal = {*multiples, magnitude(size) - 1};
    while (decimal_value(decimal) * (1 + NEARLY) < size)
        decimal.digits = *++multiples;
    return trimmed(decimal);
}

static Decimal round_step(double least)
{
    return rounded_up(least, (const int[]){10, 20, 50, 100});
}

double round_length(double length)
{
    return decimal_value(rounded_up(length, (const int[]){10, 12, 15, 20, 25, 30, 40, 50, 60, 80, 100}));
}

static const Expr *decimal_label(Arena *arena, Decimal decimal, bool scientific)
{
    decimal = trimmed(decimal);
    int shift = scientific && decimal.digits ? magnitude(fabs(decimal_value(decimal))) : 0;
    decimal.exponent -= shift;
    const Expr *size = expr_times(arena, expr_leaf(arena, EXPR_NUMBER, plain_digits(arena, decimal)),
                                  expr_power(arena, expr_integer(arena, 10), shift));
    return decimal.digits < 0 ? expr_negate(arena, size) : size;
}

static const Expr *pi_label(Arena *arena, long quarters)
{
    long common = quarters % 4 == 0 ? 4 : quarters % 2 == 0 ? 2 : 1;
    const Expr *multiple =
        expr_times(arena, expr_integer(arena, labs(quarters) / common), expr_leaf(arena, EXPR_PI, NULL));
    const Expr *size = expr_over(arena, multiple, expr_integer(arena, 4 / common));
    return quarters < 0 ? expr_negate(arena, size) : size;
}

/* The indices of the first and the last multiple of a step that lie on the axis. */
static long long first_multiple(const Axis *axis, double step)
{
    return (long long)ceil(axis->low / step - NEARLY);
}

static long long last_multiple(const Axis *axis, double step)
{
    return (long long)floor(axis->high / step + NEARLY);
}

static void tick_decimals(Arena *arena, Axis *axis, int most_steps)
{
    int largest = magnitude(fmax(fabs(axis->low), fabs(axis->high)));
    bool scientific = abs(largest) > PLAIN_PLACES && axis->origin == 0;
    Decimal step = round_step((axis->high - axis->low) / most_steps);
    for (long long i = first_multiple(axis, decimal_value(step));
         i <= last_multiple(axis, decimal_value(step)); i++) {
        Decimal at = {i * step.digits, step.exponent};
        PUSH(arena, axis->ticks, (Tick){decimal_value(at), decimal_label(arena, at, scientific)});
    }
}

static void tick_multiples_of_pi(Arena *arena, Axis *axis)
{
    const double quarter = FULL_TURN / 8;
    double least = (axis->high - axis->low) / quarter / MOST_STEPS;
    long quarters = least <= 1 ? 1 : least <= 2 ? 2 : 4 * (long)decimal_value(round_step(least / 4));
    double step = (double)quarters * quarter;
    for (long long i = first_multiple(axis, step); i <= last_multiple(axis, step); i++)
        PUSH(arena, axis->ticks, (Tick){(double)i * step, pi_label(arena, (long)i * quarters)});
}

/* Whether the labels would touch if the axis lay across the narrowest column. */
static bool is_crowded(Arena *arena, const Axis *axis)
{
    enum { CHARACTERS_ACROSS = 26 };
    EACH (tick, axis->ticks)
        if ((axis->ticks.count - 1) * ((int)strlen(printed(arena, tick->label, PRINT_TERMINAL)) + 1) >
            CHARACTERS_ACROSS)
            return true;
    return false;
}

Axis axis_of(Arena *arena, const Expr *name, double low, double high, AxisKind kind)
{
    enum { FAR_OFF = 20, LONGEST_IN_PI = 300 };
    double length = high - low;
    Axis bare = {name, low, high, fabs(low) > FAR_OFF * length ? low : 0,
                 magnitude(length) - COORDINATE_PLACES};
    Axis axis = bare;
    if (kind == AXIS_ACROSS_IN_PI && length >= FULL_TURN / 4 - NEARLY && length < LONGEST_IN_PI) {
        tick_multiples_of_pi(arena, &axis);
        return axis;
    }
    tick_decimals(arena, &axis, MOST_STEPS);
    for (int steps = MOST_STEPS - 1; steps > 0 && kind != AXIS_UP && is_crowded(arena, &axis); steps--) {
        Axis sparser = bare;
        tick_decimals(arena, &sparser, steps);
        axis = sparser.ticks.count > 1 ? sparser : axis;
    }
    return axis;
}

const char *axis_names(Arena *arena, const Axis *axis, const PrintStyle *style)
{
    Buffer names = {arena};
    print_expr(&names, axis->name, style);
    EACH (other, axis->others) {
        buffer_add(&names, ", ");
        print_expr(&names, *other, style);
    }
    return buffer_string(&names);
}

void write_coordinate(Buffer *out, const Axis *axis, double value)
{
    double multiple = (value - axis->origin) / power_of_ten(axis->exponent);
    Decimal decimal = trimmed((Decimal){(long long)floor(multiple + 0.5), axis->exponent});
    if (abs(decimal.exponent) > 2 * PLAIN_PLACES)
        buffer_format(out, "%llde%d", decimal.digits, decimal.exponent);
    else
        buffer_format(out, "%s%s", decimal.digits < 0 ? "-" : "", plain_digits(out->arena, decimal));
}
