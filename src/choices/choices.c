#include "choices/choices.h"

#include "answer/ask.h"
#include "base/hash.h"
#include "base/random.h"
#include "choices/curve_choices.h"
#include "choices/rules.h"

typedef struct {
    Offer offer;
    Choices choices;
    const char *defect;
} Selection;

static Lineup fair_lineup(Grader *grader, Option *right, const Offer *offer)
{
    right->sketch = sketch_of(grader, &right->meaning);
    Lineups shortlist = fair_lineups(grader, right, offer);
    return shortlist.items[hash_number(offer->seed, 0) % (uint64_t)shortlist.count];
}

static void make_choices(Grader *grader, void *data)
{
    Selection *selection = data;
    const Offer *offer = &selection->offer;
    if (grader->answer->ask.row->pictured) {
        selection->choices = portrait_choices(grader, offer);
        return;
    }
    Option right = right_option(grader, &selection->defect);
    Lineup lineup = offer->fair ? fair_lineup(grader, &right, offer) : ranked_lineup(grader, &right, offer);
    random_shuffle(&(Random){offer->seed}, lineup.items, lineup.count, sizeof(Option *));
    EACH (option, lineup)
        PUSH(grader->arena, selection->choices, (*option)->choice);
}

static Choices selected(Work *work, const Solved *solved, const Answer *answer, Offer offer)
{
    Selection selection = {offer};
    grader_run(work, solved, answer, make_choices, &selection, NULL);
    if (selection.defect)
        fault_report(work->faults, FAULT_SELF_CHECK, work->place, SELF_CHECK_MEND,
                     "a self-check failed in the step `choices`: the right choice %s", selection.defect);
    return selection.choices;
}

/* A wrong answer in decimals may not be provably wrong to the digits given. One in fractions is. */
static Choices ranked_choices(Work *work, const Solved *solved, const Answer *answer, Offer offer)
{
    Choices choices = selected(work, solved, answer, offer);
    Field *field = solved->problem->field;
    if (choices.count == offer.count || !field->decimals)
        return choices;
    field->decimals = false;
    Choices exact = selected(work, solved, answer, offer);
    field->decimals = true;
    return exact.count > choices.count ? exact : choices;
}

/* Words have no looks to be fair about. Where the first rule finds nothing, no paper was ever printed by it,
 * so the fair rule may step in, with the memory that the first one used up. */
Choices choices_for(Work *work, const Solved *solved, const Answer *answer, Offer offer)
{
    if (answer->goal.curves)
        return curve_choices(work, solved, answer, offer);
    offer.fair &= answer->goal.kind != GOAL_WORDS;
    if (!offer.fair) {
        size_t before = work->arena->total;
        Choices choices = ranked_choices(work, solved, answer, offer);
        if (choices.count > 1)
            return choices;
        work->written_off += work->written_off ? 0 : work->arena->total - before;
        offer.fair = true;
    }
    return selected(work, solved, answer, offer);
}

typedef struct {
    Choices choices;
    bool guessable;
} Inspection;

static void inspect(Grader *grader, void *data)
{
    Inspection *inspection = data;
    Lineup lineup = {0};
    PUSH(grader->arena, lineup, NULL);
    EACH (choice, inspection->choices) {
        Option *option = NEW(grader->arena, Option);
        option->meaning = meaning_of(grader, &choice->reply);
        option->sketch = sketch_of(grader, &option->meaning);
        if (choice_is_right(choice))
            lineup.items[0] = option;
        else
            PUSH(grader->arena, lineup, option);
    }
    inspection->guessable = lineup.count > 2 && right_is_central(grader->arena, lineup);
}

bool choices_are_guessable(Work *work, const Solved *solved, const Answer *answer, Choices choices)
{
    Inspection inspection = {choices};
    grader_run(work, solved, answer, inspect, &inspection, NULL);
    return inspection.guessable;
}
