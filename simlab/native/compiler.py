"""Turning some modules' kernels into object code: numba writes LLVM's language, LLVM the rest."""

from collections.abc import Callable, Sequence
from typing import Any, get_type_hints

import numba
from llvmlite import binding as llvm
from numba.core.codegen import JITCodeLibrary, JITCPUCodegen
from numba.core.compiler import CompilerBase, DefaultPassBuilder
from numba.core.typing import Context
from numba.extending import intrinsic, overload, register_jitable

from simlab.native.cache import ObjectCode
from simlab.native.declarations import (
    HELPERS,
    ITEM_TYPES,
    KERNELS,
    count_bits,
    kernels_in,
    symbol_of,
)
from simlab.native.jit import target_machine

# Division by zero would be the only way for a kernel to raise, which needs the interpreter.
_OPTIONS: dict[str, Any] = {"error_model": "numpy", "no_rewrites": True, "_nrt": False}
_NEEDLESS_PASSES = (
    *("inline_closure_likes", "inline_inlinables", "inline_overloads"),
    *("dead_branch_prune", "LiteralPropagation", "literal_unroll", "find_literally"),
)
# These are numba's internals, which is why requirements.txt bounds its version.
_NEEDLESS_STEPS = (
    (Context, "load_additional_registries"),  # It would try every operator as a numpy function.
    (JITCodeLibrary, "_optimize_functions"),  # The rest make machine code that nobody runs.
    (JITCodeLibrary, "_optimize_final_module"),
    (JITCPUCodegen, "_add_module"),
    (JITCPUCodegen, "set_env"),
)


class _Pipeline(CompilerBase):  # type: ignore[misc]
    """numba's passes, without those for features that no kernel uses."""

    def define_pipelines(self) -> list[Any]:
        manager = DefaultPassBuilder.define_nopython_pipeline(self.state)
        manager.passes = [step for step in manager.passes if step[0].name() not in _NEEDLESS_PASSES]
        return [manager]


def object_code(modules: Sequence[str], *, is_for_bundle: bool) -> ObjectCode:
    """Compile the modules' kernels. It spoils numba for other uses, so it needs its own process."""
    kernels = kernels_in(modules)
    _prepare_numba()
    machine = target_machine(is_for_bundle=is_for_bundle)
    code = {}
    for kernel in kernels:
        function = _entry_point(kernel)
        unit = llvm.parse_assembly(function.inspect_llvm())
        for helper in unit.functions:
            if not helper.is_declaration and helper.name != function.native_name:
                helper.linkage = llvm.Linkage.internal
        entry = unit.get_function(function.native_name)
        entry.name = symbol_of(kernel)
        entry.storage_class = llvm.StorageClass.dllexport
        passes = llvm.create_pass_builder(machine, llvm.create_pipeline_tuning_options(3))
        passes.getModulePassManager().run(unit, passes)
        _require_complete(unit)
        code[symbol_of(kernel)] = machine.emit_object(unit)
    return code


def _require_complete(unit: Any) -> None:
    """Refuse a call to a missing function: the linker lets it pass, and the kernel crashes."""
    for function in unit.functions:
        if function.is_declaration and not function.name.startswith("llvm."):
            raise RuntimeError(f"a kernel calls {function.name}")


def _prepare_numba() -> None:
    """Register the kernels, and turn off what they do not need, which halves the time."""
    for owner, step in _NEEDLESS_STEPS:
        setattr(owner, step, lambda *_: None)
    instruction = intrinsic(_population_count)
    overload(count_bits, strict=False)(lambda bits: lambda bits: instruction(bits))
    for function in HELPERS + KERNELS:
        register_jitable(
            forceinline=True, no_cfunc_wrapper=True, pipeline_class=_Pipeline, **_OPTIONS
        )(function)


def _population_count(_context: Any, bits: Any) -> Any:
    return numba.int64(numba.int64), lambda _c, builder, _s, values: builder.ctpop(values[0])


def _entry_point(function: Callable[..., int]) -> Any:
    """A C function that takes one pointer, to the kernel's arguments in a row."""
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
