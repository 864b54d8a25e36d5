"""What gearpick knows: its series, its rules and the keys of its files."""
