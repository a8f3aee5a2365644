#define _DEFAULT_SOURCE
#include "context/spool.h"

#include "system/path.h"

#include <errno.h>
#include <stdlib.h>
#include <sys/mman.h>
#include <unistd.h>

enum { STREAM_BUFFER = 1 << 16, MOST_IN_MEMORY = 6 << 20 };

static bool fail(const Spool *spool)
{
    fault_add(spool->faults, FAULT_SYSTEM, (Span){0}, "cannot write in the output folder: %s",
              strerror(errno));
    return false;
}

/* The system hands it over as it is used. Many problems fill it, and then large pages are much cheaper. */
static char *reserve_memory(int pieces)
{
    enum { LARGE_PAGE = 2 << 20, MANY_PIECES = 500 };
    char *memory = aligned_alloc(LARGE_PAGE, MOST_IN_MEMORY);
    if (!memory)
        out_of_memory();
#ifdef MADV_HUGEPAGE
    if (pieces >= MANY_PIECES)
        madvise(memory, MOST_IN_MEMORY, MADV_HUGEPAGE);
#else
    (void)pieces;
#endif
    return memory;
}

bool spool_open(Spool *spool, Arena *arena, const char *folder, int capacity, Faults *faults)
{
    const char *path = path_join(arena, folder, ".spool");
    *spool = (Spool){
        .file = fopen(path, "w+b"), NEW_ARRAY(arena, SpoolPiece, capacity), .read_to = -1, .faults = faults};
    if (!spool->file)
        return fail(spool);
    spool->memory = reserve_memory(capacity);
    setvbuf(spool->file, arena_take(arena, STREAM_BUFFER), _IOFBF, STREAM_BUFFER);
    return unlink(path) == 0 || fail(spool);
}

bool spool_add(Spool *spool, const char *bytes, size_t length)
{
    if (spool->in_memory + length <= MOST_IN_MEMORY) {
        char *room = spool->memory + spool->in_memory;
        spool->pieces[spool->count++] =
            (SpoolPiece){length ? memcpy(room, bytes, length) : room, 0, (int64_t)length};
        spool->in_memory += length;
        return true;
    }
    spool->pieces[spool->count++] = (SpoolPiece){NULL, spool->size, spool->size + (int64_t)length};
    spool->size += (int64_t)length;
    return length == 0 || fwrite(bytes, 1, length, spool->file) == length || fail(spool);
}

void spool_repeat(Spool *spool, int index)
{
    spool->pieces[spool->count++] = spool->pieces[index];
}

bool spool_read(Spool *spool, int index, Buffer *out)
{
    if (!spool->file)
        return true;
    SpoolPiece piece = spool->pieces[index];
    size_t length = (size_t)(piece.end - piece.start);
    if (piece.bytes) {
        buffer_add_bytes(out, piece.bytes, length);
        return true;
    }
    if (piece.start != spool->read_to && fseeko(spool->file, (off_t)piece.start, SEEK_SET) != 0)
        return fail(spool);
    buffer_reserve(out, length);
    errno = EIO;
    if (fread(out->chars + out->length, 1, length, spool->file) != length)
        return fail(spool);
    out->length += length;
    spool->read_to = piece.end;
    return true;
}

void spool_close(Spool *spool)
{
    if (spool->file)
        fclose(spool->file);
    spool->file = NULL;
    free(spool->memory);
    spool->memory = NULL;
}
