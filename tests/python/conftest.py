import pytest

import opbasis_host as oh
from support import basis, wilson


@pytest.fixture(autouse=True)
def in_empty_directory(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    monkeypatch.delenv("OPBASIS_CATALOGUE", raising=False)


@pytest.fixture(scope="session")
def wilson6():
    return oh.run(wilson(basis(6)))[0]
