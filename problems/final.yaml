# The exam, a make-up for those who missed it, and the marks for answers that were typed:
#   odesheet build problems/final.yaml --doc exam,key --roster problems/roster.csv --pdf
#   odesheet build problems/final.yaml --doc exam,key --roster problems/roster.csv --sitting 2 --pdf
#   odesheet mark problems/final.yaml answers.csv --roster problems/roster.csv
title: Final examination
course: MATH 240, Differential Equations
date: 9 May
duration: 2 hours
markup: markdown
instructions: |
  - Answer **every** question. The last is a bonus.
  - Show your working, except in the first section.
  - A calculator is allowed, but no notes. There is a sheet of formulas at the end.
pledge: true
spare-pages: 1
seed: 240509
draws: 2
methods: [undetermined]

formulas:
  - |
    **Characteristic roots** of $a y'' + b y' + c y = 0$

    | roots | general solution |
    |---|---|
    | real, $r_1 \ne r_2$ | $c_1 e^{r_1 x} + c_2 e^{r_2 x}$ |
    | double, $r$ | $(c_1 + c_2 x) e^{r x}$ |
    | complex, $\alpha \pm i\beta$ | $e^{\alpha x} (c_1 \cos \beta x + c_2 \sin \beta x)$ |
  - "**The exponential shift** $$p(D) (u e^{a x}) = e^{a x} p(D + a) u$$"
  - "**Taylor's series** $$y(x) = \\sum_{n = 0}^\\infty \\frac{y^{(n)}(0)}{n!} x^n$$"

sections:
  - title: Short questions
    problems:
      - id: true-or-false
        text: True or false?
        choices: true-false
        parts:
          - text: The sum of two solutions of $y'' + y = x$ is a solution too.
            answer: false
            points: 1
          - text: Every solution of $y'' + 3y' + 2y = 0$ tends to 0 as $x \to \infty$.
            answer: true
            points: 1
      - id: linear
        text: Which of these equations are linear?
        choices:
          - $y'' + x y = 0$
          - $y y' = x$
          - $y' + y = \sin x$
          - $y'' + \sin y = 0$
        answer: [A, C]
        points: 2
      - id: resonant
        text: Which forcing $g(t)$ makes the solutions of $x'' + <<w^2>> x = g(t)$ unbounded?
        vary: {w: 2..15}
        choices:
          - $\cos <<w>> t$
          - $\cos <<w^2>> t$
          - $e^{-<<w>> t}$
          - none of these
        answer: A
        points: 2
      - id: multiplicity
        text: By what must the usual trial solution for $y'' - <<2r>> y' + <<r^2>> y = e^{<<r>> x}$ be multiplied?
        vary: {r: 2..15}
        choices: [$1$, $x$, $x^2$, $x^3$]
        shuffle: false
        answer: C
        points: 2
      - id: dimension
        text: How many arbitrary constants has the general solution of $(D^2 + 1)^2 (D - 3) y = 0$?
        answer: 5
        points: 2
        space: 1cm

  - title: Solving equations
    problems:
      - id: homogeneous
        text: Find the general solution of each equation.
        marks: false
        space: 3cm
        parts:
          - {generate: {order: 2, roots: distinct}, points: 3}
          - {generate: {order: 2, roots: complex}, points: 3}
          - {equation: (D + a)^2 (D^2 + w^2) y = 0, vary: {a: [-4..-1, 1..4], w: 2..5}, points: 4}
      - id: first-order
        generate: {order: 1, forcing: exponential}
        count: 2
        drill: true
        points: 4
        space: 7cm
      - id: shift
        generate: {order: 2, roots: distinct, forcing: mixed, conditions: initial}
        methods: [long-division]
        points: 12
      - id: series
        text: Solve this problem by a power series about 0, and then in closed form.
        equation: y' = k y + x, y(0) = a
        vary: {k: [-3..-1, 1..3], a: 1..4}
        methods: [series]
        points: 10

  - title: Applications
    problems:
      - id: cooling
        text: >
          A cup of tea at <<B>> °C stands in a room at <<A>> °C. By Newton's law of cooling,
          its temperature $T$ after $t$ minutes satisfies
        equation: T' = -k(T - A), T(0) = B
        variable: t
        vary: {k: [0.05, 0.1], A: 18..24, B: [80, 85, 90, 95]}
        parts:
          - ask: solution
            text: Find $T(t)$, and sketch it on the axes below.
            plot: axes 0..40
            points: 5
            space: 4cm
          - {ask: T(20), text: "Find the temperature after 20 minutes.", points: 2, space: 1cm}
      - id: circuit
        text: |
          The charge $q(t)$ on the capacitor of this circuit satisfies $L q'' + R q' + q/C = E(t)$, where

          | $L$ | $R$ | $1/C$ | $E(t)$ |
          |---|---|---|---|
          | 1 H | <<R>> Ω | <<S>> per farad | $<<E>> \cos t$ volts |
        figure:
          file: figures/circuit.pdf
          width: 6cm
          alt: A source of voltage, a resistor, a coil and a capacitor in series
        equation: q'' + R q' + S q = E cos t
        vary: {a: 1..2, w: 1..3, R: 2a, S: a^2 + w^2, n: 1..3, E: n ((S - 1)^2 + R^2)}
        nice: 200
        show-equation: false
        parts:
          - {ask: damping, points: 3, space: 2cm}
          - {ask: steady-state, points: 8}
          - text: With $R = <<2 sqrt(S)>>$ Ω instead, the circuit would be *critically* damped. Explain why.
            answer: Then $R^2 = 4L/C$, so the characteristic equation has a double root.
            points: 2
            box: false
            space: 2.5cm

  - title: Bonus
    problems:
      - id: shift-law
        text: Prove the exponential shift for $p(D) = D^n$, where $n \ge 1$.
        solution: >
          By the product rule, $D(u e^{ax}) = e^{ax} (D + a) u$. This has the same form as before, with
          $(D + a) u$ in place of $u$, so $n$ steps give $D^n (u e^{ax}) = e^{ax} (D + a)^n u$.
        points: 4
        bonus: true
        box: false
