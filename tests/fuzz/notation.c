/* Reads the input as an equation, a function, a transform or a formula, prints what was read in every format,
 * and reads that back. An equation is also solved by every method and rendered. */
#include "document/rendering.h"
#include "formula/print.h"
#include "fuzz/target.h"
#include "notation/read.h"
#include "technique/particular/methods.h"

typedef struct {
    Work work;
    Text text;
    Vocabulary vocabulary;
    Relations relations;
    StatementForm form;
} Trial;

static void check_spans(const Expr *expr)
{
    Span span = expr_span(expr);
    if (!span.source || span.start > span.end || span.end > span.source->length)
        abort();
    for (int i = 0; i < expr->count; i++)
        check_spans(expr->parts[i]);
}

static void take_statement(void *data)
{
    Trial *trial = data;
    Statement statement =
        read_subject(&trial->work, trial->form, &trial->text, (Texts){0}, NULL, (Strings){0});
    trial->vocabulary = statement.vocabulary;
    trial->relations = statement.conditions;
    PUSH(trial->work.arena, trial->relations, statement.equation);
}

static void take_relation(void *data)
{
    Trial *trial = data;
    PUSH(trial->work.arena, trial->relations, read_relation(&trial->work, &trial->text, &trial->vocabulary));
}

static void print_and_read_back(const Trial *trial, const Relation *relation)
{
    EACH (side, relation->sides)
        check_spans(*side);
    for (PrintFormat format = PRINT_LATEX; format <= PRINT_TERMINAL; format++) {
        Buffer out = {trial->work.arena};
        print_relation(&out, relation, &(PrintStyle){format});
        Trial again = {trial->work, text_named(out.arena, "printed", buffer_string(&out)), trial->vocabulary};
        if (work_attempt(&again.work, take_relation, &again) &&
            again.relations.items[0].sides.count != relation->sides.count)
            abort();
    }
}

int LLVMFuzzerTestOneInput(const uint8_t *bytes, size_t size)
{
    Arena arena = {0};
    Faults faults = {0};
    Trial trial = {{&arena, &faults}, typed_text(&arena, bytes, size), {"y", "x"}};
    Request request = {
        {trial.text},
        .methods = {{"long-division", "oliveira", "annihilator", "undetermined"}, 4, .shared = true},
        .rule = rule_words[size % RULE_COUNT],
        .detail = DETAIL_FULL,
        .verify = true};
    Settings settings = {.show_equation = true, .points = NO_POINTS};
    if (work_attempt(&trial.work, take_statement, &trial)) {
        solve_and_render((Drawn){trial.text.span, .settings = &settings, .parts = {0}, true, request});
    } else {
        trial.form = memchr(bytes, 't', size) ? FORM_FUNCTION : FORM_TRANSFORM;
        if (!work_attempt(&trial.work, take_statement, &trial))
            work_attempt(&trial.work, take_relation, &trial);
    }
    EACH (relation, trial.relations)
        print_and_read_back(&trial, relation);
    describe_and_free(&arena, &faults);
    arena_free(&arena);
    return 0;
}
