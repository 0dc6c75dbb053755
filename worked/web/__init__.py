"""`worked serve`: the page for students, instructors and a class."""
