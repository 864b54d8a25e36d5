"""Bytes as text: UTF-8 where it is that, and else what chardet takes it for."""

import io
import re
import unicodedata
from contextlib import suppress

_UNICODE = ("utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "utf-32", "utf-32-le", "utf-32-be")
CODE_PAGES = {
    "cp1252": "Windows-1252 (Western)",
    "cp1250": "Windows-1250 (Central European)",
    "cp1254": "Windows-1254 (Turkish)",
    "cp1251": "Windows-1251 (Cyrillic)",
    "gb18030": "GBK (Chinese)",
    "cp932": "Shift JIS (cp932, Japanese)",
    "cp949": "cp949 (Korean)",
    "big5hkscs": "Big5 (Chinese)",
}
"""MS-DOS pages are left out: with cp850 among these, three in ten Western tables are taken for it."""


def _encoding(content: bytes) -> str | None:
    with suppress(UnicodeDecodeError):
        if "\0" not in content.decode():
            return "utf-8"
    import chardet

    # It weighs pairs of letters, which a table's rows of figures would drown. A NUL may be half of a UTF-16 letter.
    lines = io.BytesIO(content)
    sample = content if 0 in content else lines.readline() + b"".join(one for one in lines if not one.isascii())
    return chardet.detect(sample, include_encodings=(*_UNICODE, *CODE_PAGES), compat_names=False)["encoding"]


def decode(content: bytes) -> tuple[str, str | None] | None:
    """The text with uniform line ends, and the name of its encoding if that is a guess. None if it is no text."""
    content = content.rstrip(b"\x1a") if 0 not in content else content
    try:
        if (encoding := _encoding(content)) is None or "\0" in (text := content.decode(encoding)):
            return None
    except UnicodeDecodeError:
        return None
    text = unicodedata.normalize("NFC", text.lstrip("\ufeff").rstrip("\x1a"))
    return re.sub(r"\r\r?\n|\r", "\n", text) if "\r" in text else text, CODE_PAGES.get(encoding)
