"""The cells of one column in a chunk of rows, read all at once.

A cell's form is its text with every digit written as 0. A column has few forms, so each form is examined once, and
numpy then reads the digits of all the cells that share it.
"""

import re
from collections.abc import Iterator, Sequence
from functools import cached_property, reduce
from operator import and_
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

FORMS = bytes.maketrans(b"123456789", b"000000000")
WORD = 8
"""Cells are padded with NUL to a multiple of this many bytes, so that they can be compared as 64-bit words."""

Numbers = NDArray[np.float64]

_NUMBER = re.compile(rb" *([+-]?)(?=\.?0)(0*)\.?(0*)(?:[eE]([+-]?)(0+))? *")
_EXACT_DIGITS = 15
_EXACT_POWERS = 10.0 ** np.arange(23)
"""With these, one multiplication or division of a number of up to 15 digits is rounded correctly."""
_MOST_SEPARATED = 32


class Group(NamedTuple):
    """The cells of a column that have one form."""

    form: bytes
    rows: NDArray[np.intp] | slice
    words: NDArray[np.uint64]
    """The whole column, with a row of words for each cell."""

    def text(self) -> NDArray[np.uint8]:
        """Return a row of bytes for each of these cells."""
        chosen = self.words if isinstance(self.rows, slice) else self.words.take(self.rows, axis=0)
        return chosen.view(np.uint8)


def digits_at(text: NDArray[np.uint8], places: Sequence[int]) -> NDArray[Any]:
    """Read the digits at these places of each row as a whole number."""
    value: NDArray[Any] = np.zeros(len(text), np.int32 if len(places) < 9 else np.int64)
    for place in places:
        value *= 10
        value += text[:, place]
    value -= ord("0") * (10 ** len(places) // 9)
    return value


class Cells:
    def __init__(self, words: NDArray[np.uint64]) -> None:
        self._words = words
        self.texts = words.view(f"S{words.shape[1] * WORD}")[:, 0]

    @classmethod
    def of(cls, cells: Sequence[bytes]) -> "Cells":
        size = max(map(len, cells)) // WORD + 1
        return cls(np.array(cells, f"S{size * WORD}").view(np.uint64).reshape(-1, size))

    @classmethod
    def cut(cls, padded: bytes, starts: NDArray[np.intp], lengths: NDArray[np.intp]) -> "Cells":
        """Take short cells from a chunk that is padded with more bytes than the longest of them has."""
        longest = int(lengths.max())
        size = max(1, -(-longest // WORD)) * WORD
        windows = np.ndarray(len(padded) - size + 1, f"V{size}", padded, strides=(1,))
        words = windows[starts].view(np.uint64).reshape(len(starts), -1)
        if longest == lengths.min():
            words[:, -1] &= np.frombuffer((b"\xff" * longest).ljust(size, b"\0")[-WORD:], np.uint64)[0]
            return cls(words)
        masks = (np.tri(longest + 1, size, -1, np.uint8) * np.uint8(255)).view(np.uint64)
        words &= masks.take(lengths, axis=0)
        return cls(words)

    def __len__(self) -> int:
        return len(self._words)

    def text(self, row: int) -> str:
        return str(self.texts[row].decode(errors="replace").strip())

    def is_ascii(self) -> bool:
        return self._words.tobytes().isascii()

    @cached_property
    def groups(self) -> list[Group]:
        return list(self._groups())

    @cached_property
    def numbers(self) -> Numbers:
        """The value of each cell, or NaN where a cell is not a finite number."""
        numbers = np.full(len(self), np.nan)
        for group in self.groups:
            if match := _NUMBER.fullmatch(group.form):
                numbers[group.rows] = _numbers(group.text(), match)
        return numbers

    def forms(self) -> list[bytes]:
        """List the distinct forms. For short cells that is quicker than finding the cells of each."""
        if self._words.shape[1] > 1:
            return [group.form for group in self.groups]
        ordered = np.sort(self._form_words[:, 0])
        distinct = np.append(ordered[:-1][ordered[:-1] != ordered[1:]], ordered[-1])
        return list(distinct.view(f"S{WORD}").tolist())

    def first_of(self, form: bytes) -> str:
        """Return the first cell that has this form."""
        return self.text(int((self._form_words.view(self.texts.dtype)[:, 0] == form).argmax()))

    @cached_property
    def _form_words(self) -> NDArray[np.uint64]:
        text = self._words.view(np.uint8)
        digits = text - np.uint8(ord("0"))
        digits *= (digits < 10).view(np.uint8)
        return (text - digits).view(np.uint64)

    def _groups(self) -> Iterator[Group]:
        forms = self._form_words
        first = forms[0].tobytes()
        if forms.tobytes() == first * len(forms):
            yield Group(first.rstrip(b"\0"), slice(None), self._words)
            return
        is_left = np.ones(len(forms), bool)
        by_word = np.ascontiguousarray(forms.T)
        for _ in range(_MOST_SEPARATED):
            if not is_left[row := is_left.argmax()]:
                return
            is_same = reduce(and_, (words == words[row] for words in by_word))
            is_left ^= is_same
            yield Group(forms[row].tobytes().rstrip(b"\0"), is_same.nonzero()[0], self._words)
        # A column of text has too many forms to separate one by one.
        others: dict[bytes, list[int]] = {}
        for other in np.flatnonzero(is_left).tolist():
            others.setdefault(forms[other].tobytes(), []).append(other)
        yield from (Group(form.rstrip(b"\0"), np.array(rows), self._words) for form, rows in others.items())


def _numbers(text: NDArray[np.uint8], form: re.Match[bytes]) -> Numbers:
    places, exponent = [*range(*form.span(2)), *range(*form.span(3))], range(*form.span(5))
    if len(places) > _EXACT_DIGITS or len(exponent) > 3 or len(form[3]) >= len(_EXACT_POWERS):
        return _slowly(text)
    digits = digits_at(text, places) * (-1.0 if form[1] == b"-" else 1.0)
    if not exponent:
        return np.asarray(digits / _EXACT_POWERS[len(form[3])])
    powers = digits_at(text, exponent) * (-1 if form[4] == b"-" else 1) - len(form[3])
    scales = _EXACT_POWERS.take(abs(powers), mode="clip")
    numbers = np.where(powers < 0, digits / scales, digits * scales)
    is_inexact = abs(powers) >= len(_EXACT_POWERS)
    numbers[is_inexact] = _slowly(text[is_inexact])
    return np.asarray(numbers)


def _slowly(text: NDArray[np.uint8]) -> Numbers:
    with np.errstate(over="ignore"):
        return text.view(f"S{text.shape[1]}")[:, 0].astype(np.float64)
