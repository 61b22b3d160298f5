"""What an option costs and what it changes, for the Swiss and French verdicts alike."""
