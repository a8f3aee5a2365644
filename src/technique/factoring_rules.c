#include "technique/factoring_rules.h"

#include "derivation/premises.h"
#include "technique/fraction.h"

/* A rule that fits opens its step, and returns a divisor of the piece. Otherwise it returns zero. */
typedef Poly (*FactoringRule)(Piece *);

static const Expr *in_r(const Piece *piece, Poly p)
{
    return poly_form(piece->field, p, piece->c->r, POWERS_FALLING);
}

static const Expr *power_of_r(const Piece *piece, int power)
{
    return expr_power(piece->w->arena, piece->c->r, power);
}

Factors factors_in(const Characteristic *c, Poly poly)
{
    Field *field = c->writer->field;
    Factors found = {0};
    EACH (factor, c->factors) {
        Factor own = {factor->poly, 0, factor->kind, factor->roots};
        for (Poly remainder, quotient;
             quotient = poly_divide(field, poly, factor->poly, &remainder), poly_is_zero(remainder);
             own.multiplicity++)
            poly = quotient;
        if (own.multiplicity)
            PUSH(field->arena, found, own);
    }
    return found;
}

Poly printed_product(const Characteristic *c, Factors factors)
{
    Field *field = c->writer->field;
    Poly product = factors_product(field, factors);
    return shows_monic_factors(field, c->p) ? poly_monic(field, product) : product;
}

static Poly as_printed(const Characteristic *c, Poly poly)
{
    return printed_product(c, factors_in(c, poly));
}

static bool is_made_of_factors(const Characteristic *c, Poly poly)
{
    return poly_degree(as_printed(c, poly)) == poly_degree(poly);
}

static void open_rule(const Piece *piece, const char *phrase)
{
    say(piece->w, phrase);
    put(piece->w, "polynomial", IDENTITY(piece->w, piece->key, piece->form));
}

/* Fills {factor} with a divisor of the piece, and returns its key. */
static const Expr *put_factor(const Piece *piece, Poly divisor)
{
    Writer *w = piece->w;
    Known factor = introduce(w, NULL, in_r(piece, divisor));
    const Expr *quotient = in_r(piece, poly_divide(piece->field, piece->poly, divisor, NULL));
    premise(w, IDENTITY(w, NULL, piece->key, times(w, factor.key, quotient)));
    quote(w, "factor", factor);
    return factor.key;
}

/* The piece has the shape that the sentence names. */
static void premise_shape(const Piece *piece, const Expr *monic_shape)
{
    Writer *w = piece->w;
    premise(w, IDENTITY(w, NULL, piece->key, times(w, number(w, poly_leading(piece->poly)), monic_shape)));
}

static Poly by_common_factor(Piece *piece)
{
    int power = poly_lowest_power(piece->field, piece->poly);
    if (power == 0)
        return (Poly){0};
    Poly common = poly_monomial(piece->field, SCALAR_ONE, power);
    say(piece->w, "factoring.common");
    put_factor(piece, common);
    return common;
}

static Poly as_power(const Piece *piece, const char *phrase)
{
    const Factor *factor = piece->factors.items;
    Poly base = as_printed(piece->c, factor->poly);
    open_rule(piece, phrase);
    put_factor(piece, base);
    premise_shape(piece, expr_power(piece->w->arena, in_r(piece, poly_monic(piece->field, base)),
                                    factor->multiplicity));
    return piece->poly;
}

static Poly by_binomial_theorem(Piece *piece)
{
    bool fits = piece->factors.count == 1 && piece->factors.items[0].kind == FACTOR_LINEAR;
    return fits ? as_power(piece, "factoring.binomial") : (Poly){0};
}

static Poly by_comparing_with_power(Piece *piece)
{
    return piece->factors.count == 1 ? as_power(piece, "factoring.power") : (Poly){0};
}

/* A divisor r^k - s that is made of whole factors, with k the given share of the degree; or zero. */
static Poly binomial_divisor(const Piece *piece, int share)
{
    Field *field = piece->field;
    if (poly_degree(piece->poly) % share != 0)
        return (Poly){0};
    Poly power = poly_monomial(field, SCALAR_ONE, poly_degree(piece->poly) / share), value;
    EACH (factor, piece->factors) {
        poly_divide(field, power, factor->poly, &value);
        if (poly_degree(value) == 0 && is_made_of_factors(piece->c, poly_sub(field, power, value)))
            return poly_sub(field, power, value);
    }
    return (Poly){0};
}

static Poly as_two_powers(const Piece *piece, int exponent)
{
    Writer *w = piece->w;
    Field *field = piece->field;
    Poly divisor = poly_term_count(field, piece->poly) == 2 ? binomial_divisor(piece, exponent) : (Poly){0};
    if (poly_is_zero(divisor))
        return divisor;
    bool sum = exponent == 3 && !scalar_looks_negative(field, divisor.items[0]);
    const Expr *first = expr_power(w->arena, power_of_r(piece, poly_degree(divisor)), exponent);
    Scalar base = sum ? divisor.items[0] : scalar_negate(field, divisor.items[0]);
    open_rule(piece, exponent == 2 ? "factoring.squares" : sum ? "factoring.cubes.sum" : "factoring.cubes");
    premise_shape(piece, (sum ? plus : minus)(w, first, expr_power(w->arena, number(w, base), exponent)));
    return divisor;
}

static Poly by_difference_of_squares(Piece *piece)
{
    return as_two_powers(piece, 2);
}

static Poly by_cubes(Piece *piece)
{
    return as_two_powers(piece, 3);
}

/* Whether it is a r^(2k) + b r^k + c. */
static bool is_quadratic_in_power(const Piece *piece)
{
    int degree = poly_degree(piece->poly);
    int terms = 2 + !scalar_is_zero(piece->field, piece->poly.items[degree / 2]);
    return degree % 2 == 0 && poly_term_count(piece->field, piece->poly) == terms;
}

static Poly by_substitution(Piece *piece)
{
    Writer *w = piece->w;
    Poly divisor = is_quadratic_in_power(piece) ? binomial_divisor(piece, 2) : (Poly){0};
    if (poly_is_zero(divisor))
        return divisor;
    size_t half = (size_t)poly_degree(divisor);
    const Scalar *items = piece->poly.items;
    Poly quadratic = poly_of(piece->field, (Scalar[]){items[0], items[half], items[2 * half]}, 3);
    open_rule(piece, "factoring.quadratic");
    Known power = introduce(w, NULL, power_of_r(piece, (int)half));
    premise(w, IDENTITY(w, NULL, piece->key, taken_at(w, in_r(piece, quadratic), power.key)));
    quote(w, "power", power);
    return divisor;
}

/* The shape is printed as {identity}. */
static void open_rearranged(const Piece *piece, const char *phrase, const Expr *shape)
{
    say(piece->w, phrase);
    put(piece->w, "identity", as_premise(IDENTITY(piece->w, piece->key, piece->form, shape)));
}

static bool is_two_quadratics(const Piece *piece)
{
    return poly_degree(piece->poly) == 4 && piece->factors.count == 2 &&
           poly_degree(piece->factors.items[0].poly) == 2;
}

/* r^4 + 4 = (r^2 + 2)^2 - (2r)^2 */
static Poly by_completing_square(Piece *piece)
{
    Writer *w = piece->w;
    Field *field = piece->field;
    if (!is_two_quadratics(piece) || !is_quadratic_in_power(piece))
        return (Poly){0};
    Poly divisor = as_printed(piece->c, piece->factors.items[1].poly);
    Poly odd = poly_monomial(field, divisor.items[1], 1), even = poly_sub(field, divisor, odd);
    const Expr *squares =
        minus(w, expr_power(w->arena, in_r(piece, even), 2), expr_power(w->arena, in_r(piece, odd), 2));
    Scalar unit = scalar_div(field, poly_leading(piece->poly), scalar_pow(field, poly_leading(divisor), 2));
    open_rearranged(piece, "factoring.completed", scalar_times(field, unit, squares));
    return divisor;
}

/* r^3 - 3r^2 - r + 3 = r^2 (r - 3) - (r - 3) */
static Poly by_grouping(Piece *piece)
{
    Writer *w = piece->w;
    Field *field = piece->field;
    Poly poly = piece->poly, remainder;
    if (poly_term_count(field, poly) != 4)
        return (Poly){0};
    int second = 1 + poly_lowest_power(field, poly_raise(field, poly, -1));
    Poly pair = poly_of(field, poly.items, second + 1);
    Poly others = poly_divide(field, poly, pair, &remainder);
    if (!poly_is_zero(remainder) || poly_term_count(field, others) != 2 ||
        !is_made_of_factors(piece->c, pair))
        return (Poly){0};
    pair = as_printed(piece->c, pair);
    others = poly_divide(field, poly, pair, NULL);
    const Expr *shared = expr_unary(w->arena, EXPR_BRACKETS, in_r(piece, pair));
    const Expr *upper = times(w, power_of_r(piece, poly_degree(others)), shared);
    open_rearranged(piece, "factoring.grouping",
                    plus(w, scalar_times(field, poly_leading(others), upper),
                         scalar_times(field, others.items[0], shared)));
    return pair;
}

/* 1, -1, 2, -2 and so on are tried before fractions, and numbers before letters. */
static int64_t trying_order(Scalar root)
{
    int top, bottom;
    if (!scalar_to_ratio(root, &top, &bottom))
        return INT64_MAX;
    return ((int64_t)bottom << 32) + 2 * (top < 0 ? -(int64_t)top : top) + (top < 0) - INT64_MAX / 2;
}

static const Factor *first_linear_factor(const Piece *piece)
{
    const Factor *first = NULL;
    EACH (factor, piece->factors)
        if (factor->kind == FACTOR_LINEAR &&
            (!first || trying_order(factor->roots.items[0].re) < trying_order(first->roots.items[0].re)))
            first = factor;
    return first;
}

static bool has_whole_coefficients(Poly poly)
{
    EACH (coefficient, poly)
        if (!scalar_to_integer(*coefficient, &(int){0}))
            return false;
    return true;
}

/* For a meaning. */
static const Expr *coefficient_of(const Piece *piece, int power)
{
    Writer *w = piece->w;
    return over_factorial(w, taken_at(w, primed(w, piece->key, power), integer(w, 0)), power);
}

static void open_root_test(const Piece *piece, Scalar root)
{
    Writer *w = piece->w;
    Field *field = piece->field;
    Poly poly = piece->poly;
    bool monic = scalar_equal(field, poly_leading(poly), SCALAR_ONE);
    open_rule(piece, monic ? "factoring.divisors" : "factoring.fractions");
    put(w, "constant", IDENTITY(w, coefficient_of(piece, 0), number(w, poly.items[0])));
    put(w, "leading",
        as_premise(IDENTITY(w, coefficient_of(piece, poly_degree(poly)),
                            monic ? integer(w, 1) : number(w, poly_leading(poly)))));
    Exprs terms = {0};
    for (int power = poly_degree(poly); power >= 0; power--) {
        premise_whole_number(w, coefficient_of(piece, power));
        PUSH(w->arena, terms,
             number(w, scalar_mul(field, poly.items[power], scalar_pow(field, root, power))));
    }
    put(w, "value",
        IDENTITY(w, taken_at(w, piece->key, number(w, root)), expr_sum(w->arena, terms), integer(w, 0)));
}

static Poly by_trying_roots(Piece *piece)
{
    Writer *w = piece->w;
    const Factor *factor = first_linear_factor(piece);
    if (!factor)
        return (Poly){0};
    Scalar root = factor->roots.items[0].re;
    if (has_whole_coefficients(piece->poly) && !piece->root_tried)
        open_root_test(piece, root);
    else
        open_rule(piece, "factoring.root");
    piece->root_tried = true;
    Poly divisor = as_printed(piece->c, factor->poly);
    const Expr *key = put_factor(piece, divisor);
    put(w, "root", as_premise(CHAIN(w, CLAIM_ROOT, key, piece->c->r, number(w, root))));
    return divisor;
}

static Poly by_other_means(Piece *piece)
{
    open_rule(piece, is_two_quadratics(piece) ? "factoring.quadratics" : "factoring.computed");
    return piece->poly;
}

/* The quickest first. The last always fits. */
static const FactoringRule rules[] = {
    by_common_factor, by_binomial_theorem, by_difference_of_squares,
    by_cubes,         by_substitution,     by_completing_square,
    by_grouping,      by_trying_roots,     by_comparing_with_power,
    by_other_means,
};

Poly open_first_rule(Piece *piece)
{
    Poly divisor = {0};
    for (const FactoringRule *rule = rules; poly_is_zero(divisor); rule++)
        divisor = (*rule)(piece);
    return divisor;
}
