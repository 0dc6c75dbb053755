"""The English that surrounds a student's mathematics."""


def words(text: str) -> frozenset[str]:
    return frozenset(text.split())


PREPOSITIONS = words(
    "at about around abt in on of from to between and joint node pin hinge support point member "
    "members bar link segment span section stretch body fbd for under after before past left right "
    "beam column rafter wrt"
)
NOUNS = words("load loads weight span udl total force height length resultant reaction arm")

QUALIFIERS = {
    word: meaning
    for meaning, spellings in {
        "tension": "tension tensile tie tens ten stretched",
        "compression": "compression compressive strut comp compr compressed",
        "up": "up upward upwards ↑",
        "down": "down downward downwards ↓",
        "left": "left leftward leftwards ←",
        "right": "right rightward rightwards →",
        "clockwise": "clockwise cw ↻",
        "anticlockwise": "anticlockwise anti-clockwise counterclockwise counter-clockwise "
        "ccw acw ↺",
        "sagging": "sagging sag",
        "hogging": "hogging hog",
        "up right": "↗",
        "up left": "↖",
        "down right": "↘",
        "down left": "↙",
    }.items()
    for word in spellings.split()
}
FILLERS = words(
    "in i e ie so is it its it's acts act acting to the and which a an member therefore hence thus "
    "means meaning direction pointing points directed force moment towards vertically horizontally "
    "actually really under are both negative positive sign s be must bar this that"
)
"""May stand between a value and its T, C or direction."""
NOT_A_DIRECTION = words(
    "positive ve of hand side support end inside outside assumed face span part section reaction "
    "on chord half portion when if"
)
"""After one of these, "left" or "tension" described something else."""

COMMON = (
    words(
        "a an and are as at be because but by can check checks correct do done each eq for "
        "from get "
        "gets give gives giving go has have he hence here if in into is it let me my no not now of "
        "ok okay on or our since so sub take than that the then there therefore these this thus to "
        "too us use using was we when where which while will with yes approx approximately about "
        "same again also answer ans good fine max min just only both all am ah oh hi per via ve "
        "dp sf matches agrees bad add had did fed"
    )
    | FILLERS
    | frozenset(QUALIFIERS)
) - words("i e s sf")
STATICS = (
    words(
        "vertical horizontal axial normal shear bending moment moments maximum minimum peak "
        "greatest largest reactions forces value size magnitude fixed fixing end left-hand "
        "right-hand roller occurs midspan zero position distance angle works comes turns out found "
        "calculated final overall resulting internal must"
    )
    | NOUNS
    | PREPOSITIONS
)
"""The words that go to name a quantity."""
