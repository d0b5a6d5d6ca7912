"""The Python in the manual runs, and every public name has a docstring."""

import inspect
import re
import shutil

import pytest

import ifcxml


@pytest.mark.parametrize("page", ["README.md", "docs/python.md"])
def test_the_examples_run(page, fixtures, tmp_path, monkeypatch):
    examples = re.findall(r"```python\n(.*?)```", (fixtures.parent / page).read_text("utf-8"), re.DOTALL)
    assert examples
    shutil.copytree(fixtures, tmp_path / "fixtures")
    monkeypatch.chdir(tmp_path)
    exec("\n".join(examples), {})  # noqa: S102


@pytest.mark.parametrize("name", ifcxml.__all__)
def test_a_public_name_has_docstrings(name):
    public = getattr(ifcxml, name)
    members = vars(public).items() if inspect.isclass(public) else []
    methods = [member for key, member in members if not key.startswith("_") and inspect.isroutine(member)]
    assert public.__doc__ and all(method.__doc__ for method in methods)
