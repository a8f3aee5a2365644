#include "families/constant_coefficients/equations.h"

const Asking varied_askings[] = {
    {"y'' - 2y' - 3y = 3x e^(3x), y(0) = 2, y'(0) = 5", .verify = true},
    {"y'' + 3y' = 3x^2 + 2x + 3"},
    {"(D^2 + 2)y = 4x sin 2x + (x^2 - 2x) e^(-3x) cos 2x"},
    {"x'' - 2x' + 2x = t^2 e^(2t) sin(3t + 5)"},
    {"y'' + 4y = 3 cos 2x + 5 sin 2x + sinh(3x)", .asks = "annihilator homogeneous trial particular"},
    {"y'' - 9y = 5x cosh 2x, y(0) = 2, y'(0) = 3"},
    {"y'' = 3x + 5 sin 2x"},
    {"y''' - 6y'' + 12y' - 8y = 5e^(2x)"},
    {"2y'' = 7 - 3y' + 4y + 3^x"},
    {"y^(4) + 4y'' + 2y = 0"},
    {"y'' + 3y' + y = 2e^(3ix)"},
    {"y''' = 5y"},
    {"y^(4) - 10y''' + 35y'' - 50y' + 24y = 0"},
    {"2y''' - 3y'' - 11y' + 6y = 0"},
    {"y''' - 3y'' - 4y' + 12y = 0"},
    {"y^(6) = 64y"},
    {"y^(5) - 13y''' + 36y' = 0"},
    {"y^(4) + 64y = 0"},
    {"y^(4) - 4y''' + 14y'' - 20y' + 25y = 0"},
    {"y^(4) + 2y''' + 8y'' + 6y' + 15y = 0"},
    {"2x'' + 3x' + 8x = 5 cos 2t", "equation", .model = {"spring"}},
    {"3q'' + 6q' + 12q = 0", "equation", .model = {"RLC", "L = 0.5"}},
    {"L i' + R i = 12", "equation"},
    {"x'' + 2p x' + w^2 x = 0, x(0) = a, x'(0) = 0", .assumption = "p > w"},
    {"y'' = k^2 y, y(0) = 0, y(L) = 3"},
    {"x'' + 25x = 3 cos 4t, x(0) = 0, x'(0) = 0"},
    {"y'' - 3y = 4x sin^2 x + 6^x"},
    {"y''' + 2y' + 5y = 3, y(0) = 2, y'(0) = 3, y''(0) = 4"},
    {"y'' + 4y = 3, y(0) = 2, y(pi) = 2"},
    {"y' = 0, y(0) = 2", SERIES},
    {"y'' + 4y = 3, y(0) = 2, y(pi) = 5"},
    {"y'' - 9y = 0, y(0) + 2y'(0) = 3, y(2) = 4", .asks = "equation solution"},
    {"m x'' + k x = F cos(w t), x(0) = a, x'(0) = 0"},
    {"m x'' + c x' + k x = 0", .assumption = "c^2 < 4 m k"},
    {"2x'' + 4x' + 10x = 0, x(0) = -1, x'(0) = 0",
     "equation damping period frequency amplitude-phase x'(pi/4)"},
    {"x'' + 2x' + 5x = 3 + cos t + e^(-3t), x(0) = 1, x'(0) = 0",
     "steady-state amplitude-phase transient x(2)"},
    {"x'' + 4x = 0, x(1) = 1, x'(1) = -3", "damping frequency amplitude-phase"},
    {"x'' + 4x = 3cos t, x(0) = 0, x'(0) = 2", "amplitude-phase"},
    {"x'' + 6x' + 9x = sin 3t + 2cos t", "damping steady-state transient"},
    {"m x'' + c x' + k x = F cos(w t)", "damping period steady-state amplitude-phase",
     .assumption = "c^2 < 4m k"},
    {"y''' + y' + y = 1, y(0) = 2, y'(0) = 0, y''(0) = 0", "y(2) y'(0)"},
    {"y'' - 4y' + 4y = 3x e^(2x) + 5 sin(2x + 3)", .asks = "trial solution", UNDETERMINED("multiplicity")},
    {"y''' + 4y' = 3x + 5 cos 2x", UNDETERMINED("substitute")},
    {"y'' - 4y' + 4y = 3x e^(2x) + 7", UNDETERMINED("compare")},
    {"y'' + 9y = 2 sin 3x", UNDETERMINED("atom-list")},
    {"y''' - 2y'' = 3x^2 + 5 cos 2x", UNDETERMINED("cross-out")},
    {"y'' - 4y' + 4y = 3x^2 e^(2x) + 5 cos 2x", UNDETERMINED("shortcut")},
    {"y'' + 3y' + 2y = 2x + 3, y(0) = -2, y'(0) = 0", SERIES},
    {"2y' - 6y = 5e^(2x) + x, y(2) = 3", SERIES},
    {"y'' + 4y = 0, y(3) = 2, y'(3) = 0", SERIES},
    {"y'' + 2y = 2x^2 + 2, y(3) = 9, y'(3) = 6", SERIES},
    {"y^(5) = 2y', y(0) = 2, y'(0) = 3, y''(0) = 0, y'''(0) = 0, y^(4)(0) = 0", SERIES},
};

const int varied_asking_count = COUNT_OF(varied_askings);

const char *random_equation(Arena *arena, Random *random)
{
    static const char *const factors[] = {"D", "(D - 1)", "(2D + 1)", "(D^2 + 4)", "(D^2 - 2D + 5)"};
    static const char *const atoms[] = {"", "e^x", "e^(-x/2)", "sin 2x", "e^x cos(2x + 1)", "e^(2i x)"};
    Buffer out = {arena};
    for (int i = (int)random_below(random, 3); i >= 0; i--)
        buffer_format(&out, "%s^%d ", factors[random_below(random, COUNT_OF(factors))],
                      1 + (int)random_below(random, 2));
    buffer_add(&out, "y = ");
    for (int i = (int)random_below(random, 3); i >= 0; i--) {
        int weight = 1 + (int)random_below(random, 9), power = (int)random_below(random, 3);
        buffer_format(&out, "%d x^%d %s%s", weight, power, atoms[random_below(random, COUNT_OF(atoms))],
                      i ? " + " : "");
    }
    return buffer_string(&out);
}
