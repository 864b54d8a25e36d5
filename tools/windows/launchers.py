"""The two programs that a user starts, and their icon."""

import io
import zipfile
from importlib.resources import files
from pathlib import Path

from PIL import Image, ImageDraw

SHIPPED = Path(__file__).with_name("shipped")
COMMAND, START = "gearpick.exe", "Start gearpick.exe"


def _launcher(stub: str, python: str, script: str) -> bytes:
    """As pip makes them: distlib's program, the line that names its Python, and a zip of the script to run."""
    with zipfile.ZipFile(archive := io.BytesIO(), "w") as inside:
        inside.writestr(zipfile.ZipInfo("__main__.py"), (SHIPPED / script).read_bytes())
    return (
        (files("distlib") / stub).read_bytes()
        + f"#!<launcher_dir>\\runtime\\{python}\r\n".encode()
        + archive.getvalue()
    )


def _icon() -> Image.Image:
    """The page's gearwheel."""
    picture, blue = Image.new("RGBA", (960, 960)), "#0b5cad"
    pen = ImageDraw.Draw(picture)
    for start in range(0, 360, 45):
        pen.arc((24, 24, 936, 936), start, start + 22.5, blue, 144)
    pen.ellipse((140, 140, 820, 820), outline=blue, width=176)
    return picture


def write_launchers(folder: Path) -> None:
    (folder / COMMAND).write_bytes(_launcher("t64.exe", "python.exe", "command.py"))
    (folder / START).write_bytes(_launcher("w64.exe", "pythonw.exe", "start.py"))
    (folder / "runtime/search_path.py").write_bytes((SHIPPED / "search_path.py").read_bytes())
    _icon().save(folder / "runtime/gearpick.ico")
