/* Prints calls, powers, roots, derivatives, integrals and series. */
#include "formula/lexicon.h"
#include "formula/print_parts.h"

enum { MOST_PRIMES = 3, MOST_DOTS = 4, WIDTH_FUNCTION = 18, WIDTH_RADICAL = 10 };

void write_primes(Pen *pen, int order)
{
    if (order <= MOST_PRIMES) {
        pen_write(pen, &"'''"[MOST_PRIMES - order], 3L * order);
        return;
    }
    pen_write(pen, pen->latex ? "^{(" : "^(", WIDTH_LETTER);
    pen_integer(pen, order);
    pen_markup(pen, pen->latex ? ")}" : ")");
}

/* In braces, where TeX cannot break it. */
static void write_group(Pen *pen, const Expr *expr, bool raised)
{
    Pen outer = *pen;
    pen->breakable = false;
    pen->raised |= raised;
    pen_markup(pen, "{");
    write_whole(pen, expr);
    pen_markup(pen, "}");
    pen->breakable = outer.breakable;
    pen->raised = outer.raised;
    pen->last_break = outer.last_break;
    if (raised) {
        pen->height = outer.height;
        pen->width -= (pen->width - outer.width) / 4;
    }
}

/* Functions */

static void write_function_name(Pen *pen, const Expr *call)
{
    static const char *const NAMES[] = {
        "sin", "cos", "tan", "sinh", "cosh", "tanh",        "ln",           "arctan", "arcsin", "arccos",
        "abs", "Re",  "Im",  "",     "det",  "coefficient", "multiplicity", "row",    "rank",   "partial"};
    static const char *const TEXT_NAMES[COUNT_OF(NAMES)] = {
        [CALL_LOG] = "log",     [CALL_ARCTAN] = "atan", [CALL_ARCSIN] = "asin",
        [CALL_ARCCOS] = "acos", [CALL_RE] = "re",       [CALL_IM] = "im"};
    CallKind function = call->function;
    const char *name = is_text(pen)            ? TEXT_NAMES[function]
                       : function < CALL_OTHER ? pen->style->call_names[function]
                                               : NULL;
    bool usual = !name && function <= CALL_ARCCOS;
    if (!name)
        name = function == CALL_OTHER ? call->text : NAMES[function];
    bool built_in =
        pen->latex &&
        (usual ||
         is_one_of(name, "sin cos tan ln sinh cosh tanh log arctan arcsin arccos sec csc cot coth lg det"));
    if (built_in)
        pen_markup(pen, "\\");
    else if (pen->latex)
        pen_markup(pen, "\\operatorname{");
    pen_markup(pen, name);
    if (pen->latex && !built_in)
        pen_markup(pen, "}");
    pen->width += WIDTH_FUNCTION;
}

static void write_superscript(Pen *pen, const Expr *exponent, bool may_be_bare)
{
    bool digit = exponent->kind == EXPR_NUMBER && exponent->text[0] >= '2' && !exponent->text[1];
    pen_markup(pen, "^");
    if (digit && may_be_bare)
        pen_number(pen, exponent->text);
    else
        write_group(pen, exponent, true);
}

void write_call(Pen *pen, const Expr *call, const Expr *exponent, Then then)
{
    if (!is_text(pen) && call->function == CALL_ABS) {
        Mark opening = pen_mark(pen);
        pen_write(pen, pen->latex ? "\\lvert" : "|", WIDTH_LETTER);
        write_whole(pen, call->parts[0]);
        if (pen->latex && pen->height >= HEIGHT_FRACTION && !pen->style->in_line) {
            pen_insert(pen, opening.at, "\\biggl");
            pen_markup(pen, "\\biggr");
        }
        pen_end_piece(pen, opening);
        pen_write(pen, pen->latex ? "\\rvert" : "|", WIDTH_LETTER);
        return;
    }
    if (pen->latex && call->function == CALL_DETERMINANT && call->parts[0]->kind == EXPR_MATRIX) {
        write_determinant(pen, call->parts[0]);
        return;
    }
    write_function_name(pen, call);
    if (exponent)
        write_superscript(pen, exponent, true);
    const Expr *argument = call->parts[0];
    if (!is_text(pen) && call->function == CALL_LOG && argument->kind == EXPR_CALL &&
        argument->function == CALL_ABS) {
        write_whole(pen, argument);
        return;
    }
    bool slashed = pen->raised && shape_tidied(call->parts[0])->kind == EXPR_QUOTIENT;
    if (pen->latex && !pen->style->bracketed && then == THEN_NOTHING && !slashed &&
        shape_has_plain_argument(call)) {
        if (exponent)
            pen_markup(pen, " ");
        bool breakable = pen->breakable;
        pen->breakable = false;
        write_whole(pen, call->parts[0]);
        pen->breakable = breakable;
        return;
    }
    Mark opening = pen_open_bracket(pen);
    for (int i = 0; i < call->count; i++) {
        if (i > 0)
            pen_markup(pen, ", ");
        write_whole(pen, call->parts[i]);
    }
    pen_close_bracket(pen, opening);
}

static void write_plain_exponent(Pen *pen, const Expr *exponent)
{
    bool raised = pen->raised;
    pen->raised = true;
    if (exponent->count == 0 && !(is_text(pen) && exponent->kind == EXPR_E))
        write_whole(pen, exponent);
    else
        write_bracketed(pen, exponent);
    pen->raised = raised;
}

void write_power(Pen *pen, const Expr *power, Then then)
{
    const Expr *base = shape_tidied(power->parts[0]), *exponent = shape_tidied(power->parts[1]);
    if (pen->latex && shape_is_function(power)) {
        write_call(pen, base, exponent, then);
    } else if (is_text(pen) && base->kind == EXPR_E) {
        bool raised = pen->raised;
        pen->raised = true;
        pen_markup(pen, "exp");
        write_bracketed(pen, exponent);
        pen->raised = raised;
    } else if (!pen->latex) {
        write_as(pen, base, BINDS_ATOM, THEN_MORE);
        pen_markup(pen, "^");
        write_plain_exponent(pen, exponent);
    } else {
        Mark mark = pen_mark(pen);
        write_as(pen, base, BINDS_ATOM, THEN_MORE);
        long base_end = pen->width;
        write_superscript(pen, exponent, base->kind != EXPR_E && base->kind != EXPR_NUMBER);
        if (base->count == 0 || pen->width - base_end > WIDTH_SAFE / 2)
            pen_end_rigid(pen, mark);
        else
            pen_end_piece(pen, mark);
    }
}

void write_root(Pen *pen, const Expr *root)
{
    if (pen->latex) {
        Mark mark = pen_mark(pen);
        pen_write(pen, "\\sqrt", WIDTH_RADICAL);
        if (root->order != 2) {
            pen_markup(pen, "[");
            pen_integer(pen, root->order);
            pen_markup(pen, "]");
        }
        write_group(pen, root->parts[0], false);
        pen_end_rigid(pen, mark);
    } else if (root->order == 2) {
        pen_markup(pen, "sqrt");
        write_bracketed(pen, root->parts[0]);
    } else {
        write_as(pen, root->parts[0], BINDS_ATOM, THEN_MORE);
        pen_markup(pen, "^(1/");
        pen_integer(pen, root->order);
        pen_markup(pen, ")");
    }
}

/* Calculus */

static void write_order(Pen *pen, int order)
{
    bool braced = pen->latex && order > 9;
    if (order == 1)
        return;
    pen_markup(pen, braced ? "^{" : "^");
    pen_integer(pen, order);
    pen_markup(pen, braced ? "}" : "");
}

static void write_leibniz(Pen *pen, const Expr *derivative, const Expr *function)
{
    bool named = function->kind == EXPR_NAME;
    pen_write(pen, pen->latex ? "\\frac{d" : "d", WIDTH_LETTER);
    write_order(pen, derivative->order);
    if (named) {
        pen_markup(pen, !pen->latex && is_letter(function->text[1]) ? " " : "");
        write_whole(pen, function);
    }
    pen_markup(pen, pen->latex ? "}{d" : is_letter(derivative->text[1]) ? "/d " : "/d");
    pen_name(pen, derivative->text);
    write_order(pen, derivative->order);
    pen_markup(pen, pen->latex ? "}" : "");
    if (!named)
        write_bracketed(pen, function);
    if (pen->height < HEIGHT_FRACTION)
        pen->height = HEIGHT_FRACTION;
}

static void write_dots(Pen *pen, const Expr *name, int order)
{
    static const char *const DOTS[] = {"\\dot{", "\\ddot{", "\\dddot{", "\\ddddot{"};
    size_t start = pen->out->length + strlen(DOTS[order - 1]);
    pen_markup(pen, DOTS[order - 1]);
    write_whole(pen, name);
    const char *subscript = memchr(pen->out->chars + start, '_', pen->out->length - start);
    pen_insert(pen, subscript ? (size_t)(subscript - pen->out->chars) : pen->out->length, "}");
}

void write_derivative(Pen *pen, const Expr *derivative, bool at_point)
{
    const Expr *function = shape_tidied(derivative->parts[0]);
    int order = derivative->order;
    if (derivative->spelling == SPELLING_DIFFERENTIAL) {
        pen_write(pen, !pen->latex && is_letter(function->text[1]) ? "d " : "d", WIDTH_LETTER);
        write_whole(pen, function);
        return;
    }
    if (derivative->spelling == SPELLING_LEIBNIZ && derivative->text && !at_point && !is_text(pen)) {
        write_leibniz(pen, derivative, function);
        return;
    }
    if (derivative->spelling == SPELLING_DOTS && pen->latex && order <= MOST_DOTS &&
        function->kind == EXPR_NAME) {
        write_dots(pen, function, order);
        return;
    }
    if (function->kind == EXPR_NAME || function->kind == EXPR_BRACKETS)
        write_whole(pen, function);
    else
        write_bracketed(pen, function);
    write_primes(pen, order);
}

static void write_subscripted(Pen *pen, const char *name, const Expr *index)
{
    pen_name(pen, name);
    pen_markup(pen, "_");
    if (pen->latex)
        write_group(pen, index, true);
    else
        write_plain_exponent(pen, index);
}

/* The index takes the place of the name's own subscript, which is raised: a_n^(p). */
static void write_term(Pen *pen, const char *name, const Expr *index)
{
    char stem[16] = {0};
    size_t length = name_stem_length(name);
    memcpy(stem, name, length < sizeof stem ? length : sizeof stem - 1);
    write_subscripted(pen, stem, index);
    if (!name[length])
        return;
    pen_markup(pen, pen->latex ? "^{(" : "^(");
    pen_write(pen, name + length + 1, 2 * WIDTH_LETTER);
    pen_markup(pen, pen->latex ? ")}" : ")");
}

void write_value_at(Pen *pen, const Expr *value)
{
    const Expr *function = shape_tidied(value->parts[0]);
    if (value->order == 2 && function->kind == EXPR_NAME && !is_text(pen)) {
        write_as(pen, function, BINDS_ATOM, THEN_MORE);
        pen_write(pen, "[", WIDTH_LETTER);
        write_whole(pen, value->parts[1]);
        pen_write(pen, "]", WIDTH_LETTER);
        return;
    }
    if (value->order && function->kind == EXPR_NAME && !is_text(pen)) {
        write_term(pen, function->text, shape_tidied(value->parts[1]));
        return;
    }
    if (function->kind == EXPR_DERIVATIVE)
        write_derivative(pen, function, true);
    else
        write_as(pen, function, BINDS_ATOM, THEN_MORE);
    write_bracketed(pen, value->parts[1]);
}

void write_integral(Pen *pen, const Expr *integral)
{
    if (is_text(pen)) {
        pen_markup(pen, "integrate(");
        write_whole(pen, integral->parts[0]);
        pen_markup(pen, ", ");
    } else {
        pen_write(pen, pen->latex ? "\\int" : "∫ ", WIDTH_SIGN);
        write_as(pen, integral->parts[0], BINDS_PRODUCT, THEN_NOTHING);
        pen_write(pen, pen->latex ? "\\,d" : is_letter(integral->text[1]) ? " d " : " d", WIDTH_LETTER);
        pen->height = HEIGHT_STACKED;
    }
    pen_name(pen, integral->text);
    pen_markup(pen, is_text(pen) ? ")" : "");
}

void write_indexed(Pen *pen, const Expr *element)
{
    write_subscripted(pen, element->text, shape_tidied(element->parts[0]));
}

void write_series(Pen *pen, const Expr *series)
{
    if (is_text(pen)) {
        pen_markup(pen, "Sum(");
        write_whole(pen, series->parts[0]);
        pen_markup(pen, ", (");
        pen_name(pen, series->text);
        pen_markup(pen, ", ");
        pen_integer(pen, series->order);
        pen_markup(pen, ", oo))");
        return;
    }
    pen_write(pen, pen->latex ? "\\sum_{" : "Σ_(", WIDTH_LETTER);
    pen_name(pen, series->text);
    pen_markup(pen, pen->latex ? "=" : "≥");
    pen_integer(pen, series->order);
    pen_markup(pen, pen->latex ? "}^{\\infty}" : ") ");
    write_as(pen, series->parts[0], BINDS_PRODUCT, THEN_NOTHING);
}
