"""The patient fit as a SciPy user would write it: LSODA inside least_squares.

Usage: scipy_fit.py DATA.csv [odeint|solve_ivp]

DATA.csv is the output of `virotrace data`, without censored samples. log E is linear between 13
knots, and the states are integrated in logs, from infection. The noise and the priors are
Virotrace's defaults, and so is the day of infection, which the course prior gives. There is one
start; the smoothness and the course's pace and width are fixed; no bands are computed.
Prints a line for each patient: id, seconds, RMS of log10 V at the samples.
"""

import sys
import time
from bisect import bisect_right
from math import exp

import numpy as np
from scipy.integrate import odeint, solve_ivp
from scipy.optimize import least_squares

import course

MU, D, C = 0.01, 0.26, 2.4
NOISE_V, NOISE_CD4 = course.NOISE, 0.1
SMOOTHNESS, SETTLING, ACUTE = 0.25, 30.0, 34.5
LEVEL, FOUNDING_LOAD = np.log(2) - 0.7**3, 0.01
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

    start = [parameters[3], np.log(C * FOUNDING_LOAD / rho), np.log(FOUNDING_LOAD)]
    if front_end == "odeint":
        return odeint(rates, start, times, tfirst=True, rtol=1e-8, atol=1e-8)
    span = (times[0], times[-1])
    return solve_ivp(rates, span, start, "LSODA", times, rtol=1e-8, atol=1e-8).y.T


def fit(samples, front_end):
    """Fits one patient, and returns the RMS of log10 V."""
    v_days, v = np.array(samples["V"]).T
    cd4_days, cd4 = np.array(samples["CD4"]).reshape(-1, 2).T
    infection = v_days[0] - course.posterior(v_days, np.log10(v))[0]
    v_days, cd4_days = v_days - infection, np.maximum(0, cd4_days - infection)
    span = max([v_days[-1], *cd4_days[-1:]])
    days = [course.FIRST_DAY / 4]
    while days[-1] < span:
        days.append(min(span, days[-1] + np.clip(days[-1] / 8, days[0], course.FIRST_DAY)))
    usual, covariance = course.law(np.array(days))
    whiten = np.linalg.inv(np.linalg.cholesky(covariance))
    times = np.unique(np.concatenate([[0], v_days, cd4_days, days]))
    at_v, at_cd4, at_days = (np.searchsorted(times, t) for t in (v_days, cd4_days, days))
    knots = np.concatenate([[0], np.geomspace(course.FIRST_DAY, span, KNOTS - 1)])
    settled = 1 + (np.maximum(knots, ACUTE) - course.DELAY) / SETTLING
    walked = np.interp(knots, [0, course.FIRST_DAY, ACUTE], [0, 0.8, 0.8 + 4 * (ACUTE - course.FIRST_DAY)])
    steps = SMOOTHNESS * np.sqrt(np.diff(walked - SETTLING / settled))
    centre = np.log([8e3, 6e-9, 1500, 8e5])
    spread = np.array([0.5, 1, 1, 0.3])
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
                whiten @ (virus[at_days] - usual),
                [(log_e[0] - LEVEL) / 0.7],
                np.diff(log_e) / steps,
                (parameters - centre) / spread,
            ]
        )

    start = np.concatenate([np.log(np.interp(knots, [course.FIRST_DAY, 23], [2, 12])), centre])
    lower = np.concatenate([np.full(KNOTS, np.log(0.1)), centre - 20])
    upper = np.concatenate([np.full(KNOTS, np.log(100)), centre + 20])
    result = least_squares(residuals, start, bounds=(lower, upper), diff_step=1e-5, ftol=1e-5)
    return NOISE_V * np.sqrt(np.mean(result.fun[: len(v)] ** 2))


def main(path, front_end="odeint"):
    for patient, samples in course.read(path).items():
        begun = time.perf_counter()
        rms = fit(samples, front_end)
        print(patient, time.perf_counter() - begun, rms, flush=True)


if __name__ == "__main__":
    main(*sys.argv[1:])
