"""`rules`, on the terminal."""

from collections.abc import Sequence
from itertools import groupby, product

from ...answers.reference.rule_listings import Data
from .layout import Heading, Lines, bullets, columns, paragraph, section, width
from .listings import cell


def rule_list_lines(rules: Sequence[Data]) -> Lines:
    everyone = {code for rule in rules for code in rule["series"]}
    rows = []
    for key, group in groupby(rules, lambda rule: rule["id"]):
        own = list(group)
        codes = [code for rule in own for code in rule["series"]]
        otherwise = "/".join(dict.fromkeys(rule["otherwise"] for rule in own))
        rows.append((key, own[0]["title"], otherwise, "all" if set(codes) == everyone else " ".join(codes)))
    yield from columns([("Rule", "Checks", "Else", "Series"), *rows], indent="")
    yield from (
        "",
        "`gearpick rules show RULE` prints its formula, the values behind it and their sources.",
    )


def _factor_table(table: Data) -> Lines:
    *outer, last = table["axes"]
    labels = [", ".join(entries) for entries in product(*(axis["at"] for axis in outer))]
    rows = [
        [last["name"], *last["at"]],
        *([label, *map(cell, row)] for label, row in zip(labels, table["rows"], strict=True)),
    ]
    name = _with_unit(f"{table['name']}({', '.join(axis['name'] for axis in table['axes'])})", table["unit"])
    title = f"{name}: {table['title']}; {table['source']}"
    yield from ("", *map(Heading, paragraph(title, "", "    ")))
    lines = list(columns(rows, "<" + ">" * len(last["at"])))
    is_too_wide = not outer and max(map(len, lines)) > width()
    yield from columns(list(zip(*rows, strict=True)), ">>") if is_too_wide else lines


def _name(value: Data) -> str:
    arguments = ", ".join(_with_unit(one["name"], one["unit"]) for one in value["arguments"])
    return f"{value['name']}({arguments})" if arguments else str(value["name"])


def _with_unit(text: str, unit: str | None) -> str:
    return f"{text} [{unit}]" if unit else text


def _value_lines(values: Sequence[Data], with_methods: bool = False) -> Lines:
    for value in values:
        about = ", ".join(filter(None, (value["about"], value["symbol"])))
        yield from paragraph(": ".join(filter(None, (_with_unit(_name(value), value["unit"]), about))), "  ", "      ")
        for case in value["cases"]:
            if case["when"] or len(value["cases"]) > 1:
                yield from paragraph(f"when {case['when']}" if case["when"] else "otherwise", "      ", "           ")
            indent = "         " if case["when"] or len(value["cases"]) > 1 else "      "
            yield from paragraph(case["formula"] + (f"  ({case['source']})" if case["source"] else ""), f"{indent}= ")
        yield from paragraph(value["source"], "      source: ")
        yield from paragraph(", ".join(value["methods"]), "      in: ") if with_methods else ()


def _rule_lines(rule: Data) -> Lines:
    rows = [("when", rule["when"])] if rule["when"] != "true" else []
    rows += [("unless", f"{case['if']} → {case['status']}. {case['because']}") for case in rule["unless"]]
    rows += [("check", rule["check"] + (f"  [{rule['unit']}]" if rule["unit"] else ""))]
    rows += [("else", rule["otherwise"])]
    rows += [("condition", f"if {one['if']}: {one['ask']}") for one in rule["condition"]]
    rows += [("source", rule["source"])]
    yield ""
    yield from map(Heading, paragraph(f"{rule['id']}: {rule['title']} ({', '.join(rule['series'])})", "", "  "))
    yield from paragraph(rule["about"], "  ")
    yield from columns(rows)


def _range_lines(ranges: Sequence[Data]) -> Lines:
    rows = (f"{one['name']}, {one['kind']}: {' … '.join(one['ends'])} ({one['source']})" for one in ranges)
    return section("Where a figure is missing", bullets(rows))


def _conversion_lines(conversions: Sequence[Data]) -> Lines:
    return section("Conversions", columns([(one["name"], f"{one['value']:g}", one["about"]) for one in conversions]))


def _chain_lines(chain: Data, named: Sequence[Data], has_others: bool) -> Lines:
    whose = ", ".join(chain["series"]) or chain["method"]
    yield from section(f"Values behind it for {whose}, the nearest first", _value_lines(chain["values"]))
    figures = (f"{_with_unit(one['name'], one['unit'])}: {one['about']}" for one in chain["figures"])
    yield from section("Figures from the scenario, the motor and the catalogue", bullets(figures))
    yield from _range_lines(chain["ranges"])
    yield from _conversion_lines(chain["conversions"])
    for table in chain["tables"]:
        yield from _factor_table(table)
    others = [one for one in named if chain["method"] not in one["methods"]]
    yield from section("What the check names, as other methods have it", _value_lines(others, True))
    if has_others:
        yield from ("", "For all the values behind it in another series, add --series CODE.")


def _name_lines(details: Data) -> Lines:
    yield Heading("Names that a rule may use, from the scenario, the motor and the catalogue")
    yield from columns([(one["name"], one["unit"], one["about"]) for one in details["names"]])
    values = {
        one["name"]: (one["name"], one["unit"], one["about"]) for one in details["values"] if not one["arguments"]
    }
    yield from section(
        "Values that methods work out; `gearpick rules show NAME` has each formula", columns([*values.values()])
    )
    called = {one["name"]: f"{_name(one)}: {one['about']}" for one in details["values"] if one["arguments"]}
    yield from section("Values that take arguments", bullets(called.values()))
    yield from section("Functions", columns(list(details["functions"].items())))
    yield from _conversion_lines(details["conversions"])


def rule_detail_lines(details: Data, is_narrowed: bool = False) -> Lines:
    if "names" in details:
        yield from _name_lines(details)
        return
    yield from [Heading(f"{details['method']}: {details['title']}")] if "method" in details else []
    for rule in details["rules"]:
        yield from _rule_lines(rule)
    if "chain" in details:
        yield from _chain_lines(details["chain"], details["values"], not is_narrowed)
        return
    yield from section("Values", _value_lines(details["values"]))
    yield from _range_lines(details["ranges"])
    covers = [f"{', '.join(one['keys'])}, when {one['when']}: {one['because']}" for one in details["covers"]]
    yield from section("Covered without a rule", bullets(covers))
    for table in details["tables"]:
        yield from _factor_table(table)
