"""Cost against the number of variants, as a picture."""

from typing import BinaryIO

from matplotlib.ticker import MaxNLocator, StrMethodFormatter

from ...answers.machine.plan import Plan
from ...inputs.files import printable
from ..view.plan import tradeoff_cost_words
from .style import COLOURS, drawing


def plot_tradeoff(result: Plan, stream: BinaryIO, kind: str) -> None:
    counts = [point.variants for point in result.tradeoff]
    with drawing(stream, kind, 7.5, 4.2) as figure:
        axes = figure.subplots()
        axes.plot(
            counts, [point.total_cost for point in result.tradeoff], "o-", color=COLOURS[0], label="with variant costs"
        )
        axes.plot(
            counts,
            [point.cost for point in result.tradeoff],
            "s--",
            color=COLOURS[1],
            label=tradeoff_cost_words(result).lower(),
        )
        if result.total_cost is not None:
            axes.plot(
                len(result.parts),
                result.total_cost,
                "o",
                color="black",
                fillstyle="none",
                markersize=13,
                label="this plan",
            )
        axes.xaxis.set_major_locator(MaxNLocator(integer=True))
        axes.yaxis.set_major_formatter(StrMethodFormatter("{x:,.10g}"))
        axes.set(xlabel="variants (distinct gearboxes and motors)", ylabel="cost")
        axes.set_title(printable(result.name or "")[:100], loc="left")
        axes.grid(axis="y", color="#e5e5e5")
        figure.legend(loc="outside lower center", ncols=3, frameon=False)
