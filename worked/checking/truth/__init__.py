"""What is true of a structure, in floats: its quantities, diagrams and equations."""
