/* The table of flags. It drives the reading of the command line and --help, and tests hold the manual and
 * the completions to it. */
#ifndef ODESHEET_CLI_FLAGS_H
#define ODESHEET_CLI_FLAGS_H

#include "cli/call.h"

/* Commands, as members of a set. */
enum {
    FOR_BUILD = 1 << 0,
    FOR_SOLVE = 1 << 1,
    FOR_GRADE = 1 << 2,
    FOR_CHECK = 1 << 3,
    FOR_JSON = 1 << 4,
    FOR_EXPORT = 1 << 5,
    FOR_NEW = 1 << 6,
    FOR_TEMPLATES = 1 << 7,
    FOR_MARK = 1 << 8,
    FOR_IMPORT = 1 << 9,
    FOR_PACKAGE = 1 << 10,
    FOR_DOCTOR = 1 << 11,
};

/* Each kind has its type of field in Call. */
typedef enum {
    FLAG_SWITCH, /* bool */
    FLAG_STRING, /* const char * */
    FLAG_LIST,   /* Strings: choices, split at commas; may be repeated */
    FLAG_COUNT,  /* Count */
    FLAG_TEXT,   /* Text */
    FLAG_TEXTS,  /* Texts: may be repeated */
} FlagKind;

typedef struct {
    const char *name;
    const char *value; /* what --help calls it */
    FlagKind kind;
    size_t field;
    unsigned commands;
    const char *help;
    const char *choices;            /* separated by spaces; NULL allows anything */
    Strings (*words)(Arena *arena); /* choices that the families have; a text is only offered them */
    const char *letter;             /* the short form */
    uint64_t least, most;
    bool required;
    bool spares_operands; /* with it, the command needs none */
    const char *needs;    /* a flag that must be given too */
    const char *implies;  /* a switch that it turns on */
} Flag;

/* A NULL name ends it. A name may have several rows, for different commands. */
extern const Flag flags[];

/* Its `choices` or its `words`. None if it has neither. */
Strings flag_choices(Arena *arena, const Flag *flag);

/* A bit for each row of the table. */
typedef uint64_t FlagSet;

#endif
