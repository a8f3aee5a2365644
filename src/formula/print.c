/* Prints sums, products and fractions, and hands every other node to its own function. */
#include "formula/lexicon.h"
#include "formula/print_parts.h"

void write_bracketed(Pen *pen, const Expr *expr)
{
    Mark opening = pen_open_bracket(pen);
    write_whole(pen, expr);
    pen_close_bracket(pen, opening);
}

/* Plain text writes all of these as calls. */
static Binding binding_of(const Pen *pen, const Expr *expr)
{
    if (expr->kind == EXPR_CONVOLUTION && !is_text(pen))
        return BINDS_SIGN;
    if (expr->kind == EXPR_DEFINITE && !is_text(pen))
        return BINDS_FACTOR;
    return expr->kind == EXPR_PIECES && pen->latex ? BINDS_SIGN : shape_binding(pen, expr);
}

/* Terms */

static void write_sign(Pen *pen, const Expr *expr)
{
    const char *sign = expr->kind == EXPR_NEGATION ? "-" : pen->latex ? "\\pm" : "±";
    if (pen->after_term)
        pen_infix(pen, sign);
    else
        pen_write(pen, sign, WIDTH_LETTER);
    pen->after_term = false;
}

static void write_later_term(Pen *pen, const Expr *term)
{
    pen->after_term = shape_starts_with_sign(pen, shape_tidied(term));
    if (!pen->after_term)
        pen_infix(pen, "+");
    write_whole(pen, term);
}

static void write_sum(Pen *pen, const Expr *sum)
{
    write_whole(pen, sum->parts[0]);
    for (int i = 1; i < sum->count; i++)
        write_later_term(pen, sum->parts[i]);
}

/* Factors */

static bool is_bracketed_factor(const Pen *pen, const Expr *factor)
{
    if (factor->kind == EXPR_FACTORIAL ||
        (factor->kind == EXPR_POWER && !(pen->latex && shape_is_function(factor)))) {
        const Expr *base = shape_tidied(factor->parts[0]);
        return base->kind == EXPR_BRACKETS || binding_of(pen, base) < BINDS_ATOM;
    }
    return factor->kind == EXPR_BRACKETS || binding_of(pen, factor) < BINDS_PRODUCT ||
           (factor->kind == EXPR_QUOTIENT && shape_slashes(pen));
}

/* A bracket straight after one of these would look like its argument. */
static bool looks_like_a_function(const Expr *factor)
{
    if (factor->kind != EXPR_NAME)
        return factor->kind == EXPR_DERIVATIVE;
    size_t stem = name_stem_length(factor->text);
    return stem == 1 ? strchr("fgpquvwyzHQUY", factor->text[0]) != NULL
                     : is_among(factor->text, stem, "delta theta");
}

static bool needs_dot(const Pen *pen, const Expr *before, const Expr *after)
{
    const Expr *base = shape_base(after);
    if (base->kind == EXPR_BRACKETS && shape_tidied(base->parts[0])->kind == EXPR_NAME)
        return before->kind != EXPR_NUMBER && before->kind != EXPR_SUM;
    if (before->kind == EXPR_NUMBER && shape_is_numeric_fraction(after))
        return true;
    if (expr_is_number(before, "0") || expr_is_number(before, "1"))
        return true;
    bool radical = !pen->latex && after->kind == EXPR_ROOT && after->order != 2;
    return radical || (shape_is_numeric(after) && !is_bracketed_factor(pen, after));
}

/* TeX ignores the space in `x i` and `c h`, but without it they read back as xi and ch. */
static bool could_spell_a_word(const Expr *before, const Expr *after)
{
    if (before->count || after->count || !after->text || !is_letter(after->text[0]) ||
        is_letter(after->text[1]))
        return false;
    const char *last = before->kind == EXPR_E ? "e"
                       : before->text         ? before->text + strlen(before->text) - 1
                                              : "";
    return is_letter(*last) && (strchr("xtye", *last) || !strchr("xty", after->text[0]));
}

static bool is_word(const Expr *factor)
{
    factor = shape_base(factor);
    return factor->kind == EXPR_NAME && name_is_long(factor->text);
}

/* Without room beside it, its letter or its bracket would run into those of the next factor. */
static bool stands_apart(const Expr *factor)
{
    ExprKind kind = shape_base(factor)->kind;
    return kind == EXPR_STEP || kind == EXPR_IMPULSE || kind == EXPR_TRANSFORM;
}

static const char *latex_joint(const Pen *pen, const Expr *before, const Expr *after)
{
    if (shape_is_function(after) || after->kind == EXPR_DEFINITE)
        return "";
    bool differential = after->kind == EXPR_DERIVATIVE && after->spelling == SPELLING_DIFFERENTIAL;
    if (differential || stands_apart(before) || before->kind == EXPR_DEFINITE ||
        (stands_apart(after) && !shape_is_numeric(before)))
        return "\\,";
    if (is_bracketed_factor(pen, after))
        return looks_like_a_function(before) ? "\\," : "";
    bool apart = before->kind == EXPR_ROOT || before->kind == EXPR_FACTORIAL || before->kind == EXPR_AT ||
                 before->kind == EXPR_INTEGRAL || shape_is_function(before) || is_word(before) ||
                 is_word(after);
    return apart ? "\\," : could_spell_a_word(before, shape_base(after)) ? " " : "";
}

static const char *terminal_joint(const Pen *pen, const Expr *before, const Expr *after)
{
    if (is_bracketed_factor(pen, after))
        return before->kind == EXPR_NUMBER || before->kind == EXPR_SUM ? "" : " ";
    after = shape_base(after);
    bool letter = after->count == 0 && (!after->text || !is_letter(after->text[1]));
    return before->kind == EXPR_NUMBER && letter && after->kind != EXPR_PI ? "" : " ";
}

/* As in 3x and 2e^x, which are most of all products. */
static bool is_coefficient_and_letter(const Expr *before, const Expr *after)
{
    const Expr *base = after->kind == EXPR_POWER ? after->parts[0] : after;
    return before->kind == EXPR_NUMBER && (before->text[0] > '1' || before->text[1]) &&
           (base->kind == EXPR_NAME || base->kind == EXPR_E);
}

/* As in (x + 1)e^x, e^x(x + 1) and x sin x, which are most of the rest. */
static bool abut_plainly(const Expr *before, const Expr *after)
{
    const Expr *base = after->kind == EXPR_POWER ? after->parts[0] : after;
    if (before->kind == EXPR_NUMBER)
        return false;
    if (after->kind == EXPR_CALL)
        return shape_is_function(after);
    if (before->kind == EXPR_SUM)
        return base->kind == EXPR_SUM || base->kind == EXPR_E || (base->kind == EXPR_NAME && !base->text[1]);
    return before->kind == EXPR_POWER && before->parts[0]->kind == EXPR_E && after->kind == EXPR_SUM;
}

static void write_joint(Pen *pen, const Expr *left, const Expr *right)
{
    const Expr *before = shape_last_factor(left), *after = shape_first_factor(right);
    if (pen->latex && (is_coefficient_and_letter(before, after) || abut_plainly(before, after)))
        return;
    if (is_text(pen)) {
        pen_markup(pen, "*");
    } else if (needs_dot(pen, before, after)) {
        pen_write(pen, pen->latex ? "\\cdot" : "·", WIDTH_SIGN);
    } else {
        const char *joint = pen->latex ? latex_joint(pen, before, after) : terminal_joint(pen, before, after);
        if (*joint)
            pen_markup(pen, joint);
    }
}

/* A slashed fraction goes without brackets only where it leads: 3/8 x^2, and F/m*cos(t) for a machine. */
static inline Binding factor_binding(const Pen *pen, const Expr *factor, bool leads)
{
    if (factor->kind == EXPR_PRODUCT || factor->kind == EXPR_APPLY) {
        bool slashed = shape_slashes(pen) && shape_first_factor(factor)->kind == EXPR_QUOTIENT;
        return slashed && (!leads || pen->raised) ? BINDS_FACTOR : BINDS_PRODUCT;
    }
    bool bare = is_text(pen) || (!pen->latex && shape_is_numeric_fraction(factor));
    return leads && bare ? BINDS_PRODUCT : BINDS_FACTOR;
}

/* The factors from `first` on. `before` is the factor that was written before them, if any. */
static void write_factors(Pen *pen, const Expr *product, int first, const Expr *before, Then then)
{
    const Expr *factor = shape_tidied(product->parts[first]);
    long start = pen->width;
    for (int i = first; i < product->count; i++) {
        const Expr *next = i + 1 < product->count ? shape_tidied(product->parts[i + 1]) : NULL;
        Then after = !next ? then : shape_is_function(shape_first_factor(next)) ? THEN_NOTHING : THEN_MORE;
        if (before)
            write_joint(pen, before, factor);
        Mark mark = pen_mark(pen);
        mark.last_break = before ? mark.last_break : mark.width;
        write_as(pen, factor, factor_binding(pen, factor, !before), after);
        pen_end_factor(pen, mark, start);
        before = factor;
        factor = next ? next : factor;
    }
}

static void write_denominator(Pen *pen, const Expr *denominator)
{
    pen_write(pen, "/", WIDTH_LETTER);
    write_as(pen, denominator, BINDS_FACTOR, THEN_MORE);
}

/* What write_factors comes to for a coefficient and a letter: no joint and no brackets. */
static void write_monomial(Pen *pen, const Expr *coefficient, const Expr *letter)
{
    long start = pen->width;
    pen_number(pen, coefficient->text);
    Mark mark = pen_mark(pen);
    write_whole(pen, letter);
    pen_end_factor(pen, mark, start);
}

/* In an exponent a leading fraction gives up its denominator to the end: 3x/2. */
static void write_product(Pen *pen, const Expr *product, Then then)
{
    if (pen->latex && product->count == 2 &&
        is_coefficient_and_letter(product->parts[0], product->parts[1])) {
        write_monomial(pen, product->parts[0], product->parts[1]);
        return;
    }
    int first = shape_drops_one(product);
    const Expr *leader = shape_tidied(product->parts[0]);
    if (!pen->raised || leader->kind != EXPR_QUOTIENT || shape_starts_with_sign(pen, leader)) {
        write_factors(pen, product, first, NULL, then);
        return;
    }
    const Expr *numerator = shape_tidied(leader->parts[0]);
    if (expr_is_number(numerator, "1"))
        numerator = NULL;
    else
        write_as(pen, numerator, factor_binding(pen, numerator, false), THEN_MORE);
    write_factors(pen, product, 1, numerator, THEN_MORE);
    write_denominator(pen, leader->parts[1]);
}

static void write_application(Pen *pen, const Expr *application, Then then)
{
    const Expr *acting = shape_tidied(application->parts[0]), *operand = shape_tidied(application->parts[1]);
    const Expr *last = shape_last_factor(acting), *first = shape_first_factor(operand);
    long start = pen->width;
    write_as(pen, acting, factor_binding(pen, acting, false), THEN_MORE);
    bool clear = last->kind == EXPR_OPERATOR || last->kind == EXPR_SUM || last->kind == EXPR_POWER;
    if (is_text(pen) || !clear)
        write_joint(pen, acting, operand);
    else if (!pen->latex || !is_bracketed_factor(pen, first))
        pen_markup(pen, pen->latex ? "\\," : " ");
    Mark mark = pen_mark(pen);
    write_as(pen, operand, pen->raised || !clear ? factor_binding(pen, operand, false) : BINDS_PRODUCT, then);
    pen_end_factor(pen, mark, start);
}

static void write_fraction(Pen *pen, const Expr *fraction)
{
    if (shape_slashes(pen)) {
        const Expr *numerator = shape_tidied(fraction->parts[0]);
        bool stacked = numerator->kind == EXPR_QUOTIENT;
        write_as(pen, numerator, stacked ? BINDS_FACTOR : BINDS_SIGN, THEN_MORE);
        write_denominator(pen, fraction->parts[1]);
        return;
    }
    Mark mark = pen_mark(pen);
    long widest = 0;
    pen_markup(pen, "\\frac");
    for (int i = 0; i < 2; i++) {
        pen->width = pen->last_break = mark.width;
        pen_markup(pen, "{");
        write_whole(pen, fraction->parts[i]);
        pen_markup(pen, "}");
        widest = pen->width - mark.width > widest ? pen->width - mark.width : widest;
    }
    pen->width = mark.width + widest;
    pen->last_break = mark.last_break;
    if (pen->breakable && widest > WIDTH_SAFE) {
        pen_insert(pen, mark.at + 1, "odesheet");
        pen_break_before(pen, mark);
    }
    pen->height =
        pen->height >= HEIGHT_FRACTION || mark.height == HEIGHT_STACKED ? HEIGHT_STACKED : HEIGHT_FRACTION;
}

/* The kinds that are rare, or belong to one family. */
static void write_construct(Pen *pen, const Expr *expr)
{
    switch (expr->kind) {
    case EXPR_INTEGRAL:
        write_integral(pen, expr);
        break;
    case EXPR_FACTORIAL:
        write_as(pen, expr->parts[0], BINDS_ATOM, THEN_MORE);
        pen_write(pen, "!", WIDTH_LETTER);
        break;
    case EXPR_INDEXED:
        write_indexed(pen, expr);
        break;
    case EXPR_SERIES:
        write_series(pen, expr);
        break;
    case EXPR_ELLIPSIS:
        pen_write(pen, pen->latex ? "\\cdots" : is_text(pen) ? "..." : "…", WIDTH_SIGN);
        break;
    case EXPR_BRACKETS:
        write_bracketed(pen, expr->parts[0]);
        break;
    case EXPR_STEP:
    case EXPR_IMPULSE:
        write_jump(pen, expr);
        break;
    case EXPR_PIECES:
        write_pieces(pen, expr);
        break;
    case EXPR_INTERVAL:
        write_interval(pen, expr);
        break;
    case EXPR_DEFINITE:
        write_definite(pen, expr);
        break;
    case EXPR_CONVOLUTION:
        write_convolution(pen, expr);
        break;
    case EXPR_TRANSFORM:
        write_transform(pen, expr);
        break;
    case EXPR_MATRIX:
        write_matrix(pen, expr);
        break;
    default:
        break;
    }
}

static void write_node(Pen *pen, const Expr *expr, Then then)
{
    switch (expr->kind) {
    case EXPR_NUMBER:
        pen_number(pen, expr->text);
        break;
    case EXPR_NAME:
        write_name(pen, expr);
        break;
    case EXPR_PI:
        pen_name(pen, "pi");
        break;
    case EXPR_E:
        if (is_text(pen))
            pen_write(pen, "exp(1)", WIDTH_LETTER);
        else
            pen_character(pen, 'e', WIDTH_LETTER);
        break;
    case EXPR_I:
        pen_name(pen, is_text(pen) ? "I" : expr->text ? expr->text : "i");
        break;
    case EXPR_OPERATOR:
        pen_name(pen, expr->text ? expr->text : "D");
        break;
    case EXPR_SUM:
        write_sum(pen, expr);
        break;
    case EXPR_NEGATION:
    case EXPR_PLUS_MINUS:
        write_sign(pen, expr);
        write_as(pen, expr->parts[0], expr->parts[0]->kind == EXPR_SERIES ? BINDS_SUM : BINDS_PRODUCT, then);
        break;
    case EXPR_PRODUCT:
        write_product(pen, expr, then);
        break;
    case EXPR_QUOTIENT:
        write_fraction(pen, expr);
        break;
    case EXPR_POWER:
        write_power(pen, expr, then);
        break;
    case EXPR_ROOT:
        write_root(pen, expr);
        break;
    case EXPR_CALL:
        write_call(pen, expr, NULL, then);
        break;
    case EXPR_DERIVATIVE:
        write_derivative(pen, expr, false);
        break;
    case EXPR_AT:
        write_value_at(pen, expr);
        break;
    case EXPR_APPLY:
        write_application(pen, expr, then);
        break;
    default:
        write_construct(pen, expr);
    }
}

void write_tree(Pen *pen, const Expr *expr, Binding needed, Then then)
{
    expr = shape_tidied(expr);
    if (needed > BINDS_SUM && binding_of(pen, expr) < needed)
        write_bracketed(pen, expr);
    else
        write_node(pen, expr, then);
}

void print_expr(Buffer *out, const Expr *expr, const PrintStyle *style)
{
    Pen pen = pen_start(out, style);
    write_whole(&pen, expr);
}

void print_relation(Buffer *out, const Relation *relation, const PrintStyle *style)
{
    static const char *const SIGNS[][2] = {
        [RELATION_EQUAL] = {"=", "="},   [RELATION_UNEQUAL] = {"≠", "\\ne"},  [RELATION_LESS] = {"<", "<"},
        [RELATION_GREATER] = {">", ">"}, [RELATION_NEAR] = {"≈", "\\approx"},
    };
    Pen pen = pen_start(out, style);
    for (int i = 0; i < relation->sides.count; i++) {
        if (i > 0)
            pen_infix(&pen,
                      SIGNS[i == relation->sides.count - 1 ? relation->kind : RELATION_EQUAL][pen.latex]);
        write_whole(&pen, relation->sides.items[i]);
    }
}

void print_later_term(Buffer *out, const Expr *term, const PrintStyle *style)
{
    size_t start = out->length;
    Pen pen = pen_start(out, style);
    write_later_term(&pen, term);
    /* The space before the sign is for a term to the left, and a cell has none. */
    memmove(out->chars + start, out->chars + start + 1, --out->length - start);
}

const char *printed(Arena *arena, const Expr *expr, PrintFormat format)
{
    Buffer out = {arena};
    print_expr(&out, expr, &(PrintStyle){format});
    return buffer_string(&out);
}
