"""Ask the public API about one unit."""

import pytest

import gearpick


def candidate(unit, scenario, **sections):
    """The unit's audit entry. Each keyword is a section, laid over the scenario's own."""
    merged = scenario | {
        name: scenario.get(name, {}) | keys if isinstance(keys, dict) else keys for name, keys in sections.items()
    }
    merged["choose"] = {"series": [unit.split()[0]]}
    (entry,) = gearpick.audit(merged, unit).to_dict()["units"]
    return entry


def check(entry, rule):
    (found,) = (one for one in entry["checks"] if one["rule"] == rule)
    return found


def expect(entry, rule, status, demand=None, limit=None):
    found = check(entry, rule)
    assert found["status"] == status, found
    for name, value in {"demand": demand, "limit": limit}.items():
        assert value is None or found[name] == pytest.approx(value), found
    if status not in ("pass", "skipped"):
        assert entry["verdict"] != "pass"


def case(rule, status, demand=None, limit=None, *, unit=None, **sections):
    """A row for `parametrize(CASE, ...)`."""
    return pytest.param(unit, sections, (rule, status, demand, limit), id=f"{rule}-{status}")


CASE = ("unit", "sections", "expected")
