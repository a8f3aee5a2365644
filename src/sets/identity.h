/* What tells problems apart: their ids, the keys that their draws depend on, and the hashes behind
 * fingerprints. No release may change the last two for a set that it could read before. */
#ifndef ODESHEET_SETS_IDENTITY_H
#define ODESHEET_SETS_IDENTITY_H

#include "sets/reader.h"

/* Once `count` is known, as each of those problems has an id. */
void take_id(SetReader *reader, const Node *node, Exercise *exercise);

/* Adds a text to a hash, without its white space and with its quotes and dashes made plain. */
uint64_t hash_squeezed(uint64_t hash, const Text *text);

/* Fills in `content`, once all else is read. */
void hash_content(Exercise *exercise);

/* Fills in `key`, and the `key` and `count` of its parts' own exercises. */
void identify(SetReader *reader, Exercise *exercise);

#endif
