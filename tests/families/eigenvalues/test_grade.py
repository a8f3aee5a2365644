"""Eigenvalues and eigenfunctions, however they are indexed."""

from grading.findings import FindingsTest

FIXED = "y'' + λy = 0, y(0) = 0, y(pi) = 0"
MIXED = "y'' + λy = 0, y(0) = 0, y'(L) = 0"
PERIODIC = "y'' + λy = 0, y(-pi) = y(pi), y'(-pi) = y'(pi)"


class Grading(FindingsTest):
    def test_a_sequence_may_have_any_index_and_range(self):
        self.check(FIXED, "eigenvalues",
                   right=["λ_k = k^2, y_k(x) = c_k sin kx (k = 1, 2, 3, ...)",
                          "λ = n^2, sin(sqrt(λ) x), n ∈ ℕ",
                          r"For n \ge 0, \lambda_n = (n + 1)^2, y_n = \sin((n + 1)x)"],
                   wrong=["λ = n^2, y = sin nx, n = 0, 1, 2, …", "λ = n^2, y = sin nx, n ≥ 2"])
        self.check(MIXED, "eigenvalues",
                   right=["λ = (n + 1/2)^2 pi^2/L^2, y = sin((n + 1/2) pi x/L)",
                          "λ = (n pi/(2L))^2, y = sin(n pi x/(2L)) for n = 1, 3, 5, ..."],
                   wrong=["λ = (n pi/(2L))^2, y = sin(n pi x/(2L))"])

    def test_two_eigenfunctions_may_be_any_basis(self):
        self.check(PERIODIC, "eigenvalues",
                   right=["λ_0 = 0, λ_n = n^2, y_0 = 1, y_n = A cos nx + B sin nx",
                          "λ = n^2, e^(inx), e^(-inx)"])

    def test_the_first_flaw_is_named(self):
        for equation, answer, words in [
            (FIXED, "λ = n, y = sin nx", "2 is not an eigenvalue"), (FIXED, "1, 4, 9", "16 is missing"),
            (FIXED, "λ = n^2, y = cos nx", "given for the eigenvalue 1 is not an eigenfunction"),
            (FIXED, "n^2", "an eigenfunction for the eigenvalue 1 is missing"),
            (PERIODIC, "λ = n^2, y = cos nx, n ≥ 0", "an eigenfunction for the eigenvalue 1 is missing"),
            (PERIODIC, "λ = n^2, cos nx, sin nx, n ≥ 1", "0 is missing"),
        ]:
            with self.subTest(answer):
                self.check_reason(equation, "eigenvalues", answer, words)

    def test_what_is_beyond_the_grader_is_not_wrong(self):
        self.check(FIXED, "eigenvalues",
                   undecided=["1, 4, 9, ...", "λ = n^2, μ = 1", "λ = n^2, y = sin nx, n = 2, 3, 5",
                              "λ = n^2, y = sin(μ x)", "λ = 1.01n^2", "1, " * 120 + "4",
                              "λ = n^2, n ≥ 1, y = sin nx, n ≥ 2"])
        self.check("y'' + λy = 0, y(0) = 0, y(1) + y'(1) = 0", "eigenvalues", undecided=["n^2"])
