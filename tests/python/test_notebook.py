"""Runs docs/paper.ipynb in a Jupyter kernel, and reads what it shows."""

import json
import sys

import nbclient
import nbformat
import pytest

from support import SOURCE, basis, wilson


@pytest.fixture
def outputs_of(tmp_path, monkeypatch):
    """The kernel is this very interpreter, whatever kernels the user has."""
    kernel = tmp_path / "kernels" / "this"
    kernel.mkdir(parents=True)
    command = [sys.executable, "-m", "ipykernel_launcher", "-f", "{connection_file}"]
    description = {"argv": command, "display_name": "this", "language": "python"}
    (kernel / "kernel.json").write_text(json.dumps(description))
    for variable in ("JUPYTER_PATH", "JUPYTER_RUNTIME_DIR", "IPYTHONDIR"):
        monkeypatch.setenv(variable, str(tmp_path))

    def run(notebook):
        client = nbclient.NotebookClient(notebook, kernel_name="this", startup_timeout=3600)
        return [output for cell in client.execute().cells for output in cell.get("outputs", [])]

    return run


def shown_as(outputs, kind):
    return [output.data[kind] for output in outputs if kind in output.get("data", {})]


def test_the_notebook_gives_the_bases_of_the_paper(outputs_of):
    outputs = outputs_of(nbformat.read(SOURCE / "docs" / "paper.ipynb", as_version=4))
    axial, sizes, staggered, mesons = shown_as(outputs, "text/markdown")
    printed = "".join(output.text for output in outputs if output.output_type == "stream")

    assert "3 operators (4 off shell), certified" in axial
    assert axial.count(r"$\mathcal{O}_") == 3 and r"\partial" in axial
    assert "| 5 | 0 | 0 | True |" in sizes
    assert "39 operators (55 off shell), certified" in staggered
    assert staggered.count(r"$\mathcal{O}_") == 39
    assert any(text.endswith("\nverified") for text in shown_as(outputs, "text/plain"))
    assert "32 with four quarks, and 7 others" in printed

    assert mesons.count(r"$\mathcal{O}_") == 4
    assert len(shown_as(outputs, "text/latex")) == 2
    assert printed.count("Boost") == 12
    assert "\n1 [['l', 'Gamma[g5]', 'Boost[1,0,0]', 'l'], ['b', 'Gamma[gx]'" in printed


def test_progress_shows_in_a_notebook_and_is_taken_away(outputs_of):
    cell = f"""
import opbasis_host as oh
oh.progress._QUIET_SECONDS = 0
results = oh.run({wilson(basis(4))!r})
"""
    outputs = outputs_of(nbformat.v4.new_notebook(cells=[nbformat.v4.new_code_cell(cell)]))
    assert {output.output_type for output in outputs} == {"display_data"}
    assert set(shown_as(outputs, "text/plain")) == {""}
