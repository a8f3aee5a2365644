#include "sets/settings.h"

#include "base/ascii.h"
#include "base/suggest.h"
#include "grading/grade.h"
#include "sets/own_choices.h"
#include "solve/families.h"
#include "solve/near_words.h"

enum { USUAL_CHOICES = 4, MOST_MILLIMETRES = 1000, LARGEST_NICE = 1000000 };

static const Nice usual_nice = {99, 12};

static const struct {
    const char *typed, *tex;
    double millimetres;
} units[] = {
    {"", "\\baselineskip", 4.8},
    {"line", "\\baselineskip", 4.8},
    {"lines", "\\baselineskip", 4.8},
    {"\\baselineskip", "\\baselineskip", 4.8},
    {"cm", "cm", 10},
    {"mm", "mm", 1},
    {"in", "in", 25.4},
    {"inch", "in", 25.4},
    {"inches", "in", 25.4},
    {"pt", "pt", 0.3515},
    {"pc", "pc", 4.218},
    {"bp", "bp", 0.3528},
    {"em", "em", 3.85},
    {"ex", "ex", 1.66},
    {"\\textheight", "\\textheight", 230},
};

/* The families' own spelling of a method or a rule, or NULL after a fault. */
static const char *family_word(SetReader *reader, const Text *typed, Strings known)
{
    int index = word_index(typed, known.items);
    if (index < 0 && !too_many(reader->faults))
        refuse_word(reader, typed, known, word_advice(reader->scratch, typed->chars, known, '`'));
    return index < 0 ? NULL : known.items[index];
}

static MethodWords methods_from(SetReader *reader, Texts words, Span span)
{
    MethodWords found = {.span = span};
    Strings known = all_methods(reader->scratch);
    EACH (word, words) {
        const char *method = family_word(reader, word, known);
        if (method && !strings_hold((Strings){found.items, found.count}, method))
            found.items[found.count++] = method;
    }
    if (words.count == 0)
        fault_add(reader->faults, FAULT_INPUT, span, "this names no method");
    return found;
}

static void take_rule(SetReader *reader, const Node *node, const char **rule)
{
    Text text;
    if (take_text(reader, node, &text))
        *rule = family_word(reader, &text, all_rules(reader->scratch));
}

static void take_methods(SetReader *reader, const Fields *fields, MethodWords *methods)
{
    const Node *node = fields->of[KEY_METHODS];
    if (node) {
        *methods = methods_from(reader, take_split(reader, node), node->text.span);
        methods->shared = fields->level < LEVEL_PROBLEM;
    }
    if (reader->overrides.methods.count) {
        *methods = reader->overrides.methods;
        methods->shared = true;
    }
}

static void take_space(SetReader *reader, const Node *node, Space *space)
{
    Text text;
    if (!take_text(reader, node, &text))
        return;
    const char *unit = spells(text.chars, "none") ? "0pt" : text.chars;
    int64_t amount = ONE_POINT;
    bool counted = scan_thousandths(&unit, &amount) || *unit == '\\';
    unit += strspn(unit, " ");
    for (int i = 0; counted && i < COUNT_OF(units); i++) {
        if (!spells(unit, units[i].typed))
            continue;
        double millimetres = (double)amount / ONE_POINT * units[i].millimetres;
        if (millimetres > MOST_MILLIMETRES)
            reader_refuse(reader, text.span, NULL, "this is past the limit of one metre of space");
        else
            *space = (Space){
                arena_format(reader->arena, "%s%s", points_string(reader->scratch, amount), units[i].tex),
                millimetres};
        return;
    }
    reader_refuse(reader, text.span, "Write a length such as 4cm or 1.5in, or a count such as 6 lines.",
                  "`%s` is not a length", reader_quote(reader, text.span));
}

/* Takes a leading `axes` off the text. */
static bool take_axes(SetReader *reader, Text *text)
{
    size_t word = strcspn(text->chars, " ,");
    if (!spells(arena_string(reader->scratch, text->chars, word), "axes"))
        return false;
    *text = text_slice(reader->arena, text, word + strspn(text->chars + word, " ,"), text->length);
    return true;
}

static bool take_plot_words(SetReader *reader, Text text, Plot *plot)
{
    plot->axes = take_axes(reader, &text);
    return (plot->axes && !text.length) || split_range(reader->arena, &text, &plot->from, &plot->to);
}

static void take_plot(SetReader *reader, const Node *node, Plot *plot)
{
    if (!node)
        return;
    *plot = (Plot){.wanted = true};
    if (is_boolean(node, &plot->wanted))
        return;
    if (node->kind == NODE_LIST && node->count == 2) {
        plot->wanted = take_formula(reader, node->items[0], &plot->from) &&
                       take_formula(reader, node->items[1], &plot->to);
    } else if (node->kind != NODE_SCALAR || !take_plot_words(reader, node->text, plot)) {
        reader_refuse(reader, node->text.span,
                      "Write `plot: true`, or a range such as `plot: 0..4pi`.\n"
                      "`plot: axes` and `plot: axes 0..4pi` also give the student empty axes.",
                      "this is neither true, false nor a range");
    }
}

/* A number is no boolean here: it is likelier to be meant as the points. */
static void take_marks(SetReader *reader, const Node *node, Settings *settings)
{
    if (!node)
        return;
    Marks *marks = &settings->marks;
    bool staged = true;
    bool switched = node->kind == NODE_SCALAR && !is_digit(*node->text.chars) && is_boolean(node, &staged);
    settings->unstaged = !staged;
    if (switched)
        return;
    if (node->kind == NODE_SCALAR) {
        reader_refuse(reader, node->text.span,
                      "What a problem is worth goes under `points`. A split looks like this:\n"
                      "marks: {roots: 1, homogeneous: 1, particular: 3}",
                      "`marks` splits the points among the stages of a solution");
        return;
    }
    Fields fields = fields_of(reader->faults, node, LEVEL_MARKS);
    *marks = (Marks){0};
    for (Key key = 0; key < KEY_TOTAL; key++) {
        StageShare stage = {key_table[key].name};
        fields.complete &= !fields.of[key] || take_points(reader, fields.of[key], &stage.share);
        if (stage.share > 0)
            PUSH(reader->arena, *marks, stage);
    }
    if (fields.complete && marks->count == 0)
        reader_refuse(reader, node->text.span, NULL, "`marks` gives no stage a share");
}

static void take_nice(SetReader *reader, const Node *node, Nice *nice)
{
    bool wanted = true;
    if (!node)
        return;
    if (!same_string(node->text.chars, "1") && is_boolean(node, &wanted)) {
        *nice = wanted ? usual_nice : (Nice){0};
        return;
    }
    *nice = nice->largest ? *nice : usual_nice;
    if (node->kind == NODE_SCALAR) {
        take_integer(reader, node, 1, LARGEST_NICE, &nice->largest);
        return;
    }
    Fields fields = fields_of(reader->faults, node, LEVEL_NICE);
    take_integer(reader, fields.of[KEY_LARGEST], 1, LARGEST_NICE, &nice->largest);
    take_integer(reader, fields.of[KEY_DENOMINATOR], 1, LARGEST_NICE, &nice->denominator);
}

static void take_choices(SetReader *reader, const Node *node, Settings *settings)
{
    bool wanted = false;
    if (!node)
        return;
    settings->choices = 0;
    settings->own_choices = (OwnChoices){0};
    if (states_own_choices(node))
        settings->own_choices = own_choices_read(reader, node);
    else if (!same_string(node->text.chars, "1") && is_boolean(node, &wanted))
        settings->choices = wanted ? USUAL_CHOICES : 0;
    else if (node->kind == NODE_SCALAR && is_letter(*node->text.chars))
        reader_refuse(reader, node->text.span,
                      "Write `choices: 4`, `choices: [yes, no]` or `choices: true-false`.",
                      "`choices` is a number, a list or `true-false`");
    else
        take_integer(reader, node, 2, MOST_CHOICES, &settings->choices);
}

static void take_digits(SetReader *reader, const Node *node, int *digits)
{
    Text text;
    if (take_text(reader, node, &text) && !read_digits(text.chars, digits))
        reader_refuse(reader, text.span, NULL, "this must be `exact`, or a whole number from %d to %d",
                      FEWEST_DIGITS, MOST_DEMANDED_DIGITS);
}

static void take_ask(SetReader *reader, const Node *node, Ask *ask)
{
    Text text;
    Ask typed;
    if (node && node->kind == NODE_LIST && node->count != 1)
        reader_refuse(reader, node->text.span, "For several, use parts: `parts: [homogeneous, solution]`.",
                      "`ask` takes one question");
    else if (take_formula(reader, node && node->kind == NODE_LIST ? node->items[0] : node, &text) &&
             ask_read(&typed, &text, reader->faults))
        *ask = typed;
}

static void take_assumptions(SetReader *reader, const Node *node, Texts *assumptions)
{
    if (node)
        *assumptions = take_relations(reader, node);
}

const Settings *settings_default(SetReader *reader)
{
    Settings settings = {reader->overrides.methods, .show_equation = true, .points = NO_POINTS,
                         .nice = usual_nice, .ask = usual_ask()};
    settings.methods.shared = true;
    if (reader->overrides.detail)
        settings.detail = *reader->overrides.detail;
    return arena_copy(reader->arena, &settings, sizeof settings);
}

const Settings *settings_inherit(SetReader *reader, const Fields *fields, const Settings *outer)
{
    take_markup(reader, fields, outer->markdown);
    bool changes = false;
    for (Key key = KEY_METHODS; key <= KEY_NICE; key++)
        changes |= fields->of[key] != NULL;
    if (!changes)
        return outer;
    Settings *settings = arena_copy(reader->arena, outer, sizeof *outer);
    take_methods(reader, fields, &settings->methods);
    take_rule(reader, fields->of[KEY_RULE], &settings->rule);
    settings->detail = (Detail)take_word(reader, fields->of[KEY_DETAIL], detail_words, (int)outer->detail);
    if (reader->overrides.detail)
        settings->detail = *reader->overrides.detail;
    take_boolean(reader, fields->of[KEY_VERIFY], &settings->verify);
    take_boolean(reader, fields->of[KEY_SHOW_EQUATION], &settings->show_equation);
    take_marks(reader, fields->of[KEY_MARKS], settings);
    take_formula(reader, fields->of[KEY_VARIABLE], &settings->variable);
    take_formula(reader, fields->of[KEY_STEP], &settings->step);
    take_formula(reader, fields->of[KEY_UNTIL], &settings->until);
    take_integer(reader, fields->of[KEY_TERMS], 1, MOST_SERIES_TERMS, &settings->terms);
    take_assumptions(reader, fields->of[KEY_ASSUME], &settings->assume);
    if (fields->of[KEY_LETTERS])
        settings->letters = take_split(reader, fields->of[KEY_LETTERS]);
    take_boolean(reader, fields->of[KEY_DRILL], &settings->drill);
    take_points(reader, fields->of[KEY_POINTS], &settings->points);
    take_boolean(reader, fields->of[KEY_BONUS], &settings->bonus);
    bool boxed = !settings->unboxed;
    take_boolean(reader, fields->of[KEY_BOX], &boxed);
    settings->unboxed = !boxed;
    take_space(reader, fields->of[KEY_SPACE], &settings->space);
    take_plot(reader, fields->of[KEY_PLOT], &settings->plot);
    take_ask(reader, fields->of[KEY_ASK], &settings->ask);
    take_choices(reader, fields->of[KEY_CHOICES], settings);
    settings->own_choices.of_problem |= fields->of[KEY_CHOICES] && fields->level >= LEVEL_PROBLEM;
    take_digits(reader, fields->of[KEY_DIGITS], &settings->digits);
    settings->markdown = reader->markdown;
    take_nice(reader, fields->of[KEY_NICE], &settings->nice);
    return settings;
}
