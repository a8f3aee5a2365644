/* Portraits to choose from. They come in pairs, each with its arrows reversed beside it, so that the right
 * one is no more like the others than any of them is. */
#include "base/random.h"
#include "choices/rules.h"
#include "number/approximate.h"

/* Whether their arrows differ by more than 40° somewhere. */
static bool look_different(Field *field, const Portrait *a, const Portrait *b)
{
    static const int points[][2] = {{1, 0}, {0, 1}, {1, 1}, {1, -1}, {2, 1}, {1, 2}, {2, -1}, {1, -2}};
    const double squared_cosine = 0.587;
    double m[2][4];
    for (int i = 0; i < 8; i++)
        m[i / 4][i % 4] = scalar_to_double(field, (i / 4 ? b : a)->matrix[i % 4]);
    for (int i = 0; i < COUNT_OF(points); i++) {
        double x[2], y[2];
        for (int k = 0; k < 2; k++) {
            x[k] = m[k][0] * points[i][0] + m[k][1] * points[i][1];
            y[k] = m[k][2] * points[i][0] + m[k][3] * points[i][1];
        }
        double dot = x[0] * x[1] + y[0] * y[1];
        if (dot < 0 || dot * dot < squared_cosine * (x[0] * x[0] + y[0] * y[0]) * (x[1] * x[1] + y[1] * y[1]))
            return true;
    }
    return false;
}

static void add_if_new(Grader *grader, Choices *choices, Lapses lapses)
{
    Reply reply = grader_attempt(grader, lapses);
    EACH (choice, *choices)
        if (!look_different(grader->field, choice->reply.portrait, reply.portrait))
            return;
    Choice choice = {reply, reply.portrait->description};
    for (int i = 0; i < lapses.count; i++)
        PUSH(grader->arena, choice.mistakes, lapses.items[i].mistake->name);
    PUSH(grader->arena, *choices, choice);
}

Choices portrait_choices(Grader *grader, const Offer *offer)
{
    Mistakes mistakes = grader_mistakes(grader);
    Random random = {offer->seed};
    Lapse reversal = {mistakes.items};
    Choices choices = {0};
    random_shuffle(&random, mistakes.items + 1, mistakes.count - 1, sizeof *mistakes.items);
    add_if_new(grader, &choices, (Lapses){.count = 0});
    add_if_new(grader, &choices, (Lapses){{reversal}, 1});
    for (int i = 1; i < mistakes.count && choices.count < offer->count; i++) {
        add_if_new(grader, &choices, (Lapses){{{&mistakes.items[i]}}, 1});
        add_if_new(grader, &choices, (Lapses){{{&mistakes.items[i]}, reversal}, 2});
    }
    random_shuffle(&random, choices.items + 1, choices.count - 1, sizeof *choices.items);
    choices.count = choices.count < offer->count ? choices.count : offer->count;
    random_shuffle(&random, choices.items, choices.count, sizeof *choices.items);
    return choices;
}
