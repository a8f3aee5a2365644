/* What the command line asked for, as a command receives it.
 *
 * The tables in flags.c and commands.c drive the reading, so a command sees only flags that it takes, the
 * right number of operands, and choices in the table's spelling. What was not given is zero. */
#ifndef ODESHEET_CLI_CALL_H
#define ODESHEET_CLI_CALL_H

#include "base/fault.h"

typedef struct {
    bool given;
    uint64_t value;
} Count;

typedef struct {
    Arena *arena;   /* lives until the faults are printed, so sources belong here */
    Faults *faults; /* printed when the command returns */
    Strings read;   /* the command adds each file that it reads or looks for, which --watch then watches */

    Texts operands;

    const char *output; /* "output" unless given */
    const char *templates, *roster, *only, *lang;
    const char *preamble, *draft, *topic;
    const char *format, *rule, *detail, *key_by, *engine;
    Strings docs, methods; /* without repeats */
    Count versions, sitting, seed, jobs, choices, draws, terms;
    bool pdf, html, docx, split, watch, trust, force, verify, list; /* --split sets `pdf` too */

    Text variable, step, until, answer, id_column;
    Texts assume, known, letters, ask, name_columns;
    const char *digits;
} Call;

/* The exit status is the greater of what a command returns and the status of its faults. */
typedef int CommandFunction(Call *call);

/* Runs the command on a fresh copy of the call, prints its faults, and does so again whenever a file that it
 * read changes. Only a signal ends it. */
_Noreturn void watch(const Call *call, CommandFunction *command);

/* One file each, and a row in commands.c. */
CommandFunction command_build, command_solve, command_grade, command_check, command_json, command_export,
    command_mark, command_import, command_new, command_package, command_templates, command_doctor;

#endif
