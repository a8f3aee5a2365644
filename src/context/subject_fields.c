#include "context/subject_fields.h"

#include "context/field.h"
#include "context/step_fields.h"
#include "solve/families.h"

#define SOLVED_FIELD(function, ...)                                                                          \
    FIELD(function, SubjectSource, source)                                                                   \
    {                                                                                                        \
        const Solved *solved = source->find(source->owner)->solved;                                          \
        const Formatter *formatter __attribute__((unused)) = source->formatter;                              \
        return solved ? (__VA_ARGS__) : value_absent();                                                      \
    }

static Value strings_value(Arena *arena, Strings strings)
{
    Value list = value_list(arena);
    EACH (string, strings)
        value_push(list, value_string(*string));
    return list;
}

static Value where_value(Arena *arena, const Formatter *formatter, const Solved *solved)
{
    Value list = value_list(arena);
    EACH (named, solved->where)
        value_push(list, OBJECT(arena, {"name", value_string(named->name)},
                                {"value", formula_value(arena, formatter, named->value)}));
    return list;
}

static Value derivations_value(Arena *arena, const Formatter *formatter, const Solved *solved)
{
    Value list = value_list(arena);
    EACH (derivation, solved->derivations)
        value_push(list, OBJECT(arena, {"method", value_string(derivation->method)},
                                {"particular", formula_value(arena, formatter, derivation->particular)},
                                {"effort", value_integer(derivation->effort)},
                                {"steps", steps_value(arena, formatter, derivation->steps)}));
    return list;
}

static Value fact_value(Arena *arena, const Formatter *formatter, const Fact *fact);

static Value records_value(Arena *arena, const Formatter *formatter, const Fact *fact)
{
    Value list = value_list(arena);
    EACH (record, fact->records) {
        Value object = value_object(arena);
        EACH (field, *record)
            value_set(object, field->name, fact_value(arena, formatter, field));
        value_push(list, object);
    }
    return list;
}

static Value fact_value(Arena *arena, const Formatter *formatter, const Fact *fact)
{
    switch (fact->kind) {
    case FACT_FORMULA:
        return formula_value(arena, formatter, fact->formula);
    case FACT_FORMULAS:
        return formulas_value(arena, formatter, fact->formulas);
    case FACT_RELATION:
        return relation_value(arena, formatter, fact->relation);
    case FACT_NUMBER:
        return value_integer(fact->number);
    case FACT_NULL:
        return value_none();
    case FACT_RECORDS:
        return records_value(arena, formatter, fact);
    case FACT_WORD:
        return value_string(fact->word);
    default:
        return strings_value(arena, fact->words);
    }
}

typedef struct {
    const SubjectSource *source;
    const char *name;
} WantedFact;

/* Absent where the equation's family has no fact of that name. */
FIELD(subject_fact, WantedFact, wanted)
{
    const Solved *solved = wanted->source->find(wanted->source->owner)->solved;
    const Fact *fact = solved ? solved_fact(solved, wanted->name) : NULL;
    return fact ? fact_value(arena, wanted->source->formatter, fact) : value_absent();
}

/* Absent where it has none. */
static Value definitions_value(Arena *arena, const Formatter *formatter, const Problem *problem)
{
    Relations lines = statement_lines(arena, &problem->statement, false);
    int count = problem->typed_definitions.count;
    return count ? relations_value(arena, formatter, (Relations){lines.items + lines.count - count, count})
                 : value_absent();
}

SOLVED_FIELD(subject_family, value_string(solved->family))
SOLVED_FIELD(subject_definitions, definitions_value(arena, formatter, solved->problem))
SOLVED_FIELD(subject_variable, value_string(solved->problem->statement.vocabulary.variable))
SOLVED_FIELD(subject_unknown, value_string(solved->problem->statement.vocabulary.unknown))
SOLVED_FIELD(subject_equation, relation_value(arena, formatter, &solved->problem->statement.equation))
SOLVED_FIELD(subject_conditions, relations_value(arena, formatter, solved->problem->statement.conditions))
SOLVED_FIELD(subject_where, where_value(arena, formatter, solved))
SOLVED_FIELD(subject_derivations, derivations_value(arena, formatter, solved))

static const Getter fields_before_facts[] = {
    {"family", subject_family},     {"variable", subject_variable},     {"unknown", subject_unknown},
    {"equation", subject_equation}, {"conditions", subject_conditions}, {"definitions", subject_definitions},
};

static const Getter fields_after_facts[] = {{"where", subject_where}, {"derivations", subject_derivations}};

/* In place, as each problem has sixty fields in each document. */
static inline void add_computed(Arena *arena, ValueObject *fields, const char *name, Compute *compute,
                                const void *data)
{
    ValueField *field = PUSH_ROOM(arena, *fields);
    field->name = name;
    field->value.kind = VALUE_COMPUTED;
    field->value.computed.compute = compute;
    field->value.computed.data = data;
}

void add_getters(Arena *arena, ValueObject *fields, const Getter *getters, int count, const void *data)
{
    for (int i = 0; i < count; i++)
        add_computed(arena, fields, getters[i].name, getters[i].compute, data);
}

void add_subject_fields(Arena *arena, ValueObject *fields, SubjectSource source)
{
    const SubjectSource *kept = arena_copy(arena, &source, sizeof source);
    Strings facts = all_facts();
    add_getters(arena, fields, fields_before_facts, COUNT_OF(fields_before_facts), kept);
    WantedFact *wanted = arena_take(arena, sizeof *wanted * (size_t)facts.count);
    for (int i = 0; i < facts.count; i++) {
        wanted[i] = (WantedFact){kept, facts.items[i]};
        add_computed(arena, fields, facts.items[i], subject_fact, &wanted[i]);
    }
    add_getters(arena, fields, fields_after_facts, COUNT_OF(fields_after_facts), kept);
}
