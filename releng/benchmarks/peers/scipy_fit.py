"""The patient fit as a SciPy user would write it: LSODA inside least_squares.

Usage: scipy_fit.py DATA.csv [odeint|solve_ivp]

DATA.csv is the output of `virotrace data`, without censored samples. log E is linear between 13
knots, and the states are integrated in logs. The noise, the priors and the pull between samples
are Virotrace's defaults. There is one start, the smoothness is fixed, and no bands are computed.
Prints a line for each patient: id, seconds, RMS of log10 V at the samples.
"""

import csv
import sys
import time
from bisect import bisect_right
from collections import defaultdict
from math import exp

import numpy as np
from scipy.integrate import odeint, solve_ivp
from scipy.optimize import least_squares

MU, D, C = 0.01, 0.26, 2.4
NOISE_V, NOISE_CD4 = 0.2, 0.1
PULL, SMOOTHNESS, SETTLING = 0.02, 0.25, 30.0
KNOTS = 13
LN10 = np.log(10)


def integrate(front_end, times, knots, log_e, parameters):
    """The logs of T, I and V at the times."""
    s, beta, rho = np.exp(parameters[:3]).tolist()
    slopes = (np.diff(log_e) / np.diff(knots)).tolist()
    knots, log_e = knots.tolist(), log_e.tolist()

    def rates(t, y):
        k = min(bisect_right(knots, t), KNOTS - 1) - 1
        response = exp(log_e[k] + slopes[k] * (t - knots[k]))
        targets, infected, virus = y.tolist()
        return (
            s * exp(-targets) - beta * exp(virus) - MU,
            beta * exp(targets + virus - infected) - D * response,
            rho * exp(infected - virus) - beta * exp(targets) - C,
        )

    if front_end == "odeint":
        return odeint(rates, parameters[3:], times, tfirst=True, rtol=1e-8, atol=1e-8)
    span = (times[0], times[-1])
    return solve_ivp(rates, span, parameters[3:], "LSODA", times, rtol=1e-8, atol=1e-8).y.T


def fit(samples, front_end):
    """Fits one patient, and returns the RMS of log10 V."""
    v_days, v = np.array(samples["V"]).T
    cd4_days, cd4 = np.array(samples["CD4"]).reshape(-1, 2).T
    first = min([v_days[0], *cd4_days[:1]])
    v_days, cd4_days = v_days - first, cd4_days - first
    span = max([v_days[-1], *cd4_days[-1:]])
    days = np.arange(1.0, v_days[-1])
    times = np.unique(np.concatenate([[0], v_days, cd4_days, days]))
    at_v, at_cd4, at_days = (np.searchsorted(times, t) for t in (v_days, cd4_days, days))
    line = np.interp(np.log1p(3 * days / SETTLING), np.log1p(3 * v_days / SETTLING), np.log10(v))
    knots = SETTLING * np.expm1(np.linspace(0, np.log1p(span / SETTLING), KNOTS))
    steps = SMOOTHNESS * np.sqrt(-SETTLING * np.diff(1 / (1 + knots / SETTLING)))
    centre = np.log([8e3, 6e-9, 1500, 1000 * cd4[0] if len(cd4) else 8e5, 2e-3 * v[0], v[0]])
    spread = np.array([0.5, 1, 1, 0.3, 2, 3])
    size = len(v) + len(cd4) + len(days) + KNOTS + len(centre)

    def residuals(z):
        log_e, parameters = z[:KNOTS], z[KNOTS:]
        try:
            y = integrate(front_end, times, knots, log_e, parameters)
            virus = y[:, 2] / LN10
            count = np.logaddexp(y[at_cd4, 0], y[at_cd4, 1]) / LN10 - 3
        except (OverflowError, IndexError):
            # least_squares shortens a step whose residuals are not finite.
            return np.full(size, np.inf)
        return np.concatenate(
            [
                (virus[at_v] - np.log10(v)) / NOISE_V,
                (count - np.log10(cd4)) / NOISE_CD4,
                (virus[at_days] - line) * np.sqrt(PULL) / NOISE_V,
                [(log_e[0] - np.log(2)) / 0.7],
                np.diff(log_e) / steps,
                (parameters - centre) / spread,
            ]
        )

    start = np.concatenate([np.full(KNOTS, np.log(2)), centre])
    lower = np.concatenate([np.full(KNOTS, np.log(0.1)), centre - 20])
    upper = np.concatenate([np.full(KNOTS, np.log(100)), centre + 20])
    result = least_squares(residuals, start, bounds=(lower, upper), diff_step=1e-5, ftol=1e-5)
    return NOISE_V * np.sqrt(np.mean(result.fun[: len(v)] ** 2))


def main(path, front_end="odeint"):
    patients = defaultdict(lambda: defaultdict(list))
    with open(path, newline="", encoding="utf-8") as file:
        for row in csv.DictReader(file):
            if row["censored"] != "false":
                sys.exit(f"Patient {row['patient']} has censored samples, which this peer lacks.")
            sample = (float(row["time"]), float(row["value"]))
            patients[row["patient"]][row["observable"]].append(sample)
    for patient, samples in patients.items():
        begun = time.perf_counter()
        rms = fit(samples, front_end)
        print(patient, time.perf_counter() - begun, rms, flush=True)


if __name__ == "__main__":
    main(*sys.argv[1:])
