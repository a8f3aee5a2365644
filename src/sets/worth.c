/* Points. Those of a bonus are kept apart from those that count towards a paper's total. */
#include "sets/set.h"

const char *points_string(Arena *arena, Points points)
{
    char *digits =
        arena_format(arena, "%lld.%03d", (long long)(points / ONE_POINT), (int)(points % ONE_POINT));
    size_t length = strlen(digits);
    while (digits[length - 1] == '0')
        length--;
    digits[length - (digits[length - 1] == '.')] = '\0';
    return digits;
}

Worth worth_of(Points points, bool bonus)
{
    return bonus ? (Worth){NO_POINTS, points} : (Worth){points, NO_POINTS};
}

static Points points_sum(Points a, Points b)
{
    return a == NO_POINTS ? b : b == NO_POINTS ? a : a + b;
}

Worth worth_sum(Worth a, Worth b)
{
    return (Worth){points_sum(a.counted, b.counted), points_sum(a.bonus, b.bonus)};
}

Worth problem_worth(const Settings *settings, Parts parts)
{
    if (!parts.count || parts.items[0].points == NO_POINTS)
        return worth_of(settings->points, settings->bonus);
    Worth worth = {NO_POINTS, NO_POINTS};
    EACH (part, parts)
        worth = worth_sum(worth, worth_of(part->points, part->bonus));
    return worth;
}
