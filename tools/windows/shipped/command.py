"""`gearpick.exe`."""

from gearpick.cli import main

main()
