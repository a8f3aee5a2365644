/* The fair rule for choices. If each wrong choice is one mistake away from the right one, that is their
 * centre, and can be guessed. So mistakes are crossed: right, A, B and both are the corners of a square. Many
 * such line-ups are tried, and those are kept that between them give no guesser an edge.
 *
 * Every constant here, and the order of the calls for random numbers, is part of the compatibility promise.
 */
#include "base/hash.h"
#include "base/random.h"
#include "choices/rules.h"

#include <math.h>
#include <stdlib.h>

enum {
    SMALL_SLIPS = 6, /* the variants of a slip that are always tried */
    FAVOURED = 9,    /* mistakes that line-ups are made of, unless more choices are wanted */
    TRIES = 96,
    NARROW_TRIES = 64, /* those with as few mistakes as can fill a line-up; the others have one more */
    ROUNDS = 3,        /* in which the shortlist is improved */
    EXCHANGES = 3,     /* of each line-up of the shortlist, in each round */
    LEEWAY = 12,       /* in characters */
    /* A mistake can turn a plain problem into one that would use up the whole allowance. */
    ATTEMPT_ALLOWANCE = WORK_ALLOWANCE / 30,
    USUAL_ALLOWANCE = WORK_ALLOWANCE / 4,
};

typedef struct {
    const Option *option;
    bool unlike;
    int turn; /* how many on the same side of the right one come before it */
    uint64_t lot;
} Single;

typedef struct {
    Grader *grader;
    const Offer *offer;
    const Option *right;
    Random random;
    int64_t spent, attempt_allowance;
    Lineup standing; /* the right one, and any that is in every line-up */
    LIST(Single) singles;
    int favoured;     /* how many of them, from the first, line-ups are made of */
    Lineup crossings; /* NULL for one that came to nothing */
    HashTable crossed, compared;
} Search;

static bool try_within_allowance(Search *search, GraderTask *task, void *data)
{
    Work *work = search->grader->work;
    int64_t start = work->spent = WORK_ALLOWANCE - search->attempt_allowance;
    bool done = grader_try(search->grader, task, data, NULL);
    search->spent += work->spent - start;
    work->spent = 0;
    return done;
}

static bool look_different(const Search *search, const Option *a, const Option *b)
{
    Magnitude right = search->right->sketch.value;
    return sketch_differs(&a->sketch, &b->sketch, right.symbolic ? 0 : fabs(right.re));
}

static void leave_if_same(Grader *grader, void *data)
{
    const Option **pair = data;
    if (meaning_same(grader, &pair[0]->meaning, &pair[1]->meaning, grader->goal->slack))
        work_leave(grader->work);
}

static bool differ(Search *search, const Option *a, const Option *b)
{
    enum { UNKNOWN, SAME, DIFFERENT };
    uint64_t pair = hash_mix((uintptr_t)a) + hash_mix((uintptr_t)b);
    int *known = hash_table_at(search->grader->arena, &search->compared, pair);
    if (*known == UNKNOWN)
        *known = look_different(search, a, b) &&
                         try_within_allowance(search, leave_if_same, (const Option *[]){a, b})
                     ? DIFFERENT
                     : SAME;
    return *known == DIFFERENT;
}

typedef struct {
    const Search *search;
    Lapses lapses;
    const Option *made;
} Making;

/* Of mistakes that give the same answer, the first is the one that is named, and one rather than two. */
static void make_wrong(Grader *grader, void *data)
{
    Making *making = data;
    const Search *search = making->search;
    Option option = option_of(grader, making->lapses);
    option.sketch = sketch_of(grader, &option.meaning);
    if (!look_different(search, &option, search->right))
        return;
    EACH (single, search->singles)
        if (!look_different(search, &option, single->option)) {
            making->made = making->lapses.count > 1 ? single->option : NULL;
            return;
        }
    Verdict verdict = option_verdict(grader, &option);
    if (option_is_wrong(&option, &verdict))
        making->made = arena_copy(grader->arena, &option, sizeof option);
}

/* NULL unless it is proved wrong. */
static const Option *wrong_option(Search *search, Lapses lapses)
{
    Making making = {search, lapses};
    bool needed = lapses.count == 1 && search->singles.count < search->offer->count;
    if (search->spent < (needed ? WORK_ALLOWANCE : USUAL_ALLOWANCE))
        try_within_allowance(search, make_wrong, &making);
    return making.made;
}

/* Single mistakes */

static int length_of(const Option *option)
{
    return option->sketch.length[SCRIPT_TYPESET];
}

/* Whether it has constants if the right one has, and is about as long. */
static bool looks_alike(const Option *option, const Option *right)
{
    int length = length_of(option), usual = length_of(right);
    bool as_free = (option->meaning.range.constants > 0) == (right->meaning.range.constants > 0);
    return right->sketch.words ||
           (as_free && 2 * length <= 3 * usual + 2 * LEEWAY && 2 * usual <= 3 * length + 2 * LEEWAY);
}

static void add_single(Search *search, const Mistake *mistake, int variant)
{
    Arena *arena = search->grader->arena;
    bool standing = mistake->rank == RANK_ALWAYS;
    if (standing && search->offer->solvable)
        return;
    const Option *option = wrong_option(search, (Lapses){{{mistake, variant}}, 1});
    uint64_t lot = hash_number(hash_string(search->offer->seed, mistake->name), (uint64_t)variant);
    if (option && standing)
        PUSH(arena, search->standing, option);
    else if (option)
        PUSH(arena, search->singles, (Single){option, !looks_alike(option, search->right), .lot = lot});
}

static int most_favoured(const Search *search)
{
    return search->offer->count > FAVOURED ? search->offer->count : FAVOURED;
}

static void find_singles(Search *search)
{
    Mistakes mistakes = grader_mistakes(search->grader);
    int most = 0;
    EACH (mistake, mistakes) {
        most = mistake->variants > most ? mistake->variants : most;
        for (int variant = 0; variant < mistake->variants && variant < SMALL_SLIPS; variant++)
            add_single(search, mistake, variant);
    }
    for (int variant = SMALL_SLIPS; variant < most && search->singles.count < most_favoured(search);
         variant++)
        EACH (mistake, mistakes)
            if (variant < mistake->variants)
                add_single(search, mistake, variant);
}

static int by_preference(const void *first, const void *second)
{
    const Single *a = first, *b = second;
    const Mistake *of_a = a->option->lapses.items[0].mistake, *of_b = b->option->lapses.items[0].mistake;
    if (a->unlike != b->unlike)
        return a->unlike - b->unlike;
    if (a->turn != b->turn)
        return a->turn - b->turn;
    if (of_a->rank != of_b->rank)
        return (int)of_a->rank - (int)of_b->rank;
    return a->lot != b->lot ? (a->lot > b->lot) - (a->lot < b->lot) : (of_a > of_b) - (of_a < of_b);
}

enum { SIDES = 3 * 3 };

/* Whether it is shorter than the right one, as long or longer, and the same for the size of its numbers. */
static int side_of(const Option *option, const Option *right)
{
    int length = length_of(option) - length_of(right);
    int64_t numbers = option->sketch.numbers - right->sketch.numbers;
    return 3 * ((length >= 0) + (length > 0)) + (numbers >= 0) + (numbers > 0);
}

/* Takes one from each side of the right one in turn, the best-known mistakes first. Those that are unlike it
 * only make up the number. */
static void favour_some(Search *search)
{
    Single *singles = search->singles.items;
    int count = search->singles.count, turns[SIDES] = {0}, kept = 0;
    qsort(singles, (size_t)count, sizeof *singles, by_preference);
    EACH (single, search->singles)
        single->turn = turns[side_of(single->option, search->right)]++;
    qsort(singles, (size_t)count, sizeof *singles, by_preference);
    while (kept < count && kept < (singles[kept].unlike ? search->offer->count : most_favoured(search)))
        kept++;
    search->favoured = kept;
}

/* Line-ups */

/* The two are made in the order of the family's list. NULL if that comes to nothing. */
static const Option *crossing_of(Search *search, const Option *a, const Option *b)
{
    Arena *arena = search->grader->arena;
    Lapse first = a->lapses.items[0], second = b->lapses.items[0];
    if (same_string(first.mistake->name, second.mistake->name))
        return NULL;
    int *known = hash_table_at(arena, &search->crossed, hash_mix((uintptr_t)a) + hash_mix((uintptr_t)b));
    if (!*known) {
        const Option *both =
            wrong_option(search, first.mistake < second.mistake ? (Lapses){{first, second}, 2}
                                                                : (Lapses){{second, first}, 2});
        bool shows_both = both && differ(search, both, a) && differ(search, both, b);
        PUSH(arena, search->crossings, shows_both ? both : NULL);
        *known = search->crossings.count;
    }
    return search->crossings.items[*known - 1];
}

static bool differs_from_all(Search *search, const Option *option, Lineup lineup)
{
    EACH (other, lineup)
        if (!differ(search, option, *other))
            return false;
    return true;
}

/* Draws `spread` mistakes, and fills the line-up from them and their crossings. It may fall short. */
static Lineup draw_lineup(Search *search, int spread)
{
    Arena *arena = search->grader->arena;
    const Single *singles = search->singles.items;
    random_shuffle(&search->random, search->singles.items, search->favoured, sizeof *singles);
    Lineup cells = {0}, lineup = {0};
    for (int i = 0; i < spread && i < search->favoured; i++) {
        PUSH(arena, cells, singles[i].option);
        for (int j = 0; j < i; j++) {
            const Option *both = crossing_of(search, singles[j].option, singles[i].option);
            if (both)
                PUSH(arena, cells, both);
        }
    }
    random_shuffle(&search->random, cells.items, cells.count, sizeof(Option *));
    EACH (option, search->standing)
        PUSH(arena, lineup, *option);
    EACH (cell, cells)
        if (lineup.count < search->offer->count && differs_from_all(search, *cell, lineup))
            PUSH(arena, lineup, *cell);
    return lineup;
}

/* More mistakes are drawn while line-ups fall short. Only the largest line-ups are kept. */
static Lineups draw_lineups(Search *search)
{
    Lineups found = {0};
    int wanted = search->offer->count, spread = 1;
    while (search->standing.count + spread * (spread + 1) / 2 < wanted)
        spread++;
    do {
        for (int try = 0; try < TRIES; try++) {
            Lineup lineup = draw_lineup(search, spread + (try >= NARROW_TRIES));
            if (found.count && lineup.count > found.items[0].count)
                found.count = 0;
            if (!found.count || lineup.count == found.items[0].count)
                PUSH(search->grader->arena, found, lineup);
        }
        spread += 2;
    } while (spread <= search->favoured && (found.items[0].count < wanted || found.count < TRIES / 4));
    return found;
}

/* Every wrong one that has been made, favoured or not, but for those that are unlike the right one. */
static Lineup substitutes_of(const Search *search)
{
    Lineup found = {0};
    EACH (single, search->singles)
        if (!single->unlike)
            PUSH(search->grader->arena, found, single->option);
    EACH (both, search->crossings)
        if (*both && (*both)->lapses.count > 1 && looks_alike(*both, search->right))
            PUSH(search->grader->arena, found, *both);
    return found;
}

/* Adds copies of the line-up that have a substitute in place of one wrong choice. */
static void add_exchanges(Search *search, Lineups *found, Lineup lineup, Lineup substitutes)
{
    Arena *arena = search->grader->arena;
    int fixed = search->standing.count;
    for (int try = 0; try < EXCHANGES && substitutes.count && lineup.count > fixed; try++) {
        int leaving = fixed + (int)random_below(&search->random, (uint64_t)(lineup.count - fixed));
        const Option *entering =
            substitutes.items[random_below(&search->random, (uint64_t)substitutes.count)];
        Lineup exchanged = {0};
        for (int i = 0; i < lineup.count; i++)
            if (i != leaving)
                PUSH(arena, exchanged, lineup.items[i]);
        if (entering == lineup.items[leaving] || !differs_from_all(search, entering, exchanged))
            continue;
        PUSH(arena, exchanged, entering);
        PUSH(arena, *found, exchanged);
    }
}

/* Some places are open to the right one in very few line-ups, as that of the longest is to D^2. Chance seldom
 * draws those, so they are reached by steps from the fairest so far. */
static Lineups fairest_shortlist(Search *search)
{
    Lineups drawn = draw_lineups(search);
    Shortlist *shortlist = shortlist_new(search->grader->arena, drawn.items[0].count);
    Lineups held = shortlist_improve(shortlist, drawn);
    Lineup substitutes = substitutes_of(search);
    for (int round = 0; round < ROUNDS; round++) {
        Lineups exchanges = {0};
        EACH (lineup, held)
            add_exchanges(search, &exchanges, *lineup, substitutes);
        held = shortlist_improve(shortlist, exchanges);
    }
    return held;
}

Lineups fair_lineups(Grader *grader, const Option *right, const Offer *offer)
{
    enum { TIMES_THE_RIGHT = 4 };
    int64_t allowance = ATTEMPT_ALLOWANCE + TIMES_THE_RIGHT * grader->work->spent;
    Search search = {grader, offer, right, {hash_mix(offer->seed)}, .attempt_allowance = allowance};
    PUSH(grader->arena, search.standing, right);
    find_singles(&search);
    if (search.singles.count)
        favour_some(&search);
    return fairest_shortlist(&search);
}
