/* Units after an answer. They are found in the text, as the reader refuses some and multiplies by others. */
#include "formula/lexicon.h"
#include "grading/reading/clauses.h"

enum { LONGEST_UNIT = 48, MOST_ENDS = 4 * MOST_CLAUSES };

enum { TIME = 1 << MEASURE_TIME, ANGULAR = 1 << MEASURE_ANGULAR, CYCLES = 1 << MEASURE_CYCLES };

/* They are spelled with no spaces, braces or commands. */
static const struct {
    const char *spellings;
    unsigned measures;
    bool scaled;
    const char *unknowns; /* with any other, the letter may be an arbitrary constant */
} UNITS[] = {
    {"s sec secs second seconds Sekunden secondes segundos", TIME},
    {"rad/s rad/sec rads^-1 radians/second radians/sec radianspersecond", ANGULAR},
    {"Hz hz hertz Hertz cycles/s cycles/sec cycles/second cyclespersecond cps", CYCLES},
    {"1/s /s s^-1 s⁻¹ 1/sec", ANGULAR | CYCLES},
    {"m meter meters metre metres Meter metros mètres ft feet foot kg lb lbs rad radians °C °F degrees "
     "dollars m/s m/s^2 m/s² "
     "ms^-1 m/sec ft/s ft/sec ft/s^2 ft/s² rad/s^2 amp amps ampere amperes coulomb coulombs volt volts A/s"},
    {"A", .unknowns = "i I"},
    {"C", .unknowns = "q Q"},
    {"V", .unknowns = "u U v V"},
    {"N K J W F", .unknowns = ""},
    {"ms min minutes hr hours days years cm mm km in inch inches cm/s in/s km/h mg grams mA mV kV mC µC μC "
     "kHz "
     "MHz rpm",
     .scaled = true},
};

static size_t command_length(const char *chars)
{
    size_t length = 1;
    while (is_letter(chars[length]))
        length++;
    return length + (length == 1 && chars[1]);
}

/* The spelling of the characters; NULL unless their brackets are paired. `marked` says that they are set
 * apart as text, or in square brackets. */
static const char *spelling_of(Arena *arena, const char *chars, size_t length, bool *marked)
{
    Buffer out = {arena};
    int depth = 0;
    for (size_t at = 0, step; at < length && depth >= 0; at += step) {
        step = chars[at] == '\\' ? command_length(chars + at) : 1;
        depth += (strchr("{([", chars[at]) != NULL) - (strchr("})]", chars[at]) != NULL);
        bool mark = chars[at] == '[' || is_among(chars + at, step, "\\text \\textrm \\mathrm \\mbox \\rm");
        bool room = chars[at] == '\\' && step == 2 && strchr(" ,;:!", chars[at + 1]);
        *marked |= mark;
        if (!mark && !room && !strchr(" ~{}()]", chars[at]))
            buffer_add_bytes(&out, chars + at, step);
    }
    return depth ? NULL : buffer_string(&out);
}

static bool find_unit(const Grader *grader, const char *chars, size_t length, TypedUnit *unit)
{
    bool marked = false;
    const char *spelling = spelling_of(grader->arena, chars, length, &marked);
    if (!spelling || (!marked && scope_find(&grader->scope, spelling)) ||
        same_string(spelling, grader->y->text))
        return false;
    for (int i = 0; i < COUNT_OF(UNITS); i++) {
        if (!is_one_of(spelling, UNITS[i].spellings))
            continue;
        const char *unknowns = UNITS[i].unknowns, *unknown = grader->y->text;
        bool doubtful = !marked && unknowns && !is_among(unknown, name_stem_length(unknown), unknowns);
        *unit = (TypedUnit){.measures = UNITS[i].measures, UNITS[i].scaled, doubtful};
        return true;
    }
    return false;
}

/* A unit is set off from a formula that could be complete, or else follows a digit or a bracket. */
static bool may_start_unit(const char *chars, size_t at)
{
    size_t end = at;
    while (end > 0 && strchr(" ~", chars[end - 1]))
        end--;
    if (end == 0 || strchr("+-*/^_=({[,;\\", chars[end - 1]) || strchr(" ~", chars[at]))
        return false;
    if (chars[at] == '/' || is_digit(chars[at]))
        return end < at;
    return end < at || chars[at] == '\\' || is_digit(chars[at - 1]) || strchr(")}", chars[at - 1]);
}

static bool ends_formula(const char *chars, size_t at)
{
    static const char *const ENDS[] = {"≈", "\\approx", "\\quad", "\\qquad", "and ", "with ", "where "};
    const char *next = chars + at + strspn(chars + at, " ");
    for (int i = 0; i < COUNT_OF(ENDS); i++)
        if (strncmp(next, ENDS[i], strlen(ENDS[i])) == 0)
            return true;
    return chars[at - 1] != '\\' && strchr(",;=", *next);
}

/* Where the longest unit that ends at `end` starts; `end` if there is none. */
static size_t start_of_unit(const Grader *grader, const char *chars, size_t end, TypedUnit *unit)
{
    size_t at = end > LONGEST_UNIT ? end - LONGEST_UNIT : 0;
    while (at < end && !(may_start_unit(chars, at) && find_unit(grader, chars + at, end - at, unit)))
        at++;
    return at;
}

Text without_units(const Grader *grader, const Text *typed, TypedUnits *units)
{
    Text text = *typed;
    char *chars = arena_copy(grader->arena, typed->chars, typed->length + 1);
    text.chars = chars;
    size_t closing = typed->length;
    while (closing > 0 && strchr(" .$}\n", chars[closing - 1]))
        closing--;
    for (size_t end = typed->length, tried = 0; end > 0 && tried < MOST_ENDS; end--) {
        if (chars[end - 1] == ' ' || (end < closing && !ends_formula(chars, end)))
            continue;
        tried++;
        TypedUnit unit = {0};
        size_t start = start_of_unit(grader, chars, end, &unit);
        if (start == end)
            continue;
        unit.span = text_span(typed, start, end);
        PUSH(grader->arena, *units, unit);
        memset(chars + start, ' ', end - start);
        end = start;
    }
    return text;
}
