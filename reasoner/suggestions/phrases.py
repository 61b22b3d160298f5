"""Read a subsystem from a plain phrase, in English or French, by the labels of the ontology and the catalogue."""

import re
import unicodedata
from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any

from ontology.faults import Fault, InputError
from ontology.language import nearest, slug, tr
from ontology.model.plant import Content, Subsystem
from ontology.quantities import PRESSURE, TEMPERATURE
from reasoner.suggestions import wording
from reasoner.suggestions.holdings import COMPOUND_WORD
from reasoner.suggestions.knowledge import Knowledge
from reasoner.suggestions.results import Answer, Notice, Reading
from reasoner.suggestions.suggester import Suggester

LONGEST_PHRASE = 500

_SCHEMES = ("equipment", "material", "feature")
_MOST_WORDS = 6
_FILLERS = (
    "a an the of in on at to for with and or from by is are it its our my we this that made holding holds containing "
    "contains storing stores stored carrying carries handling filled full operating running about around what which "
    "can could go wrong cause causes source sources apply applies here temperature pressure under service "
    "un une le la les l de du des d en au aux et ou avec pour par sur sous dans est sont il elle ce cet cette notre "
    "contenant contient stockant rempli remplie transportant vers environ quel quels quelle quelles que qu qui s "
    "peut appliquent ici pression"
)
_SMALL_WORDS = frozenset(_FILLERS.split())
_NEGATIONS = frozenset(("not", "non", "no", "without", "never", "sans", "pas", "ni", "nor"))
_STATES = {
    "liquid": "liquid liquefied liquified molten liquide liquefie liquefiee liquefies fondu fondue",
    "gas": "gas gaseous vapour vapor vapours gaz gazeux gazeuse vapeurs",
    "solid": "solid solide",
}
_STATE_OF = {word: state for state, words in _STATES.items() for word in words.split()}
_AMBIENT = {
    "temperature": ("20 °C", "ambient ambient-temperature room-temperature temperature-ambiante ambiante"),
    "pressure": ("0 barg", "atmospheric atmospheric-pressure pression-atmospherique atmospherique"),
}
_QUANTITY = re.compile(
    r"(?<![\w.,\-−–])(?P<sign>(?:minus|moins) |[-−–+] ?)?(?P<number>\d+(?:[.,]\d+)?) ?"
    r"(?P<unit>[°º] ?[cf]?|deg(?:rees?|r[ée]s?)?\.?(?: ?(?:celsius|fahrenheit|c|f))?|celsius|[ck]"
    r"|(?:m?bars?|[km]?pa|psi)(?: ?\(?(?:abs|eff|rel)\)?| ?\([ag]\)|[ag]| g)?|atm)(?!\w)",
    re.IGNORECASE,
)
_WORD = re.compile(r"\d+(?:[.,\-–]\d+)*(?!\w)(?: ?(?:%|[°º] ?\w?))?|[^\W_]+")


@dataclass(frozen=True)
class Understanding:
    subsystem: Subsystem
    understood: tuple[Reading, ...]
    not_understood: tuple[str, ...]
    warnings: tuple[Notice, ...]


@dataclass
class _Span:
    """The words from `start` up to `end`, with what they were read as."""

    start: int
    end: int
    key: str
    value: str
    label: str = ""
    state: str | None = None


def understand(knowledge: Knowledge, phrase: str) -> Understanding:
    return _Phrase(knowledge, " ".join(unicodedata.normalize("NFKC", phrase.replace("º", "°")).split())).read()


def answer_phrase(suggester: Suggester, phrase: str) -> Answer:
    read = understand(suggester.knowledge, phrase)
    if not read.understood:
        message = tr(
            "The phrase names no equipment or substance that is known.",
            "La phrase ne nomme aucun équipement ni aucune substance connus.",
        )
        remedy = tr(
            "Try: insulated carbon steel ammonia tank at -33 °C.",
            "Essayez : bac d'ammoniac calorifugé en acier à -33 °C.",
        )
        raise InputError(Fault(message, " ".join([*(notice.message for notice in read.warnings), remedy])))
    found = suggester.suggest(read.subsystem)
    lists: dict[str, Any] = vars(found) | {"warnings": (*read.warnings, *found.warnings)}
    return Answer(**lists, understood=read.understood, not_understood=read.not_understood)


class _Phrase:
    def __init__(self, knowledge: Knowledge, text: str) -> None:
        self.knowledge, self.text = knowledge, text[:LONGEST_PHRASE]
        quantities = {match.start(): match for match in _QUANTITY.finditer(self.text)}
        blanked = _QUANTITY.sub(lambda match: " " * len(match[0]), self.text)
        self.words = sorted([*quantities.values(), *_WORD.finditer(blanked)], key=lambda match: match.start())
        self.slugs = [slug(word[0]) for word in self.words]
        self.spans: list[_Span] = []
        self.notices: list[Notice] = []
        self.rest = [text[LONGEST_PHRASE:]] if len(text) > LONGEST_PHRASE else []

    def read(self) -> Understanding:
        for length in range(_MOST_WORDS, 0, -1):
            for start in range(len(self.words) - length + 1):
                if not any(map(self._span_at, range(start, start + length))):
                    self.spans += filter(None, [self._meaning(start, start + length)])
        self.spans.sort(key=lambda span: span.start)
        self._join_compounds()
        self._attach_states()
        kept = list(self._without_rivals([span for span in self.spans if not self._is_negated(span)]))
        skipped = _SMALL_WORDS | _NEGATIONS
        unread = [w[0] for at, w in enumerate(self.words) if not self._span_at(at) and self.slugs[at] not in skipped]
        self.notices += filter(None, map(self._near, dict.fromkeys(unread)))
        readings = (Reading(self._typed(span), span.key, span.value, span.label) for span in kept)
        return Understanding(self._subsystem(kept), (*readings,), (*unread, *self.rest), (*self.notices,))

    def _meaning(self, start: int, end: int) -> _Span | None:
        words, typed = self.slugs[start:end], self._typed(_Span(start, end, "", ""))
        if self.words[start].re is _QUANTITY:
            return self._quantity(start) if end == start + 1 else None
        if re.search("[,;] ", typed) or (len(words) == 1 and words[0] in _SMALL_WORDS):
            return None
        if words == ["no"] and typed != "NO":
            return None
        for key, (value, spellings) in _AMBIENT.items():
            if "-".join(words) in spellings.split():
                return _Span(start, end, key, value, value)
        for name in dict.fromkeys((typed, typed.removesuffix("s"))):
            for scheme in _SCHEMES:
                if term := self.knowledge.vocabulary.find(scheme, name):
                    return _Span(start, end, scheme, term.id, term.label)
            if id := self.knowledge.catalogue.find(name):
                return _Span(start, end, "substance", id, self.knowledge.catalogue.label(id))
            if kinds := self.knowledge.kinds(name):
                return _Span(start, end, "substance", kinds[0].id, self.knowledge.label(kinds[0].scheme, kinds[0].id))
        return None

    def _quantity(self, at: int) -> _Span | None:
        match = self.words[at]
        number = ("-" if match["sign"] and "+" not in match["sign"] else "") + match["number"]
        unit = match["unit"].lower()
        hot = unit[0] in "°dc" or unit == "k"
        if not hot:
            unit = match["unit"]
        elif unit == "k":
            unit = "K"
        else:
            unit = "°F" if re.search("f(ahrenheit)?$", unit) else "°C"
        value = f"{number} {unit}"
        try:
            (TEMPERATURE if hot else PRESSURE).read(value)
        except ValueError as error:
            self.notices.append(Notice("unread-word", match[0], str(error)))
            return None
        return _Span(at, at + 1, "temperature" if hot else "pressure", value, value)

    def _join_compounds(self) -> None:
        """In 'sodium benzoate' and 'benzoate de sodium', the sodium is not the metal."""
        for span in self.spans:
            if span.key != "substance" or span.end != span.start + 1:
                continue
            before = span.start - 2 if self.slugs[span.start - 1 : span.start] in (["de"], ["d"]) else span.start - 1
            for at in (span.end, before):
                if 0 <= at < len(self.words) and self._is_part_of_a_name(at, span):
                    span.start, span.end = min(span.start, at), max(span.end, at + 1)
                    span.value = span.label = self._typed(span)
                    break
        self.spans = [s for s in self.spans if not any(o is not s and o.start <= s.start < o.end for o in self.spans)]

    def _is_part_of_a_name(self, at: int, span: _Span) -> bool:
        other, word = self._span_at(at), self.slugs[at]
        alone = other is None or (other.key == "substance" and other.end == other.start + 1)
        between = self._typed(_Span(min(at, span.start), max(at + 1, span.end), "", ""))
        return alone and word not in _STATE_OF and bool(COMPOUND_WORD.fullmatch(word)) and ", " not in between

    def _attach_states(self) -> None:
        for at, word in enumerate(self.slugs):
            own = self._span_at(at)
            if own and own.end > own.start + 1 and own.key == "substance" and _STATE_OF.get(word) == "liquid":
                own.state = "liquid"  # 'liquid chlorine' is also a synonym in the catalogue
            elif word in _STATE_OF and (own is None or own.end == own.start + 1):
                beside = (self._span_at(at - 1), self._span_at(at + 1))
                if span := next((s for s in beside if s and s.key == "substance" and not s.state), None):
                    self.spans = [other for other in self.spans if other is not own]
                    span.start, span.end, span.state = min(span.start, at), max(span.end, at + 1), _STATE_OF[word]
                    span.label += f" {wording.in_state([span.state])}"

    def _is_negated(self, span: _Span) -> bool:
        at = span.start - 1
        while at >= 0 and self.slugs[at] in ("a", "an", "de", "d", "en", "any", "made", "of"):
            at -= 1
        free = self.slugs[span.end : span.end + 1] == ["free"]
        if not free and (at < 0 or self.slugs[at] not in _NEGATIONS or self._span_at(at)):
            return False
        typed = self._typed(span)
        message = tr(f"'{typed}' is denied, so it was left out.", f"'{typed}' est nié, et n'a donc pas été retenu.")
        self.notices.append(Notice("unused-word", typed, message))
        return True

    def _without_rivals(self, spans: list[_Span]) -> Iterator[_Span]:
        """A subsystem has one of each. 'Tank pump' is a pump, and so are 'pump of the tank' and 'pompe du bac'."""
        for span in spans:
            rivals = [other for other in spans if other.key == span.key]
            chosen = rivals[0]
            for rival in rivals[1:]:
                if span.key == "equipment" and _SMALL_WORDS.isdisjoint(self.slugs[chosen.end : rival.start]):
                    chosen = rival
            if span.key in ("feature", "substance") or span.value == chosen.value:
                yield span
                continue
            typed, taken = self._typed(span), self._typed(chosen)
            message = tr(
                f"'{typed}' was left out, since a subsystem has one {span.key} and '{taken}' was taken.",
                f"'{typed}' n'a pas été retenu : un sous-système n'en a qu'un, et '{taken}' a été choisi.",
            )
            self.notices.append(Notice("unused-word", typed, message))

    def _subsystem(self, spans: list[_Span]) -> Subsystem:
        single = {span.key: span.value for span in spans}
        contents = (Content(substance=span.value).but(state=span.state) for span in spans if span.key == "substance")
        return Subsystem().but(
            equipment=single.get("equipment"),
            material=single.get("material"),
            features=tuple(dict.fromkeys(span.value for span in spans if span.key == "feature")),
            temperature=TEMPERATURE.read(single["temperature"]) if "temperature" in single else None,
            pressure=PRESSURE.read(single["pressure"]) if "pressure" in single else None,
            contents=tuple(dict.fromkeys(contents)),
        )

    def _near(self, word: str) -> Notice | None:
        if len(word) < 4 or not word.isalpha():
            return None
        terms = (term for scheme in _SCHEMES for term in self.knowledge.vocabulary.terms(scheme))
        names = {name: term.id for term in terms for name in (term.english, term.french)}
        names |= {name: id for id, s in self.knowledge.catalogue.substances.items() for name in (s.name, s.fr) if name}
        near = [
            name
            for name in nearest(word, names, 2)
            if abs(len(name) - len(word)) <= 2 and slug(name)[0] == slug(word)[0]
        ]
        offered = wording.either(f"'{name}'" for name in near)
        message = tr(
            f"'{word}' was not understood. Did you mean {offered}?",
            f"'{word}' n'a pas été compris. Vouliez-vous dire {offered} ?",
        )
        return (
            Notice("unread-word", word, message, tuple(dict.fromkeys(names[name] for name in near))) if near else None
        )

    def _span_at(self, at: int) -> _Span | None:
        return next((span for span in self.spans if span.start <= at < span.end), None)

    def _typed(self, span: _Span) -> str:
        return self.text[self.words[span.start].start() : self.words[span.end - 1].end()]
