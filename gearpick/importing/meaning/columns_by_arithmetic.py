"""What a column is, where its heading does not say: by the other columns, n2 = n1 / i and P1 = T2·n2 / (9550·Rd)."""

from collections.abc import Iterable
from dataclasses import replace
from functools import cache
from statistics import median

from ...base.errors import coded
from ...base.units import RPM_NM_PER_KW, convert
from ...inputs.tables.table import Table
from ..doubts import ask_to_map
from .cells import numbers_in
from .columns import Column
from .vocabulary import kind_for, vocabulary

Numbers = dict[int, float]
_TORQUES = ("rated_torque", "peak_torque", "emergency_torque")


def usual_speed(speed: float, within: float = 0.05) -> float | None:
    nearest = min(map(float, vocabulary()["usual_speeds"]), key=lambda one: abs(one - speed))
    return nearest if abs(nearest - speed) <= within * nearest else None


def _mostly(values: Iterable[bool], share: float = 0.8) -> bool:
    each = list(values)
    return bool(each) and sum(each) >= share * len(each)


class _Sums:
    def __init__(self, table: Table, columns: list[Column], speed: float | None):
        self.table, self.columns, self.speed = replace(table, rows=table.rows[:300]), columns, speed
        self.raw = cache(lambda index: numbers_in(self.table, index))

    def named(self, *names: str) -> list[Column]:
        return [one for one in self.columns if one.name in names]

    def open_for(self, name: str) -> list[Column]:
        """The columns that could be this, by their heading and their unit."""
        kind = kind_for(name)
        return [
            one
            for one in self.columns
            if one.name is None and not (one.size or one.ratios) and self.raw(one.index)
            and (name in one.could_be or not one.could_be)
            and (not one.unit or (kind and convert(1, one.unit, kind) is not None))
        ]  # fmt: skip

    def values(self, column: Column, name: str | None = None) -> Numbers:
        factor = convert(1, column.unit, kind_for(name or column.name or "") or "number") if column.unit else 1
        return {line: value * (factor or 1) for line, value in self.raw(column.index).items()}

    def take(self, column: Column, name: str, why: str) -> None:
        self.columns[self.columns.index(column)] = replace(column, name=name, question=None, proposed=why)

    def products(self, first: Column, second: Column) -> list[float]:
        ratios, speeds = self.raw(first.index), self.raw(second.index)
        return [ratios[line] * speeds[line] for line in ratios if line in speeds]

    def is_one_speed(self, first: Column, second: Column) -> bool:
        products = self.products(first, second)
        if len(products) < 2 or len(set(self.raw(first.index).values())) < 2:
            return False
        middle = median(products)
        return bool(usual_speed(middle)) and _mostly(abs(one / middle - 1) < 0.06 for one in products)

    def speeds(self) -> None:
        for speed in self.named("printed_speed")[:1] if not self.named("ratio") else ():
            if found := [one for one in self.open_for("ratio") if self.is_one_speed(one, speed)]:
                self.take(found[0], "ratio", "times n2 it gives one input speed")
        for ratio in self.named("ratio")[:1]:
            for column in self.open_for("printed_speed"):
                if self.is_one_speed(ratio, column) and not any(
                    one.speed == column.speed for one in self.named("printed_speed")
                ):
                    self.take(column, "printed_speed", "times the ratio it gives one input speed")
            for column in self.open_for("input_speed") if not self.named("input_speed") else ():
                values = list(self.raw(column.index).values())
                if column.could_be and len(set(values)) < len(values) and all(usual_speed(one, 0.02) for one in values):
                    self.take(column, "input_speed", "it holds only motors' speeds")

    def output_speeds(self, speed: float | None) -> Numbers:
        for column in self.named("printed_speed"):
            if column.speed in (speed, None):
                return self.values(column)
        inputs = self.values(self.named("input_speed")[0]) if self.named("input_speed") else {}
        ratios = self.raw(self.named("ratio")[0].index) if self.named("ratio") else {}
        return {line: own / one for line, one in ratios.items() if (own := speed or inputs.get(line) or self.speed)}

    def implied(self, torque: Column, power: Column) -> Numbers:
        if torque.speed and power.speed and torque.speed != power.speed:
            return {}
        torques, powers = self.values(torque, "rated_torque"), self.values(power, "rated_power")
        speeds = self.output_speeds(torque.speed or power.speed)
        return {
            n: one * speeds[n] / (RPM_NM_PER_KW * powers[n])
            for n, one in torques.items()
            if n in powers and n in speeds
        }

    def balances(self, torque: Column, power: Column, fewest: int) -> bool:
        """Whether they imply a gearbox's efficiency. A peak torque would imply more than 100 % at the low ratios."""
        implied = self.implied(torque, power)
        if len(implied) < fewest:
            return False
        for column in self.named("efficiency")[:1]:
            printed = {line: one / 100 if one > 1.5 else one for line, one in self.raw(column.index).items()}
            return _mostly(abs(one / printed[line] - 1) < 0.08 for line, one in implied.items() if line in printed)
        values = sorted(implied.values())
        return _mostly((0.3 <= one <= 1.04 for one in values), 0.9) and values[len(values) * 9 // 10] >= 0.75

    def torques(self) -> None:
        powers = [*self.named("rated_power"), *(one for one in self.open_for("rated_power") if one.could_be)]
        for power in powers if not self.named("rated_torque") else ():
            if found := [one for one in self.open_for("rated_torque") if self.balances(one, power, 3)]:
                lowest = min(found, key=lambda one: median(self.values(one, "rated_torque").values()))
                self.take(lowest, "rated_torque", "with P1 and n2 it gives a gearbox's efficiency")
        for column in [one for one in self.columns if one.name is None and one.could_be & set(_TORQUES)]:
            left = [name for name in _TORQUES if name in column.could_be and not self.named(name)]
            if len(left) == 1 and left != ["rated_torque"]:
                self.take(column, left[0], "the table has the other torques")
            elif left and "rated_torque" not in left and (self.table.is_printed or column.strangers):
                self.take(column, "emergency_torque", "it is the safer reading")

    def powers(self) -> None:
        for torque in self.named("rated_torque"):
            if any(one.speed in (torque.speed, None) for one in self.named("rated_power", "motor_power")):
                continue
            for column in self.open_for("rated_power"):
                is_bare = not column.strangers and bool(column.speed or column.unit or column.could_be)
                if column in self.columns and self.balances(torque, column, 1 if is_bare and column.speed else 3):
                    twins = [one for one in self.open_for("rated_power") if is_bare and one.speed and not one.inherited]
                    for one in dict.fromkeys([column, *(one for one in twins if one.could_be == column.could_be)]):
                        self.take(one, "rated_power", "with the torque and n2 it gives a gearbox's efficiency")
                    break

    def factors(self) -> None:
        """Beside nothing but motors' standard powers, a torque may be the motor's, and a small number its factor."""
        powers, torques = self.named("rated_power", "motor_power"), self.named("rated_torque")
        if len(powers) != 1 or len(torques) != 1 or self.named("service_factor"):
            return
        standard, implied = set(map(float, vocabulary()["usual_powers"])), self.implied(torques[0], powers[0])
        for column in self.open_for("service_factor") if set(self.values(powers[0]).values()) <= standard else ():
            own = self.raw(column.index)
            is_efficiency = len(own) > 2 and _mostly(
                abs(own[n] / one - 1) < 0.04 for n, one in implied.items() if n in own
            )
            if 0.4 <= min(own.values()) < 1 and max(own.values()) <= 15 and not is_efficiency and not column.unit:
                asked = "is this a gearmotor's service factor? Then the torque is the motor's, and not the rating. "
                mapping = f'"{column.heading}=service_factor", or =-'
                question = coded("unclear-rating", ask_to_map(asked, "Import with", mapping, "Click its heading"))
                self.columns[self.columns.index(column)] = replace(column, question=question, strangers=0)


def proposed(table: Table, columns: list[Column], speed: float | None) -> list[Column]:
    """With the columns that the arithmetic can name; and with the input speed, if only i and n2 give it."""
    sums = _Sums(table, list(columns), speed)
    if any(one.name is None for one in columns):
        for step in (sums.speeds, sums.torques, sums.powers, sums.factors):
            step()
    return sums.columns


def implied_speed(table: Table, columns: list[Column]) -> float | None:
    sums = _Sums(table, columns, None)
    pairs = [(i, n2) for i in sums.named("ratio") for n2 in sums.named("printed_speed")]
    products = sums.products(*pairs[0]) if len(pairs) == 1 else []
    return usual_speed(median(products)) if products else None
