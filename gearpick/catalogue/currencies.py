"""Currencies, as prices name them."""

_NAMES = {"€": "EUR", "EURO": "EUR", "EUROS": "EUR", "$": "USD", "US$": "USD", "£": "GBP", "Ł": "GBP"}
"""The byte of £ is Ł in Windows-1250, and a list with no other such sign may be taken for either."""
CURRENCY = r"[€$£Ł]|EUR|USD|GBP|CHF"


def currency_code(name: str) -> str:
    return _NAMES.get(code := name.strip().upper(), code)
