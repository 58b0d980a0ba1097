"""The encoding and separator of a text file, and its text in blocks of whole lines."""

import codecs
import gzip
import io
import re
import zlib
from collections import Counter
from collections.abc import Iterator
from pathlib import Path

from lexis.inputs.values.text import fold

BLOCK_SIZE = 1 << 23
SEPARATORS = {",": "comma", ";": "semicolon", "\t": "tab", "|": "vertical bar"}

_BYTE_ORDER_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
    (codecs.BOM_UTF8, "utf-8-sig"),
)
# The accented letters of the languages that each code page serves.
_ALPHABETS = {
    "windows-1250": ("áčďéěíňóřšťúůýž", "áäčďéíĺľňóôŕšťúýž", "ąćęłńóśźż", "áéíóöőúüű", "čćđšž", "ăâîşţ"),
    "windows-1252": (
        *("àâæçéèêëîïôœùûüÿ", "äöüßé", "áéíñóúü", "áàâãçéêíóôõú", "àèéìòù", "æøåé", "åäöé", "áðéíóúýþæö"),
        "àçèéíïòóúü",
    ),
}
# Words that settle the matter where both code pages give the letters of some language.
_CZECH_WORDS = re.compile(
    r"\b(věk|počet|měsíc|zemřel|příčin|úroveň|rodič|nezjištěn|sčítání|směr|živě|mrtvě|česk|plzeň|střed|vysočin|ročník)"
)
_QUOTED_CELL = re.compile(r'(?<![^,;\t|\n ])"(?:[^"]|"")*+"')
_SEPARATOR_LINE = re.compile(r'"?sep=([,;\t|])"?[,;\t]*[\r\n]', re.IGNORECASE)


class UnreadableError(Exception):
    """A file that gives no cells at all."""

    def __init__(self, problem: str, fix: str, row: int | None = None) -> None:
        super().__init__(f"{problem}; {fix}")
        self.problem, self.fix, self.row = problem, fix, row


def byte_blocks(path: Path) -> Iterator[bytes]:
    """The content of a file, unpacked if it is gzipped."""
    try:
        with path.open("rb") as file:
            source = gzip.GzipFile(fileobj=file) if file.peek(2)[:2] == b"\x1f\x8b" else file
            while block := source.read(BLOCK_SIZE):
                yield block
    except (gzip.BadGzipFile, EOFError, zlib.error):
        raise UnreadableError("the gzip file is damaged or cut short", "copy or pack it again") from None


def detect_encoding(path: Path, fallback: str | None = None) -> str:
    """A Unicode encoding if the file is in one, else `fallback`, else the Windows code page that its letters show."""
    start = next(byte_blocks(path), b"")[:4096]
    for mark, encoding in _BYTE_ORDER_MARKS:
        if start.startswith(mark):
            return encoding
    even, odd = start[0::2].count(0), start[1::2].count(0)
    if max(even, odd) > len(start) / 4 and min(even, odd) < len(start) / 16:
        return "utf-16-le" if odd > even else "utf-16-be"
    decoder = codecs.getincrementaldecoder("utf-8")()
    try:
        for block in byte_blocks(path):
            _refuse_binary(block[:4096])
            # A block with no line end is refused when it is read. Stopping here keeps that refusal quick.
            if len(block) == BLOCK_SIZE and b"\n" not in block and b"\r" not in block:
                return "utf-8"
            if not block.isascii() or decoder.getstate()[0]:
                decoder.decode(block)
        decoder.decode(b"", final=True)
    except UnicodeDecodeError:
        return fallback or _code_page(path)
    return "utf-8"


def text_blocks(path: Path, encoding: str) -> Iterator[str]:
    """The text with `\\n` for every line end, cut between records."""
    decoder = io.IncrementalNewlineDecoder(codecs.getincrementaldecoder(encoding)(), translate=True)
    rest = ""
    try:
        for block in byte_blocks(path):
            text = rest + decoder.decode(block)
            end = _last_record_end(text) if len(block) == BLOCK_SIZE else len(text)
            text, rest = text[:end], text[end:]
            if len(rest) >= BLOCK_SIZE // 4:
                raise UnreadableError("a line is longer than 2 MB", "save the table as CSV, with one row on each line")
            if text:
                yield text
        if rest := rest + decoder.decode(b"", final=True):
            yield rest
    except UnicodeError:
        raise UnreadableError(
            f"the text is not valid {encoding}", 'save it as UTF-8, or correct "encoding" in lexis.yml'
        ) from None


def read_text(path: Path, fallback: str | None = None) -> str:
    """The whole of a small text file, in whichever encoding it has."""
    return "".join(text_blocks(path, detect_encoding(path, fallback)))


def detect_separator(start: str) -> str:
    """The separator that splits the most lines at the start of a text into the same number of cells."""
    if declared := _SEPARATOR_LINE.match(start):
        return declared[1]

    lines = [line for line in _QUOTED_CELL.sub("", start[:30_000]).splitlines() if line]

    def score(separator: str) -> tuple[bool, int, int]:
        widths = Counter(line.count(separator) for line in lines if separator in line)
        width, agreeing = max(widths.items(), key=lambda item: (item[1], item[0]), default=(0, 0))
        # Commas stand inside cells, as decimal marks and in titles. The other separators seldom do.
        is_sure = separator != "," and agreeing >= 2 and _has_header(lines, separator, width)
        return is_sure and agreeing > len(lines) / 4, agreeing, width

    return max(SEPARATORS, key=score)


def _has_header(lines: list[str], separator: str, width: int) -> bool:
    """Whether the first line of the usual width is not merely a row under a header that commas split."""
    first = next(at for at, line in enumerate(lines) if line.count(separator) == width)
    commas = lines[first].count(",")
    return commas == 0 or not any(line.count(",") == commas and separator not in line for line in lines[:first])


def _last_record_end(text: str) -> int:
    last = end = text.rfind("\n") + 1
    is_in_quotes = text.count('"', 0, end) % 2 == 1
    for _ in range(100):
        if not is_in_quotes or end == 0:
            return end or last
        previous = text.rfind("\n", 0, end - 1) + 1
        is_in_quotes ^= text.count('"', previous, end) % 2 == 1
        end = previous
    return last


def _refuse_binary(start: bytes) -> None:
    if b"\0" in start.rstrip(b"\0") or (start and not start.strip(b"\0")):
        raise UnreadableError("this is not a text file", "save the table as CSV, Excel or Parquet")


def _code_page(path: Path) -> str:
    words: set[bytes] = set()
    for block in byte_blocks(path):
        if not block.isascii() and len(words) < 10_000:
            words.update(word for word in set(re.split(rb"[^A-Za-z\x80-\xff]+", block)) if not word.isascii())
    sample = b" ".join(words)
    texts = {page: sample.decode(page, "replace").lower() for page in _ALPHABETS}
    readable = [page for page, text in texts.items() if "\ufffd" not in text]
    if len(readable) == 1 or (readable and len(set(texts.values())) == 1):
        return readable[-1]
    if readable and _CZECH_WORDS.search(texts["windows-1250"]):
        return "windows-1250"
    fitting = [page for page in readable if _fits(texts[page], _ALPHABETS[page])]
    if len(fitting) == 1:
        return fitting[0]
    pairs = zip(*(text.split(" ") for text in texts.values()), strict=True)
    central, western = min((pair for pair in pairs if pair[0] != pair[1]), default=("?", "?"))
    raise UnreadableError(
        f'the text is not Unicode, and reads "{central[:30]}" in windows-1250 but "{western[:30]}" in windows-1252',
        'save it as UTF-8, or name the encoding in lexis.yml, as in "encoding: windows-1250"',
    )


def _fits(text: str, alphabets: tuple[str, ...]) -> bool:
    # A sign such as ³ or ¹ inside a word is a letter of the other code page.
    inside_words = re.findall(r"(?<=[a-z])[^\x00-\x7f](?=[a-z])", text)
    letters = {letter for letter in text if not letter.isascii() and letter.isalpha()}
    letters |= {sign for sign in inside_words if fold(sign) not in ("", "-", "’")}
    return any(letters <= set(alphabet) for alphabet in alphabets)
