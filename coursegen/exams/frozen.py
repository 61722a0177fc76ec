"""An issued exam, and exam.json, which holds all that grading needs."""

import hashlib
import json
from collections.abc import Mapping
from dataclasses import dataclass, field
from functools import cached_property
from pathlib import Path
from typing import Annotated, Any

from pydantic import AfterValidator, Field, PlainSerializer, PlainValidator, TypeAdapter
from pydantic import ValidationError as Invalid

from coursegen.errors import Diagnostic, InputError, Location
from coursegen.exams.plain import plain_program, proved_optimum
from coursegen.language.translated import EVERY_LANGUAGE, Translated
from coursegen.lp.certificates import Certificate
from coursegen.lp.model import Program
from coursegen.lp.numbers import ZERO, Q
from coursegen.problem import Problem
from coursegen.reading.problems import problem_from_data, problem_to_data
from coursegen.simplex.solve import solve
from coursegen.simplex.trace import Method, Rule

FORMAT = 1
_HALF = Q(1, 2)
_RESTORE = "restore the file that `coursegen exam` wrote"


def json_number(number: Q) -> int | float:
    return int(number) if number.denominator == 1 else float(number)


def _read_amount(value: object) -> Q:
    if not isinstance(value, int | float | str) or (amount := Q(str(value))) < 0:
        raise ValueError("this is not a number of at least 0")
    return amount


def _write_amount(amount: Q) -> int | float | str:
    """A JSON number where that is exact, else a fraction."""
    number = json_number(amount)
    return number if Q(str(number)) == amount else str(amount)


def _read_words(value: object) -> Translated:
    versions: dict[str, Any] = value if isinstance(value, dict) else {EVERY_LANGUAGE: value}
    if not versions or not all(isinstance(text, str) for text in versions.values()):
        raise ValueError("this is neither a text nor one text for each language")
    return Translated(tuple(versions.items()))


def _write_words(words: Translated) -> str | dict[str, str]:
    versions = dict(words.versions)
    return versions.get(EVERY_LANGUAGE, versions)


def _distinct(members: tuple[Any, ...]) -> tuple[Any, ...]:
    if len({member.id for member in members}) < len(members):
        raise ValueError("an id is repeated")
    return members


Amount = Annotated[Q, PlainValidator(_read_amount), PlainSerializer(_write_amount)]
Words = Annotated[Translated, PlainValidator(_read_words), PlainSerializer(_write_words)]
LanguageCode = Annotated[str, Field(pattern=r"^[a-z]{2,3}(-[A-Za-z0-9]{2,8})?$")]


@dataclass(frozen=True)
class Given:
    """What a part is about, besides the problem. Constraints are numbered from 1."""

    method: Method = "tableau"
    phase: int = 2
    basis: tuple[str, ...] = ()
    rows: tuple[int, ...] = ()
    rule: Rule | None = None  # None: any legal step is right
    pivot: tuple[str, str] | None = None  # the key's step: who enters, and who leaves
    rhs: int | None = None
    cost: str | None = None
    text: Words | None = None  # an open question
    solution: Words | None = None
    lines: int | None = None


@dataclass(frozen=True)
class Part:
    id: str
    points: Amount
    answer: str  # a right answer, as a student would type it
    kind: str = ""  # by default, the id
    given: Given = Given()

    def __post_init__(self) -> None:
        object.__setattr__(self, "kind", self.kind or self.id)


@dataclass(frozen=True)
class Question:
    """The problem is kept as data, and read only by the process that needs it."""

    id: str
    data: Annotated[dict[str, Any], Field(alias="problem")]
    parts: Annotated[tuple[Part, ...], AfterValidator(_distinct)]

    @classmethod
    def of(cls, id: str, problem: Problem, parts: tuple[Part, ...]) -> "Question":
        question = cls(id, problem_to_data(problem), parts)
        vars(question).update(problem=problem, program=problem.program)
        return question

    @cached_property
    def problem(self) -> Problem:
        return problem_from_data(self.data, self.id)

    @cached_property
    def program(self) -> Program:
        return plain_program(self.data) or self.problem.program

    @cached_property
    def certificate(self) -> Certificate:
        key = next((part.answer for part in self.parts if part.kind == "solution"), "")
        return proved_optimum(self.program, key) or solve(self.program).certificate

    @property
    def points(self) -> Q:
        return sum((part.points for part in self.parts), ZERO)

    def column(self, part: Part) -> str:
        """The part's name in answer sheets and forms."""
        return f"{self.id}.{part.id}"


@dataclass(frozen=True)
class Variant:
    id: str
    questions: Annotated[tuple[Question, ...], AfterValidator(_distinct)]
    student: str | None = None  # the roster's id
    name: str | None = None
    language: LanguageCode | None = None

    @property
    def points(self) -> Q:
        return sum((question.points for question in self.questions), ZERO)

    @cached_property
    def columns(self) -> dict[str, tuple[Question, Part]]:
        return {q.column(part): (q, part) for q in self.questions for part in q.parts}


@dataclass(frozen=True)
class Marking:
    tolerance: Amount = ZERO  # how far a rounded number may be from the exact one
    follow_through: Amount = _HALF  # the share for right work from one's own wrong answer
    scale: tuple[tuple[str, Amount], ...] = ()  # (grade, the least per cent), the best first


@dataclass(frozen=True)
class FrozenExam:
    seed: int | str
    variants: Annotated[tuple[Variant, ...], Field(min_length=1), AfterValidator(_distinct)]
    title: Words | None = None
    languages: Annotated[tuple[LanguageCode, ...], Field(min_length=1)] = ("en",)
    marking: Marking = Marking()
    notes: Mapping[str, Any] = field(default_factory=dict)  # for `coursegen exam` alone

    @cached_property
    def columns(self) -> dict[str, Part]:
        """Every column of the answer sheet, with a part that it stands for."""
        return {name: part for v in self.variants for name, (_, part) in v.columns.items()}

    @cached_property
    def issued(self) -> dict[str, Variant]:
        """Each student of the roster, with their paper."""
        return {variant.student: variant for variant in self.variants if variant.student}


def fingerprint(variant: Variant) -> str:
    """Tells a paper from the same variant of another exam."""
    stated = [(q.id, q.data) for q in variant.questions]
    return hashlib.sha256(json.dumps(stated, sort_keys=True).encode()).hexdigest()[:12]


def exam_bytes(exam: FrozenExam) -> bytes:
    adapter = TypeAdapter(FrozenExam)
    data = adapter.dump_python(exam, mode="json", by_alias=True, exclude_defaults=True)
    # What format 1 always has is written even where it is the default.
    data["marking"] = TypeAdapter(Marking).dump_python(exam.marking, mode="json")
    variants = [{"id": v["id"], "student": None} | v for v in data.pop("variants")]
    whole = {"format": FORMAT, **data, "variants": variants}
    return (json.dumps(whole, ensure_ascii=False, indent=1) + "\n").encode()


def exam_file(path: Path) -> Path:
    """exam.json, given itself, its folder or the exam's folder."""
    for candidate in (path, path / "teacher" / "exam.json", path / "exam.json"):
        if candidate.is_file():
            return candidate
    message = "there is neither teacher/exam.json nor exam.json here"
    hint = "name the folder that `coursegen exam` wrote"
    raise InputError(Diagnostic(message, Location(str(path)), hint))


def read_exam(path: Path) -> FrozenExam:
    file = exam_file(path)
    place = Location(str(file))
    try:
        data = json.loads(file.read_bytes())
    except json.JSONDecodeError as error:
        place = Location(str(file), error.lineno, error.colno)
        raise InputError(Diagnostic(f"this is not JSON: {error.msg}", place, _RESTORE)) from None
    except (ValueError, RecursionError):
        raise InputError(Diagnostic("this is not JSON", place, _RESTORE)) from None
    if not isinstance(data, dict) or not isinstance(data.get("format"), int):
        raise InputError(Diagnostic("this is not a frozen exam", place, _RESTORE))
    if data["format"] != FORMAT:
        message = f"this exam has format {data['format']}, and this version reads format {FORMAT}"
        raise InputError(Diagnostic(message, place, "upgrade coursegen"))
    try:
        return TypeAdapter(FrozenExam).validate_python(data)
    except Invalid as error:
        faults = (f"{'.'.join(map(str, e['loc']))}: {e['msg']}" for e in error.errors()[:10])
        raise InputError(*(Diagnostic(fault, place, _RESTORE) for fault in faults)) from None
    except ZeroDivisionError:
        raise InputError(Diagnostic("a number divides by zero", place, _RESTORE)) from None
