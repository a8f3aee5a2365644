#include "sets/variation.h"

#include "sets/identity.h"

enum { MOST_LETTERS = 50, MOST_RANGES = 1000, LARGEST_TRAIT = 100 };

static const Key trait_keys[TRAIT_COUNT] = {
    [TRAIT_ORDER] = KEY_ORDER,   [TRAIT_ROOTS] = KEY_ROOTS,         [TRAIT_FORCING] = KEY_FORCING,
    [TRAIT_DEGREE] = KEY_DEGREE, [TRAIT_RESONANCE] = KEY_RESONANCE, [TRAIT_CONDITIONS] = KEY_CONDITIONS,
    [TRAIT_FAMILY] = KEY_FAMILY, [TRAIT_KIND] = KEY_KIND,
};

static int take_trait(SetReader *reader, const Node *node, Trait trait)
{
    int value = UNSAID;
    bool resonant = false;
    if (trait_table[trait].words)
        return take_word(reader, node, trait_table[trait].words, UNSAID);
    if (trait == TRAIT_RESONANCE && is_boolean(node, &resonant))
        return resonant;
    take_integer(reader, node, trait == TRAIT_ORDER, LARGEST_TRAIT, &value);
    return value;
}

static Traits take_traits(SetReader *reader, const Node *node)
{
    Fields fields = fields_of(reader->faults, node, LEVEL_TRAITS);
    Traits traits = {0};
    for (Trait trait = 0; trait < TRAIT_COUNT; trait++) {
        const Node *value = fields.of[trait_keys[trait]];
        traits.of[trait] = take_trait(reader, value, trait);
        if (value)
            traits.places[trait] = value->text.span;
    }
    return traits;
}

static bool scan_sign(const char **at)
{
    static const char *const minus_signs[] = {"-", "−", "–"};
    for (int i = 0; i < COUNT_OF(minus_signs); i++)
        if (strncmp(*at, minus_signs[i], strlen(minus_signs[i])) == 0) {
            *at += strlen(minus_signs[i]);
            return true;
        }
    return false;
}

/* Moves past the spaces after the number too. */
static bool scan_signed(const char **at, int64_t *value)
{
    *at += **at == '+';
    bool negative = scan_sign(at);
    if (!scan_thousandths(at, value))
        return false;
    *value = negative ? -*value : *value;
    *at += strspn(*at, " ");
    return true;
}

static bool scan_range(const char *from, const char *to, ValueRange *range, int64_t *last)
{
    if (!scan_signed(&from, &range->first) || *from || !scan_signed(&to, last))
        return false;
    if (strncmp(to, "step ", strlen("step ")) != 0)
        return !*to;
    to += strlen("step ");
    return scan_signed(&to, &range->step) && !*to && range->step > 0;
}

/* Whether it holds a number that is plain, but too long to scan. */
static bool is_past_limit(const char *at)
{
    int64_t number = 0;
    while (*(at += strcspn(at, "0123456789")))
        if (!scan_thousandths(&at, &number))
            return true;
    return false;
}

static bool take_range(SetReader *reader, const Text *text, const Text *from, const Text *to,
                       ValueRange *range)
{
    int64_t last = 0;
    if (is_past_limit(from->chars) || is_past_limit(to->chars))
        return reader_refuse(reader, text->span, "Scale it in a formula, as in {n: 1..9, a: n/10^6}.",
                             "this range is past the limit of %d digits before the point and 3 after it",
                             MOST_WHOLE_DIGITS);
    if (!scan_range(from->chars, to->chars, range, &last))
        return reader_refuse(
            reader, text->span,
            "Write one such as 1..9 or 0.5..3 step 0.5. Several go in a list: [-3..-1, 1..3].",
            "a range runs between two plain numbers");
    const char *step = strstr(to->chars, "step "), *numbers[] = {from->chars, to->chars, step ? step : ""};
    for (int i = 0; i < COUNT_OF(numbers); i++)
        if (!check_ungrouped(reader, text, numbers[i] + strcspn(numbers[i], "0123456789")))
            return false;
    if (!range->step && (range->first % 1000 || last % 1000))
        return reader_refuse(reader, text->span, "Write it as in 0.5..3 step 0.5.",
                             "a range of decimals needs a step");
    if (last < range->first)
        return reader_refuse(reader, text->span, "Put the smaller number first.", "this range is empty");
    range->formula.span = text->span;
    range->step = range->step ? range->step : 1000;
    range->count = (last - range->first) / range->step + 1;
    return true;
}

/* `1-9`, which as a formula would be -8. */
static bool is_dashed_range(const char *at)
{
    int64_t number = 0;
    return scan_signed(&at, &number) && scan_sign(&at) &&
           (at += strspn(at, " "), scan_signed(&at, &number)) && !*at;
}

static bool take_item(SetReader *reader, const Node *node, ValueRange *range)
{
    Text text, from, to;
    if (!take_formula(reader, node, &text))
        return false;
    if (split_range(reader->scratch, &text, &from, &to))
        return take_range(reader, &text, &from, &to, range);
    if (strchr(text.chars, ',') && strncmp(text.chars + (*text.chars == '-'), "0,", 2) != 0)
        return reader_refuse(reader, text.span,
                             "Write a list in brackets, as in [1, 5], and a decimal with a point.",
                             "`%s` can be read as a list or as a decimal", reader_quote(reader, text.span));
    if (is_dashed_range(text.chars))
        return reader_refuse(reader, text.span, "Write a range with two dots, as in 1..9.",
                             "`%s` can be read as a range or as a difference",
                             reader_quote(reader, text.span));
    *range = (ValueRange){text, .count = 1};
    return true;
}

static Letter take_letter(SetReader *reader, const Node *name, const Node *values)
{
    Letter letter = {name->text};
    if (values->kind == NODE_LIST && (values->count == 0 || values->count > MOST_RANGES)) {
        reader_refuse(reader, values->text.span, NULL, "a letter takes from 1 to %d items", MOST_RANGES);
        return letter;
    }
    if (values->kind == NODE_LIST)
        check_commas(reader, values);
    Nodes items = items_of(reader, values);
    EACH (item, items) {
        ValueRange range = {0};
        if (take_item(reader, *item, &range)) {
            PUSH(reader->arena, letter.ranges, range);
            letter.count += range.count;
        }
    }
    if (items.count == 0)
        reader_refuse(reader, values->text.span, NULL, "this list has no values");
    return letter;
}

static void take_letters(SetReader *reader, const Node *node, Variation *variation)
{
    if (node->kind != NODE_MAPPING || node->count == 0 || node->count > MOST_LETTERS) {
        reader_refuse(reader, node->text.span, "For example: vary: {a: 1..9, k: [-2, 2], b: a^2}",
                      "`vary` takes from 1 to %d letters, each with its values", MOST_LETTERS);
        return;
    }
    for (int i = 0; i < node->count; i++)
        if (!pair_is_stray(reader->faults, node, i))
            PUSH(reader->arena, variation->letters,
                 take_letter(reader, node_key(node, i), node_value(node, i)));
}

static uint64_t hash_variation(const Variation *variation)
{
    uint64_t letters = 0, hash = variation->generated;
    EACH (letter, variation->letters) {
        uint64_t own = hash_squeezed(0, &letter->name);
        EACH (range, letter->ranges) {
            own = hash_number(hash_squeezed(own, &range->formula), (uint64_t)range->first);
            own = hash_number(hash_number(own, (uint64_t)range->step), (uint64_t)range->count);
        }
        letters += own;
    }
    /* A trait that is not given adds nothing, so that a new trait changes no old draw. */
    for (Trait trait = 0; trait < TRAIT_COUNT; trait++)
        if (variation->traits.of[trait] != UNSAID)
            hash = hash_number(hash_number(hash, trait), (uint64_t)variation->traits.of[trait]);
    return hash_number(hash, letters);
}

const Variation *variation_read(SetReader *reader, const Fields *fields)
{
    const Node *vary = fields->of[KEY_VARY], *generate = fields->of[KEY_GENERATE],
               *require = fields->of[KEY_REQUIRE];
    if (generate && (vary || require))
        reader_refuse(reader, (vary ? vary : require)->text.span,
                      "State the requirements inside `generate`, or write an `equation` with `vary`.",
                      "`generate` chooses all the numbers, so it takes no `%s`", vary ? "vary" : "require");
    else if (require && !vary && fields->complete)
        reader_refuse(reader, require->text.span, NULL, "`require` chooses among draws, so it needs `vary`");
    if (!generate && !vary)
        return NULL;
    Variation *variation = NEW(reader->arena, Variation);
    variation->span = (generate ? generate : vary)->text.span;
    variation->generated = generate != NULL;
    variation->traits = take_traits(reader, generate ? generate : require);
    if (!generate)
        take_letters(reader, vary, variation);
    variation->hash = hash_variation(variation);
    return variation;
}
