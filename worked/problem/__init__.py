"""Problem files in, a frozen and exact Problem out."""
