"""The symbols of ECP 205 in the working."""

from tablegen.mechanics.symbols import NUMBER, Symbols

SYMBOLS = Symbols(
    package="tablegen.codes.ecp205",
    names={
        **{"slenderness": "λ", "Lu_rT": "Lu/rT", "kF_far": "kF,int", "F_all": "Fall"},
        **{"axial": "fca/Fc", "major": "fbcx/Fbcx", "minor": "fbcy/Fbcy"},
        **{"Lu_max": "Lu,max", "eccentric_stress()": "Fc,ecc"},
        **dict.fromkeys(("coefficient", "power", "safety", "increase", "k"), NUMBER),
        "crippling_area.k": "k",
    },
    renamed={
        **{"fy": "Fy", "Iw": "Cw", "Le": "Lu", "Le/r": "λ", "a/ri": "λz"},
        **{"fe": "Fe", "fex": "Fex", "fey": "Fey", "fez": "Fez"},
        **{"Lz": "KLz", "Vx/Vcx": "Qx/Qax", "Vy/Vcy": "Qy/Qay"},
    },
    terms={"patch_buckling_load.kF": ("", "Buckling factor under a patch load")},
    actions={
        **dict.fromkeys(("compression", "tension"), "N"),
        **{"moment": "M{}", "shear": "Q", "reaction": "R"},
    },
)
