"""What is open in the app, and its checks. It holds no widget."""
