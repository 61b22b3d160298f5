"""Saving: edits become the smallest change to the user's own text, written whole or not at all."""

from knowledge_base.editing.editor import Editor
from knowledge_base.editing.record_editor import RecordEditor
from knowledge_base.editing.study_editor import StudyEditor
from knowledge_base.editing.writing import ChangedOnDisk, SaveError, write_file
from knowledge_base.editing.yaml_text import dump_record

__all__ = ["ChangedOnDisk", "Editor", "RecordEditor", "SaveError", "StudyEditor", "dump_record", "write_file"]
