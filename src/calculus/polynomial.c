#include "calculus/polynomial.h"

enum { MOST_POWERS = 12 };

static const unsigned POLYNOMIAL_KINDS = 1U << EXPR_NUMBER | 1U << KIND_OF_ONE | 1U << EXPR_NAME |
                                         1U << EXPR_I | 1U << EXPR_OPERATOR | 1U << EXPR_SUM |
                                         1U << EXPR_NEGATION | 1U << EXPR_PRODUCT | 1U << EXPR_QUOTIENT |
                                         1U << EXPR_POWER | 1U << EXPR_BRACKETS;

typedef struct {
    const Scope *scope;
    Denotes kind; /* of the indeterminate; that of a constant until one is met */
    int power;    /* of the term being read */
    bool failed;
} TermReader;

static Scalar fail(TermReader *reader)
{
    reader->failed = true;
    return SCALAR_ONE;
}

static Scalar take_indeterminate(TermReader *reader, Denotes kind)
{
    if (reader->kind != DENOTES_CONSTANT && reader->kind != kind)
        return fail(reader);
    reader->kind = kind;
    reader->power++;
    return SCALAR_ONE;
}

static bool is_indeterminate(Field *field, Poly p)
{
    return p.count == 2 && scalar_is_zero(field, p.items[0]) && scalar_equal(field, p.items[1], SCALAR_ONE);
}

static Scalar take_name(TermReader *reader, const Expr *name)
{
    const Scope *scope = reader->scope;
    if (same_string(name->text, scope->variable))
        return take_indeterminate(reader, DENOTES_FUNCTION);
    const Denotation *bound = scope_find_name(scope, name);
    if (bound && bound->kind == DENOTES_CONSTANT)
        return bound->constant;
    bool is_operator = bound && bound->kind == DENOTES_OPERATOR && is_indeterminate(scope->field, bound->op);
    return is_operator ? take_indeterminate(reader, DENOTES_OPERATOR) : fail(reader);
}

static Scalar take_compound(TermReader *reader, const Expr *expr);

/* Returns the coefficient, and adds to the reader's power. */
static inline Scalar take_term(TermReader *reader, const Expr *expr)
{
    if (expr->kind == EXPR_NUMBER)
        return scalar_decimal(reader->scope->field, expr->text);
    return expr->kind == EXPR_NAME ? take_name(reader, expr) : take_compound(reader, expr);
}

static Scalar take_constant(TermReader *reader, const Expr *expr)
{
    int power = reader->power;
    Scalar value = take_term(reader, expr);
    return reader->power == power ? value : fail(reader);
}

static Scalar take_power(TermReader *reader, const Expr *base, const Expr *exponent)
{
    if (exponent->kind != EXPR_NUMBER || exponent->text[1] || exponent->text[0] == '0')
        return fail(reader);
    int before = reader->power, times = exponent->text[0] - '0';
    Scalar value = take_term(reader, base);
    reader->power += (reader->power - before) * (times - 1);
    if (reader->failed || reader->power >= MOST_POWERS) {
        reader->power = before;
        return fail(reader);
    }
    return scalar_pow(reader->scope->field, value, times);
}

static Scalar take_compound(TermReader *reader, const Expr *expr)
{
    Field *field = reader->scope->field;
    Scalar value = expr->kind == EXPR_SUM ? SCALAR_ZERO : SCALAR_ONE;
    work_spend(field->work, expr->count);
    switch (expr->kind) {
    case EXPR_I:
        return SCALAR_I;
    case EXPR_OPERATOR:
        return field->discrete ? fail(reader) : take_indeterminate(reader, DENOTES_OPERATOR);
    case EXPR_NEGATION:
        return scalar_negate(field, take_term(reader, expr->parts[0]));
    case EXPR_BRACKETS:
        return take_term(reader, expr->parts[0]);
    case EXPR_POWER:
        return take_power(reader, expr->parts[0], expr->parts[1]);
    case EXPR_QUOTIENT:
        value = take_constant(reader, expr->parts[1]);
        if (reader->failed || scalar_is_zero(field, value))
            return fail(reader);
        return scalar_div(field, take_term(reader, expr->parts[0]), value);
    case EXPR_SUM:
        for (int i = 0; i < expr->count && !reader->failed; i++)
            value = scalar_add(field, value, take_constant(reader, expr->parts[i]));
        return value;
    default:
        for (int i = expr->count - 1; i >= 0 && !reader->failed; i--)
            value = scalar_mul(field, take_term(reader, expr->parts[i]), value);
        return value;
    }
}

bool polynomial_value(const Scope *scope, const Expr *expr, Denotation *value)
{
    if (!expr_plainly_lacks(expr, ~POLYNOMIAL_KINDS) || scope->unknowns)
        return false;
    Field *field = scope->field;
    TermReader reader = {scope};
    Scalar coefficients[MOST_POWERS];
    int count = 0;
    for (int i = 0; i < (expr->kind == EXPR_SUM ? expr->count : 1); i++) {
        reader.power = 0;
        Scalar coefficient = take_term(&reader, expr->kind == EXPR_SUM ? expr->parts[i] : expr);
        if (reader.failed || reader.power >= MOST_POWERS)
            return false;
        while (count <= reader.power)
            coefficients[count++] = SCALAR_ZERO;
        coefficients[reader.power] = scalar_add(field, coefficients[reader.power], coefficient);
    }
    if (reader.kind == DENOTES_CONSTANT)
        set_constant(value, coefficients[0]);
    else if (reader.kind == DENOTES_OPERATOR)
        set_parts(value, DENOTES_OPERATOR, poly_of(field, coefficients, count), (Quasi){0});
    else
        set_function(value, field, quasi_mode(field, poly_of(field, coefficients, count), SCALAR_ZERO));
    return true;
}
