"""`catalogue import` of a 300-page PDF with a text layer, against PDFium handing over the same pages' text."""

import io
import tempfile
from pathlib import Path

import matplotlib as mpl
import pypdfium2
from matplotlib.backends.backend_pdf import PdfPages
from matplotlib.figure import Figure

from .measure import command, report, timed

PAGES, ROWS = 300, 50


def _template() -> bytes:
    """Fifty ratios of one size at three speeds, in a ruled table of invented figures."""
    figure, stream = Figure((8.27, 11.69)), io.BytesIO()
    rows = [["", *(f"n1 = {speed}" for speed in (2800, 1400, 900) for _ in range(3))], ["i", *["n2", "M2", "P1"] * 3]]
    for row in range(ROWS):
        ratio, torque = round(3 * 1.08**row, 2), 400 + row
        own = [(f"{n / ratio:.1f}", torque, f"{torque * n / ratio / 9550 / 0.95:.2f}") for n in (2800, 1400, 900)]
        rows.append([ratio, *(cell for group in own for cell in group)])
    axes = figure.add_axes((0.05, 0.05, 0.9, 0.85))
    axes.axis("off")
    table = axes.table(rows, cellLoc="center", bbox=(0, 0, 1, 1))
    table.auto_set_font_size(False)
    table.set_fontsize(7)
    with mpl.rc_context({"pdf.fonttype": 42}):
        figure.savefig(stream, format="pdf")
    return stream.getvalue()


def write_catalogue(path: Path) -> None:
    """The same table on every page, under the title of another size."""
    titles = io.BytesIO()
    with mpl.rc_context({"pdf.fonttype": 42}), PdfPages(titles) as pages:
        for number in range(PAGES):
            (figure := Figure((8.27, 11.69))).text(0.07, 0.91, f"Size {number + 100}")
            pages.savefig(figure)
    document = pypdfium2.PdfDocument(titles.getvalue())
    table = pypdfium2.PdfDocument(_template()).page_as_xobject(0, document)
    for page in document:
        page.insert_obj(table.as_pageobject())
        page.gen_content()
    document.save(path)


def main() -> None:
    with tempfile.TemporaryDirectory() as folder:
        write_catalogue(path := Path(folder, "catalogue.pdf"))
        baseline = timed(lambda: [page.get_textpage().get_text_range() for page in pypdfium2.PdfDocument(path)], 1)[0]
        cost = command("catalogue", "import", path, "--series", "BIG", "-o", out := Path(folder, "out.yaml"), repeats=1)
        if (found := out.read_text().count("\n      - [")) != PAGES * ROWS * 3:
            raise SystemExit(f"It read {found:,} ratings of {PAGES * ROWS * 3:,}.")
    print(f"  {PAGES} pages, {found:,} ratings: {cost}; the text alone {baseline:.1f} s")
    print(f"  import / the text alone: {cost.seconds / baseline:.1f}")
    report("its time", cost.seconds, 20, "s")
    report("its memory", cost.megabytes, 400, "MB")
