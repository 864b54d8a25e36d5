"""A project as one document: a scenario or a machine that the commands read, with its files inside."""

import json
from collections.abc import Mapping
from typing import Any

from ...inputs.document import from_data
from ...inputs.embedded import packed
from ...render.html.environment import yaml_text
from ...scenario.machine import MAX_MACHINE_VALUES

FILES_BEGIN = "\nfiles:\n"
"""They come last, so a project can be listed without reading them."""


def document_text(data: Any, page_state: str | None, files: Mapping[str, bytes]) -> str:
    text = yaml_text(from_data(data, most=MAX_MACHINE_VALUES).data | {"page_state": page_state})
    # PyYAML takes seconds over a few megabytes, and base64 needs no escaping.
    lines = [f'  {_quoted(name)}:\n    base64: "{packed(own)["base64"]}"\n' for name, own in sorted(files.items())]
    return ("" if text == "{}\n" and lines else text) + ("files:\n" + "".join(lines) if lines else "")


def _quoted(name: str) -> str:
    """With escapes for all that YAML, or reading a document, would not leave as it is."""
    return "".join(
        sign if sign.isprintable() else f"\\U{ord(sign):08x}" for sign in json.dumps(name, ensure_ascii=False)
    )
