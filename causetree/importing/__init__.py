"""Studies from other programs' files: worksheets and lists in Excel or CSV, Open-PHA, Turtle and JSON-LD."""

from causetree.importing.files import import_files
from causetree.importing.results import Imported

__all__ = ["Imported", "import_files"]
