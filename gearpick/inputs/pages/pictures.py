"""The words of a picture, read by OCR and placed by their ink."""

import os
import re
import threading
from typing import Any

import cv2
import numpy as np
from PIL.Image import Image, Resampling

from .files import LONGEST_SIDE
from .ink import Marks, on_light_paper, rules_and_marks, runs, skew, without_raised_end
from .ocr_engine import MAX_WORDS, ocr_engine
from .page import Page, Rule, Word

SURE = 0.9
"""A reading that scores less is not relied on."""
_FINDING_SIDE, _FINDING_AREA = 2000, 2000 * 1550
_LOCK = threading.Lock()
_NUMBER = re.compile(r"[\d.,]+")


def turned(picture: Image, degrees: float) -> Image:
    return picture.rotate(-degrees, Resampling.BICUBIC, expand=True, fillcolor="white") if degrees % 360 else picture


def _found(engine: Any, grey: Any) -> Any:
    """The boxes of the lines of text."""
    scale = min(1, _FINDING_SIDE / max(grey.shape), (_FINDING_AREA / grey.size) ** 0.5)
    small = cv2.resize(grey, None, fx=scale, fy=scale, interpolation=cv2.INTER_AREA)
    small = cv2.copyMakeBorder(small, 0, 64, 0, 64, cv2.BORDER_CONSTANT, value=255)
    corners = engine(cv2.cvtColor(small, cv2.COLOR_GRAY2BGR), use_det=True, use_cls=False, use_rec=False).boxes
    return np.zeros((0, 4)) if corners is None else np.hstack([corners.min(axis=1), corners.max(axis=1)]) / scale


def _read(engine: Any, crops: list[Any]) -> list[tuple[str, float]]:
    if not crops:
        return []
    result = engine.recognize_txt([cv2.cvtColor(crop, cv2.COLOR_GRAY2BGR) for crop in crops])
    return [(text.strip(), float(score)) for text, score in zip(result.txts, result.scores, strict=True)]


def _quarters(engine: Any, grey: Any, boxes: Any) -> int:
    """By how many quarters to turn the picture clockwise: those under which a sample of its lines reads best."""
    wide, high = boxes[:, 2] - boxes[:, 0], boxes[:, 3] - boxes[:, 1]
    sideways = bool((high > 1.5 * wide).sum() > (wide > 1.5 * high).sum())
    longest = boxes[np.argsort(high / wide if sideways else wide / high)[::-1][2:14]].astype(int)
    crops = [grey[top:bottom, left:right] for left, top, right, bottom in longest]

    def score(quarters: int) -> float:
        return sum(one for _, one in _read(engine, [np.rot90(crop, -quarters).copy() for crop in crops if crop.size]))

    return max((1, 3), key=score) if sideways else 2 if score(2) > score(0) + 1 else 0


def _extent(marks: Marks) -> tuple[int, int, int, int]:
    return int(marks[:, 0].min()), int(marks[:, 1].min()), int(marks[:, 2].max()), int(marks[:, 3].max())


def _crop(grey: Any, marks: Marks, size: float, margin: float) -> Any:
    """The ink alone on its paper, with none of its neighbours' and no ruled line."""
    left, top, right, bottom = _extent(marks)
    around = grey[max(top - 3, 0) : bottom + 3, max(left - 3, 0) : right + 3]
    paper = int(np.median(np.concatenate([around[0], around[-1], around[:, 0], around[:, -1]])))
    own = grey[max(top - 1, 0) : bottom + 1, max(left - 1, 0) : right + 1]
    edge = int(max(bottom - top, size) * margin + max(0, size - (bottom - top)) / 2)
    return cv2.copyMakeBorder(own, edge, edge, edge, edge, cv2.BORDER_CONSTANT, value=paper)


def _read_twice(engine: Any, grey: Any, groups: list[Marks], size: float) -> list[tuple[str, float]]:
    """With a wide margin and a narrow one. The better is taken, but a number that reads two ways is not sure."""
    wide, narrow = (_read(engine, [_crop(grey, one, size, margin) for one in groups]) for margin in (0.4, 0.2))
    readings = []
    for pair in zip(wide, narrow, strict=True):
        text, score = max(pair, key=lambda reading: reading[1])
        digits = {re.sub(r"[^\d.]", "", own.replace(",", ".")) for own, own_score in pair if own_score > 0.8}
        readings.append((text, min(score, 0.8) if len(digits) > 1 and _NUMBER.fullmatch(text) else score))
    return readings


def _type_size(marks: Marks, size: float) -> float:
    heights = np.sort(marks[:, 3] - marks[:, 1])
    return max(float(heights[len(heights) * 2 // 3]), 0.8 * size)


def _groups(boxes: Any, marks: Marks, size: float, down: list[Rule]) -> list[Marks]:
    """The marks of each word or close phrase. Type that the finder has missed, as it does lone digits, is added."""
    x, y = (marks[:, 0] + marks[:, 2]) / 2, (marks[:, 1] + marks[:, 3]) / 2
    height, owner = marks[:, 3] - marks[:, 1], np.full(len(marks), -1)
    nearest = np.full(len(marks), np.inf)
    for index, (left, top, right, bottom) in enumerate(boxes):
        off = np.abs(y - (top + bottom) / 2) + np.maximum(np.maximum(left - x, x - right), 0) * 2
        inside = (x > left - size / 2) & (x < right + size / 2) & (y > top) & (y < bottom) & (off < nearest)
        inside &= height < 1.2 * (bottom - top)
        if bottom - top < 3 * (right - left) or bottom - top < 3 * size:
            owner[inside], nearest[inside] = index, off[inside]
    lost = (owner < 0) & (height > 0.75 * size) & (height < 1.35 * size) & (marks[:, 2] - marks[:, 0] < 3 * size)
    for count, index in enumerate(np.flatnonzero(lost)[:MAX_WORDS], len(boxes)):
        if owner[index] < 0:
            owner[(owner < 0) & (np.abs(y - y[index]) < 0.7 * size) & (height < 1.35 * size)] = count
    lines = (marks[owner == index] for index in np.unique(owner[owner >= 0]))
    groups = [run for line in lines for run in runs(line, 0.66 * _type_size(line, size), down)]
    return [one for one in groups if (one[:, 3] - one[:, 1]).max() > 0.45 * size][:MAX_WORDS]


def _word(text: str, score: float, marks: Marks, size: float) -> Word:
    """As high as type whose digits are `size` high, whatever hangs below its line."""
    own = _type_size(marks, size)
    base = float(np.median(marks[marks[:, 3] - marks[:, 1] >= min(0.6 * own, (marks[:, 3] - marks[:, 1]).max()), 3]))
    own, (left, _, right, _) = size if own < 1.3 * size else own, _extent(marks)
    text = re.sub(r"(?<=\d) ?([.,]) ?(?=\d)", r"\1", text) if re.fullmatch(r"[\d., ]+", text) else text
    # A mark that the reading has no sign for may be a digit or a decimal point that it has dropped.
    columns = int((marks[1:, 0] >= np.maximum.accumulate(marks[:, 2])[:-1] - 1).sum()) + 1
    is_whole = not _NUMBER.fullmatch(text) or columns <= len(text)
    return Word(text, left, base - 1.25 * own, right, base + 0.3 * own, score >= SURE and is_whole)


def read_picture(picture: Image, number: int | None) -> Page:
    with _LOCK:
        engine = ocr_engine(os.environ.get("GEARPICK_OCR_MODELS"))
        picture = picture.convert("L")
        turn = skew(np.asarray(picture))
        boxes = _found(engine, grey := np.asarray(turned(picture, turn)))
        if len(boxes) > 3 and (quarters := _quarters(engine, grey, boxes)):
            turn = 90 * quarters + skew(np.asarray(turned(picture, 90 * quarters)))
            boxes = _found(engine, grey := np.asarray(turned(picture, turn)))
        if not len(boxes):
            return Page(number, grey.shape[1], grey.shape[0], [], is_picture=True)
        if (scale := min(24 / np.median(boxes[:, 3] - boxes[:, 1]), LONGEST_SIDE / max(grey.shape))) > 1.3:
            grey = cv2.resize(grey, None, fx=scale, fy=scale, interpolation=cv2.INTER_CUBIC)
            boxes = _found(engine, grey)
        rough = float(np.median(boxes[:, 3] - boxes[:, 1])) if len(boxes) else 24
        grey = on_light_paper(grey, rough)
        heights = np.diff(rules_and_marks(grey, rough * 0.6, boxes)[2][:, 1::2])[:, 0]
        heights = heights[(heights > 0.3 * rough) & (heights < rough)]
        size = float(np.percentile(heights, 60)) if len(heights) else rough * 0.6
        across, down, marks = rules_and_marks(grey, size, boxes)
        groups = _groups(boxes, marks, size, down)
        readings = _read_twice(engine, grey, groups, size)
        bodies = {n: body for n, one in enumerate(groups) if (body := without_raised_end(one, size)) is not None}
        bare = _read_twice(engine, grey, list(bodies.values()), size)
    for index, (text, score) in zip(bodies, bare, strict=True):
        if readings[index][0].endswith((")", "）")) or (_NUMBER.fullmatch(text) and text != "10"):
            readings[index] = f"{text}*", score
    words = [
        _word(text, score, one, size)
        for (text, score), one in zip(readings, groups, strict=True)
        if text and (text[0].isdigit() or score > (0.5 if len(text) > 1 or text in "iη%WNA" else SURE))
    ]
    return Page(number, grey.shape[1], grey.shape[0], words, across, down, is_picture=True, turn=turn)
