#include "system/scratch.h"

#include "unit.h"

#include <ftw.h>
#include <stdio.h>
#include <stdlib.h>

const char *scratch_make(Arena *arena)
{
    const char *temporary = getenv("TMPDIR");
    const char *folder = mkdtemp(arena_format(arena, "%s/odesheet é XXXXXX", temporary ? temporary : "/tmp"));
    assert_non_null(folder);
    return folder;
}

void scratch_write(const char *path, const char *text)
{
    FILE *file = fopen(path, "w");
    assert_true(file && fputs(text, file) >= 0 && fclose(file) == 0);
}

static int remove_entry(const char *path, const struct stat *status, int kind, struct FTW *walk)
{
    (void)status;
    (void)kind;
    (void)walk;
    return remove(path);
}

void scratch_remove(const char *folder)
{
    assert_int_equal(nftw(folder, remove_entry, 4, FTW_DEPTH | FTW_PHYS), 0);
}
