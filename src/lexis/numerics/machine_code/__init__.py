"""Compiles a package of Numba kernels once, and loads the machine code without Numba ever after.

Numba's own cache needs Numba and SciPy imported, which costs every build about a second, and it writes beside the
source unless the whole process is told otherwise. So a child process compiles, and the object file is kept here.
"""

import contextlib
import hashlib
import importlib.util
import os
import subprocess
import sys
import tempfile
import threading
from pathlib import Path
from typing import Any

import llvmlite
import llvmlite.binding as llvm

from lexis.host import cache_dir, store_in_cache

SYMBOL = "lexis_entry"
_CHECKSUM_BYTES = hashlib.sha256().digest_size
_lock = threading.Lock()
_engines: dict[str, Any] = {}  # an engine owns the memory of its code, so it is kept for the life of the process


def entry_address(module: str) -> int:
    """The address of the C function `entry` of that module, compiled for this processor."""
    with _lock:
        if module not in _engines:
            engine = llvm.create_mcjit_compiler(llvm.parse_assembly(""), host_machine())
            engine.add_object_file(llvm.ObjectFileRef.from_data(_object_code(module)))
            engine.finalize_object()
            _engines[module] = engine
        return int(_engines[module].get_function_address(SYMBOL))


def host_machine() -> Any:
    """LLVM's description of this processor."""
    llvm.initialize_native_target()
    llvm.initialize_native_asmprinter()
    target = llvm.Target.from_triple(llvm.get_process_triple())
    cpu, features = _host_processor()
    return target.create_target_machine(cpu=cpu, features=features, opt=3, codemodel="jitdefault", jit=True)


def cache_file(module: str) -> Path:
    """Named after all that the code depends on, so machines and versions can share one cache folder."""
    digest = hashlib.sha256(repr((llvmlite.__version__, llvm.get_process_triple(), _host_processor())).encode())
    spec = importlib.util.find_spec(module)
    assert spec and spec.origin, module
    for folder in (Path(spec.origin).parent, Path(__file__).parent):
        for source in sorted(folder.glob("*.py")):
            digest.update(source.read_bytes())
    return cache_dir() / "compiled" / f"{module}-{digest.hexdigest()[:24]}.bin"


def _host_processor() -> tuple[str, str]:
    try:
        return llvm.get_host_cpu_name(), llvm.get_host_cpu_features().flatten()
    except RuntimeError:  # LLVM cannot list the features on every platform
        return llvm.get_host_cpu_name(), ""


def _object_code(module: str) -> bytes:
    path = cache_file(module)
    with contextlib.suppress(OSError):
        stored = path.read_bytes()
        checksum, code = stored[:_CHECKSUM_BYTES], stored[_CHECKSUM_BYTES:]
        if hashlib.sha256(code).digest() == checksum:
            return code
    code = _compile(module)
    store_in_cache(path, hashlib.sha256(code).digest() + code)
    return code


def _compile(module: str) -> bytes:
    environment = {name: value for name, value in os.environ.items() if not name.startswith("NUMBA_")}
    environment["PYTHONPATH"] = os.pathsep.join(sys.path)
    # Numba would optimise each kernel again inside every caller; the compiler module does it once, on the whole.
    environment["NUMBA_OPT"] = "0"
    with tempfile.TemporaryDirectory() as folder:
        target = Path(folder, "code.o")
        command = [sys.executable, "-P", "-m", f"{__name__}.compiler", module, str(target)]
        done = subprocess.run(command, env=environment, capture_output=True, text=True)
        if done.returncode != 0:
            raise RuntimeError(f"{module} could not be compiled:\n{done.stderr}")
        return target.read_bytes()
