#include "papers/fill.h"

#include "base/ascii.h"
#include "base/fences.h"
#include "base/hash.h"
#include "papers/insert_number.h"
#include "papers/placeholder.h"

enum {
    TEXTS_FOR_STUDENT = 2 + MOST_CHOICES,
    FIRST_OF_MODEL = TEXTS_FOR_STUDENT + 2,
    TEXTS_IN_WORDING = FIRST_OF_MODEL + MOST_MODEL_LINES
};

/* Text number `index` of an exercise: its own, then those of each part. NULL past the last. */
static const Text *text_at(const Exercise *exercise, int index)
{
    static const Text none;
    int part = index / TEXTS_IN_WORDING - 1, place = index % TEXTS_IN_WORDING;
    if (part >= exercise->parts.count)
        return NULL;
    if (part >= 0 && has_drawn_letters(exercise->parts.items[part].own))
        return &none;
    const Wording *wording = part < 0 ? exercise->wording : &exercise->parts.items[part].wording;
    if (place < MOST_CHOICES)
        return place < wording->choices.list.count ? &wording->choices.list.items[place].prose.text : &none;
    if (place >= FIRST_OF_MODEL)
        return place - FIRST_OF_MODEL < wording->model.count ? &wording->model.items[place - FIRST_OF_MODEL]
                                                             : &none;
    const Prose *texts[] = {&wording->text, &wording->hint, &wording->answer, &wording->solution};
    return &texts[place - MOST_CHOICES]->text;
}

typedef struct {
    Work work;
    const Letters *letters;
    const Text *text;
    Hole hole;
    bool to_student;
    Shown *shown;
} Survey;

static void survey_hole(void *data)
{
    Survey *survey = data;
    const Expr *formula = hole_read(&survey->work, survey->letters, survey->text, survey->hole);
    survey->shown->formulas |= formula->kind != EXPR_NAME;
    for (int i = 0; i < survey->letters->parameters.count; i++) {
        const Parameter *parameter = &survey->letters->parameters.items[i];
        if (!expr_mentions(formula, parameter->name))
            continue;
        survey->shown->anywhere |= (uint64_t)1 << i;
        survey->shown->to_student |= survey->to_student ? parameter->sources : 0;
    }
}

bool fill_check(Arena *scratch, Faults *faults, const Exercise *exercise, const Letters *letters,
                Shown *shown)
{
    Hole hole = next_hole(&exercise->equation, 0);
    bool sound = !hole.to;
    if (!sound)
        fault_report(faults, FAULT_INPUT, text_span(&exercise->equation, hole.from, hole.to),
                     "In an equation, write the letter alone.", "<< >> is for texts");
    for (int i = 0; text_at(exercise, i); i++) {
        const Text *text = text_at(exercise, i);
        for (hole = next_hole(text, 0); hole.to && !too_many(faults); hole = next_hole(text, hole.to)) {
            Survey survey = {
                {scratch, faults}, letters, text, hole, i % TEXTS_IN_WORDING < TEXTS_FOR_STUDENT, shown};
            sound &= work_attempt(&survey.work, survey_hole, &survey);
        }
        warn_of_near_holes(scratch, faults, letters, text);
    }
    return sound;
}

void fill_warn_of_placeholders(Faults *faults, const Exercise *exercise)
{
    const Text *text;
    for (int i = 0; (text = text_at(exercise, i)) && faults->list.count < MOST_FAULTS; i++) {
        Hole hole = text->chars ? next_hole(text, 0) : (Hole){0};
        if (hole.to)
            fault_add(faults, FAULT_WARNING, text_span(text, hole.from, hole.to),
                      "this prints as it is, because the problem has no `vary`");
    }
}

/* Tracks whether a place is inside mathematics, as places are visited in order. */
typedef struct {
    const Prose *prose;
    size_t at;
    bool inside; /* raw LaTeX only */
} Walk;

static bool latex_is_math(Walk *walk, size_t place)
{
    const char *chars = walk->prose->text.chars;
    for (; walk->at < place; walk->at++)
        if (chars[walk->at] == '$' && chars[walk->at + 1] != '$')
            walk->inside = !walk->inside;
        else if (chars[walk->at] == '\\' && strchr("([])", chars[++walk->at]))
            walk->inside = chars[walk->at] == '(' || chars[walk->at] == '[';
    return walk->inside;
}

/* After a formula has been found, `at` lies past its end. */
static bool is_math(Walk *walk, size_t place)
{
    if (walk->prose->latex)
        return latex_is_math(walk, place);
    const Text *text = &walk->prose->text;
    while (walk->at < place) {
        Fenced fenced = fenced_at(text->chars, walk->at, text->length);
        walk->at = fenced_is_formula(fenced) ? fenced.end : walk->at + 1;
    }
    return walk->at > place;
}

typedef struct {
    Work work;
    Drawn *drawn;
    const Letters *letters;
    const int64_t *choices;
    PrintStyle style;
    Scope values; /* has no field until a text needs it */
} Filler;

static const Expr *value_in(Filler *filler, const Text *text, Hole hole)
{
    if (!filler->values.field)
        filler->values = letters_evaluate(&filler->work, filler->letters, filler->choices);
    return hole_value(&filler->values, hole_read(&filler->work, filler->letters, text, hole));
}

/* In Markdown, digits with a stop or a bracket after them start a list if they start a line. */
static bool would_number_item(const Prose *prose, Hole hole)
{
    const char *chars = prose->text.chars;
    size_t start = hole.from;
    while (start && strchr(" \t-+*", chars[start - 1]))
        start--;
    return prose->markdown && (!start || chars[start - 1] == '\n') &&
           (chars[hole.to] == '.' || chars[hole.to] == ')');
}

/* Plain digits are text. Anything else is a formula, unless what stands beside it would spoil its dollars. */
static const char *running_text(const Filler *filler, const Expr *value, const Prose *prose, Hole hole)
{
    const char *chars = prose->text.chars;
    bool crowded = (hole.from && strchr("$\\>", chars[hole.from - 1])) || is_digit(chars[hole.to]) ||
                   chars[hole.to] == '$' || chars[hole.to] == '<';
    bool plain =
        !prose->latex && ((value->kind == EXPR_NUMBER && !would_number_item(prose, hole)) || crowded);
    PrintStyle style = filler->style;
    style.format = plain ? PRINT_TERMINAL : PRINT_LATEX;
    Buffer out = {filler->work.arena};
    buffer_add(&out, plain ? "" : prose->latex ? "\\ensuremath{" : "$");
    print_expr(&out, value, &style);
    buffer_add(&out, plain ? "" : prose->latex ? "}" : "$");
    return buffer_string(&out);
}

/* A claimed answer is read as a formula, which drops the brackets again. */
static void fill_prose(Filler *filler, Prose *prose, bool claimed)
{
    const Text *text = &prose->text;
    Arena *arena = filler->work.arena;
    Splice splice = splice_start(arena, text);
    Walk walk = {prose};
    size_t kept = 0;
    for (Hole hole = next_hole(text, 0); hole.to; hole = next_hole(text, kept)) {
        const Expr *value = value_in(filler, text, hole);
        uint32_t place = text_span(text, hole.from, hole.to).start;
        splice_keep(&splice, text, kept, hole.from);
        kept = hole.to;
        if (claimed)
            splice_put(&splice, arena_format(arena, "(%s)", printed(arena, value, PRINT_TEXT)), place);
        else if (is_math(&walk, hole.from))
            kept += insert_number(&splice, value, &filler->style, text->chars + hole.to, place);
        else
            splice_put(&splice, running_text(filler, value, prose, hole), place);
    }
    if (kept == 0)
        return;
    splice_keep(&splice, text, kept, text->length);
    prose->text = splice_finish(&splice);
}

static void fill_model(Filler *filler, Texts *model)
{
    Texts filled = {0};
    EACH (line, *model) {
        Prose formula = {*line};
        fill_prose(filler, &formula, true);
        PUSH(filler->work.arena, filled, formula.text);
    }
    *model = filled;
}

static void fill_wording(Filler *filler, Wording *wording, bool claimed)
{
    fill_prose(filler, &wording->text, false);
    fill_prose(filler, &wording->hint, false);
    fill_prose(filler, &wording->answer, claimed);
    fill_prose(filler, &wording->solution, false);
    fill_model(filler, &wording->model);
    OwnChoices *choices = &wording->choices;
    if (choices->list.count)
        choices->list.items = arena_copy(filler->work.arena, choices->list.items,
                                         (size_t)choices->list.count * sizeof(OwnChoice));
    EACH (choice, choices->list)
        fill_prose(filler, &choice->prose, false);
}

static void fill_all(void *data)
{
    Filler *filler = data;
    Drawn *drawn = filler->drawn;
    Prose answer = {drawn->request.posed.answer};
    fill_prose(filler, &answer, true);
    drawn->request.posed.answer = answer.text;
    fill_wording(filler, &drawn->wording, drawn->has_equation);
    EACH (part, drawn->parts)
        fill_wording(filler, &part->wording, part->ask_index != NOT_ASKED);
}

void fill_drawn(Arena *arena, Drawn *drawn, const Letters *letters, const int64_t *choices,
                bool decimal_comma)
{
    Faults none = {0};
    Filler filler = {{arena, &none}, drawn, letters, choices, {PRINT_LATEX, decimal_comma}};
    drawn->parts.items = arena_copy(arena, drawn->parts.items, (size_t)drawn->parts.count * sizeof(Part));
    work_attempt(&filler.work, fill_all, &filler);
    faults_free(&none);
}

typedef struct {
    Filler filler;
    const Exercise *exercise;
} Rehearsal;

static void rehearse(void *data)
{
    Rehearsal *rehearsal = data;
    const Text *text;
    for (int i = 0; (text = text_at(rehearsal->exercise, i)); i++)
        for (Hole hole = next_hole(text, 0); hole.to; hole = next_hole(text, hole.to))
            value_in(&rehearsal->filler, text, hole);
}

static bool check_draw(Arena *arena, Faults *faults, const Exercise *exercise, const Letters *letters,
                       uint64_t serial)
{
    Faults found = {0};
    Rehearsal rehearsal = {
        {{arena, &found, exercise->span}, .letters = letters, letters_choose(arena, letters, serial)},
        exercise};
    bool sound = work_attempt(&rehearsal.filler.work, rehearse, &rehearsal);
    if (!sound) {
        const Fault *fault = &found.list.items[found.list.count - 1];
        Givens givens = letters_given(arena, letters, rehearsal.filler.choices);
        Buffer draw = {arena};
        EACH (given, givens)
            buffer_format(&draw, "%s%s = %s", draw.length ? ", " : "", given->name, given->value.chars);
        fault_report(faults, fault->kind, fault->span,
                     "Change the formula, or leave such values out of `vary`.", "%s, in the draw %s",
                     fault->message, buffer_string(&draw));
    }
    faults_free(&found);
    return sound;
}

bool fill_check_draws(Arena *scratch, Faults *faults, const Exercise *exercise, const Letters *letters,
                      const Draw *draws, int count)
{
    Arena arena = {0};
    HashTable seen = {0};
    bool sound = true;
    for (int i = 0; sound && i < count; i++) {
        arena_reset(&arena);
        if ((*hash_table_at(scratch, &seen, hash_number(0, draws[i].serial)))++ == 0)
            sound = check_draw(&arena, faults, exercise, letters, draws[i].serial);
    }
    arena_free(&arena);
    return sound;
}
