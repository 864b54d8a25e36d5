"""The keys and types of JSON answers, as lines of text. An object that recurs is listed once, under its shape."""

from collections import defaultdict

SHAPES = {
    "Sheet": {"designation", "checks", "steps"},
    "Candidate": {"designation", "checks"},
    "Winner": {"designation", "caveats"},
    "Check": {"rule", "formula", "utilisation"},
    "Step": {"symbol", "substituted"},
    "Demand": {"rms_torque", "mean_speed"},
    "Rule": {"check", "otherwise"},
    "Finding": {"severity", "subject"},
}
"""An object has the first shape whose keys it has."""
_KEYED_BY_DATA = (".eliminated", ".referred", ".unknown", ".values", ".functions", ".options", ".methods")


def _type(value):
    if isinstance(value, dict):
        return next((name for name, keys in SHAPES.items() if keys <= value.keys()), "object")
    return "number" if type(value) in (int, float) else type(value).__name__


def _walk(value, path):
    """Each value under its path, which starts afresh at a shape."""
    yield path, value
    if isinstance(value, list):
        for inner in value:
            yield from _walk(inner, f"{path}[]")
    elif isinstance(value, dict):
        owner = _type(value) if _type(value) in SHAPES else path
        for key, inner in value.items():
            yield from _walk(inner, f"{owner}.{'*' if owner.endswith(_KEYED_BY_DATA) else key}")


def key_lines(answers):
    """`answers` are pairs of a name and its JSON. `always` says that no object at that path lacks the key."""
    key_sets, lines = defaultdict(list), set()
    for name, answer in answers:
        for path, value in _walk(answer, name):
            if value is not None:
                lines.add(f"key {path} is {_type(value)}")
            if isinstance(value, dict) and not path.endswith(_KEYED_BY_DATA):
                key_sets[_type(value) if _type(value) in SHAPES else path].append(set(value))
    return lines | {f"key {path}.{key} always" for path, own in key_sets.items() for key in set.intersection(*own)}
