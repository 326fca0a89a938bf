"""The Markdown by which results show themselves in a notebook."""

import re
from collections.abc import Iterable, Sequence

# A notebook takes about a second to typeset this many.
MOST_SHOWN = 100


def prose(text: str) -> str:
    """Text that Markdown is to show as it stands. A backslash before a bracket could open TeX."""
    one_line = " ".join(text.splitlines())
    return re.sub(r"[\\`*_\[\]<>|$#~&]", lambda special: f"&#{ord(special[0])};", one_line)


def paragraphs(parts: Iterable[str]) -> str:
    """The parts that are not empty, one below the other."""
    return "\n\n".join(part for part in parts if part)


def verbatim(text: str) -> str:
    """Lines in a typewriter's letters."""
    return f"````text\n{text.rstrip()}\n````"


def table(heading: Sequence[str], rows: Iterable[Sequence[object]]) -> str:
    """Each cell is plain text, or None for an empty one."""
    lines = [heading, ["---"] * len(heading)]
    lines += [["" if cell is None else prose(str(cell)) for cell in row] for row in rows]
    return "\n".join("| " + " | ".join(line) + " |" for line in lines)
