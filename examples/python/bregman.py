"""Bregman Workbench from Python. It needs NumPy, and the command `bregman`.

    with Workbench() as bench:
        bench.centers([[1, 1, 1], [1, 2, 1], [1, 1, 2]], "negative-entropy")["forward"].point
"""

from __future__ import annotations

import contextlib
import html
import json
import math
import numbers
import os
import re
import shutil
import subprocess
import warnings
from collections.abc import Iterable, Mapping, Set
from dataclasses import dataclass
from decimal import Decimal
from typing import Any, Union

import numpy as np
from numpy.typing import ArrayLike, NDArray

_MOST_ROWS = 60


class BregmanError(Exception):
    """The question was refused, there is no such point, or the program has ended."""


@dataclass(frozen=True)
class Result:
    """A center, a ball or a run. `fields` has everything that its JSON has."""

    status: str
    message: str
    fields: dict[str, Any]
    shape: tuple[int, ...] = ()
    """That of each point or of the start, as they were given."""
    names: tuple[str, ...] = ()
    """The columns of the data frame that the points came from."""

    @property
    def point(self) -> NDArray[np.float64]:
        """Raises unless there is just one answer; a family's member or a run's last iterate is in `fields`."""
        if self.status not in ("unique", "converged") or self.fields["point"] is None:
            raise BregmanError(f"{self.status}: {self.message or 'the point overflows'}")
        return np.array(self.fields["point"], dtype=float)

    @property
    def matrix(self) -> NDArray[Any]:
        """The point in the shape of the matrices that were given. If those were flat, it is taken to be square."""
        if len(self.shape) == 2:
            if self.point.size == math.prod(self.shape):
                return self.point.reshape(self.shape)
            real, imaginary = self.point.reshape(2, *self.shape)
            return np.asarray(real + 1j * imaginary)
        size = math.isqrt(self.point.size)
        if size * size == self.point.size:
            return self.point.reshape(size, size)
        size = math.isqrt(self.point.size // 2)
        if 2 * size * size != self.point.size:
            raise BregmanError(f"{self.point.size} numbers are no square matrix. Give the points as matrices.")
        real, imaginary = self.point.reshape(2, size, size)
        return np.asarray(real + 1j * imaginary)

    @property
    def proof(self) -> dict[str, Any]:
        """The fields of its proof: `status`, and for one center `enclosure` and `exact`."""
        if "proof" not in self.fields:
            raise BregmanError("No proof was asked for. Call `prove`, or give the option `prove=True`.")
        return dict(self.fields["proof"])

    def _repr_html_(self) -> str:
        return Results({"": self})._repr_html_()


class Results(dict[str, Result]):
    """Results by name. A notebook shows them as a table."""

    probes: Mapping[str, NDArray[np.float64]] = {}
    """With the option `probes`, their distances from each result, by the names of `per_point`."""
    latex: str = ""
    """From `prove`, a document that states and proves the verdicts."""
    checker: str = ""
    """From `prove`, a Python program that checks them again."""

    def _repr_html_(self) -> str:
        points = [result.fields.get("point") or [] for result in self.values()]
        names = next((result.names for result in self.values()), ())
        rows = [["", *self], ["status", *(result.status for result in self.values())]]
        count = max(map(len, points), default=0)
        for j in range(min(count, _MOST_ROWS)):
            name = names[j] if len(names) == count else f"x{j + 1}"
            rows.append([name, *(point[j] if j < len(point) else "" for point in points)])
        if count > _MOST_ROWS:
            rows.append(["…"])
        proofs = [result.fields.get("proof", {}) for result in self.values()]
        if any(proofs):
            rows.append(["proof", *(proof.get("status", "") for proof in proofs)])
            rows.append(["exact", *(", ".join(form or "?" for form in proof.get("exact") or []) for proof in proofs)])
        for field in ("radius", "meanDistance", "errorEstimate", "iterations", "gap", "message"):
            if any(field in result.fields for result in self.values()):
                rows.append([field, *(result.fields.get(field, "") for result in self.values())])
        lines = ("".join(f"<td>{html.escape(str(cell))}</td>" for cell in row) for row in rows)
        return "<table>" + "".join(f"<tr>{line}</tr>" for line in lines) + "</table>"


@dataclass(frozen=True)
class Formula:
    """A typed function, for wherever one is named: Formula("x*log(x)", "[0,inf)"), or Formula("sum(x^2)^2/4")."""

    text: str
    domain: str = "R"


Function = Union[str, Formula]


def _results(answers: dict[str, dict[str, Any]], case: dict[str, Any], whole: dict[str, Any]) -> Results:
    shape = case["start"].shape if "start" in case else case["points"].shape[1:]
    names = case.get("names", ())
    settled = {name: _settled(fields) for name, fields in answers.items()}
    found = Results({name: Result(r["status"], r.get("message", ""), r, shape, names) for name, r in settled.items()})
    found.latex, found.checker = whole.get("latex", ""), whole.get("checker", "")
    found.probes = _columns(whole.get("probes", {}))
    return found


def _settled(fields: dict[str, Any]) -> dict[str, Any]:
    """What is proved stands, and what double precision gave is kept as `estimate`."""
    proof = fields.get("proof", {"status": "unproved"})
    if proof["status"] == "unproved":
        return fields
    own = {name: proof[name] for name in ("status", "message", "reason", "familyDimension") if name in proof}
    if "enclosure" in proof or "member" in proof:
        own["point"] = [float(low) / 2 + float(high) / 2 for low, high in proof.get("enclosure") or proof["member"]]
    if "radius" in proof:
        own["radius"] = float(proof["radius"][0])
    if "digits" in fields and proof["status"] == "unique":
        own["digits"] = fields["digits"]
    return {**own, "proof": proof, "estimate": {name: value for name, value in fields.items() if name != "proof"}}


def _columns(columns: dict[str, Any]) -> dict[str, NDArray[np.float64]]:
    return {name: np.array(column, dtype=float) for name, column in columns.items() if name != "label"}


def _sections(answer: dict[str, Any]) -> dict[str, dict[str, Any]]:
    found = dict(answer.get("centers", {}))
    for section in ("balls", "centroids", "fits"):
        found.update({f"{side}-{section[:-1]}": fields for side, fields in answer.get(section, {}).items()})
    return found


def _array(value: Any, name: str) -> NDArray[Any]:
    """Also of a sparse matrix, or of a list of those."""
    if hasattr(value, "toarray"):
        return np.asarray(value.toarray())
    if isinstance(value, (list, tuple)):
        value = [item.toarray() if hasattr(item, "toarray") else item for item in value]
    try:
        return np.asarray(value)
    except ValueError as error:
        raise BregmanError(f"The rows of `{name}` differ in length.") from error


def _table(points: Any) -> dict[str, Any]:
    """The fields of a case for some points. A data frame's labels are its one column of text, or else its index."""
    if not hasattr(points, "select_dtypes"):
        return {"points": _array(points, "points")}
    words = [name for name in points.columns if all(isinstance(cell, str) for cell in points[name].dropna())]
    if len(words) > 1:
        raise BregmanError(f"`points` has several columns of text, {words}. Keep one of them, for the labels.")
    coordinates = points.drop(columns=words)
    labels = points[words[0]].astype(object).fillna("") if words else points.index
    names = tuple(map(str, coordinates.columns))
    return {"points": coordinates.to_numpy(), "labels": [str(label) for label in labels], "names": names}


def _probes(probes: Any, table: dict[str, Any]) -> dict[str, Any]:
    """The fields of a case for one probe or several. The columns of a data frame are found by the data's names."""
    if not hasattr(probes, "select_dtypes"):
        given = _array(probes, "probes")
        return {"probes": given[np.newaxis] if given.ndim < table["points"].ndim else given}
    own = _table(probes)
    names = table.get("names", own["names"])
    if not set(names) <= set(own["names"]):
        raise BregmanError(f"`probes` lacks the columns {sorted(set(names) - set(own['names']))} of `points`.")
    return {"probes": own["points"][:, [own["names"].index(name) for name in names]], "probeLabels": own["labels"]}


def _kept_sparse(value: Any) -> Any:
    """Sets in which each sparse matrix is given by its entries."""
    if hasattr(value, "tocoo") and len(value.shape) == 2:
        part = value.tocoo()
        return {"shape": part.shape, "rows": part.row + 1, "columns": part.col + 1, "entries": part.data}
    if isinstance(value, Mapping):
        return {key: _kept_sparse(item) for key, item in value.items()}
    if isinstance(value, (list, tuple)) and all(isinstance(item, Mapping) for item in value):
        return [_kept_sparse(item) for item in value]
    return value


def _plain(value: Any) -> Any:
    """The same with lists for arrays. Infinities and NaN go as text, for the program to take or refuse."""
    if isinstance(value, (np.ndarray, np.generic)):
        if value.dtype.kind == "O":
            return _plain(value.tolist())
        plain = value.dtype.kind not in "fcb" or value.dtype.kind == "f" and np.isfinite(value).all()
        if plain:
            return value.tolist()
        return _plain(np.asarray(np.add(value, 0)).tolist() if value.ndim else value.item())
    if isinstance(value, complex):
        return f"{value.real!r}{value.imag:+}j" if np.isfinite(value) else "nan"
    if isinstance(value, float):
        return value if math.isfinite(value) else str(value)
    if value is None or isinstance(value, (str, int)):
        return value
    if isinstance(value, (numbers.Rational, Decimal, os.PathLike)):
        return str(value)
    if hasattr(value, "toarray") or hasattr(value, "to_numpy"):
        return _plain(_array(value, "an argument"))
    if isinstance(value, Mapping):
        return {key: _plain(item) for key, item in value.items()}
    if isinstance(value, Iterable) and not isinstance(value, Set):
        return [_plain(item) for item in value]
    raise BregmanError(f"A {type(value).__name__} cannot be an argument. Give numbers, texts, lists or arrays.")


class Workbench:
    """One `bregman batch` process, which answers one question at a time."""

    def __init__(self, command: str | os.PathLike[str] = "bregman") -> None:
        self._command = command
        self._process = self._start()
        self._asked = 0

    def _start(self) -> subprocess.Popen[str]:
        """In a session of its own, so that Ctrl+C at a prompt does not end it."""
        return subprocess.Popen(
            [shutil.which(self._command) or self._command, "batch", "-"],
            stdin=subprocess.PIPE,
            stdout=subprocess.PIPE,
            encoding="utf-8",
            start_new_session=True,
            creationflags=getattr(subprocess, "CREATE_NEW_PROCESS_GROUP", 0),
        )

    def _solve(self, points: Any, function: Function | None, **options: Any) -> tuple[dict[str, Any], dict[str, Any]]:
        """The answer, and the table that it is about."""
        column = options.get("weights")
        if isinstance(column, str):
            if column not in getattr(points, "columns", ()):
                raise BregmanError(f"`weights` is {column!r}, but `points` is no data frame with that column.")
            options["weights"] = points[column]
            points = points.drop(columns=column)
        table = _table(points)
        if options.get("probes") is not None:
            options = {**_probes(options.pop("probes"), table), **options}
        case = {name: value for name, value in table.items() if name != "names"}
        answer = self.ask(**{**case, "function": function, **options})
        return answer, {**table, "names": ()} if options.get("fitGaussians") else table

    def _pooled(self, points: Any, function: Function | None, **options: Any) -> tuple[dict[str, Any], dict[str, Any]]:
        if options.get("byLabel"):
            raise BregmanError("For the results of each label, call `by_label` or `ask`.")
        return self._solve(points, function, **options)

    def centers(self, points: ArrayLike, function: Function | None = None, **options: Any) -> Results:
        """The six operators, by name. Options are the other fields of a case, such as `parameters` or `ridge`."""
        answer, table = self._pooled(points, function, **options)
        return _results(answer["centers"], table, answer)

    def prove(self, points: ArrayLike, function: Function | None = None, **options: Any) -> Results:
        """The six operators, each with its `proof`. A float stands for its shortest decimal; give 1/3 as a Fraction."""
        return self.centers(points, function, **{"prove": True, "latex": True, "checker": True, **options})

    def balls(self, points: ArrayLike, function: Function | None = None, **options: Any) -> Results:
        """The backward and the forward smallest ball."""
        options.setdefault("only", ["backward-ball", "forward-ball"])
        answer, table = self._pooled(points, function, **options)
        return _results(answer["balls"], table, answer)

    def only(self, points: ArrayLike, function: Function | None, *names: str, **options: Any) -> Results:
        """Just these results, such as "forward" or "forward-ball", by name. No other is computed."""
        answer, table = self._pooled(points, function, only=names, **options)
        return _results(_sections(answer), table, answer)

    def by_label(self, points: ArrayLike, function: Function | None, *names: str, **options: Any) -> dict[str, Results]:
        """The same for the points of each label. The labels are a data frame's, or the option `labels`."""
        answer, table = self._solve(points, function, only=names, byLabel=True, **options)
        return {group["group"]: _results(_sections(group), table, group) for group in answer["groups"]}

    def per_point(
        self, points: ArrayLike, function: Function | None = None, **options: Any
    ) -> dict[str, NDArray[np.float64]]:
        """Each point's distance to each result, and its weight in each ball, by the names of `solve --per-point`."""
        if options.get("probes") is not None:
            raise BregmanError("The distances of probes come with the results: take `.probes` of `centers` or `only`.")
        return _columns(self._pooled(points, function, perPoint=True, **options)[0]["perPoint"])

    def search(
        self, function: Function, points: int, dimension: int, values: Any, where: str = "", **options: Any
    ) -> dict[str, Any]:
        """How many small sets meet a condition, with the simplest. Ctrl+C gives what has been found, as not `complete`.

        The values are a list, a range, or a text such as "1..5" or "[0.5,3]". Options are `sample`, `seed` and `first`.
        """
        case = dict(function=function, points=points, dimension=dimension, values=values, where=where)
        return self._ask({**case, **options}, in_part=True)

    def iterate(self, start: ArrayLike, sets: list[dict[str, Any]], function: Function, **options: Any) -> Results:
        """The runs of a feasibility problem, by method. Options are its other fields, such as `methods` or `seed`.

        With `startGradient=True`, the start is given by its gradient. A sparse matrix in a set stays sparse.
        """
        case = {"start": _array(start, "start")}
        return _results(self._pose(case["start"], sets, function, options)["runs"], case, {})

    def sweep(
        self, start: ArrayLike, sets: list[dict[str, Any]], function: Function, method: str, **options: Any
    ) -> list[dict[str, Any]]:
        """The runs of a typed method as its number `vary` goes through `values=(first, last)` in so many `steps`."""
        first, last = options.pop("values")
        sweep = {"vary": options.pop("vary"), "from": first, "to": last, "steps": options.pop("steps", 101)}
        answer = self._pose(_array(start, "start"), sets, function, {**options, "methods": [method], "sweep": sweep})
        return list(answer["sweeps"][method])

    def _pose(self, start: Any, sets: Any, function: Function, options: dict[str, Any]) -> dict[str, Any]:
        field = "startGradient" if options.pop("startGradient", False) else "start"
        answer = self.ask(**{field: start}, sets=_kept_sparse(sets), function=function, **options)
        for note in answer.get("fileNotes", []):
            warnings.warn(note, stacklevel=3)
        return answer

    def rake(self, table: ArrayLike, row_sums: ArrayLike, column_sums: ArrayLike, **options: Any) -> Result:
        """The run that scales a table to these sums. Its `matrix` is the raked table."""
        sets = [{"rowSums": row_sums}, {"columnSums": column_sums}]
        return self.iterate(table, sets, "negative-entropy", keepZeros=True, methods=["cyclic"], **options)["cyclic"]

    def project(self, point: ArrayLike, function: Function, **options: Any) -> Result:
        """The projection onto the subspace that `onto`, `span` or `equations` gives, each as rows."""
        answer = self.ask(point=_array(point, "point").ravel(), function=function, **options)
        return Result(answer["status"], answer["message"], answer, np.shape(point))

    def distance(self, x: ArrayLike, y: ArrayLike, function: Function, **options: Any) -> Any:
        """D(x, y) for two points, or row by row for arrays of them. With `errors=True`, a pair of that and its error."""
        return self._evaluate("distance", function, options, x=x, y=y)

    def gradient(self, x: ArrayLike, function: Function, **options: Any) -> Any:
        """The gradient at a point, or at each row of an array. `errors` is as for `distance`."""
        return self._evaluate("gradient", function, options, x=x)

    def point_of(self, gradient: ArrayLike, function: Function, **options: Any) -> Any:
        """The point that has this gradient, or that of each row of an array. `errors` is as for `distance`."""
        return self._evaluate("pointOf", function, options, x=gradient)

    def _evaluate(self, kind: str, function: Function, options: dict[str, Any], **given: ArrayLike) -> Any:
        arrays = {name: _array(value, name) for name, value in given.items()}
        with_errors = options.pop("errors", False)
        rows = {name: np.atleast_2d(array) for name, array in arrays.items()}
        values = self.ask(evaluate=kind, function=function, **rows, **options)["values"]
        row: Any = 0 if all(array.ndim < 2 for array in arrays.values()) else slice(None)
        column: Any = 0 if kind == "distance" else slice(None)
        pair = [np.array([each[part] or [np.inf] for each in values])[row, column] for part in ("value", "error")]
        return tuple(pair) if with_errors else pair[0]

    def ask(self, **case: Any) -> dict[str, Any]:
        """The whole answer to one case. A field that has no bearing on it gives a warning."""
        return self._ask(case, in_part=False)

    def _ask(self, case: dict[str, Any], in_part: bool) -> dict[str, Any]:
        self._asked += 1
        function = case.pop("function", None)
        if isinstance(function, Formula):
            case.update(formula=function.text, domain=function.domain)
        elif function is not None:
            case.update(function=function)
        line = json.dumps({**_plain(case), "id": self._asked})
        try:
            answer = self._exchange(line)
        except KeyboardInterrupt:
            # The process is still at work on this question, and may have only half of it.
            partial = self._last_answer() if in_part else None
            self._process.kill()
            with contextlib.suppress(BrokenPipeError):
                self._process.__exit__(None, None, None)
            self._process = self._start()
            if partial is None:
                raise
            warnings.warn("The search was stopped, and this is what it had found.", stacklevel=3)
            answer = partial
        if "error" in answer:
            # The place is one in a stream that the caller has never seen.
            raise BregmanError(re.sub(r"^line \d+(, column \d+)?: ", "", answer["error"]))
        for name in answer.get("ignored", []):
            warnings.warn(f"The option `{name}` is ignored.", stacklevel=3)
        return answer

    def _last_answer(self) -> dict[str, Any] | None:
        """What the process writes when it is asked to end. On Windows it ends without a word."""
        assert self._process.stdout
        self._process.terminate()
        with contextlib.suppress(ValueError):
            return dict(json.loads(self._process.stdout.readline()))
        return None

    def _exchange(self, line: str) -> dict[str, Any]:
        assert self._process.stdin and self._process.stdout
        try:
            print(line, file=self._process.stdin, flush=True)
        except (BrokenPipeError, ValueError) as error:
            raise BregmanError("bregman has ended") from error
        # The answer to a question that another exception cut short may still come first.
        for reply in self._process.stdout:
            answer: dict[str, Any] = json.loads(reply)
            if answer["id"] in (self._asked, None):
                return answer
        raise BregmanError(f"bregman has ended with code {self._process.wait()}")

    def close(self) -> None:
        self._process.terminate()
        self._process.__exit__(None, None, None)

    def __enter__(self) -> Workbench:
        return self

    def __exit__(self, *_: object) -> None:
        self.close()
