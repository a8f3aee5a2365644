#include "base/arena.h"
#include "unit.h"

TEST(an_arena_uses_the_storage_that_it_is_given_and_then_the_heap)
{
    uint64_t storage[4];
    Arena arena = ARENA_IN(storage);
    assert_ptr_equal(arena_take(&arena, 20), storage);
    assert_ptr_equal(arena_take(&arena, 8), &storage[3]);
    assert_int_equal(arena.total, 0);
    arena_take(&arena, 1);
    assert_int_not_equal(arena.total, 0);
    arena_free(&arena);
}

TEST(what_is_adopted_lasts_as_long_as_the_arena_that_took_it)
{
    Arena arena = {0}, other = {0};
    const char *own = arena_format(&arena, "own"), *adopted = arena_format(&other, "adopted");
    size_t total = arena.total + other.total;
    arena_adopt(&arena, &other);
    arena_free(&other);
    assert_int_equal(arena.total, total);
    arena_zeroed(&arena, 1000);
    assert_string_equal(own, "own");
    assert_string_equal(adopted, "adopted");
    arena_free(&arena);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(an_arena_uses_the_storage_that_it_is_given_and_then_the_heap),
        cmocka_unit_test(what_is_adopted_lasts_as_long_as_the_arena_that_took_it),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
