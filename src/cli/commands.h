/* The table of commands, and the reading of a command line by it. */
#ifndef ODESHEET_CLI_COMMANDS_H
#define ODESHEET_CLI_COMMANDS_H

#include "cli/flags.h"

typedef struct {
    const char *name;
    CommandFunction *run;
    unsigned member;      /* its FOR_ constant */
    const char *operands; /* as in the usage line: "..." allows one or more, and brackets allow none */
    const char *needs;    /* those that are needed, in words; NULL if it takes none */
    const char *summary;
    const char *examples; /* lines, each ending in a newline */
    bool takes_formulas;  /* its operands are an equation and its conditions */
} Command;

/* A NULL name ends it. */
extern const Command commands[];

/* Fills in the call from the arguments that follow the command's name. False, with faults, for a wrong
 * call. The call points into the arguments. */
bool arguments_read(Call *call, const Command *command, char **arguments);

/* The overview, if `command` is NULL. */
void help_print(Arena *arena, const Command *command);

#endif
