"""`causetree verdict …`: one module a regime."""
