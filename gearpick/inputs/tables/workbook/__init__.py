"""The cells of a workbook (XLSX, XLS or ODS), as the text that they show."""

import io
import zipfile

from ....base.errors import InputError, coded
from ...files import MEGABYTE, File
from ...worker import in_worker
from .cells import Sheet

MAX_UNPACKED_BYTES = 100 * MEGABYTE
_ZIP, _OLE = b"PK\x03\x04", b"\xd0\xcf\x11\xe0"


def is_workbook(file: File) -> bool:
    return file.content.startswith((_ZIP, _OLE))


def read_sheets(file: File, max_rows: int) -> dict[str, Sheet]:
    """Each visible sheet, by its title."""
    return in_worker(_sheets, file, max_rows)


def _sheets(file: File, max_rows: int) -> dict[str, Sheet]:
    from .ods import read_ods
    from .xls import read_xls
    from .xlsx import read_xlsx

    try:
        if file.content.startswith(_OLE):
            return read_xls(file, max_rows)
        with zipfile.ZipFile(io.BytesIO(file.content)) as archive:
            if sum(entry.file_size for entry in archive.infolist()) > MAX_UNPACKED_BYTES:
                limit = MAX_UNPACKED_BYTES // MEGABYTE
                raise InputError(
                    coded("too-large", f"the workbook unpacks to more than the limit of {limit} MB"), file.name
                )
            return (read_ods if "content.xml" in archive.namelist() else read_xlsx)(file, archive, max_rows)
    except (InputError, MemoryError):
        raise
    except Exception as error:  # the libraries let through whatever their XML and ZIP readers raise
        why = "damaged, or protected by a password" if file.content.startswith(_OLE) else type(error).__name__
        raise InputError(f"not a readable XLSX, XLS or ODS workbook ({why})", file.name) from None
