"""From tables with their meaning to a catalogue, a list of motors or a price list."""
