/* The printer runs after the verifier. So each line is printed, read back, and verified once more. */
#include "families/constant_coefficients/equations.h"
#include "formula/print.h"
#include "unit.h"

/* Names that carry primes or take an argument are functions, and all the others are letters. */
static void learn_names(Arena *arena, Vocabulary *vocabulary, const Expr *expr, bool is_function)
{
    Strings *names = is_function ? &vocabulary->functions : &vocabulary->letters;
    if (expr->kind == EXPR_NAME && !same_string(expr->text, vocabulary->variable) &&
        !same_string(expr->text, vocabulary->unknown))
        PUSH(arena, *names, expr->text);
    for (int i = 0; i < expr->count; i++)
        learn_names(arena, vocabulary, expr->parts[i],
                    i == 0 && (expr->kind == EXPR_DERIVATIVE || expr->kind == EXPR_AT));
}

/* On the page, an operator that acts on a number looks like a product. */
static const Expr *with_applications(Arena *arena, const Expr *expr, const char *variable)
{
    if (expr->kind != EXPR_SUM && expr->kind != EXPR_NEGATION && expr_mentions(expr, variable))
        return expr;
    if (expr->kind == EXPR_PRODUCT && expr->parts[0]->kind == EXPR_SUM &&
        expr_holds(expr->parts[0], EXPR_OPERATOR))
        return expr_binary(arena, EXPR_APPLY, expr->parts[0],
                           expr_product_of(arena, expr->parts + 1, expr->count - 1));
    Expr *copy = arena_copy(arena, expr, sizeof *expr + (size_t)expr->count * sizeof(const Expr *));
    for (int i = 0; i < expr->count; i++)
        copy->parts[i] = with_applications(arena, expr->parts[i], variable);
    return copy;
}

typedef struct {
    Asked *asked;
    PrintFormat format;
    const char *line;
} Trip;

static const Expr *read_back(Trip *trip, const Expr *expr)
{
    Arena *arena = &trip->asked->arena;
    Vocabulary vocabulary = trip->asked->solved->problem->statement.vocabulary;
    vocabulary.operator_letter = "D";
    vocabulary.functions = vocabulary.letters = (Strings){0};
    learn_names(arena, &vocabulary, expr, false);
    trip->line = printed(arena, expr, trip->format);
    Text text = text_named(arena, "line", trip->line);
    const Expr *read = read_expression(&trip->asked->work, &text, &vocabulary);
    return expr_holds(expr, EXPR_APPLY) ? with_applications(arena, read, vocabulary.variable) : read;
}

/* The reader has no notation for sequences and series, so only the terms before an ellipsis are read. */
static const Expr *read_side(Trip *trip, const Expr *side)
{
    if (expr_holds(side, EXPR_INDEXED))
        return side;
    if (!expr_holds(side, EXPR_ELLIPSIS))
        return read_back(trip, side);
    Arena *arena = &trip->asked->arena;
    if (side->kind != EXPR_SUM || side->parts[side->count - 1]->kind != EXPR_ELLIPSIS)
        return side;
    Exprs terms = {arena_copy(arena, side->parts, (size_t)side->count * sizeof(const Expr *)),
                   side->count - 1};
    return expr_plus(arena, read_back(trip, expr_sum(arena, terms)), side->parts[side->count - 1]);
}

/* A formula that is cited must stay the same tree as its definition, seen or not. */
static void replace_kept(const Solved *solved, const Expr *written, const Expr *read)
{
    EACH (step, solved->steps)
        EACH (claim, (*step)->claims)
            EACH (side, claim->relation.sides)
                if (*side == written && (claim->key || claim->kind == CLAIM_CITATION))
                    *side = read;
}

static void read_all_back(void *data)
{
    Trip *trip = data;
    EACH (step, trip->asked->solved->steps)
        EACH (claim, (*step)->claims)
            EACH (side, claim->relation.sides)
                if (!(*step)->hidden && !claim->hidden) {
                    const Expr *written = *side;
                    *side = read_side(trip, written);
                    replace_kept(trip->asked->solved, written, *side);
                }
}

static void go_round(PrintFormat format)
{
    for (int i = 0; i < varied_asking_count; i++) {
        Asking asking = varied_askings[i];
        asking.detail = DETAIL_FULL;
        Trip trip = {ask_for(asking), format};
        if (!work_attempt(&trip.asked->work, read_all_back, &trip))
            fail_msg("%s: %s", trip.line, first_fault(trip.asked));
        if (!still_verifies(trip.asked))
            fail_msg("%s: %s", asking.text, first_fault(trip.asked));
        asked_free(trip.asked);
    }
}

TEST(every_step_reads_back_from_latex)
{
    go_round(PRINT_LATEX);
}

TEST(every_step_reads_back_from_the_page)
{
    go_round(PRINT_PAGE);
}

TEST(every_step_reads_back_from_plain_text)
{
    go_round(PRINT_TEXT);
}

TEST(every_step_reads_back_from_the_terminal)
{
    go_round(PRINT_TERMINAL);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(every_step_reads_back_from_latex),
        cmocka_unit_test(every_step_reads_back_from_the_page),
        cmocka_unit_test(every_step_reads_back_from_plain_text),
        cmocka_unit_test(every_step_reads_back_from_the_terminal),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
