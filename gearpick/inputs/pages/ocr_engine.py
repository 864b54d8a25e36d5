"""The OCR engine, set up so that it sends nothing and fetches nothing."""

import os
from functools import cache
from pathlib import Path
from typing import Any

from ...base.errors import InputError

# ONNX Runtime reads this as it loads. Without it, it keeps a device id and reports to its maker: see its Privacy.md.
os.environ["ORT_DISABLE_TELEMETRY"] = "1"

import onnxruntime
import rapidocr

MAX_WORDS = 4000


def _model(part: str, folder: str | None) -> str:
    """Always a path: left to find a model itself, RapidOCR downloads one that is missing."""
    if not folder:
        bundled = Path(rapidocr.__file__).with_name("models")
        if not (found := sorted(bundled.glob(f"*_{part}_*.onnx"))):
            raise InputError('the OCR models are missing; install them again with pip install ".[ocr]"', str(bundled))
        return str(found[-1])
    if not (path := Path(folder, f"{part}.onnx")).is_file():
        raise InputError("no such file; the folder must hold det.onnx and rec.onnx", str(path))
    return str(path)


@cache
def ocr_engine(folder: str | None) -> Any:
    onnxruntime.disable_telemetry_events()  # for the Windows builds that do not read the variable
    finder, reader = _model("det", folder), _model("rec", folder)
    # RapidOCR would download a list of characters for a model that holds none.
    if folder and "character" not in onnxruntime.InferenceSession(reader).get_modelmeta().custom_metadata_map:
        raise InputError("this model holds no list of its characters; use one that was made for RapidOCR", reader)
    params = {"Global.log_level": "error", "Det.max_candidates": MAX_WORDS, "Det.limit_side_len": 64}
    params |= {"Rec.rec_img_shape": [3, 48, 64], "Det.model_path": finder, "Rec.model_path": reader}
    return rapidocr.RapidOCR(params=params)
