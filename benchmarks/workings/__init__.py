"""Generated workings: a simulated student solves random structures, with or without a mistake."""
