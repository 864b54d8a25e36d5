"""An offer's own figures, as a series of one unit."""

import re
from functools import lru_cache
from typing import Any

from ...base.errors import hinted, missing, sentence_of, suggestion
from ...base.packaged import data_beside
from ...inputs.schema import Invalid
from ...scenario.pinning.offer import OfferEntry
from ...scenario.pinning.offer_words import build_in, plain_words
from ..figures import built_in_figures
from ..file.reading import read_cell, split_by_axis
from ..model import Heading, Listing, Origin, Record
from ..ordering.options import OUTPUT_FLAGS
from ..series import Series


def _written() -> dict[str, Any]:
    return data_beside(__file__, "kinds.yaml")


def kind_in(text: str | None) -> dict[str, Any] | None:
    """The kind that a text names. A short word counts only by itself."""
    words = plain_words(text)
    named = (one for one in _written()["kinds"] for own in one["words"] if own in (words if own[4:] else words.split()))
    return next(named, None)


def method_of_kind(text: str | None) -> str:
    return str((kind_in(text) or _written()["otherwise"])["method"])


def kind_as_asked(stated: str | None, asked: str | None) -> dict[str, str]:
    """The keys of an offer. Whoever answers an enquiry for a servo gear with `planetary` means a servo planetary."""
    if stated is None:
        return {"kind": asked, "kind_is_assumed": "true"} if asked and kind_in(asked) else {}
    is_industrial = kind_in(stated) and method_of_kind(stated) == method_of_kind(None)
    is_for_a_servo = method_of_kind(asked) != method_of_kind(None)
    return {
        "kind": f"servo {stated}"
        if is_industrial and is_for_a_servo and kind_in(f"servo {stated}") != kind_in(stated)
        else stated
    }


def figures_of(offer: OfferEntry) -> dict[str, float]:
    """Raises Invalid."""
    known, found = built_in_figures(), build_in(offer.remarks)
    for name, text in offer.figures.items():
        if name not in known:
            raise Invalid(hinted("unknown key; ", suggestion(name, [*OfferEntry.model_fields, *known], most=20)), name)
        try:
            found[name] = known[name].bounded(read_cell(text, known[name].kind, ""))
        except ValueError as error:
            raise Invalid(sentence_of(error), name) from None
        if found[name] > (known[name].most or found[name]):
            raise Invalid(hinted("this is out of range. ", "Allowed: at most 100 %"), name)
    if offer.efficiency:
        found["efficiency"] = offer.efficiency
    if kind := kind_in(offer.kind):
        found["worm"] = float("worm" in kind)
    found |= {key.replace(".", "_"): own for key, own in offer.marking.items() if key.replace(".", "_") in known}
    if offer.output:
        outputs = (offer.output, *["solid"] * (offer.output == "keyed"), *["hollow"] * (offer.output == "shrink-disc"))
        found |= {flag: float(output in outputs) for output, flag in OUTPUT_FLAGS.items()}
    return found


class Offered(Series):
    noun = "offer"

    def __init__(self, offer: OfferEntry):
        kind, name = kind_in(offer.kind), offer.name.replace("{", "(").replace("}", ")")
        heading = Heading(
            offer.supplier,
            maker=offer.supplier,
            title=offer.kind,
            kind=None if offer.kind_is_assumed else (kind and kind["title"]) or offer.kind,
            method=method_of_kind(offer.kind),
            designation=name,
        )
        origin = Origin("", offer.file or f"the offer of {offer.supplier}", built_in=False, row_word="row")
        axis, line = "input_speed" if offer.input_speed else None, int(offer.row) if offer.row else None
        size = re.sub(f"^{re.escape(offer.supplier)} +", "", offer.name, flags=re.IGNORECASE)
        version = None if offer.ratio else "i=?"
        record = Record(size, offer.ratio, version, None, axis, offer.input_speed or 0, figures_of(offer), origin, line)
        super().__init__([Listing(heading, split_by_axis(record))])
        self.offer = offer


@lru_cache(maxsize=1024)
def offered_series(offer: OfferEntry) -> Offered:
    """Raises Invalid."""
    if offer.unread:
        raise Invalid(f"an offer cannot be taken until this is cleared up: {offer.unread[0]}", "unread")
    if (
        offer.input_speed is None
        and "rated_torque" in offer.figures
        and method_of_kind(offer.kind) == method_of_kind(None)
    ):
        raise Invalid(missing("a rated torque holds for one input speed"), "input_speed")
    return Offered(offer)
