"""Seeded simulators of the example inputs. From `examples/`, run `python -m simulators.demo` or `.historical`."""
