"""Loading compiled kernels with llvmlite alone, which starts ten times as fast as numba."""

from functools import cache
from typing import Any

import llvmlite
from llvmlite import binding as llvm

from simlab.native.cache import ObjectCode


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


def target_machine(*, is_for_bundle: bool = False) -> Any:
    """LLVM's code generator: for this processor, or for a shared library that runs on any."""
    llvm.initialize_native_target()
    llvm.initialize_native_asmprinter()
    target = llvm.Target.from_triple(llvm.get_process_triple())
    if is_for_bundle:
        return target.create_target_machine(opt=3, reloc="pic", codemodel="small")
    name, features = _processor()
    return target.create_target_machine(cpu=name, features=features, opt=3, jit=True)


def check_linking() -> None:
    """Raises OSError where executable memory is forbidden, and linking would crash."""
    llvm.check_jit_execution()


def link(code: ObjectCode) -> tuple[dict[str, int], object]:
    """The address of each kernel, and the object that must live for as long as they are used."""
    engine = llvm.create_mcjit_compiler(llvm.parse_assembly(""), target_machine())
    for machine_code in code.values():
        if not (object_file := llvm.ObjectFileRef.from_data(machine_code)):
            raise RuntimeError("a kernel is no object code")
        engine.add_object_file(object_file)
    engine.finalize_object()
    addresses = {symbol: engine.get_function_address(symbol) for symbol in code}
    if not all(addresses.values()):
        raise RuntimeError("a kernel is missing from the object code")
    return addresses, engine
