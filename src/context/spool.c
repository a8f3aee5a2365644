#include "context/spool.h"

#include "system/path.h"

#include <errno.h>
#include <unistd.h>

enum { STREAM_BUFFER = 1 << 16, MOST_IN_MEMORY = 6 << 20 };

static bool fail(const Spool *spool)
{
    fault_add(spool->faults, FAULT_SYSTEM, (Span){0}, "cannot write in the output folder: %s",
              strerror(errno));
    return false;
}

bool spool_open(Spool *spool, Arena *arena, const char *folder, int capacity, Faults *faults)
{
    const char *path = path_join(arena, folder, ".spool");
    *spool = (Spool){
        .file = fopen(path, "w+b"), NEW_ARRAY(arena, SpoolPiece, capacity), .read_to = -1, .faults = faults};
    if (!spool->file)
        return fail(spool);
    setvbuf(spool->file, arena_take(arena, STREAM_BUFFER), _IOFBF, STREAM_BUFFER);
    return unlink(path) == 0 || fail(spool);
}

bool spool_add(Spool *spool, const char *bytes, size_t length)
{
    if (spool->memory.total + length <= MOST_IN_MEMORY) {
        spool->pieces[spool->count++] =
            (SpoolPiece){arena_copy(&spool->memory, bytes, length), 0, (int64_t)length};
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
    arena_free(&spool->memory);
}
