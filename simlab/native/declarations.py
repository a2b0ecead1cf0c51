"""How kernels, their helpers and their array types are declared, without importing numba."""

import importlib
from collections.abc import Callable, Sequence
from typing import Any, TypeVar

import numpy as np
from numpy.typing import NDArray

Bytes = NDArray[np.uint8]
Int32s = NDArray[np.int32]
Int64s = NDArray[np.int64]
Words = NDArray[np.uint32]
ITEM_TYPES: dict[Any, str] = {Bytes: "uint8", Int32s: "int32", Int64s: "int64", Words: "uint32"}

Function = TypeVar("Function", bound=Callable[..., Any])

KERNELS: list[Callable[..., int]] = []
HELPERS: list[Callable[..., Any]] = []


def kernel(function: Function) -> Function:
    """Mark a function that a `Runner` may call."""
    KERNELS.append(function)
    return function


def inline(function: Function) -> Function:
    """Mark a function that kernels call."""
    HELPERS.append(function)
    return function


def count_bits(bits: int) -> int:
    """The number of ones in a non-negative integer: a single instruction once compiled."""
    return bits.bit_count()


def kernels_in(modules: Sequence[str]) -> list[Callable[..., int]]:
    for module in modules:
        importlib.import_module(module)
    return [function for function in KERNELS if function.__module__ in modules]


def symbol_of(function: Callable[..., Any]) -> str:
    """A kernel's name in its object file."""
    return f"{function.__module__}.{function.__name__}".replace(".", "__")
