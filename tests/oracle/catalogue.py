"""Legendre functions from the literature, as formulas, and their evaluation with two derivatives in mpmath."""

import re
from collections.abc import Callable
from dataclasses import dataclass, field

import mpmath
from mpmath import inf, mpf


@dataclass(frozen=True)
class Jet:
    """A value with its first two derivatives."""

    value: mpf
    slope: mpf = mpf(0)
    curvature: mpf = mpf(0)

    def through(self, value: mpf, first: mpf, second: mpf) -> "Jet":
        """The chain rule, for an outer function with this value and these derivatives."""

        return Jet(value, first * self.slope, second * self.slope**2 + first * self.curvature)

    def __add__(self, other: "Jet") -> "Jet":
        return Jet(self.value + other.value, self.slope + other.slope, self.curvature + other.curvature)

    def __neg__(self) -> "Jet":
        return Jet(-self.value, -self.slope, -self.curvature)

    def __sub__(self, other: "Jet") -> "Jet":
        return self + -other

    def __mul__(self, other: "Jet") -> "Jet":
        return Jet(
            self.value * other.value,
            self.slope * other.value + self.value * other.slope,
            self.curvature * other.value + 2 * self.slope * other.slope + self.value * other.curvature,
        )

    def __truediv__(self, other: "Jet") -> "Jet":
        t = other.value
        return self * other.through(1 / t, -1 / t**2, 2 / t**3)

    def __pow__(self, exponent: "Jet") -> "Jet":
        t, p = self.value, exponent.value
        power = t**p
        return self.through(power, p * power / t, p * (p - 1) * power / t**2)


def lifted(value: Callable[[mpf], mpf], derivatives: Callable[[mpf, mpf], tuple[mpf, mpf]]) -> Callable[[Jet], Jet]:
    """A function of jets, from its value and its derivatives in terms of the argument and the value."""

    def apply(x: Jet) -> Jet:
        v = value(x.value)
        return x.through(v, *derivatives(x.value, v))

    return apply


NAMES = {
    "exp": lifted(mpmath.exp, lambda t, v: (v, v)),
    "log": lifted(mpmath.log, lambda t, v: (1 / t, -1 / t**2)),
    "sqrt": lifted(mpmath.sqrt, lambda t, v: (1 / (2 * v), -1 / (4 * v * t))),
    "abs": lifted(abs, lambda t, v: (mpmath.sign(t), mpf(0))),
    "cosh": lifted(mpmath.cosh, lambda t, v: (mpmath.sinh(t), v)),
    "cos": lifted(mpmath.cos, lambda t, v: (-mpmath.sin(t), -v)),
    "atan": lifted(mpmath.atan, lambda t, v: (1 / (1 + t**2), -2 * t / (1 + t**2) ** 2)),
    "asinh": lifted(mpmath.asinh, lambda t, v: ((1 + t**2) ** -0.5, -t * (1 + t**2) ** -1.5)),
    "atanh": lifted(mpmath.atanh, lambda t, v: (1 / (1 - t**2), 2 * t / (1 - t**2) ** 2)),
}


@dataclass
class Function:
    """A summand. In a formula that holds s, that parameter is the scale of the data wherever the scale is large."""

    formula: str
    domain: str = "(-inf,inf)"
    slopes: str = "(-inf,inf)"
    parameters: dict[str, str] = field(default_factory=dict)
    builtin: str = ""
    inverse: Callable[[mpf], mpf] | None = None

    def __post_init__(self) -> None:
        self.interval = self.ends(self.domain)
        self.range = self.ends(self.slopes)
        self.code = self.compiled(self.formula)

    @staticmethod
    def compiled(text: str) -> object:
        exact = re.sub(r"\d+\.?\d*(e-?\d+)?", lambda number: f"Jet(mpf('{number[0]}'))", text)
        return compile(exact.replace("^", "**"), text, "eval")

    def evaluate(self, code: object, x: Jet) -> Jet:
        known = {name: Jet(mpf(value)) for name, value in self.parameters.items()}
        return eval(code, {"Jet": Jet, "mpf": mpf, "x": x, "inf": Jet(inf), "pi": Jet(+mpmath.pi), **NAMES, **known})

    def ends(self, interval: str) -> tuple[mpf, mpf]:
        lower, upper = (self.evaluate(self.compiled(end), Jet(mpf(0))).value for end in interval[1:-1].split(","))
        return lower, upper

    def at(self, t: mpf) -> Jet:
        return self.evaluate(self.code, Jet(t, mpf(1)))


def built_in() -> list[Function]:
    return [
        Function("x^2/2", builtin="energy", inverse=lambda s: s),
        Function("x*log(x)-x", "[0,inf)", builtin="negative-entropy", inverse=mpmath.exp),
        Function("x*log(x)+(1-x)*log(1-x)", "[0,1]", builtin="fermi-dirac", inverse=lambda s: 1 / (1 + mpmath.exp(-s))),
        Function("-log(x)", "(0,inf)", "(-inf,0)", builtin="burg", inverse=lambda s: -1 / s),
        Function("-sqrt(x)", "[0,inf)", "(-inf,0)", builtin="negative-sqrt", inverse=lambda s: 1 / (4 * s**2)),
    ]


def formulas(scale: str) -> list[Function]:
    """Robust losses, log-partition functions, entropies and barriers; families near the ends of their parameters."""
    s = {"s": scale if mpf(scale) > 1 else "1"}
    half_line, negative = "[0,inf)", "(-inf,0)"
    return [
        Function("s^2*log(cosh(x/s))", slopes="(-s,s)", parameters=s),
        Function("200^2*(sqrt(1+(x/200)^2)-1)", slopes="(-200,200)"),
        Function("sqrt(1+x^2)", slopes="(-1,1)"),
        Function("x*atan(x)-log(1+x^2)/2", slopes="(-pi/2,pi/2)"),
        Function("abs(x)-log(1+abs(x))", slopes="(-1,1)"),
        Function("x*asinh(x)-sqrt(1+x^2)"),
        Function("(1+abs(x))*log(1+abs(x))-abs(x)"),
        Function("x^4/4+x^2/2"),
        Function("exp(x/s)", slopes="(0,inf)", parameters=s),
        Function("exp(x/s)-1-x/s", slopes="(-1/s,inf)", parameters=s),
        Function("cosh(x/s)", parameters=s),
        Function("exp((x/s)^2)", parameters=s),
        Function("log(1+exp(x/s))", slopes="(0,1/s)", parameters=s),
        Function("-log(1-exp(x/s))", negative, "(0,inf)", s),
        Function("-sqrt(-2*x)", "(-inf,0]", "(0,inf)"),
        Function("x*log(x)", half_line),
        Function("x*log(x)-(1+x)*log(1+x)", half_line, negative),
        Function("x*log(2*x/(1+x))+log(2/(1+x))", half_line, "(-inf,log(2))"),
        Function("(sqrt(x)-1)^2", half_line, "(-inf,1)"),
        Function("1/x", "(0,inf)", negative),
        Function("x^2/2-log(x)", "(0,inf)"),
        Function("x-1-log(x)", "(0,inf)", "(-inf,1)"),
        Function("-sqrt(1-x^2)", "[-1,1]"),
        Function("-log(1-x^2)", "(-1,1)"),
        Function("-log(x)-log(1-x)", "(0,1)"),
        Function("-sqrt(x*(1-x))", "[0,1]"),
        Function("x*atanh(x)+log(1-x^2)/2", "[-1,1]"),
        Function("-log(cos(pi*x/2))", "(-1,1)"),
        *(Function("abs(x)^p/p", parameters={"p": p}) for p in ("1.01", "1.5", "3", "20")),
        *(Function("-x^p", half_line, negative, {"p": p}) for p in ("0.005", "0.995")),
        *(Function("(q*x-x^q)/(1-q)", half_line, "(-inf,q/(1-q))", {"q": q}) for q in ("0.001", "0.999")),
        *(Function("x^(-p)", "(0,inf)", negative, {"p": p}) for p in ("0.001", "12")),
    ]
