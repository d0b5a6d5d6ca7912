"""Lets IfcOpenShell compile the rules of a schema once in a process. It takes seconds over that for every model."""

import ast
import functools
from types import CodeType, SimpleNamespace
from typing import Any

import ifcopenshell.express.rule_executor
from _pytest.assertion import rewrite


def compile_once() -> None:
    """Gives the executor the same tree, rewritten once, and the same code whenever it asks for the same source."""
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
