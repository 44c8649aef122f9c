"""The usual course of acute HIV as hiv-acute states it, and what it predicts with no equations.

Usage: course.py DATA.csv

DATA.csv is the output of `virotrace data`, without censored samples. The course is a Gaussian
process in log10 V, here by dense algebra, averaged over the day of infection. Prints a line for each
test of docs/fitting.md: its name, the loads predicted, and their RMS error.
"""

import csv
import sys
from collections import defaultdict

import numpy as np

NOISE, SCATTER, FIRST_DAY = 0.15, 0.55, 8
USUAL = [0, 8, 15, 19, 23, 26, 30, 35, 41, 400], [-2, 1.9, 5, 6.2, 6.7, 6.3, 5.5, 4.85, 4.5, 4.4]
VARIATIONS = [
    ([0, 8, 23, 45], [0, 0.24, 0.6, 0]),
    ([8, 23, 45], [0, 0.35, 0.7]),
    ([0, 15, 23, 30, 45], [0, 0.9, 0, -0.8, 0]),
    ([0, 8, 15, 23], [0, 0.9, 0.9, 0]),
]
DELAY, DELAY_SPREAD = 15, 0.45


def read(path):
    """For each patient and observable, the rows (day, value)."""
    patients = defaultdict(lambda: defaultdict(list))
    with open(path, newline="", encoding="utf-8") as file:
        for row in csv.DictReader(file):
            if row["censored"] != "false":
                sys.exit(f"Patient {row['patient']} has censored samples, which this peer lacks.")
            patients[row["patient"]][row["observable"]].append((float(row["time"]), float(row["value"])))
    return patients


def law(days):
    """The mean and the covariance at these days since infection."""
    modes = np.array([np.interp(days, *variation) for variation in VARIATIONS])
    size = SCATTER * np.minimum(1, days / FIRST_DAY)
    memory = np.minimum.outer(days, days) / np.maximum.outer(days, days)
    return np.interp(days, *USUAL), modes.T @ modes + np.outer(size, size) * memory


def posterior(days, logs, wanted=()):
    """The geometric mean of the delay to the first sample, and the mean log10 V on the wanted days."""
    z = np.linspace(-7, 4, 56)
    delays = DELAY * np.exp(DELAY_SPREAD * z)
    scores = np.where(z < -DELAY_SPREAD, DELAY_SPREAD * (z + DELAY_SPREAD / 2), -z * z / 2)
    n, means = len(days), []
    for k, delay in enumerate(delays):
        mean, covariance = law(np.concatenate([days, wanted]) - days[0] + delay)
        known = covariance[:n, :n] + NOISE**2 * np.eye(n)
        weights = np.linalg.solve(known, logs - mean[:n])
        scores[k] -= (weights @ (logs - mean[:n]) + np.linalg.slogdet(known)[1]) / 2
        means.append(mean[n:] + covariance[n:, :n] @ weights)
    chances = np.exp(scores - scores.max())
    chances /= chances.sum()
    return np.exp(chances @ np.log(delays)), chances @ np.array(means)


def splits(days):
    """For each test, the loads that are known and those that are predicted."""
    index = np.arange(len(days))
    for inner in index[1:-1]:
        yield "each inner load", index != inner, index == inner
    if len(days) >= 7:
        yield "every third load", index % 3 == 0, (index % 3 > 0) & (index < index[::3][-1])
    for cut in 28, 14:
        if (days <= cut).sum() >= 3:
            yield f"after day {cut}", days <= cut, days > cut


def main(path):
    misses = defaultdict(list)
    for samples in read(path).values():
        days, loads = np.array(samples["V"]).T
        logs = np.log10(loads)
        for name, known, unseen in splits(days):
            misses[name].extend(posterior(days[known], logs[known], days[unseen])[1] - logs[unseen])
    for name, errors in misses.items():
        print(name, len(errors), np.sqrt(np.mean(np.square(errors))), sep=",")


if __name__ == "__main__":
    main(*sys.argv[1:])
