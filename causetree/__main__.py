from causetree.cli import main

raise SystemExit(main())
