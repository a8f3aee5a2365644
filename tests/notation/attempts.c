#include "notation/attempts.h"

#include "formula/print.h"
#include "unit.h"

#include <stdio.h>

typedef struct {
    Work work;
    Text text;
    Vocabulary vocabulary;
    Attempt attempt;
    StatementForm form;
} Task;

static void take_statement(void *data)
{
    Task *task = data;
    task->attempt.statement =
        read_subject(&task->work, task->form, &task->text, (Texts){0}, NULL, task->vocabulary.letters);
}

static void take_relation(void *data)
{
    Task *task = data;
    task->attempt.relation = read_relation(&task->work, &task->text, &task->vocabulary);
}

static Attempt run(Arena *arena, const char *typed, Vocabulary vocabulary, void (*take)(void *data),
                   StatementForm form)
{
    Faults faults = {0};
    Task task = {{arena, &faults}, text_named(arena, "typed", typed), vocabulary, {.warnings = ""}, form};
    work_attempt(&task.work, take, &task);
    EACH (fault, faults.list) {
        const char *message = arena_format(arena, "%s\n%s", fault->message, fault->mend);
        if (fault->kind == FAULT_WARNING) {
            task.attempt.warnings = arena_format(arena, "%s%s\n", task.attempt.warnings, message);
        } else {
            task.attempt.refusal = message;
            task.attempt.place = fault->span;
        }
    }
    faults_free(&faults);
    return task.attempt;
}

Attempt attempt_statement(Arena *arena, const char *typed)
{
    return run(arena, typed, (Vocabulary){0}, take_statement, FORM_EQUATION);
}

Attempt attempt_subject(Arena *arena, const char *typed, StatementForm form)
{
    return run(arena, typed, (Vocabulary){0}, take_statement, form);
}

Attempt attempt_with_names(Arena *arena, const char *typed, const char *names)
{
    Vocabulary vocabulary = {0};
    for (size_t length; (length = strcspn(names, " ")) > 0; names += length + (names[length] == ' '))
        PUSH(arena, vocabulary.letters, arena_string(arena, names, length));
    return run(arena, typed, vocabulary, take_statement, FORM_EQUATION);
}

Attempt attempt_answer(Arena *arena, const char *typed, const Statement *problem)
{
    return run(arena, typed, problem->vocabulary, take_relation, FORM_EQUATION);
}

Attempt attempt_relation(Arena *arena, const char *typed)
{
    const char *functions[] = {"p"};
    return run(arena, typed, (Vocabulary){"y", "x", "D", {functions, 1, 1}}, take_relation, FORM_EQUATION);
}

static void add_relations(Buffer *out, const Relation *relations, int count)
{
    for (int i = 0; i < count; i++) {
        buffer_add(out, out->length ? ", " : "");
        print_relation(out, &relations[i], &(PrintStyle){PRINT_TEXT});
    }
}

const char *attempt_outcome(Arena *arena, const Attempt *attempt)
{
    if (attempt->refusal)
        return attempt->refusal;
    Buffer out = {arena};
    const Statement *statement = &attempt->statement;
    if (statement->equations.count)
        add_relations(&out, statement->equations.items, statement->equations.count);
    else
        add_relations(&out, attempt->relation.sides.count ? &attempt->relation : &statement->equation, 1);
    add_relations(&out, statement->definitions.items, statement->definitions.count);
    add_relations(&out, &statement->periodicity, statement->periodicity.sides.count > 0);
    add_relations(&out, statement->conditions.items, statement->conditions.count);
    return buffer_string(&out);
}

static bool row_holds(Arena *arena, const Row *row, const Attempt *attempt)
{
    const char *outcome = attempt_outcome(arena, attempt);
    bool holds = !row->reading ? attempt->refusal && strstr(outcome, row->message)
                               : same_string(outcome, row->reading) &&
                                     (row->message ? strstr(attempt->warnings, row->message) != NULL
                                                   : !*attempt->warnings);
    if (!holds)
        fprintf(stderr, "%s\n  should give %s [%s]\n  but gives %s [%s]\n", row->typed,
                row->reading ? row->reading : "a refusal", row->message ? row->message : "", outcome,
                attempt->warnings);
    return holds;
}

void assert_rows(const Row *rows, int count, const char *problem)
{
    Arena arena = {0};
    Statement statement = problem ? attempt_statement(&arena, problem).statement : (Statement){0};
    int failing = 0;
    for (const Row *row = rows; row < rows + count; row++) {
        Attempt attempt =
            problem ? attempt_answer(&arena, row->typed, &statement) : attempt_statement(&arena, row->typed);
        failing += !row_holds(&arena, row, &attempt);
    }
    arena_free(&arena);
    assert_int_equal(failing, 0);
}
