"""Pieces of the messages that users read."""

from collections.abc import Iterable


def quoted(text: object) -> str:
    """A user's text for a message: on one line, and cut if it is long."""
    shown = "".join(letter if letter.isprintable() else " " for letter in str(text)[:81])
    return f'"{shown[:77]}..."' if len(shown) > 80 else f'"{shown}"'


def listed(items: Iterable[str], conjunction: str = "or", most: int = 12) -> str:
    """`a, b or c`."""
    words = list(items)
    if len(words) > most:
        words = [*words[:most], f"{len(words) - most} more"]
    return f"{', '.join(words[:-1])} {conjunction} {words[-1]}" if len(words) > 1 else "".join(words)


def counted(number: int, noun: str) -> str:
    return f"{number:,} {noun}{'' if number == 1 else 's'}"
