/* What an author may have meant by a word that is no ask, method or rule. */
#ifndef ODESHEET_SOLVE_NEAR_WORDS_H
#define ODESHEET_SOLVE_NEAR_WORDS_H

#include "base/arena.h"

/* "Did you mean ...?", with those of the known words that it is a book's name or a slip for, each between two
 * `quote`s. It also says where a word goes that is an ask, a method or a rule. NULL if nothing is near. */
const char *word_advice(Arena *arena, const char *typed, Strings known, char quote);

#endif
