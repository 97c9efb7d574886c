"""Whole arrays of numbers as printed text."""

from functools import cache, lru_cache

import numpy as np

from tablegen.publish.book.source import Floats, Texts
from tablegen.rounding import significant
from tablegen.unit_systems import Units
from tablegen.units import unit_size

_LEAST_POWER, _GREATEST_POWER = -4, 7  # of ten, among the values whose text is kept ready
_text = lru_cache(maxsize=20_000)(significant)


def rounded(values: Floats) -> Texts:
    """`significant` of each value, and "" for a null. Nearly all are read from a table."""
    values = np.asarray(values, dtype=float)
    is_usual = (values >= 10.0**_LEAST_POWER) & (values < 10.0**_GREATEST_POWER)
    usual = np.where(is_usual, values, 1.0)
    power = np.floor(np.log10(usual))
    digits = usual / 10.0 ** (power - 2)
    nearest = np.rint(digits)
    places = (power - _LEAST_POWER) * 900 + nearest - 100
    texts: Texts = _usual_texts()[places.astype(np.intp)]
    near_tie = np.abs(digits - nearest) > 0.5 - 1e-6
    if (others := near_tie | ~is_usual).any():
        texts[others] = ""
        others &= ~np.isnan(values)
        texts[others] = [*map(_text, values[others].tolist())]
    return texts


@cache
def _usual_texts() -> Texts:
    """Every number of three figures, in rising order."""
    powers = range(_LEAST_POWER, _GREATEST_POWER + 1)
    numbers = (digits * 10.0 ** (power - 2) for power in powers for digits in range(100, 1000))
    return np.array([*map(significant, numbers)], dtype=object)


def rounded_down(values: Floats) -> Floats:
    """Four significant figures of positive values, never above them."""
    places = 3 - np.floor(np.log10(np.where(values > 0, values, 1.0)))
    up, down = 10.0 ** np.maximum(places, 0), 10.0 ** np.maximum(-places, 0)
    steps = np.floor(values * up / down)
    steps -= steps * down / up > values
    return np.asarray(steps * down / up)


def lengths_in(lengths_mm: Floats, units: Units) -> Floats:
    """Metres that are not whole feet are rounded down, so that a capacity holds at its label."""
    lengths = np.round(lengths_mm / unit_size(units.length, "length"), 10)
    if units.is_metric:
        return lengths
    return np.where(lengths == lengths.round(2), lengths, rounded_down(lengths))


def exact(values: Floats, most_places: int = 2) -> list[str]:
    """Dimensions as they were given, with the same decimals throughout, up to a limit."""
    known = values[~np.isnan(values)]
    enough = (n for n in range(most_places) if np.allclose(known, known.round(n), 0, 1e-6))
    places = next(enough, most_places)
    return ["" if np.isnan(value) else f"{value:.{places}f}" for value in values.tolist()]
