"""The names that a file may give as its style: one for each file of conventions and phrases."""

from worked.resources import TEMPLATES

STYLES = sorted({path.stem for path in (TEMPLATES / "styles").glob("*.yaml")} - {"common"})
