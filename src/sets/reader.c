#include "sets/reader.h"

#include "base/ascii.h"
#include "base/suggest.h"
#include "sets/splice.h"
#include "yaml/quoting.h"

enum { MOST_POINTS = 100000 };

static const char *const yes_words[] = {"true", "yes", "on", "y", "1"};
static const char *const no_words[] = {"false", "no", "off", "n", "0", "none"};

bool reader_refuse(SetReader *reader, Span span, const char *mend, const char *format, ...)
{
    if (too_many(reader->faults))
        return false;
    va_list arguments;
    va_start(arguments, format);
    fault_report(reader->faults, FAULT_INPUT, span, mend, "%s",
                 arena_vformat(reader->scratch, format, arguments));
    va_end(arguments);
    return false;
}

const char *reader_quote(SetReader *reader, Span span)
{
    return span_quote(reader->scratch, span);
}

Nodes items_of(SetReader *reader, const Node *node)
{
    Nodes items = {0};
    if (node && node->kind != NODE_LIST)
        PUSH(reader->scratch, items, node);
    for (int i = 0; node && node->kind == NODE_LIST && i < node->count; i++)
        if (node->items[i]->kind != NODE_EMPTY && node->items[i]->kind != NODE_DAMAGED)
            PUSH(reader->scratch, items, node->items[i]);
    return items;
}

static bool refuse_as_text(SetReader *reader, const Node *node)
{
    const char *mend = node->flow ? "Give one value. If the brackets are part of it, put it in a | block."
                                  : "Give one value. For several lines, or a colon, use a | block.";
    const char *found = "nothing";
    if (node->kind == NODE_LIST)
        found = "a list";
    else if (node->kind == NODE_MAPPING)
        found = "keys with values";
    return reader_refuse(reader, node->text.span, mend, "one value is needed here, not %s", found);
}

bool take_text(SetReader *reader, const Node *node, Text *text)
{
    if (!node || node->kind == NODE_DAMAGED || too_many(reader->faults))
        return false;
    if (node->kind != NODE_SCALAR)
        return refuse_as_text(reader, node);
    *text = node->text;
    return true;
}

bool take_prose(SetReader *reader, const Node *node, Prose *prose)
{
    Text text = {""};
    if (!take_text(reader, node, &text) ||
        (node->single_quoted && !quoting_keeps_primes(reader->faults, &text, true)))
        return false;
    *prose = (Prose){text, node->latex, reader->markdown && !node->latex};
    if (node->latex && !reader->set->raw_latex.source)
        reader->set->raw_latex = text.span;
    return true;
}

bool take_line(SetReader *reader, const Node *node, Prose *line)
{
    if (!take_prose(reader, node, line))
        return false;
    line->one_line = true;
    return true;
}

void take_markup(SetReader *reader, const Fields *fields, bool outer_markdown)
{
    static const char *const words[] = {"plain", "markdown", NULL};
    reader->markdown = take_word(reader, fields->of[KEY_MARKUP], words, outer_markdown);
}

bool take_formula(SetReader *reader, const Node *node, Text *formula)
{
    Text text = {""};
    if (!take_text(reader, node, &text) ||
        (node->single_quoted && !quoting_keeps_primes(reader->faults, &text, false)))
        return false;
    *formula = text;
    return true;
}

static Text trimmed(Arena *arena, const Text *text, size_t from, size_t to)
{
    while (from < to && is_space(text->chars[from]))
        from++;
    while (to > from && is_space(text->chars[to - 1]))
        to--;
    return text_slice(arena, text, from, to);
}

bool split_range(Arena *arena, const Text *text, Text *from, Text *to)
{
    static const char *const signs[] = {"...", "..", "…", " to "};
    for (int i = 0; i < COUNT_OF(signs); i++) {
        const char *sign = strstr(text->chars, signs[i]);
        if (!sign)
            continue;
        size_t at = (size_t)(sign - text->chars);
        *from = trimmed(arena, text, 0, at);
        *to = trimmed(arena, text, at + strlen(signs[i]), text->length);
        return from->length && to->length;
    }
    return false;
}

static void split_at_commas(Arena *arena, const Text *text, Texts *pieces)
{
    for (size_t from = 0; from < text->length;) {
        from += strspn(text->chars + from, " \t\n,;");
        size_t to = from + strcspn(text->chars + from, ",;");
        if (to > from)
            PUSH(arena, *pieces, trimmed(arena, text, from, to));
        from = to;
    }
}

Texts take_split(SetReader *reader, const Node *node)
{
    Texts pieces = {0};
    Nodes items = items_of(reader, node);
    EACH (item, items) {
        Text text = {""};
        if (take_formula(reader, *item, &text))
            split_at_commas(reader->arena, &text, &pieces);
    }
    return pieces;
}

static void add_equated(SetReader *reader, const Node *mapping, Texts *relations)
{
    for (int i = 0; i < mapping->count; i++) {
        const Text *left = &node_key(mapping, i)->text;
        Text right = {""};
        if (pair_is_stray(reader->faults, mapping, i) ||
            !take_formula(reader, node_value(mapping, i), &right))
            continue;
        Splice splice = splice_start(reader->arena, left);
        splice_keep(&splice, left, 0, left->length);
        splice_put(&splice, " = ", left->span.end);
        splice_keep(&splice, &right, 0, right.length);
        PUSH(reader->arena, *relations, splice_finish(&splice));
    }
}

/* What follows the comma in `[y(0) = 1,5]`. */
static bool is_decimals(const Text *text)
{
    if (text->span.start < 2)
        return false;
    const char *start = text->span.source->chars + text->span.start;
    return is_digit(start[0]) && start[-1] == ',' && is_digit(start[-2]) && !strpbrk(text->chars, "=<>");
}

Texts take_relations(SetReader *reader, const Node *node)
{
    Texts relations = {0};
    Nodes items = items_of(reader, node);
    EACH (item, items) {
        Text text = {""};
        if ((*item)->kind == NODE_MAPPING)
            add_equated(reader, *item, &relations);
        else if (!take_formula(reader, *item, &text))
            continue;
        else if (is_decimals(&text))
            reader_refuse(reader, text.span,
                          "Write the decimal with a point, or the list one item to a line.",
                          "inside [ ] the comma ends the item, which leaves a stray `%s`",
                          reader_quote(reader, text.span));
        else
            PUSH(reader->arena, relations, text);
    }
    return relations;
}

void check_commas(SetReader *reader, const Node *list)
{
    const char *chars = list->text.span.source->chars;
    uint32_t tight = 0;
    bool spaced = false;
    for (uint32_t at = list->text.span.start + 1; list->flow && at + 1 < list->text.span.end; at++) {
        if (chars[at] == ',' && is_digit(chars[at - 1]) && is_digit(chars[at + 1]) && !tight)
            tight = at;
        spaced |= (chars[at] == ',' || chars[at] == ';') && chars[at + 1] == ' ';
    }
    if (tight && spaced)
        reader_refuse(reader, (Span){list->text.span.source, tight, tight + 1},
                      "Write decimals with a point, and put a space after each comma between items.",
                      "this comma can be read as a decimal mark or as the end of an item");
}

bool spells_any(const Node *node, const char *const words[], int count)
{
    for (int i = 0; node && node->kind == NODE_SCALAR && i < count; i++)
        if (spells(node->text.chars, words[i]))
            return true;
    return false;
}

bool is_boolean(const Node *node, bool *value)
{
    bool yes = spells_any(node, yes_words, COUNT_OF(yes_words));
    if (!yes && !spells_any(node, no_words, COUNT_OF(no_words)))
        return false;
    *value = yes;
    return true;
}

bool take_boolean(SetReader *reader, const Node *node, bool *value)
{
    return node && (is_boolean(node, value) ||
                    reader_refuse(reader, node->text.span, NULL, "this must be true or false"));
}

bool scan_thousandths(const char **at, int64_t *value)
{
    const char *next = *at;
    int64_t number = 0;
    for (; is_digit(*next) && next - *at < MOST_WHOLE_DIGITS; next++)
        number = 10 * number + (int64_t)(*next - '0') * 1000;
    if ((*next == '.' || *next == ',') && is_digit(next[1])) {
        next++;
        for (int place = 100; is_digit(*next) && (place || *next == '0'); place /= 10)
            number += (int64_t)(*next++ - '0') * place;
    }
    if (next == *at || is_digit(*next))
        return false;
    *at = next;
    *value = number;
    return true;
}

/* 1,000 and 1.000 are a thousand to some, and one to others. */
static bool may_be_grouped(const char *digits)
{
    size_t whole = strspn(digits, "0123456789");
    return whole >= 1 && whole <= 3 && *digits != '0' && (digits[whole] == ',' || digits[whole] == '.') &&
           strspn(digits + whole + 1, "0123456789") == 3 &&
           (digits[whole] == ',' || digits[whole + 3] == '0');
}

bool check_ungrouped(SetReader *reader, const Text *text, const char *digits)
{
    return !may_be_grouped(digits) ||
           reader_refuse(reader, text->span,
                         "Write thousands with no separator, and no zeros after a decimal.",
                         "`%.*s` can be read as thousands or as a decimal",
                         (int)strspn(digits, "0123456789") + (int)strlen(",000"), digits);
}

static bool take_unambiguous(SetReader *reader, const Node *node, Text *text)
{
    return take_text(reader, node, text) && check_ungrouped(reader, text, text->chars);
}

bool take_integer(SetReader *reader, const Node *node, int least, int most, int *value)
{
    Text text = {""};
    if (!take_unambiguous(reader, node, &text))
        return false;
    const char *at = text.chars + (text.chars[0] == '+');
    int64_t number = 0;
    if (!scan_thousandths(&at, &number) || *at || number % 1000 || number / 1000 < least ||
        number / 1000 > most)
        return reader_refuse(reader, text.span, NULL, "this must be a whole number from %d to %d", least,
                             most);
    *value = (int)(number / 1000);
    return true;
}

/* 2, 2.5, 2,5, 5/2 or 2½, perhaps with its unit. */
static bool scan_points(const char *at, Points *points)
{
    int64_t divisor = 0;
    bool whole = scan_thousandths(&at, points);
    at += strspn(at, " ");
    if (strncmp(at, "½", strlen("½")) == 0) {
        *points = (whole ? *points : 0) + ONE_POINT / 2;
        at += strlen("½");
    } else if (!whole) {
        return false;
    } else if (*at == '/') {
        at++;
        if (!scan_thousandths(&at, &divisor) || !divisor || *points * 1000 % divisor)
            return false;
        *points = *points * 1000 / divisor;
    }
    at += strspn(at, " ");
    return !*at || spells(at, "points") || spells(at, "point") || spells(at, "pts");
}

bool take_points(SetReader *reader, const Node *node, Points *points)
{
    Text text = {""};
    Points value = 0;
    if (!take_unambiguous(reader, node, &text))
        return false;
    if (!scan_points(text.chars + (text.chars[0] == '+'), &value) || value > (Points)MOST_POINTS * ONE_POINT)
        return reader_refuse(reader, text.span, "Write a number such as 5 or 2.5.",
                             "this must be a number from 0 to %d, with at most three decimals", MOST_POINTS);
    *points = value;
    return true;
}

int word_index(const Text *typed, const char *const words[])
{
    for (int i = 0; words[i]; i++)
        if (spells(typed->chars, words[i]))
            return i;
    return -1;
}

void refuse_word(SetReader *reader, const Text *typed, Strings known, const char *mend)
{
    reader_refuse(reader, typed->span, mend, "`%s` is not one of %s", reader_quote(reader, typed->span),
                  strings_or(reader->scratch, known));
}

int take_word(SetReader *reader, const Node *node, const char *const words[], int otherwise)
{
    Text text = {""};
    if (!take_text(reader, node, &text))
        return otherwise;
    int index = word_index(&text, words);
    if (index >= 0)
        return index;
    Suggestion suggestion = {text.chars};
    Strings known = {0};
    for (int i = 0; words[i]; i++) {
        suggestion_offer(&suggestion, words[i]);
        PUSH(reader->scratch, known, words[i]);
    }
    refuse_word(reader, &text, known,
                suggestion.best ? arena_format(reader->scratch, "Did you mean `%s`?", suggestion.best)
                                : NULL);
    return otherwise;
}
