/* The first sitting's versions take the pool from its start. A later one's go backwards from a fixed place in
 * it, so that they avoid the first even where that had more versions. A student tries draws in an order of
 * their own, so that another student's coming or going seldom changes the paper. */
#include "papers/sittings.h"

#include "sets/variation.h"

enum { WINDOW = 256, SAMPLE_TRIES = 32 };

/* From best to worst. */
typedef enum { NEW_DRAW, OLD_ANSWER, OLD_DRAW, OWN_OLD_DRAW, ON_THIS_PAPER } Staleness;

typedef struct {
    Draw draw;
    uint64_t answer; /* a mark of its answers under the fair rule, and else of the draw */
} Candidate;

typedef struct {
    const Stock *stock;
    LIST(Candidate) candidates; /* all different; enough for every sitting, or else all that there are */
    int next;                   /* where the versions go on */
    HashTable uses;             /* in this sitting */
    bool ran_out;
} Redeal;

/* An equation is the same whichever problem drew it, but mere letters are their problem's own. */
static uint64_t draw_mark(const DrawJob *job, const Draw *draw)
{
    return exercise_has_equation(job->exercise) ? draw->identity
                                                : hash_number(job->exercise->key, draw->identity);
}

static Candidate candidate_of(const Stock *stock, Draw draw)
{
    if (!stock->distinct)
        return (Candidate){draw, draw_mark(stock->job, &draw)};
    Arena scratch = {0};
    Examiner examiner = stock->distinct->examiner;
    uint64_t answers = examiner.solve(examiner.data, &scratch, &draw).whole;
    arena_free(&scratch);
    return (Candidate){draw, hash_number(stock->job->exercise->key, answers)};
}

static int *first_sitting(const DrawJob *job, uint64_t mark)
{
    return hash_table_at(&job->past->arena, &job->past->dealt, mark);
}

static bool is_old(const DrawJob *job, uint64_t mark)
{
    int first = *first_sitting(job, mark);
    return first && first < job->sitting;
}

static Draw sample(const Stock *stock, uint64_t key)
{
    Draw draw;
    if (stock->distinct)
        distinct_sample(stock->distinct, key, 1, &draw);
    else
        pool_sample(stock->pool, key, 1, &draw);
    return draw;
}

/* An old draw is not solved for its answer, as it will be turned down anyway. */
static Candidate sample_try(const Stock *stock, uint64_t key, int try)
{
    key = hash_number(hash_number(key, (uint64_t)stock->job->sitting), (uint64_t)try);
    Draw draw = sample(stock, key);
    return is_old(stock->job, draw_mark(stock->job, &draw)) ? (Candidate){draw} : candidate_of(stock, draw);
}

static Staleness staleness_of(const DrawJob *job, uint64_t paper_key, const Candidate *candidate)
{
    uint64_t mark = draw_mark(job, &candidate->draw);
    return is_old(job, hash_number(mark, paper_key)) ? OWN_OLD_DRAW
           : is_old(job, mark)                       ? OLD_DRAW
           : is_old(job, candidate->answer)          ? OLD_ANSWER
                                                     : NEW_DRAW;
}

void sitting_sample(void *stock, uint64_t key, Draw *draw)
{
    const DrawJob *job = ((const Stock *)stock)->job;
    *draw = sample(stock, key);
    for (int try = 0; job->sitting > 1 && try < SAMPLE_TRIES; try++) {
        Candidate found = sample_try(stock, key, try);
        if (staleness_of(job, key, &found) == NEW_DRAW) {
            *draw = found.draw;
            return;
        }
    }
}

static void list_candidates(Redeal *redeal)
{
    const Stock *stock = redeal->stock;
    const DrawJob *job = stock->job;
    int size = WINDOW + job->sitting * job->paper_set->masters.count * job->exercise->count;
    Draw *draws = stock->distinct ? NEW_ARRAY(job->scratch, Draw, size) : NULL;
    if (stock->distinct) {
        size = distinct_deal(stock->distinct, size, draws);
    } else {
        pool_extend(stock->pool, size);
        size = size < stock->pool->draws.count ? size : stock->pool->draws.count;
        draws = stock->pool->draws.items;
    }
    /* Draws that repeat an answer stay at the end. */
    int window = stock->distinct ? stock->distinct->fresh.count : size;
    window = window < WINDOW ? window : WINDOW;
    for (int i = 0; i < size; i++)
        PUSH(job->scratch, redeal->candidates, candidate_of(stock, draws[i < window ? window - 1 - i : i]));
}

static int *uses_of(Redeal *redeal, uint64_t mark)
{
    return hash_table_at(redeal->stock->job->scratch, &redeal->uses, mark);
}

static int *copies_on(Redeal *redeal, const Paper *master, const Candidate *candidate)
{
    return uses_of(redeal, ~hash_number(draw_mark(redeal->stock->job, &candidate->draw), master->key));
}

/* Versions avoid each other's answers, and a student only their own. */
static int *answer_uses(Redeal *redeal, const Paper *master, const Candidate *candidate)
{
    return uses_of(redeal, master->student ? hash_number(candidate->answer, master->key) : candidate->answer);
}

/* Staleness comes first: a repeat within a sitting gives nothing away. */
static int64_t cost_of(Redeal *redeal, const Paper *master, const Candidate *candidate)
{
    int64_t staleness = *copies_on(redeal, master, candidate)
                            ? ON_THIS_PAPER
                            : staleness_of(redeal->stock->job, master->key, candidate);
    return (staleness << 32) + *answer_uses(redeal, master, candidate);
}

/* The first of the cheapest. Once none is free, a window's worth is enough to choose from. */
static Candidate cheapest(Redeal *redeal, const Paper *master)
{
    int count = redeal->candidates.count, reach = WINDOW + redeal->stock->job->exercise->count;
    int start = master->student ? (int)(master->key % WINDOW) : redeal->next;
    int64_t least = INT64_MAX;
    Candidate best = {0};
    for (int i = 0; i < count && least > 0 && !(redeal->ran_out && i >= reach); i++) {
        int place = (start + i) % count;
        int64_t cost = cost_of(redeal, master, &redeal->candidates.items[place]);
        if (cost < least) {
            least = cost;
            best = redeal->candidates.items[place];
            redeal->next = place + 1;
        }
    }
    redeal->ran_out |= least > 0;
    return best;
}

static Candidate choose(Redeal *redeal, const Paper *master, int copy)
{
    for (int try = 0; master->student && try < SAMPLE_TRIES; try++) {
        Candidate found = sample_try(redeal->stock, hash_number(master->key, (uint64_t)copy), try);
        if (cost_of(redeal, master, &found) == 0)
            return found;
    }
    if (!redeal->candidates.count)
        list_candidates(redeal);
    return cheapest(redeal, master);
}

static void warn_of_running_out(const DrawJob *job, const char *outcome)
{
    fault_report(
        job->faults, FAULT_WARNING, job->exercise->variation->span,
        "Wider ranges would change the earlier sittings too, so put a new problem in a copy of the set.",
        "the draws run out in sitting %d, so %s", job->sitting, outcome);
}

void sitting_deal(const Stock *stock, Draw *dealt)
{
    const DrawJob *job = stock->job;
    Redeal redeal = {stock};
    bool repeated = false;
    EACH (master, job->paper_set->masters)
        for (int copy = 0; copy < job->exercise->count; copy++) {
            Candidate chosen = choose(&redeal, master, copy);
            repeated |= (*answer_uses(&redeal, master, &chosen))++ &&
                        staleness_of(job, master->key, &chosen) == NEW_DRAW;
            ++*copies_on(&redeal, master, &chosen);
            *dealt++ = chosen.draw;
        }
    if (repeated)
        warn_of_running_out(job, "some of its own repeat");
}

void sitting_close(const Stock *stock, const Draw *dealt)
{
    static const char *const outcomes[] = {[OLD_ANSWER] = "it repeats an earlier answer",
                                           [OLD_DRAW] = "it repeats an earlier problem",
                                           [OWN_OLD_DRAW] = "a paper repeats its own earlier problem"};
    const DrawJob *job = stock->job;
    Staleness worst = NEW_DRAW;
    EACH (master, job->paper_set->masters)
        for (int copy = 0; copy < job->exercise->count; copy++) {
            Candidate chosen = candidate_of(stock, *dealt++);
            Staleness staleness = staleness_of(job, master->key, &chosen);
            worst = staleness > worst ? staleness : worst;
            uint64_t mark = draw_mark(job, &chosen.draw);
            const uint64_t marks[] = {mark, hash_number(mark, master->key), chosen.answer};
            for (int i = 0; i < COUNT_OF(marks); i++)
                if (!*first_sitting(job, marks[i]))
                    *first_sitting(job, marks[i]) = job->sitting;
        }
    if (worst != NEW_DRAW)
        warn_of_running_out(job, outcomes[worst]);
}
