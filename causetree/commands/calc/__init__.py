"""`causetree calc …`: one module a calculation."""
