"""Help in writing problems: starting a file, validating it, and listing a bank."""
