"""Loading compiled kernels with llvmlite alone, which starts ten times as fast as numba."""

from functools import cache
from typing import Any

import llvmlite
from llvmlite import binding as llvm

ObjectCode = dict[str, tuple[str, bytes]]
"""For each kernel, its symbol and the object file that defines it."""


def host() -> str:
    """Everything about this computer that compiled code depends on."""
    return f"{llvmlite.__version__} {llvm.get_process_triple()} {_processor()}"


@cache
def _processor() -> tuple[str, str]:
    try:
        features = llvm.get_host_cpu_features().flatten()
    except RuntimeError:
        features = ""
    return llvm.get_host_cpu_name(), features


def target_machine() -> Any:
    llvm.initialize_native_target()
    llvm.initialize_native_asmprinter()
    name, features = _processor()
    target = llvm.Target.from_triple(llvm.get_process_triple())
    return target.create_target_machine(cpu=name, features=features, opt=3, jit=True)


def link(code: ObjectCode) -> tuple[dict[str, int], object]:
    """The address of each kernel, and the object that must live for as long as they are used."""
    engine = llvm.create_mcjit_compiler(llvm.parse_assembly(""), target_machine())
    for _, object_file in code.values():
        engine.add_object_file(llvm.ObjectFileRef.from_data(object_file))
    engine.finalize_object()
    addresses = {name: engine.get_function_address(symbol) for name, (symbol, _) in code.items()}
    if not all(addresses.values()):
        raise RuntimeError("a kernel is missing from the object code")
    return addresses, engine
