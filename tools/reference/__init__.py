"""Writes the manual's reference of keys, rules and commands from the product's own schemas and data."""

from pathlib import Path

from .commands import commands_page
from .file_keys import file_keys_page
from .rules import rules_page
from .scenario_keys import scenario_keys_page

FOLDER = Path(__file__).parents[2] / "docs" / "reference" / "generated"
PAGES = {
    "scenario-keys.md": scenario_keys_page,
    "file-keys.md": file_keys_page,
    "rules.md": rules_page,
    "commands.md": commands_page,
}


def text_of(name: str) -> str:
    return "\n\n".join(block for block in PAGES[name]() if block) + "\n"
