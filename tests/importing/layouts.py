"""One invented range of gearboxes, printed in the ways that makers print theirs."""

RATIOS = (7.5, 10, 15, 20, 30, 40)
TORQUES = {"040": (40, 41, 42, 44, 46, 45), "063": (128, 130, 136, 140, 152, 146)}
EFFICIENCIES = (87, 85, 82, 78, 71, 66)
UNITS = [(size, *row) for size, own in TORQUES.items() for row in zip(RATIOS, own, EFFICIENCIES, strict=True)]
AT_1400 = {(size, ratio, 1400): torque for size, ratio, torque, _ in UNITS}
AT_BOTH = AT_1400 | {(size, ratio, 900): torque + 5 for size, ratio, torque, _ in UNITS}


def cells(ratio, torque, efficiency, speed=1400):
    """n2, M2 and P1."""
    return f"{speed / ratio:.0f}|{torque}|{torque * speed / ratio / 95.5 / efficiency:.2f}"


def blocks(label):
    """`label` gives the size's cell for each row of its block."""
    return "\n".join(
        "-\n" * (ratio == 7.5) + f"{label(size, RATIOS.index(ratio))}|{ratio}|{cells(ratio, torque, efficiency)}"
        for size, ratio, torque, efficiency in UNITS
    )


def one_size(size):
    return "\n".join(f"{ratio}|{cells(ratio, *rest)}" for own, ratio, *rest in UNITS if own == size)


def across(title, values):
    return f"{title}|{'|'.join(map(str, values))}"


HEAD = "Worm gearboxes, n1 = 1400 rpm\nSize|i|n2|M2|P1\n||rpm|Nm|kW\n"
ON_TOP = HEAD + blocks(lambda size, row: size if row == 0 else "")
LAYOUTS = {
    "size on top": ([ON_TOP], AT_1400),
    "size in the middle": ([HEAD + blocks(lambda size, row: size if row == 2 else "")], AT_1400),
    "size at the foot": ([HEAD + blocks(lambda size, row: size if row == 5 else "")], AT_1400),
    "size in a merged cell": ([HEAD + blocks(lambda size, row: "^" if row else size)], AT_1400),
    "three languages": (
        [
            "Taille|Rapport|Vitesse de sortie|Couple nominal|Puissance d'entrée\n"
            "Tamaño|Relación|Velocidad de salida|Par nominal|Potencia de entrada\n"
            "Size|Ratio|Output speed|Rated torque|Input power\n||[rpm]|[Nm]|[kW]\n"
            + blocks(lambda size, row: size).replace(".", ",")
        ],
        AT_1400,
    ),
    "speeds over groups": (
        [
            "Size|i|n1 = 1400 rpm|<|<|n1 = 900 rpm|<|<\n^|^|n2|Mn2|Pn1|n2|Mn2|Pn1\n^|^|rpm|Nm|kW|rpm|Nm|kW\n"
            + "\n".join(f"{s}|{i}|{cells(i, t, e)}|{cells(i, t + 5, e, 900)}" for s, i, t, e in UNITS)
        ],
        AT_BOTH,
    ),
    "sizes over groups": (
        [
            "Ratings at n1 = 1400 rpm\ni|040|<|063|<\n^|M2 [Nm]|Rd [%]|M2 [Nm]|Rd [%]\n"
            + "\n".join(
                f"{i}|{a}|{e}|{b}|{e}" for i, a, b, e in zip(RATIOS, *TORQUES.values(), EFFICIENCIES, strict=True)
            )
        ],
        AT_1400,
    ),
    "matrix, sizes across": (
        [
            "Rated output torque [Nm], n1 = 1400 rpm\nRatio|040|063\n"
            + "\n".join(f"{i}|{a}|{b}" for i, a, b in zip(RATIOS, *TORQUES.values(), strict=True))
        ],
        AT_1400,
    ),
    "matrix, ratios across": (
        [
            "Rated output torque [Nm], n1 = 1400 rpm\nSize|Ratio|<|<|<|<|<\n"
            + "\n".join(across(*row) for row in (("^", RATIOS), *TORQUES.items()))
        ],
        AT_1400,
    ),
    "quantities down, ratios across": (
        [
            f"Performance at n1 = 1400 rpm\n{across('Size|i', RATIOS)}\n"
            + "\n".join(
                f"{across(f'{size}|M2 [Nm]', own)}\n{across('^|Rd [%]', EFFICIENCIES)}" for size, own in TORQUES.items()
            )
        ],
        AT_1400,
    ),
    "quantities down, models across": (
        [
            "Input speed n1 = 1400 rpm\nModel|Unit|Ratio|040|063\n"
            + "\n".join(
                f"{'^|^' if n else 'Nominal output torque|Nm'}|{i}|{a}|{b}"
                for n, (i, a, b) in enumerate(zip(RATIOS, *TORQUES.values(), strict=True))
            )
            + "\nEfficiency|%|7.5~40|66|66\nWeight|kg|7.5~40|2.3|6.2"
        ],
        AT_1400,
    ),
    "side by side, sizes in titles": (
        [f"Size {size}, n1 = 1400 rpm\ni|n2|M2|P1\n|rpm|Nm|kW\n{one_size(size)}" for size in TORQUES],
        AT_1400,
    ),
    "one under another, sizes in titles": (
        ["\n\n".join(f"Size {size}, n1 = 1400 rpm\ni|n2 [rpm]|M2 [Nm]|P1 [kW]\n{one_size(size)}" for size in TORQUES)],
        AT_1400,
    ),
    "unknown headings": (
        ["Size|i|Qa|Qb|P1 [kW]\n" + blocks(lambda size, row: size)],
        AT_1400,
    ),
    "gearmotors": (
        [
            "P1 [kW]|n2 [rpm]|M2 [Nm]|sf|i|Type\n"
            + "\n".join(
                f"{t / 2 * 1400 / i / 95.5 / e:.2f}|{1400 / i:.0f}|{t / 2:g}|2.0|{i}|{s}" for s, i, t, e in UNITS
            )
        ],
        AT_1400,
    ),
}
