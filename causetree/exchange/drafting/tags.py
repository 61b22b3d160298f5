"""Instrument tags and kinds of measure, found in free text. Letters are read as ISA 5.1 uses them."""

import re
from collections.abc import Iterator
from dataclasses import dataclass
from functools import cache, lru_cache

from ontology.language import slug
from ontology.vocabulary import shipped_vocabulary

BOLD_GUESSES = ("procedure", "passive")
"""The types that a text is last taken for, since a wrong guess would spare a measure its test."""

_TAG = re.compile(
    r"(?<![^\W_])(?:(?P<area>\d{1,4})[-_]?)?(?P<letters>[A-Za-z]{1,6})(?P<joint>[-_‐‑–]| - | |)"
    r"(?P<number>\d{1,6}(?:[-_.]\d{2,5})?(?:-?[A-Za-z](?![\w'’]))?)(?P<twins>(?:/[A-Fa-f]\b)*)(?![\w%°]|[.,]\d| ?[%°])"
)
_TYPES = {
    "sif": r"SIF|FIS|MMRI|ESD|HIPPS|IL|[A-Z]D?[SZ]+A?(?:H+|L+)|[A-Z]Z[AS]?[HL]*",
    "relief-valve": r"[PT]?[SR]V|PRV|TRV|PSRV|SRV|PZV",
    "rupture-disc": r"PSE|RD|BD|DR",
    "vent": r"PVRV|PVSV|PVV",
    "alarm": r"[A-Z]D?I?A(?:H+|L+)?",
    "control-loop": r"[A-Z]D?[IR]?CA?[HL]*",
    "check-valve": r"NRV|CKV",
}
_NAMED_FUNCTIONS = r"MMR|IPL|BTS|BHS|SCE|EIPS"
_PARTS = (
    r"[AFLPTWSVZ][DZ]?(?:[IS]?T|E|I|S|G|Y|[CS]?V)|[XHUEBKMSC][A-Z]?V|[XHU][SYT]|"
    r"(?:DCS|BPCS|SNCC|SIS|PLC|APS|API|UPS|GD|DG)"
)
_MOVERS = r"P|PU|PP|K|AG|M|MO"
_NO_TAGS = r"SIL|NC|IEC|CEI|ISO|EN|NF|NFPA|ANSI|ISA|DN|PN|REV|NOTE|RRF|PFD|ATEX|ASME|NO|NH|CO|SO|CH|CL|UN|EUH|COVID"
_WORDS_TOO = r"AT|AS|AI|LA|LE|SE|SI|SA|PA|TE|VA|FA|FE|MA|DE|ET|EST|LES|LIT|FIT|API|SET|PIT|SIT|ALL|SAS|VIA|AC"
_APART = (
    r"(?:ind[ée]pend[ae]nte?s?|separate|distincte?s?|s[ée]par[ée]e?s?|other than|"
    r"diff[ée]rente?s?) (?:of|from|de|du|to) "
)
_ACTS_ON = r"\b(?:stop|trip|shut|start|arr[êe]t|d[ée]clench|coup|d[ée]marr)\w*(?:\W+[^\W\d]+){0,5}\W+$"
_MORE_WORDS = {
    "passive": "dyke|dikes|bunds|bunded|bunding|berm|cuvette|retention|secondary-containment",
    "sif": "sif|trips|shutdown|interlocks|declenchement|securite-de-(niveau|pression|temperature)|sil-?[1-4]",
    "alarm": "operator-(response|action|intervention)|(action|intervention|reponse)-(de-l-)?operateur",
    "procedure": "procedures|sop|sops",
}
_LOOP = r"bpcs|dcs|sncc|control-loop|controller|(level|flow|pressure|temperature)-control|regulation|regulateur|boucle"


@dataclass(frozen=True, slots=True)
class Tag:
    """A `function` is a whole measure, a `part` a sensor, valve or logic solver; anything else is equipment."""

    id: str
    letters: str
    number: str
    start: int

    @property
    def type(self) -> str | None:
        if self.letters in ("XSV", "ESV"):
            return None
        return next((type for type, letters in _TYPES.items() if re.fullmatch(letters, self.letters)), None)

    @property
    def is_function(self) -> bool:
        return bool(self.type or re.fullmatch(_NAMED_FUNCTIONS, self.letters))

    @property
    def is_sensor(self) -> bool:
        return bool(re.fullmatch(r"[AFLPTWSVZ][DZ]?(?:[IS]?T|E|I|S)", self.letters))

    @property
    def loop(self) -> str:
        """The tag with only its measured variable: `L-101` for LT-101, LIC-101 and LAH-101."""
        return self.id.replace(self.letters, self.letters[: 2 if self.letters[1:2] == "D" else 1], 1)

    @property
    def is_instrument(self) -> bool:
        return self.is_function or bool(re.fullmatch(_PARTS, self.letters))


@lru_cache(maxsize=2**12)
def tags_in(text: str) -> tuple[Tag, ...]:
    """Each tag in one spelling (`lt 101` is `LT-101`), less those that the text says it is independent of."""
    return tuple(_tags(text))


def _tags(text: str) -> Iterator[Tag]:
    for found in _TAG.finditer(text):
        letters, number, joint = found["letters"].upper(), found["number"].upper(), found["joint"]
        area = f"{found['area']}-" if found["area"] and not re.match(r"\d[oO]{2}\d", found[0]) else ""
        tag = Tag(f"{area}{letters}-{number}", letters, number, found.start())
        short = sum(map(str.isdigit, number)) < 2 and not (tag.is_instrument and len(letters) > 1) and joint != "-"
        if re.fullmatch(_NO_TAGS, letters) or short or letters == "OO":
            continue
        if " " in joint and (not tag.is_instrument or re.fullmatch(_WORDS_TOO, letters)):
            continue
        if " " in joint and not found["letters"].isupper() and len(number) < 3:
            continue
        if re.search(
            rf"{_APART}(?:[^\W\d]+\W){{0,3}}$", text[max(found.start() - 60, 0) : found.start()], re.IGNORECASE
        ):
            continue
        yield tag
        for twin in filter(None, found["twins"].upper().split("/")):
            yield Tag(tag.id.rstrip("ABCDEF") + twin, letters, number, found.start())


def components_used(text: str) -> list[str]:
    """A layer's instruments, and any machine that it starts or stops. The vessel that it stands on is not one."""

    def acts_on(tag: Tag) -> bool:
        before = text[max(tag.start - 80, 0) : tag.start]
        return bool(re.fullmatch(_MOVERS, tag.letters) and re.search(_ACTS_ON, before, re.IGNORECASE))

    return [tag.id for tag in tags_in(text) if tag.is_instrument or acts_on(tag)]


def components_failed(text: str) -> list[str]:
    """The instruments and machines that a cause names."""
    return [tag.id for tag in tags_in(text) if tag.is_instrument or re.fullmatch(_MOVERS, tag.letters)]


def listed_components(text: str) -> list[str]:
    """What a column of components holds: its tags, and as they stand the items that have none."""
    items = (item.strip() for item in re.split(r"[,;\n+&]| / | and | et ", text))
    return [id for item in items if slug(item) for id in [tag.id for tag in tags_in(item)] or [item]]


def own_tag(text: str) -> Tag | None:
    """The tag that names a measure: that of its function, else that of its first instrument."""
    tags = tags_in(text)
    functions = [tag for tag in tags if tag.is_function]
    named = [tag for tag in functions if tag.letters in ("SIF", "FIS", "MMRI", "MMR")]
    leading = [tag for tag in tags if not tag.start and not tag.is_instrument and len(tag.letters) > 1]
    return next(iter([*named, *functions, *leading, *(tag for tag in tags if tag.is_instrument)]), None)


def equipment_tag(text: str) -> str | None:
    """The tag of the one piece of equipment that a text names."""
    ids = {tag.id for tag in tags_in(text) if not tag.is_instrument and slug(tag.letters) not in ("node", "noeud", "n")}
    return ids.pop() if len(ids) == 1 else None


@lru_cache(maxsize=2**12)
def types_named(text: str) -> tuple[str, ...]:
    """The kinds of measure that a text names, in order. Those that need no test come last, as the boldest guess."""
    words, found = slug(re.sub(r"(?i)\bevent\b(?! d[e'’])", "", text)), []  # an event is no évent
    for type, pattern in _type_words().items():
        if hit := pattern.search(words):
            vague = type == "control-loop" and len(hit[0]) <= len("control")
            found.append((type in BOLD_GUESSES, vague, hit.start(), -len(hit[0]), type))
    return tuple(entry[-1] for entry in sorted(found))


def is_loop_failure(cause: str) -> bool:
    """Whether a cause is the failure of a control loop."""
    named = re.search(rf"\b(?:{_LOOP})\b", slug(cause))
    return bool(named) or any(tag.type == "control-loop" for tag in tags_in(cause))


@cache
def _type_words() -> dict[str, re.Pattern[str]]:
    patterns = {}
    for term in shipped_vocabulary().terms("measure-type"):
        words = sorted(map(slug, (term.id, term.english, term.french, *term.synonyms)), key=len, reverse=True)
        if term.id != "other":
            choices = "|".join(filter(None, [*words, _MORE_WORDS.get(term.id)]))
            patterns[term.id] = re.compile(rf"\b(?:{choices})\b")
    return patterns
