"""Writes the polynomials behind src/formula/normal.ts, and the values that its test compares with.

Run it from the project's root, with mpmath installed, and then `npm run format`.
"""
import json
import math

import mpmath as mp

mp.mp.dps = 60
NODES = 40
# Chebyshev terms below this share of the function are dropped.
NEGLIGIBLE = mp.mpf(2) ** -57


def inverse_erfc(q):
    """The x with erfc(x) = q, for 0 < q <= 1. In logarithms, Newton's method converges however small q is."""
    x = mp.sqrt(-mp.log(q))
    for _ in range(12):
        x += mp.log(mp.erfc(x) / q) * mp.erfc(x) * mp.exp(x * x) * mp.sqrt(mp.pi) / 2
    return x


def erfinv_ratio(w):
    y = mp.sqrt(-mp.expm1(-w))
    return inverse_erfc(mp.exp(-w) / (1 + y)) / y


def fit(f, a, b):
    """The Chebyshev interpolant of f on [a, b], in powers of t in [-1, 1], the highest first."""
    angles = [mp.pi * (i + 0.5) / NODES for i in range(NODES)]
    values = [f((a + b + (b - a) * mp.cos(angle)) / 2) for angle in angles]
    terms = [2 * mp.fdot(values, [mp.cos(k * angle) for angle in angles]) / NODES for k in range(NODES)]
    terms[0] /= 2
    while abs(terms[-1]) < NEGLIGIBLE * min(values):
        terms.pop()
    powers = [0] * len(terms)
    previous, current = [0, 1], [1]
    for term in terms:
        for k, c in enumerate(current):
            powers[k] += term * c
        shifted = [0] + [2 * c for c in current]
        previous, current = current, [c - (previous[k] if k < len(previous) else 0) for k, c in enumerate(shifted)]
    return [float(c) for c in reversed(powers)]


def table(name, comment, f, count):
    pieces = [fit(f, 0 if k == 0 else 2 ** (k - 1), 2**k) for k in range(count)]
    return f"\n/** {comment} */\nexport const {name} = {json.dumps(pieces)};\n"


with open("src/formula/normal-tables.ts", "w", encoding="utf8") as out:
    out.write("// Data, written by scripts/normal-tables.py. Each table has a polynomial for [0, 1], [1, 2], [2, 4] and so on,\n")
    out.write("// in the place t within its interval, from -1 to 1. The highest power comes first.\n")
    out.write(table("ERF_RATIO", "erf(x)/x, against x² < 1.", lambda u: mp.erf(mp.sqrt(u)) / mp.sqrt(u), 1))
    out.write(table("SCALED_ERFC", "exp(x²)·erfc(x), against x < 32.", lambda x: mp.exp(x * x) * mp.erfc(x), 6))
    out.write(table("ERFINV_RATIO", "erfinv(y)/y, against −log(1 − y²) < 1024.", erfinv_ratio, 11))


def norminv(p):
    with mp.workdps(400):
        return mp.sqrt(2) * mp.erfinv(2 * p - 1)


small = [1e-300, 1e-20, 1e-8, 1e-3]
spread = [0.037 * 1.29**k for k in range(26)]
cases = {
    "erf": (mp.erf, small + [x for x in spread if x < 7] + [-0.3, 1.0, -2.0]),
    "erfc": (mp.erfc, small + spread + [-0.3, -4.0, 1.0, 26.5]),
    "normcdf": (mp.ncdf, [-1.7 * x for x in spread] + [-37.5, -1e-9, 0.3, 1.96, 5.0, 8.0]),
    "erfinv": (mp.erfinv, small + [k / 11 for k in range(-3, 11, 2)] + [1 - 2.0**-k for k in range(4, 54, 7)]),
    "norminv": (norminv, [math.exp(-1.5 * x * x) for x in spread] + [5e-324, 0.5 + 2.0**-53, 0.5 - 1e-9, 1 - 2.0**-53]),
}
with open("test/reference/normal.json", "w", encoding="utf8") as out:
    rows = [f'"{name}": {json.dumps([[x, float(f(mp.mpf(x)))] for x in xs])}' for name, (f, xs) in cases.items()]
    out.write("{\n" + ",\n".join(rows) + "\n}\n")
