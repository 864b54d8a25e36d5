"""A cold `select` over all built-in catalogues, and `--help`, against importing CP-SAT."""

from .measure import cold_select, command, python, report


def main() -> None:
    baseline, select, usage = python("-c", "import ortools.sat.python.cp_model"), cold_select(), command("--help")
    print(f"  import CP-SAT {baseline}; select {select}; --help {usage}")
    report("select / import", select.seconds / baseline.seconds, 2.5)
    report("select memory", select.megabytes, 250, "MB")
    report("--help / import", usage.seconds / baseline.seconds, 1)
