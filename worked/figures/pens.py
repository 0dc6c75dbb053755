"""Every pen that a figure is drawn with. Weight and dashes tell them apart, never colour."""

from worked.figures.scene import Pen

BEAM = Pen("beam", 3.0)
MEMBER = Pen("member", 1.4)
FINE_MEMBER = Pen("fine member", 0.65)
FAINT = Pen("faint", 0.8, grey=0.62)
TENSION = Pen("tension", 1.0)
COMPRESSION = Pen("compression", 2.6)
ZERO_FORCE = Pen("zero force", 0.7, dash=(2.5, 2.0))

FORCE = Pen("force", 1.0, head=6.5)
FINE_FORCE = Pen("fine force", 0.5, head=4.0)
OUTLINE = Pen("outline", 0.7)
CURVE = Pen("curve", 0.9)
THIN = Pen("thin", 0.4)
CUT = Pen("section", 0.9, dash=(5.0, 2.5))
CONSTRUCTION = Pen("construction", 0.4, dash=(3.0, 2.0))
GUIDE = Pen("guide", 0.35, grey=0.55, dash=(1.5, 2.0))
EXTENSION = Pen("extension", 0.3, grey=0.5)

BLACK, SHADE, WHITE = 0.0, 0.9, 1.0
