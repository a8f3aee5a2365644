#include "papers/draws.h"

#include "papers/allotment.h"
#include "papers/fill.h"
#include "papers/siblings.h"
#include "papers/sittings.h"
#include "papers/vary.h"
#include "solve/families.h"
#include "system/parallel.h"

enum { MOST_DRAWS = 5000000, MOST_FAILURES = 20 /* as each took a whole search */ };

struct Draws {
    Allotment **allotments; /* by a slot's index */
    Allotment ***of_parts;  /* likewise, and then by part */
};

/* A letter in a plot's range, a step, an ask or a part's equation is used too. */
static void warn_of_unused(Faults *faults, const Exercise *exercise, const Letters *letters, uint64_t unused)
{
    const Settings *settings = exercise->settings;
    bool elsewhere = settings->plot.to.chars || settings->step.chars || settings->until.chars ||
                     settings->ask.row->at_point;
    EACH (part, exercise->parts)
        elsewhere |= part->ask.row->at_point || part->own;
    for (int i = 0; i < letters->parameters.count && !elsewhere; i++) {
        const Text *name = &letters->parameters.items[i].letter->name;
        if (unused >> i & 1)
            fault_mend(
                faults,
                fault_add(faults, FAULT_WARNING, name->span, "nothing uses the letter `%s`", name->chars),
                "Use it in the equation, or as <<%s>> in a text.", name->chars);
    }
}

/* With the equation hidden, the key would answer numbers that the paper does not have. */
static void warn_of_unseen(Faults *faults, const Letters *letters, uint64_t unseen)
{
    for (int i = 0; i < letters->parameters.count; i++) {
        const Letter *letter = letters->parameters.items[i].letter;
        if (unseen >> i & 1 && letter->count > 1)
            fault_mend(faults,
                       fault_add(faults, FAULT_WARNING, letter->name.span,
                                 "`%s` varies, but the equation is hidden and no text gives its value",
                                 letter->name.chars),
                       "Write <<%s>> in the text.", letter->name.chars);
    }
}

static Pool open_pool(const DrawJob *job, DrawSource source)
{
    return pool_open(job->scratch, source, hash_number(job->paper_set->set->seed, job->exercise->key));
}

static bool deal_generated(const DrawJob *job, Allotment *allotment)
{
    const Variation *variation = job->exercise->variation;
    const ProblemGenerator *generator = generator_for(&variation->traits);
    allotment->generator = generator;
    allotment->plan =
        generator->plan(job->arena, job->faults, &variation->traits, job->exercise->settings->nice);
    if (!allotment->plan)
        return false;
    Pool pool = open_pool(job, generator->source(allotment->plan));
    if (pool.draws.count == 0)
        generator->explain(allotment->plan, variation->span, job->faults);
    return pool.draws.count && allotment_deal(allotment, &pool, job);
}

typedef struct {
    Work work;
    const Exercise *exercise;
    Letters *letters;
} Preparation;

static void prepare(void *data)
{
    Preparation *preparation = data;
    *preparation->letters = letters_read(&preparation->work, preparation->exercise->variation);
}

static bool deal_varied(const DrawJob *job, Allotment *allotment)
{
    const Exercise *exercise = job->exercise;
    Preparation preparation = {
        {job->arena, job->faults, exercise->variation->span}, exercise, &allotment->letters};
    bool read = work_attempt(&preparation.work, prepare, &preparation);
    Shown shown = {0};
    if (!read || !fill_check(job->scratch, job->faults, exercise, &allotment->letters, &shown))
        return false;
    Search search;
    search_start(&search, exercise, &allotment->letters,
                 exercise_undrawn(job->scratch, job->paper_set->set, exercise).request.posed);
    Pool pool = open_pool(job, search_source(&search));
    if (pool.draws.count)
        search.sought = pool.draws.items[0].quality;
    bool dealt = pool.draws.count && allotment_deal(allotment, &pool, job);
    search_explain(&search, &pool, job->faults);
    warn_of_unused(job->faults, exercise, &allotment->letters,
                   search.aside & ~(shown.anywhere | search.in_range));
    if (exercise->equation.chars && !exercise->settings->show_equation)
        warn_of_unseen(job->faults, &allotment->letters, ~search.aside & ~shown.to_student);
    search_end(&search);
    return dealt && (!shown.formulas ||
                     fill_check_draws(job->scratch, job->faults, exercise, &allotment->letters,
                                      allotment->dealt, job->paper_set->masters.count * exercise->count));
}

static Allotment *allot(const DrawJob *job)
{
    Allotment *allotment = NEW(job->arena, Allotment);
    allotment->span = job->exercise->variation->span;
    allotment->dealt = NEW_ARRAY(job->arena, Draw, job->paper_set->masters.count * job->exercise->count);
    bool dealt = (job->exercise->variation->generated ? deal_generated : deal_varied)(job, allotment);
    arena_reset(job->scratch);
    return dealt ? allotment : NULL;
}

/* The parts of a drill that come of one `count` share an allotment. NULL after a fault. */
static Allotment **allot_parts(DrawJob job)
{
    const Exercise *problem = job.exercise;
    Allotment **allotments = NEW_ARRAY(job.arena, Allotment *, problem->parts.count);
    Siblings siblings = {0};
    bool dealt = true;
    EACH (part, problem->parts) {
        if (part->own && !part->own->variation)
            siblings_note_fixed(&siblings, job.paper_set->set, part->own);
        if (part->own != problem->parts.items[0].own)
            job.siblings = &siblings;
    }
    for (int i = 0; dealt && i < problem->parts.count; i++) {
        job.exercise = problem->parts.items[i].own;
        if (job.exercise && job.exercise->variation) {
            allotments[i] = problem->parts.items[i].copy ? allotments[i - 1] : allot(&job);
            dealt = allotments[i] != NULL;
        }
    }
    arena_free(&siblings.arena);
    return dealt ? allotments : NULL;
}

/* How many draws one of the exercise's problems takes. */
static int draws_in(const Exercise *exercise)
{
    int count = exercise->variation != NULL;
    EACH (part, exercise->parts)
        count += part->own && part->own->variation;
    return count;
}

/* Also counts the slots. */
static bool is_within_limit(Faults *faults, const PaperSet *paper_set, int *slots)
{
    enum { PLAIN_PER_DRAW = 20 };
    int64_t varying = 0;
    EACH (section, paper_set->set->sections)
        EACH (exercise, section->exercises) {
            *slots += exercise->count;
            varying += (int64_t)draws_in(exercise) * exercise->count;
        }
    if (varying * paper_set->masters.count <= MOST_DRAWS &&
        (int64_t)*slots * paper_set->masters.count / PLAIN_PER_DRAW <= MOST_DRAWS)
        return true;
    fault_add(
        faults, FAULT_INPUT, (Span){0},
        "%d papers of %d problems are past the limit of %d million problems in all, %d million of them drawn",
        paper_set->masters.count, *slots, MOST_DRAWS / 1000000 * PLAIN_PER_DRAW, MOST_DRAWS / 1000000);
    return false;
}

typedef struct {
    const Exercise *exercise;
    int index;   /* of its first slot */
    Arena arena; /* for its allotments, where they are made on another thread */
} Turn;

typedef struct {
    DrawJob job; /* what all the exercises share */
    Draws *draws;
    LIST(Turn) turns;
    bool threaded;
    int failures;
} Dealing;

/* Returns the turn, or NULL after a fault. */
static void *deal_exercise(void *data, int place, Work *work)
{
    const Dealing *dealing = data;
    Turn *turn = &dealing->turns.items[place];
    const Exercise *exercise = turn->exercise;
    DrawJob job = dealing->job;
    job.arena = dealing->threaded ? &turn->arena : job.arena;
    job.scratch = work->arena;
    job.faults = work->faults;
    job.exercise = exercise;
    bool dealt = true;
    if (exercise->variation)
        dealt = (dealing->draws->allotments[turn->index] = allot(&job)) != NULL;
    if (draws_in(exercise) > (exercise->variation != NULL))
        dealt &= (dealing->draws->of_parts[turn->index] = allot_parts(job)) != NULL;
    return dealt ? turn : NULL;
}

static bool count_failure(void *data, int place, void *dealt)
{
    (void)place;
    Dealing *dealing = data;
    dealing->failures += !dealt;
    return dealing->failures < MOST_FAILURES;
}

/* Threads repay an arena for each exercise only where there are many papers. Sittings share their past. */
static const Draws *deal_sitting(DrawJob job, int slots, int threads)
{
    enum { MANY_PAPERS = 16, MOST_ARENAS = 1000 };
    Arena *arena = job.arena;
    Dealing dealing = {job, NEW(arena, Draws)};
    dealing.draws->allotments = NEW_ARRAY(arena, Allotment *, slots);
    dealing.draws->of_parts = NEW_ARRAY(arena, Allotment **, slots);
    int index = 0;
    EACH (section, job.paper_set->set->sections)
        EACH (exercise, section->exercises) {
            if (!has_drawn_letters(exercise))
                fill_warn_of_placeholders(job.faults, exercise);
            if (exercise_varies(exercise))
                PUSH(arena, dealing.turns, (Turn){exercise, index});
            index += exercise->count;
        }
    dealing.threaded = job.paper_set->sitting == 1 && job.paper_set->masters.count >= MANY_PAPERS &&
                       dealing.turns.count <= MOST_ARENAS;
    parallel_map(&(Parallel){dealing.turns.count, dealing.threaded ? threads : 1, &dealing, deal_exercise,
                             count_failure, number_end_thread, .faults = job.faults});
    EACH (turn, dealing.turns)
        arena_adopt(arena, &turn->arena);
    return dealing.failures ? NULL : dealing.draws;
}

/* What an earlier sitting has to report, the wanted one has too. */
const Draws *draws_deal(Arena *arena, Faults *faults, const PaperSet *paper_set, int threads)
{
    int slots = 0;
    if (!is_within_limit(faults, paper_set, &slots))
        return NULL;
    Past past = {0};
    for (int sitting = 1; sitting < paper_set->sitting; sitting++) {
        Arena scratch = {0};
        Faults ignored = {0};
        deal_sitting((DrawJob){&scratch, NULL, &ignored, paper_set, NULL, sitting, &past}, slots, threads);
        faults_free(&ignored);
        arena_free(&scratch);
    }
    const Draws *draws = deal_sitting(
        (DrawJob){arena, NULL, faults, paper_set, NULL, paper_set->sitting, &past}, slots, threads);
    arena_free(&past.arena);
    return draws;
}

static const Allotment *allotment_of(const Paper *paper, Slot slot)
{
    const Draws *draws = paper->paper_set->draws;
    return slot.part ? draws->of_parts[slot.index][slot.part - 1] : draws->allotments[slot.index - slot.copy];
}

static const Draw *draw_of(const Paper *paper, Slot slot)
{
    return &allotment_of(paper, slot)->dealt[paper->row * slot.exercise->count + slot.copy];
}

uint64_t draws_identity(const Paper *paper, Slot slot)
{
    return draw_of(paper, slot)->identity;
}

void draws_apply(Arena *arena, const Paper *paper, Slot slot, Drawn *drawn)
{
    const Allotment *allotment = allotment_of(paper, slot);
    const int64_t *choices = allotment_pose(arena, allotment, draw_of(paper, slot), &drawn->request.posed);
    if (choices)
        fill_drawn(arena, drawn, &allotment->letters, choices, paper->paper_set->decimal_comma);
}
