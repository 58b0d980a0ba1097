"""The cache of compiled kernels, tried on a kernel that compiles quickly."""

import ctypes
import subprocess
import sys
from unittest.mock import Mock

import pytest

from lexis.numerics import machine_code
from lexis.numerics.pspline import fit_adaptive_psplines

MODULE = "doubling_kernel"
SOURCE = """
import numba
SIGNATURE = numba.float64(numba.float64)
def entry(x):
    {body}
"""


def call_as_a_new_process_would(value):
    machine_code._engines.pop(MODULE, None)
    return ctypes.CFUNCTYPE(ctypes.c_double, ctypes.c_double)(machine_code.entry_address(MODULE))(value)


def write_kernel(folder, body):
    (folder / f"{MODULE}.py").write_text(SOURCE.format(body=body))


@pytest.fixture(scope="module")
def object_code(tmp_path_factory):
    folder = tmp_path_factory.mktemp("kernel")
    write_kernel(folder, "return 2 * x")
    with pytest.MonkeyPatch.context() as patch:
        patch.syspath_prepend(folder)
        return machine_code._compile(MODULE)


@pytest.fixture
def folder(tmp_path, monkeypatch):
    write_kernel(tmp_path, "return 2 * x")
    monkeypatch.syspath_prepend(tmp_path)
    monkeypatch.setenv("LEXIS_CACHE_DIR", str(tmp_path / "cache"))
    return tmp_path


@pytest.fixture
def compiler(object_code, folder, monkeypatch):
    """Stands in for the compiler, to count its runs."""
    compiler = Mock(return_value=object_code)
    monkeypatch.setattr(machine_code, "_compile", compiler)
    return compiler


def test_code_is_compiled_once_into_the_cache_folder(folder, compiler):
    assert [call_as_a_new_process_would(value) for value in (1.5, 4)] == [3, 8]
    assert compiler.call_count == 1
    assert list((folder / "cache" / "compiled").iterdir()) == [machine_code.cache_file(MODULE)]


def test_changed_source_is_compiled_again(folder, compiler):
    call_as_a_new_process_would(1)
    write_kernel(folder, "return x + x")
    call_as_a_new_process_would(1)
    assert compiler.call_count == 2


@pytest.mark.parametrize("kept_bytes", [0, 32, 200])
def test_damaged_cache_file_is_replaced(compiler, kept_bytes):
    call_as_a_new_process_would(1)
    path = machine_code.cache_file(MODULE)
    whole = path.read_bytes()
    path.write_bytes(whole[:kept_bytes])
    assert call_as_a_new_process_would(2) == 4
    assert path.read_bytes() == whole


def test_unwritable_cache_only_costs_time(folder, compiler):
    (folder / "cache").write_text("a file where the folder should be")
    assert [call_as_a_new_process_would(value) for value in (1.5, 4)] == [3, 8]
    assert compiler.call_count == 2


def test_kernel_that_needs_python_is_refused(folder):
    write_kernel(folder, "raise ValueError")
    with pytest.raises(RuntimeError, match="a kernel raises or allocates"):
        call_as_a_new_process_would(1)


def test_fitting_imports_neither_numba_nor_scipy():
    curve = [[1, 2, 5]], [[90, 90, 90]]
    script = f"""
import sys
from lexis.numerics.pspline import fit_adaptive_psplines
print(fit_adaptive_psplines(*{curve}).criterion[0], {{"numba", "scipy"}} & set(sys.modules))
"""
    expected = f"{fit_adaptive_psplines(*curve).criterion[0]} set()\n"
    assert subprocess.check_output([sys.executable, "-c", script], text=True) == expected
