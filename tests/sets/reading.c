#include "sets/reading.h"

#include "system/decode.h"

Arena test_arena;
static Faults faults;

int reading_end(void **state)
{
    (void)state;
    faults_free(&faults);
    arena_free(&test_arena);
    return 0;
}

Faults *test_faults(void)
{
    return &faults;
}

const char *take_report(void)
{
    Buffer out = {&test_arena};
    EACH (fault, faults.list)
        fault_describe(&out, fault);
    faults_free(&faults);
    return buffer_string(&out);
}

const Source *decoded(const char *name, const char *chars)
{
    const Source *source = source_decode(&test_arena, &faults, name, chars, strlen(chars));
    assert_non_null(source);
    return source;
}

const Set *sound_set(const char *yaml)
{
    Set *set = NEW(&test_arena, Set);
    bool sound = set_read(set, &test_arena, &faults, decoded("set.yaml", yaml), NULL);
    assert_string_equal(take_report(), "");
    assert_true(sound);
    return set;
}

const Exercise *sound_exercise(const char *yaml)
{
    return sound_set(yaml)->sections.items[0].exercises.items;
}

const Roster *any_roster(const char *csv)
{
    return roster_read(&test_arena, &faults, "roster.csv", csv, strlen(csv), &(RosterOptions){0});
}

const Roster *sound_roster(const char *csv)
{
    const Roster *roster = any_roster(csv);
    assert_string_equal(take_report(), "");
    assert_non_null(roster);
    return roster;
}

const PaperSet *dealt(const char *yaml, PaperOptions paper_options)
{
    const PaperSet *paper_set = paper_set_make(&test_arena, &faults, sound_set(yaml), &paper_options);
    if (!paper_set)
        fail_msg("%s", take_report());
    return paper_set;
}

Drawn drawn_at(const PaperSet *paper_set, int paper, int number)
{
    Sheet sheet = paper_sheet(&test_arena, &paper_set->papers.items[paper]);
    EACH (section, sheet) {
        if (number < section->slots.count)
            return paper_draw(&test_arena, &paper_set->papers.items[paper], section->slots.items[number]);
        number -= section->slots.count;
    }
    fail_msg("the paper has too few problems");
    return (Drawn){0};
}

const char *refusal_of(const char *yaml)
{
    Set set;
    if (set_read(&set, &test_arena, &faults, decoded("set.yaml", yaml), NULL) &&
        paper_set_make(&test_arena, &faults, &set, &(PaperOptions){0}))
        fail_msg("this was not refused:\n%s", yaml);
    assert_int_equal(faults.status, FAULT_INPUT);
    return take_report();
}
