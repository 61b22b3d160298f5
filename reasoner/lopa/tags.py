"""When two tags name one component, and when one entry names several."""

import re
import unicodedata
from collections import defaultdict
from collections.abc import Collection, Iterator
from functools import lru_cache
from itertools import combinations

from ontology.language import slug
from ontology.places import Address

_SEPARATORS = re.compile(r"[\s/+&|]+")
_PLANT_TAG = re.compile(r"(?i:(?:\d+-?)?[a-z]+(?:[-_‐‑–]\d|\d\d)\S*)|[A-Z]{1,5} \d+[A-Z]?")
_ALTERNATIVES = re.compile(r"(?P<first>\w.*\d(?:[ -]?[A-Za-z])?)(?P<endings>(?:/(?:[A-Za-z]|\d+))+)")
_SUFFIX = re.compile(r"[^\W\d]|\d+")
_MOST_WORDS = 20
# Greek and Cyrillic letters whose capitals look like Latin ones come in with text pasted from a scan.
_LOOKALIKES = str.maketrans("oiαβεηικμνορτχавекмнорстх", "01abeh1kmn0ptxabekmh0pctx")


@lru_cache(maxsize=2**16)
def component_key(tag: str) -> str:
    """`FT-101`, `ft 101` and `FT101` are one component, so that a slip of spelling cannot hide a dependence."""
    spaced = re.sub(r"[\s_\-‐‑‒–—―−]+", "-", _visible(tag).strip().casefold())
    return re.sub(r"(?<!\d)-|-(?!\d)", "", spaced)


def is_several_words(tag: str) -> bool:
    return bool(_SEPARATORS.search(tag))


def tags_within(entry: str, known: Collection[str]) -> list[str]:
    """The tags that one entry runs together. A word counts if it looks like a tag, or if its key is `known`.

    >>> tags_within("PT-101 SIS-1", ()), tags_within("FT 101 and power", {"power"}), tags_within("FT-101A/B", ())
    (['PT-101', 'SIS-1'], ['FT 101', 'power'], ['FT-101A', 'FT-101B'])
    >>> tags_within("FT 101", ()), tags_within("FT-101 A", {"ft101"}), tags_within("cooling water", ())
    ([], [], [])
    """
    entry = _visible(entry).strip()
    if listed := _ALTERNATIVES.fullmatch(entry):
        first = listed["first"]
        return [first, *(first[: -len(ending)] + ending for ending in listed["endings"].split("/")[1:])]
    words = _SEPARATORS.split(entry)[:_MOST_WORDS]
    found = []
    for start, end in combinations(range(len(words) + 1), 2):
        run = " ".join(words[start:end])
        cut_short = end < len(words) and _SUFFIX.fullmatch(words[end])
        if end - start == len(words) or cut_short or _SUFFIX.fullmatch(run):
            continue
        stem = " ".join(words[start : end - 1]) if _SUFFIX.fullmatch(words[end - 1]) else run
        if component_key(run) in known or _PLANT_TAG.fullmatch(run) or _PLANT_TAG.fullmatch(stem):
            found.append(run)
    return found


def near_tags(named: Collection[tuple[str, Address]], described: Collection[str]) -> Iterator[tuple[Address, str, str]]:
    """Each tag that may be a slip for another: where it stands, the tag, and the other.

    Of two such tags, the one named less often is doubted. Two whose keys are both `described` are meant to differ,
    unless one is named nowhere else.
    """
    mentions: dict[str, list[tuple[str, Address]]] = defaultdict(list)
    for tag, address in named:
        mentions[component_key(tag)].append((tag, address))
    alike: dict[str, list[str]] = defaultdict(list)
    for key, ((tag, _), *_) in mentions.items():
        for form in _loose_forms(tag):
            alike[form].append(key)
    doubted: dict[str, str] = {}
    for keys in alike.values():
        usual = max(keys, key=lambda key: len(mentions[key]))
        for key in keys:
            meant = key in described and usual in described and len(mentions[key]) > 1
            if key != usual and not meant and not _are_numbered_apart(key, usual):
                doubted.setdefault(key, usual)
    for key, usual in doubted.items():
        tag, address = mentions[key][0]
        yield address, tag, mentions[usual][0][0]


def _are_numbered_apart(one: str, other: str) -> bool:
    """`P-1-11` and `P-11-1` have the same digits, and nobody types one for the other."""
    numbers = [[int(digits[:50]) for digits in re.findall(r"\d+", key.translate(_LOOKALIKES))] for key in (one, other)]
    is_split = all(re.search(r"\d\W+\d", key) for key in (one, other))
    return is_split and len(numbers[0]) == len(numbers[1]) and numbers[0] != numbers[1]


def loose_key(name: str) -> str:
    """The same for names that differ only by case, accents, punctuation, O for 0, I for 1, or leading zeros.

    >>> {loose_key(name) for name in ("Hall A-01", "hall a1", "HALL A.O1")}
    {'halla1'}
    """
    return _loose_forms(name)[0]


@lru_cache(maxsize=2**16)
def _loose_forms(tag: str) -> tuple[str, ...]:
    words = re.sub(r"(?<=\d)l|(?<=-)l(?=\d)", "1", slug(_visible(tag))).translate(_LOOKALIKES).split("-")
    joined, by_word = "".join(words), "".join(map(_without_leading_zeros, words))
    return tuple(dict.fromkeys((_without_leading_zeros(joined), _without_leading_zeros(by_word))))


def _without_leading_zeros(text: str) -> str:
    return re.sub(r"(?<!\d)0+(?=\d)", "", text)


def _visible(tag: str) -> str:
    if tag.isascii():
        return tag
    return "".join(sign for sign in unicodedata.normalize("NFKC", tag) if unicodedata.category(sign) != "Cf")
