"""The procedures that rules can `call`."""

from __future__ import annotations

from sltrans.lexicon.lexicon import Lexicon
from sltrans.trace import Trace
from sltrans.transfer.procedures import Context, Procedure, reads_only

__all__ = ["Context", "Procedure", "procedures", "reads_only"]


def procedures(lexicon: Lexicon, trace: Trace) -> dict[str, Procedure]:
    """By name, in lower case. Each is `(context: Context, *values) -> value | None`."""
    return {}
