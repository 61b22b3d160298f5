"""Reading studies, substances, expertise and criteria from their YAML files."""
