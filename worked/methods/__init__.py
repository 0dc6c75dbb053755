"""The route that a good teacher takes, a file a method."""
