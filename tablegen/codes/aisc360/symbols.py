"""The symbols of the Specification in the working."""

from tablegen.mechanics.symbols import NUMBER, Symbols

SYMBOLS = Symbols(
    package="tablegen.codes.aisc360",
    names={
        **{"slenderness": "Lc/r", "axial": "Pr/Pc", "major": "Mrx/Mcx", "minor": "Mry/Mcy"},
        **{"ratio": "(h/tw)/(Lb/bf)", "sidesway_ratio()": "(h/tw)/(Lb/bf)"},
        **{"stiffness": "EI*/EI", "reduced_stiffness()": "EI*/EI"},
        **{
            "Mn_F2": "Mn,F2",
            "_towards_rational.Mn": "Mn,F4",
            "coefficient": NUMBER,
            "share": NUMBER,
            "plate_spacing.a": "a limit",
        },
        **{"snug_tight_slenderness.slenderness": "(Lc/r)o", "bar_buckling.λ": "Lb·d/t²"},
        **{
            "tension_gain()": "factor on Cb",
            "compression_flange_yielding.R": "Rp",
            "compression_flange_yielding()": "Mn,yield",
            "welded_slenderness.slenderness": "(Lc/r)o",
        },
    },
    renamed={
        **{"fy": "Fy", "Iw": "Cw", "Le": "Lb", "Lz": "Lcz", "Ms": "Mp", "Le/r": "Lc/r"},
        **{"fe": "Fe", "fex": "Fex", "fey": "Fey", "fez": "Fez", "Ncr,y": "Pey"},
        **{"Ncode": "Pcode", "N": "P", "Ncr": "Pe"},
        **{"Vx/Vcx": "Vrx/Vcx", "Vy/Vcy": "Vry/Vcy"},
    },
    as_found=("elastic_buckling_stress.slenderness", "inelastic_buckling.Mp"),
    terms={
        "major_axis_moment.B": ("", "Term for the asymmetry of the legs"),
        "stem_in_tension.B": ("", "Term for a stem in tension"),
        "stem_in_compression.B": ("", "Term for a stem in compression"),
    },
    actions={
        **dict.fromkeys(("compression", "tension"), "Pr"),
        **{"moment": "Mr{}", "shear": "Vr", "reaction": "Rr"},
    },
)
