/* Holds the finished problems of one document until it is put together: the first few megabytes in memory,
 * and the rest on disk.
 *
 * So memory does not grow with the job, and a problem that several papers share is made once. Pieces are
 * added in order, and then read in any order. A spool belongs to one thread. */
#ifndef ODESHEET_CONTEXT_SPOOL_H
#define ODESHEET_CONTEXT_SPOOL_H

#include "base/fault.h"

typedef struct {
    const char *bytes; /* NULL for a piece on disk */
    int64_t start, end;
} SpoolPiece;

typedef struct {
    char *memory;
    size_t in_memory; /* bytes of that in use */
    FILE *file;
    SpoolPiece *pieces;
    int count;
    int64_t size;    /* of the file */
    int64_t read_to; /* where the last read ended, or -1 */
    Faults *faults;
} Spool;

/* Each call that fails adds a fault and returns false. The file has no name, so nothing is left behind. */
bool spool_open(Spool *spool, Arena *arena, const char *folder, int capacity, Faults *faults);
bool spool_add(Spool *spool, const char *bytes, size_t length);

/* Adds an earlier piece again, which takes no room. */
void spool_repeat(Spool *spool, int index);

/* Appends a piece to `out`. In a zeroed spool every piece is empty. */
bool spool_read(Spool *spool, int index, Buffer *out);

/* Takes a zeroed spool too. */
void spool_close(Spool *spool);

#endif
