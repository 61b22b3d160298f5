"""The Seveso tier of an establishment (Directive 2012/18/EU, Annex I)."""
