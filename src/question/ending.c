#include "question/ending.h"

#include "passage/bulk.h"
#include "question/multiple_choice.h"

/* In nodes. Steps of more than this between a name and its value would bury the answer in its box. */
enum { LONGEST_BOXED_WAY = 24 };

/* How many steps after the answer, such as that of its amplitude, a box may take in. */
enum { MOST_BOXED_STEPS = 2 };

typedef enum {
    ENDS_APART,       /* the working does not close with the answer */
    ENDS_IN_SENTENCE, /* its last words are the answer */
    ENDS_IN_DISPLAY,
    ENDS_AFTER_WAY, /* its last display is a long way to the answer, which stays above the box */
} EndingKind;

typedef struct {
    EndingKind kind;
    int step;            /* the working's step that gives the answer; the box takes in any after it */
    const Claim *last;   /* of that step */
    const Claim *answer; /* the first of the result */
    int way;             /* how many sides of `last` come before the answer's value */
} Ending;

static const Claim *last_printed(const Step *step)
{
    const Claim *last = NULL;
    EACH (claim, step->claims)
        if (step_displays(step) ? claim_is_displayed(claim) : !claim->hidden)
            last = claim;
    return last;
}

/* The answer, which any names that it uses follow. NULL unless the step displays all that it prints. */
static const Claim *first_display(const Step *step)
{
    const Claim *first = NULL;
    EACH (claim, step->claims) {
        if (claim->slot && !claim->hidden)
            return NULL;
        first = first || claim->hidden ? first : claim;
    }
    return first;
}

/* The place in `last` from which its sides are the answer's after the name, as far as they go; or 0. */
static int place_of_value(const Relation *last, const Relation *answer)
{
    Exprs from = last->sides, to = answer->sides;
    if (to.count < 2 || !expr_same(from.items[0], to.items[0]))
        return 0;
    for (int place = 1; place < from.count; place++) {
        int rest = from.count - place;
        bool same = rest < to.count && last->kind == (rest == to.count - 1 ? answer->kind : RELATION_EQUAL);
        for (int i = 0; same && i < rest; i++)
            same = expr_same(from.items[place + i], to.items[1 + i]);
        if (same)
            return place;
    }
    return 0;
}

/* How much of a step's words, as they are written, is the formula and the stop that close them; or 0. */
static size_t closing_length(Arena *arena, const Formatter *formatter, const Step *step, const Claim *claim)
{
    Buffer words = {arena}, closing = {arena};
    write_step(&words, formatter, step);
    write_closing_formula(&closing, formatter, &claim->relation);
    bool closes = words.length > closing.length &&
                  same_string(buffer_string(&words) + words.length - closing.length, buffer_string(&closing));
    return closes ? closing.length : 0;
}

static bool is_alone_in_slot(const Step *step, const Claim *last)
{
    EACH (claim, step->claims)
        if (claim != last && !claim->hidden && same_string(claim->slot, last->slot))
            return false;
    return true;
}

static Ending ending_at(Arena *arena, const Question *question, int place)
{
    const Ending apart = {ENDS_APART};
    const Step *step = question->answer->working.items[place];
    Ending ending = {ENDS_IN_DISPLAY, place, last_printed(step), first_display(question->result.items[0])};
    if (!ending.last || !ending.answer || step->layout > LAYOUT_ROW || !step->phrase || !*step->phrase)
        return apart;
    ending.way = place_of_value(&ending.last->relation, &ending.answer->relation);
    if (!ending.way)
        return apart;
    if (!step_displays(step)) {
        ending.kind = ENDS_IN_SENTENCE;
        bool closes = is_alone_in_slot(step, ending.last) &&
                      closing_length(arena, &question->worked->formatter, step, ending.last);
        return closes ? ending : apart;
    }
    int size = 0, displays = 0;
    for (int i = 1; i < ending.way; i++)
        size += expr_size(ending.last->relation.sides.items[i]);
    EACH (claim, step->claims)
        displays += claim_is_displayed(claim);
    if (size > LONGEST_BOXED_WAY)
        ending.kind = ENDS_AFTER_WAY;
    return displays == 1 || ending.kind == ENDS_AFTER_WAY ? ending : apart;
}

static bool runs_into_box(Ending ending)
{
    return ending.kind == ENDS_IN_SENTENCE || ending.kind == ENDS_IN_DISPLAY;
}

static Steps steps_after(Steps steps, int place)
{
    return (Steps){steps.items + place + 1, steps.count - place - 1};
}

static bool steps_give(Steps steps, const Relation *wanted)
{
    EACH (step, steps)
        EACH (claim, (*step)->claims) {
            int place = claim->hidden ? 0 : place_of_value(&claim->relation, wanted);
            if (place && claim->relation.sides.count - place == wanted->sides.count - 1)
                return true;
        }
    return false;
}

/* Whether some plain sentences of the working hold every formula of the result's, and so can stand for them.
 */
static bool stand_for(Steps working, Steps result)
{
    EACH (step, working)
        if ((*step)->role != STEP_SENTENCE || (*step)->layout > LAYOUT_ROW)
            return false;
    EACH (step, result) {
        if (!last_printed(*step))
            return false;
        EACH (claim, (*step)->claims)
            if (!claim->hidden && !steps_give(working, &claim->relation))
                return false;
    }
    return result.count > 0;
}

static Ending ending_of(Arena *arena, const Question *question)
{
    if (!question->answer || question->wording->solution.text.chars || !question->result.count)
        return (Ending){ENDS_APART};
    Steps working = question->answer->working;
    for (int after = 0; after <= MOST_BOXED_STEPS && after < working.count; after++) {
        Ending ending = ending_at(arena, question, working.count - 1 - after);
        if (after ? runs_into_box(ending) &&
                        stand_for(steps_after(working, ending.step), steps_after(question->result, 0))
                  : ending.kind != ENDS_APART)
            return ending;
    }
    return (Ending){ENDS_APART};
}

bool box_ends_sentence(Arena *arena, const Question *question)
{
    return runs_into_box(ending_of(arena, question));
}

/* The last step, without what the box takes from its display. */
static Step *shortened(Arena *arena, const Step *step, Ending ending)
{
    Step *copy = arena_copy(arena, step, sizeof *step);
    copy->claims.items = arena_copy(arena, step->claims.items, (size_t)step->claims.count * sizeof(Claim));
    Claim *last = copy->claims.items + (ending.last - step->claims.items);
    last->hidden = ending.kind == ENDS_IN_DISPLAY;
    if (ending.kind == ENDS_AFTER_WAY) {
        last->relation.sides.count = ending.way;
        last->relation.kind = RELATION_EQUAL;
    }
    return copy;
}

/* Where the sentences that close the steps follow a display; 0 if they follow a heading, or nothing. */
static int start_of_closing_words(Steps steps)
{
    for (int i = steps.count - 1; i >= 0 && steps.items[i]->role != STEP_HEADING; i--)
        if (step_displays(steps.items[i]))
            return i + 1 < steps.count ? i + 1 : 0;
    return 0;
}

/* No page should start with "So" and the box. */
static void write_clinging(Buffer *out, const Formatter *formatter, Steps steps)
{
    int start = formatter->medium->cling ? start_of_closing_words(steps) : 0;
    write_steps(out, formatter, (Steps){steps.items, start});
    if (start)
        buffer_add(out, formatter->medium->cling);
    write_steps(out, formatter, (Steps){steps.items + start, steps.count - start});
}

void write_above_box(Buffer *out, const Formatter *formatter, const Question *question)
{
    Ending ending = ending_of(out->arena, question);
    if (ending.kind == ENDS_APART) {
        write_working(out, formatter, question);
        return;
    }
    Steps steps = question->answer->working;
    const Step *last = steps.items[ending.step];
    steps.count = ending.step + 1;
    steps.items = arena_copy(out->arena, steps.items, (size_t)steps.count * sizeof(Step *));
    steps.items[steps.count - 1] = shortened(out->arena, last, ending);
    write_clinging(out, formatter, steps);
    if (ending.kind == ENDS_IN_SENTENCE)
        out->length -= closing_length(out->arena, formatter, last, ending.last);
}

/* The working's way to the value, and then the answer's own sides, which may go on to a decimal. */
static Step *joined(Arena *arena, Ending ending, const Step *result)
{
    Claim claim = {ending.answer->kind, {ending.answer->relation.kind}};
    for (int i = 0; i < ending.way; i++)
        PUSH(arena, claim.relation.sides, ending.last->relation.sides.items[i]);
    for (int i = 1; i < ending.answer->relation.sides.count; i++)
        PUSH(arena, claim.relation.sides, ending.answer->relation.sides.items[i]);
    Step *step = NEW(arena, Step);
    step->layout = result->layout;
    EACH (own, result->claims)
        PUSH(arena, step->claims, own == ending.answer ? claim : *own);
    return step;
}

void write_box(Buffer *out, const Formatter *formatter, const Question *question)
{
    Ending ending = ending_of(out->arena, question);
    if (!runs_into_box(ending)) {
        write_answer(out, formatter, question);
        return;
    }
    write_step(out, formatter, joined(out->arena, ending, question->result.items[0]));
    Steps taken_in = steps_after(question->answer->working, ending.step);
    write_steps(out, formatter, taken_in.count ? taken_in : steps_after(question->result, 0));
    write_right_choice(out, formatter, question);
}
