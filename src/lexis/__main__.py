"""Lets `python -m lexis` stand for the command."""

from lexis.cli import main

main()
