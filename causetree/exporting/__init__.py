"""A study in other programs' formats: a workbook, CSV, Turtle, JSON-LD, and a release's tree in Open-PSA."""

from causetree.exporting.files import TABLES, Exported, export_shapes, export_study
from causetree.exporting.template import write_template

__all__ = ["TABLES", "Exported", "export_shapes", "export_study", "write_template"]
