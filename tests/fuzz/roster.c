/* Reads a roster with and without chosen columns, and passes each student through the escapers. */
#include "roster/roster.h"
#include "fuzz/target.h"
#include "markup/escape.h"

static void write_value(Buffer *out, const Text *value)
{
    if (value->length == 0 || value->length != strlen(value->chars) ||
        value->span.end > value->span.source->length)
        abort();
    escape_latex(out, value->chars, value->length);
    escape_csv(out, value->chars, value->length);
}

static void read_with(const char *bytes, size_t size, const RosterOptions *options)
{
    Arena arena = {0};
    Faults faults = {0};
    Buffer out = {&arena};
    const Roster *roster = roster_read(&arena, &faults, "roster.csv", bytes, size, options);
    if ((roster != NULL) == (faults.status != FAULT_WARNING))
        abort();
    for (int i = 0; roster && i < roster->students.count; i++) {
        write_value(&out, &roster->students.items[i].id);
        write_value(&out, &roster->students.items[i].name);
    }
    describe_and_free(&arena, &faults);
    arena_free(&arena);
}

int LLVMFuzzerTestOneInput(const uint8_t *bytes, size_t size)
{
    Text numbers = {"3,1", 3}, heading = {"Who", 3};
    read_with((const char *)bytes, size, &(RosterOptions){0});
    read_with((const char *)bytes, size, &(RosterOptions){"2", {&numbers, 1}});
    read_with((const char *)bytes, size, &(RosterOptions){NULL, {&heading, 1}});
    return 0;
}
