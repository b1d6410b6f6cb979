"""Bregman Workbench from Python. It needs NumPy, and the command `bregman`.

    with Workbench() as bench:
        bench.centers([[1, 1, 1], [1, 2, 1], [1, 1, 2]], "negative-entropy")["forward"].point
"""

from __future__ import annotations

import json
import math
import os
import subprocess
from dataclasses import dataclass
from typing import Any, Union

import numpy as np
from numpy.typing import ArrayLike, NDArray


class BregmanError(Exception):
    """The question was refused, there is no such point, or the program has ended."""


@dataclass(frozen=True)
class Result:
    """A center, a ball or a run. `fields` has everything that its JSON has."""

    status: str
    message: str
    fields: dict[str, Any]

    @property
    def point(self) -> NDArray[np.float64]:
        """Raises unless there is just one answer; a family's member or a run's last iterate is in `fields`."""
        if self.status not in ("unique", "converged") or self.fields["point"] is None:
            raise BregmanError(f"{self.status}: {self.message or 'the point overflows'}")
        return np.array(self.fields["point"], dtype=float)

    @property
    def matrix(self) -> NDArray[Any]:
        """The point of a matrix function as a square array, which is complex if the function is."""
        size = math.isqrt(self.point.size)
        if size * size == self.point.size:
            return self.point.reshape(size, size)
        size = math.isqrt(self.point.size // 2)
        real, imaginary = self.point.reshape(2, size, size)
        return np.asarray(real + 1j * imaginary)


@dataclass(frozen=True)
class Formula:
    """A typed function, for wherever one is named: Formula("x*log(x)", "[0,inf)"), or Formula("sum(x^2)^2/4")."""

    text: str
    domain: str = "R"


Function = Union[str, Formula]


def _results(answers: dict[str, dict[str, Any]]) -> dict[str, Result]:
    return {name: Result(fields["status"], fields.get("message", ""), fields) for name, fields in answers.items()}


def _plain(value: Any) -> Any:
    """The same with lists for arrays. Infinities and NaN go as text, for the program to take or refuse."""
    if isinstance(value, (np.ndarray, np.generic)):
        plain = value.dtype.kind not in "fcb" or value.dtype.kind == "f" and np.isfinite(value).all()
        if plain:
            return value.tolist()
        return _plain(np.asarray(np.add(value, 0)).tolist() if value.ndim else value.item())
    if isinstance(value, complex):
        return f"{value.real!r}{value.imag:+}j" if np.isfinite(value) else "nan"
    if isinstance(value, dict):
        return {key: _plain(item) for key, item in value.items()}
    if isinstance(value, (list, tuple)):
        return [_plain(item) for item in value]
    return str(value) if isinstance(value, float) and not np.isfinite(value) else value


class Workbench:
    """One `bregman batch` process, which answers one question at a time."""

    def __init__(self, command: str | os.PathLike[str] = "bregman") -> None:
        self._process = subprocess.Popen(
            [command, "batch", "-"], stdin=subprocess.PIPE, stdout=subprocess.PIPE, encoding="utf-8"
        )
        self._asked = 0

    def centers(self, points: ArrayLike, function: Function, **options: Any) -> dict[str, Result]:
        """The six operators, by name. Options are the other fields of a case, such as `parameters` or `ridge`."""
        return _results(self.ask(points=np.asarray(points), function=function, **options)["centers"])

    def balls(self, points: ArrayLike, function: Function, **options: Any) -> dict[str, Result]:
        """The backward and the forward smallest ball."""
        options.setdefault("only", ["backward-ball", "forward-ball"])
        return _results(self.ask(points=np.asarray(points), function=function, **options)["balls"])

    def only(self, points: ArrayLike, function: Function, *names: str, **options: Any) -> dict[str, Result]:
        """Just these results, such as "forward" or "forward-ball", by name. No other is computed."""
        answer = self.ask(points=np.asarray(points), function=function, only=names, **options)
        found = dict(answer.get("centers", {}))
        for section in ("balls", "centroids", "fits"):
            found.update({f"{side}-{section[:-1]}": fields for side, fields in answer.get(section, {}).items()})
        return _results(found)

    def per_point(self, points: ArrayLike, function: Function, **options: Any) -> dict[str, NDArray[np.float64]]:
        """Each point's distance to each result, and its weight in each ball, by the names of `solve --per-point`."""
        columns = self.ask(points=np.asarray(points), function=function, perPoint=True, **options)["perPoint"]
        return {name: np.array(column, dtype=float) for name, column in columns.items() if name != "label"}

    def iterate(
        self, start: ArrayLike, sets: list[dict[str, Any]], function: Function, **options: Any
    ) -> dict[str, Result]:
        """The runs of a feasibility problem, by method. Options are its other fields, such as `methods` or `maps`."""
        return _results(self.ask(start=np.asarray(start), sets=sets, function=function, **options)["runs"])

    def ask(self, **case: Any) -> dict[str, Any]:
        """The whole answer to one case."""
        assert self._process.stdin and self._process.stdout
        self._asked += 1
        if isinstance(case.get("function"), Formula):
            formula = case.pop("function")
            case.update(formula=formula.text, domain=formula.domain)
        try:
            print(json.dumps({**_plain(case), "id": self._asked}), file=self._process.stdin, flush=True)
        except (BrokenPipeError, ValueError) as error:
            raise BregmanError("bregman has ended") from error
        # The answer to a question that was interrupted may still come first.
        for line in self._process.stdout:
            answer: dict[str, Any] = json.loads(line)
            if answer["id"] in (self._asked, None):
                if "error" in answer:
                    raise BregmanError(answer["error"])
                return answer
        raise BregmanError(f"bregman has ended with code {self._process.wait()}")

    def close(self) -> None:
        self._process.terminate()
        self._process.__exit__(None, None, None)

    def __enter__(self) -> Workbench:
        return self

    def __exit__(self, *_: object) -> None:
        self.close()
