"""The figures and words that ship with gearpick, as YAML beside the module that reads them."""

from functools import cache
from pathlib import Path
from typing import Any

import yaml

_SCALARS_AS_TEXT = getattr(yaml, "CBaseLoader", yaml.BaseLoader)


@cache
def data_beside(module_file: str, name: str) -> dict[str, Any]:
    """Every scalar is text, as in a user's file."""
    return dict(yaml.load(Path(module_file).parent.joinpath(name).read_bytes(), _SCALARS_AS_TEXT))
