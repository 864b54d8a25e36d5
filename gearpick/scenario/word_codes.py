"""Words as numbers, so that rules can compare them in arrays. Nothing is remembered from one job to the next."""

from collections.abc import Iterable
from functools import lru_cache
from hashlib import blake2b


@lru_cache(maxsize=4096)
def word_code(word: str) -> float:
    """The same for a word whatever its letter case or leading zeros.

    It is a digest, spread over most of a float's range, so that the tolerance of a comparison takes one word for
    another only once in about 10¹¹ pairs.
    """
    digest = blake2b(word.casefold().lstrip("0").encode(errors="surrogatepass"), digest_size=8).digest()
    return float(2.0 ** (int.from_bytes(digest) / 2**64 * 400))


def word_of(code: float, spellings: Iterable[str]) -> str:
    """The first of these words that has this code."""
    return next((word for word in spellings if word_code(word) == code), "?")
