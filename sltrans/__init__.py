"""An offline Japanese-to-English dialogue translator."""

from __future__ import annotations

import importlib
from typing import TYPE_CHECKING, Any

if TYPE_CHECKING:
    from sltrans.errors import SltransError
    from sltrans.translator import Dialogue, Result, Translator

__all__ = ["Dialogue", "Result", "SltransError", "Translator"]
__version__ = "0.1.0"


def __getattr__(name: str) -> Any:
    """The exports load on first use, so that importing one module does not load every stage."""
    if name not in __all__:
        raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
    return getattr(importlib.import_module("sltrans.errors" if name == "SltransError" else "sltrans.translator"), name)
