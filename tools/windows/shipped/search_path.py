"""`search_path.py add|remove FOLDER` changes the user's PATH. NSIS would cut a long one short."""

import ntpath
import sys


def changed(path: str, folder: str, is_wanted: bool) -> str:
    """Every other entry stays as it was written."""
    entries = path.split(";") if path else []
    others = [one for one in entries if ntpath.normcase(one).rstrip("\\") != ntpath.normcase(folder).rstrip("\\")]
    if not is_wanted:
        return ";".join(others)
    return path if others != entries else ";".join([*entries, folder])


if __name__ == "__main__" and sys.platform == "win32":
    import winreg

    with winreg.CreateKeyEx(winreg.HKEY_CURRENT_USER, "Environment", access=winreg.KEY_READ | winreg.KEY_WRITE) as key:
        try:
            old, kind = winreg.QueryValueEx(key, "Path")
        except FileNotFoundError:
            old, kind = "", winreg.REG_EXPAND_SZ
        winreg.SetValueEx(key, "Path", 0, kind, changed(old, sys.argv[2], sys.argv[1] == "add"))
