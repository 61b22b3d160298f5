"""The hazard statements and class codes of CLP, and how to read them as people type them."""

import re
import unicodedata
from collections.abc import Mapping
from functools import lru_cache
from typing import Literal, NamedTuple

from ontology.field_names import (
    field_name,
    listed,
    set_field,
)
from ontology.language import bad_value, did_you_mean, slug, tr

HazardClass = Literal[
    "Unst. Expl.",
    "Expl.",
    "Desen. Expl.",
    "Flam. Gas",
    "Pyr. Gas",
    "Chem. Unst. Gas",
    "Aerosol",
    "Ox. Gas",
    "Press. Gas",
    "Flam. Liq.",
    "Flam. Sol.",
    "Self-react.",
    "Org. Perox.",
    "Pyr. Liq.",
    "Pyr. Sol.",
    "Self-heat.",
    "Water-react.",
    "Ox. Liq.",
    "Ox. Sol.",
    "Met. Corr.",
    "Acute Tox.",
    "Asp. Tox.",
    "Skin Corr.",
    "Skin Irrit.",
    "Eye Dam.",
    "Eye Irrit.",
    "Resp. Sens.",
    "Skin Sens.",
    "Muta.",
    "Carc.",
    "Repr.",
    "Lact.",
    "STOT SE",
    "STOT RE",
    "Aquatic Acute",
    "Aquatic Chronic",
    "Ozone",
    "ED HH",
    "ED ENV",
    "PBT",
    "vPvB",
    "PMT",
    "vPvM",
]

NOT_CLASSIFIED = "Not classified"
ROUTES = ("inhalation", "dermal", "oral")


class Category(NamedTuple):
    hazard_class: HazardClass
    category: str
    route: str = ""

    @property
    def label(self) -> str:
        return " ".join(filter(None, (self.hazard_class, self.category, f"({self.route})" if self.route else "")))


class StatedClass(NamedTuple):
    """A class as a data sheet gives it. `minimum` is the asterisk of Annex VI."""

    hazard_class: HazardClass
    category: str
    route: str
    minimum: bool

    @property
    def label(self) -> str:
        return Category(*self[:3]).label + (" *" if self.minimum else "")

    def fits(self, category: Category) -> bool:
        return self[:2] == category[:2] and self.route in ("", category.route)


def _in(hazard_class: HazardClass, categories: str = "", route: str = "") -> tuple[Category, ...]:
    return tuple(Category(hazard_class, category, route) for category in categories.split(" "))


# Statements of the United Nations' GHS that CLP left out, and supplemental statements: they carry no class.
_WITHOUT_CLASS = (
    "H227 H282 H283 H284 H303 H305 H313 H316 H320 H333 H401 H402 EUH001 EUH006 EUH014 EUH018 EUH019 EUH029 EUH031 "
    "EUH032 EUH044 EUH059 EUH066 EUH070 EUH071 EUH201 EUH201A EUH202 EUH203 EUH204 EUH205 EUH206 EUH207 EUH208 "
    "EUH209 EUH209A EUH210 EUH211 EUH212 EUH401"
)

CATEGORIES: Mapping[str, tuple[Category, ...]] = {
    "H200": _in("Unst. Expl."),
    "H201": _in("Expl.", "1.1"),
    "H202": _in("Expl.", "1.2"),
    "H203": _in("Expl.", "1.3"),
    "H204": _in("Expl.", "1.4"),
    "H205": _in("Expl.", "1.5"),
    "H206": _in("Desen. Expl.", "1"),
    "H207": _in("Desen. Expl.", "2 3"),
    "H208": _in("Desen. Expl.", "4"),
    "H209": _in("Expl.", "1.1 1.2 1.3 1.5 1.6"),
    **dict.fromkeys(("H210", "H211"), _in("Unst. Expl.")),
    "H220": _in("Flam. Gas", "1"),
    "H221": _in("Flam. Gas", "1B 2"),
    "H222": _in("Aerosol", "1"),
    "H223": _in("Aerosol", "2"),
    "H224": _in("Flam. Liq.", "1"),
    "H225": _in("Flam. Liq.", "2"),
    "H226": _in("Flam. Liq.", "3"),
    "H228": _in("Flam. Sol.", "1 2"),
    "H229": _in("Aerosol", "3"),
    "H230": _in("Chem. Unst. Gas", "A"),
    "H231": _in("Chem. Unst. Gas", "B"),
    "H232": _in("Pyr. Gas"),
    "H240": _in("Self-react.", "A") + _in("Org. Perox.", "A"),
    "H241": _in("Self-react.", "B") + _in("Org. Perox.", "B"),
    "H242": _in("Self-react.", "C D E F") + _in("Org. Perox.", "C D E F"),
    "H250": _in("Pyr. Liq.", "1") + _in("Pyr. Sol.", "1"),
    "H251": _in("Self-heat.", "1"),
    "H252": _in("Self-heat.", "2"),
    "H260": _in("Water-react.", "1"),
    "H261": _in("Water-react.", "2 3"),
    "H270": _in("Ox. Gas", "1"),
    "H271": _in("Ox. Liq.", "1") + _in("Ox. Sol.", "1"),
    "H272": _in("Ox. Liq.", "2") + _in("Ox. Sol.", "2") + _in("Ox. Liq.", "3") + _in("Ox. Sol.", "3"),
    **dict.fromkeys(("H280", "H281"), _in("Press. Gas")),
    "H290": _in("Met. Corr.", "1"),
    "H300": _in("Acute Tox.", "1 2", "oral"),
    "H301": _in("Acute Tox.", "3", "oral"),
    "H302": _in("Acute Tox.", "4", "oral"),
    "H304": _in("Asp. Tox.", "1"),
    "H310": _in("Acute Tox.", "1 2", "dermal"),
    "H311": _in("Acute Tox.", "3", "dermal"),
    "H312": _in("Acute Tox.", "4", "dermal"),
    "H314": _in("Skin Corr.", "1"),
    "H315": _in("Skin Irrit.", "2"),
    "H317": _in("Skin Sens.", "1"),
    "H318": _in("Eye Dam.", "1"),
    "H319": _in("Eye Irrit.", "2"),
    "H330": _in("Acute Tox.", "1 2", "inhalation"),
    "H331": _in("Acute Tox.", "3", "inhalation"),
    "H332": _in("Acute Tox.", "4", "inhalation"),
    "H334": _in("Resp. Sens.", "1"),
    **dict.fromkeys(("H335", "H336"), _in("STOT SE", "3")),
    "H340": _in("Muta.", "1"),
    "H341": _in("Muta.", "2"),
    **dict.fromkeys(("H350", "H350i"), _in("Carc.", "1")),
    "H351": _in("Carc.", "2"),
    **dict.fromkeys(("H360", "H360F", "H360D", "H360FD", "H360Fd", "H360Df"), _in("Repr.", "1")),
    **dict.fromkeys(("H361", "H361f", "H361d", "H361fd"), _in("Repr.", "2")),
    "H362": _in("Lact."),
    "H370": _in("STOT SE", "1"),
    "H371": _in("STOT SE", "2"),
    "H372": _in("STOT RE", "1"),
    "H373": _in("STOT RE", "2"),
    "H400": _in("Aquatic Acute", "1"),
    "H410": _in("Aquatic Chronic", "1"),
    "H411": _in("Aquatic Chronic", "2"),
    "H412": _in("Aquatic Chronic", "3"),
    "H413": _in("Aquatic Chronic", "4"),
    "H420": _in("Ozone", "1"),
    "EUH380": _in("ED HH", "1"),
    "EUH381": _in("ED HH", "2"),
    "EUH430": _in("ED ENV", "1"),
    "EUH431": _in("ED ENV", "2"),
    "EUH440": _in("PBT"),
    "EUH441": _in("vPvB"),
    "EUH450": _in("PMT"),
    "EUH451": _in("vPvM"),
    **dict.fromkeys(_WITHOUT_CLASS.split(), ()),
}
"""Every statement, with the categories that it can stand for, the strictest first."""

# No threshold rule tells these sub-categories from their category, so they are read as that category.
_SUBCATEGORIES: Mapping[Category, str] = {
    Category("Flam. Gas", "1"): "A",
    Category("Skin Corr.", "1"): "ABC",
    Category("Eye Irrit.", "2"): "A",
    Category("Skin Sens.", "1"): "AB",
    Category("Resp. Sens.", "1"): "AB",
    Category("Muta.", "1"): "AB",
    Category("Carc.", "1"): "AB",
    Category("Repr.", "1"): "AB",
}
SEVESO_CODES: Mapping[str, Category] = {
    "H1": Category("Acute Tox.", "1"),
    "H2": Category("Acute Tox.", "2"),
    "H3": Category("STOT SE", "1"),
    "P1a": Category("Expl.", "1.1"),
    "P1b": Category("Expl.", "1.4"),
    "P2": Category("Flam. Gas", "1"),
    "P3a": Category("Aerosol", "1"),
    "P4": Category("Ox. Gas", "1"),
    "P5a": Category("Flam. Liq.", "1"),
    "P5c": Category("Flam. Liq.", "2"),
    "E1": Category("Aquatic Acute", "1"),
    "E2": Category("Aquatic Chronic", "2"),
    "O2": Category("Water-react.", "1"),
}
"""The Seveso categories that name one class, each read as a strictest category that it holds."""

# The other Seveso categories, with what says the same: they span classes, or rest on something that is no class.
_SEVESO_INSTEAD = {
    "P1": ("classes", "P1a", "P1b"),
    "P3": ("classes", "Aerosol 1", "Aerosol 2"),
    "P3b": ("classes", "Aerosol 1"),
    "P5": ("classes", "Flam. Liq. 1", "Flam. Liq. 2", "Flam. Liq. 3"),
    "P5b": ("classes", "Flam. Liq. 2"),
    "P6": ("hazards", "H240", "H241", "H242"),
    "P6a": ("hazards", "H240", "H241"),
    "P6b": ("hazards", "H242"),
    "P7": ("hazards", "H250"),
    "P8": ("hazards", "H271", "H272"),
    "O1": ("hazards", "EUH014"),
    "O3": ("hazards", "EUH029"),
}
_ANY_CASE = {statement.upper(): statement for statement in reversed(list(CATEGORIES))}
_STATEMENT = re.compile(r"(?<![a-z\d])(EU ?H|H)?[ -]?(\d{3})([adfi]{0,2})(?![a-z\d])", re.IGNORECASE | re.ASCII)
_ROUTE_WORDS = {
    "inhalation": "inhal[a-z]*",
    "dermal": "dermal[e]?|cutanee?",
    "oral": "orale?|ingestion",
}
_FILLERS = r"\b(?:cat|category|categorie|type|div|division|par|voie|gas(?=-?$)|vapou?r|vapeurs?|dust|mist)\b"


@lru_cache(maxsize=1024)
def read_statements(text: str) -> tuple[str, ...]:
    """The statements in a text, which may also hold their wording. ValueError if one does not exist.

    >>> read_statements("h301 + H311 Toxic if swallowed or in contact with skin")
    ('H301', 'H311')
    """
    plain = unicodedata.normalize("NFKC", text)
    typed = [
        f"{(prefix or 'H').upper().replace(' ', '')}{code}{suffix}"
        for prefix, code, suffix in _STATEMENT.findall(plain)
    ]
    found = [code if code in CATEGORIES else _ANY_CASE.get(code.upper(), "") for code in typed]
    if found and all(found) and not re.search(r"\d", _STATEMENT.sub("", plain)):
        return tuple(found)
    wrong = next((code for code, known in zip(typed, found, strict=True) if not known), text[:80])
    raise bad_value(
        f"'{wrong}' is not a hazard statement. Copy the codes from section 2 of the safety data sheet, like "
        f"{listed('H225, H301+H311, EUH014')}; a class such as Flam. Liq. 2 goes under {field_name('classes')}.",
        f"'{wrong}' n'est pas une mention de danger. Recopiez les codes de la rubrique 2 de la fiche de données de "
        f"sécurité, comme {listed('H225, H301+H311, EUH014')} ; une classe telle que Flam. Liq. 2 va sous "
        f"{field_name('classes')}.",
    )


def read_class(text: str) -> str:
    """A class in its standard spelling, or that of a Seveso category. ValueError if it does not exist.

    >>> read_class("acute tox 2, H330"), read_class("non classé"), read_class("H3")
    ('Acute Tox. 2 (inhalation)', 'Not classified', 'STOT SE 1')
    """
    if slug(text) in ("not-classified", "non-classe", "non-classee", "none", "aucune"):
        return NOT_CLASSIFIED
    code = _class_key(text).removeprefix("seveso").capitalize()
    if code in _SEVESO_INSTEAD:
        key, *choices = _SEVESO_INSTEAD[code]
        instead = set_field(key, tr(" or ", " ou ").join(map(listed, choices)))
        if code in ("P3b", "P5b"):
            on_subsystem = set_field("seveso_categories", listed(code))
            instead += tr(f", and on its subsystem {on_subsystem}", f", et sur son sous-système {on_subsystem}")
        raise bad_value(
            f"The Seveso category {code} is not one CLP class. Following the safety data sheet, {instead}.",
            f"La catégorie Seveso {code} n'est pas une classe CLP. Selon la fiche de sécurité, {instead}.",
        )
    return (SEVESO_CODES.get(code) or stated_class(text)).label


def _class_key(text: str) -> str:
    return slug(text).replace("-", "")


_CLASSES = (
    {
        _class_key(f"{name} {category}"): Category(name, category)
        for row in CATEGORIES.values()
        for name, category, _ in row
    }
    | {_class_key(whole.label + letter): whole for whole, letters in _SUBCATEGORIES.items() for letter in letters}
    | {_class_key(f"Flam. Aerosol {category}"): Category("Aerosol", category) for category in "12"}
    | {_class_key(f"Press. Gas {form}"): Category("Press. Gas", "") for form in ("Comp.", "Liq.", "Ref. Liq.", "Diss.")}
)


@lru_cache(maxsize=1024)
def stated_class(text: str) -> StatedClass:
    written = re.findall(r"\bH\d{3}[dfi]{0,2}\b", text, re.IGNORECASE)
    statements = [statement for code in written for statement in read_statements(code)]
    words = slug(re.sub("|".join(written), "", text) if written else text)
    routes = {route for route, pattern in _ROUTE_WORDS.items() if re.search(rf"\b(?:{pattern})\b", words)}
    bare = re.sub(rf"\b(?:{'|'.join(_ROUTE_WORDS.values())})\b", "", words)
    known = _CLASSES.get(_class_key(bare)) or _CLASSES.get(_class_key(re.sub(_FILLERS, "", bare)))
    if known is None:
        remedy = did_you_mean(text, [category.label for category in _CLASSES.values()]) or tr(
            "Write one class an item, as the safety data sheet abbreviates it: "
            f"{listed('Flam. Liq. 2, Acute Tox. 3')}.",
            "Écrivez une classe par élément, abrégée comme sur la fiche de sécurité : "
            f"{listed('Flam. Liq. 2, Acute Tox. 3')}.",
        )
        shown = text[:80]
        raise ValueError(tr(f"'{shown}' is not a CLP class. ", f"'{shown}' n'est pas une classe CLP. ") + remedy)
    fitting = [[option for option in CATEGORIES[code] if option[:2] == known[:2]] for code in statements]
    routes |= {option.route for options in fitting for option in options}
    acute = known.hazard_class == "Acute Tox."
    if not all(fitting) or (acute and len(routes) > 1):
        raise bad_value(
            f"'{text}' does not make one class. Give each class with its own statement or route.",
            f"'{text}' ne forme pas une seule classe. Donnez chaque classe avec sa propre mention ou sa voie.",
        )
    return StatedClass(*known[:2], routes.pop() if acute and routes else "", acute and "*" in text)
