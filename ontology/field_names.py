"""How messages name a field: by its key for those who edit files, or by its label inside `naming_fields_by_label`."""

from ontology.language import capital, naming_by_label, tr
from ontology.vocabulary import shipped_vocabulary

_VALUES = {"true": ("yes", "oui"), "false": ("no", "non"), "and": ("AND", "ET")}


def file_or_form(for_a_file: str, for_a_form: str) -> str:
    """One of two wordings, where what to type in a file is not what to do in a form."""
    return for_a_form if naming_by_label() else for_a_file


def field_word(key: str) -> str:
    """`test_interval`, or `test interval`."""
    term = shipped_vocabulary().key(key) if naming_by_label() else None
    return term.label if term else key


def field_name(key: str) -> str:
    """`'test_interval'`, or `“test interval”`. In French, make the words around it agree with the label."""
    return _quoted(field_word(key))


def key_aside(key: str) -> str:
    """` ('reach')`, or nothing: for a sentence that already names the field in words."""
    return file_or_form(f" ('{key}')", "")


def field_path(*keys: str) -> str:
    """`regimes: france: low_wind`, or `“Regulatory regimes › France › Low wind”`."""
    return file_or_form(": ".join(keys), _quoted(" › ".join(capital(field_word(key)) for key in keys)))


def field_with(key: str, typed: str) -> str:
    """`'self_testing: true'`, or `“self-test” set to “yes”`."""
    name, value = field_name(key), _value(typed)
    return file_or_form(f"'{key}: {typed}'", tr(f"{name} set to {value}", f"{name} à {value}"))


def set_field(key: str, typed: str, shown: str = "") -> str:
    """`write 'gate: and'`, or `set “gate” to “AND”`. `shown` is the value's label, if it has one."""
    name, value = field_name(key), _value(shown or typed)
    in_a_file = tr("write", "écrivez") + f" '{key}: {typed}'"
    return file_or_form(in_a_file, tr(f"set {name} to {value}", f"mettez {name} à {value}"))


def listed(items: str) -> str:
    """`[FT-101, FV-101]`, or the same without the brackets that only a file needs."""
    return file_or_form(f"[{items}]", items)


def _value(typed: str) -> str:
    return _quoted(tr(*_VALUES[typed]) if typed in _VALUES else typed)


def _quoted(words: str) -> str:
    return file_or_form(f"'{words}'", tr(f"“{words}”", f"« {words} »"))
