"""What stands around every screen: tabs, search, saving, and the welcome."""
