"""Dimensions and lengths in a recipe: one value, a list, or a range with a step."""

import math
from collections.abc import Mapping

from tablegen.errors import InputError
from tablegen.files.toml import Keys
from tablegen.units import parse_quantity


def read_values(keys: Keys, key: str, most: int, *, needs_unit: bool = False) -> tuple[float, ...]:
    """Ascending and without repeats. A list may hold ranges, and text such as "4.5 m"."""
    values = set()
    for item in keys.items(key):
        if isinstance(item, Mapping):
            ends = Keys({key: item}, keys.where).table(key).only("from", "to", "step")
            values.update(_range(ends, most, needs_unit))
        else:
            values.add(_value(Keys({key: item}, keys.where), key, needs_unit))
        if len(values) > most:
            raise keys.error(f"there are too many values: the limit is {most:,}", key)
    if not values:
        raise keys.error("at least one value is needed", key)
    return tuple(sorted(values))


def _range(ends: Keys, most: int, needs_unit: bool) -> list[float]:
    first, last, step = (_value(ends, name, needs_unit) for name in ("from", "to", "step"))
    if step <= 0 or last < first:
        raise ends.error("step must be above zero, and `to` no less than `from`")
    steps = (last - first) / step + 1e-9
    if steps >= most:
        raise ends.error(f"the range has too many values: the limit is {most:,}")
    return [float(f"{first + n * step:.12g}") for n in range(math.floor(steps) + 1)]


def _value(keys: Keys, key: str, needs_unit: bool) -> float:
    given = keys.raw(key)
    if needs_unit or (isinstance(given, str) and given.strip()[-1:].isalpha()):
        try:
            value = parse_quantity(str(given), "length")
        except InputError as error:
            raise keys.error(str(error), key) from None
    else:
        value = keys.number(key)
    if value < 0:
        raise keys.error(f"{given} is below zero", key)
    return value + 0.0  # never minus zero
