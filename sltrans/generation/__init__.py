"""Stage 5: from English semantics to English."""
