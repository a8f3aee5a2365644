/* Prints steps, impulses, definite integrals, convolutions and Laplace transforms. */
#include "formula/print_parts.h"

/* An index or a limit. TeX cannot break it, and sets it small. */
static void write_script(Pen *pen, const char *sign, const Expr *script)
{
    Pen outer = *pen;
    pen->breakable = false;
    pen->raised = true;
    pen_markup(pen, sign);
    if (pen->latex) {
        bool digit = script->kind == EXPR_NUMBER && !script->text[1] && *sign == '_';
        pen_markup(pen, digit ? "" : "{");
        write_whole(pen, script);
        pen_markup(pen, digit ? "" : "}");
    } else if (script->kind == EXPR_NUMBER || script->kind == EXPR_NAME ? !strpbrk(script->text, "._")
                                                                        : script->count == 0) {
        write_whole(pen, script);
    } else {
        pen_markup(pen, "{");
        write_whole(pen, script);
        pen_markup(pen, "}");
    }
    pen->breakable = outer.breakable;
    pen->raised = outer.raised;
    pen->last_break = outer.last_break;
    pen->height = outer.height;
}

/* Steps and impulses */

static void write_jump_as_text(Pen *pen, const Expr *jump)
{
    pen_markup(pen, jump->kind == EXPR_STEP ? "Heaviside(" : "DiracDelta(");
    write_whole(pen, jump->parts[0]);
    if (jump->count == 2) {
        pen_infix(pen, "-");
        write_as(pen, jump->parts[1], BINDS_PRODUCT, THEN_NOTHING);
    }
    if (jump->order) {
        pen_markup(pen, ", ");
        pen_integer(pen, jump->order);
    }
    pen_markup(pen, ")");
}

void write_jump(Pen *pen, const Expr *jump)
{
    if (is_text(pen)) {
        write_jump_as_text(pen, jump);
        return;
    }
    if (jump->kind == EXPR_IMPULSE)
        pen_write(pen, pen->latex ? "\\delta" : "δ", WIDTH_LETTER);
    else
        pen_name(pen, jump->text ? jump->text : "u");
    if (jump->count == 2)
        write_script(pen, "_", jump->parts[1]);
    if (jump->order)
        write_primes(pen, jump->order);
    write_bracketed(pen, jump->parts[0]);
}

/* Integrals */

static void write_arguments(Pen *pen, const Expr *const *arguments, int count)
{
    for (int i = 0; i < count; i++) {
        pen_markup(pen, i ? ", " : "");
        write_whole(pen, arguments[i]);
    }
}

void write_definite(Pen *pen, const Expr *integral)
{
    if (is_text(pen)) {
        pen_markup(pen, "Integral(");
        write_whole(pen, integral->parts[0]);
        pen_markup(pen, ", (");
        pen_name(pen, integral->text);
        pen_markup(pen, ", ");
        write_arguments(pen, integral->parts + 1, 2);
        pen_markup(pen, "))");
        return;
    }
    pen_write(pen, pen->latex ? "\\int" : "∫", WIDTH_SIGN);
    write_script(pen, "_", integral->parts[1]);
    write_script(pen, "^", integral->parts[2]);
    pen_markup(pen, " ");
    write_as(pen, integral->parts[0], BINDS_PRODUCT, THEN_NOTHING);
    pen_write(pen, pen->latex ? "\\,d" : is_letter(integral->text[1]) ? " d " : " d", WIDTH_LETTER);
    pen_name(pen, integral->text);
    pen->height = HEIGHT_STACKED;
}

void write_convolution(Pen *pen, const Expr *convolution)
{
    if (is_text(pen)) {
        pen_markup(pen, "conv(");
        write_arguments(pen, convolution->parts, 2);
        pen_markup(pen, ")");
        return;
    }
    write_as(pen, convolution->parts[0], BINDS_PRODUCT, THEN_NOTHING);
    pen_infix(pen, pen->latex ? "\\ast" : "∗");
    write_as(pen, convolution->parts[1], BINDS_PRODUCT, THEN_NOTHING);
}

/* Transforms */

/* \left and \right would keep TeX from breaking the line between them. */
static void write_in_braces(Pen *pen, const Expr *expr)
{
    Mark opening = pen_mark(pen);
    pen_write(pen, "\\{", WIDTH_LETTER);
    pen->last_break = pen->width;
    write_whole(pen, expr);
    pen_size_brackets(pen, opening, true);
    pen_write(pen, "\\}", WIDTH_LETTER);
    pen_end_piece(pen, opening);
}

void write_transform(Pen *pen, const Expr *transform)
{
    bool inverse = transform->order < 0;
    if (pen->latex) {
        pen_write(pen, inverse ? "\\mathcal{L}^{-1}" : "\\mathcal{L}", WIDTH_SIGN + inverse * WIDTH_LETTER);
        write_in_braces(pen, transform->parts[0]);
    } else if (is_text(pen)) {
        pen_markup(pen, inverse ? "inverse_laplace" : "laplace");
        write_bracketed(pen, transform->parts[0]);
    } else {
        pen_markup(pen, inverse ? "ℒ⁻¹{" : "ℒ{");
        write_whole(pen, transform->parts[0]);
        pen_markup(pen, "}");
    }
}
