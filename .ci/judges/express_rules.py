"""What the judges need to run IfcOpenShell's EXPRESS rules."""

import ast
import functools
from types import CodeType, SimpleNamespace
from typing import Any

import ifcopenshell.express.rule_executor
import ifcopenshell.validate
from _pytest.assertion import rewrite


def compile_once() -> None:
    """Makes the executor compile a schema's rules once in a process. It takes seconds over that for every model."""
    rewrite_asserts = rewrite.rewrite_asserts

    @functools.cache
    def rewrite_once(mod: ast.Module, source: bytes) -> None:
        rewrite_asserts(mod, source)

    @functools.cache
    def compiled(tree: ast.Module, name: str, mode: str) -> CodeType:
        code: CodeType = compile(tree, name, mode)
        return code

    executor: Any = ifcopenshell.express.rule_executor
    executor.ast = SimpleNamespace(parse=functools.cache(ast.parse))
    executor.compile = compiled
    setattr(rewrite, rewrite_asserts.__name__, rewrite_once)


def new_logger() -> Any:
    """A logger that keeps its statements. IfcOpenShell gives it no types."""
    validate: Any = ifcopenshell.validate
    return validate.json_logger()
