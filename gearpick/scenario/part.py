"""The base of every block of a scenario."""

from ..inputs.schema import Section

Number = float | None


class Part(Section):
    """A block of a scenario."""

    @classmethod
    def elsewhere(cls, key: str) -> str:
        from .schema import scenario_keys  # which is built from these blocks

        homes = [name for name in scenario_keys() if name.endswith(f".{key}")]
        return f"did you mean '{homes[0]}'? " if homes else ""
