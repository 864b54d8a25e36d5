"""A cycle at the gearbox output, and the few figures of it that decide a drive."""
