#include "context/spool.h"
#include "system/scratch.h"
#include "unit.h"

enum { PIECES = 300, LONGEST = 100000 };

/* Short ones come between long ones, so that some still fit in memory after others have gone to disk. */
static Buffer piece_numbered(Arena *arena, int number)
{
    Buffer piece = {arena};
    size_t length = (size_t)(number % 3 ? LONGEST - number : number);
    memset(buffer_extend(&piece, length), number, length);
    return piece;
}

static void assert_piece(Arena *arena, Spool *spool, int index, int number)
{
    Buffer read = {arena}, expected = piece_numbered(arena, number);
    assert_true(spool_read(spool, index, &read));
    assert_int_equal(read.length, expected.length);
    assert_true(memcmp(buffer_string(&read), buffer_string(&expected), read.length) == 0);
}

TEST(a_large_job_goes_to_disk_and_comes_back_in_any_order)
{
    Arena arena = {0};
    Faults faults = {0};
    Spool spool;
    const char *folder = scratch_make(&arena);
    assert_true(spool_open(&spool, &arena, folder, PIECES + 2, &faults));
    for (int i = 0; i < PIECES; i++) {
        Buffer piece = piece_numbered(&arena, i);
        assert_true(spool_add(&spool, piece.chars, piece.length));
    }
    spool_repeat(&spool, 1);
    spool_repeat(&spool, PIECES - 1);
    assert_true(spool.in_memory < (size_t)spool.size);
    for (int i = 0; i < PIECES; i++)
        assert_piece(&arena, &spool, 7 * i % PIECES, 7 * i % PIECES);
    assert_piece(&arena, &spool, PIECES, 1);
    assert_piece(&arena, &spool, PIECES + 1, PIECES - 1);
    spool_close(&spool);
    scratch_remove(folder);
    arena_free(&arena);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_large_job_goes_to_disk_and_comes_back_in_any_order),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
