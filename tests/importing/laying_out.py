"""One known table, drawn by a seed and laid out in one of many ways. `^` and `<` continue a merged cell."""

import io
import random
from typing import NamedTuple

import openpyxl

from printing import page, pdf

NAMES = ("size", "i", "n1", "n2", "T", "P", "eff", "Fr")
UNITS = {"n1": "rpm", "n2": "rpm", "T": "Nm", "P": "kW", "eff": "%", "Fr": "N"}
LANGUAGES = {
    "symbols": "Size|i|n1|n2|M2|P1|Rd|Fr2",
    "English": "Type|Ratio|Input speed|Output speed|Rated torque|Input power|Efficiency|Radial load",
    "German": "Baugröße|Übersetzung|Antriebsdrehzahl|Abtriebsdrehzahl|Nenndrehmoment|"
    "Antriebsleistung|Wirkungsgrad|Querkraft",
    "Italian": "Grandezza|Rapporto|Velocità entrata|Velocità uscita|Coppia|Potenza entrata|Rendimento|Carico radiale",
    "Russian": "Типоразмер|Передаточное число|Входная скорость|Выходная скорость|Крутящий момент|"
    "Входная мощность|КПД|Радиальная нагрузка",
    # The importer knows no word of these three.
    "Finnish": "Koko|Välitys|Ensiönopeus|Toisionopeus|Vääntömomentti|Teho|Hyötysuhde|Säteiskuorma",
    "Hungarian": "Méret|Áttétel|Behajtás|Kihajtás|Nyomaték|Teljesítmény|Hatásfok|Sugárterhelés",
    "Polish": "Wielkość|Przełożenie|Obroty silnika|Obroty wyjściowe|Obciążalność|Moc|Sprawność|Siła",
}
RATIOS = ((7.5, 10, 15, 20, 25, 30, 40, 50), (4.82, 6.37, 8.91, 12.4, 17.63, 24.1, 33.75, 48.2))
SHAPES = ("long", "blocks for each speed", "groups for each speed", "a table for each size", "transposed")
SIZE_CELLS = ("in each row", "on top", "in the middle", "merged", "twin names")
MEDIA = ("csv", "tabs", "workbook", "pdf", "ruled pdf", "aligned text", "single spaces", "a cell to a line")


class LaidOut(NamedTuple):
    """`ratings` are the torques by size, ratio and input speed."""

    how: str
    content: bytes
    ratings: dict


class _Table:
    def __init__(self, seed):
        self.random = own = random.Random(seed)
        self.shape, self.size_cell, self.medium = own.choice(SHAPES), own.choice(SIZE_CELLS), own.choice(MEDIA)
        self.language, self.mark, self.has_unit_row = own.choice([*LANGUAGES]), own.choice(".,"), own.random() < 0.4
        self.words = dict(zip(NAMES, LANGUAGES[self.language].split("|"), strict=True))
        is_worm, letters = own.random() < 0.5, own.choice(["QA", "ZX ", "K"])
        self.ratios = RATIOS[not is_worm][own.randint(0, 2) : own.randint(6, 8)]
        self.sizes = [f"{letters}{number}" for number in (40, 63, 90)[: own.randint(1, 3)]]
        self.speeds = (
            own.sample([900, 1400, 2800], 2) if "each speed" in self.shape else [own.choice([1400, 1450, 1750])]
        )
        self.efficiency = {i: round(90 - 0.55 * i) if is_worm else 96 - 2 * (i > 15) for i in self.ratios}
        first = own.uniform(20, 400)
        self.ratings = {
            (size, i, speed): round(first * 2.6**n * own.uniform(0.93, 1.07) * (1400 / speed) ** 0.2)
            for n, size in enumerate(self.sizes)
            for i in self.ratios
            for speed in self.speeds
        }
        self.figures = own.sample(["n2", "T", "P"], 3) + own.sample(["eff", "Fr"], own.randint(0, 2))

    def cell(self, name, size, i, speed):
        torque = self.ratings[size, i, speed]
        power = torque * speed / i / 9550 / (self.efficiency[i] / 100)
        radial = round(900 * (1 + self.sizes.index(size)) * (i * 1400 / speed) ** 0.33, -1)
        own = {
            "i": i,
            "n1": speed,
            "n2": float(f"{speed / i:.3g}"),
            "T": torque,
            "eff": self.efficiency[i],
            "Fr": radial,
        }
        return f"{(own | {'P': round(power, 2 if power < 10 else 1)})[name]:g}".replace(".", self.mark)

    def heading(self, name):
        return self.words[name] + (f" [{UNITS[name]}]" if name in UNITS else "")

    def head(self, names):
        if self.has_unit_row:
            return [[self.words[name] for name in names], [UNITS.get(name, "") for name in names]]
        return [[self.heading(name) for name in names]]

    def label(self, size, row):
        twin = {0: size, 1: f"N{size[1:]}"}
        cells = {"on top": {0: size}, "in the middle": {len(self.ratios) // 2: size}, "twin names": twin}
        if self.size_cell == "merged":
            return "^" if row else size
        return cells[self.size_cell].get(row, "") if self.size_cell in cells else size

    def rows(self, names, speeds, sizes=None):
        return [
            [self.label(size, row)] * (sizes is None)
            + [self.cell("i", size, i, speeds[0])]
            + [self.cell(name, size, i, speed) for speed in speeds for name in names]
            for size in sizes or self.sizes
            for row, i in enumerate(self.ratios)
        ]

    def lines(self):
        names, first = self.figures, self.speeds[0]
        title = [["Quorvex gear units, edition 3"]] * (self.random.random() < 0.5)
        if self.shape == "long":
            has_column = self.random.random() < 0.5
            names = ["n1"] * has_column + names
            return (
                title
                + [[f"n1 = {first} rpm"]] * (not has_column)
                + self.head(["size", "i", *names])
                + self.rows(names, [first])
            )
        if self.shape == "blocks for each speed":
            blocks = [line for speed in self.speeds for line in ([f"n1 = {speed} rpm"], *self.rows(names, [speed]))]
            return title + self.head(["size", "i", *names]) + blocks
        if self.shape == "groups for each speed":
            names = names[:3]
            over = ["", ""] + [cell for speed in self.speeds for cell in (f"n1 = {speed} rpm", "<", "<")]
            return [*title, over, *self.head(["size", "i", *names, *names]), *self.rows(names, self.speeds)]
        lines = title
        for size in self.sizes:
            rows = self.rows(names, [first], [size])
            if self.shape == "transposed":
                rows = [
                    [self.heading(name), *own] for name, own in zip(["i", *names], zip(*rows, strict=True), strict=True)
                ]
            lines += [
                [f"{size}, n1 = {first} rpm"],
                *(self.head(["i", *names]) if self.shape != "transposed" else ()),
                *rows,
                [],
            ]
        return lines[:-1]


def _workbook(lines):
    sheet, stream = (book := openpyxl.Workbook()).active, io.BytesIO()
    for line in lines:
        sheet.append([None if cell in ("^", "<", "") else int(cell) if cell.isdigit() else cell for cell in line])
    for row, line in enumerate(lines):
        for column, cell in enumerate(line):
            down = next(
                (n for n, own in enumerate(lines[row + 1 :]) if own[column : column + 1] != ["^"]), len(lines) - row - 1
            )
            across = next((n for n, own in enumerate(line[column + 1 :]) if own != "<"), len(line) - column - 1)
            if cell not in ("^", "<") and down + across:
                sheet.merge_cells(None, row + 1, column + 1, row + 1 + down, column + 1 + across)
    book.save(stream)
    return stream.getvalue()


def _saved(lines, medium):
    if medium == "workbook":
        return _workbook(lines)
    if "pdf" in medium:
        signs = sum(3 + max(map(len, own)) for own in zip(*(line for line in lines if line[1:]), strict=True))
        return pdf(page("\n".join(map("|".join, lines)), ruled=medium == "ruled pdf", size=min(8, 760 / signs)))
    lines = [["" if cell in ("^", "<") else cell for cell in line] for line in lines]
    width = 3 + max(len(cell) for line in lines if line[1:] for cell in line)
    joined = {
        "csv": ";".join,
        "tabs": "\t".join,
        "aligned text": lambda line: "".join(cell.ljust(width) for cell in line).rstrip(),
        "single spaces": lambda line: " ".join(filter(None, line)),
        "a cell to a line": lambda line: "\n".join(filter(None, line)),
    }
    return "\n".join(map(joined[medium], lines)).encode()


def laid_out(seed, medium=None):
    table = _Table(seed)
    table.medium = medium or table.medium
    how = ", ".join((table.shape, f"size {table.size_cell}", table.medium, table.language))
    return LaidOut(how, _saved(table.lines(), table.medium), table.ratings)
