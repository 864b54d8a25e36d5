"""From a maker's file to a grid of cells, to what each cell means, to a catalogue or a list of motors."""
