/* Text that could pass for something else is read as meant, refused, or kept with a warning. */
#include "notation/attempts.h"
#include "unit.h"

TEST(ordinary_input_has_no_warning)
{
    static const Row ROWS[] = {
        {"m x'' + kx = mg", "m*x'' + k*x = m*g"},
        {"RC v' + v = E", "R*C*v' + v = E"},
        {"L I' + IR = V", "L*I' + I*R = V"},
        {"Li' + Ri = Ee^{-t}", "L*i' + R*i = E*exp(-t)"},
        {"y' = 2xe^x + xsinx + axe^{ax}", "y' = 2*x*exp(x) + x*sin(x) + a*x*exp(a*x)"},
        {"Mx'' + Dx = Mg + Aw^2 cos(wt)", "M*x'' + D*x = M*g + A*w^2*cos(w*t)"},
        {"y' = abx + kAx + mgL + e^{iwx}", "y' = a*b*x + k*A*x + m*g*L + exp(I*w*x)"},
        {"y' = 2e - x + e*x + k(x - 2) + a(x + 1)", "y' = 2*exp(1) - x + exp(1)*x + k*(x - 2) + a*(x + 1)"},
        {"y' = 2.5e-2*x + 1.5e-3y + sin2x + sin 2(x - 1)",
         "y' = 0.025*x + 0.0015*y + sin(2*x) + sin(2*(x - 1))"},
        {"a2y'' + a1y' + a0y = x0", "a_2*y'' + a_1*y' + a_0*y = x_0"},
        {"l y'' + gy = 0, y(0) = 0, y(l) = 1", "l*y'' + g*y = 0, y(0) = 0, y(l) = 1"},
        {"y'' = 0, y(0) = 0, y(l) = acos(1/2)", "y'' = 0, y(0) = 0, y(l) = acos(1/2)"},
        {"y' = k_ay + c_ax + m_am_b + F_ae^x", "y' = k_a*y + c_a*x + m_a*m_b + F_a*exp(x)"},
        {"x'' + 2Dx' + Dx = d, dx(0) = 1", "x'' + 2*D*x' + D*x = d, d*x(0) = 1"},
        {"mv' = mg - kv", "m*v' = m*g - k*v"},
        {"P' = rP - hP", "P' = r*P - h*P"},
    };
    assert_rows(ROWS, COUNT_OF(ROWS), NULL);
}

TEST(glued_letters_may_be_one_name)
{
    static const Row ROWS[] = {
        {"T' = -k(T - Ta)", NULL, "write T_a, or declare `letters: [Ta]`"},
        {"T' = k(Tm - T)", NULL, "For a product, write T*m"},
        {"L i' + R i = Vin", NULL, "write V_{in}, or declare `letters: [Vin]`"},
        {"T' = -k(T - TA)", NULL, "`TA` has two readings"},
        {"θ' = -k(θ - θa)", "theta' = -k*(theta - theta*a)", "write theta_a"},
        {"x'' + ωn^2 x = 0", "x'' + omega*n^2*x = 0", "write omega_n"},
        {"x'' + wn^2 x = 0", "x'' + w*n^2*x = 0", "write w_n"},
        {"c' = -ke c", "c' = -k*exp(1)*c", "write k_e"},
        {"y'' = 0, dy(0) = 1", "y'' = 0, d*y(0) = 1", "For a derivative, write y'"},
        {"v' + v = Vout", NULL, "V*o*u*t"},
        {"y' = kTmax", NULL, "`Tmax` has two readings"},
        {"y' = damping y", NULL, "`letters: [damping]`"},
        {"dVc/dt + Vc = 1", NULL, "`letters`"},
        {"T' = -kT + kTa", "T' = -k*T + k*T*a", "`Ta` is read as the product T*a"},
        {"y' = -k(y - Ts)", "y' = -k*(y - T*s)", "`letters: [Ts]`"},
        {"RC v' + v = Vs", "R*C*v' + v = V*s", "write V_s"},
        {"x'' + x = Fo cos(t)", "x'' + x = F*o*cos(t)", "For a zero, write F_0"},
        {"x' = x, x(0) = vo", "x' = x, x(0) = v*o", "write v_0"},
        {"uc' + uc = 1", "u*c' + u*c = 1", "`letters: [uc]`"},
        {"\\frac{duC}{dt} + uC = u", "(u*C)' + u*C = u", "`letters: [uC]`"},
        {"y'' + 3yp + 2y = 0", "y'' + 3*y*p + 2*y = 0", "y*p"},
        {"mass x'' + x = 0", "m*a*s*s*x'' + x = 0", "`letters: [mass]`"},
        {"y' = rate - y", "y' = r*a*t*exp(1) - y", "`letters: [rate]`"},
        {"eps y' + y = 0", "exp(1)*p*s*y' + y = 0", "`letters: [eps]`"},
        {"diff(x,t) + kp*x == 0", "x' + k*p*x = 0", "`letters: [kp]`"},
        {"diff(y,t,2) + 3*dy == 0", "y'' + 3*d*y = 0", "the product d*y"},
        {"y' = k_on - y", "y' = k_o*n - y", "write k_{on}"},
        {"y' = T_room - y + v_init", "y' = T_room - y + v_init"},
    };
    assert_rows(ROWS, COUNT_OF(ROWS), NULL);
}

TEST(a_radius_may_be_the_variable)
{
    static const Row ROWS[] = {
        {"r^2 R'' + r R' - 4R = 0", "r^2*R'' + r*R' - 4*R = 0", "Say `variable: r`"},
        {"z^2 w'' = w", "z^2*w'' = w", "Say `variable: z`"},
        {"r^2 y'' + y = x", "r^2*y'' + y = x"},
        {"L q'' + r q' = 0", "L*q'' + r*q' = 0"},
    };
    assert_rows(ROWS, COUNT_OF(ROWS), NULL);
}

TEST(exponents_that_a_pdf_has_flattened_are_noticed)
{
    static const Row ROWS[] = {
        {"y' + y = 2e−x", NULL, "Write e^(−x) or e - x"},
        {"y' + y = xex", NULL, "Write e^(x) or e*x"},
        {"y' + y = 2.5e−2t", NULL, "e^(−2t)"},
        {"y' + y = te-kt", NULL, "e^(-kt)"},
        {"y' + y = 2e-2x", NULL, "For an exponential"},
        {"y' + y = 2e-x", "y' + y = 2*exp(1) - x", "write e^(-x)"},
        {"y' + y = e −3x", "y' + y = exp(1) - 3*x", "write e^(−3x)"},
        {"y' + y = e-(x + 1)", "y' + y = exp(1) - (x + 1)", "write e^(-(x + 1))"},
        {"y' + y = 3ex", "y' + y = 3*exp(1)*x", "write e^(x)"},
        {"y' + y = e x", "y' + y = exp(1)*x", "write e^(x)"},
        {"y' + y = eax", "y' + y = exp(1)*a*x", "write e^(ax)"},
        {"y' + y = e(2x)", "y' + y = exp(1)*2*x", "write e^(2x)"},
        {"y' = 2.5e-2x", "y' = 0.025*x", "write 2.5e^(-2x)"},
        {"y' = 0.5e3t", "y' = 500*t", "write 0.5e^(3t)"},
        {"y' = log(8,2)", "y' = log(8.2)", "with one argument"},
        {"y' = atan2(2,1)", "y' = atan(2*2.1)", "with one argument"},
        {"y' = sin2(x)", "y' = sin(2*x)", "write sin^2 (x)"},
        {"y' = cos3 x", "y' = cos(3*x)", "write cos^3 x"},
        {"y' = tan-1(2)", "y' = tan(-1*2)", "the inverse"},
        {"y' = (x + 1)2", "y' = (x + 1)*2", "write (x + 1)^2"},
        {"(D - 1)2y = 0", "(D - 1)*2*y = 0", "write (D - 1)^2"},
        {"y'' + k2y = 0", "y'' + k_2*y = 0", "write k^2"},
        {"x'' + ω02x = 0", "x'' + omega_02*x = 0", "write omega_0^2"},
        {"y' = 2 × 10−3", "y' = 2*10 - 3", "write 10^(-3)"},
    };
    assert_rows(ROWS, COUNT_OF(ROWS), NULL);
}

TEST(degrees_and_digits_are_no_letters)
{
    static const Row ROWS[] = {
        {"y' = cos(2x + 45 deg)", NULL, "45*pi/180"},
        {"y' = sin(x - 30degrees)", NULL, "degrees, or a product"},
        {"y'[x] == Cos[x + 60 Degree]", NULL, "60*pi/180"},
        {"y' = cos(x + 45^o)", NULL, "radians"},
        {"y' = cos(x + 45º)", NULL, "radians"},
        {"y' = y, y(inf) = 0", NULL, "infinity"},
        {"y' = cos(2x + 45)", "y' = cos(2*x + 45)", "45 radians"},
        {"y' = y, y(o) = 1", "y' = y, y(o) = 1", "For the digit, write 0"},
        {"y' = cos(30 + 2x)", "y' = cos(30 + 2*x)", "30 radians"},
        {"y' + y = O", "y' + y = O", "For the digit, write 0"},
        {"y' + 1Oy = 0", "y' + O*y = 0", "the letter O"},
        {"y' = y, y(0) = l", "y' = y, y(0) = l", "For the digit, write 1"},
        {"y' = y, y(l) = 2", "y' = y, y(l) = 2", "For the digit, write 1"},
        {"y' = l5y", "y' = l_5*y", "For the digit, write 1"},
    };
    assert_rows(ROWS, COUNT_OF(ROWS), NULL);
}

TEST(steps_and_derivatives_are_no_products)
{
    static const Row ROWS[] = {
        {"y' = h(t - 2)", "y' = h*(t - 2)", "A step"},
        {"y' = 1(t - 2)", "y' = t - 2", "A step"},
        {"y' = H[t - 2]", "y' = H*(t - 2)", "A step"},
        {"y'[x] == f[x]", "y' = f*x", "unknown function"},
        {"y' = ramp(t - 1)", NULL, "step"},
        {"y' = h(2t - 2)", "y' = h*(2*t - 2)", "A step"},
        {"y' = u_c(t - 1)", NULL, "step"},
        {"u' + u = U_a(t)", NULL, "is an unknown function"},
        {"u' + u = U_0(t)", NULL, "is an unknown function"},
        {"y'' + y = 0, Dy(0) = 1, D^2y(1) = 2", "y'' + y = 0, y'(0) = 1, y''(1) = 2"},
        {"y'' + 3Dy + 2y = 0", "y'' + 3*D*y + 2*y = 0", "For a derivative, write y'."},
        {"x'' + 3Dx + 2x = 0", "x'' + 3*D*x + 2*x = 0", "For a derivative, write x'."},
        {"y''' + D2y = 0", "y''' + D_2*y = 0", "For a derivative, write y''."},
        {"D y'' = y, Dy(0) = 1", "D*y'' = y, D*y(0) = 1", "For a derivative"},
        {"y'' = 0, y'(0) = Dy(0)", "y'' = 0, y'(0) = D*y(0)", "For a derivative"},
    };
    assert_rows(ROWS, COUNT_OF(ROWS), NULL);
}

TEST(an_amplitude_is_no_arc)
{
    static const Row ROWS[] = {
        {"x'' + 4x = Acos(3t)", "x'' + 4*x = A*cos(3*t)"},
        {"y' = Asinx + Acosh(2x) + acos2x + Asin^2(x)",
         "y' = A*sin(x) + A*cosh(2*x) + a*cos(2*x) + A*sin(x)^2"},
        {"x' = x, x(0) = Acos(phi) + Atan(phi)", "x' = x, x(0) = A*cos(phi) + A*tan(phi)"},
        {"x' = x, x(0) = Acos(1/2)", "x' = x, x(0) = acos(1/2)", "write A*cos(1/2)"},
        {"x' = x, x(0) = asin(phi)", "x' = x, x(0) = asin(phi)", "write a*sin(phi)"},
        {"x' = x, x(0) = asinh(1)", "x' = x, x(0) = a*sinh(1)", "inverse function"},
    };
    assert_rows(ROWS, COUNT_OF(ROWS), NULL);
}

TEST(answers_are_reviewed_too)
{
    static const Row ROWS[] = {
        {"Acos(2x)+Bsin(2x)", "A*cos(2*x) + B*sin(2*x)"},
        {"acos(2x)+bsin(2x)", "a*cos(2*x) + b*sin(2*x)"},
        {"y=Acos2x+Bsin2x", "y = A*cos(2*x) + B*sin(2*x)"},
        {"Asin(2x + phi) + asinx + Acosx", "A*sin(2*x + phi) + a*sin(x) + A*cos(x)"},
        {"e^x(Acos 2x + Bsin 2x)", "exp(x)*(A*cos(2*x) + B*sin(2*x))"},
        {"cos(2x - acos(1/3)) + atan(2)", "cos(2*x - acos(1/3)) + atan(2)"},
        {"dx^2 + ex + f", "d*x^2 + exp(1)*x + f"},
        {"c1ex", NULL, "Write e^(x) or e*x"},
        {"2ex", "2*exp(1)*x", "write e^(x)"},
        {"c1 e−x", NULL, "two readings"},
    };
    assert_rows(ROWS, COUNT_OF(ROWS), "y'' + 4y = 0");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(ordinary_input_has_no_warning),
        cmocka_unit_test(glued_letters_may_be_one_name),
        cmocka_unit_test(a_radius_may_be_the_variable),
        cmocka_unit_test(exponents_that_a_pdf_has_flattened_are_noticed),
        cmocka_unit_test(degrees_and_digits_are_no_letters),
        cmocka_unit_test(steps_and_derivatives_are_no_products),
        cmocka_unit_test(an_amplitude_is_no_arc),
        cmocka_unit_test(answers_are_reviewed_too),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
