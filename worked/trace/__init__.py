"""The record of a solution: steps, their expressions and what to draw."""
