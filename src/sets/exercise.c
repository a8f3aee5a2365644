#include "sets/exercise.h"

#include "base/suggest.h"
#include "sets/drill.h"
#include "sets/identity.h"
#include "sets/own_choices.h"
#include "sets/picture.h"
#include "sets/settings.h"
#include "sets/subject.h"
#include "sets/variation.h"
#include "solve/families.h"

enum { LARGEST_COUNT = 10000 };

static const Wording no_wording;

/* These say something about an equation. */
static const Key equation_keys[] = {KEY_CONDITIONS, KEY_KNOWN, KEY_REQUIRE, KEY_MODEL};

/* So do these, but a problem may hold them for its parts' equations. */
static const Key lent_keys[] = {KEY_ASK, KEY_ASSUME, KEY_VARIABLE};

/* A part that shares its problem's equation shares these. */
static const Key subject_keys[] = {KEY_CONDITIONS, KEY_REQUIRE,       KEY_ASSUME, KEY_VARIABLE,
                                   KEY_LETTERS,    KEY_SHOW_EQUATION, KEY_DIGITS, KEY_NICE,
                                   KEY_MODEL,      KEY_KNOWN,         KEY_TERMS};

/* These would contradict what `generate` chooses. */
static const Key chosen_keys[] = {KEY_EQUATION, KEY_CONDITIONS, KEY_ANSWER, KEY_MODEL, KEY_KNOWN};

/* These go on each part, where there are parts. The last may be lent. */
static const Key part_keys[] = {KEY_ANSWER, KEY_ASK};

static void refuse_keys(SetReader *reader, const Fields *fields, const Key keys[], int count, const char *why)
{
    for (int i = 0; i < count; i++)
        if (fields->of[keys[i]])
            reader_refuse(reader, fields->of[keys[i]]->text.span, NULL, "`%s` %s", key_table[keys[i]].name,
                          why);
}

static Texts take_model(SetReader *reader, const Node *node)
{
    Texts lines = take_relations(reader, node);
    if (lines.count <= MOST_MODEL_LINES)
        return lines;
    reader_refuse(reader, lines.items[MOST_MODEL_LINES].span, NULL, "`model` has at most %d lines",
                  MOST_MODEL_LINES);
    return (Texts){0};
}

/* An answer to an equation is a formula, in which every prime counts. */
static bool take_wording(SetReader *reader, const Fields *fields, bool claimed, Wording *wording)
{
    const Node *answer = fields->of[KEY_ANSWER];
    take_prose(reader, fields->of[KEY_TEXT], &wording->text);
    take_prose(reader, fields->of[KEY_SOLUTION], &wording->solution);
    if (wording->choices.list.count)
        answer = NULL;
    if (claimed)
        take_formula(reader, answer, &wording->answer.text);
    else
        take_prose(reader, answer, &wording->answer);
    if (take_prose(reader, fields->of[KEY_HINT], &wording->hint) &&
        spells(wording->hint.text.chars, "auto")) {
        wording->hint = (Prose){0};
        wording->auto_hint = true;
    }
    wording->picture = take_picture(reader, fields->of[KEY_FIGURE]);
    wording->model = take_model(reader, fields->of[KEY_MODEL]);
    return fields->of[KEY_TEXT] || fields->of[KEY_SOLUTION] || fields->of[KEY_HINT] ||
           fields->of[KEY_ANSWER] || wording->picture || wording->model.count;
}

/* Those of a set or a section pass over an equation. A problem's or a part's make the question the author's.
 */
static OwnChoices take_own_choices(SetReader *reader, const Node *node, const Fields *fields,
                                   const Settings *settings, bool solvable)
{
    const Node *stated = states_own_choices(fields->of[KEY_CHOICES]) ? fields->of[KEY_CHOICES] : NULL;
    bool meant = stated || (settings->own_choices.of_problem && !fields->of[KEY_ASK]);
    if (fields->of[KEY_PARTS] || !settings->own_choices.list.count || (solvable && !meant)) {
        if (!stated || fields->of[KEY_PARTS])
            refuse_keys(reader, fields, (Key[]){KEY_SHUFFLE}, 1,
                        "goes on a section, or on a question with a list of `choices`");
        return (OwnChoices){0};
    }
    if (stated && solvable && (fields->of[KEY_ASK] || !fields->of[KEY_TEXT]) && fields->complete)
        reader_refuse(reader, stated->text.span,
                      "For choices that odesheet writes and checks, use `choices: 4`.",
                      "choices of your own need a `text` that asks the question, and no `ask`");
    return own_choices_answered(reader, fields, node->text.span, settings->own_choices);
}

/* A bare value stands for one key: an equation, or a part's ask. */
static Fields fields_or_bare(SetReader *reader, const Node *node, Level level, Key bare)
{
    if (node->kind != NODE_SCALAR)
        return fields_of(reader->faults, node, level);
    Fields fields = {.complete = true};
    fields.of[bare] = node;
    return fields;
}

static void take_substance(SetReader *reader, const Node *node, const Fields *stated, const Settings *outer,
                           Exercise *exercise);

static Part take_own_part(SetReader *reader, const Node *node, const Fields *fields, const Settings *outer)
{
    Settings *lent = arena_copy(reader->arena, outer, sizeof *outer);
    lent->points = NO_POINTS;
    Exercise *own = NEW(reader->arena, Exercise);
    take_substance(reader, node, fields, lent, own);
    return part_standing_for(own, 0);
}

static Part take_part(SetReader *reader, const Node *node, const Settings *outer, bool has_equation,
                      int *asks)
{
    bool equated = node->kind == NODE_SCALAR && strchr(node->text.chars, '=');
    Fields fields = fields_or_bare(reader, node, LEVEL_PART, equated ? KEY_EQUATION : KEY_ASK);
    if (states_subject(&fields) || fields.of[KEY_GENERATE] || fields.of[KEY_VARY])
        return take_own_part(reader, node, &fields, outer);
    if (fields.complete)
        refuse_keys(reader, &fields, subject_keys, COUNT_OF(subject_keys),
                    "goes on the problem, unless the part has an `equation` of its own");
    const Node *ask = fields.of[KEY_ASK];
    Settings blank = {
        .choices = outer->choices, .points = NO_POINTS, .space = outer->space, .ask = usual_ask()};
    blank.bonus = outer->bonus;
    blank.unboxed = outer->unboxed;
    blank.own_choices = outer->own_choices;
    blank.markdown = outer->markdown;
    const Settings *own = settings_inherit(reader, &fields, &blank);
    Part part = {node->text.span,        .ask = own->ask, ask ? (*asks)++ : NOT_ASKED,
                 ask ? own->choices : 0, own->points,     own->space};
    part.ask.methods = own->methods;
    part.bonus = own->bonus;
    part.unboxed = own->unboxed;
    part.plot = own->plot;
    part.wording.choices = take_own_choices(reader, node, &fields, own, ask != NULL);
    take_wording(reader, &fields, ask != NULL, &part.wording);
    if (ask && !has_equation)
        reader_refuse(reader, ask->text.span,
                      "Give the problem an `equation`, or the part a `text` and an `answer`.",
                      "`ask` needs an equation");
    else if (part.plot.wanted && !has_equation)
        reader_refuse(reader, part.span, NULL, "`plot` needs an equation");
    else if (!ask && !fields.of[KEY_TEXT] && fields.complete)
        reader_refuse(reader, part.span, NULL, "a part needs an `ask` or a `text`");
    else if (!ask && fields.of[KEY_CHOICES] && own->choices)
        reader_refuse(reader, fields.of[KEY_CHOICES]->text.span, "Or list your own: `choices: [yes, no]`.",
                      "`choices` needs an `ask`");
    return part;
}

static Parts take_parts(SetReader *reader, const Node *node, const Settings *outer, bool has_equation)
{
    Parts parts = {0};
    Nodes items = items_of(reader, node);
    if (node && items.count > MOST_PARTS) {
        reader_refuse(reader, node->text.span, NULL, "a problem has at most %d parts, (a) to (z)",
                      MOST_PARTS);
        return parts;
    }
    int asks = 0;
    EACH (item, items)
        PUSH(reader->arena, parts, take_part(reader, *item, outer, has_equation, &asks));
    return parts;
}

static Settings *own_settings(SetReader *reader, Exercise *exercise)
{
    Settings *settings = arena_copy(reader->arena, exercise->settings, sizeof *settings);
    exercise->settings = settings;
    return settings;
}

static void add_up_points(SetReader *reader, const Fields *fields, Exercise *exercise)
{
    Points sum = 0;
    const Part *with = NULL, *without = NULL;
    EACH (part, exercise->parts) {
        sum += part->points;
        *(part->points == NO_POINTS ? &without : &with) = part;
    }
    if (!with)
        return;
    if (without)
        reader_refuse(reader, without->span, "Give points to every part (0 will do), or to none.",
                      "this part has no points, but another has");
    else if (fields->of[KEY_POINTS] && exercise->settings->points != NO_POINTS &&
             exercise->settings->points != sum &&
             exercise->settings->points != problem_worth(exercise->settings, exercise->parts).counted)
        reader_refuse(reader, fields->of[KEY_POINTS]->text.span,
                      "Leave the total out: it is added up for you.", "the points of the parts add up to %s",
                      points_string(reader->scratch, sum));
    else
        own_settings(reader, exercise)->points = sum;
}

/* Points that the parts only share cannot be told apart into bonus points and others. */
static void settle_bonus(SetReader *reader, Exercise *exercise)
{
    const Part *bonus = NULL, *counted = NULL;
    EACH (part, exercise->parts)
        *(part->bonus ? &bonus : &counted) = part;
    if (bonus && counted && bonus->points == NO_POINTS && exercise->settings->points != NO_POINTS)
        reader_refuse(reader, bonus->span, "Give `points` to each part.",
                      "it is not said how many of the problem's points are this bonus");
    if (exercise->parts.count && exercise->settings->bonus != !counted)
        own_settings(reader, exercise)->bonus = !counted;
}

/* A picture is drawn in the key, and the student gets axes for it unless there are some to choose from. */
static void want_pictures(SetReader *reader, Exercise *exercise)
{
    EACH (part, exercise->parts)
        if (!part->own && part->ask_index != NOT_ASKED && part->ask.row->pictured)
            part->plot = (Plot){true, !part->choices, part->plot.from, part->plot.to};
    const Settings *settings = exercise->settings;
    if (!exercise->parts.count && settings->ask.row->pictured && !exercise->wording->choices.list.count)
        own_settings(reader, exercise)->plot =
            (Plot){true, !settings->choices, settings->plot.from, settings->plot.to};
}

/* Parts that share an equation share its plot. Its axes follow those that ask for them, or else the last. */
static void settle_plot(SetReader *reader, Exercise *exercise)
{
    Plot plot = exercise->settings->plot;
    Part *last = NULL;
    bool ranged = false, placed = false;
    if (!exercise->parts.count && exercise->settings->ask.row->drawn && exercise_has_equation(exercise))
        own_settings(reader, exercise)->plot.wanted = true;
    EACH (part, exercise->parts) {
        if (part->own)
            continue;
        if (part->plot.to.chars && ranged)
            reader_refuse(reader, part->plot.from.span, "Give it once.",
                          "these parts share one plot, which has a range already");
        if (part->plot.to.chars)
            plot = (Plot){true, plot.axes, part->plot.from, part->plot.to};
        ranged |= part->plot.to.chars != NULL;
        placed |= part->plot.axes;
        plot.wanted |= part->plot.wanted || (part->ask_index != NOT_ASKED && part->ask.row->drawn);
        last = part;
    }
    if (!last || !plot.wanted)
        return;
    last->plot.axes |= plot.axes && !placed && exercise_has_equation(exercise);
    plot.axes |= placed;
    own_settings(reader, exercise)->plot = plot;
}

static bool has_text(const Exercise *exercise)
{
    bool found = exercise->wording->text.text.chars != NULL;
    EACH (part, exercise->parts)
        found |= part->wording.text.text.chars != NULL;
    return found;
}

/* An equation that the student is to set up is hidden, whatever the settings say. */
static void conceal_asked_equation(SetReader *reader, const Fields *fields, Exercise *exercise)
{
    const Ask *ask =
        exercise->parts.count || exercise->wording->choices.list.count ? NULL : &exercise->settings->ask;
    EACH (part, exercise->parts)
        if (!part->own && part->ask_index != NOT_ASKED && part->ask.row->goal == GOAL_EQUATION)
            ask = &part->ask;
    if (!ask || ask->row->goal != GOAL_EQUATION)
        return;
    if (has_text(exercise))
        own_settings(reader, exercise)->show_equation = false;
    else if (fields->complete)
        reader_refuse(reader, ask->text.span, "Describe the problem under `text`.",
                      "the student has nothing to set the equation up from");
}

/* An inherited setting gives way where it makes no sense. The problem's own is a fault. */
static void fit_to_equation(SetReader *reader, const Fields *fields, Exercise *exercise)
{
    conceal_asked_equation(reader, fields, exercise);
    if (exercise->settings->show_equation || has_text(exercise))
        return;
    const Node *own = fields->of[KEY_SHOW_EQUATION];
    if (own && fields->complete)
        reader_refuse(reader, own->text.span, "Describe the problem under `text`.",
                      "with the equation hidden, nothing is left to print");
    own_settings(reader, exercise)->show_equation = true;
}

/* Likewise, for a problem that the author answers. */
static void fit_to_text(SetReader *reader, const Fields *fields, Exercise *exercise)
{
    const Settings *settings = exercise->settings;
    if (!settings->choices && !settings->plot.wanted)
        return;
    const Node *own = settings->choices ? fields->of[KEY_CHOICES] : NULL;
    if (!own && settings->plot.wanted)
        own = fields->of[KEY_PLOT];
    if (own && fields->complete && !parts_have_equations(exercise))
        reader_refuse(reader, own->text.span,
                      settings->choices ? "Or list your own: `choices: [yes, no]`." : NULL,
                      "choices and plots need an equation");
    Settings *fitted = own_settings(reader, exercise);
    fitted->choices = 0;
    fitted->plot = (Plot){0};
}

static void check_keys(SetReader *reader, const Fields *fields, const Exercise *exercise)
{
    bool lends = parts_have_equations(exercise);
    bool unposed = !fields->of[KEY_EQUATION] && !fields->of[KEY_GENERATE] && fields->complete;
    EACH (part, exercise->parts)
        if (has_drawn_letters(exercise) && has_drawn_letters(part->own))
            reader_refuse(reader, part->own->variation->span, "Move these letters to the problem's `vary`.",
                          "`vary` stands on a problem or on its parts, not on both");
    if (fields->of[KEY_GENERATE])
        refuse_keys(reader, fields, chosen_keys, COUNT_OF(chosen_keys),
                    "cannot stand beside `generate`, which chooses the equation and its conditions");
    if (unposed && !lends && !fields->of[KEY_TEXT] && !has_text(exercise)) {
        reader_refuse(reader, exercise->span, "If this continues the problem above, take away its dash.",
                      "a %s needs an `equation`, a `text` or `generate`",
                      fields->level == LEVEL_PART ? "part" : "problem");
    } else if (unposed) {
        refuse_keys(reader, fields, equation_keys, COUNT_OF(equation_keys), "needs an `equation`");
        refuse_keys(reader, fields, lent_keys, lends ? 0 : COUNT_OF(lent_keys), "needs an `equation`");
    }
    if (exercise->parts.count)
        refuse_keys(reader, fields, part_keys, COUNT_OF(part_keys) - lends,
                    "goes on a part, as this problem has parts");
    if (fields->of[KEY_COUNT] && exercise->count > 1 && !exercise_varies(exercise) && fields->complete)
        reader_refuse(reader, fields->of[KEY_COUNT]->text.span, NULL,
                      "`count` needs `vary` or `generate`, to make the problems differ");
}

static bool count_problems(SetReader *reader, const Exercise *exercise)
{
    reader->problems += exercise->count;
    EACH (part, exercise->parts)
        reader->problems += part->own ? exercise->count : 0;
    return reader->problems <= MOST_PROBLEMS ||
           reader_refuse(reader, exercise->span, NULL, "the set is past the limit of %d problems",
                         MOST_PROBLEMS);
}

/* What a problem has in common with a part that is one in itself. */
static void take_substance(SetReader *reader, const Node *node, const Fields *stated, const Settings *outer,
                           Exercise *exercise)
{
    Fields own = *stated, *fields = &own;
    Ask implied = take_subject(reader, fields);
    bool has_equation = fields->of[KEY_EQUATION] || fields->of[KEY_GENERATE];
    Wording wording = {0};
    *exercise = (Exercise){node->text.span, .wording = &no_wording, .count = 1};
    take_formula(reader, fields->of[KEY_EQUATION], &exercise->equation);
    exercise->conditions = take_relations(reader, fields->of[KEY_CONDITIONS]);
    exercise->known = take_relations(reader, fields->of[KEY_KNOWN]);
    exercise->settings = settings_inherit(reader, fields, outer);
    exercise->form = implied.row ? implied.row->form : FORM_EQUATION;
    if (implied.row && !fields->of[KEY_ASK])
        own_settings(reader, exercise)->ask = implied;
    wording.choices = take_own_choices(reader, node, fields, exercise->settings, has_equation);
    if (take_wording(reader, fields, has_equation, &wording))
        exercise->wording = arena_copy(reader->arena, &wording, sizeof wording);
    exercise->parts =
        take_parts(reader, fields->of[KEY_PARTS], exercise->settings, has_equation || !fields->complete);
    exercise->variation = variation_read(reader, fields);
    take_integer(reader, fields->of[KEY_COUNT], 1, LARGEST_COUNT, &exercise->count);
    check_keys(reader, fields, exercise);
    add_up_points(reader, fields, exercise);
    settle_bonus(reader, exercise);
    if (has_equation)
        want_pictures(reader, exercise);
    settle_plot(reader, exercise);
    if (has_equation)
        fit_to_equation(reader, fields, exercise);
    else
        fit_to_text(reader, fields, exercise);
    hash_content(exercise);
}

static bool take_exercise(SetReader *reader, const Node *node, const Settings *outer, Exercise *exercise)
{
    Fields fields = fields_or_bare(reader, node, LEVEL_PROBLEM, KEY_EQUATION);
    take_substance(reader, node, &fields, outer, exercise);
    if (!count_problems(reader, exercise))
        return false;
    take_id(reader, fields.of[KEY_ID], exercise);
    identify(reader, exercise);
    return fields.complete && !node->spoiled;
}

/* Its faults are gathered apart, as one that an alias repeats would not show in the common list. */
static bool take_if_sound(SetReader *reader, const Node *node, const Settings *outer, Exercise *exercise)
{
    Faults own = {0}, *common = reader->faults;
    reader->faults = &own;
    bool sound = take_exercise(reader, node, outer, exercise) && !own.status;
    reader->faults = common;
    faults_append(common, &own);
    faults_free(&own);
    return sound;
}

/* Without the space, YAML takes the dash of `-y'' + y = 0` for a minus sign. */
static bool lacks_space_after_dash(const Node *problems)
{
    const char *chars = problems->text.chars;
    return problems->kind == NODE_SCALAR &&
           (*chars == '-' || strncmp(chars, "–", strlen("–")) == 0 || strncmp(chars, "•", strlen("•")) == 0);
}

void exercises_read(SetReader *reader, const Node *problems, const Settings *outer, Section *section)
{
    if (lacks_space_after_dash(problems)) {
        reader_refuse(reader, text_span(&problems->text, 0, 0),
                      "Start each problem on a line of its own, with a plain hyphen and a space.",
                      "this can be read as a minus sign or as the dash of a list");
        return;
    }
    Nodes items = items_of(reader, problems);
    int room = items.count < MOST_PROBLEMS ? items.count : MOST_PROBLEMS;
    section->exercises.items = NEW_ARRAY(reader->arena, Exercise, room + 1);
    for (int i = 0; i < items.count && reader->problems <= MOST_PROBLEMS && !too_many(reader->faults); i++)
        if (take_if_sound(reader, items.items[i], outer, &section->exercises.items[section->exercises.count]))
            section->exercises.count++;
}
