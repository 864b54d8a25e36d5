"""The first release's attributes and JSON, which were listed by their whole paths."""

from running import FIRST

import gearpick

_KEYED_BY_DATA = ("eliminated", "referred", "unknown", "values", "functions")
COMMANDS = {
    "select": ["select", "scenario.yaml", "--engine", "scan"],
    "select-mechanism": ["select", "mechanism.yaml", "--engine", "scan"],
    "select-nothing": ["select", "scenario.yaml", "--set", "load.torque=50", "--set", "choose.series=CL,RI"],
    "audit": ["audit", "scenario.yaml", "CL 040", "--all"],
    "audit-failing": ["audit", "scenario.yaml", "CL 030 30"],
    "whatif": ["whatif", "scenario.yaml", "--set", "load.torque=8"],
    "sweep": ["sweep", "scenario.yaml", "--vary", "load.torque=10,20"],
    "batch": ["batch", "drives.csv"],
    "plan": ["plan", "machine.yaml", "--tradeoff"],
    "verify": ["report", "--verify", "report.html"],
    "catalogue-list": ["catalogue", "list"],
    "catalogue-show": ["catalogue", "show", "CL 040 30"],
    "motors-show": ["catalogue", "show", "iec"],
    "import": ["catalogue", "import", "table.csv"],
    "lint": ["catalogue", "lint", "table.csv"],
    "rules-list": ["rules", "list"],
    "rules-show": ["rules", "show", "stm"],
    "rules-names": ["rules", "show"],
}


def _attributes(value, path, depth=0):
    if isinstance(value, list | tuple):
        yield from _attributes(value[0], f"{path}[]", depth) if value else ()
    elif type(value).__module__.startswith("gearpick") and depth < 3:
        for name in (name for name in dir(value) if name[0] != "_"):
            yield f"attribute {path}.{name}"
            if name != "stronger" and not (depth and name in ("before", "after")):
                yield from _attributes(getattr(value, name), f"{path}.{name}", depth + 1)


def attributes():
    scenario = FIRST / "scenario.yaml"
    change = gearpick.whatif(scenario, {"load.torque": 8})
    yield from _attributes(change, "whatif", 2)
    yield from _attributes(change.changed, "whatif.changed", 2)
    yield from _attributes(gearpick.select(scenario, "scan"), "select", 2)
    yield from _attributes(gearpick.select(scenario, "scan").best, "select.best", 1)
    yield from _attributes(gearpick.audit(scenario, "CL 030 30").units, "audit.units", 1)
    yield from _attributes(gearpick.audit(scenario, "CL 040 30").units[0].headroom, "headroom", 2)
    yield from _attributes(gearpick.audit(scenario), "audit", 2)
    yield from _attributes(gearpick.sweep(scenario, {"load.torque": [10]}), "sweep")
    yield from _attributes(gearpick.batch(FIRST / "drives.csv"), "batch")
    yield from _attributes(gearpick.plan(FIRST / "machine.yaml", tradeoff=True), "plan", 1)


def _keys(value, path):
    """Each key, and the type of what it holds where that is not null."""
    if isinstance(value, dict):
        for key, inner in value.items() if not path.endswith(_KEYED_BY_DATA) else ():
            yield f"json {path}.{key}"
            yield from _keys(inner, f"{path}.{key}")
    elif isinstance(value, list):
        for inner in value:
            yield from _keys(inner, f"{path}[]")
    elif value is not None:
        yield f"json {path} is {'number' if type(value) in (int, float) else type(value).__name__}"


def hollow(value, path):
    """The paths that hold null or an empty list, so that nothing shows of their types."""
    if isinstance(value, dict):
        return {one for key, inner in value.items() for one in hollow(inner, f"{path}.{key}")}
    if isinstance(value, list) and value:
        return {one for inner in value for one in hollow(inner, f"{path}[]")}
    return {f"json {path}"} if value in (None, []) else set()


def json_lines(name, answer):
    yield from _keys(answer, name)
    yield from (f"rule {rule['id']}" for rule in answer["rules"]) if name == "rules-list" else ()
    if name == "rules-names":
        yield from (f"term {one['name']}" for one in (*answer["names"], *answer["values"]))
        yield from (f"function {one}" for one in answer["functions"])
