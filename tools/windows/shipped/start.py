"""`Start gearpick.exe`: the page, with no console. What stops it from starting is said in a message box."""

import ctypes
import os
import sys
from pathlib import Path

from gearpick.cli import main
from gearpick.cli.serving import log_file

_ERROR_ICON, _IN_FRONT = 0x10, 0x10000

project = [os.path.abspath(one) if os.path.exists(one) else one for one in sys.argv[1:]]
os.chdir(Path.home())  # or the project's folder could not be renamed, nor its USB stick taken out
sys.argv[1:] = ["serve", *project]
try:
    main()
except SystemExit as ending:
    if ending.code and sys.__stdout__ is None and sys.platform == "win32":
        logged = log_file().read_text("utf-8", "replace").rpartition(" starts\n")[2] if log_file().is_file() else ""
        words = f"{logged[-1500:].strip() or 'gearpick could not start.'}\n\nThe log is {log_file()}"
        ctypes.windll.user32.MessageBoxW(None, words, "gearpick", _ERROR_ICON | _IN_FRONT)
    raise
