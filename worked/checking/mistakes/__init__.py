"""Names the mistake in a false claim, by finding the one change that explains it."""
