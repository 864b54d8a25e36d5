"""Files and documents as people write them, with errors that name the file and line."""
