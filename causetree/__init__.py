"""Causetree."""
