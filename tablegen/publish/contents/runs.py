"""What the tables of a capacity against length, span or axial load have in common."""

from dataclasses import dataclass, field

import numpy as np

from tablegen.publish.book.model import Chart, Table
from tablegen.publish.book.settings import Settings
from tablegen.publish.book.source import NOT_TABULATED, Floats, Group, Indices, Series
from tablegen.publish.contents.charts import capacity_chart
from tablegen.publish.contents.draft import Draft
from tablegen.publish.contents.language import Language
from tablegen.publish.contents.lengths import bands, printed_lengths
from tablegen.publish.typesetting.text import capital, clean, sentence


@dataclass
class Runs:
    group: Group
    language: Language
    settings: Settings
    load_height: str  # of the safe loads
    omissions: dict[str, list[str]] = field(default_factory=dict)  # by kind of table

    def bands(self, series: Series) -> list[tuple[Indices, str]]:
        """Each with the words that end its title."""
        found = bands(series)
        endings = (" (larger sizes)", " (smaller sizes)") if len(found) > 1 else ("",)
        return list(zip(found, endings, strict=True))

    def printed_columns(self, series: Series, band: Indices) -> Indices:
        return printed_lengths(self.group.members, series, band, self.settings)

    def printed(self, series: Series, band: Indices) -> Series:
        return series.to_print(band, self.printed_columns(series, band))

    def case(self, key: str, name: str) -> dict[str, str]:
        """An axis or a mode, as Parquet and as the code name it."""
        return {key: name, "printed_axis": self.language.axis(name)}

    def finish(self, draft: Draft, series: Series, kind: str, title: str, *facts: str) -> Table:
        cited = set(series.texts("clause").ravel()) - {"", NOT_TABULATED}
        parts = {clause: set(clause.split(", ")) for clause in cited}
        # "E3, E7" stands for "E3" too.
        clauses = sorted(c for c in cited if not any(parts[c] < more for more in parts.values()))
        if clauses:
            listed = "; ".join(clauses)
            draft.notes.append(f"Clause{'s' if clauses[1:] or ', ' in listed else ''} {listed}.")
        return draft.finish(kind, title, self.language.facts(self.group.grade, *facts))

    def chart(
        self,
        title: str,
        label: str,
        series: Series,
        band: Indices,
        values: Floats,
        *,
        of_beam: bool,
    ) -> Chart | None:
        """At every built length, as far as the table goes."""
        shown = series.along <= self.printed(series, band).along[-1]
        length = capital(" ".join(self.language.length_words(of_beam=of_beam)))
        members = self.group.members.take(band)
        return capacity_chart(
            title, length, label, members, series.along[shown], values[band][:, shown]
        )

    def omit(self, kind: str, reason: str) -> None:
        if reason not in self.omissions.setdefault(kind, []):
            self.omissions[kind].append(reason)

    def is_refused(self, kind: str, what: str, series: Series, *columns: str) -> bool:
        """Whether a table would have no values at all, in which case a note says why."""
        if not all(np.isnan(series.values(column)).all() for column in columns):
            return False
        reasons = " ".join(sentence(clean(text)) for text in series.records.distinct("status"))
        self.omit(kind, f"No table of {what}. {self.language.units.text(reasons)}")
        return True
