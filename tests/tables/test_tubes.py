"""A round or square tube is tabulated about one axis, and that stands for both."""

import pandas as pd
import pytest
from pytest import approx

import tablegen
from tablegen.codes.registry import CODES

# Stocky and slender ones, and two that are nearly alike about both axes but are not.
TUBES = [
    *("au:100x100x6.0SHS", "au:100x100x3.0SHS", "au:168.3x7.1CHS"),
    *("us:HSS6X5X1/4", "au:100x50x4.0RHS"),
]


@pytest.mark.filterwarnings("ignore::tablegen.TablegenWarning")
@pytest.mark.parametrize("code", CODES)
def test_the_values_about_y_are_the_members_own(tmp_path, code):
    recipe = {"sections": TUBES, "lengths_mm": [3000]}
    tablegen.build(recipe, tmp_path, codes=code, grades="C350", jobs=1)

    def stored(table, name, column, **where):
        rows = pd.read_parquet(tmp_path / f"{table}.parquet")
        for key, value in {"designation": name, **where}.items():
            rows = rows[rows[key] == value]
        return rows[column].item()

    for name in pd.read_parquet(tmp_path / "sections.parquet")[["catalogue", "designation"]].values:
        member = tablegen.member(":".join(name), code, "C350")
        moment = stored("moment", name[1], "moment_knm", axis="y", length_mm=3000, moment_factor=1)
        assert moment == approx(member.moment_knm(3000, axis="y"))
        load = stored("compression", name[1], "compression_kn", mode="y", length_mm=3000)
        assert load == approx(member.compression_kn(3000, "y"))
        unloaded = stored("reduced_moment", name[1], "moment_knm", axis="y", axial_ratio=0)
        assert unloaded == approx(member.moment_knm(0, axis="y"))
