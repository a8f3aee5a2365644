/* How far a typed number, or a formula of such numbers, may lie from what it was rounded from. */
#include "base/ascii.h"
#include "grading/rounding/inexact.h"
#include "number/approximate.h"

#include <math.h>

enum { MOST_IN_ONE_NUMBER = 16, LONG_WHOLE_NUMBER = 3 };

/* The significant digits of a number, and the power of ten that the last of them counts. */
typedef struct {
    int digits, place;
} Precision;

/* The reader writes 2.20e4 out as 22000, so only the source has its digits. 0 for any other number. */
static int mantissa_digits(const Expr *number)
{
    Span span = expr_span(number);
    int digits = 0;
    for (uint32_t at = span.start; span.source && at < span.end; at++) {
        char c = span.source->chars[at];
        if (c == 'e' || c == 'E')
            return digits;
        if (!is_digit(c) && c != '.' && c != ',')
            return 0;
        digits += is_digit(c) && (digits || c != '0');
    }
    return 0;
}

static int significant_digits(const char *text)
{
    text += strspn(text, "0.");
    return (int)strlen(text) - (strchr(text, '.') != NULL);
}

/* It has no digits if it is a whole number or zero. */
static Precision decimal_precision(const Expr *number)
{
    const char *point = strchr(number->text, '.');
    if (point)
        return (Precision){significant_digits(number->text), -(int)strlen(point + 1)};
    int digits = mantissa_digits(number);
    return (Precision){digits, significant_digits(number->text) - digits};
}

static Precision whole_precision(const Expr *number, Leeway leeway, bool entire)
{
    Precision precision = {significant_digits(number->text)};
    if (!leeway.approximate)
        return precision.digits + entire < LONG_WHOLE_NUMBER ? (Precision){0} : precision;
    while (precision.digits > leeway.digits && number->text[precision.digits - 1] == '0')
        precision = (Precision){precision.digits - 1, precision.place + 1};
    return precision;
}

/* What a base says lies in its distance from 1, so 1.05 and 0.95 have one digit each. */
static int digits_as_base(const char *text)
{
    if (strncmp(text, "1.", 2) == 0)
        return significant_digits(text + 2);
    return strncmp(text, "0.9", 3) == 0 ? (int)strlen(text + 2 + strspn(text + 2, "9"))
                                        : significant_digits(text);
}

static bool is_base(const Expr *whole, int part)
{
    return part == 0 &&
           (whole->kind == EXPR_POWER || (whole->kind == EXPR_CALL && whole->function == CALL_LOG));
}

static Precision precision_of(const Expr *number, bool base)
{
    Precision precision = decimal_precision(number);
    if (base && strchr(number->text, '.'))
        precision.digits = digits_as_base(number->text);
    return precision;
}

/* The whole number that the formula is, but for its sign; or NULL. One in a fraction is never rounded. */
static const Expr *whole_number(const Expr *number)
{
    while (number->kind == EXPR_NEGATION)
        number = number->parts[0];
    return number->kind == EXPR_NUMBER && !strchr(number->text, '.') && !mantissa_digits(number) ? number
                                                                                                 : NULL;
}

static bool has_loose_decimal(const Expr *expr, bool base, int digits)
{
    for (int i = 0; i < expr->count; i++)
        if (has_loose_decimal(expr->parts[i], is_base(expr, i), digits))
            return true;
    return expr->kind == EXPR_NUMBER && precision_of(expr, base).digits >= digits;
}

bool is_loose(const Expr *number, Leeway leeway)
{
    const Expr *whole = leeway.wholes ? whole_number(number) : NULL;
    return whole ? whole_precision(whole, leeway, false).digits >= leeway.digits
                 : has_loose_decimal(number, false, leeway.digits);
}

typedef struct {
    const Grader *grader;
    Leeway leeway;
    bool entire, whole;
    Inexact parts;
} Bounding;

/* Only what is above 0.095 is 0.1 to one significant digit. */
static Decimal bounds_of(Field *field, const Expr *number, Precision precision)
{
    Scalar value = scalar_decimal(field, number->text);
    Scalar unit = scalar_pow(field, scalar_integer(10), precision.place);
    Scalar below = scalar_div(field, unit, scalar_integer(scalar_equal(field, value, unit) ? 20 : 2));
    return (Decimal){number, .value = value, scalar_sub(field, value, below),
                     scalar_add(field, value, scalar_div(field, unit, scalar_integer(2))),
                     .digits = precision.digits};
}

static const Expr *name_parts(Bounding *bounding, const Expr *expr, bool base)
{
    const Grader *grader = bounding->grader;
    if (expr->kind == EXPR_NUMBER) {
        Precision precision = bounding->whole ? whole_precision(expr, bounding->leeway, bounding->entire)
                                              : precision_of(expr, base);
        return precision.digits < bounding->leeway.digits
                   ? expr
                   : inexact_add(grader->arena, &bounding->parts, bounds_of(grader->field, expr, precision));
    }
    Expr *copy = expr_copy(grader->arena, expr);
    for (int i = 0; i < expr->count; i++)
        copy->parts[i] = name_parts(bounding, expr->parts[i], is_base(expr, i));
    return copy;
}

/* With each part at its most for 1, at its least for -1, and as typed for 0. */
static Scalar value_at(const Bounding *bounding, const int *ends, int sign)
{
    Scope scope = bounding->grader->scope;
    EACH (part, bounding->parts.decimals) {
        int end = sign * *ends++;
        scope_bind(&scope, part->name,
                   denote_constant(end > 0 ? part->most
                                   : end   ? part->least
                                           : part->value));
    }
    return evaluate_constant(&scope, bounding->parts.tree);
}

/* Each part goes to the end that raises the whole, and then to the other. All between is reached too. */
static void find_ends(const Bounding *bounding, Decimal *decimal)
{
    Field *field = bounding->grader->field;
    int ends[MOST_IN_ONE_NUMBER] = {0};
    for (int i = 0; i < bounding->parts.decimals.count; i++) {
        int only[MOST_IN_ONE_NUMBER] = {0};
        only[i] = 1;
        Scalar rise = scalar_sub(field, value_at(bounding, only, 1), value_at(bounding, only, -1));
        ends[i] = scalar_sign(field, rise) == SIGN_NEGATIVE ? -1 : 1;
    }
    decimal->value = value_at(bounding, ends, 0);
    decimal->least = value_at(bounding, ends, -1);
    decimal->most = value_at(bounding, ends, 1);
}

bool bound_number(const Grader *grader, const Expr *number, Leeway leeway, bool entire, Decimal *decimal)
{
    Field *field = grader->field;
    Bounding bounding = {grader, leeway, entire, leeway.wholes && whole_number(number)};
    bounding.parts.tree = name_parts(&bounding, number, false);
    int count = bounding.parts.decimals.count;
    if (count == 0)
        return false;
    if (count > MOST_IN_ONE_NUMBER)
        work_leave(grader->work);
    *decimal = bounding.parts.decimals.items[0];
    EACH (part, bounding.parts.decimals)
        *decimal = part->digits < decimal->digits ? *part : *decimal;
    decimal->compound = count > 1;
    decimal->irrational = bounding.whole && !leeway.approximate && !grader->goal->rounded;
    find_ends(&bounding, decimal);
    if (scalar_is_zero(field, decimal->value) || !scalar_is_real(field, decimal->value))
        return false;
    Scalar width = scalar_div(field, scalar_sub(field, decimal->most, decimal->least), decimal->value);
    return fabs(scalar_to_double(field, width)) < 1.01 * count * pow(10, 1 - leeway.digits);
}
