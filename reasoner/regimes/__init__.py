"""The regulatory verdicts, a folder a regime, and what they share."""
