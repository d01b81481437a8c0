"""Stage 4: from Japanese semantics to English semantics, by rewriting."""
