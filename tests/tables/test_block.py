"""Rows on their way to the Parquet files."""

import pytest

from tablegen.tables.store.block import Rows


def test_a_misspelt_column_is_refused_and_not_left_null():
    rows = Rows()
    rows.add("moment", 1, {"moment_knm": 1.0})
    rows.add("moment", 1, {"moment_kn": 1.0})
    with pytest.raises(KeyError, match="moment has no column moment_kn"):
        rows.block()
