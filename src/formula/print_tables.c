/* Prints what has rows: functions in pieces, matrices and vectors. */
#include "formula/lexicon.h"
#include "formula/print_parts.h"

enum { WIDTH_GUTTER = 10, WIDTH_OTHERWISE = 50 };

/* Intervals */

static const char *otherwise_word(const Pen *pen)
{
    return pen->style->otherwise ? pen->style->otherwise : "otherwise";
}

static void write_comparison(Pen *pen, bool less, bool closed)
{
    static const char *const CLOSED[][2] = {[PRINT_LATEX] = {"\\ge", "\\le"},
                                            [PRINT_PAGE] = {"\\ge", "\\le"},
                                            [PRINT_TEXT] = {">=", "<="},
                                            [PRINT_TERMINAL] = {"≥", "≤"}};
    pen_infix(pen, closed ? CLOSED[pen->style->format][less] : less ? "<" : ">");
}

/* The variable against one end: t ≥ 1, or t < 2. */
static void write_bound(Pen *pen, const Expr *interval, IntervalEnds end)
{
    bool upper = end == INTERVAL_TO;
    pen_name(pen, interval->text);
    write_comparison(pen, upper, interval->order & (upper ? INTERVAL_TO_CLOSED : INTERVAL_FROM_CLOSED));
    write_whole(pen, interval->parts[upper ? interval->count - 1 : 0]);
}

static void write_point(Pen *pen, const Expr *point)
{
    pen_markup(pen, is_text(pen) ? "Eq(" : "");
    pen_name(pen, point->text);
    if (is_text(pen))
        pen_markup(pen, ", ");
    else
        pen_infix(pen, "=");
    write_whole(pen, point->parts[0]);
    pen_markup(pen, is_text(pen) ? ")" : "");
}

void write_interval(Pen *pen, const Expr *interval)
{
    if (interval->count == 0) {
        pen_markup(pen, pen->latex ? "\\text{" : "");
        pen_write(pen, is_text(pen) ? "True" : otherwise_word(pen), WIDTH_OTHERWISE);
        pen_markup(pen, pen->latex ? "}" : "");
    } else if (interval->order & INTERVAL_POINT) {
        write_point(pen, interval);
    } else if (interval->count == 1) {
        write_bound(pen, interval, interval->order & INTERVAL_TO ? INTERVAL_TO : INTERVAL_FROM);
    } else if (is_text(pen)) {
        pen_markup(pen, "(");
        write_bound(pen, interval, INTERVAL_FROM);
        pen_markup(pen, ") & (");
        write_bound(pen, interval, INTERVAL_TO);
        pen_markup(pen, ")");
    } else {
        write_whole(pen, interval->parts[0]);
        write_comparison(pen, true, interval->order & INTERVAL_FROM_CLOSED);
        write_bound(pen, interval, INTERVAL_TO);
    }
}

/* Tables in LaTeX */

static bool has_fraction(const Expr *expr)
{
    for (int i = 0; i < (expr->kind == EXPR_POWER ? 1 : expr->count); i++)
        if (has_fraction(expr->parts[i]))
            return true;
    return expr->kind == EXPR_QUOTIENT;
}

/* Whether any of some cells has a fraction. */
static bool holds_fraction(const Expr *table, int first, int end)
{
    for (int i = first; i < end && i < table->count; i++)
        if (has_fraction(table->parts[i]))
            return true;
    return false;
}

/* Whether each of its fractions is one number over another, and so can be read when it is small. */
static bool has_plain_fractions(const Expr *expr)
{
    if (expr->kind == EXPR_QUOTIENT)
        return expr->parts[0]->kind == EXPR_NUMBER && expr->parts[1]->kind == EXPR_NUMBER;
    for (int i = 0; i < (expr->kind == EXPR_POWER ? 1 : expr->count); i++)
        if (!has_plain_fractions(expr->parts[i]))
            return false;
    return true;
}

/* Returns the width of the widest row. */
static long write_rows(Pen *pen, const Expr *table, int columns)
{
    long start = pen->width, widest = 0;
    bool displayed = !pen->style->in_line && !pen->raised;
    bool tall = displayed && (table->kind == EXPR_PIECES || !has_plain_fractions(table));
    for (int i = 0; i < table->count; i++) {
        const Expr *cell = table->parts[i];
        bool pieces = table->kind == EXPR_PIECES, ends_row = (i + 1) % columns == 0;
        pen_markup(pen, tall && has_fraction(cell) ? "\\displaystyle " : "");
        pen->height = HEIGHT_PLAIN;
        write_whole(pen, cell);
        pen->width += WIDTH_GUTTER;
        widest = pen->width - start > widest ? pen->width - start : widest;
        if (i + 1 == table->count)
            break;
        pen_markup(pen, pieces ? "," : "");
        bool apart = ends_row && displayed && holds_fraction(table, i + 1 - columns, i + 1 + columns);
        pen_markup(pen, !ends_row ? " & " : !apart ? " \\\\ " : tall ? " \\\\[2ex] " : " \\\\[3pt] ");
        pen->width = ends_row ? start : pen->width;
    }
    return widest;
}

/* Returns its width. */
static long write_environment(Pen *pen, const Expr *table, int columns, const char *name)
{
    bool breakable = pen->breakable;
    long start = pen->width;
    pen->breakable = false;
    pen_markup(pen, "\\begin{");
    pen_markup(pen, name);
    pen_markup(pen, "} ");
    long width = write_rows(pen, table, columns) + WIDTH_LETTER;
    pen_markup(pen, " \\end{");
    pen_markup(pen, name);
    pen_markup(pen, "}");
    pen->breakable = breakable;
    pen->width = start + width;
    pen->height = HEIGHT_STACKED;
    return width;
}

/* Hands the table that began at the mark to a macro, with the same rows as lines that TeX can break, for a
 * column that is too narrow for it. */
static void add_narrow_form(Pen *pen, const Expr *table, Mark mark)
{
    bool pieces = table->kind == EXPR_PIECES;
    long width = pen->width;
    const char *vector = pen->style->round_matrices ? "\\odesheetroundvector{" : "\\odesheetvector{";
    pen_insert(pen, mark.at, pieces ? "\\odesheetcases{" : vector);
    pen_markup(pen, "}{");
    for (int i = 0; i < table->count; i++) {
        pen_markup(pen, !pieces ? "\\odesheetcomponent{" : i % 2 ? "{" : "\\odesheetcase{");
        pen->last_break = pen->width;
        pen->height = HEIGHT_PLAIN;
        write_whole(pen, table->parts[i]);
        pen_markup(pen, pieces && i % 2 && i + 1 < table->count ? ",}" : "}");
    }
    pen_markup(pen, "}");
    pen->width = width;
    pen->height = HEIGHT_STACKED;
    pen->last_break = mark.last_break;
    pen_break_before(pen, mark);
}

static void write_table(Pen *pen, const Expr *table, int columns, const char *environment)
{
    Mark mark = pen_mark(pen);
    bool wide = write_environment(pen, table, columns, environment) > WIDTH_SAFE;
    if (wide && pen->breakable && (table->kind == EXPR_PIECES || columns == 1))
        add_narrow_form(pen, table, mark);
    else
        pen_end_rigid(pen, mark);
}

/* Pieces */

/* SymPy's Piecewise has no value where no interval reaches, so the zero there is written out. */
static void write_pieces_as_text(Pen *pen, const Expr *pieces)
{
    bool closed = false;
    pen_markup(pen, "Piecewise(");
    for (int pass = 0; pass < 2; pass++)
        for (int i = 0; i < pieces->count; i += 2) {
            const Expr *interval = pieces->parts[i + 1];
            if ((interval->count == 0) != pass)
                continue;
            closed |= interval->count == 0;
            pen_markup(pen, "(");
            write_whole(pen, pieces->parts[i]);
            pen_markup(pen, ", ");
            write_interval(pen, interval);
            pen_markup(pen, closed ? ")" : "), ");
        }
    pen_markup(pen, closed ? ")" : "(0, True))");
}

void write_pieces(Pen *pen, const Expr *pieces)
{
    if (pen->latex) {
        write_table(pen, pieces, 2, "cases");
    } else if (is_text(pen)) {
        write_pieces_as_text(pen, pieces);
    } else {
        for (int i = 0; i < pieces->count; i += 2) {
            pen_markup(pen, i ? "; " : "{");
            write_whole(pen, pieces->parts[i]);
            pen_markup(pen, pieces->parts[i + 1]->count ? " for " : " ");
            write_interval(pen, pieces->parts[i + 1]);
        }
        pen_markup(pen, "}");
    }
}

/* Matrices */

void write_determinant(Pen *pen, const Expr *matrix)
{
    write_table(pen, matrix, matrix->order, "vmatrix");
}

void write_matrix(Pen *pen, const Expr *matrix)
{
    int columns = matrix->order;
    if (pen->latex) {
        write_table(pen, matrix, columns, pen->style->round_matrices ? "pmatrix" : "bmatrix");
        return;
    }
    /* A decimal comma would be lost among commas that part the entries. */
    const char *comma = pen->style->decimal_comma && !is_text(pen) ? "; " : ", ";
    bool nested = is_text(pen) || columns > 1 || matrix->count == 1;
    pen_markup(pen, is_text(pen) ? "Matrix([[" : nested ? "[[" : "[");
    for (int i = 0; i < matrix->count; i++) {
        bool new_row = i > 0 && i % columns == 0 && nested;
        pen_markup(pen, new_row ? "]" : "");
        pen_markup(pen, i ? comma : "");
        pen_markup(pen, new_row ? "[" : "");
        write_whole(pen, matrix->parts[i]);
    }
    pen_markup(pen, is_text(pen) ? "]])" : nested ? "]]" : "]");
}

/* \mathbf leaves a Greek letter as it is. A subscript stays light. */
void write_name(Pen *pen, const Expr *name)
{
    if (!pen->latex || name->order == VECTOR_NONE) {
        pen_name(pen, name->text);
        return;
    }
    bool greek = greek_named(name->text, name_stem_length(name->text)) != NULL;
    pen_markup(pen, name->order == VECTOR_ARROW ? "\\vec{" : greek ? "\\boldsymbol{" : "\\mathbf{");
    size_t start = pen->out->length;
    pen_name(pen, name->text);
    const char *subscript = memchr(pen->out->chars + start, '_', pen->out->length - start);
    pen_insert(pen, subscript ? (size_t)(subscript - pen->out->chars) : pen->out->length, "}");
}
