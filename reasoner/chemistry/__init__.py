"""What substances do when they meet."""
