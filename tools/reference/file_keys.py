"""The page of the keys and columns of every file but a scenario."""

from gearpick.answers.offers.columns import offer_form
from gearpick.catalogue.figures import built_in_figures
from gearpick.catalogue.file.schema import CatalogueFile
from gearpick.rules.book import RuleBook
from gearpick.rules.language.conversions import conversions
from gearpick.rules.language.expression import FUNCTIONS
from gearpick.rules.loading.schema import RuleFile
from gearpick.scenario.machine import MachineFile

from .keys import key_tables, keys, unit_of
from .markdown import Blocks, bullets, code, codes, figure, link, opening, prose, sentence, table


def _machine() -> Blocks:
    yield "A machine lists many drives. Its `energy` and an axis's `pin` have [a scenario's keys](scenario-keys.md)."
    own = [one for one in keys(MachineFile, {}) if ".pin." not in one.name]
    yield from key_tables(own, "### {} of a machine", ("energy",))


def _catalogue() -> Blocks:
    yield "[Your own catalogues](../own-catalogues.md) has an example."
    yield from key_tables(list(keys(CatalogueFile, {})), "### {} of a catalogue")


def _figures() -> Blocks:
    yield "Each may be a column of a catalogue's table, and a rule reads it as `unit.NAME`."
    rows = (
        (code(name), prose(one.about + (", at one input speed" if one.by_speed else "")), unit_of(one.kind))
        for name, one in built_in_figures().items()
    )
    yield table(("Figure", "Meaning", "Unit"), rows)


def _parts() -> Blocks:
    yield "[A supplier's list](../parts.md#a-suppliers-list) has a column of codes, and these."
    for form in RuleBook().part_forms:
        rows = (
            (
                code(name) + (" (required)" if one.needed else ""),
                prose(one.title),
                codes(one.choices) or unit_of(one.kind),
                prose(", ".join(one.headings)),
            )
            for name, one in form.figures.items()
        )
        yield f"### List for {code(f'parts.{form.name}')}"
        yield table(("Column", "Meaning", "Takes", "Other headings"), rows)


def _offers() -> Blocks:
    always, sometimes = offer_form()
    leads = ("Every enquiry asks the supplier for these.", "These are asked for only where a drive needs them.")
    for lead, own in zip(leads, (always, sometimes), strict=True):
        rows = ((prose(one.heading), code(one.key), unit_of(one.kind), prose(", ".join(one.also))) for one in own)
        yield lead
        yield table(("Heading", "Key of an offer", "Takes", "Other headings"), rows)


def _rules() -> Blocks:
    yield "[Your own rules](../own-rules.md) has examples."
    yield from key_tables(list(keys(RuleFile, {})), "### {} of a rule file")


def _formulas() -> Blocks:
    yield table(("Function", "Gives"), ((code(name), prose(about)) for name, about in FUNCTIONS.items()))
    rows = ((code(name), figure(one.value), sentence(one.about)) for name, one in conversions().items())
    yield table(("Conversion", "Value", "Meaning"), rows)


SECTIONS = {
    "A machine file": _machine,
    "A catalogue file": _catalogue,
    "Figures of a catalogue": _figures,
    "Lists of parts": _parts,
    "Columns of an offer": _offers,
    "A rule file": _rules,
    "Functions and conversions": _formulas,
}


def file_keys_page() -> Blocks:
    yield opening("Keys of the other files", "the files' schemas and the tables of figures and columns")
    yield "In a key, `N` stands for an entry of a list, and `NAME` for a name that you choose."
    yield bullets(map(link, SECTIONS))
    for heading, section in SECTIONS.items():
        yield f"## {heading}"
        yield from section()
