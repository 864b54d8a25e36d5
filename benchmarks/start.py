"""A cold `select` over all built-in catalogues, and `--help`, against importing CP-SAT."""

from .measure import SELECT, python, report


def main() -> None:
    # In turn, so that a busy spell of the machine falls on all three alike.
    commands = (("-c", "import ortools.sat.python.cp_model"), ("-m", "gearpick", *SELECT), ("-m", "gearpick", "--help"))
    rounds = [[python(*arguments, repeats=1) for arguments in commands] for _ in range(11)]
    baseline, select, usage = (sorted(runs, key=lambda run: run.seconds)[5] for runs in zip(*rounds, strict=True))
    print(f"  import CP-SAT {baseline}; select {select}; --help {usage}")
    report("select / import", select.seconds / baseline.seconds, 1.6)
    report("select memory", select.megabytes, 250, "MB")
    report("--help / import", usage.seconds / baseline.seconds, 1)
