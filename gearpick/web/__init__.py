"""The local page and its JSON API: a thin front end over the public API."""
