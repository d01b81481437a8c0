"""Times each turn of a file, stage by stage, in this process. Prints JSON."""

from __future__ import annotations

import json
import sys
import time
from pathlib import Path

from sltrans import Translator
from sltrans.cli import collect_seldom
from sltrans.context.stage import History
from sltrans.turn import Turn

STAGES = ("morph", "parse", "context", "transfer", "generate")


def main(path: Path) -> None:
    collect_seldom()
    translator = Translator()
    translator.load()
    pipeline, history, dialogue = translator.pipeline, History(), ""
    spent, turns = dict.fromkeys(STAGES, 0.0), []
    for row in map(json.loads, path.read_text(encoding="utf-8").splitlines()):
        if row["dialogue"] != dialogue:
            history, dialogue = History(), row["dialogue"]
        turn, began = Turn(row["ja"], dialogue, row["speaker"] or None), time.process_time()
        for stage in STAGES:
            started = time.process_time()
            pipeline.run(turn, history, stage)
            spent[stage] += time.process_time() - started
        turns.append(time.process_time() - began)
    print(json.dumps({"seconds": spent, "steps": pipeline.trace.steps, "turns": turns}))


if __name__ == "__main__":
    main(Path(sys.argv[1]))
