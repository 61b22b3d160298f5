"""The guard that keeps a user's SPARQL off the network."""

import re
from collections.abc import Callable


def stays_offline(query: str, parse: Callable[[str], object]) -> bool:
    """Whether a query is free of SERVICE and FROM. `parse` is that of the engine that will run it, and raises on error.

    Those words are misspelt wherever they stand. In a text or a name that is harmless, and as a keyword it no longer
    parses, so the engine's own grammar decides and never sees an address to fetch.
    """
    escapes = re.compile(r"\\u([0-9a-f]{4})|\\U([0-9a-f]{8})", re.IGNORECASE)
    spelt_out = escapes.sub(lambda code: chr(min(int(code[1] or code[2], 16), 0x10FFFF)), query)
    keywords = re.compile("service|from", re.IGNORECASE)
    if len(keywords.findall(spelt_out)) != len(keywords.findall(query)) or re.search(r"\\u0000", query, re.IGNORECASE):
        return False
    if not keywords.search(query):
        return True
    try:
        parse(keywords.sub(lambda word: word[0][:-1] + "q", query))
    except Exception:  # each engine has its own errors, and any of them means "not shown to be safe"
        return False
    return True
