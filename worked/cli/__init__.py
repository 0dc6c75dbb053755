"""The `worked` command: a module for each of its commands."""
