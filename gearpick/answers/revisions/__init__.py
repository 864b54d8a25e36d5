"""A machine from one revision to the next: freezing its drives, and checking them against the new jobs."""
