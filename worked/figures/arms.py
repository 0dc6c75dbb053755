"""A rigid joint as a free body: a short arm for each member, with its actions at the arm's end."""

from dataclasses import replace
from typing import TypeVar

from worked.figures import pens
from worked.figures.plane import bearing, point, unit
from worked.figures.stage import Ray, Stage
from worked.trace.sketch import Arrow, Turn

Action = TypeVar("Action", Arrow, Turn)
_ARM = 33.0


def draw_arms(stage: Stage) -> None:
    """The end of each arm becomes a place with no name, and its actions move there."""
    sketch = stage.sketch
    if any(arrow.arm for arrow in sketch.arrows) or any(turn.arm for turn in sketch.turns):
        arrows = tuple(_moved(stage, arrow) for arrow in sketch.arrows)
        turns = tuple(_moved(stage, turn) for turn in sketch.turns)
        stage.sketch = replace(sketch, arrows=arrows, turns=turns)


def _moved(stage: Stage, action: Action) -> Action:
    if action.arm is None:
        return action
    way = unit(stage.view.vector(point(action.arm)))
    end = f"{action.at} at {bearing(way):.1f}°"
    if end not in stage.at:
        bar = stage.at[action.at], stage.at[action.at] + way * _ARM
        stage.canvas.line(bar, pens.MEMBER, kind="bar")
        stage.bars.append(bar)
        stage.at[end], stage.rays[end] = bar[1], [Ray(-way)]
        stage.rays[action.at].append(Ray(way))
    return replace(action, at=end)
