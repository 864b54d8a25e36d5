"""Which rules read each value and table of a release, along any branch; kept in rule_names/RELEASE-readers.txt.

With the release's tree on PYTHONPATH: python tests/promises/rule_readers.py RELEASE
"""

import json
import re
import sys
from collections import defaultdict
from tempfile import TemporaryDirectory

from rule_names import FOLDER, released_names
from running import command, library_at


def readers(method):
    """The ids of the rules that read each name, from the formulas that `rules show` prints."""
    shown = json.loads(command("rules", "show", method, "--json").out)
    formulas = defaultdict(str, {one["name"]: one["formula"] for one in shown["values"]})
    for one in shown["ranges"]:
        formulas[one["name"]] += " " + " ".join(one["ends"])
    found = {one["name"]: set() for one in (*shown["values"], *shown["tables"])}
    for rule in shown["rules"]:
        texts, seen = [rule["when"], rule["check"], *(case["if"] for case in rule["unless"])], set()
        while texts:
            names = set(re.findall(r"[a-z][\w.]*", re.sub(r"'[^']*'|is_replaced\(.*?\)", "", texts.pop()))) - seen
            seen |= names
            texts += [formulas[name] for name in names]
        for name in seen & found.keys():
            found[name].add(rule["id"])
    return found


def released_readers(release):
    """Each method, name and rule."""
    for line in (FOLDER / f"{release}-readers.txt").read_text(encoding="utf-8").splitlines():
        names, methods, rules = map(str.split, line.split("|"))
        yield from ((method, name, rule) for method in methods for name in names for rule in rules)


if __name__ == "__main__":
    methods_of, names_of = defaultdict(list), defaultdict(list)
    with TemporaryDirectory() as empty, library_at(empty):
        for method in released_names(sys.argv[1])["methods"]:
            for name, rules in readers(method).items():
                methods_of[name, " ".join(sorted(rules))].append(method)
    for (name, rules), methods in sorted(methods_of.items()):
        names_of[" ".join(methods), rules] += [name] if rules else []
    with open(FOLDER / f"{sys.argv[1]}-readers.txt", "x", encoding="utf-8") as stream:
        stream.writelines(f"{' '.join(names)} | {own} | {rules}\n" for (own, rules), names in names_of.items() if names)
