"""Free bodies, determinacy and the exact solution. Chooses no route and no words."""
