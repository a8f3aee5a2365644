#include "choices/curve_choices.h"

#include "answer/curves.h"
#include "base/random.h"
#include "grading/curves.h"

typedef struct {
    Lapses lapses;
    Reply reply;
} Attempt;

static void attempt(Grader *grader, void *data)
{
    Attempt *own = data;
    own->reply = grader_attempt(grader, own->lapses);
}

static bool is_offered(Choices choices, const Relation *line)
{
    EACH (choice, choices) {
        Exprs sides = choice->reply.equations.items[0].sides;
        if (expr_same(sides.items[0], line->sides.items[0]) &&
            expr_same(sides.items[1], line->sides.items[1]))
            return true;
    }
    return false;
}

static bool offer_attempt(Grader *grader, Choices *choices, Lapses lapses)
{
    Attempt own = {lapses};
    bool made = grader_try_afresh(grader, attempt, &own, NULL);
    if (!made || !own.reply.equations.count || is_offered(*choices, own.reply.equations.items))
        return false;
    Verdict verdict = judge_curves(grader->work, grader->solved, grader->answer, own.reply.equations);
    if (verdict.finding != (lapses.count ? FOUND_WRONG : FOUND_RIGHT) || verdict.nearly)
        return false;
    Choice choice = {own.reply, reply_step(grader->arena, grader->goal, &own.reply)};
    for (int i = 0; i < lapses.count; i++)
        if (!strings_hold(choice.mistakes, lapses.items[i].mistake->name))
            PUSH(grader->arena, choice.mistakes, lapses.items[i].mistake->name);
    PUSH(grader->arena, *choices, choice);
    return true;
}

/* The first pair is always offered, and a seed picks among the others. */
static Choices rival_choices(Arena *arena, Rivals rivals, Offer offer)
{
    Random random = {offer.seed};
    Choices choices = {0};
    int later = rivals.count - 2, first = later > 2 ? 2 * random_between(&random, 0, later / 2 - 1) : 0;
    for (int i = 0; i < rivals.count && i < offer.count; i++) {
        const Rival *rival = rivals.items + (i < 2 ? i : 2 + (first + i - 2) % later);
        PUSH(arena, choices,
             (Choice){
                 {.value = rival->slope, .words = rival->slope ? NULL : ""}, rival->shown, rival->mistakes});
    }
    random_shuffle(&random, choices.items, choices.count, sizeof(Choice));
    return choices;
}

/* Every second mistake is also made together with the one before it, so that the right answer is a corner of
 * a square, and not the one that all the others are most like. */
Choices curve_choices(Work *work, const Solved *solved, const Answer *answer, Offer offer)
{
    if (answer->goal.curves->wanted != CURVES_SOLUTIONS)
        return rival_choices(work->arena, answer->goal.curves->rivals, offer);
    Grader grader = grader_of(work, solved, answer);
    Random random = {offer.seed};
    Choices choices = {0};
    offer_attempt(&grader, &choices, (Lapses){.count = 0});
    Mistakes mistakes = choices.count ? grader_mistakes(&grader) : (Mistakes){0};
    Lapse waiting = {0};
    for (Rank rank = RANK_ALWAYS; rank <= RANK_SLIP; rank++)
        EACH (mistake, mistakes) {
            int first = mistake->rank == rank ? random_between(&random, 0, mistake->variants - 1) : 0;
            for (int i = 0; mistake->rank == rank && i < mistake->variants && choices.count < offer.count;
                 i++) {
                Lapse lapse = {mistake, (first + i) % mistake->variants};
                if (!offer_attempt(&grader, &choices, (Lapses){{lapse}, 1}))
                    continue;
                bool paired = waiting.mistake && choices.count < offer.count &&
                              offer_attempt(&grader, &choices, (Lapses){{waiting, lapse}, 2});
                waiting = paired ? (Lapse){0} : lapse;
            }
        }
    random_shuffle(&random, choices.items, choices.count, sizeof(Choice));
    return choices;
}
