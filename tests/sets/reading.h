/* Reads sets and rosters from strings, and asserts what is said of them. */
#ifndef ODESHEET_TESTS_SETS_READING_H
#define ODESHEET_TESTS_SETS_READING_H

#include "base/texts.h"
#include "papers/paper.h"
#include "unit.h"

/* Holds all that one test reads, until reading_end, which is every test's teardown. */
extern Arena test_arena;

int reading_end(void **state);

#define READING_TEST(name) cmocka_unit_test_teardown(name, reading_end)

/* The faults so far as they would be printed. They are then forgotten. */
const char *take_report(void);
Faults *test_faults(void);

const Source *decoded(const char *name, const char *chars);

/* NULL if it is refused. Faults are left for take_report. */
const Roster *any_roster(const char *csv);

/* These fail the test on any fault, warnings included. */
const Set *sound_set(const char *yaml);
const Exercise *sound_exercise(const char *yaml);
const Roster *sound_roster(const char *csv);

/* Warnings are left for take_report. */
const PaperSet *dealt(const char *yaml, PaperOptions paper_options);

/* Problem `number` of a paper, counted from 0 through all its sections. */
Drawn drawn_at(const PaperSet *paper_set, int paper, int number);

/* Reads the set and deals one paper, which must be refused. Returns the report. */
const char *refusal_of(const char *yaml);

#endif
