"""A steel grade: its strengths by product form and thickness."""

from dataclasses import dataclass

from tablegen.errors import NotCoveredError
from tablegen.geometry.plates import Product, Stock


@dataclass(frozen=True, slots=True)
class Strength:
    fy_mpa: float
    fu_mpa: float


@dataclass(frozen=True, slots=True)
class Band:
    """The strength of one product form up to a thickness."""

    product: Product
    up_to_mm: float
    inclusive: bool  # whether `up_to_mm` itself belongs to this band
    strength: Strength
    from_mm: float = 0.0  # the least thickness, if the band does not start where the last one ends


@dataclass(frozen=True, slots=True)
class Grade:
    name: str
    standard: str
    bands: tuple[Band, ...]  # thinnest first
    stress_relieved: bool = False  # as Class H hollow sections are
    note: str = ""  # what is assumed about it
    design_wall: float | None = None  # the share of a tube's nominal wall that counts in design

    def is_made_as(self, product: Product) -> bool:
        return bool(self.bands_of(product))

    def bands_of(self, product: Product) -> list[Band]:
        """Most standards list bars with their sections, so those rows stand in for them."""
        own = [band for band in self.bands if band.product is product]
        return self.bands_of(Product.SECTION) if product is Product.BAR and not own else own

    def strength(self, stock: Stock) -> Strength:
        bands = self.bands_of(stock.product)
        if not bands:
            forms = " and ".join(dict.fromkeys(band.product for band in self.bands))
            raise NotCoveredError(
                f"grade {self.name} ({self.standard}) is made as {forms} products, "
                f"not as a {stock.product} product"
            )
        # A thickness measured off a turned outline must not cross a band's edge by round-off.
        thickness = round(stock.thickness_mm, 3)
        for band in bands:
            if thickness < band.up_to_mm or (band.inclusive and thickness == band.up_to_mm):
                if thickness < band.from_mm:
                    raise NotCoveredError(
                        f"grade {self.name} ({self.standard}) has no strength for a thickness of "
                        f"{thickness:g} mm: the next row of its table starts at {band.from_mm:g} mm"
                    )
                return band.strength
        raise NotCoveredError(
            f"thickness {thickness:g} mm is past the table of grade {self.name} "
            f"({self.standard}), which ends at {bands[-1].up_to_mm:g} mm"
        )
