/* A power series about an ordinary point of an equation with polynomial coefficients. */
#include "calculus/elementary/value.h"
#include "derivation/premises.h"
#include "families/variable_coefficients/solver.h"
#include "number/form.h"

enum { TERMS_BEYOND_ORDER = 6, LARGE_INDEX = 512 };

typedef struct {
    LinearSolver *s;
    Writer *w;
    Field *field;
    int order;
    Poly *coefficients, forcing; /* in powers of x - centre */
    const Expr *distance, *n;
    const char *letter;
    int count;        /* of the coefficients that are worked out */
    int start;        /* the first n that the recurrence holds for */
    const Expr *row;  /* the coefficient of the nth power on the left */
    Scalars elements; /* in terms of the first ones */
} Expanding;

static bool polynomial_about(const LinearSolver *s, Formula f, Poly *p)
{
    Algebra *a = s->algebra;
    if (!formula_to_poly(a, formula_expanded(a, f), a->x, p) || poly_degree(*p) > HIGHEST_SERIES_DEGREE)
        return false;
    *p = poly_compose(a->field, *p,
                      poly_linear(a->field, scalar_negate(a->field, a->domain->interval.anchor)));
    return true;
}

const char *series_obstacle(const LinearSolver *s)
{
    const Equation *e = s->equation;
    Poly p;
    bool polynomial = polynomial_about(s, e->forcing, &p);
    EACH (coefficient, e->coefficients)
        polynomial = polynomial && polynomial_about(s, *coefficient, &p);
    if (!polynomial)
        return "the coefficients and the forcing must be polynomials of degree 8 at most";
    if (s->problem->conditions.count && !conditions_are_initial(s->problem, e->order))
        return "the conditions must be initial values, or be left out";
    return scalar_is_zero(s->writer->field, poly_coefficient(p, 0))
               ? "the leading coefficient must not be zero at the centre"
               : NULL;
}

static const Expr *distance_form(const LinearSolver *s)
{
    Writer *w = s->writer;
    return linear_form(w->field, SCALAR_ONE, scalar_negate(w->field, s->equation->domain->interval.anchor),
                       w->x);
}

static void put_centre(LinearSolver *s)
{
    Writer *w = s->writer;
    put(w, "centre", equation(w, distance_form(s), w->x, number(w, s->equation->domain->interval.anchor)));
}

/* The polynomial in n that multiplies a_(n + shift) in the coefficient of the nth power. */
static Poly weight_of(const Expanding *x, int shift)
{
    Field *field = x->field;
    Poly sum = {0}, falling = poly_monomial(field, SCALAR_ONE, 0);
    for (int k = 0; k <= x->order; k++) {
        sum = poly_add_multiple(field, sum, poly_coefficient(x->coefficients[k], k - shift), falling);
        falling = poly_mul(field, falling, poly_linear(field, scalar_integer(k - shift)));
    }
    return sum;
}

/* The coefficient that follows the given ones, of which there are as many as the order, or more. */
static Scalar next_element(const Expanding *x, Scalars elements, Poly forcing)
{
    Field *field = x->field;
    int power = elements.count - x->order;
    Scalar rest = poly_coefficient(forcing, power), at = scalar_integer(power);
    for (int k = elements.count - 1; k >= 0 && k >= power - HIGHEST_SERIES_DEGREE; k--)
        rest = scalar_sub(field, rest,
                          scalar_mul(field, poly_at(field, weight_of(x, k - power), at), elements.items[k]));
    return scalar_div(field, rest, poly_at(field, weight_of(x, x->order), at));
}

/* That of the k-th derivative at the centre, by the conditions; or zero. */
static Scalar given_value(const Expanding *x, int k)
{
    EACH (condition, x->s->problem->conditions)
        if (condition->terms.items[0].order == k)
            return scalar_div(x->field, condition->value, condition->terms.items[0].weight);
    return SCALAR_ZERO;
}

static Scalar given_element(const Expanding *x, int k)
{
    Scalar value = given_value(x, k);
    for (int i = 2; i <= k; i++)
        value = scalar_div(x->field, value, scalar_integer(i));
    return value;
}

/* How many coefficients hold the terms that are wanted of one series: that which a_free multiplies, or with
 * `free` at the order, that of the conditions and the forcing. It has ended once it has more zeros in a row
 * than the recurrence looks back. */
static int length_wanted(const Expanding *x, int free)
{
    Scalars elements = {0};
    int length = 0, found = 0;
    for (int k = 0; found < x->s->solved->request->terms && k <= length + x->order + HIGHEST_SERIES_DEGREE;
         k++) {
        Scalar value = k >= x->order     ? next_element(x, elements, free < x->order ? (Poly){0} : x->forcing)
                       : free < x->order ? scalar_integer(k == free)
                                         : given_element(x, k);
        PUSH(x->w->arena, elements, value);
        if (!scalar_is_zero(x->field, value)) {
            length = k + 1;
            found++;
        }
    }
    return length;
}

/* The recurrence is used at least once. */
static int count_wanted(const Expanding *x)
{
    int count = x->order + 1;
    for (int free = x->s->problem->conditions.count; free <= x->order; free++) {
        int length = length_wanted(x, free);
        count = length > count ? length : count;
    }
    return count;
}

static Expanding expanding_of(LinearSolver *s)
{
    Writer *w = s->writer;
    const Equation *e = s->equation;
    Symbols symbols = symbols_borrow(&w->symbols);
    Expanding x = {
        s, w, w->field, e->order, NEW_ARRAY(w->arena, Poly, e->order + 1), .distance = distance_form(s)};
    x.n = symbols_name(&symbols, "n k m");
    x.letter = symbols_take(&symbols, "a b d");
    polynomial_about(s, e->forcing, &x.forcing);
    x.start = x.forcing.count;
    for (int k = 0; k <= e->order; k++) {
        polynomial_about(s, e->coefficients.items[k], &x.coefficients[k]);
        x.start = poly_degree(x.coefficients[k]) - k > x.start ? poly_degree(x.coefficients[k]) - k : x.start;
    }
    x.count = s->solved->request->terms ? count_wanted(&x) : e->order + TERMS_BEYOND_ORDER;
    return x;
}

void pose_series(LinearSolver *s)
{
    Writer *w = s->writer;
    int last = expanding_of(s).count - 1;
    put_centre(s);
    put(w, "power",
        IDENTITY(w, expr_power(w->arena, distance_form(s), last),
                 expr_power(w->arena, distance_form(s), last)));
}

/* 1 + (x - 1) keeps its brackets. */
static const Expr *in_powers(const Expanding *x, Poly p)
{
    Writer *w = x->w;
    const Expr *sum = NULL;
    for (int k = 0; k < p.count; k++) {
        bool bare = k == 1 && x->distance->kind == EXPR_SUM;
        const Expr *power =
            bare ? expr_unary(w->arena, EXPR_BRACKETS, x->distance) : expr_power(w->arena, x->distance, k);
        sum = plus(w, sum, scalar_times(x->field, p.items[k], power));
    }
    return sum ? sum : integer(w, 0);
}

static const Expr *index_plus(const Expanding *x, int shift)
{
    return plus(x->w, x->n, integer(x->w, shift));
}

static const Expr *element(const Expanding *x, const Expr *index)
{
    Expr *node = expr_new(x->w->arena, EXPR_INDEXED, 1);
    node->text = x->letter;
    node->parts[0] = index;
    return node;
}

static const Expr *element_name(const Expanding *x, int index)
{
    return expr_name(x->w->arena, arena_format(x->w->arena, "%s_%d", x->letter, index));
}

/* With its sign in front. */
static const Expr *series_of(const Expanding *x, const Expr *coefficient, int raised, int from)
{
    Writer *w = x->w;
    if (coefficient->kind == EXPR_NEGATION)
        return expr_negate(w->arena, series_of(x, coefficient->parts[0], raised, from));
    Expr *series = expr_new(w->arena, EXPR_SERIES, 1);
    series->text = x->n->text;
    series->order = from;
    series->parts[0] =
        times(w, coefficient, expr_binary(w->arena, EXPR_POWER, x->distance, index_plus(x, raised)));
    return series;
}

/* weight (n + shift)(n + shift - 1)... a_(n + shift), with k factors. */
static const Expr *falling_term(const Expanding *x, Scalar weight, int k, int shift)
{
    const Expr *product = NULL;
    for (int i = 0; i < k; i++)
        product = times(x->w, product, index_plus(x, shift - i));
    return scalar_times(x->field, weight, times(x->w, product, element(x, index_plus(x, shift))));
}

/* Each sum as it comes, or with the nth power in each. */
static const Expr *left_side(const Expanding *x, bool shifted)
{
    const Expr *sum = NULL;
    for (int k = x->order; k >= 0; k--)
        for (int j = 0; j < x->coefficients[k].count; j++) {
            Scalar weight = x->coefficients[k].items[j];
            if (!scalar_is_zero(x->field, weight))
                sum = plus(x->w, sum,
                           shifted ? series_of(x, falling_term(x, weight, k, k - j), 0, j)
                                   : series_of(x, falling_term(x, weight, k, 0), j - k, k));
        }
    return sum;
}

/* Coefficients such as x must be written in powers of x - 1. */
static void recentre(const Expanding *x)
{
    Writer *w = x->w;
    const Expr *left = NULL;
    bool varying = poly_degree(x->forcing) > 0;
    for (int k = x->order; k >= 0; k--) {
        varying |= poly_degree(x->coefficients[k]) > 0;
        left = plus(w, left, times(w, in_powers(x, x->coefficients[k]), derivative(w, w->y, k)));
    }
    if (!varying || x->distance->kind == EXPR_NAME)
        return;
    say(w, "powers.recentre");
    show(w, equation(w, oriented_statement(x->s), left, in_powers(x, x->forcing)));
}

static void substitute(Expanding *x)
{
    LinearSolver *s = x->s;
    Writer *w = x->w;
    state(w, "powers.seek");
    put_centre(s);
    premise_nonzero(w, taken_at(w, formula_tree(s->algebra, s->equation->coefficients.items[x->order]),
                                number(w, s->equation->domain->interval.anchor)));
    field_note_nonzero(w->field, x->coefficients[x->order].items[0]);
    declare_function(w, w->y);
    declare_constant(w, x->n->text);
    for (int k = 0; k < x->count + HIGHEST_SERIES_DEGREE + x->order; k++)
        declare_constant(w, element_name(x, k)->text);
    show(w, IDENTITY(w, NULL, w->y, series_of(x, element(x, x->n), 0, 0)));
    say(w, "powers.derivatives");
    for (int k = 1; k <= x->order; k++)
        show(w, IDENTITY(w, NULL, derivative(w, w->y, k),
                         series_of(x, falling_term(x, SCALAR_ONE, k, 0), -k, k)));
    recentre(x);
    for (int shifted = 0; shifted < 2; shifted++) {
        say(w, shifted ? "powers.shift" : "series.substitute");
        show(w, equation(w, oriented_statement(s), left_side(x, shifted), in_powers(x, x->forcing)));
    }
}

/* The coefficient of one power on the left. */
static const Expr *early_row(const Expanding *x, int power)
{
    const Expr *sum = NULL;
    for (int shift = x->order; shift >= -power; shift--)
        sum = plus(x->w, sum,
                   multiple_of(x->field, poly_at(x->field, weight_of(x, shift), scalar_integer(power)),
                               element_name(x, power + shift)));
    return sum;
}

static const Expr *in_factors(const Expanding *x, Poly p, const Expr *rest)
{
    Algebra *a = x->s->algebra;
    const Base *n = algebra_variable(a, x->n->text, LARGE_INDEX, true);
    Monomial factored = formula_factored(a, formula_of_poly(a, p, n));
    const Expr *product = NULL;
    EACH (raised, factored)
        product = times(x->w, product, formula_tree(a, formula_raised(a, raised->base, raised->exponent)));
    return scalar_times(x->field, factored.coefficient, times(x->w, product, rest));
}

/* The right side of the recurrence, over `common`. It has one minus sign in place of all. */
static const Expr *earlier_terms(const Expanding *x, Poly common)
{
    Writer *w = x->w;
    const Expr *sum = NULL, *opposite = NULL;
    bool negative = true;
    for (int shift = x->order - 1; shift >= -x->start; shift--) {
        Poly weight = poly_divide(x->field, weight_of(x, shift), common, NULL);
        const Expr *term = in_factors(x, weight, element(x, index_plus(x, shift)));
        negative &= term->kind != EXPR_NEGATION;
        sum = minus(w, sum, term);
        opposite = plus(w, opposite, term);
    }
    return negative ? expr_negate(w->arena, opposite) : sum;
}

/* Returns the early rows, each less its right side. */
static Exprs find_recurrence(Expanding *x)
{
    Writer *w = x->w;
    Field *field = x->field;
    const Expr *sum = NULL;
    Exprs rows = {0};
    if (x->start)
        say(w, "powers.early")->count = x->start;
    else
        aside(w, "recurrence");
    for (int power = 0; power < x->start; power++) {
        const Expr *right = number(w, poly_coefficient(x->forcing, power));
        Known row = introduce(w, NULL, minus(w, early_row(x, power), right));
        show(w, equation(w, row.key, early_row(x, power), number(w, poly_coefficient(x->forcing, power))));
        sum = plus(w, sum, times(w, row.key, expr_power(w->arena, x->distance, power)));
        PUSH(w->arena, rows, row.form);
    }
    Poly common = weight_of(x, x->order);
    for (int shift = x->order - 1; shift >= -x->start; shift--)
        common = poly_is_zero(weight_of(x, shift)) ? common : poly_gcd(field, common, weight_of(x, shift));
    if (scalar_looks_negative(field, poly_leading(poly_divide(field, weight_of(x, x->order), common, NULL))))
        common = poly_scale(field, common, scalar_integer(-1));
    const Expr *others = earlier_terms(x, common);
    const Expr *lead = in_factors(x, poly_divide(field, weight_of(x, x->order), common, NULL), NULL);
    const Expr *next = element(x, index_plus(x, x->order)), *cancelled = in_factors(x, common, NULL);
    x->row = times(w, cancelled, minus(w, times(w, lead, element(x, index_plus(x, x->order))), others));
    sum = plus(w, sum, series_of(x, expr_unary(w->arena, EXPR_BRACKETS, x->row), 0, x->start));
    check(w, IDENTITY(w, NULL, oriented_statement(x->s), sum));
    Known row = introduce(w, NULL, x->row);
    state(w, "powers.recurrence")->count = x->start > 0;
    put(w, "first",
        equation(w, minus(w, x->n, number(w, scalar_integer(x->start))), x->n, integer(w, x->start)));
    show(w, equation(w, expr_over(w->arena, row.key, times(w, cancelled, lead)), next,
                     expr_over(w->arena, others, lead)));
    mark_last(x->s, LINES_RECURRENCE);
    return rows;
}

static void start_elements(Expanding *x)
{
    Writer *w = x->w;
    Conditions conditions = x->s->problem->conditions;
    if (conditions.count)
        state(w, "series.start")->count = x->order;
    else
        state(w, "powers.free")->count = x->order;
    for (int k = 0; k < x->order; k++) {
        Scalar value =
            conditions.count ? given_element(x, k) : scalar_unknown(x->field, element_name(x, k)->text);
        if (conditions.count)
            put(w, "values",
                DEFINITION(w, over_factorial(w, number(w, given_value(x, k)), k), element_name(x, k),
                           number(w, value)));
        else
            mention(w, "constants", element_name(x, k));
        PUSH(w->arena, x->elements, value);
    }
}

static void find_elements(Expanding *x, Exprs rows)
{
    Writer *w = x->w;
    say(w, "powers.next")->layout = LAYOUT_ROW;
    for (int power = 0; power + x->order < x->count; power++) {
        Scalar value = next_element(x, x->elements, x->forcing);
        PUSH(w->arena, x->elements, value);
        show(w, DEFINITION(w, NULL, element_name(x, power + x->order), number(w, value)));
        check(w,
              IDENTITY(w, NULL,
                       power < x->start ? rows.items[power]
                                        : with_name_replaced(w->arena, x->row, x->n->text, integer(w, power)),
                       integer(w, 0)));
    }
}

/* The share of one free coefficient, or with NULL what none of them multiplies. */
static Poly share_of(const Expanding *x, const Scalar *constant)
{
    Field *field = x->field;
    Scalar *items = arena_copy(field->arena, x->elements.items, sizeof(Scalar) * (size_t)x->elements.count);
    for (int i = 0; i < x->elements.count; i++)
        for (int k = 0; k < x->order; k++) {
            Scalar own = scalar_unknown(field, element_name(x, k)->text);
            items[i] =
                scalar_coefficient(field, items[i], own, constant && scalar_equal(field, own, *constant));
        }
    return poly_of(field, items, x->elements.count);
}

/* It goes on for ever, unless it solves the equation as it is. */
static const Expr *with_tail(const Expanding *x, Poly share, bool forced, const Expr **tail)
{
    Writer *w = x->w;
    const Expr *form = in_powers(x, share);
    *tail = NULL;
    if (solves(x->s, form, forced))
        return form;
    Expr *ellipsis = expr_new(w->arena, EXPR_ELLIPSIS, 0);
    ellipsis->order = x->count;
    ellipsis->text = w->y->text;
    *tail = expr_copy(w->arena, ellipsis);
    return plus(w, form, ellipsis);
}

static Known sum_up(Expanding *x, bool beside)
{
    LinearSolver *s = x->s;
    Writer *w = x->w;
    const Expr *form = NULL, *meaning = NULL, *tail;
    Strings constants = {0};
    for (int k = 0; k < x->elements.count; k++)
        meaning = plus(w, meaning, times(w, element_name(x, k), expr_power(w->arena, x->distance, k)));
    for (int k = 0; k < x->order && !s->problem->conditions.count; k++) {
        form = plus(
            w, form,
            times(w, element_name(x, k), with_tail(x, share_of(x, &x->elements.items[k]), false, &tail)));
        meaning = plus(w, meaning, tail ? times(w, element_name(x, k), tail) : NULL);
        PUSH(w->arena, constants, element_name(x, k)->text);
    }
    form = plus(w, form, with_tail(x, share_of(x, NULL), true, &tail));
    state(w, "series.result");
    show(w, DEFINITION(w, plus(w, meaning, tail), w->y, form));
    mark_last(s, LINES_SERIES);
    s->constants = beside ? s->constants : constants;
    return keep(w);
}

static void compare_with_closed_form(Expanding *x)
{
    LinearSolver *s = x->s;
    Writer *w = x->w;
    const Expr *centre = number(w, s->equation->domain->interval.anchor);
    if (s->fitting.outcome == OUTCOME_UNIQUE) {
        say(w, "powers.same");
        for (int k = 0; k < x->elements.count; k++)
            premise(w, IDENTITY(w, NULL, element_name(x, k),
                                over_factorial(w, taken_at(w, primed(w, s->solution.key, k), centre), k)));
    }
    aside(w, "solution");
    check(w, citation(w, s->solution));
}

void solve_by_series(LinearSolver *s, bool beside)
{
    Expanding x = expanding_of(s);
    substitute(&x);
    Exprs rows = find_recurrence(&x);
    start_elements(&x);
    find_elements(&x, rows);
    Known series = sum_up(&x, beside);
    if (beside) {
        compare_with_closed_form(&x);
        return;
    }
    s->terms = x.count;
    s->solution = series;
    s->general = s->problem->conditions.count ? s->general : series;
    s->fitting.outcome = s->problem->conditions.count ? OUTCOME_UNIQUE : OUTCOME_GENERAL;
}
