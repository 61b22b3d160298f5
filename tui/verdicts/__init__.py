"""The Verdicts screen: each threshold verdict, its reasons, its pictures, and the inputs that it needs."""
