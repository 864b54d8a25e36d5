"""A small file that unpacks to a great deal is refused, and the next file is read."""

import base64
import io
import os
import re
import subprocess
import sys
import zlib

import pytest
from PIL import Image
from saving import as_ods, as_xlsx, edited

import gearpick
from gearpick.base.deadline import time_allowed
from gearpick.inputs import worker
from gearpick.inputs.files import MEGABYTE, File
from gearpick.inputs.pages import files as page_files

ROWS = [["name", "torque", "speed"], ["belt", 25, 47]]
ODS_ROW = rb"<table:table-row>(<[^>]*)><text:p>belt"


def pdf(stream, pages=1):
    """Every page shows the one stream."""
    packed, font = zlib.compress(stream), b"/Resources<</Font<</F<</Type/Font/Subtype/Type1/BaseFont/Helvetica>>>>>>"
    objects = [
        b"<</Type/Catalog/Pages 2 0 R>>",
        b"<</Type/Pages/Count %d/Kids[%s]>>" % (pages, b" ".join(b"%d 0 R" % (4 + n) for n in range(pages))),
        b"<</Length %d/Filter/FlateDecode>>stream\n%s\nendstream" % (len(packed), packed),
        *[b"<</Type/Page/Parent 2 0 R/MediaBox[0 0 600 800]/Contents 3 0 R%s>>" % font] * pages,
    ]
    body = b"".join(b"%d 0 obj\n%s\nendobj\n" % numbered for numbered in enumerate(objects, 1))
    return b"%PDF-1.4\n" + body + b"trailer<</Root 1 0 R>>\n%%EOF"


def strokes():
    return pdf(b"0 0 m 9 0 l S\n" * 4_000_000)


def pixels():
    Image.new("P", (7000, 7000)).save(stream := io.BytesIO(), "PNG")
    return stream.getvalue()


def xlsx_tags():
    return edited(as_xlsx(ROWS), (b'<row r="2">', b'<row r="2">' + b"<c/>" * 5_000_000))


def ods_tags():
    return edited(as_ods(ROWS), (b"</office:body>", b"<a/>" * 5_000_000 + b"</office:body>"))


def batch(content):
    return gearpick.batch("drives", files={"drives": content})


@pytest.mark.parametrize("made", [strokes, pixels, xlsx_tags, ods_tags])
def test_an_upload_past_the_limit_of_memory_costs_only_itself(client, monkeypatch, made):
    def post(route, content, **options):
        return client.post(route, json={"files": {"a": {"base64": base64.b64encode(content).decode()}}, **options})

    with monkeypatch.context() as patch:
        patch.setattr(worker, "MAX_BYTES", 200 * MEGABYTE)
        reply = post("/api/import", made())
    assert reply.status_code == 422 and re.search(r"limit of 20\d MB of memory", reply.json()["message"])
    assert post("/api/batch", as_xlsx(ROWS), table="a").json()["rows"][0]["name"] == "belt"


def test_a_file_past_the_limit_of_time_is_refused(monkeypatch):
    with time_allowed(0.2), pytest.raises(gearpick.InputError, match=r"longer than the limit of 0\.2 s"):
        batch(xlsx_tags())
    monkeypatch.setattr(worker, "SECONDS", 0)
    with pytest.raises(gearpick.InputError, match=r"unpacking this file takes more than the limit of \d s"):
        batch(xlsx_tags())


@pytest.mark.parametrize(
    "row",
    [
        rb'<table:table-row table:number-rows-repeated="99000">\1 table:number-columns-repeated="60"><text:p>a',
        rb'<table:table-row table:number-rows-repeated="1000">\1><text:p>' + b"a" * 30_000,
    ],
    ids=["cells", "letters"],
)
def test_what_is_written_once_counts_each_time_it_is_shown(row):
    with pytest.raises(gearpick.InputError, match="more than the limit") as refusal:
        batch(edited(as_ods(ROWS), (ODS_ROW, row)))
    assert refusal.value.code == "too-large"


def test_short_rows_under_many_headings_count_in_full():
    with pytest.raises(gearpick.InputError, match="limit of 5,000,000 cells"):
        batch(b"name,torque,speed" + b",#" * 400 + b"\n" + b"a,25,47\n" * 13_000)


def test_sheets_that_share_a_text_count_together():
    copies = b'<mergeCells><mergeCell ref="D2:SF2"/></mergeCells>'
    sheets = [[ROWS[0], ["belt", 25, 47, "a" * 32_000]]] * 7  # 497 cells each make 111 million letters
    with pytest.raises(gearpick.InputError, match="unpacks to more than the limit of 100 MB"):
        batch(edited(as_xlsx(*sheets), (b"</sheetData>", b"</sheetData>" + copies)))


def test_pages_that_share_a_stream_count_each_time(monkeypatch):
    monkeypatch.setattr(page_files, "WORDS_OF_ANY_PDF", 0)
    page = b"".join(b"BT/F 5 Tf 9 %d Td(%s)Tj ET\n" % (7 * row, b"25 " * 40) for row in range(1, 51))
    with pytest.raises(gearpick.InputError, match="words for a PDF of this size"):
        list(page_files.pages_of(File("a.pdf", pdf(page, 10)), page_files.Wanted()))


def test_an_alias_of_an_embedded_file_counts_its_length():
    text = f"load: {{torque: 25, speed: 47}}\nfiles:\n  a: &a {{base64: {'QUJD' * 100_000}}}\n"
    text += "".join(f"  f{number}: *a\n" for number in range(150))
    with pytest.raises(gearpick.InputError, match="with aliases expanded"):
        gearpick.select("a.yaml", files={"a.yaml": text.encode()})


def crash(file):
    os._exit(1)


def test_a_reader_that_crashes_refuses_its_file_only():
    with pytest.raises(gearpick.InputError, match=r"a\.pdf: .* broke off"):
        worker.in_worker(crash, File("a.pdf", b""))
    assert batch(as_xlsx(ROWS)).names == ["belt"]


def test_the_worker_ends_with_a_parent_that_is_killed():
    import psutil

    code = (
        "import sys; from gearpick.inputs import files, worker; "
        "print(worker.in_worker(repr, files.File('a', b'')), flush=True); sys.stdin.read()"
    )
    with subprocess.Popen([sys.executable, "-c", code], stdin=subprocess.PIPE, stdout=subprocess.PIPE) as parent:
        assert b"File" in parent.stdout.readline()
        own = psutil.Process(parent.pid).children(recursive=True)
        parent.kill()
    left = psutil.wait_procs(own, timeout=5)[1]
    assert own and all(one.status() == psutil.STATUS_ZOMBIE for one in left)
