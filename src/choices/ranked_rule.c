/* The first rule for choices: the best-known mistakes, one to a choice. All of it decides the choices of
 * released seeds, and so is part of the compatibility promise. */
#include "base/hash.h"
#include "choices/rules.h"

#include <stdlib.h>

enum { SMALL_SLIPS = 4 };

typedef struct {
    const Mistake *mistake;
    int variant;
    uint64_t lot;
    bool tried, usable;
    Option option;
} Candidate;

typedef struct {
    int count;
    uint64_t seed;
    LIST(Candidate) candidates;
    Lineup chosen;
} Selection;

/* Among slips, the smallest come first. */
static int by_rank_then_lot(const void *first, const void *second)
{
    const Candidate *a = first, *b = second;
    int order = (int)a->mistake->rank - (int)b->mistake->rank;
    if (order == 0 && a->mistake->rank == RANK_SLIP)
        order = a->variant / SMALL_SLIPS - b->variant / SMALL_SLIPS;
    if (order == 0)
        order = (a->lot > b->lot) - (a->lot < b->lot);
    return order ? order : (a->mistake > b->mistake) - (a->mistake < b->mistake);
}

/* A lot depends on the mistake's name, so a new row in the table leaves most draws as they were. */
static void list_candidates(const Grader *grader, Selection *selection)
{
    Mistakes mistakes = grader_mistakes(grader);
    EACH (mistake, mistakes)
        for (int variant = 0; !mistake->later && variant < mistake->variants; variant++) {
            uint64_t lot = hash_number(hash_string(selection->seed, mistake->name), (uint64_t)variant);
            PUSH(grader->arena, selection->candidates, (Candidate){mistake, variant, lot});
        }
    qsort(selection->candidates.items, (size_t)selection->candidates.count, sizeof(Candidate),
          by_rank_then_lot);
}

static void try_candidate(Grader *grader, void *data)
{
    Candidate *candidate = data;
    candidate->option = option_of(grader, (Lapses){{{candidate->mistake, candidate->variant}}, 1});
    Verdict verdict = judge(grader, &candidate->option.choice.reply);
    candidate->usable = option_is_wrong(&candidate->option, &verdict);
}

typedef struct {
    const Selection *selection;
    const Option *candidate;
    bool distinct;
} Comparison;

static void compare_with_chosen(Grader *grader, void *data)
{
    Comparison *comparison = data;
    EACH (chosen, comparison->selection->chosen)
        if (meaning_same(grader, &(*chosen)->meaning, &comparison->candidate->meaning, grader->goal->slack))
            return;
    comparison->distinct = true;
}

/* Whether it has as many constants as the right one, and is about as long. */
static bool looks_alike(const Option *candidate, const Option *right)
{
    if (!candidate->choice.reply.value || !right->choice.reply.value)
        return true;
    enum { LEEWAY = 6 };
    int size = expr_size(candidate->choice.reply.value), usual = expr_size(right->choice.reply.value);
    bool as_free = (candidate->meaning.range.constants > 0) == (right->meaning.range.constants > 0);
    return as_free && 2 * size <= 3 * usual + 2 * LEEWAY && 2 * usual <= 3 * size + 2 * LEEWAY;
}

static void choose(Grader *grader, Selection *selection, bool alike_only)
{
    EACH (candidate, selection->candidates) {
        if (selection->chosen.count == selection->count)
            return;
        if (alike_only && candidate->variant >= SMALL_SLIPS)
            continue;
        if (!candidate->tried)
            grader_try(grader, try_candidate, candidate, NULL);
        candidate->tried = true;
        if (!candidate->usable ||
            (alike_only && !looks_alike(&candidate->option, selection->chosen.items[0])))
            continue;
        Comparison comparison = {selection, &candidate->option};
        grader_try(grader, compare_with_chosen, &comparison, NULL);
        candidate->usable = false;
        if (comparison.distinct)
            PUSH(grader->arena, selection->chosen, &candidate->option);
    }
}

Lineup ranked_lineup(Grader *grader, const Option *right, const Offer *offer)
{
    Selection selection = {offer->count, offer->seed};
    PUSH(grader->arena, selection.chosen, right);
    list_candidates(grader, &selection);
    choose(grader, &selection, true);
    choose(grader, &selection, false);
    return selection.chosen;
}
