"""The expert's screen: the shipped knowledge under the site's own files, its check, and questions."""
