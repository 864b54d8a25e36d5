"""A sweep as a picture: utilisation curves for one key, a map coloured by size for two."""

from typing import Any, BinaryIO

import numpy as np
from matplotlib.axes import Axes
from matplotlib.colors import ListedColormap
from matplotlib.patches import Patch

from ...answers.sweep import SweepRun
from ...base.unit_systems import shown, shown_unit
from ...base.units import KINDS
from ...inputs.files import printable
from ...inputs.schema import Measure
from ...scenario.sweep_values import Variation
from ...solver.scenario_groups import spread
from ..view.sweep import key_words, value_text
from .style import COLOURS, DASHES, drawing

MOST_POINTS = 1200
MOST_CURVES = 8


def _axis(axis: Any, variation: Variation) -> tuple[Any, Any]:
    """Label an axis; return the indices of the values to draw, in rising order, and their places."""
    picked = spread(len(variation.values), MOST_POINTS)
    if not isinstance(variation.marker, Measure):
        axis.set_label_text(key_words(variation))
        axis.set_ticks(picked, [printable(value_text(variation, index)) for index in picked])
        return picked, picked.astype(float)
    unit = KINDS[variation.marker.kind].unit
    axis.set_label_text(key_words(variation) + (f" [{variation.unit or shown_unit(unit)}]" if unit else ""))
    values = shown(np.asarray(variation.values)[picked], unit) * (100 if unit == "%" else 1)
    values = np.asarray(variation.figures)[picked] if variation.unit else values
    return picked[np.argsort(values)], np.sort(values)


def _edges(places: Any) -> Any:
    if len(places) == 1:
        return places[0] + np.array([-0.5, 0.5])
    middles = (places[1:] + places[:-1]) / 2
    return np.concatenate([[2 * places[0] - middles[0]], middles, [2 * places[-1] - middles[-1]]])


def _curves(axes: Axes, result: SweepRun) -> None:
    points, places = _axis(axes.xaxis, result.grid.variations[0])
    found, edges = result.found[points], _edges(places)
    starts = [0, *(np.flatnonzero(np.diff(found)) + 1).tolist()]
    for band, (first, end) in enumerate(zip(starts, [*starts[1:], len(found)], strict=True)):
        best = result.winners[found[first]] if found[first] >= 0 else None
        shade = "#fbe9e7" if best is None else "#f2f4f6" if band % 2 else "white"
        axes.axvspan(edges[first], edges[end], color=shade, linewidth=0)
        if edges[end] - edges[first] > (edges[-1] - edges[0]) / 45:
            words = "\n".join(map(printable, filter(None, (best.label, best.motor)))) if best else "nothing passes"
            roomy = edges[end] - edges[first] > (edges[-1] - edges[0]) / 22
            text = words if roomy else words.split("\n")[0]
            axes.text((edges[first] + edges[end]) / 2, 103, text, rotation=90, ha="center", va="bottom", fontsize=7.5)
    curves = sorted(result.utilisations(points).items(), key=lambda curve: -np.nanmax(curve[1]))[:MOST_CURVES]
    for number, (title, shares) in enumerate(curve for curve in curves if np.nanmax(curve[1]) >= 0.1):
        x, y = (np.insert(np.asarray(own, dtype=float), starts[1:], np.nan) for own in (places, shares * 100))
        marker = "o" if len(points) <= 60 else None
        axes.plot(x, y, DASHES[number % 4], color=COLOURS[number], label=printable(title), marker=marker, markersize=3)
    axes.axhline(100, color="black", linewidth=0.8)
    axes.set(
        ylim=(0, 132), yticks=range(0, 101, 20), xlim=(edges[0], edges[-1]), ylabel="utilisation of the choice [%]"
    )
    if axes.get_legend_handles_labels()[0]:
        axes.legend(loc="upper left", bbox_to_anchor=(1.01, 0.78))


def _map(axes: Axes, result: SweepRun) -> None:
    (across, xs), (up, ys) = map(_axis, (axes.xaxis, axes.yaxis), result.grid.variations)
    found = result.found.reshape(result.grid.shape)[np.ix_(across, up)].T
    order = sorted(set(found[found >= 0].tolist()), key=lambda n: _size_of(result, n))
    frames = list(dict.fromkeys(result.winners[number].frame for number in order))
    codes = np.array([frames.index(one.frame) + 1 if one.frame in frames else 0 for one in result.winners] + [0])[found]
    colours = ["#f3f3f3", *(COLOURS[number % len(COLOURS)] for number in range(len(frames)))]
    palette = ListedColormap(colours)
    axes.pcolormesh(_edges(xs), _edges(ys), codes, cmap=palette, vmin=-0.5, vmax=len(frames) + 0.5, rasterized=True)
    for code, frame in enumerate(frames, 1):  # each size is also named on the map, at its cell nearest their centre
        rows, columns = np.nonzero(codes == code)
        centre = np.hypot((rows - np.median(rows)) / len(ys), (columns - np.median(columns)) / len(xs)).argmin()
        box = {"facecolor": "white", "alpha": 0.85, "linewidth": 0, "pad": 1.5}
        axes.text(
            xs[columns[centre]], ys[rows[centre]], printable(frame), ha="center", va="center", fontsize=8, bbox=box
        )
    names = ["nothing passes", *map(printable, frames)]
    patches = [
        Patch(facecolor=colour, edgecolor="#888", label=name) for name, colour in zip(names, colours, strict=True)
    ]
    axes.legend(handles=patches[1:30] + patches[:1], loc="upper left", bbox_to_anchor=(1.01, 1))


def _size_of(result: SweepRun, number: int) -> tuple[float, ...]:
    offer, unit, inlet, motor = result.choices[number]
    return tuple(float(sum(key)) for key in offer.size_keys((unit, inlet, motor))[-2:])


def plot_sweep(result: SweepRun, stream: BinaryIO, kind: str) -> None:
    with drawing(stream, kind) as figure:
        axes = figure.subplots()
        (_curves if len(result.keys) == 1 else _map)(axes, result)
        axes.set_title(printable(result.name or "")[:100], loc="left")
