"""The public functions. `causetree` itself names those that are promised."""
