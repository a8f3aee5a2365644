/* The pinned values here decide every draw. They may never change. */
#include "base/hash.h"
#include "base/random.h"
#include "unit.h"

#include <stdbool.h>

TEST(the_generator_gives_the_published_values_of_splitmix64)
{
    Random random = {1234567};
    assert_int_equal(random_next(&random), 6457827717110365317U);
    assert_int_equal(random_next(&random), 3203168211198807973U);
    assert_int_equal(random_next(&random), 9817491932198370423U);
}

TEST(hashes_and_permutations_are_pinned)
{
    assert_int_equal(hash_number(1, 2), 583880340377267059U);
    assert_int_equal(hash_string(0, "y'' + y = é"), 8508685836197346188U);
    assert_int_equal(random_permuted(7, 3, 1000), 953);
    assert_int_not_equal(hash_string(hash_string(0, "ab"), "c"), hash_string(hash_string(0, "a"), "bc"));
}

TEST(a_permutation_reaches_every_index_once)
{
    enum { MOST = 300 };
    for (int count = 1; count < MOST; count += 7) {
        bool seen[MOST] = {0};
        for (int index = 0; index < count; index++) {
            uint64_t image = random_permuted(5, (uint64_t)index, (uint64_t)count);
            assert_true(image < (uint64_t)count && !seen[image]);
            seen[image] = true;
        }
    }
}

TEST(shuffles_and_permutations_put_an_item_anywhere_equally_often)
{
    int shuffled[5] = {0}, permuted[5] = {0};
    for (uint64_t seed = 0; seed < 10000; seed++) {
        int items[] = {0, 1, 2, 3, 4};
        random_shuffle(&(Random){seed}, items, 5, sizeof *items);
        shuffled[items[0]]++;
        permuted[random_permuted(seed, 0, 5)]++;
    }
    for (int i = 0; i < 5; i++) {
        assert_in_range(shuffled[i], 1850, 2150);
        assert_in_range(permuted[i], 1850, 2150);
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(the_generator_gives_the_published_values_of_splitmix64),
        cmocka_unit_test(hashes_and_permutations_are_pinned),
        cmocka_unit_test(a_permutation_reaches_every_index_once),
        cmocka_unit_test(shuffles_and_permutations_put_an_item_anywhere_equally_often),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
