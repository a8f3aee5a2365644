/* The printer's pen: it writes the smallest pieces of a formula, and keeps a rough measure of them.
 *
 * How a piece opens can depend on what it turns out to hold: a bracket's size, or the macro round a wide
 * fraction. So a piece is written first, and its opening is then amended in place. No tree is walked twice.
 */
#ifndef ODESHEET_FORMULA_PEN_H
#define ODESHEET_FORMULA_PEN_H

#include "base/ascii.h"
#include "formula/print.h"

/* The size of bracket that what was written calls for. */
typedef enum { HEIGHT_PLAIN, HEIGHT_BRACKETED, HEIGHT_FRACTION, HEIGHT_STACKED } Height;

/* Widths are in points of a 10 pt font. A column of 60 mm leaves some 130 pt after its indents. */
enum { WIDTH_DIGIT = 5, WIDTH_LETTER = 6, WIDTH_SIGN = 12, WIDTH_SHORT = 56, WIDTH_SAFE = 90 };

typedef struct {
    Buffer *out;
    const PrintStyle *style;
    bool latex;
    bool breakable;  /* on a page, and not inside a piece that TeX cannot break */
    bool raised;     /* in an exponent or an index */
    bool after_term; /* the next sign joins two terms */
    Height height;
    long width;        /* of all that was written */
    long last_break;   /* the width at which TeX could last break the line */
    size_t line_start; /* about where the source line began */
} Pen;

/* Where a piece began, and the pen's state there. */
typedef struct {
    size_t at;
    long width, last_break;
    Height height;
} Mark;

static inline Pen pen_start(Buffer *out, const PrintStyle *style)
{
    return (Pen){.out = out,
                 .style = style,
                 .latex = style->format == PRINT_LATEX || style->format == PRINT_PAGE,
                 .breakable = style->format == PRINT_PAGE,
                 .line_start = out->length};
}

/* Markup, which takes no room on the page. */
static inline void pen_markup(Pen *pen, const char *markup)
{
    buffer_add(pen->out, markup);
}

/* Writes a space if the last thing written is a command word. */
void pen_end_command(Pen *pen);

/* Keeps the character that comes next from running into a command word. */
static inline void pen_keep_apart(Pen *pen, char next)
{
    const Buffer *out = pen->out;
    if (out->length && is_letter(out->chars[out->length - 1]) && pen->latex &&
        (is_letter(next) || is_digit(next)))
        pen_end_command(pen);
}

/* Something to be seen. */
static inline void pen_write(Pen *pen, const char *chars, long width)
{
    pen_keep_apart(pen, chars[0]);
    pen_markup(pen, chars);
    pen->width += width;
}

void pen_character(Pen *pen, char character, long width);
void pen_digits(Pen *pen, const char *digits);
void pen_long_name(Pen *pen, const char *name);

static inline void pen_number(Pen *pen, const char *digits)
{
    if (digits[1])
        pen_digits(pen, digits);
    else
        pen_character(pen, digits[0], WIDTH_DIGIT);
}

static inline void pen_name(Pen *pen, const char *name)
{
    if (name[1])
        pen_long_name(pen, name);
    else
        pen_character(pen, name[0], WIDTH_LETTER);
}

void pen_integer(Pen *pen, int value);

/* A sign between two terms or sides, after which TeX may break the line. */
void pen_infix(Pen *pen, const char *sign);

/* Begins a piece whose height is measured apart from what came before. */
static inline Mark pen_mark(Pen *pen)
{
    Mark mark = {pen->out->length, pen->width, pen->last_break, pen->height};
    pen->height = HEIGHT_PLAIN;
    return mark;
}

static inline void pen_end_piece(Pen *pen, Mark piece)
{
    if (piece.height > pen->height)
        pen->height = piece.height;
}

void pen_insert(Pen *pen, size_t at, const char *markup);

static inline Mark pen_open_bracket(Pen *pen)
{
    Mark opening = pen_mark(pen);
    pen_write(pen, "(", WIDTH_LETTER);
    return opening;
}

/* Call it just before the closing one, whatever their shape. */
void pen_size_brackets(Pen *pen, Mark opening, bool may_grow);
void pen_close_bracket(Pen *pen, Mark opening);

/* Lets TeX break before the factor that began at the mark, if the line might otherwise be too long. */
void pen_break_product(Pen *pen, Mark factor);

/* A narrow product such as 3x stays whole, and the break goes before what holds it. */
static inline void pen_end_factor(Pen *pen, Mark factor, long product_start)
{
    pen_end_piece(pen, factor);
    if (pen->width - product_start > WIDTH_SAFE / 3 && pen->breakable)
        pen_break_product(pen, factor);
}

/* Lets TeX break before a wide piece, unless the line holds next to nothing since it last could. */
void pen_break_before(Pen *pen, Mark piece);

/* Ends a piece that TeX cannot break, and has it scaled down if it might be too wide. */
void pen_end_rigid(Pen *pen, Mark piece);

#endif
