import compileall
import os
import platform
import sys
import tempfile
from importlib import import_module
from pathlib import Path

NAMES = ("start", "sweeps", "tables", "parts", "pages", "plans", "plant", "traces", "server")

if unknown := set(sys.argv[1:]) - set(NAMES):
    sys.exit(f"No benchmark {unknown.pop()}. There are: {', '.join(NAMES)}")
library = tempfile.TemporaryDirectory()
os.environ["GEARPICK_HOME"] = library.name
# An installed package has its bytecode, as the baselines do, even where Python is told to write none.
compileall.compile_dir(Path(__file__).parent.parent / "gearpick", quiet=1)
print(f"Python {platform.python_version()} on {platform.system()} {platform.machine()}, {os.cpu_count()} cores")
for name in sys.argv[1:] or NAMES:
    benchmark = import_module(f"benchmarks.{name}")
    print(f"\n{name}: {benchmark.__doc__}")
    benchmark.main()
