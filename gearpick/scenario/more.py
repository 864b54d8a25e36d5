"""What an editor and the manual say of a key, beyond the few words that the page and the sheets show."""

from dataclasses import dataclass
from typing import Any


@dataclass(frozen=True)
class More:
    """Marks a field with whole sentences that follow its description."""

    text: str

    def __get_pydantic_json_schema__(self, schema: Any, handler: Any) -> dict[str, Any]:
        found: dict[str, Any] = handler(schema)
        return found | {"description": f"{found.get('description', '')} {self.text}".strip()}
