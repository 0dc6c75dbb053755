import pytest
from support.needs import program


@pytest.fixture(params=["typst", "latex"])
def engine(request):
    if request.param == "latex":
        program("pdflatex")
    return request.param
