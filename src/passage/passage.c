#include "passage/passage.h"

#include "passage/bulk.h"

/* All that the slots of one phrase can be filled from. */
typedef struct {
    const Step *step;
    const Filling *fillings;
    int count;
    bool nested;  /* the phrase itself fills a slot, and so holds no further phrase */
    bool running; /* it stands in running text, which a display may interrupt */
} Slots;

typedef enum { AT_START, IN_PROSE, AFTER_PART, AFTER_DISPLAY } Flow;

Formatter formatter_of(const Phrases *phrases, const Medium *medium, Faults *faults)
{
    Formatter formatter = {phrases, medium, phrases->habits, faults};
    formatter.style.format = medium->format;
    return formatter;
}

bool step_displays(const Step *step)
{
    EACH (claim, step->claims)
        if (claim_is_displayed(claim))
            return true;
    return false;
}

static bool has_decimal(const Expr *expr)
{
    for (int i = 0; i < expr->count; i++)
        if (has_decimal(expr->parts[i]))
            return true;
    return expr->kind == EXPR_NUMBER && strchr(expr->text, '.');
}

/* Whether commas between a slot's claims, or the displayed ones for NULL, could pass for decimal marks. */
static bool needs_semicolons(const Formatter *formatter, const Step *step, const char *slot)
{
    if (!formatter->style.decimal_comma)
        return false;
    EACH (claim, step->claims)
        if (slot ? !claim->hidden && same_string(claim->slot, slot) : claim_is_displayed(claim))
            EACH (side, claim->relation.sides)
                if (has_decimal(*side))
                    return true;
    return false;
}

char claim_punctuation(const Formatter *formatter, const Step *step, const Claim *claim)
{
    for (claim++; claim < step->claims.items + step->claims.count; claim++)
        if (claim_is_displayed(claim))
            return needs_semicolons(formatter, step, NULL) ? ';' : ',';
    return '.';
}

void write_formula(Buffer *out, const Formatter *formatter, const Relation *relation)
{
    const Medium *medium = formatter->medium;
    Buffer bare = {out->arena};
    PrintStyle style = formatter->style;
    style.in_line = !medium->full_size || !has_large_fraction(relation);
    buffer_add(out, medium->formula.before);
    if (!style.in_line)
        buffer_add(out, medium->full_size);
    print_relation(medium->escape_formula ? &bare : out, relation, &style);
    if (medium->escape_formula)
        medium->escape_formula(out, bare.chars, bare.length);
    buffer_add(out, medium->formula.after);
}

/* A chain of large fractions is hard to read between words, so it is displayed. */
static bool stands_apart(const Formatter *formatter, const Relation *relation)
{
    enum { LARGEST_IN_SENTENCE = 20 };
    if (!formatter->medium->apart.before || !has_large_fraction(relation))
        return false;
    int size = 0;
    EACH (side, relation->sides)
        size += expr_size(*side);
    return size > LARGEST_IN_SENTENCE;
}

/* Where the formula's last group opens, if it ends with one; else 0. */
static size_t last_group(const Buffer *out)
{
    int depth = 0;
    for (size_t at = out->length; at-- > 1 && (depth || at + 1 == out->length);) {
        if (out->chars[at - 1] != '\\')
            depth += (out->chars[at] == '}') - (out->chars[at] == '{');
        if (depth == 0 && out->chars[at] == '{')
            return at;
    }
    return 0;
}

static bool stands_before(const Buffer *out, size_t at, const char *text)
{
    return at >= strlen(text) && memcmp(out->chars + at - strlen(text), text, strlen(text)) == 0;
}

/* Wide pieces come twice, as \odesheetcases{the table}{its rows for a narrow column}. */
void add_punctuation(Buffer *out, char mark)
{
    static const char ending[] = " \\end{cases}", first_ending[] = " \\end{cases}}";
    const char text[] = {mark, '\0'};
    size_t group = last_group(out);
    if (stands_before(out, out->length, ending)) {
        buffer_insert(out, out->length - strlen(ending), text);
    } else if (stands_before(out, group, first_ending)) {
        buffer_insert(out, out->length - strlen("}}"), text);
        buffer_insert(out, group - strlen(first_ending), text);
    } else {
        buffer_add_char(out, mark);
    }
}

static void write_apart(Buffer *out, const Formatter *formatter, const Relation *relation, char punctuation)
{
    buffer_add(out, formatter->medium->apart.before);
    print_relation(out, relation, &formatter->style);
    if (punctuation != ' ')
        add_punctuation(out, punctuation);
    buffer_add(out, formatter->medium->apart.after);
}

void write_closing_formula(Buffer *out, const Formatter *formatter, const Relation *relation)
{
    if (stands_apart(formatter, relation)) {
        write_apart(out, formatter, relation, '.');
        return;
    }
    write_formula(out, formatter, relation);
    buffer_format(out, ".%s", formatter->medium->sentences.after);
}

static bool fill_phrase(Buffer *out, const Formatter *formatter, const char *key, Slots slots);

static bool starts_with_y(const Expr *expr)
{
    while (expr->kind == EXPR_SUM || expr->kind == EXPR_AT ||
           (expr->kind == EXPR_DERIVATIVE && expr->spelling != SPELLING_LEIBNIZ))
        expr = expr->parts[0];
    return expr->kind == EXPR_NAME && *expr->text == 'y';
}

/* "a", "a and b", "a, b and c". `next` is NULL among words. The last item gives `language.and` a count of 1
 * if it starts with y, as Spanish then says "e". */
static void write_separator(Buffer *out, const Formatter *formatter, const Step *step, const Claim *next,
                            int index, int count)
{
    bool is_range = next && next->relation.sides.items[0]->kind == EXPR_INTERVAL;
    if (index > 0 && (index < count - 1 || is_range)) {
        if (next && needs_semicolons(formatter, step, next->slot))
            write_phrase(out, formatter, "language.semicolon", 0, NULL);
        else
            buffer_add_char(out, ',');
        buffer_add_char(out, ' ');
    } else if (index > 0) {
        buffer_add_char(out, ' ');
        write_phrase(out, formatter, "language.and", next && starts_with_y(next->relation.sides.items[0]),
                     NULL);
        buffer_add_char(out, ' ');
    }
}

/* A line should not start with a lone symbol. */
static void tie_if_short(Buffer *out, const Formatter *formatter, const Relation *relation)
{
    const Expr *first = relation->sides.items[0];
    bool lone = relation->sides.count == 1 && first->count == 0 && (!first->text || strlen(first->text) < 8);
    if (lone && formatter->medium->tie && out->length && out->chars[out->length - 1] == ' ')
        out->chars[out->length - 1] = formatter->medium->tie;
}

static bool claim_fills(const Claim *claim, const char *slot)
{
    return same_string(claim->slot, slot) && !claim->hidden;
}

/* The claims of a step that are printed in one slot. */
typedef struct {
    const Claim *first;
    int count;
} SlotClaims;

/* Either may be NULL. */
static SlotClaims slot_claims(const Step *step, const char *name)
{
    SlotClaims found = {0};
    for (int i = 0; step && name && i < step->claims.count; i++)
        if (claim_fills(&step->claims.items[i], name) && found.count++ == 0)
            found.first = &step->claims.items[i];
    return found;
}

static bool fill_from_claims(Buffer *out, const Formatter *formatter, const Step *step, SlotClaims claims)
{
    const Claim *claim = claims.first;
    for (int index = 0; index < claims.count; claim++) {
        if (index > 0 && !claim_fills(claim, claims.first->slot))
            continue;
        write_separator(out, formatter, step, claim, index++, claims.count);
        tie_if_short(out, formatter, &claim->relation);
        write_formula(out, formatter, &claim->relation);
    }
    return claims.count > 0;
}

static bool fill_from_words(Buffer *out, const Formatter *formatter, const Step *step, const char *name)
{
    int count = 0, index = 0;
    EACH (word, step->words)
        count += same_string(word->slot, name);
    EACH (word, step->words) {
        if (!same_string(word->slot, name))
            continue;
        write_separator(out, formatter, step, NULL, index++, count);
        fill_phrase(out, formatter, word->phrase, (Slots){step, NULL, word->count, true});
    }
    return count > 0;
}

static bool fill_slot(Buffer *out, const Formatter *formatter, Slots slots, const char *name,
                      SlotClaims claims)
{
    for (const Filling *filling = slots.fillings; filling && filling->slot; filling++)
        if (same_string(filling->slot, name)) {
            buffer_add(out, filling->markup);
            return true;
        }
    if (same_string("count", name)) {
        buffer_add_integer(out, slots.count);
        return true;
    }
    return slots.step && (fill_from_claims(out, formatter, slots.step, claims) ||
                          (!slots.nested && fill_from_words(out, formatter, slots.step, name)));
}

static void refuse_slot(const Formatter *formatter, const Phrase *phrase, Span span)
{
    Fault *fault = fault_add(formatter->faults, phrase->builtin ? FAULT_SELF_CHECK : FAULT_INPUT, span,
                             "nothing fills this slot of the phrase `%s`", phrase->key);
    if (!phrase->builtin)
        fault_mend(formatter->faults, fault,
                   "Use the slots that the built-in English phrase has, each in braces.");
}

/* Displays the formula of a slot if it needs that, and says how many bytes of the next words went with it. */
static size_t fill_apart(Buffer *out, const Formatter *formatter, const Claim *claim, const PhrasePiece *next)
{
    if (!stands_apart(formatter, &claim->relation) || !next->latex_length || !strchr(".,; ", next->latex[0]))
        return 0;
    write_apart(out, formatter, &claim->relation, next->latex[0]);
    return 1 + (next->latex_length > 1 && next->latex[1] == ' ');
}

/* True if it ends in a display. */
static bool fill_phrase(Buffer *out, const Formatter *formatter, const char *key, Slots slots)
{
    const Phrase *phrase = phrases_find(formatter->phrases, key, slots.count);
    if (!phrase) {
        fault_add(formatter->faults, FAULT_SELF_CHECK, (Span){0}, "the phrase `%s` is missing", key);
        return false;
    }
    size_t taken = 0;
    EACH (piece, phrase->pieces) {
        if (formatter->medium->escape)
            formatter->medium->escape(out, piece->words, piece->length);
        else
            buffer_add_bytes(out, piece->latex + taken, piece->latex_length - taken);
        if (piece->braces.start == piece->braces.end)
            return taken && taken == piece->latex_length;
        bool last = piece + 1 == phrase->pieces.items + phrase->pieces.count;
        SlotClaims claims = slot_claims(slots.step, piece->slot);
        bool may_part = slots.running && claims.count == 1 && !last;
        taken = may_part ? fill_apart(out, formatter, claims.first, piece + 1) : 0;
        if (!taken && !(piece->slot && fill_slot(out, formatter, slots, piece->slot, claims)))
            refuse_slot(formatter, phrase, piece->braces);
    }
    return false;
}

void write_phrase(Buffer *out, const Formatter *formatter, const char *key, int count,
                  const Filling *fillings)
{
    fill_phrase(out, formatter, key, (Slots){NULL, fillings, count});
}

static bool has_words(const Step *step)
{
    return step->phrase && *step->phrase;
}

void write_sentence(Buffer *out, const Formatter *formatter, const Step *step)
{
    if (has_words(step))
        fill_phrase(out, formatter, step->phrase, (Slots){step, NULL, step->count});
}

static void write_within(Buffer *out, const Formatter *formatter, const Step *step, Around around)
{
    buffer_add(out, around.before);
    write_sentence(out, formatter, step);
    buffer_add(out, around.after);
}

static void end_prose(Buffer *out, const Formatter *formatter, Flow flow)
{
    if (flow == IN_PROSE || flow == AFTER_PART)
        buffer_add(out, formatter->medium->sentences.after);
}

/* Writes the step's words after whatever came before, and says where that leaves the passage. */
static Flow write_words(Buffer *out, const Formatter *formatter, const Step *step, Flow flow)
{
    const Medium *medium = formatter->medium;
    if (step->role == STEP_HEADING) {
        end_prose(out, formatter, flow);
        write_within(out, formatter, step, medium->heading);
        return AT_START;
    }
    bool opens = step->role == STEP_PART || (step->role == STEP_PARAGRAPH && flow != AFTER_PART);
    if (opens && flow != AT_START) {
        end_prose(out, formatter, flow);
        buffer_add(out, medium->paragraph);
        flow = AT_START;
    }
    if (!has_words(step))
        return flow;
    /* A lone "So" does not get a line to itself. */
    if (flow == IN_PROSE && medium->tie && same_string(step->phrase, "hence"))
        buffer_add_char(out, medium->tie);
    else
        buffer_add(out, flow == IN_PROSE || flow == AFTER_PART ? medium->space : medium->sentences.before);
    if (step->role == STEP_PART) {
        write_within(out, formatter, step, medium->part);
        return AFTER_PART;
    }
    Slots slots = {step, NULL, step->count, .running = true};
    return fill_phrase(out, formatter, step->phrase, slots) ? AFTER_DISPLAY : IN_PROSE;
}

static Flow write_after(Buffer *out, const Formatter *formatter, const Step *step, Flow flow)
{
    flow = write_words(out, formatter, step, flow);
    if (!step_displays(step))
        return flow;
    end_prose(out, formatter, flow);
    formatter->medium->display[step->layout](out, formatter, step);
    return AFTER_DISPLAY;
}

void write_steps(Buffer *out, const Formatter *formatter, Steps steps)
{
    enum { USUAL_STEP_BYTES = 160 };
    buffer_reserve(out, (size_t)steps.count * USUAL_STEP_BYTES);
    Flow flow = AT_START;
    EACH (step, steps)
        flow = write_after(out, formatter, *step, flow);
    end_prose(out, formatter, flow);
}

void write_step(Buffer *out, const Formatter *formatter, const Step *step)
{
    end_prose(out, formatter, write_after(out, formatter, step, AT_START));
}

void write_heading(Buffer *out, const Formatter *formatter, const char *phrase)
{
    write_step(out, formatter, &(Step){phrase, .role = STEP_HEADING});
}
