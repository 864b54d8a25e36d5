"""The solver and the OCR need Microsoft's C++ runtime, which Windows does not always have."""

from collections.abc import Iterator
from contextlib import contextmanager

from .errors import InputError, hinted

_SIGNS = ("DLL load failed", "Could not find module")
"""Python's own words, for an extension and for `ctypes`. Only what follows them is in the language of Windows."""
_ADVICE = (
    "install the Microsoft Visual C++ Redistributable for x64, from https://aka.ms/vs/17/release/vc_redist.x64.exe, "
    "or use gearpick's installer, which brings it"
)


@contextmanager
def naming_the_runtime() -> Iterator[None]:
    try:
        yield
    except (ImportError, OSError) as error:
        if any(sign in str(error) for sign in _SIGNS):
            raise InputError(hinted("a library that gearpick needs cannot be loaded; ", _ADVICE)) from error
        raise
