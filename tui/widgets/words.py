"""A piece of text that is kept up to date."""

from rich.text import Text
from textual.widgets import Static


class Words(Static):
    """Showing the same words again costs nothing, where `update` would lay out the whole screen."""

    _shown: tuple[Text, str] | None = None

    def show(self, words: Text) -> None:
        if self._shown != (words, self.app.theme):
            self._shown = words, self.app.theme
            self.update(words)
