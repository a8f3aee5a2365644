#include "formula/pen.h"

#include "formula/lexicon.h"

enum { LONGEST_SOURCE_LINE = 400, LONGEST_UNBROKEN_NUMBER = 18, DIGITS_BETWEEN_BREAKS = 6 };

static const char BREAK[] = "\\allowbreak ";

void pen_end_command(Pen *pen)
{
    const Buffer *out = pen->out;
    size_t at = out->length;
    while (at > 0 && out->length - at < sizeof "\\varepsilon" && is_letter(out->chars[at - 1]))
        at--;
    if (at > 0 && at < out->length && out->chars[at - 1] == '\\')
        buffer_add_char(pen->out, ' ');
}

/* The pieces of a formula are a byte or two long, so a loop is quicker than a call to memcpy. */
static inline void write_bytes(Pen *pen, const char *chars, size_t length, long width)
{
    pen_keep_apart(pen, chars[0]);
    pen->width += width;
    char *room = buffer_extend(pen->out, length);
    for (size_t i = 0; i < length; i++)
        room[i] = chars[i];
}

void pen_character(Pen *pen, char character, long width)
{
    pen->width += width;
    pen_keep_apart(pen, character);
    buffer_add_char(pen->out, character);
}

/* A space, or on a page a new source line when one is due. */
static inline void write_space(Pen *pen)
{
    bool due = pen->style->format == PRINT_PAGE && pen->out->length - pen->line_start > LONGEST_SOURCE_LINE;
    buffer_add_char(pen->out, due ? '\n' : ' ');
    if (due)
        pen->line_start = pen->out->length;
}

void pen_digits(Pen *pen, const char *digits)
{
    size_t length = strlen(digits);
    bool comma = pen->style->decimal_comma && pen->style->format != PRINT_TEXT;
    bool broken = pen->style->format == PRINT_PAGE && length > LONGEST_UNBROKEN_NUMBER;
    if (!comma && !broken) {
        write_bytes(pen, digits, length, WIDTH_DIGIT * (long)length);
        return;
    }
    for (size_t i = 0; i < length; i++) {
        if (broken && i && i % DIGITS_BETWEEN_BREAKS == 0 && is_digit(digits[i - 1]) && is_digit(digits[i])) {
            pen_markup(pen, "\\allowbreak");
            write_space(pen);
            pen->last_break = pen->width;
        }
        if (digits[i] == '.' && comma)
            pen_write(pen, pen->latex ? "{,}" : ",", WIDTH_DIGIT);
        else
            write_bytes(pen, digits + i, 1, WIDTH_DIGIT);
    }
}

void pen_integer(Pen *pen, int value)
{
    buffer_add_integer(pen->out, value);
    pen->width += WIDTH_DIGIT;
}

static inline void write_letters(Pen *pen, const char *chars, size_t length)
{
    bool greek = pen->latex && length > 1 && greek_named(chars, length);
    if (greek) {
        buffer_add_char(pen->out, '\\');
        buffer_add_bytes(pen->out, chars, length);
        pen->width += WIDTH_LETTER;
    } else {
        write_bytes(pen, chars, length, WIDTH_LETTER * (long)length);
    }
}

static void write_subscript(Pen *pen, const char *subscript)
{
    bool braced = subscript[1] && (pen->latex || (pen->style->format == PRINT_TERMINAL &&
                                                  subscript[1 + strspn(subscript + 1, "0123456789")]));
    const char *sign = braced ? take_subscript_sign(&subscript) : NULL;
    pen_markup(pen, "_");
    if (braced)
        pen_markup(pen, "{");
    if (sign)
        pen_write(pen, sign, WIDTH_LETTER);
    write_letters(pen, subscript, strlen(subscript));
    if (braced)
        pen_markup(pen, "}");
}

/* TeX would space the letters of Vin as those of a product. */
static void write_stem(Pen *pen, const char *name, size_t length)
{
    bool word = pen->latex && name_is_long(name);
    if (word)
        pen_markup(pen, "\\mathit{");
    write_letters(pen, name, length);
    if (word)
        pen_markup(pen, "}");
}

static void write_primed_value(Pen *pen, const char *name, const PrimedValue *value)
{
    bool dotted = pen->latex && value->dots;
    if (dotted) {
        pen_markup(pen, value->dots);
        pen_markup(pen, "{");
    }
    write_stem(pen, name, name_stem_length(name));
    pen_write(pen, dotted ? "}_0" : "_0", WIDTH_DIGIT);
    if (!dotted)
        pen_markup(pen, primed_value_of(value->order, SPELLING_PRIMES)->primes);
}

void pen_long_name(Pen *pen, const char *name)
{
    if (name[1] == '_' && name[2] && !name[3]) {
        write_bytes(pen, name, strlen("c_1"), 2L * WIDTH_LETTER);
        return;
    }
    size_t stem = name_stem_length(name);
    const char *subscript = name[stem] ? name + stem + 1 : NULL;
    bool marked = subscript && subscript[1] && pen->style->format != PRINT_TEXT;
    const PrimedValue *value = marked ? primed_value_named(subscript, strlen(subscript)) : NULL;
    if (value) {
        write_primed_value(pen, name, value);
        return;
    }
    write_stem(pen, name, stem);
    if (subscript)
        write_subscript(pen, subscript);
}

void pen_infix(Pen *pen, const char *sign)
{
    if (pen->latex && pen->raised) {
        pen_markup(pen, sign);
    } else if (!sign[1] && pen->out->length - pen->line_start <= LONGEST_SOURCE_LINE) {
        char *room = buffer_extend(pen->out, 3);
        room[0] = room[2] = ' ';
        room[1] = sign[0];
    } else {
        write_space(pen);
        pen_markup(pen, sign);
        pen_markup(pen, " ");
    }
    pen->width += WIDTH_SIGN;
    pen->last_break = pen->width;
}

void pen_insert(Pen *pen, size_t at, const char *markup)
{
    buffer_insert(pen->out, at, markup);
}

void pen_size_brackets(Pen *pen, Mark opening, bool may_grow)
{
    static const char *const SIZES[][2] = {
        [HEIGHT_BRACKETED] = {"\\bigl", "\\bigr"},
        [HEIGHT_FRACTION] = {"\\Bigl", "\\Bigr"},
        [HEIGHT_STACKED] = {"\\biggl", "\\biggr"},
    };
    if (pen->height == HEIGHT_PLAIN) {
        pen->height = HEIGHT_BRACKETED;
    } else if (may_grow) {
        Height size = pen->height - (pen->style->in_line && pen->height > HEIGHT_BRACKETED);
        pen_insert(pen, opening.at, SIZES[size][0]);
        pen_markup(pen, SIZES[size][1]);
    }
}

void pen_close_bracket(Pen *pen, Mark opening)
{
    /* Braces keep a line from breaking inside a sum as short as (1 + 2i). */
    if (pen->breakable && pen->height == HEIGHT_PLAIN && pen->last_break > opening.width &&
        pen->width - opening.width <= WIDTH_SHORT) {
        pen_insert(pen, opening.at + 1, "{");
        pen_markup(pen, "}");
        pen->last_break = opening.last_break;
    }
    pen_size_brackets(pen, opening, pen->latex && !pen->raised);
    pen_write(pen, ")", WIDTH_LETTER);
    pen_end_piece(pen, opening);
}

void pen_break_before(Pen *pen, Mark piece)
{
    if (piece.width - piece.last_break <= WIDTH_SIGN)
        return;
    pen_insert(pen, piece.at, BREAK);
    pen->last_break = piece.width;
}

void pen_break_product(Pen *pen, Mark factor)
{
    bool unbroken = pen->last_break == factor.last_break;
    long before = factor.width - factor.last_break;
    long first_piece = unbroken ? pen->width - factor.width : WIDTH_SAFE / 2;
    if (before == 0 || before + first_piece <= WIDTH_SAFE + WIDTH_SIGN ||
        strncmp(buffer_string(pen->out) + factor.at, BREAK, strlen(BREAK)) == 0)
        return;
    pen_insert(pen, factor.at, BREAK);
    if (unbroken)
        pen->last_break = factor.width;
    if (pen->out->length - pen->line_start > LONGEST_SOURCE_LINE)
        write_space(pen);
}

void pen_end_rigid(Pen *pen, Mark piece)
{
    pen_end_piece(pen, piece);
    pen->last_break = piece.last_break;
    if (pen->breakable && pen->width - piece.width > WIDTH_SAFE) {
        pen_insert(pen, piece.at, "\\odesheetfit{");
        pen_markup(pen, "}");
        pen_break_before(pen, piece);
    }
}
