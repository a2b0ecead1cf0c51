"""Compiling some modules' kernels with numba. As a program, it prints their object code."""

import importlib
import marshal
import sys
from collections.abc import Callable, Sequence
from functools import cache
from typing import Any, get_type_hints

import numba
from llvmlite import binding as llvm
from numba.extending import intrinsic, overload, register_jitable

from simlab.core.native.linker import ObjectCode, link, target_machine
from simlab.core.native.marks import HELPERS, ITEM_TYPES, KERNELS, count_bits, name_of

# Division by zero would be the only way for a kernel to raise, which needs the interpreter.
_OPTIONS: dict[str, Any] = {"error_model": "numpy"}


def _population_count(_context: Any, bits: Any) -> Any:
    return numba.int64(numba.int64), lambda _c, builder, _s, values: builder.ctpop(values[0])


_instruction = intrinsic(_population_count)
overload(count_bits, strict=False)(lambda bits: lambda bits: _instruction(bits))


def compile_kernels(modules: Sequence[str]) -> dict[str, Any]:
    """A C function for each kernel. It takes one pointer, to the kernel's arguments in a row."""
    for module in modules:
        importlib.import_module(module)
    for helper in HELPERS + KERNELS:
        _make_callable(helper)
    return {name_of(k): _entry_point(k) for k in KERNELS if k.__module__ in modules}


@cache
def _make_callable(function: Callable[..., Any]) -> None:
    register_jitable(forceinline=True, no_cfunc_wrapper=True, **_OPTIONS)(function)


def _entry_point(function: Callable[..., int]) -> Any:
    hints = get_type_hints(function)
    del hints["return"]
    row = numba.types.Tuple([_numba_type(hint) for hint in hints.values()])

    def entry(arguments: Any) -> int:
        return function(*arguments[0])

    return numba.cfunc(numba.int64(numba.types.CPointer(row)), **_OPTIONS)(entry)


def _numba_type(hint: Any) -> Any:
    if hint is int:
        return numba.int64
    if hint in ITEM_TYPES:
        return numba.types.CPointer(getattr(numba, ITEM_TYPES[hint]))
    fields = [_numba_type(field) for field in get_type_hints(hint).values()]
    return numba.types.BaseTuple.from_types(fields, hint)


def _object_code(modules: Sequence[str]) -> ObjectCode:
    """Optimise each kernel once, as a whole. numba is told not to, which saves a third."""
    code = {}
    for name, function in compile_kernels(modules).items():
        module = llvm.parse_assembly(function.inspect_llvm())
        machine = target_machine()
        for helper in module.functions:
            if not helper.is_declaration and helper.name != function.native_name:
                helper.linkage = llvm.Linkage.internal
        passes = llvm.create_pass_builder(machine, llvm.create_pipeline_tuning_options(3))
        passes.getModulePassManager().run(module, passes)
        code[name] = (function.native_name, machine.emit_object(module))
    return code


if __name__ == "__main__":
    built = _object_code(sys.argv[1:])
    link(built)  # If this system cannot load the code, let it be this process that fails.
    sys.stdout.buffer.write(marshal.dumps(built))
