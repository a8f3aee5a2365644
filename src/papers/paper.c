#include "papers/paper.h"

#include "papers/draws.h"
#include "papers/picks.h"
#include "sets/exercise.h"
#include "sets/variation.h"
#include "solve/families.h"

/* It differs between the rules, as the choices do, and so do fingerprints. */
static uint64_t choices_seed(const Paper *paper, Slot slot)
{
    return slot_seed(paper, slot,
                     paper->paper_set->set->draws == DRAWS_FAIR ? FOR_FAIR_CHOICES : FOR_CHOICES);
}

static void add_ask(Arena *arena, Request *request, Ask ask, int choices)
{
    ask.chosen = choices > 0;
    PUSH(arena, request->asks, ask);
}

/* The first `answer` that is given for the whole solution. */
static Text authors_solution(const Exercise *exercise)
{
    const char *word = usual_ask().row->word;
    EACH (part, exercise->parts)
        if (!part->own && part->ask_index != NOT_ASKED && same_string(part->ask.row->word, word) &&
            part->wording.answer.text.chars)
            return part->wording.answer.text;
    return same_string(exercise->settings->ask.row->word, word) ? exercise->wording->answer.text : (Text){0};
}

Drawn exercise_undrawn(Arena *arena, const Set *set, const Exercise *exercise)
{
    const Settings *settings = exercise->settings;
    Drawn drawn = {exercise->span, NULL, settings, *exercise->wording, exercise->parts};
    drawn.varies = exercise->variation != NULL;
    drawn.rule = set->draws;
    drawn.generated = drawn.varies && exercise->variation->generated;
    drawn.has_equation = exercise_has_equation(exercise);
    if (!drawn.has_equation)
        return drawn;
    drawn.request = (Request){
        .posed = {exercise->equation, exercise->conditions, settings->variable, settings->assume,
                  settings->letters, .form = exercise->form, exercise->known, authors_solution(exercise)},
        .methods = settings->methods,
        .rule = settings->rule,
        .detail = settings->detail,
        .verify = settings->verify,
        .names = set->names,
        .step = settings->step,
        .until = settings->until,
        .terms = settings->terms,
    };
    EACH (part, exercise->parts)
        if (!part->own && part->ask_index != NOT_ASKED)
            add_ask(arena, &drawn.request, part->ask, part->choices);
    if (exercise->parts.count == 0 && !drawn.wording.choices.list.count)
        add_ask(arena, &drawn.request, settings->ask, settings->choices);
    drawn.request.posed = request_posed(&drawn.request);
    return drawn;
}

static Slot slot_of_part(Slot slot, const Part *part)
{
    return (Slot){part->own, slot.copy + part->copy, slot.index - slot.copy,
                  (int)(part - slot.exercise->parts.items) + 1};
}

/* A part takes the values of its problem's `vary`, which has filled its texts already. */
static void draw_own_parts(Arena *arena, const Paper *paper, Slot slot, Drawn *drawn)
{
    for (int i = 0; i < slot.exercise->parts.count; i++) {
        const Part *part = &slot.exercise->parts.items[i];
        if (!part->own)
            continue;
        if (!drawn->own)
            drawn->own = NEW_ARRAY(arena, Drawn, drawn->parts.count);
        Drawn *own = &drawn->own[i];
        *own = paper_draw(arena, paper, slot_of_part(slot, part));
        if (has_drawn_letters(slot.exercise)) {
            own->wording = drawn->parts.items[i].wording;
            own->varies = true;
            if (own->request.posed.answer.chars)
                own->request.posed.answer = own->wording.answer.text;
        }
        if (has_drawn_letters(slot.exercise) && part->own->equation.chars)
            own->request.posed.givens = drawn->request.posed.givens;
    }
}

/* These are kept from the search for draws, which solves each one, so that they cannot change its outcome. */
static void add_presentation(Request *request, const Style *style)
{
    request->names.steady = style->steady;
    request->names.transient = style->transient;
    request->signed_phase = style->signed_phase;
    if (style->compact && !request->methods.count)
        request->methods = (MethodWords){{"shortest"}, 1, .shared = true};
}

Drawn paper_draw(Arena *arena, const Paper *paper, Slot slot)
{
    Drawn drawn = exercise_undrawn(arena, paper->paper_set->set, slot.exercise);
    drawn.id = exercise_id(arena, slot.exercise, slot.copy);
    drawn.seed = choices_seed(paper, slot);
    if (drawn.varies)
        draws_apply(arena, paper, slot, &drawn);
    add_presentation(&drawn.request, &paper->paper_set->set->style);
    draw_own_parts(arena, paper, slot, &drawn);
    return drawn;
}

Offer drawn_offer(const Drawn *drawn, const char *letter, int count)
{
    return (Offer){count, hash_string(drawn->seed, letter), drawn->rule == DRAWS_FAIR, drawn->generated};
}

bool exercise_has_choices(const Exercise *exercise)
{
    bool found = exercise->settings->choices > 0 || exercise->wording->choices.shuffled;
    EACH (part, exercise->parts)
        found |= part->choices > 0 || part->wording.choices.shuffled;
    return found;
}

uint64_t paper_hash(Arena *arena, const Paper *paper)
{
    uint64_t hash = (uint64_t)paper->paper_set->sitting - 1;
    Sheet sheet = paper_sheet(arena, paper);
    EACH (section, sheet)
        EACH (slot, section->slots) {
            hash = hash_number(hash, slot->exercise->content);
            if (slot->exercise->variation)
                hash = hash_number(hash, draws_identity(paper, *slot));
            EACH (part, slot->exercise->parts)
                if (part->own && part->own->variation)
                    hash = hash_number(hash, draws_identity(paper, slot_of_part(*slot, part)));
            if (exercise_has_choices(slot->exercise))
                hash = hash_number(hash, choices_seed(paper, *slot));
        }
    return hash;
}
