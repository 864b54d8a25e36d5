"""A Python for Windows that stands alone, with gearpick and all that it needs."""

import shutil
from pathlib import Path

from .programs import conda_environment, run, uv

PYTHON = "3.11"
"""The version that the tests run on."""
_TOOLS = ("tkinter", "idlelib", "turtledemo", "test", "lib2to3", "ensurepip", "venv", "site-packages", "__pycache__")
_OF_PYTHON = ("python.exe", "pythonw.exe", "*.dll", "DLLs/*.pyd")
_OF_LIBRARY = ("ffi-*", "libbz2", "libcrypto-*", "libssl-*", "libexpat", "liblzma", "sqlite3")
_UNUSED = (
    "DLLs/_t[ek]*.pyd",
    "Lib/site-packages/bin",
    "Lib/site-packages/.lock",
    "Lib/site-packages/*/direct_url.json",  # it names the folder that the build ran in
    "Lib/site-packages/*/uv_*.json",
    "Lib/site-packages/cv2/opencv_videoio_ffmpeg*",
    "Lib/site-packages/onnxruntime/tools",  # its paths are near the 260 characters that Windows allows
    "Lib/site-packages/onnxruntime/transformers",
    "Lib/site-packages/**/tests",
    "Lib/site-packages/**/*.pyi",
    "Lib/site-packages/**/*.lib",
)


def _copy_python(conda: Path, runtime: Path) -> None:
    """Microsoft's runtime libraries stand beside python.exe, where every extension finds them."""
    shutil.copytree(conda / "Lib", runtime / "Lib", ignore=shutil.ignore_patterns(*_TOOLS))
    (runtime / "DLLs").mkdir()
    for path in (one for pattern in _OF_PYTHON for one in conda.glob(pattern)):
        shutil.copy(path, runtime / path.relative_to(conda))
    for name in _OF_LIBRARY:
        shutil.copy(next((conda / "Library/bin").glob(f"{name}.dll")), runtime / "DLLs")
    # With this file, no other Python on the computer has a say, by PYTHONPATH, the registry or a user's packages.
    (runtime / f"python{PYTHON.replace('.', '')}._pth").write_text("DLLs\nLib\nLib\\site-packages\n", encoding="utf-8")


def _install(project: Path, work: Path, runtime: Path) -> None:
    uv("build", "--wheel", "--out-dir", work / "wheel", project)
    (wheel,) = (work / "wheel").glob("*.whl")
    target = ("--python-platform", "x86_64-pc-windows-msvc", "--python-version", PYTHON, "--only-binary", ":all:")
    uv("pip", "install", *target, "--link-mode", "copy", "--target", runtime / "Lib/site-packages", f"{wheel}[ocr]")


def _compile(work: Path, runtime: Path) -> None:
    """Or the first start would. A zip's times are too coarse to check by, so the compiled files are not checked."""
    host = conda_environment(work / "host", f"python={PYTHON}")
    how = ("-q", "-j", "0", "--invalidation-mode", "unchecked-hash", "-s", str(runtime))
    run("micromamba", "run", "--prefix", host, "python", "-m", "compileall", *how, runtime / "Lib")


def build_runtime(project: Path, work: Path, runtime: Path) -> Path:
    """Returns the conda environment that its Python is from."""
    conda = conda_environment(work / "windows", "--platform", "win-64", f"python={PYTHON}")
    _copy_python(conda, runtime)
    _install(project, work, runtime)
    for path in [one for pattern in _UNUSED for one in runtime.glob(pattern)]:
        shutil.rmtree(path) if path.is_dir() else path.unlink(missing_ok=True)
    _compile(work, runtime)
    return conda
