/* What is pasted from other programs. */
#include "base/texts.h"
#include "notation/attempts.h"
#include "unit.h"

TEST(sympy_is_read)
{
    static const Row ROWS[] = {
        {"eq = y(x).diff(x, 2) + y(x)", "y'' + y = 0"},
        {"y.diff(x) + y = x", "y' + y = x"},
        {"Eq(y.diff(x,2) + y.diff(x), sin(x))", "y'' + y' = sin(x)"},
        {"f(x).diff(x, x) - f(x) = exp(x)", "f'' - f = exp(x)"},
        {"Eq(Derivative(y(x), (x, 2)) + y(x)/4, Rational(1,2)*x**2)", "y'' + y/4 = 1/2*x^2"},
        {"sp.Eq(y(t).diff(t).diff(t), S(1)/2 + sp.exp(-t) + E**(2*t))", "y'' = 1/2 + exp(-t) + exp(2*t)"},
        {"dsolve(y(x).diff(x) - y(x), y(x))", "y' - y = 0"},
        {"dsolve(Eq(f(x).diff(x,2), -f(x)), f(x), ics={f(0): 1, f(x).diff(x).subs(x, 0): 2})",
         "f'' = -f, f(0) = 1, f'(0) = 2"},
        {"dsolve(y.diff(x) - y, y, hint='1st_linear', ics={y.subs({x: 1}): 1e-3}).rhs",
         "y' - y = 0, y(1) = 0.0010"},
        {"Eq(y(x).diff(x, 2), 0), ics={Subs(Derivative(y(x), x), x, 0): 3}", "y'' = 0, y'(0) = 3"},
        {"from sympy import *\nt = symbols(\"t\")\ny = Function(\"y\")\node = Eq(y(t).diff(t), 2) # "
         "growth\nics = {}\ndsolve(ode, func=y(t), ics=ics)",
         "y' = 2"},
        {">>> t, kp = symbols('t kp', positive=True)\n>>> dsolve(y(t).diff(t) + kp*y(t))", "y' + kp*y = 0"},
        {"Eq(L*i(t).diff(t) + R*i(t), E)", "L*i' + R*i = E"},
        {"Eq(S(t).diff(t), S(t)), S(0) = 1", "S' = S, S(0) = 1"},
        {"Eq(y(x).diff(x), -k*(y(x) - T_room))", "y' = -k*(y - T_room)"},
        {"dsolve(y(x).diff(x) - y(x), y(x), ics={y(oo): 0})", NULL, "infinity"},
        {"dsolve(y(x).diff(x) - y(x), y(x), n=6)", NULL, "`n=6` is no condition"},
    };
    assert_rows(ROWS, COUNT_OF(ROWS), NULL);
}

TEST(sage_and_maxima_are_read)
{
    static const Row ROWS[] = {
        {"desolve(diff(y,x) + y - 1, y, ics=[10,2])", "y' + y - 1 = 0, y(10) = 2"},
        {"desolve(diff(y,x,2) == x, y, [0,1,2])", "y'' = x, y(0) = 1, y'(0) = 2"},
        {"desolve(y.diff(x,2) + y == 0, dvar=y, ivar=x, ics=[0,1,pi/2,4])",
         "y'' + y = 0, y(0) = 1, y(pi/2) = 4"},
        {"desolve_laplace(diff(y,x,3) == 0, y, ics=[0,1,2,3])", "y''' = 0, y(0) = 1, y'(0) = 2, y''(0) = 3"},
        {"sage: t = var('t')\nsage: x = function('x')(t)\nsage: de = diff(x,t) + x == e^(-t)\nsage: "
         "desolve(de, [x,t])",
         "x' + x = exp(-t)"},
        {"D[0, 0](y)(x) + D[0](y)(x) == 0", "y'' + y' = 0"},
        {"desolve(diff(y,x) == y, y, ics=[1])", NULL, "the argument `1` cannot be read"},
        {"'diff(y, x, 2) + y = 0;", "y'' + y = 0"},
        {"eq: 'diff(y,x,2) + 3*'diff(y,x) = %e^-x/2 + %pi$", "y'' + 3*y' = exp(-x)/2 + pi"},
        {"ode2('diff(y,t,2) + 'diff(y,t) = 0, y, t);", "y'' + y' = 0"},
        {"ic2(ode2('diff(y,x,2) + y = 0, y, x), x=0, y=2, 'diff(y,x)=1);",
         "y'' + y = 0, y(0) = 2, y'(0) = 1"},
        {"(%i1) eq: 'diff(y,x,2) = y;\n(%i2) ode2(eq, y, x);\n(%i3) bc2(%, x=0, y=2, x=2, y=-1);",
         "y'' = y, y(0) = 2, y(2) = -1"},
        {"atvalue(f(x), x=0, 1)$ atvalue('diff(f(x),x), x=0, 2)$ desolve('diff(f(x),x,2) = 0, f(x));",
         "f'' = 0, f'(0) = 2, f(0) = 1"},
        {"'diff(y,x,2) = 0, at('diff(y,x), x=1) = 2", "y'' = 0, y'(1) = 2"},
    };
    assert_rows(ROWS, COUNT_OF(ROWS), NULL);
}

TEST(maple_is_read)
{
    static const Row ROWS[] = {
        {"D(y)(t) = 4 + y(t)", "y' = 4 + y"},
        {"(D@@2)(y)(x) + 2*D(y)(x) = 0, (D(y))(0) = 1", "y'' + 2*y' = 0, y'(0) = 1"},
        {"(D@@2)(y) + D(y) + y = 0", "y'' + y' + y = 0"},
        {"diff(y(x), x$3) = 0, D(D(y))(0) = 1, ((D@@2)(y))(1) = 2, D[1](y)(0) = 3",
         "y''' = 0, y''(0) = 1, y''(1) = 2, y'(0) = 3"},
        {"dsolve({y(0) = 1, D(y)(0) = 0, diff(y(x), x$2) = 2.*y(x)}, y(x), method = laplace);",
         "y'' = 2*y, y'(0) = 0, y(0) = 1"},
        {"> restart: ode := diff(y(x), x, x) = 1: ics := y(0) = 1, D(y)(0) = 0: dsolve({ode, ics});",
         "y'' = 1, y(0) = 1, y'(0) = 0"},
        {"ode := diff(y(x), x) = omega__0*y(x);", "y' = omega_0*y"},
        {"diff(y(x), x$2) = 0, eval(diff(y(x), x), x = 0) = 1, subs(x = 1, y(x)) = 2",
         "y'' = 0, y'(0) = 1, y(1) = 2"},
        {"D(D(y)) + D(y) == 0", "D*D*y + D*y = 0"},
    };
    assert_rows(ROWS, COUNT_OF(ROWS), NULL);
}

TEST(mathematica_is_read)
{
    static const Row ROWS[] = {
        {"D[y[x],{x,2}] + 9*y[x] == x", "y'' + 9*y = x"},
        {"D[y[x], x, x] + D[y[x], x] == E^(2 x) + E^-x/2", "y'' + y' = exp(2*x) + exp(-x)/2"},
        {"DSolve[{y''[x] + y[x] == Sin[x], y[0] == 1, y'[0] == E}, y[x], x]",
         "y'' + y = sin(x), y(0) = 1, y'(0) = exp(1)"},
        {"In[1]:= DSolveValue[y'[t] == 2.5*^-3 y[t] && y[0] == 1, y, t] // Simplify (* growth *)",
         "y' = 0.0025*y, y(0) = 1"},
        {"Derivative[2][y][x] + \\[Omega]^2 y[x] == 0, Derivative[1][y][0] == 1",
         "y'' + omega^2*y = 0, y'(0) = 1"},
        {"{y''[x] == 0, (D[y[x], x] /. x -> 0) == Subscript[v, 0]}", "y'' = 0, y'(0) = v_0"},
        {"ode=D[y[x],{x,2}]==y[x];\nic={};\nDSolve[{ode,ic},y[x],x,IncludeSingularSolutions->True]",
         "y'' = y"},
        {"L i'[t] + R i[t] == E", "L*i' + R*i = E"},
        {"R C uc'[t] + uc[t] == u", "R*C*uc' + uc = u"},
        {"DSolve[{x'[t] == y[t], y'[t] == x[t]}, {x[t], y[t]}, t]", "x' = y, y' = x"},
    };
    assert_rows(ROWS, COUNT_OF(ROWS), NULL);
}

TEST(matlab_is_read)
{
    static const Row ROWS[] = {
        {"diff(y,t,2) + y == 0, y(0) == 1, Dy(1) == 0", "y'' + y = 0, y(0) = 1, y'(1) = 0"},
        {"diff(y,t,2) + 3*Dy + 2*y == 0", "y'' + 3*y' + 2*y = 0"},
        {"diff(y,t,3) + D2y == 0, D2y(0) == 1", "y''' + y'' = 0, y''(0) = 1"},
        {"L*diff(i,t) + R*i = Vin, i(0)=0", "L*i' + R*i = Vin, i(0) = 0"},
        {"R*C*diff(uc,t) + uc == u", "R*C*uc' + uc = u"},
        {"L*diff(iL,t) + R*iL == E", "L*iL' + R*iL = E"},
        {"diff(mv,t) = -kv", "(m*v)' = -k*v"},
        {"diff(y,x) + ky = xe^x", "y' + k*y = x*exp(x)"},
        {"dsolve('D2y + y = 0', 'y(0) = 1, Dy(0) = 2', 'x')", "D^2*y + y = 0, y(0) = 1, y'(0) = 2"},
        {">> syms y(t) a\n>> eqn = diff(y,t,2) == a^2*y;\n>> Dy = diff(y,t);\n>> cond = [y(0)==1, "
         "Dy(0)==2];\n>> ySol(t) = dsolve(eqn,cond)",
         "y'' = a^2*y, y(0) = 1, y'(0) = 2"},
        {"syms y(x); c1 = y(0) == 1; c2 = y(1) == 0; ode = diff(y,2) == 0; dsolve(ode, [c1 c2]) % done",
         "y'' = 0, y(0) = 1, y(1) = 0"},
        {"k = 1 + 2; diff(y,t) == k*y + t.^2.*exp(t)", "y' = (1 + 2)*y + t^2*exp(t)"},
        {"ode = diff(y,t) == y; cond = subs(y,t,0) == 1", "y' = y, y(0) = 1"},
        {"a = y'; y(0) == a", "a = y', y(0) = a"},
        {"y = y' + mg + 2*x, y(0) == 1", "y = y' + m*g + 2*x, y(0) = 1"},
        {"{diff(y,x) = 0,5y, y(0) := 1}", "y' = 0.5*y, y(0) = 1"},
        {"y = diff(y,x); y(0) = 1", "y = y', y(0) = 1"},
        {"F = sin(t); dsolve(diff(y,t) == F(2*t))", NULL, "`F(2*t)` has two readings"},
    };
    assert_rows(ROWS, COUNT_OF(ROWS), NULL);
}

TEST(answers_are_read)
{
    static const Row ROWS[] = {
        {"Eq(y(x), C1*exp(x))", "y = C_1*exp(x)"},
        {"[Eq(y(x), E*x + asin(x))]", "y = exp(1)*x + asin(x)"},
        {"C1*E^(2*x)", "C_1*exp(2*x)"},
        {"C E^x + E x", "C*exp(x) + E*x"},
        {"{{y[x] -> E^(-x) C[1] + C[2]/E^(2*x) + (1 + E)/2}}",
         "y = exp(-x)*C_1 + C_2/exp(2*x) + (1 + exp(1))/2"},
        {"Out[2]= {{y -> Function[{x}, Cos[2 x] Subscript[c, 1] + 2. x]}}", "y = cos(2*x)*c_1 + 2*x"},
        {"_K1*e^(3*x) + _K2*e^(-2*x)", "K_1*exp(3*x) + K_2*exp(-2*x)"},
        {"(_C + x)*e^(-x)", "(C + x)*exp(-x)"},
        {"y(x) = _C1*exp(x) + exp(-x) _C2 + c__3*x + c[4];", "y = C_1*exp(x) + exp(-x)*C_2 + c_3*x + c_4"},
        {"(%o2) y = %k1*%e^-x/2 + %k2*%e^(2*x) + %c", "y = k_1*exp(-x)/2 + k_2*exp(2*x) + c"},
        {"ySol(x) =\n \nC1*exp(x*1i) + 3^(1/2)", "C_1*exp(x*1*I) + 3^(1/2)"},
        {"ans = C1*exp(x)", "C_1*exp(x)"},
        {"y := x -> C*exp(x)", "C*exp(x)"},
        {"x |--> _C*e^x", "C*exp(x)"},
        {"\\{\\{y(x)\\to c_1 e^x\\}\\}", "y = c_1*exp(x)"},
        {"y(x) = \\mathit{\\_C1} \\,{\\mathrm e}^{x} + c\\_2", "y = C_1*exp(x) + c_2"},
        {"1.5 + 2. E^(-3. x)", "1.5 + 2*exp(-3*x)"},
        {"[y(x) = %c*%e^x]", "y = c*exp(x)"},
        {"2.2026e4", "22026"},
    };
    assert_rows(ROWS, COUNT_OF(ROWS), "y'' + y = 0");
}

TEST(a_program_names_the_variable)
{
    static const char *const ROWS[][2] = {
        {"dsolve('Dy = y')", "t"},      {"dsolve('Dy = x')", "x"},
        {"dsolve('Dy = y', 's')", "s"}, {"syms y(s); diff(y) == y", "s"},
        {"DSolve[y' == y, y, z]", "z"}, {"y = function('y')(z); desolve(diff(y) == y, y)", "z"},
    };
    Arena arena = {0};
    for (int i = 0; i < COUNT_OF(ROWS); i++)
        assert_string_equal(attempt_statement(&arena, ROWS[i][0]).statement.vocabulary.variable, ROWS[i][1]);
    arena_free(&arena);
}

TEST(a_fault_is_shown_where_it_was_typed)
{
    Arena arena = {0};
    Attempt attempt = attempt_statement(&arena, "f = e^2x; dsolve(Eq(y(x).diff(x), 1 + f), y(x))");
    assert_string_equal(span_quote(&arena, attempt.place), "e^2x");
    arena_free(&arena);
}

TEST(a_session_that_unfolds_too_far_is_refused)
{
    Arena arena = {0};
    static const int COUNTS[] = {40, 150};
    for (int i = 0; i < COUNT_OF(COUNTS); i++) {
        Buffer session = {&arena};
        for (int n = 0; n < COUNTS[i]; n++)
            buffer_format(&session, "a%d = a%d + a%d; ", n + 1, n, n);
        buffer_format(&session, "dsolve(diff(y, x) == a%d)", COUNTS[i]);
        assert_contains(attempt_statement(&arena, buffer_string(&session)).refusal, "limit");
    }
    arena_free(&arena);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(sympy_is_read),
        cmocka_unit_test(sage_and_maxima_are_read),
        cmocka_unit_test(maple_is_read),
        cmocka_unit_test(mathematica_is_read),
        cmocka_unit_test(matlab_is_read),
        cmocka_unit_test(answers_are_read),
        cmocka_unit_test(a_program_names_the_variable),
        cmocka_unit_test(a_fault_is_shown_where_it_was_typed),
        cmocka_unit_test(a_session_that_unfolds_too_far_is_refused),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
