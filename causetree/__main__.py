from causetree.cli import entry

raise SystemExit(entry())
