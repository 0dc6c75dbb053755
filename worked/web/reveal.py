"""A model solution in parts, each a step with the heading and figure that lead up to it."""

from collections.abc import Iterable, Iterator

from worked.sheets.blocks import Beside, Block, Step


def a_step_at_a_time(blocks: Iterable[Block]) -> Iterator[list[Block]]:
    part: list[Block] = []
    for block in blocks:
        for piece in (*block.figures, *block.blocks) if isinstance(block, Beside) else (block,):
            part.append(piece)
            if isinstance(piece, Step):
                yield part
                part = []
    if part:
        yield part
