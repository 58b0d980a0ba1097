"""The child process that turns kernels into an object file: `python -m ...compiler MODULE TARGET`."""

import gc
import importlib
import sys
from collections.abc import Callable
from pathlib import Path
from typing import Any, TypeVar, cast

import llvmlite.binding as llvm
import numba
from numba.core import cgutils
from numba.extending import intrinsic

from lexis.numerics.machine_code import SYMBOL, host_machine

Function = TypeVar("Function", bound=Callable[..., Any])

# Kernels neither allocate nor raise, so their code needs nothing of Numba's or Python's at run time. Sums may be
# reordered into vectors, but infinity and NaN keep their meaning: that is how a failed fit shows.
OPTIONS: dict[str, Any] = {"_nrt": False, "error_model": "numpy", "fastmath": {"contract", "reassoc", "nsz"}}
C_LIBRARY = {"exp", "log", "sqrt"}


def kernel(function: Function) -> Function:
    """Marks a function that only other kernels call."""
    return cast(Function, numba.njit(no_cpython_wrapper=True, no_cfunc_wrapper=True, **OPTIONS)(function))


def _copy_record(_typing_context: Any, source: Any, target: Any) -> Any:
    def generate(context: Any, builder: Any, _signature: Any, records: Any) -> None:
        cgutils.raw_memcpy(builder, records[1], records[0], context.get_constant(numba.intp, source.size), 1)

    return (numba.void(source, target), generate) if source == target else None


# copy_record(source, target). Numba's assignment moves a record byte by byte, which takes seconds to compile.
copy_record = intrinsic(_copy_record)


def compile_entry(module_name: str) -> bytes:
    """Object code for the module's function `entry`, which has the module's `SIGNATURE`."""
    source = importlib.import_module(module_name)
    compiled = numba.cfunc(source.SIGNATURE, **OPTIONS)(source.entry)
    module = llvm.parse_assembly(compiled.inspect_llvm())
    module.get_function(compiled.native_name).name = SYMBOL
    for value in (*module.functions, *module.global_variables):
        if not value.is_declaration and value.name != SYMBOL:
            value.linkage = "internal"
    machine = host_machine()
    tuning = llvm.create_pipeline_tuning_options(speed_level=3)
    tuning.loop_vectorization = tuning.slp_vectorization = True
    builder = llvm.create_pass_builder(machine, tuning)
    passes = builder.getModulePassManager()
    # Only once loops are unrolled is it plain that no kernel can raise. These passes then drop the error handling.
    passes.add_ipsccp_pass()
    passes.add_simplify_cfg_pass()
    passes.add_global_dead_code_eliminate_pass()
    passes.run(module, builder)
    declared = {value.name for value in module.functions if value.is_declaration}
    needed = sorted(name for name in declared - C_LIBRARY if not name.startswith("llvm."))
    if needed:
        raise RuntimeError(f"a kernel raises or allocates, and so needs {needed}")
    return bytes(machine.emit_object(module))


if __name__ == "__main__":
    gc.disable()  # Numba makes millions of objects, and this process is short-lived
    Path(sys.argv[2]).write_bytes(compile_entry(sys.argv[1]))
