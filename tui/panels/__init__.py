"""The screens of the app, one a file. `tui.registry` lists them."""
