"""The shape of a stage record, checked wherever one is read."""

from __future__ import annotations

from typing import Any, Literal

from pydantic import BaseModel, ConfigDict, ValidationError

from sltrans.errors import suggestion
from sltrans.fs.codec import StructureError
from sltrans.turn import STAGES


class _Strict(BaseModel):
    model_config = ConfigDict(strict=True, extra="forbid")


class ChunkModel(_Strict):
    start: int
    end: int
    head: int = -1


class SentenceModel(_Strict):
    start: int
    end: int
    chunks: list[ChunkModel] = []
    fs: dict[str, Any]


class EventModel(_Strict):
    stage: str
    file: str
    line: int
    text: str = ""
    span: list[int] = []
    note: str = ""
    chosen: bool = True
    rule_digest: str = ""
    file_digest: str = ""


class RecordModel(_Strict):
    format: Literal[1]
    stage: str
    dialogue: str = ""
    speaker: str | None = None
    ja: str
    status: Literal["full", "partial", "error"] = "full"
    warnings: list[str] = []
    translation: str = ""
    ift: list[str] = []
    alternatives: list[str] = []
    unknown: list[str] = []
    sentences: list[SentenceModel]
    extra: dict[str, Any] = {}
    stages: dict[str, list[dict[str, Any]]] = {}
    trace: list[EventModel] = []


def validated(data: dict[str, Any]) -> RecordModel:
    try:
        model = RecordModel.model_validate(data)
    except ValidationError as error:
        fault = error.errors()[0]
        path = "$" + "".join(f"[{step}]" if isinstance(step, int) else f".{step}" for step in fault["loc"])
        cause = "expected a JSON object" if fault["type"] == "model_type" else fault["msg"]
        raise StructureError(path, cause[0].lower() + cause[1:]) from error
    if model.stage not in (*STAGES, "transfer"):
        raise StructureError("$.stage", f"there is no stage {model.stage}{suggestion(model.stage, STAGES)}")
    return model
