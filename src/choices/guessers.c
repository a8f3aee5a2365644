/* Every constant here decides choices, and so is part of the compatibility promise. */
#include "choices/guessers.h"

enum {
    SHORTLISTED = 24,
    REPEAT_PRICE = 8,
    WHOLE = 27720,  /* one place in an order; ties of up to twelve share it exactly */
    END_WEIGHT = 6, /* people pick the longest or the shortest more often than the second */
    INNER_WEIGHT = 5,
    SMALLEST_NUMBERS_WEIGHT = 9, /* problems are made to have answers with small numbers */
    WEIGHT_UNIT = 8,             /* of a place's weight times a guesser's */
};

typedef enum {
    BY_TYPESET_LENGTH,
    BY_PLAIN_LENGTH,
    BY_VALUE,
    BY_NUMBERS,
    BY_LIKENESS,
    BY_DISTANCE,
    BY_COMMON_STROKES,
    BY_COMMON_TERMS,
    BY_COMMON_PIECES,
    GUESSER_COUNT
} Guesser;

/* Those that tell much the same count for less. */
static const int guesser_weights[GUESSER_COUNT] = {
    [BY_TYPESET_LENGTH] = 4, [BY_PLAIN_LENGTH] = 4, [BY_VALUE] = 2,
    [BY_NUMBERS] = 6,        [BY_LIKENESS] = 5,     [BY_DISTANCE] = 1,
    [BY_COMMON_STROKES] = 3, [BY_COMMON_TERMS] = 1, [BY_COMMON_PIECES] = 5,
};

/* All but the value are whole numbers, so that sums are exact and ties are true ones. */
typedef struct {
    double by[GUESSER_COUNT];
} Scores;

static double share(int part, int whole)
{
    int64_t rounded = whole ? (int64_t)WHOLE * part / whole : 0;
    return (double)rounded;
}

static void compare(const Sketch *a, const Sketch *b, Scores *of_a, Scores *of_b)
{
    int strokes = bag_overlap(&a->strokes, &b->strokes), both = a->strokes.weight + b->strokes.weight;
    int terms = bag_overlap(&a->whole_terms, &b->whole_terms);
    for (int side = 0; side < 2; side++) {
        const Sketch *own = side ? b : a, *other = side ? a : b;
        double *score = (side ? of_b : of_a)->by;
        score[BY_LIKENESS] += share(strokes, both);
        score[BY_DISTANCE] += both - 2 * strokes;
        score[BY_COMMON_STROKES] += share(strokes, own->strokes.weight);
        score[BY_COMMON_TERMS] += share(terms, own->whole_terms.weight);
        score[BY_COMMON_PIECES] += share(bag_found_in(&own->pieces, &other->pieces), own->pieces.weight);
    }
}

static const Scores *scores_of(Arena *arena, Lineup lineup)
{
    Scores *scores = NEW_ARRAY(arena, Scores, lineup.count);
    for (int i = 0; i < lineup.count; i++) {
        const Sketch *sketch = &lineup.items[i]->sketch;
        scores[i] = (Scores){{sketch->length[SCRIPT_TYPESET], sketch->length[SCRIPT_PLAIN], sketch->value.re,
                              (double)sketch->numbers}};
        for (int j = 0; j < i; j++)
            compare(sketch, &lineup.items[j]->sketch, &scores[i], &scores[j]);
    }
    return scores;
}

/* The places in a guesser's order that the right one shares with its equals, from the lowest score up. */
typedef struct {
    int first, count;
} Places;

static Places places_of_right(const Scores *scores, int count, Guesser guesser)
{
    Places places = {0};
    for (int i = 0; i < count; i++) {
        places.first += scores[i].by[guesser] < scores[0].by[guesser];
        places.count += scores[i].by[guesser] == scores[0].by[guesser];
    }
    return places;
}

bool right_is_central(Arena *arena, Lineup lineup)
{
    return places_of_right(scores_of(arena, lineup), lineup.count, BY_LIKENESS).first == lineup.count - 1;
}

/* The right answer is the source of all the others, and as a rule the plainest. So where a sketch errs, the
 * right one is more often the most alike, the odd one out or the shortest than it seems, and those places are
 * aimed at less. So is the middle in likeness, which would take up what the two ends lose. */
static int allowance_for_error(Guesser guesser, int place, int count)
{
    enum { PERCENT = WHOLE / 100 };
    if (guesser == BY_LIKENESS && place == count - 1)
        return count <= 4 ? 2 * count * PERCENT : 60 * PERCENT / count;
    if (guesser == BY_LIKENESS && place == count / 2)
        return 2 * PERCENT;
    return place == 0 && (guesser <= BY_PLAIN_LENGTH || guesser == BY_LIKENESS) ? 2 * PERCENT : 0;
}

static int weight_of_place(Guesser guesser, int place, int count)
{
    if (guesser == BY_NUMBERS && place == 0)
        return SMALLEST_NUMBERS_WEIGHT;
    return place == 0 || place == count - 1 ? END_WEIGHT : INNER_WEIGHT;
}

/* For each place of each guesser's order: by how much the right one is there more than its fair share. */
static int64_t *bias_of(Arena *arena, Lineup lineup)
{
    const Scores *scores = scores_of(arena, lineup);
    int count = lineup.count;
    int64_t *bias = NEW_ARRAY(arena, int64_t, GUESSER_COUNT * count), *next = bias;
    for (Guesser guesser = 0; guesser < GUESSER_COUNT; guesser++) {
        Places places = places_of_right(scores, count, guesser);
        for (int place = 0; place < count; place++) {
            bool there = place >= places.first && place < places.first + places.count;
            int64_t excess = (there ? WHOLE / places.count : 0) - WHOLE / count;
            excess += allowance_for_error(guesser, place, count);
            *next++ =
                excess * guesser_weights[guesser] * weight_of_place(guesser, place, count) / WEIGHT_UNIT;
        }
    }
    return bias;
}

/* A line-up that could be in the shortlist. */
typedef struct {
    Lineup lineup;
    const int64_t *bias;
    int64_t price; /* grows with each time that it is in the shortlist */
} Row;

struct Shortlist {
    Arena *arena;
    int width; /* of a bias */
    LIST(Row) rows;
    int held[SHORTLISTED]; /* places among the rows */
    bool full;
    int64_t *sum; /* of the biases of those that are held */
};

Shortlist *shortlist_new(Arena *arena, int choices)
{
    int width = GUESSER_COUNT * choices;
    Shortlist shortlist = {arena, width, .sum = NEW_ARRAY(arena, int64_t, width)};
    return arena_copy(arena, &shortlist, sizeof shortlist);
}

/* The first of the rows that leaves the sum shortest, for its price. A place where the right one is too
 * seldom counts a quarter, as a guesser gains less by it. */
static int best_addition(const Shortlist *shortlist)
{
    int best = 0;
    int64_t least = INT64_MAX;
    EACH (row, shortlist->rows) {
        int64_t all = 0, excess = 0;
        for (int i = 0; i < shortlist->width; i++) {
            int64_t left = shortlist->sum[i] + row->bias[i], square = left * left;
            all += square;
            excess += (left > 0) * square;
        }
        int64_t cost = row->price + (all + 3 * excess) / 4;
        if (cost < least) {
            least = cost;
            best = (int)(row - shortlist->rows.items);
        }
    }
    return best;
}

/* With a sign of -1, takes it out again. */
static void count_in(Shortlist *shortlist, int index, int sign)
{
    Row *row = &shortlist->rows.items[index];
    for (int i = 0; i < shortlist->width; i++)
        shortlist->sum[i] += sign * row->bias[i];
    row->price += sign * (int64_t)REPEAT_PRICE * WHOLE * WHOLE;
}

/* Forgets the rows that are not held. */
static void discard_rest(Shortlist *shortlist)
{
    int kept = 0;
    for (int index = 0; index < shortlist->rows.count; index++) {
        if (!shortlist->rows.items[index].price)
            continue;
        for (int slot = 0; slot < SHORTLISTED; slot++)
            shortlist->held[slot] = shortlist->held[slot] == index ? kept : shortlist->held[slot];
        shortlist->rows.items[kept++] = shortlist->rows.items[index];
    }
    shortlist->rows.count = kept;
}

/* Each line-up is chosen to cancel the bias of the rest of the shortlist. Repeats cost extra, since a sketch
 * is only a likeness, and its errors average out over many line-ups. */
Lineups shortlist_improve(Shortlist *shortlist, Lineups offered)
{
    EACH (lineup, offered)
        PUSH(shortlist->arena, shortlist->rows, (Row){*lineup, bias_of(shortlist->arena, *lineup)});
    Lineups held = {0};
    for (int slot = 0; slot < SHORTLISTED; slot++) {
        if (shortlist->full)
            count_in(shortlist, shortlist->held[slot], -1);
        shortlist->held[slot] = best_addition(shortlist);
        count_in(shortlist, shortlist->held[slot], 1);
        PUSH(shortlist->arena, held, shortlist->rows.items[shortlist->held[slot]].lineup);
    }
    shortlist->full = true;
    discard_rest(shortlist);
    return held;
}
