#include "draw/trials.h"

typedef struct {
    const Trials *plan;
    Work work;
    Draw draw;
} Trial;

static void try_serial(void *data)
{
    Trial *trial = data;
    const TrialRules *rules = trial->plan->rules;
    Posed posed = {0};
    rules->pose(trial->work.arena, trial->plan, trial->draw.serial, (Span){0}, &posed);
    if (!posed.equation.chars)
        return;
    DrawnEquation drawn = rules->appraisal->read(problem_read(&trial->work, &posed));
    if (!rules->suits || rules->suits(trial->plan, drawn))
        rules->appraisal->appraise(drawn.equation, trial->plan->nice, &trial->draw);
}

static Draw judge(void *plan, uint64_t serial)
{
    Arena arena = {0};
    Faults ignored = {0};
    Trial trial = {plan, {&arena, &ignored}, {serial}};
    bool nice = work_attempt(&trial.work, try_serial, &trial) && trial.draw.quality == DRAW_NICE;
    faults_free(&ignored);
    arena_free(&arena);
    return nice ? trial.draw : (Draw){serial};
}

DrawSource trials_source(void *plan)
{
    return (DrawSource){judge, plan, .patience = ((const Trials *)plan)->rules->patience};
}

void trials_explain(const void *plan, Span span, Faults *faults)
{
    explain_no_nice_draw(((const Trials *)plan)->nice, span, faults);
}

bool has_all_traits(const Appraisal *appraisal, DrawnEquation drawn, const Traits *traits)
{
    bool met[TRAIT_COUNT], all = true;
    appraisal->test(drawn.equation, traits, met);
    for (Trait trait = 0; trait < TRAIT_COUNT; trait++)
        all = all && met[trait];
    return all;
}

bool trait_is_sound(Faults *faults, const Traits *traits, Trait trait, bool sound, const char *reason)
{
    if (!sound && traits->of[trait] != UNSAID)
        fault_add(faults, FAULT_INPUT, traits->places[trait], "`%s` cannot hold here: %s",
                  trait_string(&faults->arena, trait, traits->of[trait]), reason);
    return sound || traits->of[trait] == UNSAID;
}

int random_nonzero(Random *random, int most)
{
    int size = random_between(random, 1, most);
    return random_between(random, 0, 1) ? size : -size;
}
