"""The cells of a workbook (XLSX, XLS or ODS), as the text that they show."""

import io
import zipfile

from ....base.errors import InputError, coded, hinted
from ...files import MEGABYTE, File
from ...worker import in_worker
from .cells import Sheet

MAX_UNPACKED_BYTES = 100 * MEGABYTE
_ZIP, _OLE = b"PK\x03\x04", b"\xd0\xcf\x11\xe0"


def is_workbook(file: File) -> bool:
    return file.content.startswith((_ZIP, _OLE))


def _is_text_document(file: File) -> bool:
    """Word's and Writer's files are packed as workbooks are."""
    if file.content.startswith(_OLE):
        return "WordDocument".encode("utf-16-le") in file.content and "Workbook".encode("utf-16-le") not in file.content
    return b"word/document.xml" in file.content[-65536:] or b"opendocument.textPK" in file.content[:200]


def read_sheets(file: File, max_rows: int) -> dict[str, Sheet]:
    """Each visible sheet, by its title."""
    return in_worker(_sheets, file, max_rows)


def _sheets(file: File, max_rows: int) -> dict[str, Sheet]:
    sheets = _by_format(file, max_rows)
    if sum(sheet.letters for sheet in sheets.values()) > MAX_UNPACKED_BYTES:  # each can show the same long text
        raise _too_large(file)
    return sheets


def _too_large(file: File) -> InputError:
    limit = MAX_UNPACKED_BYTES // MEGABYTE
    return InputError(coded("too-large", f"the workbook unpacks to more than the limit of {limit} MB"), file.name)


def _by_format(file: File, max_rows: int) -> dict[str, Sheet]:
    from .ods import read_ods
    from .xls import read_xls
    from .xlsx import read_xlsx

    if _is_text_document(file):
        hint = "copy the table into a workbook, or save the document as a PDF"
        raise InputError(hinted("this is a Word or Writer document, which is not read; ", hint), file.name)
    try:
        if file.content.startswith(_OLE):
            return read_xls(file, max_rows)
        with zipfile.ZipFile(io.BytesIO(file.content)) as archive:
            if sum(entry.file_size for entry in archive.infolist()) > MAX_UNPACKED_BYTES:
                raise _too_large(file)
            return (read_ods if "content.xml" in archive.namelist() else read_xlsx)(file, archive, max_rows)
    except (InputError, MemoryError):
        raise
    except Exception as error:  # the libraries let through whatever their XML and ZIP readers raise
        why = "damaged, or protected by a password" if file.content.startswith(_OLE) else type(error).__name__
        raise InputError(f"not a readable XLSX, XLS or ODS workbook ({why})", file.name) from None
