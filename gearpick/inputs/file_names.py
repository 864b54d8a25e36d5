"""What a file's name means on Windows, whose shells expand no wildcards and which keeps some names for devices."""

import glob
import os
import re
from collections.abc import Iterable, Iterator
from pathlib import PureWindowsPath

IS_WINDOWS = os.name == "nt"
_DEVICE = re.compile(r"(?:con|conin\$|conout\$|prn|aux|nul|(?:com|lpt)[\d¹²³]) *(?:\..*)?", re.IGNORECASE)
KEPT_FOR_A_DEVICE = "Windows keeps this name for a device; "


def is_device_name(path: str) -> bool:
    return _DEVICE.fullmatch(PureWindowsPath(path).name) is not None


def leads_nowhere(path: str | os.PathLike[str]) -> bool:
    """`NUL` on Windows."""
    return os.path.normcase(path) == os.devnull


def has_wildcard(name: str) -> bool:
    return "*" in name or "?" in name


def expanded(names: Iterable[str]) -> Iterator[str]:
    """Brackets are no wildcard, and Office's `~$` lock files no match. A pattern that matches nothing stays."""
    for name in names:
        is_pattern = has_wildcard(name) and not os.path.exists(name)
        found = glob.glob(name.replace("[", "[[]")) if is_pattern else ()
        files = (one for one in found if os.path.isfile(one) and not os.path.basename(one).startswith("~$"))
        yield from sorted(files) or [name]
