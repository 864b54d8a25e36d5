"""What a report says, what it records, and working it out again."""
