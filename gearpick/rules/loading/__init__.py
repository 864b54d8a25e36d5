"""From a rule file to a checked method: its keys, its calls, its dimensions, and what nothing reads."""
