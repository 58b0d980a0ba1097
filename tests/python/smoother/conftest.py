import csv
from pathlib import Path
from types import SimpleNamespace

import numpy as np
import pytest


@pytest.fixture
def simulated():
    """Twenty simulated curves of ages 0-105, from a nation down to 9,000 people, with the fits of mgcv 1.8-41.

    They are the first five of each simulated kind in `python benchmarks/smoother.py --curves 25 --seed 1`.
    """
    with Path(__file__).with_name("simulated_curves.csv").open(encoding="utf-8") as file:
        rows = list(csv.DictReader(file))
    columns = ("deaths", "exposure", "mgcv_criterion", "mgcv_edf")
    return SimpleNamespace(**{name: np.array([row[name].split() for row in rows], float).squeeze() for name in columns})
