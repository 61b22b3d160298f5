"""The blank workbook that engineers fill in for `causetree import`."""

from pathlib import Path

from causetree.exchange.sheets.writing.spreadsheets import csv_bytes, workbook_bytes
from knowledge_base.editing import write_file
from ontology.faults import Fault, InputError
from ontology.language import tr
from reasoner.explanations.sheets import Sheet

_BLANK_ROWS = 25


def write_template(path: Path, *, force: bool = False) -> Path:
    """Write the template in the current language. As CSV it holds the LOPA sheet alone."""
    tables = [_blank(*sheet) for sheet in _sheets()]
    if path.suffix.lower() == ".xlsx":
        write_file(path, workbook_bytes([*tables, _guide()], tr("Causetree template", "Modèle Causetree")), force)
    elif path.suffix.lower() == ".csv":
        write_file(path, csv_bytes(Sheet(tables[0].title, tables[0].headings, ())), force)
    else:
        message = tr("The template is a workbook.", "Le modèle est un classeur.")
        raise InputError(Fault(message, tr("End its name in .xlsx or .csv.", "Nommez-le en .xlsx ou .csv."), str(path)))
    return path


def _blank(title: str, headings: str) -> Sheet:
    columns = headings.split("|")
    return Sheet(title, columns, [[None] * len(columns)] * _BLANK_ROWS)


def _sheets() -> list[tuple[str, str]]:
    layer = tr("IPL #|IPL # PFD|IPL # test interval", "Barrière #|Barrière # PFD|Barrière # intervalle de test")
    layers = "|".join(layer.replace("#", str(number)) for number in range(1, 5))
    return [
        (
            "LOPA",
            tr(
                "Ref.|Subsystem|Deviation|Consequence|Initiating event|Initiating frequency (/yr)|Components failed|"
                f"Condition 1|Condition 1 probability|Condition 2|Condition 2 probability|{layers}|"
                "Mitigated frequency (/yr)|Target (/yr)|Recommendations|Notes",
                "Réf.|Sous-système|Déviation|Conséquence|Événement initiateur|Fréquence initiale (/an)|"
                "Composants en panne|Condition 1|Condition 1 probabilité|Condition 2|Condition 2 probabilité|"
                f"{layers}|Fréquence résiduelle (/an)|Cible (/an)|Recommandations|Notes",
            ),
        ),
        (
            tr("Measures", "Mesures"),
            tr(
                "Tag|Name|Type|PFD|Test interval|Components|Basis",
                "Repère|Nom|Type|PFD|Intervalle de test|Composants|Source",
            ),
        ),
        (
            tr("Equipment", "Équipements"),
            tr(
                "Tag|Name|Equipment type|Material|Volume (m3)|Temperature (°C)|Pressure (barg)|Substance|CAS|"
                "H-statements|State|Quantity (t)",
                "Repère|Nom|Type d'équipement|Matériau|Volume (m3)|Température (°C)|Pression (barg)|Substance|CAS|"
                "Mentions de danger|État|Quantité (t)",
            ),
        ),
        (
            "Accidents",
            tr(
                "Ref.|Name|Phenomenon|Frequency (/yr)|Reach (m)|Deaths|Injured|People in SELS|People in SEL|"
                "People in SEI",
                "Réf.|Nom|Phénomène|Fréquence (/an)|Portée (m)|Morts|Blessés|Personnes SELS|Personnes SEL|"
                "Personnes SEI",
            ),
        ),
    ]


def _guide() -> Sheet:
    rows = [
        tr(
            "All sheets|Fill in those that you need, then run: causetree import FILE.xlsx -o study.yaml",
            "Toutes|Remplissez celles qui vous servent, puis lancez : causetree import FICHIER.xlsx -o etude.yaml",
        ),
        tr(
            "LOPA|One row for each initiating event and consequence. Add columns for more layers. Your own mitigated "
            "frequency is optional: Causetree recomputes it and shows where it disagrees.",
            "LOPA|Une ligne par événement initiateur et conséquence. Ajoutez des colonnes pour d'autres barrières. "
            "Votre fréquence résiduelle est facultative : Causetree la recalcule et montre les désaccords.",
        ),
        tr(
            "LOPA|Write tags in the text, like 'LAH-101 high-level alarm from LT-101'. The same tag is the same "
            "measure, and layers that share an instrument with each other or with the cause lose their credit.",
            "LOPA|Mettez les repères dans le texte : 'LAH-101 alarme de niveau haut sur LT-101'. Un même repère est "
            "une même mesure ; une barrière qui partage un instrument avec une autre ou avec la cause perd son crédit.",
        ),
        tr(
            "Measures|Optional. A measure earns credit only with a test interval (1 yr, 6 months, self-testing), "
            "unless it is a procedure or a passive measure.",
            "Mesures|Facultatif. Une mesure n'est créditée qu'avec un intervalle de test (1 an, 6 mois, autotest), "
            "sauf si c'est une procédure ou une mesure passive.",
        ),
        tr(
            "Equipment|One row for each substance in each piece of equipment. Give H-statements for a substance that "
            "the catalogue lacks.",
            "Équipements|Une ligne par substance et par équipement. Donnez les mentions de danger d'une substance "
            "absente du catalogue.",
        ),
        tr(
            "Accidents|One row an accident. Count people in discs: those in SEL include those in SELS.",
            "Accidents|Une ligne par accident. Comptez les personnes par disques : le SEL comprend le SELS.",
        ),
    ]
    headings = tr("Sheet|How to fill it in", "Feuille|Comment la remplir").split("|")
    return Sheet(tr("Guide", "Mode d'emploi"), headings, [row.split("|") for row in rows])
